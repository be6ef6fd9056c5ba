package org.assayj.plate.amounts;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Lists;
import org.assayj.stats.CalibrationCurve;
import org.assayj.stats.CurveModel;
import org.assayj.stats.Vectors;
import org.assayj.stats.Weighting;

/**
 * Holds each standard of a substance against the curve of the others. It fits curves of its own,
 * since the one that is chosen for the calibration may have bent to a bad standard.
 */
final class Agreement {
  /** The limit for standards read back in chromatographic assays (ICH M10). */
  static final double TOLERATED = 0.15;

  /**
   * By how many variances the misfit must fall without one standard. Sound photographed plates
   * reach 13, and a top standard that is typed a third too high gives 21 or more.
   */
  private static final double DISAGREES = 17;

  /** So many variances of misfit make one explanation fifty times as likely as another. */
  private static final double CLEAR_LEAD = 8;

  /**
   * A curve that bends to a bad top standard makes its neighbour look bad, by leads of up to 15 on
   * a photographed plate. A neighbour that is typed a third too high leads by over 20.
   */
  private static final double LEAD_OVER_TOP = 18;

  /** A few standards can agree by chance, so the usual scatter counts as so many more of them. */
  private static final int USUAL_COUNTS_AS = 3;

  /**
   * Without substance there is no band, so a sound curve starts within about this share of its top
   * from zero.
   */
  private static final double USUAL_OFFSET = 0.03;

  /** A curve can be laid through any three levels that rise, so they cannot disagree. */
  private static final int FREE_LEVELS = 3;

  /** Absorbance grows with at most the power 1.1 of the amount, and Kubelka-Munk with up to 2. */
  private static final double STEEPEST_POWER = 1.2;

  /** Bands that grow with a lower power of the amount are all alike, as in the wrong lanes. */
  private static final double FLATTEST_POWER = 0.2;

  private final double[] x;
  private final double[] y;
  private final double top;

  /** Per standard, how far the misfit falls without it, by the weighting that shows this least. */
  private final double[] relief;

  /** Per standard, how unlikely the others are if it is the bad one, as -2 ln of the odds. */
  private final double[] cost;

  private final boolean disagrees;

  Agreement(double[] amounts, double[] responses) {
    x = amounts;
    // Kubelka-Munk runs in an S, which no curve here follows; its root runs like absorbance.
    y =
        power(amounts, responses) > STEEPEST_POWER
            ? Arrays.stream(responses).map(Math::sqrt).toArray()
            : responses;
    top = StatUtils.max(y);
    relief = new double[x.length];
    cost = new double[x.length];
    if (CalibrationCurve.levels(x) < FREE_LEVELS) {
      disagrees = false;
      return;
    }
    // How the errors grow with the amount is not known, so no weighting may explain the misfit.
    Arrays.fill(relief, Double.POSITIVE_INFINITY);
    Arrays.stream(Weighting.values()).forEach(this::weigh);
    disagrees = suspects().stream().anyMatch(i -> explains(i) && isFarOff(i));
  }

  /** The power of the amount with which the response grows, as the median over all pairs. */
  private static double power(double[] x, double[] y) {
    double[] powers =
        IntStream.range(0, x.length)
            .boxed()
            .flatMapToDouble(
                i ->
                    IntStream.range(0, x.length)
                        .filter(j -> x[j] > x[i])
                        .mapToDouble(j -> Math.log(y[j] / y[i]) / Math.log(x[j] / x[i])))
            .toArray();
    return powers.length == 0 ? 1 : Vectors.median(powers);
  }

  private void weigh(Weighting weighting) {
    double all = new Fit(weighting, -1).misfit;
    List<Fit> without = Lists.of(x.length, i -> new Fit(weighting, i));
    double least = without.stream().mapToDouble(fit -> fit.misfit).min().orElse(0);
    double variance =
        (USUAL_COUNTS_AS * Math.pow(usualScatter(weighting), 2) + least)
            / (USUAL_COUNTS_AS + Math.max(0, x.length - 1 - FREE_LEVELS));
    for (int i = 0; i < x.length; i++) {
      Fit rest = without.get(i);
      relief[i] = Math.min(relief[i], (all - rest.misfit) / variance);
      // Student's t with three degrees of freedom, as a few sound plates have a large offset.
      double offsetCost = 4 * Math.log1p(Math.pow(rest.offset / USUAL_OFFSET, 2) / 3);
      cost[i] += (rest.misfit / variance + offsetCost) / Weighting.values().length;
    }
  }

  /**
   * The standard deviation of a good plate's responses, as a share of the top one. Under each
   * weighting it comes to about 1.3 % of a response in the middle of the range.
   */
  private static double usualScatter(Weighting weighting) {
    return weighting == Weighting.NONE ? 0.007 : weighting == Weighting.INVERSE ? 0.01 : 0.013;
  }

  boolean disagrees() {
    return disagrees;
  }

  /** The standards that could equally be the bad one, if there is one. */
  private List<Integer> suspects() {
    double least = StatUtils.min(cost);
    return Lists.filter(
        Lists.places(x.length),
        i -> cost[i] < least + (x[i] == StatUtils.max(x) ? LEAD_OVER_TOP : CLEAR_LEAD));
  }

  /** The one standard to blame, or -1. The others must rise as a series does to be its judge. */
  int culprit() {
    if (!disagrees || suspects().size() > 1) {
      return -1;
    }
    int suspect = suspects().get(0);
    Fit rest = new Fit(Weighting.INVERSE, suspect);
    return power(rest.amounts, rest.responses) > FLATTEST_POWER ? suspect : -1;
  }

  /** Whether the others agree much better without this standard. */
  boolean explains(int standard) {
    return relief[standard] > DISAGREES;
  }

  /** The amount that the others give for its response; empty if their curve never reaches that. */
  OptionalDouble suggested(int standard) {
    OptionalDouble amount = new Fit(Weighting.INVERSE, standard).curve.amount(y[standard]);
    return amount.orElse(0) > 0 ? amount : OptionalDouble.empty();
  }

  private boolean isFarOff(int standard) {
    return Math.abs(suggested(standard).orElse(0) / x[standard] - 1) > TOLERATED;
  }

  /** The best curve of a shape that bands can have, through all standards but one, if any. */
  private final class Fit {
    final CalibrationCurve curve;
    final double misfit;

    /** The response to no substance, as a share of the top. */
    final double offset;

    private final Weighting weighting;
    final double[] amounts;
    final double[] responses;

    Fit(Weighting weighting, int leftOut) {
      this.weighting = weighting;
      int[] kept = IntStream.range(0, x.length).filter(i -> i != leftOut).toArray();
      amounts = Vectors.of(kept.length, n -> x[kept[n]]);
      responses = Vectors.of(kept.length, n -> y[kept[n]]);
      if (CalibrationCurve.levels(amounts) <= FREE_LEVELS) {
        curve = fit(CurveModel.LINEAR);
        misfit =
            meansRise()
                ? squares(Vectors.of(kept.length, n -> meanAt(amounts[n])))
                : squares(curve);
        offset = 0;
        return;
      }
      CalibrationCurve saturating = fit(CurveModel.MICHAELIS_MENTEN);
      CalibrationCurve parabola = fit(CurveModel.QUADRATIC);
      // A parabola that bends down can level off at will, which is how it hides a top standard.
      boolean bendsUp = parabola.coefficients()[2] > 0 && parabola.rises();
      curve = bendsUp && squares(parabola) < squares(saturating) ? parabola : saturating;
      misfit = squares(curve);
      offset = curve.at(0) / top;
    }

    private CalibrationCurve fit(CurveModel model) {
      return CalibrationCurve.fit(model, weighting, amounts, responses);
    }

    private double meanAt(double level) {
      return IntStream.range(0, amounts.length)
          .filter(n -> amounts[n] == level)
          .mapToDouble(n -> responses[n])
          .average()
          .orElse(0);
    }

    private boolean meansRise() {
      double[] means = Arrays.stream(amounts).distinct().sorted().map(this::meanAt).toArray();
      return IntStream.range(1, means.length).allMatch(n -> means[n] > means[n - 1]);
    }

    private double squares(CalibrationCurve fitted) {
      return squares(Arrays.stream(amounts).map(fitted::at).toArray());
    }

    /** The weights go by the responses, because an amount may be mistyped. */
    private double squares(double[] fitted) {
      int power = weighting == Weighting.NONE ? 0 : weighting == Weighting.INVERSE ? 1 : 2;
      return IntStream.range(0, fitted.length)
          .mapToDouble(
              n ->
                  Math.pow((responses[n] - fitted[n]) / top, 2)
                      / Math.pow(responses[n] / top, power))
          .sum();
    }
  }
}
