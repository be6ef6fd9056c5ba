package org.assayj.plate.bands;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.assayj.Internal;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;
import org.assayj.study.Flag;

/** One band of one lane. Distances and widths are in Rf; the area is signal times Rf. */
public final class Band {
  /** The share of clipped pixels from which a band counts as saturated. */
  static final double CLIPPED = 0.02;

  /** An area that moves by more than this share under a small change is flagged. */
  private static final double UNSTABLE = 0.05;

  /** A limit that cuts a peak above this share of its height leaves it unresolved. */
  private static final double HIGHEST_CUT = 0.2;

  /**
   * A band's top is the middle of its cap, which is the part within at most this share of its
   * height from the highest point.
   */
  private static final double DEEPEST_CAP = 0.1;

  /**
   * The cap is at least so many half ranges of the noise deep, so that noise does not move its
   * middle.
   */
  private static final double CAP_IN_NOISE = 8;

  /** The tailing factor is taken at this share of the height, as the pharmacopoeias do. */
  private static final double TAILING_HEIGHT = 0.05;

  /** More smoothing than this share of its width would move the top of a lopsided band. */
  private static final double MOST_SMOOTHING = 0.08;

  /**
   * The pharmacopoeias' factors: of the plate number from the width at the base, and of the
   * resolution from the widths at half height.
   */
  private static final int PLATE_FACTOR = 16;

  private static final double RESOLUTION_FACTOR = 1.18;

  /** Noise alone may lift a limit by so many of its standard deviations. */
  private static final int NOISE_LIFT = 4;

  /**
   * A fitted shape ends where it falls below this share of its height; the rest is of no account to
   * its area.
   */
  private static final double VANISHED = 1e-4;

  /**
   * The cap of a narrow band is deep enough to span a few samples: by the square of this over the
   * band's width.
   */
  private static final double CAP_IN_SAMPLES = 1.5;

  private final Peak peak;
  private final Densitogram lane;
  private final int from;
  private final int to;
  private final double[] baseline;
  private final double[] curve;
  private final double top;
  private final double height;
  private final double area;
  private final double halfWidth;
  private final double tailing;
  private final double signalToNoise;
  private final double unsteadiness;
  final Set<Flag> flags = EnumSet.noneOf(Flag.class);

  /** The area in the one channel in which all bands of the plate are compared. */
  final double commonArea;

  final boolean onClippedLayer;

  /** The area step is the same in all lanes, so that a sloping front does not scale the areas. */
  Band(
      Densitogram lane,
      PeakCurve measured,
      double areaStep,
      double unsteadiness,
      double commonArea,
      boolean onClippedLayer) {
    this.lane = lane;
    this.unsteadiness = unsteadiness;
    this.commonArea = commonArea;
    peak = measured.peak;
    LaneSignal signal = measured.signal;
    boolean fitted = measured.isFitted();
    double[] raw = measured.net();
    double[] sharp = sharp(signal, peak);
    double[] all = Profiles.minus(sharp, measured.baseline);
    double[] net = fitted ? raw : all;
    int middle = (int) Math.round(peak.top);
    from = fitted ? end(net, middle, -1) : (int) Math.round(measured.from);
    to = fitted ? end(net, middle, 1) : (int) Math.round(measured.to);
    baseline = Arrays.copyOfRange(measured.baseline, from, to + 1);
    curve = Vectors.of(baseline.length, i -> raw[from + i] + baseline[i]);
    area = measured.area() * areaStep;
    int near = peak.isManual() || fitted ? to - from : (int) Math.ceil(peak.width / 4);
    int centre = Math.max(from, Math.min(to, middle));
    int highest = Profiles.highest(net, Math.max(from, centre - near), Math.min(to, centre + near));
    height = net[highest];
    signalToNoise =
        signal.height(highest) / (BandFinder.HALF_NOISE_RANGE * signal.noise.deviation(peak.width));
    // The cap is just deep enough to stand clear of noise and sampling.
    double cap =
        1
            - Math.min(
                DEEPEST_CAP,
                Math.max(CAP_IN_NOISE / signalToNoise, Math.pow(CAP_IN_SAMPLES / peak.width, 2)));
    double crown = (edge(net, highest, cap, from) + edge(net, highest, cap, to)) / 2;
    top = Double.isNaN(crown) ? Math.max(from, Math.min(to, peak.top)) : crown;
    double behind = top - edge(net, highest, 0.5, from);
    double ahead = edge(net, highest, 0.5, to) - top;
    halfWidth =
        lane.rfStep()
            * (Double.isNaN(behind)
                ? 2 * ahead
                : Double.isNaN(ahead) ? 2 * behind : behind + ahead);
    tailing =
        fitted
            ? tailing(net, highest, top, new double[] {from, to})
            : tailing(
                Profiles.minus(sharp, measured.integration.underTail(peak, measured.baseline)),
                highest,
                top,
                measured.integration.footLimits(peak));

    this.onClippedLayer = onClippedLayer;
    flag(measured, all, centre);
  }

  private static double tailing(double[] net, int highest, double top, double[] limits) {
    double foot = TAILING_HEIGHT * net[highest];
    double leading = Profiles.fallsTo(net, foot, highest, (int) Math.round(limits[1]));
    double trailing = Profiles.fallsTo(net, foot, highest, (int) Math.round(limits[0]));
    return (leading - trailing) / (2 * (leading - top));
  }

  /**
   * The measured signal, smoothed. What the smoothing took away is smoothed and added back, which
   * keeps the height and width of a peak.
   */
  private static double[] sharp(LaneSignal signal, Peak peak) {
    double sigma = Math.min(signal.sigma, MOST_SMOOTHING * peak.width);
    double[] once = Profiles.smooth(signal.trace.signal, sigma);
    return Profiles.minus(once, Profiles.smooth(Profiles.minus(once, signal.trace.signal), sigma));
  }

  private void flag(PeakCurve measured, double[] net, int centre) {
    LaneSignal signal = measured.signal;
    if (onClippedLayer || signal.isClipped(centre, peak.width)) {
      flags.add(Flag.SATURATED);
    }
    double cut = HIGHEST_CUT + NOISE_LIFT / (BandFinder.HALF_NOISE_RANGE * signalToNoise);
    // A limit set by hand on a flank lifts the baseline with it, and so shows only above the floor.
    boolean onFlank =
        peak.isManual()
            && Math.max(signal.height(measured.from), signal.height(measured.to))
                > cut * signal.height(top);
    if (onFlank
        || Math.max(Profiles.at(net, measured.from), Profiles.at(net, measured.to))
            > cut * height) {
      flags.add(Flag.UNRESOLVED);
    }
    if (!(unsteadiness <= UNSTABLE)) {
      flags.add(Flag.UNSTABLE);
    }
  }

  /**
   * The share by which the area moves under a small change of its limits or of the plate's corners.
   *
   * @hidden
   */
  @Internal
  public double unsteadiness() {
    return unsteadiness;
  }

  private double edge(double[] net, int highest, double share, int limit) {
    return Profiles.fallsTo(net, share * height, highest, limit);
  }

  private static int end(double[] shape, int top, int step) {
    double least = VANISHED * Profiles.max(shape);
    int end = top;
    while (end + step >= 0 && end + step < shape.length && shape[end + step] > least) {
      end += step;
    }
    return end;
  }

  /** {@return the name that was given by its Rf; empty for a band that has none} */
  public String name() {
    return peak.name;
  }

  /**
   * {@return the number of its substance, counted from 1 up from the origin, which is the same in
   * every lane}
   */
  public int substance() {
    return peak.substance;
  }

  /** {@return the name, or else the number of its substance} */
  public String label() {
    return peak.name.isEmpty() ? Integer.toString(peak.substance) : peak.name;
  }

  /** {@return the colour channel in which its height and area were measured} */
  public Channel channel() {
    return peak.channel;
  }

  /** {@return x of the lane's centre at this band, in pixels; empty for a scanner's trace} */
  public OptionalDouble x() {
    return finite(Profiles.at(lane.x, top));
  }

  /**
   * {@return where its top lies: y in pixels of the picture, or the position in a scanner's trace}
   */
  public double y() {
    return Profiles.at(lane.y, top);
  }

  /** {@return the Rf of its top} */
  public double rf() {
    return lane.rfAt(top);
  }

  /** {@return the Rf of its limit towards the origin} */
  public double startRf() {
    return lane.rfAt(from);
  }

  /** {@return the Rf of its limit towards the front} */
  public double endRf() {
    return lane.rfAt(to);
  }

  /** {@return its height above the baseline, in the unit of the densitogram's signal} */
  public double height() {
    return height;
  }

  /** {@return its area above the baseline, in signal times Rf} */
  public double area() {
    return area;
  }

  /**
   * {@return 2H/h, with the noise h from peak to peak taken as five standard deviations; empty if
   * there is no noise}
   */
  public OptionalDouble signalToNoise() {
    return finite(signalToNoise);
  }

  /**
   * {@return its width at half height, in Rf; twice the one half where a neighbour hides a flank,
   * and empty where both are hidden}
   */
  public OptionalDouble widthAtHalfHeight() {
    return finite(halfWidth);
  }

  /**
   * {@return the width at the base, in Rf, of a Gaussian with its width at half height, which is
   * 1.70 times that; empty where that is}
   */
  public OptionalDouble width() {
    return finite(halfWidth * 2 / Math.sqrt(2 * Math.log(2)));
  }

  /** {@return k' = (1 - Rf)/Rf; empty unless the band lies between origin and front} */
  public OptionalDouble capacityFactor() {
    return rf() > 0 && rf() < 1 ? finite((1 - rf()) / rf()) : OptionalDouble.empty();
  }

  /**
   * {@return the width at 5 % of the height over twice the distance from the top to the edge that
   * faces the front; empty where a neighbour hides the foot}
   */
  public OptionalDouble tailing() {
    return finite(tailing);
  }

  /**
   * {@return 16 (Rf/width)², with the width at the base; empty without a width, or unless Rf is
   * above zero}
   */
  public OptionalDouble plateNumber() {
    return rf() > 0
        ? finite(PLATE_FACTOR * Math.pow(rf() / width().orElse(Double.NaN), 2))
        : OptionalDouble.empty();
  }

  /**
   * Computes the selectivity against another band.
   *
   * @param other a band of the same lane
   * @return the larger capacity factor over the smaller; empty if either has none
   */
  public OptionalDouble selectivity(Band other) {
    double ratio = capacityFactor().orElse(Double.NaN) / other.capacityFactor().orElse(Double.NaN);
    return finite(Math.max(ratio, 1 / ratio));
  }

  /**
   * Computes the resolution from another band.
   *
   * @param other a band of the same lane
   * @return 1.18 times the difference in Rf over the sum of the widths at half height; empty if
   *     either has no width
   */
  public OptionalDouble resolution(Band other) {
    return finite(RESOLUTION_FACTOR * Math.abs(rf() - other.rf()) / (halfWidth + other.halfWidth));
  }

  /** {@return the reasons to doubt its Rf or its area; none for a sound band} */
  public Set<Flag> flags() {
    return Collections.unmodifiableSet(flags);
  }

  /**
   * The Rf of the samples from one limit to the other.
   *
   * @hidden
   */
  @Internal
  public double[] outlineRf() {
    return Arrays.copyOfRange(lane.rf(), from, to + 1);
  }

  /**
   * The signal at those samples, or the fitted shape on its baseline.
   *
   * @hidden
   */
  @Internal
  public double[] outline() {
    return curve.clone();
  }

  /**
   * The baseline at those samples.
   *
   * @hidden
   */
  @Internal
  public double[] baseline() {
    return baseline.clone();
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
