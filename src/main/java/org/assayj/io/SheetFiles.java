package org.assayj.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.content.InputFiles;
import org.assayj.io.sheet.SheetReader;
import org.assayj.report.Cell;
import org.assayj.report.Column;
import org.assayj.report.Table;
import org.assayj.study.Correction;
import org.assayj.study.Detail;
import org.assayj.study.Heading;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;

/** Reads and writes sample sheets. */
public final class SheetFiles {
  /**
   * Version 2 adds limits, purities, salt factors and dilutions in steps. A sheet without them is
   * still saved as version 1.
   */
  private static final int VERSION = 2;

  private static final String VERSION_LINE = "# AssayJ sample sheet version ";
  private static final Pattern STATED_VERSION =
      Pattern.compile(VERSION_LINE + "(\\d{1,9})", Pattern.CASE_INSENSITIVE);

  private SheetFiles() {}

  /**
   * Reads a sample sheet from delimited text or an Excel workbook. Of a workbook, the first sheet
   * with a column of roles is read, or else its first sheet.
   *
   * @param file a table with a row or a column for each sample
   * @param warnings hears what was assumed or left out
   * @return the sheet, with its concentrations as typed
   * @throws InputException if the file cannot be read, is no sample sheet, or has a cell that is
   *     wrong or ambiguous
   */
  public static SampleSheet read(Path file, Warnings warnings) {
    return InputFiles.parse(
        file,
        content -> {
          SampleSheet sheet = read(CellGrid.read(content), warnings);
          return new SampleSheet(
              sheet.components(),
              sheet.samples(),
              Collections.singletonList(InputFile.of(file, content.bytes())));
        });
  }

  private static SampleSheet read(List<CellGrid> tabs, Warnings warnings) {
    CellGrid chosen = Lists.first(tabs, SheetReader::isSheet).orElse(tabs.get(0));
    if (tabs.stream().filter(SheetReader::isSheet).count() > 1) {
      warnings.leftOut("Of several sample sheets, the first was read: " + chosen.source() + ".");
    }
    return fromGrid(chosen, warnings);
  }

  /**
   * The sheet in a grid of cells.
   *
   * @hidden
   */
  @Internal
  public static SampleSheet fromGrid(CellGrid grid, Warnings warnings) {
    Matcher stated = STATED_VERSION.matcher(grid.height() == 0 ? "" : grid.text(0));
    if (stated.lookingAt()) {
      InputFiles.requireVersion(grid.source(), Integer.parseInt(stated.group(1)), VERSION);
    }
    return SheetReader.read(grid, warnings);
  }

  /**
   * The sheet as a table that {@link #fromGrid} reads back.
   *
   * @hidden
   */
  @Internal
  public static Table toTable(SampleSheet sheet) {
    Set<String> details = new LinkedHashSet<>();
    sheet.samples().forEach(sample -> details.addAll(sample.details().keySet()));
    Table.Builder table =
        Table.builder("Sample Sheet").texts(Heading.SAMPLE.toString(), Heading.ROLE.toString());
    sheet.components().forEach(component -> table.numbers(Column.Unit.AMOUNT, component.header()));
    table.texts(details.toArray(new String[0]));
    for (Sample sample : sheet.samples()) {
      table.add(sample.name()).add(sample.role().toString());
      sheet.components().forEach(component -> table.add(sample.known(component)));
      Map<String, Cell> cells = new HashMap<>();
      for (Detail one : sample.cells()) {
        cells.put(
            one.header.key,
            one.header.heading.holdsNumbers() && !Double.isNaN(one.number) && !one.steps.isPresent()
                ? Cell.of(one.number)
                : Cell.of(one.text));
      }
      details.forEach(key -> table.add(cells.getOrDefault(key, Cell.EMPTY)));
    }
    return table.build();
  }

  /**
   * The cells of the editor as a table of text, the header first. They need not make sense yet.
   *
   * @hidden
   */
  @Internal
  public static Table asTyped(List<List<String>> cells) {
    int width = cells.get(0).size();
    Table.Builder table = Table.builder("Sample Sheet").texts(cells.get(0).toArray(new String[0]));
    cells.stream()
        .skip(1)
        .forEach(
            row ->
                Lists.places(width)
                    .forEach(place -> table.add(place < row.size() ? row.get(place) : "")));
    return table.build();
  }

  /**
   * Writes a sheet in a form that {@link #read} reads back.
   *
   * @param sheet the sheet to write
   * @return the content of a CSV file in UTF-8, with the version of the format in its first line
   */
  public static byte[] bytes(SampleSheet sheet) {
    boolean plain =
        sheet.samples().stream()
            .flatMap(one -> one.cells().stream())
            .noneMatch(SheetFiles::needsVersionTwo);
    return (VERSION_LINE + (plain ? 1 : VERSION) + "\n" + Csv.format(toTable(sheet)))
        .getBytes(UTF_8);
  }

  private static boolean needsVersionTwo(Detail cell) {
    return cell.is(Heading.SPECIFICATION)
        || Correction.of(cell.header.heading).isPresent()
        || (cell.steps.isPresent() && !Double.isNaN(cell.number));
  }
}
