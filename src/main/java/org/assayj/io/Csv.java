package org.assayj.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BiFunction;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.io.cells.Formulas;
import org.assayj.report.Cell;
import org.assayj.report.Digits;
import org.assayj.report.Table;

/** Tables as comma-separated text. */
@Internal
public final class Csv {

  private Csv() {}

  /**
   * The table as in RFC 4180, with LF line ends and numbers at full precision. Text that a
   * spreadsheet would run as a formula gets an apostrophe in front, which AssayJ's readers remove.
   */
  public static String format(Table table) {
    return format(table, ',', (row, place) -> table.rows().get(row).get(place).toString());
  }

  /** The same with tabs, and with the digits that are shown on screen. */
  public static String asShown(Table table) {
    List<List<String>> shown = Digits.rows(table);
    return format(table, '\t', (row, place) -> shown.get(row + 1).get(place));
  }

  private static String format(
      Table table, char separator, BiFunction<Integer, Integer, String> number) {
    StringWriter text = new StringWriter();
    try (CsvWriter csv =
        CsvWriter.builder().fieldSeparator(separator).lineDelimiter(LineDelimiter.LF).build(text)) {
      csv.writeRow(Lists.map(table.columns(), Formulas::neutralise));
      for (int row : Lists.places(table.rows().size())) {
        List<Cell> cells = table.rows().get(row);
        csv.writeRow(
            Lists.of(
                cells.size(),
                place ->
                    cells.get(place).isNumber()
                        ? number.apply(row, place)
                        : Formulas.neutralise(cells.get(place).toString())));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  public static byte[] bytes(Table table) {
    return format(table).getBytes(UTF_8);
  }
}
