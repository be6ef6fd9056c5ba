package org.assayj.resolve.multivariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Settings;
import org.assayj.resolve.Sketch;
import org.assayj.resolve.Standards;
import org.assayj.resolve.Steps;
import org.assayj.resolve.Working;
import org.assayj.resolve.model.Weights;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Range;
import org.assayj.stats.FactorRegression;
import org.assayj.stats.Gram;
import org.assayj.stats.Vectors;

/**
 * iPLS: PLS on those intervals of the spectrum that lower the cross-validated error. Choosing them
 * is one of the steps, not a setting, so each standard that is left out has them chosen without it.
 */
public final class IntervalPartialLeastSquares extends Method {

  /** On a UV scan each interval is then about as wide as a band. */
  private static final int USUAL_INTERVALS = 10;

  /** A scan of few points gets fewer intervals, so that each has so many. */
  private static final int POINTS_EACH = 3;

  /**
   * Among many intervals a few standards pick one by luck, so it takes so many solutions for each.
   */
  private static final int SOLUTIONS_EACH = 2;

  /** The work grows with the square of their number. */
  private static final int MOST_INTERVALS = 50;

  /** Every trial of an interval is cross-validated, and that again for each standard left out. */
  private static final int MOST_FOLDS = 10;

  public IntervalPartialLeastSquares() {
    super("Interval Partial Least Squares", Trait.MULTIVARIATE, Trait.INVERSE);
  }

  /** PLS on some points of the spectrum. */
  private static final class Trial {
    final int[] points;
    final Gram gram;
    final FactorChoice choice;

    Trial(Steps steps, IntStream some) {
      points = some.sorted().distinct().toArray();
      gram =
          new Gram(
              Arrays.stream(steps.standards().spectra())
                  .map(row -> Vectors.of(points.length, n -> row[points[n]]))
                  .toArray(double[][]::new),
              0,
              points.length);
      Standards standards = steps.standards();
      choice =
          new FactorChoice(
              standards,
              steps.settings(),
              factors ->
                  FactorRegression.PLS.crossValidate(
                      gram,
                      standards.concentrations(steps.analyte()),
                      standards.groups(MOST_FOLDS),
                      factors));
    }

    double error() {
      return choice.leastError();
    }

    boolean holds(int[] interval) {
      return Arrays.binarySearch(points, interval[0]) >= 0;
    }
  }

  @Override
  protected void plan(Plan plan) {
    FactorChoice.requireStandards(this, plan);
    Settings given = plan.settings();
    if (given.has(Setting.RANGES)) {
      if (given.has(Setting.RANGE) || given.has(Setting.INTERVALS)) {
        throw InputException.at(
            "ranges",
            "they take the place of the search among intervals. Leave them out, or else range and"
                + " intervals.");
      }
      return;
    }
    Range range = given.has(Setting.RANGE) ? given.range(Setting.RANGE) : plan.standards().usable();
    int points = plan.standards().axis().indices(range).length;
    int most = Math.min(MOST_INTERVALS, points);
    double count =
        given.has(Setting.INTERVALS)
            ? given.number(Setting.INTERVALS)
            : usualIntervals(plan.standards(), points);
    if (count > most) {
      throw InputException.at("intervals", range + " nm can be cut into at most " + most + ".");
    }
    plan.vary(
        fixed ->
            Stream.of(fixed.with(Setting.RANGE, range.toString()).with(Setting.INTERVALS, count)));
  }

  private static int usualIntervals(Standards standards, int points) {
    return Math.max(
        1,
        Math.min(
            USUAL_INTERVALS,
            Math.min(points / POINTS_EACH, standards.replicates().size() / SOLUTIONS_EACH)));
  }

  @Override
  protected Readout steps(Steps steps) {
    Axis axis = steps.standards().axis();
    boolean typed = steps.settings().has(Setting.RANGES);
    List<int[]> intervals =
        typed
            ? Lists.map(steps.settings().ranges(Setting.RANGES), axis::indices)
            : intervals(steps);
    Trial chosen =
        typed
            ? new Trial(steps, intervals.stream().flatMapToInt(Arrays::stream))
            : select(steps, intervals);
    double[] known = steps.standards().concentrations(steps.analyte());
    int factors = chosen.choice.factors();
    double[] vector = FactorRegression.PLS.vector(chosen.gram, known, factors);
    double[] dense = new double[axis.size()];
    IntStream.range(0, vector.length).forEach(n -> dense[chosen.points[n]] = vector[n]);
    steps.show(
        working -> {
          working.spectra(Setting.RANGE, Setting.RANGES);
          show(steps, working, intervals, chosen);
          working.factor("Factors", factors);
          working.factor("RMSECV", Vectors.rms(steps.leftOutErrors()));
        });
    return steps
        .sample()
        .weigh(Weights.of(0, dense))
        .plus(StatUtils.mean(known) - Vectors.dot(vector, chosen.gram.mean()));
  }

  /** The points of the range in runs of equal length, as nearly as they go. */
  private static List<int[]> intervals(Steps steps) {
    int[] points = steps.standards().axis().indices(steps.settings().range(Setting.RANGE));
    int count = (int) steps.settings().number(Setting.INTERVALS);
    return Lists.of(
        count,
        n ->
            Arrays.copyOfRange(points, n * points.length / count, (n + 1) * points.length / count));
  }

  /** Adds the interval that lowers the error most, until none does. */
  private static Trial select(Steps steps, List<int[]> intervals) {
    Trial best = bestWith(steps, new int[0], intervals);
    List<int[]> left = new ArrayList<>(intervals);
    left.removeIf(best::holds);
    while (!left.isEmpty()) {
      Trial wider = bestWith(steps, best.points, left);
      if (!(wider.error() < best.error())) {
        break;
      }
      best = wider;
      left.removeIf(best::holds);
    }
    return best;
  }

  private static Trial bestWith(Steps steps, int[] taken, List<int[]> intervals) {
    return intervals.stream()
        .map(one -> new Trial(steps, IntStream.concat(Arrays.stream(taken), Arrays.stream(one))))
        .min(Comparator.comparingDouble(Trial::error))
        .get();
  }

  /** Each interval's error as a bar, under the mean spectrum. */
  private static void show(Steps steps, Working working, List<int[]> intervals, Trial chosen) {
    Axis axis = steps.standards().axis();
    Sketch sketch = working.sketch(steps.analyte() + ": intervals", "RMSECV of the interval alone");
    double highest = 0;
    for (int[] interval : intervals) {
      double error = new Trial(steps, Arrays.stream(interval)).error();
      Range range = new Range(axis.get(interval[0]), axis.get(interval[interval.length - 1]));
      boolean used = chosen.holds(interval);
      sketch.add(
          used ? "used" : "not used",
          used ? Sketch.Pen.SHADED : Sketch.Pen.LINE,
          new double[] {range.from(), range.from(), range.to(), range.to()},
          new double[] {0, error, error, 0});
      if (used) {
        working.factor("Interval " + range + " nm, RMSECV alone", error);
      }
      highest = Math.max(highest, error);
    }
    int[] points = intervals.stream().flatMapToInt(Arrays::stream).sorted().toArray();
    double[][] spectra = steps.standards().spectra();
    double[] sum = Vectors.combine(Vectors.of(spectra.length, i -> 1), spectra);
    double[] shown = Vectors.of(points.length, n -> sum[points[n]]);
    sketch.add(
        "mean spectrum, scaled",
        Sketch.Pen.DASHED,
        Vectors.of(points.length, n -> axis.get(points[n])),
        Vectors.times(shown, highest / Arrays.stream(shown).map(Math::abs).max().orElse(1)));
  }
}
