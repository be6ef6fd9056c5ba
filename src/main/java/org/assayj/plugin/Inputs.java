package org.assayj.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.io.SheetFiles;
import org.assayj.io.SpectraFiles;
import org.assayj.io.cells.CellGrid;
import org.assayj.spectrum.Range;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.assayj.study.SampleSheet;
import org.jspecify.annotations.Nullable;

/** Turns the options spectra and samples into data: an open window's title, or a file. */
@Internal
public final class Inputs {
  private Inputs() {}

  /** What a dialog offers as spectra, the current ones first. */
  public static List<String> spectraTitles() {
    List<String> titles =
        Workspace.sets().stream()
            .filter(set -> !set.spectra().isEmpty())
            .map(OpenSpectra::title)
            .collect(Collectors.toList());
    titles.addAll(WindowSpectra.titles());
    return titles;
  }

  /** What a dialog offers as a sample sheet. The first entry leaves the option out. */
  public static List<String> sheetTitles() {
    List<String> titles = new ArrayList<>(Collections.singletonList("(the current one)"));
    Workspace.sets().stream().filter(OpenSpectra::hasSheet).forEach(set -> titles.add(set.title()));
    titles.addAll(ImageJTables.usersTitles());
    return titles;
  }

  /** The spectra that the option names; the current ones if it is unset. */
  public static OpenSpectra spectra(Run run, String key, @Nullable String text) {
    return spectra(run, key, text, null);
  }

  /** The same, with the wavelengths of the first and last column for an uncalibrated image. */
  public static OpenSpectra spectra(
      Run run, String key, @Nullable String text, @Nullable Range scan) {
    Optional<OpenSpectra> open =
        text == null
            ? Workspace.defaults().filter(set -> !set.spectra().isEmpty()).findFirst()
            : Workspace.find(text);
    if (open.isPresent()) {
      run.inputs(open.get().files());
      run.record(key, open.get().title());
      return open.get();
    }
    if (text == null) {
      throw InputException.at(
          key, "no spectra are open. Give a file or folder, or run Import Spectra first.");
    }
    Optional<List<Spectrum>> shown = WindowSpectra.find(text, scan, run.warnings());
    if (shown.isPresent()) {
      return new OpenSpectra(text + " spectra", shown.get(), Collections.emptyList());
    }
    Path path = run.input(key, text);
    List<Spectrum> spectra =
        TiffFiles.isTiff(path)
            ? SpectraImage.read(TiffFiles.open(path), scan, run.warnings())
            : SpectraFiles.read(path, run.warnings(), run.progress());
    List<Path> files = Collections.singletonList(path);
    if (Files.isDirectory(path)) {
      // A method or a report that is saved beside the scans is no input.
      files = filesOf(spectra, path);
      run.narrowInput(path, files);
    }
    return new OpenSpectra(String.valueOf(path.getFileName()), spectra, files);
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
    Optional<OpenSpectra> holder = text == null ? currentSheet(spectra) : Workspace.find(text);
    if (holder.isPresent()) {
      run.inputs(holder.get().files());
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
    Optional<CellGrid> table = ImageJTables.grid(text);
    return Optional.of(
        table.isPresent()
            ? SheetFiles.fromGrid(table.get(), run.warnings())
            : SheetFiles.read(run.input("samples", text), run.warnings()));
  }

  /**
   * Open spectra never borrow the sheet of other spectra: its names may fit and its numbers not.
   */
  private static Optional<OpenSpectra> currentSheet(OpenSpectra spectra) {
    if (spectra.hasSheet()) {
      return Optional.of(spectra);
    }
    boolean open = Workspace.sets().contains(spectra);
    return Workspace.defaults()
        .filter(set -> set.hasSheet() && (!open || set.spectra().isEmpty()))
        .findFirst();
  }

  /** The spectra in the unit that the user states, whatever their source says. */
  public static List<Spectrum> inUnit(List<Spectrum> spectra, @Nullable String unit) {
    int stated = Arrays.asList("absorbance", "%T", "transmittance").indexOf(unit);
    Unit[] units = {Unit.ABSORBANCE, Unit.PERCENT_TRANSMITTANCE, Unit.TRANSMITTANCE};
    return stated < 0
        ? spectra
        : spectra.stream()
            .map(spectrum -> spectrum.withUnit(units[stated]))
            .collect(Collectors.toList());
  }

  /** From the folder's own list, since not every name can be spelt in every locale. */
  private static List<Path> filesOf(List<Spectrum> spectra, Path folder) {
    Set<String> names = OpenSpectra.fileNames(spectra);
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> names.contains(String.valueOf(file.getFileName())))
          .sorted()
          .collect(Collectors.toList());
    } catch (IOException e) {
      throw new InputException("Cannot list the folder " + folder + ": " + e.getMessage(), e);
    }
  }
}
