package org.assayj.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.sheet.SheetReader;
import org.assayj.report.Cell;
import org.assayj.report.Table;
import org.assayj.study.Detail;
import org.assayj.study.Heading;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;

/** Reads and writes sample sheets. */
public final class SheetFiles {
  private static final int VERSION = 1;
  private static final String VERSION_LINE = "# AssayJ sample sheet version ";
  private static final Pattern STATED_VERSION =
      Pattern.compile(VERSION_LINE + "(\\d{1,9})", Pattern.CASE_INSENSITIVE);

  private SheetFiles() {}

  /** A sheet from text, or from the tab of a workbook that holds one. */
  public static SampleSheet read(Path file, Warnings warnings) {
    List<CellGrid> tabs = CellGrid.read(file);
    CellGrid chosen = tabs.stream().filter(SheetReader::isSheet).findFirst().orElse(tabs.get(0));
    if (tabs.stream().filter(SheetReader::isSheet).count() > 1) {
      warnings.leftOut("Of several sample sheets, the first was read: " + chosen.source() + ".");
    }
    return fromGrid(chosen, warnings);
  }

  @Internal
  public static SampleSheet fromGrid(CellGrid grid, Warnings warnings) {
    Matcher stated = STATED_VERSION.matcher(grid.height() == 0 ? "" : grid.text(0));
    if (stated.lookingAt() && Integer.parseInt(stated.group(1)) > VERSION) {
      throw InputException.in(
          grid.source(),
          " is a sample sheet of version "
              + stated.group(1)
              + ", saved by a newer AssayJ. Update AssayJ to read it.");
    }
    return SheetReader.read(grid, warnings);
  }

  /** The sheet as a table that {@link #fromGrid} reads back. */
  @Internal
  public static Table toTable(SampleSheet sheet) {
    Set<String> details = new LinkedHashSet<>();
    sheet.samples().forEach(sample -> details.addAll(sample.details().keySet()));
    List<String> columns =
        new ArrayList<>(Arrays.asList(Heading.SAMPLE.toString(), Heading.ROLE.toString()));
    sheet.components().forEach(component -> columns.add(component.header()));
    columns.addAll(details);
    Table.Builder table = Table.builder("Sample Sheet", columns);
    for (Sample sample : sheet.samples()) {
      table.add(sample.name()).add(sample.role().toString());
      sheet.components().forEach(component -> table.add(sample.known(component)));
      Map<String, Cell> cells = new HashMap<>();
      for (Detail one : sample.cells()) {
        cells.put(
            one.header.key,
            one.header.heading.holdsNumbers() && !Double.isNaN(one.number)
                ? Cell.of(one.number)
                : Cell.of(one.text));
      }
      details.forEach(key -> table.add(cells.getOrDefault(key, Cell.EMPTY)));
    }
    return table.build();
  }

  /** The sheet as a CSV file in UTF-8, with the version of the format in its first line. */
  public static byte[] bytes(SampleSheet sheet) {
    return (VERSION_LINE + VERSION + "\n" + Csv.format(toTable(sheet))).getBytes(UTF_8);
  }
}
