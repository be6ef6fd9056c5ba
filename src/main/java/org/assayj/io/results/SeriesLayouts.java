package org.assayj.io.results;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.io.cells.NamedTable;
import org.assayj.stats.Summary;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;
import org.assayj.study.Correction;
import org.assayj.study.Header;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Sample;
import org.assayj.validation.Series;
import org.assayj.validation.Uniformity;

/** Reads series of values: as mean, SD and n; as a column of values; or as a column per series. */
public final class SeriesLayouts {

  /** No series has so many values, so a larger n is a slip. */
  private static final double MOST_REPLICATES = 1e6;

  private static final Heading[] LABELS = {Heading.METHOD, Heading.GROUP, Heading.BATCH};
  private static final Heading[] FACTORS = {Heading.DAY, Heading.ANALYST, Heading.INSTRUMENT};

  private static final Pattern OF_NOMINAL =
      Pattern.compile("recover|claim|% ?(of )?(label|nominal|declared|lc\\b)");
  private static final Pattern WEIGHED = Pattern.compile("(?<![a-z])(weights?|wt|mass)(?![a-z])");

  private final ValueTable values;
  private final NamedTable table;
  private final Warnings warnings;

  /** The columns that part the rows into series, beside the component. */
  private int[] parting = {};

  /** The column that names the samples, where they are paired by it; else -1. */
  private int sample = -1;

  private SeriesLayouts(ValueTable values, Warnings warnings) {
    this.values = values;
    this.warnings = warnings;
    table = values.table;
  }

  /** The series to compare, which one column names. */
  public static List<Series> toCompare(ValueTable values, Warnings warnings) {
    SeriesLayouts layouts = new SeriesLayouts(values, warnings);
    int label =
        Stream.of(LABELS, FACTORS, new Heading[] {Heading.CONDITION})
            .mapToInt(values.table::column)
            .filter(column -> column >= 0)
            .findFirst()
            .orElse(-1);
    layouts.parting = label < 0 || layouts.isWide(true) ? new int[0] : new int[] {label};
    layouts.sample = values.sample;
    return layouts.read(label >= 0);
  }

  /** The sets of dosage units: one for each method, group and batch. */
  public static List<Series> ofUnits(ValueTable values, Warnings warnings) {
    SeriesLayouts layouts = new SeriesLayouts(values, warnings);
    NamedTable table = values.table;
    layouts.parting =
        Arrays.stream(LABELS).mapToInt(table::column).filter(column -> column >= 0).toArray();
    int factor = table.column(FACTORS);
    if (!table.has(LABELS)
        && factor >= 0
        && (table.has(Heading.MEAN)
            || table.groups(values.component, factor).stream()
                .allMatch(rows -> Uniformity.takes(rows.size())))) {
      layouts.parting = new int[] {factor};
    }
    return layouts.read(table.has(LABELS) || factor >= 0);
  }

  /**
   * Beside other columns of numbers, one headed "dose" or "weight" is not the table's one value.
   */
  private boolean isWide(boolean labelled) {
    int value = table.column(ValueTable.VALUES);
    return !isSummary()
        && (value < 0
            || (!labelled
                && values.component < 0
                && measured().stream().anyMatch(column -> column != value)));
  }

  private boolean isSummary() {
    return table.has(Heading.MEAN) && table.has(Heading.SD, Heading.RSD);
  }

  private List<Series> read(boolean labelled) {
    if (isSummary()) {
      return summaries();
    }
    boolean wide = isWide(labelled);
    List<Integer> columns =
        wide ? measured() : Collections.singletonList(table.column(ValueTable.VALUES));
    if (columns.isEmpty()) {
      throw values.lacks(
          "None holds values. Use the columns method,value; or method,mean,sd,n; or one column for"
              + " each group.");
    }
    for (int column : table.columns().toArray()) {
      int gaps = table.size() - table.texts(column).size();
      Header header = table.header(column);
      if (gaps > 0
          && (columns.contains(column) || (wide && gaps == table.size() && !isLabel(header)))) {
        warnings
            .on(table.source())
            .leftOut(
                ": the column \""
                    + header.text
                    + "\" has no number in "
                    + gaps
                    + " of its "
                    + table.size()
                    + " rows.");
      }
    }
    table.requireFilled(sample);
    List<Integer> others = others(columns.stream().mapToInt(column -> column).toArray());
    List<Series> all = new ArrayList<>();
    for (List<Integer> rows : table.groups(with(parting, values.component))) {
      for (int column : columns) {
        String name =
            wide
                ? (name(rows.get(0)) + ", " + table.header(column).text).replaceFirst("^, ", "")
                : name(rows.get(0));
        all.add(series(rows, column, name.isEmpty() ? Names.ofFile(table.source()) : name, others));
      }
    }
    return all;
  }

  private static int[] with(int[] columns, int... more) {
    return IntStream.concat(Arrays.stream(columns), Arrays.stream(more)).toArray();
  }

  private List<Integer> others(int... taken) {
    return values.others(with(with(parting, taken), sample, values.unitColumn()));
  }

  /** The first label of a row, and any further one that is not the same in all rows. */
  private String name(int row) {
    return Arrays.stream(parting)
        .filter(column -> column == parting[0] || table.groups(column).size() > 1)
        .mapToObj(column -> table.text(row, column))
        .collect(joining(", "));
  }

  private Series series(List<Integer> rows, int column, String name, List<Integer> others) {
    boolean recovery = table.header(column).heading == Heading.RECOVERY;
    Component own =
        new Component(
            table.text(rows.get(0), values.component), recovery ? "%" : values.unit(rows, column));
    List<Result> results = new ArrayList<>();
    for (int row : rows) {
      Result one =
          values.result(
              row,
              Sample.unknown(table.text(row, sample))
                  .with(table.details(row, others, table.source())),
              own,
              table.number(row, column));
      if (one.found().isPresent() || !one.flags().isEmpty()) {
        results.add(one);
      }
    }
    return Series.of(
            own,
            name,
            recovery ? Series.Quantity.RECOVERY : Series.Quantity.VALUE,
            results,
            one -> one.found().orElse(Double.NaN))
        .stating(stated(table.header(column)));
  }

  private static Series.Stated stated(Header header) {
    String words = Names.key(header.text);
    if (OF_NOMINAL.matcher(words).find()) {
      return Series.Stated.PERCENT_OF_NOMINAL;
    }
    return WEIGHED.matcher(words).find() && !words.contains("%")
        ? Series.Stated.WEIGHTS
        : Series.Stated.NOTHING;
  }

  private static boolean isLabel(Header header) {
    return header.text.isEmpty()
        || header.heading.counts()
        || Correction.of(header.heading).isPresent()
        || (header.heading.describesSample() && !Heading.DOSAGE.contains(header.heading))
        || EnumSet.of(Heading.COMPONENT, Heading.METHOD, Heading.FLAGS).contains(header.heading);
  }

  /** The columns of measured numbers, as opposed to those that count, name or group the rows. */
  private List<Integer> measured() {
    List<Integer> numeric =
        table
            .columns()
            .filter(
                column ->
                    !isLabel(table.header(column))
                        && table.rowNumbers().stream().anyMatch(row -> table.isNumber(row, column)))
            .filter(
                column ->
                    column > 0
                        || !table.rowNumbers().stream()
                            .allMatch(row -> table.text(row, 0).equals(Integer.toString(row + 1))))
            .boxed()
            .collect(toList());
    int value = table.column(ValueTable.VALUES);
    double[] sizes =
        numeric.stream()
            .filter(column -> column == value || values.hasFractions(column))
            .mapToDouble(this::size)
            .toArray();
    // Recurring whole numbers of another size than the measurements, as a site's, are labels.
    return Lists.filter(
        numeric,
        column ->
            sizes.length == 0
                || 2 * table.texts(column).stream().distinct().count() > table.texts(column).size()
                || Arrays.stream(sizes)
                    .anyMatch(size -> size <= 2 * size(column) && size(column) <= 2 * size));
  }

  private double size(int column) {
    return Vectors.median(
        table.rowNumbers().stream()
            .filter(row -> table.isNumber(row, column))
            .mapToDouble(row -> Math.abs(table.required(row, column)))
            .toArray());
  }

  private List<Series> summaries() {
    int mean = table.column(Heading.MEAN);
    int spread = table.column(Heading.SD, Heading.RSD);
    int n = table.column(Heading.N);
    if (n < 0) {
      throw InputException.in(
          table.source(),
          " has a mean and an SD, but no column n with the number of values. Add it.");
    }
    table.requireFilled(with(parting, values.component));
    List<Series> all = new ArrayList<>();
    for (int row : table.rowNumbers()) {
      double count = table.required(row, n);
      if (count < 2 || count != Math.rint(count) || count > MOST_REPLICATES) {
        throw table.error(row, n, "is no number of replicates. An SD needs 2 or more.");
      }
      double scale =
          table.header(spread).heading == Heading.RSD
              ? Math.abs(table.required(row, mean)) / 100
              : 1;
      String name =
          parting.length > 0
              ? name(row)
              : Names.ofFile(table.source())
                  + (table.size() > 1 && values.component < 0 ? " " + (row + 1) : "");
      Component own =
          new Component(
              table.text(row, values.component), values.unit(Collections.singletonList(row), mean));
      Sample of =
          Sample.unknown("")
              .with(
                  table.details(
                      row,
                      values.others(with(parting, mean, spread, n, values.unitColumn())),
                      table.source()));
      all.add(
          Series.of(
                  name,
                  values.result(row, of, own, table.number(row, mean)),
                  new Summary(
                      table.required(row, mean), scale * table.amount(row, spread), (int) count))
              .stating(stated(table.header(mean))));
    }
    return all;
  }
}
