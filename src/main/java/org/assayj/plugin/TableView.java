package org.assayj.plugin;

import java.awt.BorderLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import org.assayj.report.Cell;
import org.assayj.report.Table;
import org.jspecify.annotations.Nullable;

/** A table to read on screen: rounded, the unknowns first, and doubtful results in colour. */
final class TableView {
  private static final List<String> ROLES =
      Arrays.asList("unknown", "validation", "standard", "blank");

  private TableView() {}

  /** The table, and under it the meaning of its flags. */
  static JComponent of(Table table) {
    JPanel both = new JPanel(new BorderLayout());
    both.add(new JScrollPane(cells(table)));
    int flags = table.columns().indexOf("Flags");
    List<String> meanings =
        Glossary.ofFlags(
            table.rows().stream()
                .filter(row -> isDoubtful(table.columns(), row))
                .map(row -> row.get(flags).toString())
                .collect(Collectors.toSet()));
    if (!meanings.isEmpty()) {
      JTextArea key = Widgets.paragraph(String.join("\n", meanings));
      key.setLineWrap(false);
      both.add(key, BorderLayout.SOUTH);
    }
    return both;
  }

  static JTable cells(Table table) {
    List<String> columns = table.columns();
    List<List<Cell>> rows = new ArrayList<>(table.rows());
    int role = columns.indexOf("Role");
    if (role >= 0) {
      rows.sort(Comparator.comparingInt(row -> ROLES.indexOf(row.get(role).toString())));
    }
    DefaultTableModel model = new DefaultTableModel(columns.toArray(new String[0]), rows.size());
    for (int c = 0; c < columns.size(); c++) {
      Rounding rounding = new Rounding(table, c);
      for (int r = 0; r < rows.size(); r++) {
        String text = rounding.text(rows.get(r));
        // Of a component that is known to be absent, the lowest limit says it all.
        boolean expected = columns.get(c).equals("Flags") && !isDoubtful(columns, rows.get(r));
        model.setValueAt(
            expected ? text.replaceAll("out-of-range;|(?<=below-lod);below-loq", "") : text, r, c);
      }
    }
    JTable view = Widgets.table(model);
    view.setDefaultEditor(view.getColumnClass(0), null);
    view.setDefaultRenderer(view.getColumnClass(0), Widgets.plainText(new Cells(columns, rows)));
    view.getTableHeader()
        .addMouseMotionListener(
            new MouseAdapter() {
              @Override
              public void mouseMoved(MouseEvent event) {
                int column = view.columnAtPoint(event.getPoint());
                view.getTableHeader()
                    .setToolTipText(
                        column < 0
                            ? null
                            : Glossary.ofColumn(view.getColumnName(column)).orElse(null));
              }
            });
    arrange(view, columns);
    return view;
  }

  /** A number's unit stands beside it, and the method's long name gives way to the numbers. */
  private static void arrange(JTable view, List<String> columns) {
    if (columns.containsAll(Arrays.asList("Uncertainty", "Unit"))
        && columns.indexOf("Unit") > columns.indexOf("Uncertainty")) {
      view.moveColumn(columns.indexOf("Unit"), columns.indexOf("Uncertainty") + 1);
    }
    if (columns.contains("Method") && !columns.contains("Rank") && columns.contains("Component")) {
      view.moveColumn(view.convertColumnIndexToView(columns.indexOf("Method")), columns.size() - 1);
    }
  }

  /** That a component known to be absent is below the limits is no cause for alarm. */
  private static boolean isDoubtful(List<String> columns, List<Cell> row) {
    String flags = columns.contains("Flags") ? row.get(columns.indexOf("Flags")).toString() : "";
    boolean absent = columns.contains("Known") && row.get(columns.indexOf("Known")).number() == 0;
    return !(absent ? flags.replaceAll("out-of-range|below-lo[dq]|not-found|;", "") : flags)
        .isEmpty();
  }

  @SuppressWarnings("serial") // Windows are never serialised.
  private static final class Cells extends DefaultTableCellRenderer {
    private final List<String> columns;
    private final List<List<Cell>> rows;

    Cells(List<String> columns, List<List<Cell>> rows) {
      this.columns = columns;
      this.rows = rows;
    }

    @Override
    public JComponent getTableCellRendererComponent(
        JTable table,
        @Nullable Object value,
        boolean selected,
        boolean focused,
        int row,
        int column) {
      setForeground(isDoubtful(columns, rows.get(row)) ? Widgets.ALERT : Widgets.INK);
      super.getTableCellRendererComponent(table, value, selected, focused, row, column);
      setHorizontalAlignment(
          rows.get(row).get(table.convertColumnIndexToModel(column)).isNumber() ? RIGHT : LEFT);
      setBorder(BorderFactory.createEmptyBorder(0, 5, 0, 5));
      return this;
    }
  }
}
