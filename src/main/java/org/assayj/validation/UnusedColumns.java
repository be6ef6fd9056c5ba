package org.assayj.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.Problem;
import org.assayj.Warnings;
import org.assayj.study.Correction;
import org.assayj.study.Detail;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Sample;

/**
 * Finds the columns that a test does not take into account. One that splits the rows behind a
 * verdict into groups may hide a group that would fail by itself, and so withholds every pass.
 */
public final class UnusedColumns {
  /** These hold measurements or their sums, which make no groups however often they tie. */
  private static final Set<Heading> MEASURED =
      EnumSet.of(
          Heading.WEIGHT,
          Heading.VALUE,
          Heading.RECOVERY,
          Heading.SIGNAL,
          Heading.UNCERTAINTY,
          Heading.MEAN,
          Heading.SD,
          Heading.RSD);

  private final Map<String, Detail> seen = new LinkedHashMap<>();
  private final Set<String> gaps = new HashSet<>();
  private final Set<String> used = new HashSet<>();
  private final Map<String, Detail> splitting = new LinkedHashMap<>();

  private static String id(Detail cell) {
    return cell.source + "\n" + cell.header.key;
  }

  /** Notes the columns of rows that were read, whether or not a verdict rests on them. */
  public void name(Collection<Result> rows) {
    rows.forEach(row -> row.sample().cells().forEach(cell -> seen.putIfAbsent(id(cell), cell)));
  }

  /** Checks the rows that one verdict pools, of which the test takes some columns into account. */
  public void pool(List<Result> rows, Predicate<Detail> accounted) {
    pool(rows, accounted, Collections.nCopies(rows.size(), ""));
  }

  /** The same where the test itself tells the rows apart by these marks, as by their stage. */
  public void pool(List<Result> rows, Predicate<Detail> accounted, List<String> marks) {
    name(rows);
    Map<String, Detail> columns = new LinkedHashMap<>();
    rows.forEach(row -> row.sample().cells().forEach(cell -> columns.putIfAbsent(id(cell), cell)));
    List<List<String>> known = new ArrayList<>();
    known.add(marks);
    known.add(Lists.map(rows, row -> Numbers.exact(row.known().orElse(0))));
    columns.values().stream().filter(accounted).forEach(column -> known.add(cells(rows, column)));
    for (Detail column : columns.values()) {
      if (accounted.test(column)) {
        used.add(id(column));
        // A day that is typed only in its first row leaves the others pooled over all days.
        if (!column.source.isEmpty()
            && !column.header.heading.holdsNumbers()
            && cells(rows, column).contains("")) {
          gaps.add(id(column));
          splitting.put(id(column), column);
        }
      } else if (column.header.heading.counts()
          ? startsAgain(rows, column, known)
          : groups(rows, column, known)) {
        splitting.put(id(column), column);
      }
    }
  }

  private static List<Optional<Detail>> details(List<Result> rows, Detail column) {
    return Lists.map(
        rows, row -> Lists.first(row.sample().cells(), cell -> id(cell).equals(id(column))));
  }

  private static List<String> cells(List<Result> rows, Detail column) {
    return Lists.map(details(rows, column), cell -> cell.map(Detail::key).orElse(""));
  }

  /** The cells, with weighings of one level made alike. */
  private static List<String> labels(List<Result> rows, Detail column) {
    List<Integer> levels =
        Levels.ifApart(
            details(rows, column).stream()
                .mapToDouble(cell -> cell.map(one -> one.number).orElse(Double.NaN))
                .toArray());
    return new HashSet<>(levels).size() > 1
        ? Lists.map(levels, String::valueOf)
        : cells(rows, column);
  }

  /**
   * Whether a counter, such as the tablet number, starts again under the same conditions. That
   * shows a second group.
   */
  private static boolean startsAgain(List<Result> rows, Detail column, List<List<String>> known) {
    List<String> counts = cells(rows, column);
    boolean namesRecur = Lists.groups(rows, row -> row.sample().name()).size() < rows.size();
    Set<List<String>> taken = new HashSet<>();
    for (int row = 0; row < rows.size(); row++) {
      Sample sample = rows.get(row).sample();
      List<String> place =
          new ArrayList<>(
              Arrays.asList(counts.get(row), namesRecur ? sample.name() : Samples.group(sample)));
      for (List<String> other : known) {
        place.add(other.get(row));
      }
      if (!counts.get(row).isEmpty() && !taken.add(place)) {
        return new HashSet<>(counts).size() > 1 && !column.is(Heading.LANE);
      }
    }
    return false;
  }

  /**
   * Whether a column's values recur as labels do. One that groups the rows just as a used column
   * does is only another name for that.
   */
  private static boolean groups(List<Result> rows, Detail column, List<List<String>> known) {
    List<String> cells = new ArrayList<>(labels(rows, column));
    if (MEASURED.contains(column.header.heading)
        || known.stream()
            .map(UnusedColumns::places)
            .anyMatch(Arrays.asList(places(cells), places(cells(rows, column)))::contains)) {
      return false;
    }
    if (column.is(Heading.NOTE) || column.is(Heading.REASON)) {
      // A sheet's notes are kept as such, and a remark on one row makes no group of the others.
      cells.removeIf(cell -> cell.isEmpty() || column.source.isEmpty());
    }
    List<List<String>> groups = Lists.groups(cells, cell -> cell);
    int shared = groups.stream().mapToInt(List::size).filter(size -> size > 1).sum();
    boolean measured =
        !Double.isNaN(column.number)
            && (!column.header.heading.describesSample() || column.header.heading.holdsNumbers());
    // A few measured numbers tie by chance.
    return groups.size() > 1 && (measured ? 2 * shared > cells.size() : shared > 0);
  }

  /**
   * For each cell, the number of its group. Two columns that group the rows alike give the same
   * list.
   */
  private static List<Integer> places(List<String> cells) {
    Map<String, Integer> first = new HashMap<>();
    return Lists.map(cells, cell -> first.computeIfAbsent(cell, key -> first.size()));
  }

  /** Names each unused column. Those of a sample sheet serve other commands, unless they split. */
  public void warn(Warnings warnings) {
    seen.forEach(
        (id, column) -> {
          String name =
              (column.source.isEmpty() ? "The sample sheet" : column.source)
                  + ": the column \""
                  + column.header.text
                  + "\"";
          if (splitting.containsKey(id)) {
            warnings.add(
                Problem.Code.UNUSED_COLUMN,
                name
                    + (gaps.contains(id)
                        ? " is empty in some rows, so no pass is given. Fill it in for every row."
                        : " splits the rows into groups that this test does not judge apart, so no"
                            + " pass is given. Test each group by itself, or remove the column if"
                            + " it does not matter."));
          } else if (!used.contains(id)
              && !column.source.isEmpty()
              && !column.header.heading.counts()
              && !Correction.isApplied(column)) {
            warnings.add(Problem.Code.UNUSED_COLUMN, name + " was not used.");
          }
        });
  }

  /** Why no pass is given; empty if none is withheld. */
  public Optional<String> reservation() {
    return splitting.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "It pools the groups of the column "
                + Names.list(splitting.values(), column -> "\"" + column.header.text + "\"")
                + ".");
  }
}
