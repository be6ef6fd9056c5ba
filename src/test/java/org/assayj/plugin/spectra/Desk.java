package org.assayj.plugin.spectra;

import static org.assayj.plugin.Hands.part;
import static org.assayj.plugin.Hands.press;
import static org.assayj.plugin.Hands.window;
import static org.assertj.core.api.Assertions.assertThat;

import ij.Executer;
import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.EventQueue;
import java.awt.Window;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.swing.JDialog;
import javax.swing.JTable;
import javax.swing.UIManager;
import org.assayj.Lists;
import org.assayj.plugin.Bridge_;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.dialogs.CommandDialog;
import org.assayj.plugin.host.ImageJTables;
import org.assayj.plugin.manual.Help;
import org.assayj.plugin.options.Catalog;
import org.assayj.plugin.windows.Outcome;
import org.assayj.resolve.Mixtures;
import org.assayj.spectrum.Spectrum;
import org.scijava.ui.CloseConfirmable;

/**
 * Drops files, corrects a layout, opens two dialogs and quits, in a real ImageJ. A failed assertion
 * ends it with 1.
 */
public final class Desk {
  private Desk() {}

  /** The argument is a folder to work in. */
  public static void main(String[] arguments) {
    try {
      new ImageJ(ImageJ.EMBEDDED);
      Object look = UIManager.getLookAndFeel();
      drop(Paths.get(arguments[0]));
      correctALayout(Paths.get(arguments[0]));
      answerTheFirstOfTwoDialogs();
      assertThat(UIManager.getLookAndFeel()).isSameAs(look);
      assertThat(UIManager.get("swing.boldMetal")).isNull();
      quitWithAnEditedSheet(Paths.get(arguments[0]));
      Runtime.getRuntime().halt(0);
    } catch (Exception | AssertionError e) {
      e.printStackTrace();
      Runtime.getRuntime().halt(1);
    }
  }

  private static void drop(Path folder) throws Exception {
    Recorder recorder = new Recorder();
    Path scans = Mixtures.binary(4, 1).standards(4, 8, 12).write(folder.resolve("scans"));
    Path damaged = Files.writeString(folder.resolve("cut.jdx"), "##TITLE=a\n##JCAMP-DX=4.24\n");
    CompletableFuture<ImagePlus> dropped =
        CompletableFuture.supplyAsync(
            () -> {
              // Null would make Fiji hand the file on to ImageJ.
              assertThat(SpectraOpener.open(damaged.toFile(), Opening.BY_HAND)).isNotNull();
              return SpectraOpener.open(scans.toFile(), Opening.BY_HAND);
            });
    window("Import Spectra").dispose();
    assertThat(dropped.get().getHeight()).isEqualTo(6);
    assertThat(Session.current().sets().get(0).hasSheet()).isTrue();
    assertThat(recorder.getText().strip())
        .hasLineCount(1)
        .contains("run(\"Import Spectra\"", "spectra=", "samples.csv");
    assertThat(IJ.isResultsWindow()).isFalse();
    ResultsTable.getResultsTable().addValue("Area", 7);
    ResultsTable.getResultsTable().show("Results");
    ImageJTables.showAsResults(Help.overview());
    assertThat(ImageJTables.isOpen("Earlier Results")).isTrue();
    assertThat(recorder.getText()).doesNotContain("rename");
    recorder.close();
  }

  private static void correctALayout(Path folder) throws Exception {
    Recorder recorder = new Recorder();
    Path file = Files.writeString(folder.resolve("odd.csv"), CorrectedImportTest.TABLE);
    CompletableFuture<Void> imported =
        CompletableFuture.runAsync(
            () ->
                Outcome.show(
                    Bridge_.perform(
                        ImportSpectraCommand.class.getName(),
                        Map.of("spectra", file.toString()),
                        true,
                        true),
                    false));
    mark(window("Import Spectra: where are the spectra?"), 1, "Wavelengths", "Import");
    imported.get();
    assertThat(Session.current().find("odd.csv").orElseThrow().spectra()).hasSize(2);

    Window first = window("odd.csv");
    mark(first, 2, "Columns", "Read again");
    while (first.isDisplayable()) {
      Thread.sleep(50);
    }
    Window second = window("odd.csv");
    assertThat(Session.current().find("odd.csv").orElseThrow().spectra())
        .extracting(Spectrum::name)
        .containsExactly("a");
    assertThat(recorder.getText().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("axis=1").doesNotContain("columns"),
            line -> assertThat(line).contains("axis=1", "columns=2"));
    recorder.close();
    EventQueue.invokeAndWait(second::dispose);
  }

  /** Selects a cell among a file's first lines, and presses some buttons. */
  private static void mark(Window window, int column, String... buttons) throws Exception {
    JTable lines = part(window, JTable.class, "lines");
    EventQueue.invokeAndWait(() -> lines.changeSelection(3, column, false, false));
    for (String label : buttons) {
      press(window, label);
    }
  }

  private static void answerTheFirstOfTwoDialogs() throws Exception {
    CompletableFuture<Boolean> first = ask("Export Spectra");
    JDialog export = (JDialog) window("Export Spectra");
    CompletableFuture<Boolean> second = ask("Import Spectra");
    Window other = window("Import Spectra");
    EventQueue.invokeAndWait(() -> export.getRootPane().getDefaultButton().doClick());
    assertThat(first.get(1, TimeUnit.MINUTES)).isTrue();
    assertThat(second).isNotDone();
    EventQueue.invokeAndWait(other::dispose);
    assertThat(second.get()).isFalse();
  }

  private static CompletableFuture<Boolean> ask(String label) {
    return CompletableFuture.supplyAsync(
        () ->
            CommandDialog.ask(Catalog.find(label).className, Map.of(), Optional.empty())
                .isPresent(),
        task -> new Thread(task).start());
  }

  private static void quitWithAnEditedSheet(Path folder) throws Exception {
    assertThat(((CloseConfirmable) window("scans")).confirmClose()).isTrue();
    OpenSpectra set = Session.current().find("scans").orElseThrow();
    List<List<String>> rows = new ArrayList<>(set.rows());
    rows.set(1, Lists.map(rows.get(1), cell -> cell.equals("4") ? "4.04" : cell));
    set.edit(rows);
    // The edit must outlast the new window that more spectra bring.
    Path more = Files.writeString(folder.resolve("more.csv"), "nm,Abs\n200,1\n400,2\n");
    Run run =
        Bridge_.perform(
            ImportSpectraCommand.class.getName(),
            Map.of("spectra", more.toString(), "add", "true"),
            true,
            false);
    Outcome.show(run, false);
    assertThat(Session.current().sets())
        .singleElement()
        .satisfies(both -> assertThat(both.rows()).hasSize(8).containsAll(rows));

    CloseConfirmable window = (CloseConfirmable) window("scans");
    CompletableFuture<Boolean> inFiji = CompletableFuture.supplyAsync(window::confirmClose);
    cancel();
    assertThat(inFiji.get()).isFalse();
    CompletableFuture<Void> inImageJ = CompletableFuture.runAsync(new Executer("Quit"));
    cancel();
    inImageJ.get();
    assertThat(IJ.getInstance().quitting()).isFalse();
  }

  private static void cancel() throws Exception {
    EventQueue.invokeAndWait(window("AssayJ")::dispose);
  }
}
