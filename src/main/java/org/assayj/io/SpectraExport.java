package org.assayj.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Warnings;
import org.assayj.io.content.InputFiles;
import org.assayj.io.instrument.JcampWriter;
import org.assayj.io.scan.ExportHeader;
import org.assayj.io.table.TableSpectra;
import org.assayj.report.Cell;
import org.assayj.report.Column;
import org.assayj.report.Table;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;

/** Writes spectra in forms that read back with their names, units and values. */
public final class SpectraExport {
  private SpectraExport() {}

  /**
   * Writes spectra in the format that a file's name asks for. Nothing is written to disk.
   *
   * @param fileName a name that ends in .csv, .txt or nothing for CSV, in .xlsx for Excel, or in
   *     .jdx, .dx or .jcm for JCAMP-DX
   * @param spectra the spectra, whose axes and units may differ
   * @param warnings hears of a name that the format cannot hold as it is
   * @return the content of the file
   * @throws InputException if there are no spectra, the ending is another, or an Excel sheet is too
   *     small
   */
  public static byte[] bytes(String fileName, List<Spectrum> spectra, Warnings warnings) {
    if (spectra.isEmpty()) {
      throw new InputException("There are no spectra to write to " + fileName + ". Import some.");
    }
    switch (fileName.contains(".") ? InputFiles.extension(fileName) : "csv") {
      case "csv":
      case "txt":
        return Csv.format(table(spectra)).getBytes(UTF_8);
      case "xlsx":
        return Workbook.bytes(Collections.singletonList(table(spectra)));
      case "jdx":
      case "dx":
      case "jcm":
        spectra.stream()
            .map(Spectrum::name)
            .filter(name -> !JcampWriter.storable(name).equals(name))
            .forEach(
                name ->
                    warnings.adjusted(
                        "JCAMP-DX cannot hold the name "
                            + InputFiles.quote(name)
                            + " as it is; spaces were put in."));
        return JcampWriter.format("Spectra", spectra).getBytes(UTF_8);
      default:
        throw new InputException(
            "Spectra cannot be saved as "
                + fileName
                + ". End the name in .csv, .xlsx, .jdx or .tif.");
    }
  }

  /** A column for each spectrum, and a new wavelength column wherever the axis or unit changes. */
  private static Table table(List<Spectrum> spectra) {
    boolean plain =
        spectra.stream()
            .allMatch(s -> s.unit().equals(Unit.UNSTATED) && TableSpectra.isOnlyAName(s.name()));
    List<String> headers = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    for (int i = 0; i < spectra.size(); i++) {
      Spectrum spectrum = spectra.get(i);
      if (i == 0
          || !spectrum.axis().equals(spectra.get(i - 1).axis())
          || !spectrum.unit().equals(spectra.get(i - 1).unit())) {
        headers.add(plain ? ExportHeader.PLAIN : ExportHeader.of(spectrum.unit()));
        columns.add(spectrum.axis().toArray());
      }
      headers.add(spectrum.name());
      columns.add(spectrum.values());
    }
    Table.Builder table =
        Table.builder("Spectra").numbers(Column.Unit.OF_ROW, headers.toArray(new String[0]));
    int height = columns.stream().mapToInt(column -> column.length).max().orElse(0);
    for (int row = 0; row < height; row++) {
      for (double[] column : columns) {
        if (row >= column.length) {
          table.add(Cell.EMPTY);
        } else {
          table.add(Double.isFinite(column[row]) ? Cell.of(column[row]) : Cell.of("NaN"));
        }
      }
    }
    return table.build();
  }
}
