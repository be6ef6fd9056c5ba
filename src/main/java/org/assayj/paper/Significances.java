package org.assayj.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.report.Cell;
import org.assayj.report.Column;
import org.assayj.report.Digits;
import org.assayj.report.Table;
import org.assayj.stats.Anova;
import org.assayj.stats.Significance;
import org.assayj.validation.Comparison;
import org.assayj.validation.Series;

/** The t and F tests against a reference, and the analysis of variance over all methods. */
final class Significances {
  private static final int DECIMALS = 3;

  private Significances() {}

  static MethodTable againstReference(List<Comparison> comparisons) {
    MethodTable table = new MethodTable("Comparison with the reference", "Quantity", "Parameter");
    for (Comparison comparison : comparisons) {
      List<Series> all = new ArrayList<>(comparison.others());
      all.add(comparison.reference);
      String quantity = quantity(comparison);
      for (Series one : all) {
        MethodTable.Filler cells =
            table
                .column(
                    comparison.reference.component.isEmpty()
                        ? one.component
                        : comparison.reference.component,
                    one.name)
                .after(quantity);
        BiConsumer<String, Cell> row =
            (parameter, cell) -> cells.put(Arrays.asList(quantity, parameter), cell);
        row.accept("Mean", Cell.of(one.summary.mean, Digits.FIGURE));
        row.accept("SD", Cell.of(one.summary.sd, Digits.FOUR));
        row.accept("n", Cell.of(one.summary.n, Digits.AS_IT_IS));
        row.accept("Variance", Cell.of(one.summary.variance(), Digits.FOUR));
        Lists.filter(
                comparison.outcomes(),
                outcome -> outcome.group.equals(one.name) && outcome.significance.isDefined())
            .forEach(outcome -> addTest(outcome, row));
        cells.restsOn(one.rows);
      }
    }
    return table;
  }

  /** A plain table's values are what the results beside them are. */
  private static String quantity(Comparison comparison) {
    return comparison.all.stream()
        .map(one -> one.quantity)
        .min(Comparator.naturalOrder())
        .orElse(Series.Quantity.VALUE)
        .toString();
  }

  private static void addTest(Comparison.Outcome outcome, BiConsumer<String, Cell> row) {
    Significance test = outcome.significance;
    if (outcome.test == Comparison.Test.POOLED) {
      row.accept("t (critical, two-sided)", withCritical(test));
      row.accept("df of t", Cell.of(test.df, Digits.AS_IT_IS));
      row.accept("p of t", Cell.of(test.p, Digits.PROBABILITY));
      row.accept("The means differ", differ(outcome));
    } else if (outcome.test == Comparison.Test.F) {
      row.accept("F (critical, one-sided)", withCritical(test));
      row.accept("df of F", Cell.of(Numbers.exact(test.df) + " and " + Numbers.exact(test.df2)));
      row.accept("The variances differ", differ(outcome));
    }
  }

  /** With more decimals where the two would look the same. */
  private static Cell withCritical(Significance test) {
    int decimals = DECIMALS;
    while (decimals < 3 * DECIMALS
        && Numbers.fixed(test.statistic, decimals).equals(Numbers.fixed(test.critical, decimals))) {
      decimals++;
    }
    return Cell.of(
        Numbers.fixed(test.statistic, decimals)
            + " ("
            + Numbers.fixed(test.critical, decimals)
            + ")");
  }

  /** Where samples differ far more than methods, a test that ignores the pairs can hardly fail. */
  private static Cell differ(Comparison.Outcome outcome) {
    return Cell.of(
        outcome.significance.isSignificant() ? "yes" : outcome.isBlind() ? "cannot tell" : "no");
  }

  static Table anova(List<Comparison> comparisons) {
    Table.Builder table =
        Table.builder("ANOVA", Column.COMPONENT, Column.QUANTITY)
            .texts("Source of variation")
            .numbers(Column.Unit.OF_ROW, "Sum of squares")
            .numbers(Column.Unit.COUNT, "df")
            .numbers(Column.Unit.OF_ROW, "Mean square", "F", "Critical F")
            .with(Column.P)
            .texts("The means differ");
    for (Comparison comparison : comparisons) {
      Anova anova = comparison.anova;
      Comparison.Outcome outcome =
          Lists.first(comparison.outcomes(), one -> one.test == Comparison.Test.ANOVA).get();
      Function<String, Table.Builder> row =
          source -> table.add(comparison.reference.component).add(quantity(comparison)).add(source);
      row.apply("Between " + comparison.all.size() + " methods")
          .add(anova.squaresBetween)
          .add(anova.dfBetween)
          .add(anova.between());
      table
          .add(outcome.significance.statistic)
          .add(outcome.significance.critical)
          .add(outcome.significance.p)
          .add(differ(outcome));
      row.apply("Within the methods")
          .add(anova.squaresWithin)
          .add(anova.dfWithin)
          .add(anova.within())
          .skip(4);
      row.apply("Total")
          .add(anova.squaresBetween + anova.squaresWithin)
          .add(anova.dfBetween + anova.dfWithin)
          .skip(5);
    }
    return table.build();
  }
}
