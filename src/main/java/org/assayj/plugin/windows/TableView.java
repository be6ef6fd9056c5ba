package org.assayj.plugin.windows;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import org.assayj.Lists;
import org.assayj.plugin.widgets.Widgets;
import org.assayj.report.Cell;
import org.assayj.report.Column.Meaning;
import org.assayj.report.Digits;
import org.assayj.report.FlagWords;
import org.assayj.report.Glossary;
import org.assayj.report.Table;
import org.assayj.study.Flag;
import org.assayj.study.Role;
import org.assayj.validation.Verdict;
import org.jspecify.annotations.Nullable;

/** A table to read on screen: rounded, the unknowns first, and doubtful results in colour. */
public final class TableView {
  private static final List<Role> ROLES =
      Arrays.asList(Role.UNKNOWN, Role.VALIDATION, Role.STANDARD, Role.BLANK, Role.EXCLUDED);

  /** The verdicts that the analyst must not overlook. */
  static final List<Verdict> NO_PASS =
      Arrays.asList(Verdict.FAIL, Verdict.FLAGGED, Verdict.NEXT_STAGE, Verdict.CAUTION);

  private TableView() {}

  /** The table, and under it the meaning of its flags. */
  static JComponent of(Table table) {
    JPanel both = new JPanel(new BorderLayout());
    JTable cells = cells(table);
    both.add(new JScrollPane(cells));
    Box below = Box.createVerticalBox();
    if (table.has(Meaning.NOTE)) {
      int note = table.place(Meaning.NOTE);
      below.add(remark(cells, table.columns().get(note), note));
    }
    List<String> meanings = FlagWords.key(table);
    if (!meanings.isEmpty()) {
      JTextArea key = Widgets.paragraph(String.join("\n", meanings));
      key.setLineWrap(false);
      below.add(key);
    }
    JPanel foot = new JPanel(new BorderLayout());
    foot.add(below);
    foot.add(
        Widgets.row(FlowLayout.RIGHT, Widgets.button("Copy table", new CopiedTable(table)::copy)),
        BorderLayout.EAST);
    both.add(foot, BorderLayout.SOUTH);
    return both;
  }

  /** The selected row's sentence, whose column lies far to the right. */
  private static JComponent remark(JTable cells, String name, int column) {
    JTextArea remark = Widgets.paragraph("Click a row to read its " + name + " here.");
    remark.setRows(2);
    cells
        .getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (cells.getSelectedRow() >= 0) {
                remark.setText(
                    String.valueOf(cells.getModel().getValueAt(cells.getSelectedRow(), column)));
              }
            });
    return remark;
  }

  public static JTable cells(Table table) {
    List<String> columns = table.columns();

    int[] rows =
        IntStream.range(0, table.rows().size())
            .boxed()
            .sorted(
                Comparator.comparingInt(
                    row ->
                        ROLES.indexOf(
                            Lists.first(ROLES, table.cell(row, Meaning.ROLE)::is)
                                .orElse(Role.UNKNOWN))))
            .mapToInt(row -> row)
            .toArray();
    DefaultTableModel model = new DefaultTableModel(columns.toArray(new String[0]), rows.length);
    for (int c = 0; c < columns.size(); c++) {
      List<String> texts = Digits.column(table, c);
      for (int r = 0; r < rows.length; r++) {
        model.setValueAt(
            c == table.place(Meaning.FLAGS) ? flags(table, rows[r]) : texts.get(rows[r]), r, c);
      }
    }
    JTable view = Widgets.table(model);
    view.setDefaultEditor(view.getColumnClass(0), null);
    view.setDefaultRenderer(view.getColumnClass(0), Widgets.plainText(new Cells(table, rows)));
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
    arrange(view, table);
    return view;
  }

  /** A number's unit stands beside it, and the method's long name gives way to the numbers. */
  private static void arrange(JTable view, Table table) {
    if (table.has(Meaning.UNCERTAINTY)
        && table.place(Meaning.UNIT) > table.place(Meaning.UNCERTAINTY)) {
      view.moveColumn(table.place(Meaning.UNIT), table.place(Meaning.UNCERTAINTY) + 1);
    }
    if (table.has(Meaning.METHOD) && !table.has(Meaning.RANK) && table.has(Meaning.COMPONENT)) {
      view.moveColumn(
          view.convertColumnIndexToView(table.place(Meaning.METHOD)), table.columns().size() - 1);
    }
    if (table.kind() == Table.Kind.MEAN_AMOUNTS) {
      // A batch's verdict and its limit would lie beyond the window's edge.
      for (Meaning meaning :
          Lists.filter(Arrays.asList(Meaning.LIMIT, Meaning.VERDICT), table::has)) {
        view.moveColumn(
            view.convertColumnIndexToView(table.place(meaning)),
            table.place(Meaning.COMPONENT) + 1);
      }
    }
  }

  /**
   * A component that is known to be absent has several flags as expected. Only the one of the
   * lowest limit is shown.
   */
  private static String flags(Table table, int row) {
    Cell flags = table.cell(row, Meaning.FLAGS);
    return Stream.of(Flag.BELOW_LOD, Flag.BELOW_LOQ)
        .map(Flag::toString)
        .filter(flag -> flags.items().contains(flag) && FlagWords.unexpected(table, row).isEmpty())
        .findFirst()
        .orElse(flags.toString());
  }

  private static boolean isInDoubt(Table table, int row) {
    return !FlagWords.unexpected(table, row).isEmpty()
        || NO_PASS.stream().anyMatch(table.cell(row, Meaning.VERDICT)::is);
  }

  @SuppressWarnings("serial") // Windows are never serialised.
  private static final class Cells extends DefaultTableCellRenderer {
    private final Table shown;
    private final int[] rows;

    Cells(Table shown, int[] rows) {
      this.shown = shown;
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
      setForeground(isInDoubt(shown, rows[row]) ? Widgets.ALERT : Widgets.INK);
      super.getTableCellRendererComponent(table, value, selected, focused, row, column);
      int place = table.convertColumnIndexToModel(column);
      setHorizontalAlignment(
          shown.rows().get(rows[row]).get(place).isNumber()
                  || shown.declared().get(place).meaning == Meaning.NUMBER
              ? RIGHT
              : LEFT);
      setBorder(BorderFactory.createEmptyBorder(0, 5, 0, 5));
      return this;
    }
  }
}
