package org.assayj.plugin.spectra;

import ij.plugin.frame.Recorder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComponent;
import org.assayj.InputFile;
import org.assayj.Lists;
import org.assayj.Problem;
import org.assayj.io.TablePreview;
import org.assayj.io.table.CellMarks;
import org.assayj.io.table.TableLayout;
import org.assayj.plugin.Bridge_;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.widgets.Widgets;
import org.assayj.plugin.windows.Outcome;

/** Lets the analyst at the screen say where a table has its parts. What they say is recorded. */
final class Corrections {
  /** Of a folder, so many files are tried for one whose layout was guessed. */
  private static final int FILES_TRIED = 5;

  private Corrections() {}

  /** After a refusal: empty unless the file has a table of numbers, and the analyst marks it. */
  static Optional<TableLayout> askFor(Path file, Run run) {
    Optional<TableLayout> given =
        TablePreview.of(file, TableLayout.AUTOMATIC)
            .filter(
                preview ->
                    preview.problems.stream().allMatch(one -> one.code == Problem.Code.NO_SPECTRA))
            .filter(
                preview ->
                    preview.spectra.isEmpty()
                        && preview.sheets.stream().anyMatch(CellMarks::holdsNumbers))
            .flatMap(LayoutPanel::ask);
    given.ifPresent(layout -> layout.options().forEach(run::record));
    return given;
  }

  /** Once the window of the spectra is open, adds the first lines of their file to it. */
  static void offer(Run run, OpenSpectra set, List<InputFile> files, TableLayout layout) {
    run.showing.onScreen(
        () -> {
          List<TablePreview> tables = new ArrayList<>();
          files.stream()
              .limit(FILES_TRIED)
              .forEach(file -> TablePreview.of(file.path, layout).ifPresent(tables::add));
          if (!tables.isEmpty()) {
            TablePreview shown = Lists.first(tables, table -> table.guessed).orElse(tables.get(0));
            boolean open = run.showing.isInteractive() && (shown.guessed || !layout.isAutomatic());
            Widgets.onSwing(
                () ->
                    SpectraWindow.addLayout(
                        set,
                        open,
                        parent ->
                            new LayoutPanel(
                                    shown, "Read again", chosen -> readAgain(parent, run, chosen))
                                .panel));
          }
        });
  }

  private static void readAgain(JComponent parent, Run earlier, TableLayout layout) {
    Map<String, String> options = new LinkedHashMap<>(earlier.options());
    options.keySet().removeAll(TableLayout.KEYS);
    options.putAll(layout.options());
    Widgets.inBackground(
        parent,
        "Import Spectra",
        () -> {
          Run run =
              Bridge_.perform(ImportSpectraCommand.class.getName(), options, true, Recorder.record);
          Outcome.tell(run, false);
          Outcome.show(run, false);
        });
  }
}
