package org.assayj.io.cells;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.io.content.InputFiles;
import org.assayj.study.Detail;
import org.assayj.study.Header;
import org.assayj.study.Heading;
import org.assayj.study.Role;

/**
 * A table that is read by the names of its columns: a sample sheet, results or plain values. Rows
 * count from the first below the header. A column that is not there is -1, and its cells are empty.
 */
public final class NamedTable {
  private static final Pattern MEAN =
      Pattern.compile("(?s)(overall |grand )?(mean|average|avg|total|sum)\\b.*");
  private static final Pattern SUM =
      Pattern.compile(
          "(overall |grand |%"
              + " ?)?(mean|average|avg|median|total|sum|min|max|minimum|maximum|sd|s\\.d|stdev|std\\.?"
              + " dev|standard deviation|rsd|r\\.s\\.d|cv|variance)("
              + " (value|recovery|content|result|assay)s?)?[ %:.*]*(± ?r?sd)? ?(\\(.*\\))?[ :*]*");

  private final CellGrid grid;
  private final int header;
  private final List<Header> headers;
  private final List<Integer> rows = new ArrayList<>();
  private final Warnings warnings;

  /** Passes over titles, empty rows, comments, a repeated header and footnotes. */
  public NamedTable(CellGrid grid, int header, Warnings warnings) {
    this.grid = grid;
    this.header = header;
    this.warnings = warnings;
    grid.report(warnings);
    int last = HeaderRow.last(grid, header);
    headers =
        HeaderRow.read(
            grid,
            header,
            last,
            IntStream.range(header, grid.height()).map(grid::width).max().orElse(0));
    if (IntStream.range(0, header).filter(row -> HeaderRow.isData(grid, row)).count() > 1) {
      warnings.leftOut(
          grid.place(header) + " was taken as the header. The numbers above it were left out.");
    }
    int footer = grid.height();
    while (footer > last && HeaderRow.filled(grid, footer - 1).size() <= 1) {
      footer--;
    }
    for (int row = last + 1; row < grid.height(); row++) {
      if (grid.width(row) > 0
          && !grid.text(row).equals(grid.text(header))
          && !HeaderRow.isComment(grid, row)) {
        boolean note =
            (grid.width(row - 1) == 0
                    || (row >= footer
                        && grid.text(row, grid.firstFilled(row))
                            .matches("(?is)([*†‡]|notes?\\b).*")))
                && HeaderRow.filled(grid, row).size() == 1
                && grid.numbersIn(row) == 0
                && grid.text(row)
                    .matches(
                        row >= footer && headers.size() > 1 ? "(?s).*" : "(?s).*\\p{L}{2}.* .*");
        if (note) {
          warnings.leftOut(
              grid.place(row)
                  + ": "
                  + InputFiles.quote(grid.text(row))
                  + " was taken as a note, not a sample.");
        } else {
          rows.add(row);
        }
      }
    }
    for (int column = grid.firstFilled(header); column < headers.size(); column++) {
      for (int row = 0; headers.get(column).text.isEmpty() && row < size(); row++) {
        if (isNumber(row, column)) {
          throw error(
              row,
              column,
              "has no header. Name the column; or, if a decimal comma has split a number in two,"
                  + " use decimal points.");
        }
      }
    }
  }

  /**
   * A dash or "n/a", typed for an empty cell. "NaN" and "#N/A" are failed sums, and do not count.
   */
  public static boolean isNone(String cell) {
    return cell.matches("(?i)[-–—−]*|n/?a|n\\.a\\.?|none");
  }

  /** A word such as "Mean" or "Total", which heads a row that sums up others. */
  public static boolean isSum(String cell) {
    return SUM.matcher(Names.key(cell)).matches();
  }

  /**
   * Leaves out, with a warning, the rows that start with a word such as "Mean" and have no role.
   */
  public void leaveOutSums() {
    int role = column(Heading.ROLE);
    Function<Integer, String> first = row -> grid.text(row, grid.firstFilled(row));
    List<Integer> sums =
        Lists.filter(
            rows,
            row ->
                isSum(first.apply(row))
                    && (role < 0 || grid.isEmpty(row, role) || role == grid.firstFilled(row)));
    boolean means =
        sums.stream().anyMatch(row -> MEAN.matcher(Names.key(first.apply(row))).matches());
    for (List<Integer> same : Lists.groups(sums, first)) {
      // Where no mean is given, an "SD" or "max" that recurs is an analyst or a level.
      for (int row : means || same.size() == 1 ? same : Collections.<Integer>emptyList()) {
        warnings.leftOut(
            grid.place(row)
                + ": "
                + InputFiles.quote(first.apply(row))
                + " was left out, as a sum of the rows above.");
        rows.remove(Integer.valueOf(row));
      }
    }
  }

  /** Leaves out these rows. Those after them move up. */
  public void leaveOut(List<Integer> some) {
    rows.removeAll(Lists.map(some, rows::get));
  }

  public String source() {
    return grid.source();
  }

  public int size() {
    return rows.size();
  }

  public List<Integer> rowNumbers() {
    return Lists.places(size());
  }

  public List<Header> headers() {
    return Collections.unmodifiableList(headers);
  }

  public Header header(int column) {
    return headers.get(column);
  }

  /** Says that a column holds something else than its word suggests, or has another key. */
  public void rehead(int column, Header other) {
    headers.set(column, other);
  }

  public IntStream columns() {
    return IntStream.range(0, headers.size());
  }

  /** The column of the first of these headings that there is, under the likeliest of its words. */
  public int column(Heading... headings) {
    for (Heading heading : headings) {
      List<Integer> found =
          columns()
              .filter(column -> header(column).heading == heading)
              .boxed()
              .sorted(Comparator.comparingInt(column -> header(column).rank()))
              .collect(toList());
      if (found.size() > 1 && header(found.get(0)).word.equals(header(found.get(1)).word)) {
        throw repeated(found.get(1), found.get(0));
      }
      if (!found.isEmpty()) {
        return found.get(0);
      }
    }
    return -1;
  }

  public InputException repeated(int column, int earlier) {
    return grid.error(
        header, column, "repeats column " + (earlier + 1) + ". Remove or rename one of them.");
  }

  public boolean has(Heading... headings) {
    return column(headings) >= 0;
  }

  public String text(int row, int column) {
    return column < 0 ? "" : grid.text(rows.get(row), column);
  }

  /** The cells of a column that are filled in. */
  public List<String> texts(int column) {
    return rowNumbers().stream()
        .map(row -> text(row, column))
        .filter(text -> !isNone(text))
        .collect(toList());
  }

  public boolean isNumber(int row, int column) {
    return column >= 0
        && (grid.isAmbiguous(rows.get(row), column) || !Double.isNaN(value(row, column)));
  }

  /** NaN for text. A sign after the number must be the column's own, and "nm" is no amount's. */
  private double value(int row, int column) {
    String unit = header(column).unit;
    // A dilution to 20 % is a factor of 5, and must not be read as 20.
    boolean mayBePercent =
        (unit.isEmpty() || unit.contains("%")) && header(column).heading != Heading.DILUTION;
    return text(row, column).endsWith("nm")
        ? Double.NaN
        : mayBePercent
            ? grid.percentage(rows.get(row), column)
            : grid.number(rows.get(row), column);
  }

  /** Empty for an empty cell or a dash. Anything else must be a number. */
  public OptionalDouble number(int row, int column) {
    if (isNone(text(row, column))) {
      return OptionalDouble.empty();
    }
    if (!isNumber(row, column)) {
      throw error(
          row, column, "is not a number. Type the number alone, with any unit in the header.");
    }
    return OptionalDouble.of(value(row, column));
  }

  public double required(int row, int column) {
    return number(row, column)
        .orElseThrow(() -> error(row, column, "is no number. Fill it in, or delete the row."));
  }

  /** A concentration, an addition or the like, which cannot be negative. */
  public double amount(int row, int column) {
    if (required(row, column) < 0) {
      throw error(row, column, "is negative. It must be zero or more.");
    }
    // Adding zero turns -0 into 0.
    return required(row, column) + 0.0;
  }

  /** The role that a row states; empty if its cell is. */
  public Optional<Role> role(int row) {
    int column = column(Heading.ROLE);
    Optional<Role> role = Role.of(text(row, column));
    if (!role.isPresent() && !text(row, column).isEmpty()) {
      throw error(
          row, column, "is not a role. Use standard, validation, unknown, blank or excluded.");
    }
    return role;
  }

  /** The filled cells of a row in some columns. The source is that of {@link Detail}. */
  public List<Detail> details(int row, List<Integer> columns, String source) {
    List<Detail> details = new ArrayList<>();
    for (int column : columns) {
      Header head =
          header(column).text.isEmpty() ? Header.of("column " + (column + 1)) : header(column);
      if (!text(row, column).isEmpty()) {
        // A batch such as 1.250 is a name, and may stay ambiguous.
        boolean number = head.heading.holdsNumbers() || !grid.isAmbiguous(rows.get(row), column);
        details.add(
            new Detail(head, text(row, column), number ? value(row, column) : Double.NaN, source));
      }
    }
    return details;
  }

  /** A name that is typed only in the first row of its group would part the group in two. */
  public void requireFilled(int... columns) {
    for (int column : columns) {
      List<Integer> empty = Lists.filter(rowNumbers(), row -> text(row, column).isEmpty());
      if (!empty.isEmpty() && empty.size() < size()) {
        throw error(empty.get(0), column, "is empty. Repeat the name in every row.");
      }
    }
  }

  /** The rows by their cells in some columns, whatever the letter case. */
  public List<List<Integer>> groups(int... columns) {
    requireFilled(columns);
    return Lists.groups(
        rowNumbers(),
        row ->
            Arrays.stream(columns)
                .mapToObj(column -> Names.key(text(row, column)))
                .collect(toList()));
  }

  public String place(int row) {
    return grid.place(rows.get(row));
  }

  public InputException error(int row, int column, String complaint) {
    return grid.error(rows.get(row), column, header(column).name, complaint);
  }
}
