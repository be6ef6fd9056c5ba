package org.assayj.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.study.Component;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.Specification;
import org.assayj.study.Specifications;
import org.assayj.validation.BatchVerdict;
import org.assayj.validation.Batches;
import org.assayj.validation.Content;
import org.assayj.validation.Criteria;
import org.assayj.validation.Reservation;
import org.assayj.validation.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchVerdictsTest {
  private static final Component DRUG = new Component("A", "µg/mL");

  /** With this dilution and claim, a result is its own percentage. */
  private static Result tablet(
      String name, Role role, double percent, String batch, Flag... flags) {
    Map<String, String> cells =
        new HashMap<>(Map.of("dilution", "1000", "label claim (mg)", "100"));
    if (!batch.isEmpty()) {
      cells.put("batch", batch);
    }
    return new Result(
        new Sample(name, role, Map.of(), cells),
        DRUG,
        "UV",
        Double.isNaN(percent) ? OptionalDouble.empty() : OptionalDouble.of(percent),
        OptionalDouble.empty(),
        Set.of(flags));
  }

  private static List<Result> batch(double... percents) {
    return new ArrayList<>(
        Lists.of(percents.length, i -> tablet("tablet " + i, Role.UNKNOWN, percents[i], "B1")));
  }

  private static List<BatchVerdict> judge(
      String limits, List<Result> results, Reservation... reservations) {
    Criteria given =
        new Criteria(
            Specifications.inPercent("specification", limits, "95-105"), Specifications.NONE);
    return new Batches(given, Criteria.NONE, List.of(reservations), new Warnings())
        .judge(results, Content.of(results, new Warnings()));
  }

  /** The first eight are the examples in the table of USP General Notices 7.20. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "≥ 98.0 | 97.96 | 98.0 | true",
        "≥ 98.0 | 97.92 | 97.9 | false",
        "NLT 98.0 % | 97.95 | 98.0 | true",
        "≤ 101.5 | 101.55 | 101.6 | false",
        "≤ 101.5 | 101.46 | 101.5 | true",
        "NMT 101.5% | 101.45 | 101.5 | true",
        "≤ 0.02 | 0.025 | 0.03 | false",
        "≤ 0.02 | 0.015 | 0.02 | true",
        "95-105 | 94.5 | 95 | true",
        "95-105 | 94.496 | 94 | false",
        "95-105 | 105.5 | 106 | false",
        "95.0 – 105.0 % | 94.5 | 94.5 | false",
        "95,0 to 105,0 | 105.04 | 105.0 | true",
        "98-101.5 | 97.6 | 98 | true",
        "98-101.5 | 101.56 | 101.6 | false",
        "100 ± 2.5 | 97.44 | 97.4 | false",
        "NLT 90.0% and NMT 110.0% | 110.0 | 110.0 | true"
      })
  void aValueIsRoundedToTheDigitsOfItsLimit(
      String limits, double value, String reported, boolean passes) {
    Specification read = Specification.of(limits);
    assertThat(read.reported(value)).hasToString(reported);
    assertThat(read.admits(value)).isEqualTo(passes);
    assertThat(Specification.of(read.toString())).isEqualTo(read);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "95",
        "105-95",
        "95-95",
        "> 95",
        "95-",
        "95-105-110",
        "0.95-1.05",
        "475-525",
        "95-105;90-110",
        "95,105"
      })
  void whatIsNoPairOfPercentagesIsRefused(String text) {
    assertThatThrownBy(() -> judge(text, batch(100))).hasMessageStartingWith("specification: ");
  }

  @Test
  void theFiguresOfABatchAreThoseOfItsResults() {
    BatchVerdict verdict = judge("95-105", batch(99, 100, 101)).get(0);
    assertThat(verdict.verdict).isEqualTo(Verdict.PASS);
    assertThat(verdict.reason).isEmpty();
    assertThat(verdict.n()).isEqualTo(3);
    assertThat(verdict.rsd()).isCloseTo(1, within(1e-9));
    // t(0.975, 2) = 4.3027, over the root of 3.
    assertThat(verdict.lower()).isCloseTo(100 - 2.48414, within(1e-4));
    assertThat(verdict.upper()).isCloseTo(100 + 2.48414, within(1e-4));
  }

  static Stream<Result> doubtful() {
    return Stream.of(
        tablet("tablet 9", Role.UNKNOWN, 100, "B1", Flag.UNEXPLAINED),
        tablet("tablet 9", Role.UNKNOWN, Double.NaN, "b1"),
        tablet("tablet 9", Role.EXCLUDED, 100, "B1"),
        tablet("tablet 9", Role.UNKNOWN, 100, ""),
        tablet("tablet 9", Role.UNKNOWN, 94, "B1"),
        tablet("tablet 9", Role.UNKNOWN, 100, "B1").of(Sample.unknown("tablet 9")),
        tablet("tablet 9", Role.UNKNOWN, 100, "B1")
            .of(
                new Sample(
                    "tablet 9",
                    Role.UNKNOWN,
                    Map.of(),
                    Map.of("batch", "B1", "dilution", "1:10"))));
  }

  @ParameterizedTest
  @MethodSource("doubtful")
  void aDoubtfulSampleWithholdsAPassAndLiftsNoFailure(Result doubtful) {
    List<Result> good = batch(99, 100, 101);
    good.add(doubtful);
    assertThat(judge("95-105", good).get(0).verdict).isEqualTo(Verdict.CAUTION);
    assertThat(judge("95-105", good).get(0).reason).contains("tablet 9");
    List<Result> low = batch(70, 71, 72);
    low.add(doubtful);
    assertThat(judge("95-105", low).get(0).verdict).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aBatchWithoutAnyAmountStaysInTheList() {
    List<Result> results = batch(100);
    results.add(tablet("capsule", Role.EXCLUDED, 70, "B2"));
    assertThat(Lists.map(judge("95-105", results), one -> one.batch + " " + one.verdict))
        .containsExactly("B1 pass", "B2 not assessed");
  }

  @Test
  void aReservationTouchesOnlyItsComponent() {
    assertThat(judge("95-105", batch(100), new Reservation("B", "Why.")).get(0).verdict)
        .isEqualTo(Verdict.PASS);
    assertThat(judge("95-105", batch(100), new Reservation("A", "Why.")).get(0).verdict)
        .isEqualTo(Verdict.CAUTION);
  }

  /** Thousandths of a percent about either limit, where rounding twice would go wrong. */
  @Property(seed = "3", tries = 300)
  void noPrintedFigureContradictsItsVerdict(
      @ForAll @IntRange(min = -8, max = 8) int off, @ForAll boolean tenths, @ForAll boolean low) {
    double edge = tenths ? 0.05 : 0.5;
    double mean = (low ? 95 - edge : 105 + edge) + off / 1000.0;
    boolean passes = low ? off >= 0 : off < 0;
    List<BatchVerdict> verdicts = judge(tenths ? "95.0-105.0" : "95-105", batch(mean));
    Table table = DosageTables.summary(verdicts);
    Function<String, BigDecimal> printed =
        column -> new BigDecimal(Digits.column(table, table.columns().indexOf(column)).get(0));
    BigDecimal reported = printed.apply("Reported %");
    assertThat(verdicts.get(0).verdict).isEqualTo(passes ? Verdict.PASS : Verdict.FAIL);
    assertThat(reported.scale()).isEqualTo(tenths ? 1 : 0);
    assertThat(reported.doubleValue() >= 95 && reported.doubleValue() <= 105).isEqualTo(passes);
    assertThat(printed.apply("% of label claim").setScale(reported.scale(), RoundingMode.HALF_UP))
        .isEqualTo(reported);
  }
}
