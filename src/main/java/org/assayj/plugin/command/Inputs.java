package org.assayj.plugin.command;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Problem;
import org.assayj.io.SheetFiles;
import org.assayj.io.SpectraFiles;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.content.InputFiles;
import org.assayj.io.table.TableLayout;
import org.assayj.plugin.host.Held;
import org.assayj.plugin.host.ImageJTables;
import org.assayj.plugin.host.TiffFiles;
import org.assayj.plugin.host.Wavelengths;
import org.assayj.plugin.host.WindowSpectra;
import org.assayj.runs.Taken;
import org.assayj.spectrum.Spectrum;
import org.assayj.study.SampleSheet;
import org.jspecify.annotations.Nullable;

/**
 * Turns the options spectra and samples into data: an open window's title, what a script has
 * passed, or a file.
 */
public final class Inputs {
  private Inputs() {}

  /** What a dialog offers as spectra, the current ones first. */
  public static List<String> spectraTitles() {
    List<String> titles =
        Session.current().sets().stream()
            .filter(set -> !set.spectra().isEmpty())
            .map(OpenSpectra::title)
            .collect(Collectors.toList());
    titles.addAll(WindowSpectra.titles());
    return titles;
  }

  /** What a dialog offers as a sample sheet. The first entry leaves the option out. */
  public static List<String> sheetTitles() {
    List<String> titles = new ArrayList<>(Collections.singletonList("(the current one)"));
    Session.current().sets().stream()
        .filter(OpenSpectra::hasSheet)
        .forEach(set -> titles.add(set.title()));
    titles.addAll(ImageJTables.usersTitles());
    return titles;
  }

  /** The open spectra of this title, or the current ones. */
  public static Optional<OpenSpectra> openSpectra(@Nullable String title) {
    return title == null
        ? Session.current().defaults().filter(set -> !set.spectra().isEmpty()).findFirst()
        : Session.current().find(title);
  }

  /** The spectra that the option names; the current ones if it is unset. */
  public static OpenSpectra spectra(Run run, String key, @Nullable String text) {
    return spectra(run, key, text, null);
  }

  /** The same, with the wavelengths of the first and last column for an uncalibrated image. */
  public static OpenSpectra spectra(
      Run run, String key, @Nullable String text, @Nullable Wavelengths scan) {
    Optional<Taken.Data<Spectrum>> kept =
        run.session.repeat().map(repeat -> repeat.taken.spectra.get(key));
    if (kept.isPresent()) {
      return withoutFile(run, key, kept.get().title, kept.get().items);
    }
    boolean seesWindows = !run.session.repeat().isPresent();
    Optional<Held> held = Optional.ofNullable(text).filter(any -> seesWindows).flatMap(Held::find);
    if (held.isPresent()) {
      List<Spectrum> passed =
          held.get()
              .spectra(
                  scan, run.warnings().under(key), one -> spectra(run, key, one, scan).spectra());
      run.record(key, held.get().title);
      return withoutFile(run, key, held.get().name, passed);
    }
    Optional<OpenSpectra> open = openSpectra(text);
    if (open.isPresent()) {
      run.uses(open.get());
      run.record(key, open.get().title());
      return open.get();
    }
    if (text == null) {
      throw InputException.at(
          key, "no spectra are open. Give a file or folder, or run Import Spectra first.");
    }
    Optional<List<Spectrum>> shown =
        seesWindows ? WindowSpectra.find(text, scan, run.warnings().under(key)) : Optional.empty();
    if (shown.isPresent()) {
      return withoutFile(run, key, text + " spectra", shown.get());
    }
    return read(run, key, RunFiles.existing(key, text), scan);
  }

  /** Spectra from a window or a script, which the study must keep itself. */
  private static OpenSpectra withoutFile(
      Run run, String key, String title, List<Spectrum> spectra) {
    run.taken.spectra.put(key, new Taken.Data<>(title, Lists.copy(spectra)));
    run.read(Spectrum.origins(spectra));
    return new OpenSpectra(title, spectra, Spectrum.origins(spectra));
  }

  /** The open table of this title, or one that a script has passed. The study keeps its cells. */
  public static Optional<CellGrid> table(Run run, String title) {
    Optional<CellGrid> grid =
        run.session.repeat().isPresent()
            ? run.session
                .repeat()
                .map(repeat -> repeat.taken.tables.get(title))
                .map(kept -> CellGrid.of(kept.title, kept.items))
            : ImageJTables.grid(title);
    grid.ifPresent(
        found -> run.taken.tables.put(title, new Taken.Data<>(found.source(), found.cells())));
    return grid;
  }

  static OpenSpectra read(Run run, String key, Path path, @Nullable Wavelengths scan) {
    return read(run, key, path, scan, TableLayout.AUTOMATIC, false);
  }

  /** The spectra of a file or folder, whose tables are laid out as the analyst says. */
  public static OpenSpectra read(
      Run run,
      String key,
      Path path,
      @Nullable Wavelengths scan,
      TableLayout layout,
      boolean subfolders) {
    List<Spectrum> spectra =
        run.files.readNoted(
            key,
            path,
            (place, warnings) ->
                TiffFiles.isTiff(place)
                    ? TiffFiles.read(place, scan, warnings)
                    : SpectraFiles.read(place, layout, subfolders, warnings, run.progress()));
    run.read(Spectrum.origins(spectra));
    return new OpenSpectra(InputFiles.name(path), spectra, Spectrum.origins(spectra));
  }

  /** The sample sheet that the option names; the current one if it is unset. */
  public static SampleSheet sheet(Run run, @Nullable String text) {
    return sheet(run, text, new OpenSpectra("", Collections.emptyList(), Collections.emptyList()));
  }

  /** The sample sheet that the option names; if it is unset, the one that goes with the spectra. */
  public static SampleSheet sheet(Run run, @Nullable String text, OpenSpectra spectra) {
    return findSheet(run, text, spectra)
        .orElseThrow(
            () ->
                InputException.at(
                    "samples",
                    "there is no sample sheet yet. Give its file; or, in the table that"
                        + " Edit Sample Sheet shows, add each drug, mark the standards and type"
                        + " their concentrations."));
  }

  /** As {@link #sheet}, for commands that can do without one. */
  public static Optional<SampleSheet> findSheet(
      Run run, @Nullable String text, OpenSpectra spectra) {
    Optional<OpenSpectra> holder =
        text == null ? currentSheet(spectra) : Session.current().find(text);
    if (holder.isPresent()) {
      run.uses(holder.get());
      run.taken.sheets.add(holder.get().title());
      if (text == null && !holder.get().equals(spectra)) {
        run.say("The sample sheet is the open one of \"" + holder.get().title() + "\".");
        run.record("samples", holder.get().title());
      }
      holder.get().editsAsMacro().ifPresent(run::recordBefore);
      return Optional.of(holder.get().sheet(run.warnings()));
    }
    if (text == null) {
      return Optional.empty();
    }
    Optional<CellGrid> table = table(run, text);
    SampleSheet sheet =
        table.isPresent()
            ? SheetFiles.fromGrid(table.get(), run.warnings().under("samples"))
            : run.files.readNoted("samples", RunFiles.existing("samples", text), SheetFiles::read);
    run.read(sheet.origin());
    String file = new File(text).getName();
    run.warnings()
        .withdraw(one -> one.code == Problem.Code.SAMPLE_SHEET && one.subject.equals(file));
    return Optional.of(sheet);
  }

  /**
   * The sheet that the option names, or that of these spectra. They never get whatever other sheet
   * is open.
   */
  public static Optional<SampleSheet> ownSheet(
      Run run, @Nullable String text, OpenSpectra spectra) {
    return text != null || spectra.hasSheet() ? findSheet(run, text, spectra) : Optional.empty();
  }

  /**
   * Open spectra never borrow the sheet of other spectra: its names may fit and its numbers not.
   */
  private static Optional<OpenSpectra> currentSheet(OpenSpectra spectra) {
    if (spectra.hasSheet()) {
      return Optional.of(spectra);
    }
    boolean open = Session.current().sets().contains(spectra);
    return Session.current()
        .defaults()
        .filter(set -> set.hasSheet() && (!open || set.spectra().isEmpty()))
        .findFirst();
  }
}
