package org.assayj.plugin.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.Problem;
import org.assayj.Warnings;
import org.assayj.io.SpectraFiles;
import org.assayj.report.Cell;
import org.assayj.report.Column;
import org.assayj.report.Table;
import org.assayj.spectrum.Range;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.jspecify.annotations.Nullable;

/** The table that lists a set of spectra. */
final class SpectraTables {
  private static final double MOST_ABSORBANCE = 10;

  private SpectraTables() {}

  /** With a wavelength to read, a spectrum that does not reach it gets an empty Value. */
  static Table listing(List<Spectrum> spectra, @Nullable Double read, Warnings warnings) {
    Table.Builder table =
        Table.builder("Spectra", Column.SAMPLE)
            .numbers(Column.Unit.COUNT, "Points")
            .numbers(Column.Unit.NANOMETRES, "From", "To")
            .with(Column.UNIT);
    List<String> tooShort = new ArrayList<>();
    if (read != null) {
      table.with(Column.VALUE);
    }
    table.texts("Instrument");
    for (Spectrum spectrum : spectra) {
      Range range = spectrum.axis().range();
      table
          .add(spectrum.name())
          .add(SpectraFiles.storedPoints(spectrum))
          .add(range.from())
          .add(range.to())
          .add(unit(spectrum));
      if (read != null && range.contains(read)) {
        table.add(spectrum.at(read));
      } else if (read != null) {
        tooShort.add(spectrum.name() + " (" + range + " nm)");
        table.add(Cell.EMPTY);
      }
      table.add(spectrum.detail(Spectrum.INSTRUMENT));
    }
    if (read != null && !tooShort.isEmpty()) {
      Problem beyond =
          Problem.ofOption(
              Problem.Code.LEFT_OUT,
              "read",
              Numbers.nm(read) + " is outside the scan of " + Names.list(tooShort) + ".");
      if (tooShort.size() == spectra.size()) {
        throw new InputException(beyond.and(" Choose a wavelength within it."));
      }
      warnings.add(beyond);
    }
    return table.build();
  }

  /** Says what the methods will make of a source that states no unit. */
  private static String unit(Spectrum spectrum) {
    if (spectrum.unit().kind() != Unit.Kind.UNSTATED) {
      return spectrum.unit().label();
    }
    boolean small = Arrays.stream(spectrum.values()).noneMatch(value -> value > MOST_ABSORBANCE);
    return small ? "Absorbance (assumed)" : "Not stated";
  }
}
