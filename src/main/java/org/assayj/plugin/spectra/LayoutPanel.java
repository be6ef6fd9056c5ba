package org.assayj.plugin.spectra;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Window;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.Problem;
import org.assayj.io.TablePreview;
import org.assayj.io.content.InputFiles;
import org.assayj.io.table.CellMarks;
import org.assayj.io.table.TableLayout;
import org.assayj.plugin.widgets.Screen;
import org.assayj.plugin.widgets.Widgets;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Spectrum;

/** Shows how a table was read, and lets the analyst correct its header, axis and columns. */
final class LayoutPanel {
  private static final String ALL_SHEETS = "(all sheets)";

  final JPanel panel = new JPanel(new BorderLayout());
  private final MarkedLines lines;
  private final Map<String, JTextField> fields = new LinkedHashMap<>();
  private final JComboBox<String> sheet = new JComboBox<>(new String[] {ALL_SHEETS});
  private final JTextArea outcome = Widgets.paragraph("");
  private final JButton accept;
  private TablePreview preview;

  /** The button hands over the layout that is on show. */
  LayoutPanel(TablePreview first, String action, Consumer<TableLayout> accepted) {
    preview = first;
    lines = new MarkedLines(shown(first));
    accept =
        Widgets.button(
            action,
            () -> {
              if (update()) {
                accepted.accept(preview.layout);
              }
            });
    JPanel controls = Widgets.row(FlowLayout.LEFT);
    addField(
        controls,
        TableLayout.HEADER,
        "Header",
        CellMarks.Part.HEADER,
        "The number of the header's line, or 0 for none.",
        this::markHeader);
    addField(
        controls,
        TableLayout.AXIS,
        "Wavelengths",
        CellMarks.Part.AXIS,
        "The number of their column, or \"header\" if they run along it.",
        this::markAxis);
    addField(
        controls,
        TableLayout.COLUMNS,
        "Columns",
        CellMarks.Part.VALUES,
        "The columns of the values, such as 2-5,7.",
        () -> set(TableLayout.COLUMNS, TableLayout.list(Arrays.stream(lines.selectedColumns()))));
    addField(
        controls,
        TableLayout.LINES,
        "Lines",
        CellMarks.Part.VALUES,
        "The lines of the values, such as 12-412, or 12- to the end.",
        this::markLines);
    addSheets(controls, first);
    controls.add(accept);
    JScrollPane said = Widgets.scrolling(outcome);
    said.setPreferredSize(new Dimension(0, 54));
    JPanel below = new JPanel(new BorderLayout());
    below.add(controls, BorderLayout.NORTH);
    below.add(said);
    lines.pane.setPreferredSize(new Dimension(760, 170));
    panel.setBorder(
        BorderFactory.createTitledBorder(
            "How "
                + InputFiles.name(first.file).replace("<", "‹")
                + " is read. To correct it, select cells and press what they are."));
    panel.add(lines.pane);
    panel.add(below, BorderLayout.SOUTH);
    tell();
  }

  /**
   * Asks for the layout of a file in which no spectra were found. Empty if the dialog is closed.
   */
  static Optional<TableLayout> ask(TablePreview refused) {
    AtomicReference<TableLayout> given = new AtomicReference<>();
    Screen.await(
        () -> {
          JDialog dialog = new JDialog((Window) null, "Import Spectra: where are the spectra?");
          LayoutPanel layout =
              new LayoutPanel(
                  refused,
                  "Import",
                  chosen -> {
                    given.set(chosen);
                    dialog.dispose();
                  });
          layout.lines.pane.setPreferredSize(new Dimension(760, 340));
          dialog.add(layout.panel);
          dialog.add(
              Widgets.row(
                  FlowLayout.RIGHT, Widgets.button("Cancel", dialog::dispose), layout.accept),
              BorderLayout.SOUTH);
          Screen.bindKeys(dialog, layout.accept);
          Screen.fit(dialog);
          return dialog;
        });
    return Optional.ofNullable(given.get());
  }

  /** The first sheet that has numbers. */
  private static CellMarks shown(TablePreview preview) {
    return Lists.first(preview.sheets, CellMarks::holdsNumbers).orElse(preview.sheets.get(0));
  }

  private void addField(
      JPanel controls, String key, String label, CellMarks.Part part, String hint, Runnable mark) {
    JButton button =
        Widgets.button(
            label,
            () -> {
              mark.run();
              update();
            });
    JTextField field = new JTextField(preview.layout.text(key), 5);
    field.setName(key);
    field.setToolTipText(hint + " Empty: found by itself.");
    field.setBackground(MarkedLines.colour(part));
    field.setForeground(Color.BLACK);
    field.addActionListener(event -> update());
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            update();
          }
        });
    fields.put(key, field);
    controls.add(button);
    controls.add(field);
  }

  private void addSheets(JPanel controls, TablePreview first) {
    if (first.sheets.size() > 1 || first.layout.has(TableLayout.TAB)) {
      first.with(TableLayout.AUTOMATIC).sheets.forEach(marks -> sheet.addItem(marks.grid.tab()));
      sheet.setRenderer(Widgets.plainListCells());
      sheet.setSelectedItem(
          first.layout.has(TableLayout.TAB) ? shown(first).grid.tab() : ALL_SHEETS);
      sheet.addActionListener(event -> update());
      controls.add(sheet);
    }
  }

  private void set(String key, String text) {
    Objects.requireNonNull(fields.get(key)).setText(text);
  }

  private void markHeader() {
    set(TableLayout.HEADER, TableLayout.list(Arrays.stream(lines.selectedLines()).limit(1)));
  }

  /** Cells side by side are wavelengths along a header. */
  private void markAxis() {
    boolean along = lines.selectedLines().length == 1 && lines.selectedColumns().length > 1;
    if (along) {
      markHeader();
    }
    set(
        TableLayout.AXIS,
        along
            ? TableLayout.ALONG_HEADER
            : TableLayout.list(Arrays.stream(lines.selectedColumns()).limit(1)));
  }

  /** The last lines are not on show, so one line is where the values start. */
  private void markLines() {
    int[] selected = lines.selectedLines();
    set(
        TableLayout.LINES,
        TableLayout.list(Arrays.stream(selected)) + (selected.length == 1 ? "-" : ""));
  }

  /** Reads the file as the fields say, and tells whether that gives spectra. */
  private boolean update() {
    Map<String, String> options = new HashMap<>();
    fields.forEach((key, field) -> options.put(key, field.getText()));
    options.put(
        TableLayout.TAB,
        sheet.getSelectedIndex() > 0 ? sheet.getItemAt(sheet.getSelectedIndex()) : "");
    try {
      TableLayout layout = new TableLayout(options);
      if (!layout.options().equals(preview.layout.options())) {
        preview = preview.with(layout);
        if (!preview.sheets.isEmpty()) {
          lines.show(shown(preview));
        }
      }
      tell();
      return !preview.spectra.isEmpty();
    } catch (InputException mistake) {
      Widgets.write(outcome, mistake.problem().message(), true);
      return false;
    }
  }

  private void tell() {
    String problems = Lists.join(preview.problems, Problem::message, " ");
    if (preview.spectra.isEmpty()) {
      Widgets.write(outcome, problems, true);
      return;
    }
    Axis axis = preview.spectra.get(0).axis();
    Widgets.write(
        outcome,
        preview.spectra.size()
            + (preview.spectra.size() == 1 ? " spectrum" : " spectra")
            + " of "
            + axis.size()
            + " points, from "
            + Numbers.rounded(axis.get(0), 5)
            + " to "
            + Numbers.rounded(axis.get(axis.size() - 1), 5)
            + ": "
            + Names.list(preview.spectra, Spectrum::name)
            + ". "
            + problems,
        false);
  }
}
