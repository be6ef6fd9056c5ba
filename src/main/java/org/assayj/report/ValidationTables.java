package org.assayj.report;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.assayj.Internal;
import org.assayj.stats.Anova;
import org.assayj.stats.Significance;
import org.assayj.study.Result;
import org.assayj.validation.Comparison;
import org.assayj.validation.Conclusion;
import org.assayj.validation.Finding;
import org.assayj.validation.LevelMean;
import org.assayj.validation.Limit;
import org.assayj.validation.Series;
import org.assayj.validation.Validation;
import org.assayj.validation.Variation;

/** The tables of a validation and of a comparison. */
@Internal
public final class ValidationTables {
  private static final double ALPHA = 0.05;

  private ValidationTables() {}

  static Table.Builder findings(String title, Column source) {
    return Table.builder(
            title,
            Column.COMPONENT,
            Column.CHARACTERISTIC,
            Column.FIGURE,
            Column.VALUE,
            Column.LIMIT)
        .with(Column.VERDICT, Column.LOWER, Column.UPPER, Column.N, Column.FLAGS)
        .with(source, Column.NOTE);
  }

  static void add(Table.Builder table, String component, String source, Finding finding) {
    DoublePredicate passes =
        value -> finding.limit().filter(limit -> limit.holds(value)).isPresent();
    table.add(component).add(finding.characteristic).add(finding.figure);
    table.add(
        (finding.isCorrelation() ? Digits.CORRELATION : Digits.FIGURE).cell(finding.value, passes));
    table.add(finding.limit().map(Limit::toString).orElse("")).add(finding.verdict());
    table
        .add(Digits.FIGURE.cell(finding.lower(), passes))
        .add(Digits.FIGURE.cell(finding.upper(), passes));
    table.add(finding.count() == 0 ? Cell.EMPTY : Cell.of(finding.count()));
    table.add(finding.flags()).add(source).add(finding.note());
  }

  /**
   * The figures with their verdicts, the conclusion, then those tables behind them that have rows.
   */
  public static List<Table> of(List<Validation> validations) {
    Table.Builder main = findings("Validation", Column.METHOD);
    Table.Builder conclusions =
        Table.builder("Conclusion", Column.COMPONENT, Column.METHOD, Column.VERDICT, Column.NOTE)
            .kind(Table.Kind.CONCLUSION);
    Table.Builder mixtures =
        Table.builder(
                "Recoveries",
                Column.COMPONENT,
                Column.METHOD,
                Column.SAMPLE,
                Column.KNOWN,
                Column.FOUND)
            .numbers(Column.Unit.PERCENT, "Recovery %")
            .with(Column.FLAGS);
    Table.Builder anova =
        anova(Table.builder("ANOVA", Column.COMPONENT, Column.METHOD).texts("Factor"));
    Table.Builder changes =
        Table.builder("Robustness", Column.COMPONENT, Column.METHOD)
            .texts("Setting", "From", "To")
            .with(Column.N)
            .numbers(Column.Unit.PERCENT, "Mean change %", "Largest change %")
            .with(Column.NOTE);
    for (Validation one : validations) {
      String component = one.component.name();
      List<Finding> findings = one.findings();
      findings.forEach(finding -> add(main, component, one.method, finding));
      Conclusion conclusion = new Conclusion(findings);
      conclusions.add(component).add(one.method).add(conclusion.verdict).add(conclusion.note);
      for (Result result : one.known()) {
        mixtures.add(component).add(one.method).add(result.sample().name()).add(result.known());
        mixtures.add(result.found()).add(result.recovery()).add(result.flags());
      }
      one.analyses()
          .forEach(
              (factor, analysis) ->
                  add(anova.add(component).add(one.method).add(factor), analysis, ALPHA));
      for (Variation change : one.variations()) {
        changes.add(component).add(one.method).add(change.setting).add(change.from).add(change.to);
        changes
            .add(change.count())
            .add(change.meanChange())
            .add(change.largestChange())
            .add(change.note());
      }
    }
    Validation.totalError(validations)
        .ifPresent(total -> add(main, "All components", validations.get(0).method, total));
    return Stream.of(main, conclusions, levelMeans(validations), mixtures, anova, changes)
        .map(Table.Builder::build)
        .filter(table -> !table.rows().isEmpty())
        .collect(toList());
  }

  private static Table.Builder levelMeans(List<Validation> validations) {
    Table.Builder table =
        Table.builder("Precision", Column.COMPONENT, Column.METHOD, Column.QUANTITY, Column.BATCH)
            .texts("Level", "Precision", "Conditions")
            .with(Column.N, figure("Mean", Column.Unit.OF_ROW))
            .numbers(Column.Unit.OF_ROW, "SD")
            .numbers(Column.Unit.PERCENT, "RSD %")
            .with(Column.UNIT);
    for (Validation one : validations) {
      for (LevelMean mean : one.levelMeans()) {
        table
            .add(one.component.name())
            .add(one.method)
            .add(mean.quantity)
            .add(mean.batch)
            .add(mean.level);
        table.add(mean.interDay ? "inter-day" : "intra-day").add(mean.conditions);
        table
            .add(mean.summary.n)
            .add(mean.summary.mean)
            .add(mean.summary.sd)
            .add(mean.summary.rsd())
            .add(mean.unit);
      }
    }
    return table;
  }

  private static void add(Table.Builder table, Comparison.Outcome one, double alpha) {
    Significance test = one.significance;
    Digits apart =
        Digits.FOUR.keeping(
            shown -> shown.applyAsDouble(test.statistic) > shown.applyAsDouble(test.critical));
    DoublePredicate within = end -> one.margin().filter(margin -> margin.holds(end)).isPresent();
    table
        .add(Cell.of(test.statistic, apart))
        .add(Cell.of(test.critical, apart))
        .add(Digits.PROBABILITY.cell(test.p, p -> p < alpha));
    table.add(one.verdict()).add(test.df).add(test.df2).add(test.sides).add(one.difference());
    table.add(Digits.FIGURE.cell(one.difference() - one.halfWidth(), within));
    table.add(Digits.FIGURE.cell(one.difference() + one.halfWidth(), within));
    table.add(one.conclusion()).add(one.flags).add(one.use());
    table.add(one.margin().map(Limit::toString).orElse(""));
  }

  private static Table.Builder anova(Table.Builder table) {
    table
        .numbers(Column.Unit.OF_ROW, "SS between", "SS within")
        .numbers(Column.Unit.COUNT, "df between", "df within");
    table.numbers(Column.Unit.OF_ROW, "MS between", "MS within").numbers(Column.Unit.NONE, "F");
    return table.with(Column.P).numbers(Column.Unit.NONE, "Critical F");
  }

  private static void add(Table.Builder table, Anova anova, double alpha) {
    Significance test = anova.test(alpha);
    table
        .add(anova.squaresBetween)
        .add(anova.squaresWithin)
        .add(anova.dfBetween)
        .add(anova.dfWithin);
    table
        .add(anova.between())
        .add(anova.within())
        .add(test.statistic)
        .add(test.p)
        .add(test.critical);
  }

  /** The tests, the groups' means, and the analysis of variance. */
  public static List<Table> ofComparisons(List<Comparison> comparisons) {
    Table.Builder tests =
        Table.builder(
                "Comparison", Column.COMPONENT, Column.QUANTITY, Column.GROUP, Column.REFERENCE)
            .with(Column.TEST)
            .numbers(Column.Unit.NONE, "Statistic", "Critical")
            .with(Column.P, Column.VERDICT)
            .with(figure("df", Column.Unit.NONE))
            .numbers(Column.Unit.COUNT, "df2")
            .texts("Sides")
            .with(Column.DIFFERENCE, Column.LOWER, Column.UPPER, Column.CONCLUSION, Column.FLAGS)
            .with(Column.USE, Column.LIMIT);
    Table.Builder groups =
        Table.builder("Groups", Column.COMPONENT, Column.QUANTITY, Column.GROUP, Column.N)
            .with(figure("Mean", Column.Unit.OF_ROW))
            .numbers(Column.Unit.OF_ROW, "SD")
            .numbers(Column.Unit.PERCENT, "RSD %")
            .numbers(Column.Unit.OF_ROW, "Variance")
            .with(Column.UNIT, Column.FLAGS);
    Table.Builder anova =
        anova(
            Table.builder("ANOVA", Column.COMPONENT, Column.QUANTITY)
                .numbers(Column.Unit.COUNT, "Groups"));
    for (Comparison comparison : comparisons) {
      Series reference = comparison.reference;
      for (Comparison.Outcome one : comparison.outcomes()) {
        tests
            .add(reference.component)
            .add(reference.quantity)
            .add(one.group)
            .add(one.test == Comparison.Test.ANOVA ? "" : reference.name)
            .add(one.test);
        add(tests, one, comparison.criteria.alpha);
      }
      for (Series one : comparison.all) {
        groups
            .add(reference.component)
            .add(one.quantity)
            .add(one.name)
            .add(one.summary.n)
            .add(one.summary.mean);
        groups
            .add(one.summary.sd)
            .add(one.summary.rsd())
            .add(one.summary.variance())
            .add(one.unit)
            .add(one.flags);
      }
      add(
          anova.add(reference.component).add(reference.quantity).add(comparison.all.size()),
          comparison.anova,
          comparison.criteria.alpha);
    }
    return Arrays.asList(tests.build(), groups.build(), anova.build());
  }

  private static Column figure(String name, Column.Unit unit) {
    return new Column(name, Column.Meaning.NUMBER, unit, Digits.FIGURE);
  }
}
