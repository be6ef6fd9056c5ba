package org.assayj.runs.journal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.Lists;
import org.assayj.study.Header;
import org.assayj.study.Heading;
import org.assayj.study.Role;

/** How a row or a header of a sample sheet differs between two states of its cells. */
public final class SheetChange {
  /** What has changed. */
  public enum Kind {
    /** Cells of a row, a row that is gone, or the name or unit of a column. */
    VALUES,
    NEW_ROW,
    /** A new row with no more than its name, as an unknown. */
    BARE_ROW,
    /** An empty column, or only the reason of an exclusion. No result depends on either. */
    WORDS
  }

  public final Kind kind;

  /** The row's sample, or the word column. */
  public final String subject;

  public final String before;
  public final String after;

  /** The row's reason, where the change excludes it or explains its exclusion. */
  public final Optional<String> exclusion;

  private SheetChange(
      Kind kind, String subject, String before, String after, Optional<String> exclusion) {
    this.kind = kind;
    this.subject = subject;
    this.before = before;
    this.after = after;
    this.exclusion = exclusion;
  }

  /** Each state has its header first. Rows and columns that have only moved are no change. */
  public static List<SheetChange> between(List<List<String>> before, List<List<String>> after) {
    Cells old = new Cells(before);
    Cells now = new Cells(after);
    List<SheetChange> changes = new ArrayList<>();
    List<int[]> columns = pairs(before.get(0), after.get(0));
    for (int[] column : columns) {
      String from = old.header(column[0]);
      String to = now.header(column[1]);
      if (!from.equals(to)) {
        changes.add(
            new SheetChange(
                column[0] < 0 || column[1] < 0 ? Kind.WORDS : Kind.VALUES,
                "column",
                from,
                to,
                Optional.empty()));
      }
    }
    for (int[] row : pairs(old.keys(), now.keys())) {
      ofRow(old.row(row[0]), now.row(row[1]), old, now, columns).ifPresent(changes::add);
    }
    return changes;
  }

  private static Optional<SheetChange> ofRow(
      List<String> from, List<String> to, Cells old, Cells now, List<int[]> columns) {
    StringJoiner before = new StringJoiner("; ");
    StringJoiner after = new StringJoiner("; ");
    Set<Heading> touched = new HashSet<>();
    boolean values = false;
    for (int[] column : columns) {
      String was = Cells.in(from, column[0]);
      String is = Cells.in(to, column[1]);
      if (!isSame(was, is)) {
        String header = column[1] < 0 ? old.header(column[0]) : now.header(column[1]);
        before.add(header + ": " + (was.isEmpty() ? "empty" : was));
        after.add(header + ": " + (is.isEmpty() ? "empty" : is));
        values |= column[1] < 0 || column[1] != now.place(Heading.REASON);
        Stream.of(Heading.ROLE, Heading.REASON)
            .filter(one -> column[1] >= 0 && column[1] == now.place(one))
            .forEach(touched::add);
      }
    }
    if (after.length() == 0) {
      return Optional.empty();
    }
    boolean excludes =
        !touched.isEmpty() && Role.of(now.of(to, Heading.ROLE)).equals(Optional.of(Role.EXCLUDED));
    return Optional.of(
        new SheetChange(
            from.isEmpty()
                ? (now.isBare(to) ? Kind.BARE_ROW : Kind.NEW_ROW)
                : values ? Kind.VALUES : Kind.WORDS,
            to.isEmpty() ? old.key(from) : now.key(to),
            from.isEmpty() ? "no row" : before.toString(),
            to.isEmpty() ? "no row" : after.toString(),
            excludes ? Optional.of(now.of(to, Heading.REASON)) : Optional.empty()));
  }

  /** A sheet that is read again spells 4.0 as 4. */
  private static boolean isSame(String one, String other) {
    String plain = "\\d+(\\.\\d+)?";
    return one.equals(other)
        || (one.matches(plain)
            && other.matches(plain)
            && Double.compare(Double.parseDouble(one), Double.parseDouble(other)) == 0);
  }

  /**
   * The places of each name before and after, or -1. A name that is gone and a new one in its place
   * are taken for one that was retyped.
   */
  private static List<int[]> pairs(List<String> before, List<String> after) {
    Map<String, Deque<Integer>> places = new HashMap<>();
    Lists.places(after.size())
        .forEach(
            place ->
                places.computeIfAbsent(after.get(place), name -> new ArrayDeque<>()).add(place));
    Set<Integer> free = new TreeSet<>(Lists.places(after.size()));
    List<int[]> pairs = new ArrayList<>();
    for (int place = 0; place < before.size(); place++) {
      Integer same = places.getOrDefault(before.get(place), new ArrayDeque<>()).poll();
      pairs.add(new int[] {place, same == null ? -1 : same});
      free.remove(pairs.get(place)[1]);
    }
    for (int[] pair : pairs) {
      if (pair[1] < 0 && free.remove(pair[0])) {
        pair[1] = pair[0];
      }
    }
    free.forEach(place -> pairs.add(new int[] {-1, place}));
    return pairs;
  }

  /** The cells of one state. */
  private static final class Cells {
    private final List<List<String>> rows;
    private final List<Header> headers;

    Cells(List<List<String>> rows) {
      this.rows = rows;
      headers = Lists.map(rows.get(0), Header::of);
    }

    static String in(List<String> row, int column) {
      return column < 0 || column >= row.size() ? "" : row.get(column).trim();
    }

    String header(int column) {
      return in(rows.get(0), column);
    }

    List<String> row(int place) {
      return place < 0 ? Collections.emptyList() : rows.get(place + 1);
    }

    int place(Heading heading) {
      return IntStream.range(0, headers.size())
          .filter(column -> headers.get(column).heading == heading)
          .findFirst()
          .orElse(-1);
    }

    String of(List<String> row, Heading heading) {
      return in(row, place(heading));
    }

    boolean isBare(List<String> row) {
      return Role.of(of(row, Heading.ROLE)).equals(Optional.of(Role.UNKNOWN))
          && row.stream().filter(cell -> !cell.trim().isEmpty()).count() <= 2;
    }

    /** Replicate lanes may share a name. */
    String key(List<String> row) {
      return of(row, Heading.SAMPLE)
          + (of(row, Heading.LANE).isEmpty() ? "" : " in lane " + of(row, Heading.LANE));
    }

    List<String> keys() {
      return Lists.map(rows.subList(1, rows.size()), this::key);
    }
  }
}
