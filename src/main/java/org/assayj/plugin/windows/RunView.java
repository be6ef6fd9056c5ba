package org.assayj.plugin.windows;

import ij.IJ;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Problem;
import org.assayj.Warnings;
import org.assayj.io.Csv;
import org.assayj.io.method.MethodFiles;
import org.assayj.io.method.SavedMethod;
import org.assayj.io.output.FileChange;
import org.assayj.io.output.FolderFiles;
import org.assayj.io.output.OutputFolder;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.RunFiles;
import org.assayj.plugin.host.ImageJPlots;
import org.assayj.plugin.host.ImageJTables;
import org.assayj.plugin.host.Macros;
import org.assayj.plugin.manual.Manual;
import org.assayj.plugin.options.Catalog;
import org.assayj.plugin.options.OptionText;
import org.assayj.plugin.widgets.Chooser;
import org.assayj.plugin.widgets.CommandMenu;
import org.assayj.plugin.widgets.DrawingPanel;
import org.assayj.plugin.widgets.NarrowPanel;
import org.assayj.plugin.widgets.Widgets;
import org.assayj.report.Drawing;
import org.assayj.report.Table;
import org.assayj.resolve.Assay;
import org.assayj.resolve.multivariate.MultivariateCurveResolution;
import org.assayj.runs.Findings;
import org.assayj.runs.RunRecord;

/** All that one run gave: its warnings and summary, and a list of its tables and plots. */
final class RunView {
  private static final int LIST_WIDTH = 250;
  private static final int PAGE_WIDTH = 980;
  private static final int TALLEST_NOTES = 140;

  final JPanel panel = new JPanel(new BorderLayout());
  private final JTextArea warnings = Widgets.paragraph("");
  private final Run run;
  private final RunRecord record;
  private final List<Page> contents = new ArrayList<>();
  private final JList<String> pages;
  private final JPanel page = new JPanel(new BorderLayout());
  private final DrawingPanel canvas = new DrawingPanel(PAGE_WIDTH, 440);

  /** What the window does with a table or a figure. */
  private static final class Page {
    final String title;
    final Supplier<JComponent> view;
    final Runnable open;
    final Runnable save;

    Page(String title, Supplier<JComponent> view, Runnable open, Runnable save) {
      this.title = title;
      this.view = view;
      this.open = open;
      this.save = save;
    }
  }

  /** The tables come first, the main one on top; then the figures. */
  RunView(Run run, List<Drawing> drawings, Runnable close) {
    this.run = run;
    record = run.finished();
    for (Table table : record.tables) {
      contents.add(
          new Page(
              "Table: " + table.title(),
              () -> TableView.of(table),
              () -> ImageJTables.open(table),
              () -> save(table)));
    }
    // A plate's plots all start with its file name, which would leave no room for the rest.
    boolean oneSubject =
        drawings.stream().map(one -> one.title().replaceFirst("(?s): .*", "")).distinct().count()
            == 1;
    for (Drawing drawing : drawings) {
      contents.add(
          new Page(
              oneSubject ? drawing.title().replaceFirst("(?s).*?: ", "") : drawing.title(),
              () -> view(drawing),
              () -> canvas.shown().ifPresent(ImageJPlots::open),
              canvas::export));
    }
    pages = new JList<>(contents.stream().map(one -> one.title).toArray(String[]::new));
    pages.setCellRenderer(Widgets.plainListCells());
    pages.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    pages.setFixedCellHeight(22);
    pages.setBorder(BorderFactory.createEmptyBorder(2, 4, 2, 4));
    pages.addListSelectionListener(event -> showPage());
    pages.setSelectedIndex(0);
    JScrollPane list = new JScrollPane(pages);
    list.setPreferredSize(new Dimension(LIST_WIDTH, 0));
    page.setPreferredSize(canvas.getPreferredSize());
    JSplitPane beside = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, list, page);
    beside.setDividerLocation(LIST_WIDTH);
    JComponent notes = notes();
    JSplitPane all = new JSplitPane(JSplitPane.VERTICAL_SPLIT, notes, beside);
    // In a window that is open already, the notes would be the first to lose their room.
    all.setDividerLocation(notes.getPreferredSize().height + 2);
    panel.add(all);
    panel.add(buttons(close), BorderLayout.SOUTH);
  }

  /** The arrow keys then turn the pages. */
  void focus() {
    pages.requestFocusInWindow();
  }

  /** Shows the warnings anew, since an edit may have outdated the run. */
  void refresh() {
    // A warning about the output folder comes after the record is made, so only the run has it.
    String text =
        Stream.of(
                lines(run.session.runs.since(record)),
                withoutPass(),
                lines(record.problems),
                lines(run.warnings().problems()))
            .flatMap(lines -> lines)
            .distinct()
            .collect(Collectors.joining("\n"));
    warnings.setText(text);
    warnings.setVisible(!text.isEmpty());
  }

  private static Stream<String> lines(List<Problem> problems) {
    return problems.stream().map(warning -> "Warning: " + warning);
  }

  private JComponent notes() {
    warnings.setForeground(Widgets.ALERT);
    warnings.setName("warnings");
    refresh();
    Box notes = Box.createVerticalBox();
    int height = 6;
    for (JTextArea part :
        Arrays.asList(warnings, Widgets.paragraph(String.join("\n", record.summary)))) {
      notes.add(part);
      if (!part.getText().isEmpty()) {
        part.setSize(LIST_WIDTH + PAGE_WIDTH, TALLEST_NOTES);
        height += part.getPreferredSize().height;
      }
    }
    JScrollPane top = new JScrollPane(new NarrowPanel(notes));
    top.setPreferredSize(new Dimension(0, Math.min(TALLEST_NOTES, height)));
    return top;
  }

  /** The summary may show the batches that pass, and leave the others below its lower edge. */
  private Stream<String> withoutPass() {
    return TableView.NO_PASS.stream()
        .map(verdict -> Lists.filter(record.batches, one -> one.verdict == verdict))
        .filter(batches -> !batches.isEmpty())
        .map(
            batches ->
                "Verdict \""
                    + batches.get(0).verdict
                    + "\": "
                    + Names.list(batches, one -> one.component + " in " + one.batch)
                    + ".");
  }

  private JComponent buttons(Runnable close) {
    JPanel next = Widgets.row(FlowLayout.LEFT);
    // Rank Methods saves its best method, which need not be one of those that it has run.
    if (Invocation.hasOption(record.label, "save") && !record.label.equals("Rank Methods")) {
      record.findings.stream()
          .map(some -> some.assay)
          .filter(Optional::isPresent)
          .findFirst()
          .ifPresent(
              assay -> next.add(Widgets.button("Save method...", () -> saveMethod(assay.get()))));
    }
    if (!record.findings.isEmpty() || Catalog.find(record.label).menu.endsWith(">Validate")) {
      JButton validate = CommandMenu.button("Validate and report", "Validate");
      validate.addActionListener(event -> run.session.runs.bringForward(record));
      next.add(validate);
    }
    if (record.findings.stream().anyMatch(Findings::callsForCurveResolution)) {
      next.add(
          Widgets.button("What is foreign?", () -> IJ.doCommand(MultivariateCurveResolution.NAME)));
    }
    JPanel all = new JPanel(new BorderLayout());
    all.add(next, BorderLayout.WEST);
    all.add(
        Widgets.row(
            FlowLayout.RIGHT,
            Widgets.button("Help", () -> Manual.open(record.label)),
            Widgets.button("Open in ImageJ", () -> selected().open.run()),
            Widgets.button("Save this...", () -> selected().save.run()),
            Widgets.button(
                "Save all...",
                () ->
                    Chooser.folder(page, "The folder for all tables and plots")
                        .ifPresent(this::saveAll)),
            Widgets.button("Close", close)));
    return all;
  }

  void saveAll(Path folder) {
    String title = "Saving all tables and plots";
    Widgets.inBackground(
        page,
        title,
        () -> {
          Warnings warnings = new Warnings();
          // A second click must not write into the folder while the first still does.
          synchronized (RunView.class) {
            RunFiles.warnOfRemoved(
                OutputFolder.write(
                    folder,
                    record,
                    "svg",
                    run.files.attachments(),
                    Collections.emptyMap(),
                    run.session.runs),
                warnings);
          }
          tell(title, warnings);
        });
  }

  private void tell(String title, Warnings warnings) {
    if (!warnings.list().isEmpty()) {
      SwingUtilities.invokeLater(
          () -> Widgets.tell(page, title, String.join("\n", warnings.list())));
    }
  }

  private Page selected() {
    return contents.get(Math.max(0, pages.getSelectedIndex()));
  }

  private void showPage() {
    page.removeAll();
    page.add(selected().view.get());
    page.revalidate();
    page.repaint();
  }

  private JComponent view(Drawing drawing) {
    canvas.display(drawing);
    return canvas;
  }

  /** The Recorder gets the line that would have saved it. */
  private void saveMethod(Assay assay) {
    Chooser.toSave(page, "Save the method", "method.json")
        .ifPresent(
            file -> {
              FileChange.write(
                  file,
                  MethodFiles.withInputs(assay, record.inputs, record.criteria),
                  record.inputs);
              Map<String, String> options = new LinkedHashMap<>(record.options);
              options.put("save", file.toString());
              Macros.record(OptionText.macroLine(record.label, options));
              Warnings warnings = new Warnings();
              SavedMethod.tellWhatIsNotKept(assay, record.criteria, warnings);
              IJ.showStatus("The method is saved as " + file + ".");
              tell("The method is saved", warnings);
            });
  }

  private void save(Table table) {
    Chooser.toSave(page, "Save " + table.title(), FolderFiles.safeName(table.title()) + ".csv")
        .ifPresent(
            file ->
                Widgets.inBackground(
                    page,
                    "Saving " + table.title(),
                    () -> FileChange.write(file, Csv.bytes(table), record.inputs)));
  }
}
