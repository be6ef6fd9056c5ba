package org.assayj.plugin.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.assayj.Lists;
import org.assayj.io.content.InputFiles;
import org.assayj.report.Cell;
import org.assayj.report.DosageTables;
import org.assayj.report.ResultTables;
import org.assayj.report.Table;
import org.assayj.runs.RunRecord;
import org.assayj.spectrum.Spectrum;

/** Holds what a repeat gave against what the study holds, and words the first difference. */
final class Mismatch {
  /**
   * Two computers may differ in the last digits of a number. No result is reported to seven digits.
   */
  private static final double SHARE = 1e-7;

  /** A number that should be zero is only rounding error, so smaller differences do not count. */
  private static final double FLOOR = 1e-12;

  private Mismatch() {}

  /** A later release may add tables and columns, which are no difference. */
  static Optional<String> of(RunRecord saved, RunRecord again) {
    List<Table> fresh = tables(again);
    for (Table table : tables(saved)) {
      Optional<Table> other = Lists.first(fresh, one -> one.title().equals(table.title()));
      Optional<String> difference =
          other.isPresent()
              ? of(table, other.get())
              : Optional.of("The table " + table.title() + " is no longer given.");
      if (difference.isPresent()) {
        return difference;
      }
      fresh.remove(other.get());
    }
    return Optional.empty();
  }

  /**
   * Validation goes by the findings, and a report by the tables and the batches' verdicts, so all
   * must agree.
   */
  private static List<Table> tables(RunRecord run) {
    List<Table> tables = new ArrayList<>(run.tables);
    run.findings.forEach(some -> tables.add(ResultTables.results(some.results)));
    if (!run.batches.isEmpty()) {
      tables.add(DosageTables.summary(run.batches));
    }
    return tables;
  }

  private static Optional<String> of(Table saved, Table again) {
    if (saved.rows().size() != again.rows().size()) {
      return Optional.of(
          "The table "
              + saved.title()
              + " had "
              + saved.rows().size()
              + " rows, and now has "
              + again.rows().size()
              + ".");
    }
    List<String> names = new ArrayList<>(again.columns());
    int[] places = new int[saved.columns().size()];
    for (int column = 0; column < places.length; column++) {
      places[column] = names.indexOf(saved.columns().get(column));
      if (places[column] < 0) {
        return Optional.of(
            "The table "
                + saved.title()
                + " no longer has the column "
                + saved.columns().get(column)
                + ".");
      }
      // Of two columns with one name, each is found once.
      names.set(places[column], "\0");
    }
    List<String> cells = new ArrayList<>();
    for (int row = 0; row < saved.rows().size(); row++) {
      for (int column = 0; column < places.length; column++) {
        Cell was = saved.rows().get(row).get(column);
        Cell is = again.rows().get(row).get(places[column]);
        if ((was.isNumber() && is.isNumber())
            ? !agree(was.number(), is.number())
            : !was.equals(is)) {
          cells.add(
              saved.title()
                  + ", row "
                  + (row + 1)
                  + ", "
                  + saved.columns().get(column)
                  + " was "
                  + InputFiles.quote(was.toString())
                  + " and is now "
                  + InputFiles.quote(is.toString())
                  + ".");
        }
      }
    }
    return cells.stream()
        .findFirst()
        .map(
            first ->
                first
                    + (cells.size() > 1 ? " " + cells.size() + " cells of the table differ." : ""));
  }

  static Optional<String> of(List<Spectrum> saved, List<Spectrum> again) {
    if (saved.size() != again.size()) {
      return Optional.of(
          "There were " + saved.size() + " spectra, and now are " + again.size() + ".");
    }
    return Lists.first(Lists.places(saved.size()), i -> !agree(saved.get(i), again.get(i)))
        .map(i -> "The spectrum " + InputFiles.quote(saved.get(i).name()) + " differs.");
  }

  private static boolean agree(Spectrum one, Spectrum other) {
    return one.name().equals(other.name())
        && one.unit().equals(other.unit())
        && agree(one.axis().toArray(), other.axis().toArray())
        && agree(one.values(), other.values());
  }

  private static boolean agree(double[] one, double[] other) {
    return one.length == other.length
        && IntStream.range(0, one.length).allMatch(i -> agree(one[i], other[i]));
  }

  private static boolean agree(double one, double other) {
    return Double.compare(one, other) == 0
        || Math.abs(one - other) <= FLOOR + SHARE * Math.abs(one);
  }
}
