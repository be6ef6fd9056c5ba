package org.assayj.plugin.validate;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.assayj.Numbers;
import org.assayj.plugin.Call;
import org.assayj.report.Verdicts;
import org.assayj.validation.Verdict;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Whatever fails in one corner of the data withholds the pass of the whole. */
class OverallVerdictTest {
  private static final String HEADER = "sample,role,component,known,found,day,analyst,batch";

  /** What is wrong with the results that are added. */
  enum Fault {
    BIAS,
    SCATTER,
    BETWEEN_DAYS,
    BETWEEN_DAYS_AND_ANALYSTS
  }

  /** Where they are added. */
  enum Place {
    LEVEL,
    NEIGHBOURING_LEVEL,
    BATCH,
    LEVEL_OF_A_BATCH,
    BATCH_OF_UNKNOWNS,
    COMPONENT
  }

  @BeforeTry
  @BeforeEach
  @AfterEach
  @AfterTry
  void startAfresh() {
    Call.startAfresh();
  }

  /** Replicates by two analysts on two days. A fault takes them beyond the limits of 2 %. */
  private static String level(
      Random random,
      String component,
      String batch,
      double level,
      int replicates,
      @Nullable Fault fault) {
    StringBuilder rows = new StringBuilder();
    for (int n = 0; n < 4 * replicates; n++) {
      int day = n % 2;
      int analyst = n / 2 % 2;
      double known = Numbers.significant(level * (1 + 0.004 * (random.nextDouble() - 0.5)), 5);
      double error =
          0.4 * (random.nextDouble() - 0.5)
              + (fault == null
                  ? 0
                  : switch (fault) {
                    case BIAS -> -2.5;
                    case SCATTER -> n / 4 % 2 == 0 ? 2.5 : -2.5;
                    case BETWEEN_DAYS -> 3.6 * (day - 0.5);
                    case BETWEEN_DAYS_AND_ANALYSTS -> 2.4 * (day + analyst - 1);
                  });
      rows.append(" / ")
          .append(
              String.join(
                  ",",
                  batch + " " + level + " " + n,
                  "validation",
                  component,
                  "" + known,
                  "" + known * (1 + error / 100),
                  "" + day,
                  "" + analyst,
                  batch));
    }
    return rows.toString();
  }

  /** Standards, a placebo and three levels that all pass. */
  private static String sound(Random random, String component, int replicates) {
    return Stream.of("4,4.01", "8,7.98", "12,12", "16,16.02", "20,19.99")
            .map(
                cells ->
                    " / s"
                        + cells.replace(",", " ")
                        + ",standard,"
                        + component
                        + ","
                        + cells
                        + ",,,")
            .collect(joining())
        + " / placebo,validation,"
        + component
        + ",0,0.01,,,"
        + Stream.of(8, 10, 12)
            .map(level -> level(random, component, "first", level, replicates, null))
            .collect(joining());
  }

  private static Verdict overall(String rows) {
    Typed.on("Validate Method", HEADER + rows).rows();
    return Verdicts.overall(Typed.tables());
  }

  @Property(seed = "18", tries = 30)
  void aFailingLevelBatchOrComponentLeavesNoPass(
      @ForAll Place place, @ForAll Fault fault, @ForAll Random random) {
    String sound = sound(random, "A", 2 + random.nextInt(4));
    int few = 2 + random.nextInt(2);
    double level = 14 + random.nextInt(6);
    String added =
        switch (place) {
          case LEVEL -> level(random, "A", "first", level, few, fault);
          case NEIGHBOURING_LEVEL -> level(random, "A", "first", 12.6, few, fault);
          case BATCH ->
              Stream.of(8, 10, 12)
                  .map(one -> level(random, "A", "second", one, few, fault))
                  .collect(joining());
          case LEVEL_OF_A_BATCH ->
              level(random, "A", "second", 8, few, null)
                  + level(random, "A", "second", 10, few, fault);
          // Unknowns have no bias that could be known.
          case BATCH_OF_UNKNOWNS ->
              level(random, "A", "tablets", 10, few, fault == Fault.BIAS ? Fault.SCATTER : fault)
                  .replaceAll("validation,A,[^,]*", "unknown,A,");
          case COMPONENT ->
              sound(random, "B", few) + level(random, "B", "first", level, few, fault);
        };
    assertThat(overall(sound)).isEqualTo(Verdict.PASS);
    assertThat(overall(sound + added)).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aFailingContentWithinAWeighedLevelIsSeen() {
    String rows =
        sound(new Random(1), "A", 8)
            + " / a,validation,A,10.2,9.95,0,0,first / b,validation,A,10.2,9.96,0,1,first /"
            + " c,validation,A,10.2,9.94,1,0,first";
    assertThat(overall(rows)).isEqualTo(Verdict.CAUTION);
    assertThat(Typed.on("Validate Method", HEADER + rows).text("Note", "Recovery % at 10"))
        .contains("For content 10.2 alone it is 97.55 %");
  }

  @Test
  void aPassSaysWhatItLeftOutAndNeedsWhatAnAssayRequires() {
    String sound = sound(new Random(1), "A", 2);
    Call call =
        Typed.on(
            "Validate Method",
            HEADER + sound + " / t1,unknown,A,,10,0,0,B7 / t2,unknown,A,,10.1,0,0,B7",
            "table=Conclusion");
    assertThat(call.text("Verdict")).isEqualTo("pass");
    assertThat(call.text("Note"))
        .isEqualTo("Not assessed: range, robustness. Left out of intermediate precision: B7.");
    assertThat(overall(sound.replace(" / placebo,validation,A,0,0.01,,,", "")))
        .isEqualTo(Verdict.NOT_ASSESSED);
    // Each has its placebo, but neither has been read in the other alone.
    assertThat(overall(sound + sound(new Random(2), "B", 2))).isEqualTo(Verdict.NOT_ASSESSED);
  }

  @Test
  void aColumnThatHidesGroupsWithholdsTheOverallPass() {
    String rows = (HEADER + sound(new Random(1), "A", 2)).replace("analyst", "site");
    assertThat(Typed.on("Validate Method", rows, "table=Conclusion").text("Note"))
        .contains("\"site\"");
    assertThat(Verdicts.overall(Typed.tables())).isEqualTo(Verdict.CAUTION);
  }

  @Test
  void onlyTheDecidingTestCountsForAComparison() {
    String table = "A (%),B (%) / 99.9,100.4 / 100,100.5 / 100.1,100.6";
    Call call = Typed.on("Compare Results", table);
    assertThat(call.rows())
        .filteredOn(row -> row.get("Use").equals("deciding"))
        .extracting(row -> row.get("Test"))
        .containsExactly("Equivalence");
    assertThat(call.err()).doesNotContain("Failed");
    assertThat(Verdicts.overall(Typed.tables())).isEqualTo(Verdict.PASS);
    assertThat(Typed.on("Compare Results", table, "decide=welch t").err())
        .contains("Failed:", "Welch t (difference -0.5000)");
    assertThat(Verdicts.overall(Typed.tables())).isEqualTo(Verdict.FAIL);
    assertThat(Typed.on("Compare Results", table, "decide=paired t").err())
        .contains("Error", "has no pairs");
  }

  @Test
  void aSecondStageSettlesTheFirst() {
    String first = "value" + " / 90 / 110".repeat(5);
    Typed.on("Dose Uniformity", first);
    assertThat(Verdicts.overall(Typed.tables())).isEqualTo(Verdict.NEXT_STAGE);
    Typed.on("Dose Uniformity", first + " / 100".repeat(20));
    assertThat(Verdicts.overall(Typed.tables())).isEqualTo(Verdict.PASS);
  }
}
