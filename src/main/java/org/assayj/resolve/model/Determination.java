package org.assayj.resolve.model;

import java.util.OptionalDouble;
import java.util.Set;
import org.assayj.Internal;
import org.assayj.stats.Detection;
import org.assayj.study.Component;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Sample;
import org.jspecify.annotations.Nullable;

/** How one component is found: its linear model, and the limits within which that holds. */
public final class Determination {

  /**
   * A slight upset is partly the scatter that the interval already allows for, so it is added to
   * only this share of the interval. Set by trial on mistakes planted in measured spectra.
   */
  private static final double REST = 0.6;

  /**
   * A result is still in range if it passes the last standard by its own interval, but at least by
   * the first share and at most by the second.
   */
  private static final double LEAST_SLACK = 0.02;

  private static final double MOST_SLACK = 0.1;

  /** An error stays within this many standard deviations about 95 times in 100. */
  private static final double SIGMAS = 2;

  final Component component;
  final String method;
  final String settings;
  final LinearModel model;
  final Interval interval;
  final Limits limits;
  final @Nullable Ambiguity ambiguity;
  final boolean byAdditions;

  /** The calibrated range, and the limits of detection and quantification. */
  public static final class Limits {
    final double lowest;
    final double highest;
    final double lod;

    /**
     * For the other packages of AssayJ.
     *
     * @hidden
     */
    @Internal
    public Limits(double lowest, double highest, double lod) {
      this.lowest = lowest;
      this.highest = highest;
      this.lod = lod;
    }

    /**
     * {@return the lowest concentration above zero among the standards, in the component's unit}
     */
    public double lowest() {
      return lowest;
    }

    /** {@return the highest concentration among the standards, in the component's unit} */
    public double highest() {
      return highest;
    }

    /** {@return the limit of detection, 3.3 σ/S, in the component's unit} */
    public double lod() {
      return lod;
    }

    /** {@return the limit of quantification, 10 σ/S, in the component's unit} */
    public double loq() {
      return Detection.loq(lod);
    }
  }

  /**
   * For the other packages of AssayJ.
   *
   * @hidden
   */
  @Internal
  public Determination(
      Component component,
      String method,
      String settings,
      LinearModel model,
      Interval interval,
      Limits limits) {
    this(component, method, settings, model, interval, limits, null, false);
  }

  Determination(
      Component component,
      String method,
      String settings,
      LinearModel model,
      Interval interval,
      Limits limits,
      @Nullable Ambiguity ambiguity,
      boolean byAdditions) {
    this.component = component;
    this.method = method;
    this.settings = settings;
    this.model = model;
    this.interval = interval;
    this.limits = limits;
    this.ambiguity = ambiguity;
    this.byAdditions = byAdditions;
  }

  /**
   * The same, with intervals that span all that is feasible beside foreign matter.
   *
   * @hidden
   */
  @Internal
  public Determination spanning(Ambiguity foreign) {
    return new Determination(
        component, method, settings, model, interval, limits, foreign, byAdditions);
  }

  /**
   * The same, with each spiked sample read on the line of its own additions.
   *
   * @hidden
   */
  @Internal
  public Determination byAdditions() {
    return new Determination(component, method, settings, model, interval, limits, ambiguity, true);
  }

  Determination with(Interval other) {
    return new Determination(
        component, method, settings, model, other, limits, ambiguity, byAdditions);
  }

  /**
   * Whether the linear model and its interval are all there is to it.
   *
   * @hidden
   */
  @Internal
  public boolean isPlain() {
    return ambiguity == null && !byAdditions;
  }

  /** {@return the component that is found} */
  public Component component() {
    return component;
  }

  /** {@return the name of the method, as in the results} */
  public String method() {
    return method;
  }

  /** {@return the settings as macro options, after those of any earlier steps of a chain} */
  public String settings() {
    return settings;
  }

  /**
   * For the other packages of AssayJ.
   *
   * @hidden
   */
  @Internal
  public LinearModel model() {
    return model;
  }

  /** {@return the calibrated range, and the limits of detection and quantification} */
  public Limits limits() {
    return limits;
  }

  /** The result for a sample, whose composition has been estimated from its whole spectrum. */
  Result result(
      Sample sample,
      double[] spectrum,
      double[] composition,
      int own,
      double foreignVariance,
      Upsets.Effect upset,
      Set<Flag> flags) {
    double found = model.of(spectrum);
    double[] terms = Interval.terms(composition);
    double tolerated = Interval.TOLERATED_BIAS * Math.abs(found);
    // What could not move the result by the tolerated bias is left out, or clean data would pay for
    // it.
    double supposed = Math.max(0, upset.unseenVariance - Math.pow(tolerated / SIGMAS, 2));
    // Mixed standards have shown what baselines like the samples' do, so a guess may not outweigh
    // them.
    double unseen = interval.observed ? Math.min(supposed, interval.variance(terms)) : supposed;
    double halfWidth =
        widened(
            interval.halfWidth(terms, composition[own], foreignVariance + unseen),
            upset.shift,
            tolerated);
    if (upset.shift > tolerated
        && upset.isPlain(interval.halfWidth(terms, composition[own], foreignVariance))) {
      flags.add(Flag.UNEXPLAINED);
    }
    if (Math.abs(interval.bias(terms))
        > Math.max(tolerated, SIGMAS * Math.sqrt(interval.variance(terms)))) {
      flags.add(Flag.INTERFERENCE);
    }
    // A sample at the level of the outermost standard reads a little beyond it half the time.
    if (found > limits.highest * (1 + slack(halfWidth, limits.highest))
        || found < limits.lowest * (1 - slack(halfWidth, limits.lowest))) {
      flags.add(Flag.OUT_OF_RANGE);
    }
    if (found < limits.lod) {
      flags.add(Flag.BELOW_LOD);
    }
    if (found < limits.loq()) {
      flags.add(Flag.BELOW_LOQ);
    }
    return new Result(
        sample, component, method, OptionalDouble.of(found), OptionalDouble.of(halfWidth), flags);
  }

  /** A shift of twice the tolerated size or more comes on top of the whole interval. */
  private static double widened(double halfWidth, double shift, double tolerated) {
    double rest = shift >= 2 * tolerated ? 1 : REST + (1 - REST) * shift / (2 * tolerated);
    return Math.max(halfWidth, shift + rest * halfWidth);
  }

  private static double slack(double halfWidth, double level) {
    return Math.max(LEAST_SLACK, Math.min(MOST_SLACK, halfWidth / level));
  }
}
