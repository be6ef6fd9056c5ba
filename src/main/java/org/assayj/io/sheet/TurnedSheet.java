package org.assayj.io.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.assayj.Lists;
import org.assayj.io.cells.CellGrid;
import org.assayj.study.AmountUnit;
import org.assayj.study.Header;
import org.assayj.study.Heading;
import org.assayj.study.Role;

/** A sample sheet that has a column for each sample, and its headers down the first column. */
final class TurnedSheet {
  /** A sheet has fewer headers than this, and a scan more lines. */
  private static final int MOST_LINES = 80;

  private TurnedSheet() {}

  /** The grid with a row for each sample, whichever way it was typed. */
  static CellGrid upright(CellGrid grid) {
    if (grid.height() > MOST_LINES) {
      return grid;
    }
    List<Integer> rows =
        Lists.filter(
            Lists.places(grid.height()), row -> grid.width(row) > 0 && !grid.isComment(row));
    Optional<Integer> names = Lists.first(rows, row -> namesSamples(grid, row));
    if (!names.isPresent()) {
      return grid;
    }
    int header = names.get();
    int left = grid.firstFilled(header);
    // Titles end where the rows begin to be as wide as that of the names.
    int top = header;
    while (top > 0
        && grid.width(top - 1) >= grid.width(header)
        && grid.firstFilled(top - 1) == left
        && !grid.isComment(top - 1)
        && grid.width(header) > left + 2) {
      top--;
    }
    int first = top;
    rows.removeIf(row -> row < first);
    List<Integer> others = Lists.filter(rows, row -> row != header);
    boolean turned =
        others.stream().anyMatch(row -> listsRoles(grid, row, left))
            || (!others.isEmpty()
                && others.stream().allMatch(row -> isHeader(grid.text(row, left)))
                && IntStream.range(left + 1, grid.width(header))
                    .noneMatch(column -> isHeader(grid.text(header, column))));
    return turned ? grid.turned(rows) : grid;
  }

  private static boolean namesSamples(CellGrid grid, int row) {
    int first = grid.firstFilled(row);
    if (grid.width(row) <= first + 1 || grid.isNumber(row, first)) {
      return false;
    }
    Heading heading = Header.of(grid.text(row, first)).heading;
    return heading == Heading.SAMPLE || heading == Heading.LANE;
  }

  /** "Type" may also be a title's label, above a sheet that has its own column of roles. */
  private static boolean listsRoles(CellGrid grid, int row, int left) {
    return Header.of(grid.text(row, left)).heading == Heading.ROLE
        && IntStream.range(left + 1, grid.width(row))
            .anyMatch(column -> Role.of(grid.text(row, column)).isPresent())
        && IntStream.range(0, grid.height())
            .noneMatch(
                other ->
                    IntStream.range(left + 1, grid.width(other))
                        .anyMatch(
                            column ->
                                !grid.isNumber(other, column)
                                    && Header.of(grid.text(other, column)).heading
                                        == Heading.ROLE));
  }

  /** A known heading, or a component with its unit. A sample such as "PAR 10 mg" is neither. */
  private static boolean isHeader(String cell) {
    Header header = Header.of(cell);
    return header.heading.describesSample()
        || (new AmountUnit(header.unit).isKnown() && !header.name.matches(".*\\d"));
  }
}
