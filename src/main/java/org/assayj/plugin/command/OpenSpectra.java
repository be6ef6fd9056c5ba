package org.assayj.plugin.command;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.assayj.InputFile;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.io.Csv;
import org.assayj.io.SheetFiles;
import org.assayj.io.archive.SavedSet;
import org.assayj.io.cells.CellGrid;
import org.assayj.plugin.options.OptionText;
import org.assayj.report.Cell;
import org.assayj.report.Table;
import org.assayj.resolve.Recovered;
import org.assayj.runs.SheetState;
import org.assayj.spectrum.Spectrum;
import org.assayj.study.Header;
import org.assayj.study.Heading;
import org.assayj.study.Matching;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;
import org.jspecify.annotations.Nullable;

/** A set of spectra that is open in this ImageJ, with the sample sheet that is edited beside it. */
public final class OpenSpectra {

  private final String title;
  private final List<Spectrum> spectra;
  private final List<InputFile> files;
  private List<InputFile> sheetFile = Collections.emptyList();
  private String lineage = UUID.randomUUID().toString();
  private String maker = "";
  private List<List<String>> rows;
  private boolean recorded = true;
  private @Nullable Supplier<Recovered> recovered;

  /** The session that has it open, and hears of every change to its sheet. */
  private volatile @Nullable Session session;

  public OpenSpectra(String title, List<Spectrum> spectra, List<InputFile> files) {
    this.title = title;
    this.spectra = Lists.copy(spectra);
    this.files = new ArrayList<>(files);
    rows = rowsOf(new SampleSheet(Collections.emptyList(), Collections.emptyList()));
  }

  /** The spectra that a method has recovered, with the sheet of the components that are left. */
  public static OpenSpectra of(Recovered recovered, List<Spectrum> spectra, List<InputFile> files) {
    OpenSpectra set = new OpenSpectra(recovered.name(), spectra, files);
    set.setSheet(recovered.sheet());
    set.recovered = () -> recovered;
    return set;
  }

  /** A set as it once stood. How a method made it is asked only if another goes on from there. */
  public static OpenSpectra of(
      SheetState state,
      List<Spectrum> spectra,
      List<InputFile> files,
      Supplier<Recovered> recovered) {
    OpenSpectra set = new OpenSpectra(state.title, spectra, files);
    set.lineage = state.lineage;
    set.maker = state.maker;
    set.rows = state.rows;
    set.sheetFile = state.sheetFile;
    set.recorded = state.origin != SheetState.Origin.HAND;
    set.recovered = state.origin == SheetState.Origin.METHOD ? recovered : null;
    return set;
  }

  public synchronized SheetState state() {
    return new SheetState(
        title,
        lineage,
        maker,
        rows,
        sheetFile,
        recovered != null
            ? SheetState.Origin.METHOD
            : recorded ? SheetState.Origin.COMMAND : SheetState.Origin.HAND);
  }

  public SavedSet saved(boolean isOpen) {
    return new SavedSet(state(), spectra, Lists.copy(files), isOpen);
  }

  void openIn(Session owner) {
    session = owner;
  }

  /** These spectra and more, with the sheet as it stands and a row for each new one. */
  public synchronized OpenSpectra and(OpenSpectra more) {
    OpenSpectra both =
        new OpenSpectra(
            title,
            Stream.concat(spectra.stream(), more.spectra.stream()).collect(toList()),
            Stream.concat(files.stream(), more.files.stream()).collect(toList()));
    List<List<String>> cells = new ArrayList<>(rows);
    for (Spectrum spectrum : more.spectra) {
      cells.add(
          Lists.map(rows.get(0), header -> cellOfUnknown(spectrum, Header.of(header).heading)));
    }
    both.rows = cells;
    both.lineage = lineage;
    both.sheetFile = sheetFile;
    both.recorded = recorded;
    return both;
  }

  private static String cellOfUnknown(Spectrum spectrum, @Nullable Heading heading) {
    return heading == Heading.SAMPLE
        ? spectrum.name()
        : heading == Heading.ROLE ? Role.UNKNOWN.toString() : "";
  }

  /** How a method made these spectra, for as long as their sheet is the one that it gave them. */
  public Optional<Recovered> recovered() {
    return Optional.ofNullable(recovery()).map(Supplier::get);
  }

  /** Whether there is such a method. It is told without repeating one from a reopened study. */
  public boolean isRecovered() {
    return recovery() != null;
  }

  private synchronized @Nullable Supplier<Recovered> recovery() {
    return recovered;
  }

  public String title() {
    return title;
  }

  public List<Spectrum> spectra() {
    return spectra;
  }

  /** The files that the spectra and the sheet came from. */
  public synchronized List<InputFile> files() {
    return Stream.concat(files.stream(), sheetFile.stream()).distinct().collect(toList());
  }

  synchronized void madeBy(String run) {
    maker = run;
  }

  /** The sheet's cells as typed, the header first. They need not make sense yet. */
  public synchronized List<List<String>> rows() {
    return rows;
  }

  /**
   * Whether the sheet says anything yet: it has a column beyond names and roles, or a role that
   * needs none.
   */
  public synchronized boolean hasSheet() {
    return isSheet(rows);
  }

  static boolean isSheet(List<List<String>> cells) {
    return cells.get(0).size() > 2
        || cells.stream()
            .skip(1)
            .flatMap(row -> row.stream().skip(1))
            .map(Role::of)
            .anyMatch(
                role ->
                    role.equals(Optional.of(Role.BLANK))
                        || role.equals(Optional.of(Role.EXCLUDED)));
  }

  public synchronized SampleSheet sheet(Warnings warnings) {
    SampleSheet sheet =
        SheetFiles.fromGrid(
            CellGrid.ofEditor("The sample sheet of \"" + title + "\"", rows), warnings);
    return new SampleSheet(sheet.components(), sheet.samples(), sheetFile);
  }

  /** Takes a sheet from a command, which the Recorder has seen. */
  public void setSheet(SampleSheet sheet) {
    change(
        () -> {
          rows = rowsOf(sheet);
          sheetFile = sheet.origin();
          recorded = true;
          // Without spectra, another whole sheet is that of another plate, and corrects nothing.
          lineage = spectra.isEmpty() ? UUID.randomUUID().toString() : lineage;
        });
  }

  /** Takes cells that were edited by hand. */
  public void edit(List<List<String>> edited) {
    change(
        () -> {
          rows = edited;
          recorded = false;
        });
  }

  private void change(Runnable change) {
    SheetState before;
    synchronized (this) {
      before = state();
      change.run();
      recovered = null;
    }
    Session owner = session;
    if (owner != null) {
      owner.edited(this, before);
    }
  }

  /** Whether the sheet has been changed by hand. */
  public synchronized boolean isEdited() {
    return !recorded;
  }

  /** The cells of a sheet, with a row for each spectrum that it does not mention. */
  public List<List<String>> rowsOf(SampleSheet sheet) {
    List<Sample> samples = new ArrayList<>(sheet.samples());
    Matching.withoutRow(spectra, sheet)
        .forEach(spectrum -> samples.add(Sample.unknown(spectrum.name())));
    Table table = SheetFiles.toTable(new SampleSheet(sheet.components(), samples));
    List<List<String>> cells = new ArrayList<>();
    cells.add(table.columns());
    table.rows().forEach(row -> cells.add(Lists.map(row, Cell::toString)));
    return cells;
  }

  /** The macro line that restores hand edits; empty if the sheet came from a recorded command. */
  synchronized Optional<String> editsAsMacro() {
    if (recorded) {
      return Optional.empty();
    }
    Map<String, String> options = new LinkedHashMap<>();
    options.put("spectra", spectra.isEmpty() ? "none" : title);
    options.put("rows", Csv.format(SheetFiles.toTable(sheet(new Warnings()))).trim());
    return Optional.of(OptionText.macroLine("Edit Sample Sheet", options));
  }
}
