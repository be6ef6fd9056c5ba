package org.assayj.plugin.studies;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import javax.swing.TransferHandler;
import javax.swing.table.DefaultTableCellRenderer;
import org.assayj.Lists;
import org.assayj.io.content.InputFiles;
import org.assayj.plugin.Bridge_;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.manual.Manual;
import org.assayj.plugin.spectra.SpectraWindow;
import org.assayj.plugin.widgets.Screen;
import org.assayj.plugin.widgets.Widgets;
import org.assayj.plugin.windows.RunWindow;
import org.assayj.plugin.windows.TableView;
import org.assayj.runs.RunRecord;
import org.jspecify.annotations.Nullable;

/**
 * Lists the spectra, plates and runs of the open study beside its journal, and leads back to each.
 */
final class StudyWindow {

  /** The place of the column Note among the cells of a row. */
  private static final int NOTE = 4;

  private static @Nullable StudyWindow shown;

  static {
    // A macro may change the study a thousand times before Swing's thread gets to it.
    Session.listen(
        Widgets.soon(
            () -> {
              if (shown != null && shown.frame.isDisplayable()) {
                shown.refresh();
              }
            }));
  }

  private final JFrame frame = new JFrame();
  private final JTextArea notes = Widgets.paragraph("");
  private final JTextArea remark = Widgets.paragraph("");
  private final JScrollPane list = new JScrollPane();
  private final JScrollPane journal = new JScrollPane();
  private final JButton show = Widgets.button("Show", () -> selected().ifPresent(this::show));
  private final JButton settings = ofRun("Settings...", this::again);
  private final JButton rename = ofRun("Rename...", run -> revise("Rename Run", run));
  private final JButton withdraw = ofRun("Withdraw...", run -> revise("Withdraw Run", run));
  private JTable table = new JTable();
  private long changes;
  private List<Contents.Row> rows = Collections.emptyList();

  private StudyWindow() {
    remark.setRows(3);
    JPanel below = new JPanel(new BorderLayout());
    below.add(new JScrollPane(remark));
    below.add(Widgets.row(FlowLayout.LEFT, show, settings, rename, withdraw), BorderLayout.SOUTH);
    JPanel contents = new JPanel(new BorderLayout());
    contents.add(list);
    contents.add(below, BorderLayout.SOUTH);
    JTabbedPane tabs = new JTabbedPane();
    tabs.addTab("Contents", contents);
    tabs.addTab("Journal", journal);
    tabs.setPreferredSize(new Dimension(960, 420));
    frame.add(notes, BorderLayout.NORTH);
    frame.add(tabs);
    frame.add(
        Widgets.row(
            FlowLayout.RIGHT,
            Widgets.button("Help", () -> Manual.open("Show Study")),
            Widgets.button("Open...", () -> start("Open Study", true)),
            Widgets.button("Verify...", () -> start("Verify Study", true)),
            Widgets.button("Save as...", () -> start("Save Study", true)),
            Widgets.button(
                "Save", () -> start("Save Study", !Session.current().file().isPresent()))),
        BorderLayout.SOUTH);
    frame.setTransferHandler(new Drop());
  }

  /** Brings the window to the front, with what a command has to say above the list. */
  static void open(List<String> summary, List<String> warnings) {
    Widgets.onSwing(
        () -> {
          StudyWindow window =
              shown == null || !shown.frame.isDisplayable() ? new StudyWindow() : shown;
          shown = window;
          window.refresh();
          Widgets.write(window.notes, summary, warnings);
          window.notes.setVisible(!window.notes.getText().isEmpty());
          if (window.frame.isDisplayable()) {
            window.frame.toFront();
          } else {
            Screen.open(window.frame);
          }
        });
  }

  private void refresh() {
    Session session = Session.current();
    Optional<Contents.Row> before = selected();
    Contents contents = new Contents(session);
    rows = contents.rows;
    table = TableView.cells(contents.table());
    table.setName("contents");
    table.setColumnSelectionAllowed(false);
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.setDefaultRenderer(table.getColumnClass(0), Widgets.plainText(new Marks()));
    table.getSelectionModel().addListSelectionListener(event -> select());
    list.setViewportView(table);
    journal.setViewportView(TableView.cells(session.content.journal.table()));
    before
        .flatMap(
            old ->
                Lists.first(
                    Lists.places(rows.size()),
                    row ->
                        rows.get(row).set.equals(old.set)
                            && rows.get(row).run.equals(old.run.map(session.runs::current))))
        .ifPresent(row -> table.setRowSelectionInterval(row, row));
    select();
    // What the last command said, such as that all is saved, may no longer hold.
    notes.setVisible(
        notes.isVisible() && !(session.hasUnsavedWork() && session.changes() != changes));
    changes = session.changes();
    Screen.retitle(
        frame,
        session.file().map(InputFiles::name).orElse("Study")
            + (session.hasUnsavedWork() ? " (not saved)" : "")
            + " - AssayJ");
  }

  private Optional<Contents.Row> selected() {
    return table.getSelectedRow() < 0
        ? Optional.empty()
        : Optional.of(rows.get(table.getSelectedRow()));
  }

  private void select() {
    Optional<RunRecord> run = selected().flatMap(row -> row.run);
    boolean offered = run.filter(Session.current().runs.offered()::contains).isPresent();
    show.setEnabled(selected().isPresent());
    settings.setEnabled(run.isPresent());
    rename.setEnabled(offered);
    withdraw.setEnabled(offered);
    remark.setText(
        selected()
            .map(
                row ->
                    (row.cells.get(NOTE)
                            + " "
                            + run.map(one -> String.join(" ", one.summary)).orElse(""))
                        .trim())
            .orElse("Click a row."));
    remark.setCaretPosition(0);
  }

  private JButton ofRun(String label, Consumer<RunRecord> action) {
    return Widgets.button(label, () -> selected().flatMap(row -> row.run).ifPresent(action));
  }

  private static void start(String label, boolean withDialog) {
    Bridge_.start(label, Collections.emptyMap(), withDialog);
  }

  private static void revise(String label, RunRecord run) {
    Bridge_.start(label, Collections.singletonMap("run", Session.current().runs.name(run)), true);
  }

  /** A plate comes back in its own window, to be corrected further or quantified. */
  private void show(Contents.Row row) {
    row.set.ifPresent(
        set -> {
          if (!set.isRecovered()) {
            Session.current().open(set, true);
          }
          SpectraWindow.show(set);
        });
    row.run.ifPresent(
        run -> {
          if (Contents.isPlate(run)
              && Session.current().runs.offered().contains(run)
              && run.taken.plates(run.options).size() == 1) {
            Widgets.inBackground(
                list,
                "Measuring the plate",
                () -> Reopening.plate(run, Session.current()).showing.show());
          } else {
            Widgets.inBackground(list, "Drawing the figures", () -> RunWindow.open(Run.of(run)));
          }
        });
  }

  private void again(RunRecord run) {
    Widgets.inBackground(
        list,
        "Unpacking the files",
        () -> Bridge_.start(run.label, Reopening.options(run, Session.current()), true));
  }

  @SuppressWarnings("serial") // Windows are never serialised.
  private final class Marks extends DefaultTableCellRenderer {
    @Override
    public JComponent getTableCellRendererComponent(
        JTable of, @Nullable Object value, boolean selected, boolean focused, int row, int column) {
      setForeground(rows.get(row).isInDoubt ? Widgets.ALERT : Widgets.INK);
      super.getTableCellRendererComponent(of, value, selected, false, row, column);
      setBorder(BorderFactory.createEmptyBorder(0, 5, 0, 5));
      return this;
    }
  }

  /** Plain ImageJ hands no dropped file to a plugin, so this window takes one too. */
  @SuppressWarnings("serial") // Windows are never serialised.
  private static final class Drop extends TransferHandler {
    @Override
    public boolean canImport(TransferSupport drop) {
      return drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    }

    @Override
    public boolean importData(TransferSupport drop) {
      try {
        List<?> files =
            (List<?>) drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
        files.stream()
            .findFirst()
            .ifPresent(
                file ->
                    Bridge_.start(
                        "Open Study", Collections.singletonMap("study", file.toString()), false));
        return !files.isEmpty();
      } catch (IOException | UnsupportedFlavorException noFile) {
        return false;
      }
    }
  }
}
