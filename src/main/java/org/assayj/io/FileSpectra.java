package org.assayj.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.Lists;
import org.assayj.NameIndex;
import org.assayj.Names;
import org.assayj.Problem;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.content.CompoundFile;
import org.assayj.io.content.InputFiles;
import org.assayj.io.content.TextFile;
import org.assayj.io.instrument.InstrumentFormats;
import org.assayj.io.instrument.UnreadFormats;
import org.assayj.io.scan.Account;
import org.assayj.io.scan.DistinctNames;
import org.assayj.io.scan.Scan;
import org.assayj.io.sheet.SheetReader;
import org.assayj.io.table.CellMarks;
import org.assayj.io.table.TableLayout;
import org.assayj.io.table.TableSpectra;
import org.assayj.spectrum.Spectrum;

/** The spectra of one file, whose format is told by its content. */
final class FileSpectra {
  final String source;
  final List<Spectrum> spectra = new ArrayList<>();

  /** The instrument's own file, which holds more digits than an export of it. */
  boolean binary;

  /** A table that a person made, in which equal names are a mistake for them to mend. */
  boolean plainTable;

  /** Neither an instrument's format nor a header says that these numbers are spectra. */
  boolean guessed;

  /** What the cells were taken for, in each sheet of a workbook or in a text table. */
  final List<CellMarks> marks = new ArrayList<>();

  private final TableLayout layout;
  private final Warnings warnings;
  private final Account account;

  FileSpectra(String source, TableLayout layout, Warnings warnings) {
    this.source = source;
    this.layout = layout;
    this.warnings = warnings;
    account = new Account(source, warnings);
  }

  /** Messages call the file by the name that is given. */
  static FileSpectra read(Path file, String name, TableLayout layout, Warnings warnings) {
    return InputFiles.parse(
        file,
        name,
        content -> {
          InputFile origin = InputFile.of(file, content.bytes());
          FileSpectra read = new FileSpectra(name, layout, warnings);
          read.take(content);
          read.spectra.replaceAll(spectrum -> spectrum.from(origin));
          // The marks hold all the cells, which a folder of files has no room for.
          read.marks.clear();
          return read;
        });
  }

  static FileSpectra of(BinaryFile content, Warnings warnings) {
    FileSpectra file = new FileSpectra(content.source, TableLayout.AUTOMATIC, warnings);
    file.take(content);
    return file;
  }

  static FileSpectra of(CellGrid grid, Warnings warnings) {
    FileSpectra file = new FileSpectra(grid.source(), TableLayout.AUTOMATIC, warnings);
    file.keep(file.tables(Collections.singletonList(grid)));
    return file;
  }

  void take(BinaryFile content) {
    try {
      keep(scans(content));
    } catch (InputException e) {
      throw UnreadFormats.refusal(content).orElse(e);
    }
  }

  private List<Scan> scans(BinaryFile file) {
    if (file.isZip()) {
      return tables(CellGrid.read(file));
    }
    binary = true;
    return file.isCompound()
        ? CompoundFile.read(file, this::compound)
        : InstrumentFormats.BINARY.read(file, account).orElseGet(() -> text(file));
  }

  private List<Scan> compound(CompoundFile file) {
    return InstrumentFormats.COMPOUND
        .read(file, account)
        .orElseGet(() -> tables(CellGrid.read(file)));
  }

  private List<Scan> text(BinaryFile file) {
    // The numbers within a document must not pass for a table.
    if (!file.isText() || UnreadFormats.refusal(file).isPresent()) {
      throw InputException.in(
          source,
          " is not a spectrum in a format that AssayJ reads, or it is damaged. Export it"
              + " from the instrument's software as text.");
    }
    binary = false;
    Warnings doubts = new Warnings();
    TextFile text = TextFile.decode(file, doubts);
    List<Scan> scans =
        InstrumentFormats.TEXT
            .read(text, account)
            .orElseGet(() -> tables(Collections.singletonList(CellGrid.parse(text))));
    // A guessed code page matters only to names.
    if (scans.stream().anyMatch(scan -> scan.name.chars().anyMatch(c -> c > 127))) {
      doubts.problems().forEach(warnings::add);
    }
    return scans;
  }

  private List<Scan> tables(List<CellGrid> all) {
    binary = false;
    List<CellGrid> tabs = chosen(all);
    List<TableSpectra> found = new ArrayList<>();
    for (CellGrid tab : tabs) {
      marks.add(new CellMarks(tab));
      TableSpectra table = new TableSpectra(tab, layout, warnings);
      marks.set(marks.size() - 1, table.marks);
      if (!table.scans.isEmpty()) {
        found.add(table);
      } else if (tabs.size() > 1 && SheetReader.isSheet(tab)) {
        account.warnings.add(
            Problem.Code.SAMPLE_SHEET,
            " has a sample sheet in "
                + InputFiles.quote(tab.tab())
                + ". It is read when the file is given as the samples.");
      } else if (tabs.size() > 1) {
        warnings.leftOut(tab.source() + " holds no spectra, and was left out.");
      }
    }
    if (found.isEmpty()) {
      throw TableSpectra.nothingFound(tabs.get(0));
    }
    guessed = found.stream().noneMatch(table -> table.namesWavelength);
    plainTable = found.size() == 1 && found.get(0).plain;
    if (found.size() > 1) {
      found.forEach(TableSpectra::nameAfterTab);
    }
    return found.stream().flatMap(table -> table.scans.stream()).collect(Collectors.toList());
  }

  /** The sheet of a workbook that the analyst has named; else all. */
  private List<CellGrid> chosen(List<CellGrid> tabs) {
    if (!layout.has(TableLayout.TAB) || tabs.get(0).tab().isEmpty()) {
      return tabs;
    }
    List<CellGrid> named = new NameIndex<>(tabs, CellGrid::tab).all(layout.text(TableLayout.TAB));
    if (named.isEmpty()) {
      throw new InputException(
          new Problem(
                  Problem.Code.REFUSED,
                  source,
                  " has no sheet "
                      + InputFiles.quote(layout.text(TableLayout.TAB))
                      + ". Its sheets are "
                      + Names.list(tabs, CellGrid::tab)
                      + ".")
              .under(TableLayout.TAB));
    }
    return named;
  }

  private void keep(List<Scan> scans) {
    account.close();
    if (scans.isEmpty()) {
      throw InputException.in(
          source, " holds no spectrum. Choose the file that the scans were saved in.");
    }
    if (marks.isEmpty() && !layout.isAutomatic()) {
      account.warnings.leftOut(
          " is no table, so " + Names.list(layout.options().keySet()) + " did not apply to it.");
    }
    List<String> stored = Lists.map(scans, scan -> scan.name);
    DistinctNames.give(scans);
    String stem = InputFiles.stem(source);
    boolean alone = scans.stream().filter(scan -> scan.name.isEmpty()).count() == 1;
    for (Scan scan : scans) {
      boolean first = alone && spectra.isEmpty();
      String name =
          !scan.name.isEmpty() ? scan.name : first ? stem : stem + " " + (spectra.size() + 1);
      Spectrum spectrum = scan.toSpectrum(source, name, warnings).withDetail(Spectrum.FILE, source);
      String former = stored.get(spectra.size());
      spectra.add(
          former.equals(scan.name) ? spectrum : spectrum.withDetail(Spectrum.FORMER_NAME, former));
    }
  }
}
