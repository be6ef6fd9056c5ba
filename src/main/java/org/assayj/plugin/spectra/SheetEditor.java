package org.assayj.plugin.spectra;

import ij.IJ;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.AbstractAction;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.io.SheetFiles;
import org.assayj.io.output.FileChange;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.widgets.Chooser;
import org.assayj.plugin.widgets.Widgets;
import org.assayj.spectrum.Spectrum;
import org.assayj.study.Exclusions;
import org.assayj.study.Matching;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;

/** The sample sheet as a table to type in, with its buttons and a line that says what is wrong. */
final class SheetEditor {
  private static final List<String> UNITS =
      Arrays.asList("µg/mL", "mg/mL", "ng/mL", "µmol/L", "mmol/L", "ng/band", "µg/band");
  private static final List<String> OTHER_COLUMNS =
      Arrays.asList(
          "dilution",
          "label claim",
          "specification",
          "purity",
          "salt factor",
          "batch",
          "day",
          "analyst",
          "lane",
          "reason");

  final JPanel panel = new JPanel(new BorderLayout());
  final SheetTable table;
  private final OpenSpectra set;
  private final SheetModel model;
  private final JTextArea status = Widgets.paragraph("");
  private volatile List<List<String>> saved;

  SheetEditor(OpenSpectra set) {
    this.set = set;
    saved = set.rows();
    model = new SheetModel(set);
    table = new SheetTable(model);
    table.setPreferredScrollableViewportSize(new Dimension(640, 340));
    // The key that a Mac calls delete is the backspace.
    for (String key : Arrays.asList("DELETE", "BACK_SPACE")) {
      bind(
          KeyStroke.getKeyStroke(key),
          () -> model.fill(table.getSelectedRows(), table.getSelectedColumns(), ""));
    }
    for (String modifier : Arrays.asList("control", "meta")) {
      bind(KeyStroke.getKeyStroke(modifier + " V"), this::paste);
      bind(KeyStroke.getKeyStroke(modifier + " Z"), model::undo);
    }
    table.getTableHeader().setToolTipText("Double-click to rename or remove a column");
    table
        .getTableHeader()
        .addMouseListener(
            new MouseAdapter() {
              @Override
              public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                  rename(table.columnAtPoint(event.getPoint()));
                }
              }
            });
    status.setRows(3);
    panel.add(tools(), BorderLayout.NORTH);
    panel.add(new JScrollPane(table));
    JScrollPane below = new JScrollPane(status);
    below.setBorder(null);
    panel.add(below, BorderLayout.SOUTH);
    model.addTableModelListener(event -> SwingUtilities.invokeLater(this::check));
    check();
  }

  private JComponent tools() {
    JTextField drug = new JTextField(13);

    JComboBox<String> unit = new JComboBox<>(UNITS.toArray(new String[0]));
    unit.setEditable(true);
    unit.setPreferredSize(new Dimension(100, unit.getPreferredSize().height));
    JButton add =
        Widgets.button(
            "Add",
            () -> {
              model.addComponent(drug.getText(), String.valueOf(unit.getEditor().getItem()));
              drug.setText("");
              drug.requestFocusInWindow();
            });
    drug.addActionListener(event -> add.doClick());
    JPopupMenu columns = new JPopupMenu();
    for (String header : OTHER_COLUMNS) {

      columns
          .add(header)
          .addActionListener(Widgets.guarded(panel, header, () -> model.addOther(header)));
    }
    JPanel marks = Widgets.row(FlowLayout.LEFT, new JLabel("Mark rows as"));
    for (Role role : Role.values()) {
      marks.add(Widgets.button(role.toString(), () -> mark(role)));
    }
    Box tools = Box.createVerticalBox();
    tools.add(
        Widgets.row(
            FlowLayout.LEFT,
            new JLabel("Drug"),
            drug,
            new JLabel("in"),
            unit,
            add,
            Widgets.dropDown("Other column", columns)));
    tools.add(marks);
    return tools;
  }

  /** The buttons that fill or save the whole sheet. */
  JComponent sheetButtons() {
    return Widgets.row(
        FlowLayout.LEFT,
        Widgets.button("Open sheet...", this::load),
        Widgets.button("Save sheet...", this::save),
        Widgets.button("Paste", this::paste),
        set.spectra().isEmpty()
            ? Widgets.button("Add row", model::addRow)
            : Widgets.button("Fill from names", () -> model.replace(SheetModel.fromNames(set))));
  }

  /** Shows the sheet again after a command has replaced it. */
  void reload() {
    model.fireTableStructureChanged();
  }

  boolean hasUnsavedEdits() {
    return table.isEditing()
        || (set.isEdited() && !set.rows().equals(saved) && Session.current().hasUnsavedWork());
  }

  /** The sheet holds edits that an earlier window had not saved. */
  void markUnsaved() {
    saved = Collections.emptyList();
  }

  /** While a cell is being typed in, the key belongs to that cell. */
  @SuppressWarnings("serial") // Windows are never serialised.
  private void bind(KeyStroke key, Runnable action) {
    ActionListener guarded = Widgets.guarded(panel, "Sample sheet", action);
    table.getInputMap().put(key, key);
    table
        .getActionMap()
        .put(
            key,
            new AbstractAction() {
              @Override
              public boolean isEnabled() {
                return !table.isEditing();
              }

              @Override
              public void actionPerformed(ActionEvent event) {
                guarded.actionPerformed(event);
              }
            });
  }

  private void check() {
    Widgets.fitColumns(table);
    try {
      status.setForeground(Widgets.INK);
      status.setText(
          set.hasSheet()
              ? summary()
              : "Type each drug's name above and press Add. Then mark the standards' rows and type"
                  + " their concentrations. Or open a sheet, or paste one with its header row"
                  + " from a spreadsheet.");
    } catch (InputException e) {
      status.setForeground(Widgets.ALERT);
      status.setText(e.getMessage());
    }
    status.setCaretPosition(0);
  }

  private String summary() {
    Warnings warnings = new Warnings();
    SampleSheet sheet = set.sheet(warnings);
    List<Sample> rows =
        set.spectra().isEmpty() ? sheet.samples() : Matching.rowsFor(set.spectra(), sheet);
    for (Sample row : rows) {
      if (row.role() == Role.UNKNOWN
          && sheet.components().stream().anyMatch(c -> row.known(c).isPresent())) {
        warnings.doubt("Rows marked unknown do not calibrate, even with a concentration.");
      }
    }
    Exclusions.tell(Lists.filter(rows, row -> row.reason().isEmpty()), warnings);
    return Arrays.stream(Role.values())
            .filter(role -> role != Role.EXCLUDED || rows.stream().anyMatch(Sample::isExcluded))
            .map(role -> rows.stream().filter(row -> row.role() == role).count() + " " + role)
            .collect(Collectors.joining(", "))
        + ". "
        + String.join(" ", warnings.list());
  }

  private void mark(Role role) {
    if (table.getSelectedRowCount() == 0 || model.column("role") < 0) {
      throw new InputException("Select the rows first, by dragging over them.");
    }
    int[] rows = table.getSelectedRows();
    if (role == Role.EXCLUDED && Arrays.stream(rows).anyMatch(model::isStandard)) {
      String reason =
          JOptionPane.showInputDialog(panel, "Why is the standard excluded? The journal notes it.");
      if (reason == null) {
        return;
      }
      if (reason.trim().isEmpty()) {
        throw new InputException("A standard is excluded only with a reason.");
      }
      model.exclude(rows, reason.trim());
    } else {
      model.mark(rows, role);
    }
  }

  private void rename(int column) {
    if (column >= 0 && column != model.column("sample") && column != model.column("role")) {
      String header =
          JOptionPane.showInputDialog(
              panel,
              "The column's name. Leave it empty to remove the column.",
              model.getColumnName(column));
      if (header != null) {
        model.renameColumn(column, header.trim());
      }
    }
  }

  private void paste() {
    try {
      model.paste(
          (String)
              Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor),
          table.getSelectedRow(),
          table.getSelectedColumn());
    } catch (IOException | UnsupportedFlavorException e) {
      throw new InputException(
          "The clipboard holds no text. Copy the cells in the spreadsheet first.", e);
    }
  }

  private void load() {
    Chooser.file(panel, "Open a sample sheet")
        .ifPresent(
            file -> {
              Warnings warnings = new Warnings();
              model.replace(SheetFiles.read(file, warnings));
              saved = set.rows();
              warnings.list().forEach(warning -> IJ.log("Sample sheet: " + warning));
            });
  }

  private void save() {
    byte[] content = SheetFiles.bytes(set.sheet(new Warnings()));
    // The sheet's own file may be saved over, but none that holds spectra.
    Chooser.toSave(panel, "Save the sample sheet", "samples.csv")
        .ifPresent(
            file -> {
              FileChange.write(file, content, Spectrum.origins(set.spectra()));
              saved = set.rows();
            });
  }
}
