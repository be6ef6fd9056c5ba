package org.assayj.io.cells;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.study.AmountUnit;
import org.assayj.study.Header;
import org.assayj.study.Heading;
import org.assayj.study.Role;

/** Finds the row that names the columns of a table, below any titles, and reads its headers. */
public final class HeaderRow {

  /** A header is looked for in so many rows. */
  public static final int MOST_TITLE_ROWS = 200;

  /** So many rows of numbers are data, and what stands below them heads another table. */
  private static final int ROWS_OF_DATA = 3;

  /** One known heading outweighs any number of other cells, and any header outweighs a title. */
  private static final long HEADING_WEIGHT = Integer.MAX_VALUE;

  private HeaderRow() {}

  /**
   * The row with the most of these headings; without any, the fullest above the first numbers. It
   * is -1 if there is none.
   */
  public static int find(CellGrid grid, Set<Heading> wanted) {
    int best = -1;
    long bestScore = 0;
    int widest = 0;
    int data = 0;
    for (int row = 0; row < Math.min(grid.height(), MOST_TITLE_ROWS); row++) {
      int filled = filled(grid, row).size();
      if (grid.numbersIn(row) < filled && !isComment(grid, row)) {
        Set<Heading> found = headings(grid, row);
        found.retainAll(wanted);
        // Batch numbers may head columns, beside a first one that says what the rows are.
        boolean fits =
            grid.numbersIn(row) == 0
                ? !found.isEmpty() || (data == 0 && holdsNames(grid, row))
                : found.size() > (filled > widest ? 0 : 1);
        long score =
            looksLikeTitle(grid, row, found)
                ? 1 + found.size()
                : (1 + found.size()) * HEADING_WEIGHT + filled;
        boolean late = data >= ROWS_OF_DATA && best >= 0 && !found.contains(Heading.ROLE);
        if (fits && !late && (score > bestScore || (score == bestScore && found.isEmpty()))) {
          best = row;
          bestScore = score;
        }
      }
      widest = Math.max(widest, filled);
      data += best != row && isData(grid, row) ? 1 : 0;
    }
    return best;
  }

  /** Words that are neither units nor marks of a gap. */
  private static boolean holdsNames(CellGrid grid, int row) {
    return !holdsOnlyUnits(grid, row) && filled(grid, row).stream().noneMatch(NamedTable::isNone);
  }

  /** One word, unknown words, or a pair such as "Drug, Paracetamol", with no table right below. */
  private static boolean looksLikeTitle(CellGrid grid, int row, Set<Heading> found) {
    int filled = filled(grid, row).size();
    int next = below(grid, last(grid, row));
    if (next < grid.height() && isData(grid, next)) {
      return filled == 1 && filled(grid, next).size() > 1;
    }
    return filled == 1
        || found.isEmpty()
        || (filled == 2 && headings(grid, row).contains(Heading.OTHER));
  }

  /** The next row that is not empty; the height if there is none. */
  private static int below(CellGrid grid, int row) {
    return IntStream.range(row + 1, grid.height())
        .filter(next -> grid.width(next) > 0)
        .findFirst()
        .orElse(grid.height());
  }

  /** A row with numbers that is no title such as "Batch, 7". */
  static boolean isData(CellGrid grid, int row) {
    String first = grid.text(row, grid.firstFilled(row));
    return grid.numbersIn(row) > 0
        && !isComment(grid, row)
        && (grid.isNumber(row, grid.firstFilled(row))
            || (!first.endsWith(":") && Header.of(first).heading == Heading.OTHER));
  }

  /** "#" alone heads running numbers, and "#2" is a sample. */
  static boolean isComment(CellGrid grid, int row) {
    List<String> cells = filled(grid, row);
    return !cells.isEmpty()
        && cells.get(0).startsWith("#")
        && cells.stream().noneMatch(cell -> Role.of(cell).isPresent())
        && (cells.get(0).startsWith("# ") || (cells.size() == 1 && grid.isComment(row)));
  }

  static List<String> filled(CellGrid grid, int row) {
    return IntStream.range(0, grid.width(row))
        .filter(column -> !grid.isEmpty(row, column))
        .mapToObj(column -> grid.text(row, column))
        .collect(toList());
  }

  public static Set<Heading> headings(CellGrid grid, int row) {
    return IntStream.range(0, grid.width(row))
        .filter(column -> !grid.isNumber(row, column))
        .mapToObj(column -> Header.of(grid.text(row, column)).heading)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static boolean isUnit(String cell) {
    return new AmountUnit(withoutBrackets(cell)).isKnown();
  }

  private static String withoutBrackets(String cell) {
    return Header.plainBrackets(cell).replaceAll("^[(\\[]|[)\\]]$", "").trim();
  }

  private static boolean holdsOnlyUnits(CellGrid grid, int row) {
    return filled(grid, row).stream()
        .allMatch(cell -> isUnit(cell) || cell.matches("-|(?i:m?au)|[(\\[（].*\\p{L}.*[)\\]）]"));
  }

  private static boolean holdsOnlyGaps(CellGrid grid, int row) {
    return filled(grid, row).stream().allMatch(NamedTable::isNone);
  }

  /**
   * The row below that goes on with the header, with units or with names under a merged cell; else
   * the same row.
   */
  static int last(CellGrid grid, int row) {
    int next = below(grid, row);
    if (next == grid.height()
        || grid.numbersIn(next) > 0
        || filled(grid, next).stream().anyMatch(cell -> Role.of(cell).isPresent())) {
      return row;
    }
    boolean units =
        holdsOnlyUnits(grid, next) && (grid.width(row) > 1 || !holdsOnlyGaps(grid, next));
    for (int column = 0; column < grid.width(row); column++) {
      Header above = Header.of(grid.text(row, column));
      boolean names = above.heading == Heading.SAMPLE || above.heading == Heading.LANE;
      units |=
          names
              ? grid.firstFilled(next) > column
                  && grid.firstFilled(next) > grid.firstFilled(row)
                  && !holdsOnlyGaps(grid, next)
              : column > 0 && above.heading != Heading.UNIT && isUnit(grid.text(next, column));
      units |=
          spansComponents(above)
              && grid.firstFilled(next) >= column
              && grid.isEmpty(row, column + 1)
              && !grid.isEmpty(next, column + 1);
    }
    return units ? next : row;
  }

  /** A header such as "Concentration (µg/mL)", which may stand over several components. */
  private static boolean spansComponents(Header header) {
    return header.heading == Heading.CONCENTRATION || header.heading == Heading.AMOUNT;
  }

  /** The header of each column, with the unit that stands below it or in a merged cell above. */
  static List<Header> read(CellGrid grid, int row, int last, int width) {
    List<Header> headers = new ArrayList<>();
    Header above = Header.of("");
    Header spanning = above;
    for (int column = 0; column < width; column++) {
      // A merged cell has its text in the first of its columns.
      above =
          row == 0 || grid.isEmpty(row - 1, column) ? above : Header.of(grid.text(row - 1, column));
      spanning = grid.isEmpty(row, column) ? spanning : Header.of(grid.text(row, column));
      String below = last > row ? grid.text(last, column) : "";
      Header own = Header.of(grid.text(row, column));
      if (spansComponents(spanning) && !below.isEmpty() && !isUnit(below)) {
        own = withUnit(Header.of(below), spanning.unit);
      } else if (own.heading != Heading.SAMPLE && !own.text.isEmpty()) {
        own = withUnit(own, withoutBrackets(below));
        own =
            spansComponents(above) && !own.heading.describesSample()
                ? withUnit(own, above.unit)
                : own;
      }
      headers.add(own);
    }
    return headers;
  }

  private static Header withUnit(Header header, String unit) {
    return unit.isEmpty() || NamedTable.isNone(unit) || !header.unit.isEmpty()
        ? header
        : Header.of(header.text + " (" + unit + ")");
  }
}
