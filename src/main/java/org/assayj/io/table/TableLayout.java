package org.assayj.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Problem;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.content.InputFiles;

/** Where the analyst says that a table has its parts. What they leave open is searched for. */
public final class TableLayout {

  public static final String HEADER = "header";
  public static final String AXIS = "axis";
  public static final String COLUMNS = "columns";
  public static final String LINES = "lines";
  public static final String TAB = "tab";
  public static final List<String> KEYS =
      Lists.copy(Arrays.asList(HEADER, AXIS, COLUMNS, LINES, TAB));

  /** The value of {@link #AXIS} for wavelengths that run along the header. */
  public static final String ALONG_HEADER = "header";

  private static final Pattern SPAN = Pattern.compile("([1-9]\\d{0,8})(-([1-9]\\d{0,8})?)?");

  public static final TableLayout AUTOMATIC = new TableLayout(Collections.emptyMap());

  /** The line of the header, counted from 1; 0 for a table without one. */
  final OptionalInt header;

  /** The column of the wavelengths, counted from 0. */
  final OptionalInt axis;

  final boolean alongHeader;
  private final Map<String, String> given = new LinkedHashMap<>();
  private final IntPredicate columns;
  private final IntPredicate lines;

  /** Takes its own keys from a command's options. */
  public TableLayout(Map<String, String> options) {
    for (String key : KEYS) {
      String text = options.getOrDefault(key, "").trim();
      if (!text.isEmpty()) {
        given.put(key, text);
      }
    }
    alongHeader = Names.same(text(AXIS), ALONG_HEADER);
    header = has(HEADER) ? OptionalInt.of(count(HEADER, 0)) : OptionalInt.empty();
    axis = has(AXIS) && !alongHeader ? OptionalInt.of(count(AXIS, 1) - 1) : OptionalInt.empty();
    columns = spans(COLUMNS);
    lines = spans(LINES);
    if (alongHeader && header.orElse(0) == 0) {
      throw InputException.at(HEADER, "give the number of the line that holds the wavelengths.");
    }
  }

  private int count(String key, int least) {
    if (!text(key).matches("\\d{1,9}") || Integer.parseInt(text(key)) < least) {
      throw InputException.at(
          key,
          InputFiles.quote(text(key))
              + (key.equals(AXIS)
                  ? " is neither the number of a column, counted from 1, nor the word header."
                  : " is not the number of a line, nor 0 for none."));
    }
    return Integer.parseInt(text(key));
  }

  private IntPredicate spans(String key) {
    if (!has(key)) {
      return number -> true;
    }
    List<int[]> spans = new ArrayList<>();
    for (String part : text(key).replaceAll("\\s*[-–]\\s*", "-").split("[,;\\s]+", -1)) {
      Matcher span = SPAN.matcher(part);
      if (!span.matches()) {
        throw InputException.at(
            key, InputFiles.quote(text(key)) + " is no list such as 2-5,7 or 12-, counted from 1.");
      }
      int from = Integer.parseInt(span.group(1));
      int to =
          span.group(2) == null
              ? from
              : span.group(3) == null ? Integer.MAX_VALUE : Integer.parseInt(span.group(3));
      spans.add(new int[] {Math.min(from, to), Math.max(from, to)});
    }
    return number -> spans.stream().anyMatch(span -> number >= span[0] && number <= span[1]);
  }

  /** Rising numbers as a list such as "2-5,7". */
  public static String list(IntStream numbers) {
    return String.join(",", spansOf(numbers));
  }

  static List<String> spansOf(IntStream numbers) {
    int[] all = numbers.toArray();
    List<String> spans = new ArrayList<>();
    for (int start = 0, i = 0; i < all.length; i++) {
      if (i + 1 == all.length || all[i + 1] != all[i] + 1) {
        spans.add(all[start] + (i > start ? "-" + all[i] : ""));
        start = i + 1;
      }
    }
    return spans;
  }

  /** The options that are set, as they were typed. */
  public Map<String, String> options() {
    return Collections.unmodifiableMap(given);
  }

  public boolean isAutomatic() {
    return given.isEmpty();
  }

  /** Empty text for an option that is not set. */
  public String text(String key) {
    return given.getOrDefault(key, "");
  }

  public boolean has(String key) {
    return given.containsKey(key);
  }

  /** Whether it says where the table is, and not only which parts of it to take. */
  boolean placesTheTable() {
    return has(HEADER) || has(AXIS) || has(LINES);
  }

  /** The column is counted from 0. */
  boolean takesColumn(int column) {
    return columns.test(column + 1);
  }

  boolean takesRow(CellGrid grid, int row) {
    return lines.test(grid.line(row));
  }

  /** The row of the header that was given, or -1. */
  int headerRow(CellGrid grid) {
    int line = header.orElse(0);
    return line == 0
        ? -1
        : IntStream.range(0, grid.height())
            .filter(row -> grid.line(row) == line && grid.width(row) > 0)
            .findFirst()
            .orElseThrow(() -> misfit(grid, HEADER, " has nothing in line " + line + "."));
  }

  /** An option that does not fit a file. */
  static InputException misfit(CellGrid grid, String key, String predicate) {
    return new InputException(
        new Problem(
                Problem.Code.REFUSED, grid.source(), predicate + " Correct the option " + key + ".")
            .under(key));
  }
}
