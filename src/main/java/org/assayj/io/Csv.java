package org.assayj.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.io.cells.Formulas;
import org.assayj.report.Cell;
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
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      csv.writeRow(Lists.map(table.columns(), Formulas::neutralise));
      for (List<Cell> row : table.rows()) {
        csv.writeRow(
            Lists.map(
                row,
                cell -> cell.isNumber() ? cell.toString() : Formulas.neutralise(cell.toString())));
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
