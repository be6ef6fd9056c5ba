package org.assayj.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.content.CompoundFile;
import org.assayj.io.content.InputFiles;
import org.assayj.io.content.TextFile;
import org.assayj.io.instrument.InstrumentFormats;
import org.assayj.io.scan.Scan;
import org.assayj.io.sheet.SheetReader;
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

  private final Warnings warnings;

  private FileSpectra(String source, Warnings warnings) {
    this.source = source;
    this.warnings = warnings;
  }

  static FileSpectra read(Path file, Warnings warnings) {
    return InputFiles.parse(
        file,
        content -> {
          InputFile origin = InputFile.of(file, content.bytes());
          FileSpectra read = of(content, warnings);
          read.spectra.replaceAll(spectrum -> spectrum.from(origin));
          return read;
        });
  }

  static FileSpectra of(BinaryFile content, Warnings warnings) {
    FileSpectra file = new FileSpectra(content.source, warnings);
    file.keep(file.scans(content));
    return file;
  }

  static FileSpectra of(CellGrid grid, Warnings warnings) {
    FileSpectra file = new FileSpectra(grid.source(), warnings);
    file.keep(file.tables(Collections.singletonList(grid)));
    return file;
  }

  private List<Scan> scans(BinaryFile file) {
    if (file.isZip()) {
      return tables(CellGrid.read(file));
    }
    binary = true;
    return file.isCompound()
        ? CompoundFile.read(file, this::compound)
        : InstrumentFormats.BINARY.read(file, warnings).orElseGet(() -> text(file));
  }

  private List<Scan> compound(CompoundFile file) {
    return InstrumentFormats.COMPOUND
        .read(file, warnings)
        .orElseGet(() -> tables(CellGrid.read(file)));
  }

  private List<Scan> text(BinaryFile file) {
    if (!file.isText()) {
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
            .read(text, warnings)
            .orElseGet(() -> tables(Collections.singletonList(CellGrid.parse(text))));
    // A guessed code page matters only to names.
    if (scans.stream().anyMatch(scan -> scan.name.chars().anyMatch(c -> c > 127))) {
      doubts.problems().forEach(warnings::add);
    }
    return scans;
  }

  private List<Scan> tables(List<CellGrid> tabs) {
    binary = false;
    List<TableSpectra> found = new ArrayList<>();
    for (CellGrid tab : tabs) {
      TableSpectra table = new TableSpectra(tab, warnings);
      if (!table.scans.isEmpty()) {
        found.add(table);
      } else if (tabs.size() > 1 && !SheetReader.isSheet(tab)) {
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

  private void keep(List<Scan> scans) {
    if (scans.isEmpty()) {
      throw InputException.in(
          source, " holds no spectrum. Choose the file that the scans were saved in.");
    }
    String stem = Names.ofFile(source);
    boolean alone = scans.stream().filter(scan -> scan.name.isEmpty()).count() == 1;
    for (Scan scan : scans) {
      boolean first = alone && spectra.isEmpty();
      String name =
          !scan.name.isEmpty() ? scan.name : first ? stem : stem + " " + (spectra.size() + 1);
      spectra.add(scan.toSpectrum(source, name, warnings).withDetail(Spectrum.FILE, source));
    }
  }
}
