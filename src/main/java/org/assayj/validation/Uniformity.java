package org.assayj.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.InputException;
import org.assayj.Numbers;
import org.assayj.stats.Summary;
import org.assayj.study.Flag;
import org.jspecify.annotations.Nullable;

/** One stage of a test of dose uniformity. Contents are in percent of the label claim. */
public final class Uniformity {
  /** The first stage takes this many units, and the second all of three times as many. */
  public static final int FIRST = 10;

  private static final int ALL = 30;

  /**
   * In USP 905, the reference value M is the mean, held between these two. A higher target raises
   * the upper one.
   */
  private static final double LOWEST_M = 98.5;

  private static final double HIGHEST_M = 101.5;

  /** The acceptability constant of USP 905, for 10 units and for 30. */
  private static final double K_OF_FIRST = 2.4;

  private static final double K_OF_ALL = 2.0;

  public final Series series;
  public final int stage;
  public final Summary summary;

  /** M of the acceptance value, or what the bands of a counting test are centred on. */
  public final double reference;

  public final double lowest;
  public final double highest;

  private @Nullable Acceptance acceptance;
  private Verdict verdict = Verdict.PASS;
  private String note = "";
  private double meanBand = Double.NaN;

  /** The half-widths in percent that single units are held to, by name. */
  private final Map<String, Double> bands = new LinkedHashMap<>();

  /** The limits of USP 905. */
  public static final class Acceptance {
    public double target;
    public double l1;
    public double l2;

    /** Whether the acceptance value is rounded to one decimal, half up, before it is compared. */
    public boolean rounded;
  }

  /** The limits of a counting test for delivered doses, as half-widths in percent. */
  public static final class Bands {
    public boolean aboutMean;
    public double inner;
    public double outer;

    /** NaN where the mean has no limit. */
    public double mean;

    public int firstCount = 1;
    public int secondCount = 3;
  }

  private Uniformity(Series series, int stage, DoubleUnaryOperator referenceFor) {
    this.series = series;
    this.stage = stage;
    double[] values = values(series, stage);
    summary = values.length == 0 ? series.summary : Summary.of(values);
    reference = referenceFor.applyAsDouble(summary.mean);
    lowest = StatUtils.min(values);
    highest = StatUtils.max(values);
  }

  private static double[] values(Series series, int stage) {
    return Arrays.stream(series.values()).limit(stage == 1 ? FIRST : ALL).toArray();
  }

  private static int[] stages(Series series) {
    int n = series.summary.n;
    if (!takes(n)) {
      throw new InputException(
          series.title()
              + " has "
              + n
              + " units with a result"
              + (series.flags.isEmpty() ? "" : " (flags: " + Flag.join(series.flags) + ")")
              + ". The test takes 10, or 30 with the first stage's ten first. In a sample sheet, a"
              + " column batch says which units belong together.");
    }
    return n == FIRST
        ? new int[] {1}
        : series.values().length == 0 ? new int[] {2} : new int[] {1, 2};
  }

  /** Weight variation, from contents in proportion to the weights. */
  public static List<Uniformity> ofWeights(Series series, Acceptance limits) {
    List<Uniformity> stages = ofContent(series, limits);
    if (stages.size() > 1) {
      // The first stage knows only its own ten weights.
      Series ten = series.withUnits(values(series, 1));
      stages.set(0, ofContent(ten.times(series.summary.mean / ten.summary.mean), limits).get(0));
    }
    return stages;
  }

  /** Content uniformity after USP 905. */
  public static List<Uniformity> ofContent(Series series, Acceptance limits) {
    double l1 = limits.l1;
    double l2 = limits.l2;
    List<Uniformity> stages = new ArrayList<>();
    for (int stage : stages(series)) {
      Uniformity one =
          new Uniformity(
              series,
              stage,
              mean -> Math.max(LOWEST_M, Math.min(mean, Math.max(HIGHEST_M, limits.target))));
      one.acceptance = limits;
      double value = one.acceptanceValue();
      double compared = limits.rounded ? Numbers.decimals(value, 1).doubleValue() : value;

      if (stage == 2) {
        one.bands.put("L2", l2);
      }
      if (!Protocol.inside(compared, 0, l1)) {
        one.conclude(
            stage == 1 ? Verdict.NEXT_STAGE : Verdict.FAIL, "The acceptance value is above L1.");
      } else if (stage == 2 && series.values().length == 0) {
        one.conclude(
            Verdict.NOT_ASSESSED,
            "The acceptance value passes; the limits for single units need all 30 values.");
      } else if (stage == 2 && one.outside(l2) > 0) {
        one.conclude(
            Verdict.FAIL, "Units outside the limits that L2 sets: " + one.outside(l2) + ".");
      } else if (!Protocol.inside(value, 0, l1)) {
        one.conclude(Verdict.PASS, "Rounded to one decimal, the acceptance value is within L1.");
      }
      stages.add(one);
    }
    return stages;
  }

  /** The counting test for the doses that an inhaler delivers. */
  public static List<Uniformity> ofDoses(Series series, Bands bands) {
    if (series.values().length == 0) {
      throw new InputException(
          series.title() + ": the counting test needs each dose, not their mean and SD.");
    }
    List<Uniformity> stages = new ArrayList<>();
    for (int stage : stages(series)) {
      Uniformity one = new Uniformity(series, stage, mean -> bands.aboutMean ? mean : 100);
      long inner = one.outside(bands.inner);
      long outer = one.outside(bands.outer);
      one.meanBand = bands.mean;
      one.bands.put("inner band", bands.inner);
      one.bands.put("outer band", bands.outer);

      if (outer > 0) {
        one.conclude(Verdict.FAIL, "A dose lies outside the outer band.");
      } else if (inner > bands.secondCount) {
        one.conclude(Verdict.FAIL, "Too many doses lie outside the inner band.");
      } else if (!one.allowsMean(one.summary.mean)
          // About their own mean, doses may go on to the second tier before that mean is judged.
          && !(bands.aboutMean && stage == 1 && inner > bands.firstCount)) {
        one.conclude(Verdict.FAIL, "The mean is outside its limits.");
      } else if (stage == 1 && inner > bands.firstCount) {
        one.conclude(
            Verdict.NEXT_STAGE, "Too many doses lie outside the inner band for the first tier.");
      }
      if (stage == 2 && stages.get(0).verdict == Verdict.FAIL) {
        one.conclude(Verdict.FAIL, "The first tier failed, and allows no second.");
      }
      stages.add(one);
    }
    return stages;
  }

  /** How many units lie further than this from the reference. */
  public long outside(double percent) {
    return Arrays.stream(values(series, stage)).filter(value -> !isWithin(value, percent)).count();
  }

  public boolean isWithin(double value, double percent) {
    return Protocol.inside(value, reference * (1 - percent / 100), reference * (1 + percent / 100));
  }

  /** Whether a counting test would take this mean. */
  public boolean allowsMean(double mean) {
    return Double.isNaN(meanBand) || Protocol.inside(mean, 100 - meanBand, 100 + meanBand);
  }

  private void conclude(Verdict outcome, String why) {
    verdict = outcome;
    note = why;
  }

  /** The limits of USP 905 that it was judged by; empty for a counting test. */
  public Optional<Acceptance> acceptance() {
    return Optional.ofNullable(acceptance);
  }

  /** The acceptability constant. */
  public double k() {
    return stage == 1 ? K_OF_FIRST : K_OF_ALL;
  }

  public double acceptanceValue() {
    return Math.abs(reference - summary.mean) + k() * summary.sd;
  }

  /** Whether a test can be made of so many units. */
  public static boolean takes(int units) {
    return units == FIRST || units == ALL;
  }

  public Map<String, Double> bands() {
    return Collections.unmodifiableMap(bands);
  }

  public Verdict verdict() {
    return verdict.doubted(!series.doubts().isEmpty()).given(series.flags);
  }

  public String note() {
    return (note + " " + series.doubts()).trim();
  }
}
