package org.assayj.plugin.spectra;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Rectangle;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /**
   * What had to be guessed to read the last opened or pasted sheet. Its cells no longer show that.
   */
  private Warnings guesses = new Warnings();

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
      bindInWindow(KeyStroke.getKeyStroke(modifier + " V"), this::paste);
      bindInWindow(KeyStroke.getKeyStroke(modifier + " Z"), model::undo);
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
    status.setName("status");
    panel.add(tools(), BorderLayout.NORTH);
    panel.add(PinnedNames.around(table, model));
    panel.add(Widgets.scrolling(status), BorderLayout.SOUTH);
    model.addTableModelListener(
        event -> {
          guesses = new Warnings();
          SwingUtilities.invokeLater(this::check);
        });
    check();
  }

  private JComponent tools() {
    JTextField drug = new JTextField(13);
    drug.setName("drug");

    JComboBox<String> unit = new JComboBox<>(UNITS.toArray(new String[0]));
    unit.setEditable(true);
    unit.setPreferredSize(new Dimension(100, unit.getPreferredSize().height));
    JButton add =
        Widgets.button(
            "Add",
            () -> {
              model.addComponent(drug.getText(), String.valueOf(unit.getEditor().getItem()));
              showLastColumn();
              drug.setText("");
              drug.requestFocusInWindow();
            });
    drug.addActionListener(event -> add.doClick());
    JPopupMenu columns = new JPopupMenu();
    for (String header : OTHER_COLUMNS) {

      columns
          .add(header)
          .addActionListener(
              Widgets.guarded(
                  panel,
                  header,
                  () -> {
                    model.addOther(header);
                    showLastColumn();
                  }));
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

  /** It waits for the columns to get their widths, and scrolls again once the names take room. */
  private void showLastColumn() {
    Runnable scroll =
        () -> {
          panel.validate();
          table.scrollRectToVisible(
              new Rectangle(table.getWidth() - 1, table.getVisibleRect().y, 1, 1));
        };
    SwingUtilities.invokeLater(
        () -> {
          scroll.run();
          SwingUtilities.invokeLater(scroll);
        });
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
    model.reload();
  }

  boolean hasUnsavedEdits() {
    return table.isEditing()
        || (set.isEdited() && !set.rows().equals(saved) && Session.current().hasUnsavedWork());
  }

  /** The sheet holds edits that an earlier window had not saved. */
  void markUnsaved() {
    saved = Collections.emptyList();
  }

  /** The key works after a click on a button too, which takes the keyboard from the table. */
  private void bindInWindow(KeyStroke key, Runnable action) {
    bind(key, action);
    table.getInputMap(JComponent.WHEN_IN_FOCUSED_WINDOW).put(key, key);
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
      Warnings warnings = new Warnings();
      String text =
          model.getColumnCount() > 2
              ? summary(warnings)
              : "Type each drug's name above and press Add. Then mark the standards' rows and type"
                  + " their concentrations. Or open a sheet, or paste one with its header row"
                  + " from a spreadsheet.";
      // A doubt that the cells still show is told once.
      Map<String, String> doubts = new LinkedHashMap<>();
      guesses.problems().forEach(one -> doubts.put(one.predicate, one.message()));
      warnings.problems().forEach(one -> doubts.put(one.predicate, one.message()));
      Widgets.write(status, text + " " + String.join(" ", doubts.values()), !doubts.isEmpty());
    } catch (InputException e) {
      Widgets.write(status, e.problem().message(), true);
    }
  }

  private String summary(Warnings warnings) {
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
        + ".";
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
    Warnings warnings = new Warnings();
    try {
      model.paste(
          (String)
              Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor),
          table.getSelectedRow(),
          table.getSelectedColumn(),
          warnings);
      guesses = warnings;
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
              guesses = warnings;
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
