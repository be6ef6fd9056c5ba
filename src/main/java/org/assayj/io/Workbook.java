package org.assayj.io;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Scanner;
import java.util.Set;
import java.util.zip.ZipFile;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.io.cells.CellGrid;
import org.assayj.report.Cell;
import org.assayj.report.Table;
import org.dhatim.fastexcel.Worksheet;

/** Tables as an Excel workbook. */
@Internal
public final class Workbook {

  /** Excel's limit on the characters in the name of a sheet. */
  private static final int MOST_NAME = 31;

  /** Excel's limit on the characters in a cell. */
  private static final int MOST_TEXT = 32_767;

  private Workbook() {}

  /** An .xlsx file with a sheet for each table. Text stays text, and is never a formula. */
  public static byte[] bytes(List<Table> tables) {
    if (tables.isEmpty()) {
      throw new IllegalArgumentException("A workbook needs a table");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (org.dhatim.fastexcel.Workbook book =
        new org.dhatim.fastexcel.Workbook(bytes, "AssayJ", null)) {
      Set<String> taken = new HashSet<>();
      for (Table table : tables) {
        if (table.columns().size() > Worksheet.MAX_COLS
            || table.rows().size() >= Worksheet.MAX_ROWS) {
          throw new InputException(
              table.title() + " has more columns or rows than an Excel sheet. Save it as CSV.");
        }
        fill(book.newWorksheet(sheetName(table.title(), taken)), table);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void fill(Worksheet sheet, Table table) {
    for (int column = 0; column < table.columns().size(); column++) {
      sheet.value(0, column, storable(table.columns().get(column)));
      sheet.style(0, column).bold().set();
    }
    sheet.freezePane(0, 1);
    for (int row = 0; row < table.rows().size(); row++) {
      List<Cell> cells = table.rows().get(row);
      for (int column = 0; column < cells.size(); column++) {
        Cell cell = cells.get(column);
        if (cell.isNumber()) {
          sheet.value(row + 1, column, cell.number());
          if (cell.digits().isPresent()) {
            sheet
                .style(row + 1, column)
                .format(format(cell.digits().get().show(cell.number())))
                .set();
          }
        } else if (!cell.toString().isEmpty()) {
          sheet.value(row + 1, column, storable(cell.toString()));
        }
      }
    }
  }

  /** Excel's number format that shows as many decimals as this text has. */
  private static String format(String shown) {
    return "0"
        + shown.replaceFirst("^-?\\d+", "").replaceAll("\\d", "0").replaceFirst("(?i)e.*", "E+00");
  }

  private static String storable(String text) {
    return text.substring(0, Math.min(text.length(), MOST_TEXT));
  }

  /** Excel wants short, distinct names without some marks. */
  private static String sheetName(String title, Set<String> taken) {
    String base = title.replaceAll("[\\\\/?*:\\[\\]'\\p{Cntrl}]", " ").trim();
    base = base.isEmpty() ? "Table" : base;
    for (int copy = 1; ; copy++) {
      String ending = copy == 1 ? "" : " (" + copy + ")";
      String name =
          base.substring(0, Math.min(base.length(), MOST_NAME - ending.length())) + ending;
      if (taken.add(name.toLowerCase(Locale.ROOT))) {
        return name;
      }
    }
  }

  /**
   * Whether a file is a workbook as AssayJ wrote it, whose first sheets have these titles. Saving
   * it in Excel ends that.
   */
  public static boolean isOwn(Path file, List<String> titles) {
    try (ZipFile zip = new ZipFile(file.toFile());
        Scanner maker =
            new Scanner(
                zip.getInputStream(requireNonNull(zip.getEntry("docProps/app.xml"))), "UTF-8")) {
      return maker.findWithinHorizon("<Application>AssayJ<", 1000) != null
          && CellGrid.read(file).stream()
              .map(CellGrid::tab)
              .limit(titles.size())
              .collect(toList())
              .equals(titles);
    } catch (IOException | RuntimeException another) {
      return false;
    }
  }
}
