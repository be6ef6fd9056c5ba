package org.assayj.io.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.io.content.CompoundFile;
import org.assayj.io.content.InputFiles;
import org.assayj.report.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Turns the visible sheets of an Excel workbook into grids. */
final class WorkbookReader {

  /** A count of days that ends in the fifth millennium. A larger number is no date. */
  private static final double LAST_DAY = 1e6;

  /** The parts of a number format that are only shown. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].");

  private WorkbookReader() {}

  static List<CellGrid> readXlsx(String source, byte[] content) {
    List<CellGrid> grids = new ArrayList<>();
    try {
      ReadingOptions options = new ReadingOptions(inspect(source, content), true);
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(content), options)) {
        List<Sheet> sheets =
            book.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .collect(Collectors.toList());
        List<String> hidden =
            book.getSheets()
                .filter(sheet -> !sheets.contains(sheet))
                .map(Sheet::getName)
                .collect(Collectors.toList());
        for (Sheet sheet : sheets) {
          GridBuilder grid = builder(source, sheet.getName(), sheets.size(), hidden);
          try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
              Row row = rows.next();
              List<Cell> cells = new ArrayList<>();
              row.forEach(cell -> cells.add(xlsxCell(cell, book.isDate1904())));
              grid.addAt(row.getRowNum(), cells);
            }
          }
          grids.add(grid.build());
        }
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw InputException.in(
              source, " is cut short or damaged: it cannot be opened as a workbook. Save it again.")
          .because(e);
    }
    return filled(source, grids);
  }

  /** Checks the unpacked size and the checksums, and tells whether the workbook has styles. */
  private static boolean inspect(String source, byte[] content) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(content)).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      if (zip.getEntry("[Content_Types].xml") == null
          || entries.stream()
              .noneMatch(
                  e ->
                      e.getName().startsWith("xl/")
                          && e.getName().endsWith(".xml")
                          && e.getName().contains("workbook"))) {
        throw InputException.in(
            source,
            " is an archive, but no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
      }
      InputFiles.requireSize(
          source, (long) entries.stream().mapToDouble(e -> (double) e.getSize()).sum());
      byte[] buffer = new byte[1 << 16];
      for (ZipArchiveEntry entry : entries) {
        // Excel knows only these two, and others would need libraries that are not in the jar.
        if (entry.getMethod() != ZipArchiveEntry.STORED
            && entry.getMethod() != ZipArchiveEntry.DEFLATED) {
          throw InputFiles.damaged(
              source, "a part of it is packed in a way that Excel does not use");
        }
        CRC32 checksum = new CRC32();
        long size = 0;
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = in.read(buffer);
              read > 0 && size <= entry.getSize();
              read = in.read(buffer)) {
            checksum.update(buffer, 0, read);
            size += read;
          }
        }
        if (size != entry.getSize() || checksum.getValue() != entry.getCrc()) {
          throw InputFiles.damaged(source, "a part of it fails its checksum");
        }
      }
      return zip.getEntry("xl/styles.xml") != null;
    }
  }

  private static Cell xlsxCell(org.dhatim.fastexcel.reader.@Nullable Cell cell, boolean from1904) {
    if (cell == null) {
      return Cell.EMPTY;
    }
    Object value = cell.getValue();
    if (value instanceof Number) {
      Integer format = cell.getDataFormatId();
      return number(
          ((Number) value).doubleValue(),
          format == null ? 0 : format,
          String.valueOf(cell.getDataFormatString()),
          from1904);
    }
    String raw = cell.getRawValue();
    if (value == null && (raw == null || raw.isEmpty())) {
      // A formula that was never calculated must not pass for an empty cell.
      return Cell.of(cell.getFormula() == null ? "" : "=" + cell.getFormula());
    }
    return Cell.of(value == null ? String.valueOf(raw) : value.toString());
  }

  /** A number as the analyst sees it: Excel stores 5% as 0.05, and a date as a count of days. */
  private static Cell number(double value, int formatId, String format, boolean from1904) {
    if (format.indexOf('%') >= 0 && LITERAL.matcher(format).replaceAll("").contains("%")) {
      return Cell.of(BigDecimal.valueOf(value).movePointRight(2).doubleValue());
    }
    if (!DateUtil.isADateFormat(formatId, format) || value < 1 || value > LAST_DAY) {
      return Cell.of(value);
    }
    LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    return Cell.of(zero.plusDays((long) value).toString());
  }

  /** The workbooks of Excel 97 to 2003. */
  static List<CellGrid> readXls(CompoundFile file) {
    if (!file.has("Workbook")) {
      throw InputException.in(
          file.source(),
          (file.has("EncryptedPackage")
              ? " is protected by a password. Save a copy without one."
              : " is in a format that AssayJ does not read. Export it as text, or as .xlsx."));
    }
    List<CellGrid> grids = new ArrayList<>();
    try (HSSFWorkbook book = new HSSFWorkbook(file.node(), false)) {
      List<String> hidden =
          Lists.map(
              Lists.filter(
                  Lists.places(book.getNumberOfSheets()),
                  i -> book.isSheetHidden(i) || book.isSheetVeryHidden(i)),
              book::getSheetName);
      for (int i = 0; i < book.getNumberOfSheets(); i++) {
        GridBuilder grid =
            builder(file.source(), book.getSheetName(i), book.getNumberOfSheets(), hidden);
        for (org.apache.poi.ss.usermodel.Row row : book.getSheetAt(i)) {
          List<Cell> cells = new ArrayList<>();
          for (int column = 0; column < row.getLastCellNum(); column++) {
            cells.add(
                xlsCell(
                    row.getCell(column), book.getInternalWorkbook().isUsing1904DateWindowing()));
          }
          grid.addAt(row.getRowNum() + 1, cells);
        }
        if (!hidden.contains(book.getSheetName(i))) {
          grids.add(grid.build());
        }
      }
    } catch (IOException e) {
      throw InputException.in(file.source(), " cannot be opened as a workbook. Save it again.")
          .because(e);
    }
    return filled(file.source(), grids);
  }

  private static Cell xlsCell(org.apache.poi.ss.usermodel.@Nullable Cell cell, boolean from1904) {
    if (cell == null) {
      return Cell.EMPTY;
    }
    CellType type =
        cell.getCellType() == CellType.FORMULA
            ? cell.getCachedFormulaResultType()
            : cell.getCellType();
    switch (type) {
      case NUMERIC:
        return number(
            cell.getNumericCellValue(),
            cell.getCellStyle().getDataFormat(),
            String.valueOf(cell.getCellStyle().getDataFormatString()),
            from1904);
      case STRING:
        return Cell.of(cell.getStringCellValue());
      case BOOLEAN:
        return Cell.of(String.valueOf(cell.getBooleanCellValue()));
      case ERROR:
        return Cell.of("#VALUE!");
      default:
        return Cell.EMPTY;
    }
  }

  private static GridBuilder builder(String source, String sheet, int sheets, List<String> hidden) {
    Warnings warnings = new Warnings();
    hidden.forEach(
        name ->
            warnings
                .on(source)
                .leftOut(
                    ": the sheet " + InputFiles.quote(name) + " is hidden, and was left out."));
    GridBuilder grid =
        new GridBuilder(
            sheets > 1 ? source + ", sheet " + InputFiles.quote(sheet) : source,
            GridBuilder.NO_SEPARATOR,
            warnings);
    grid.tab(sheet);
    return grid;
  }

  private static List<CellGrid> filled(String source, List<CellGrid> grids) {
    grids.removeIf(grid -> grid.height() == 0);
    if (grids.isEmpty()) {
      throw InputException.in(source, " is an empty workbook. Fill it in, and save it again.");
    }
    return grids;
  }
}
