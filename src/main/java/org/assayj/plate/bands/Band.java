package org.assayj.plate.bands;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.assayj.Internal;
import org.assayj.study.Flag;

/** One band of one lane. Distances and widths are in Rf; the area is signal times Rf. */
public final class Band {
  /** The share of clipped pixels from which a band counts as saturated. */
  static final double CLIPPED = 0.02;

  private final Spot spot;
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
  final Set<Flag> flags = EnumSet.noneOf(Flag.class);

  /** The area step is the same in all lanes, so that a sloping front does not scale the areas. */
  Band(Densitogram lane, Integration integration, Peak peak, double areaStep, double noise) {
    this.lane = lane;
    signalToNoise = integration.flat[peak.top] / (BandFinder.HALF_NOISE_RANGE * noise);
    spot = peak.spot;
    boolean fitted = peak.shape.length > 0;
    double[] net = fitted ? peak.shape : Profiles.minus(integration.shape, integration.baseline);
    double[] raw = fitted ? peak.shape : Profiles.minus(integration.signal, integration.baseline);
    from = fitted ? end(net, peak.top, -1) : peak.from;
    to = fitted ? end(net, peak.top, 1) : Math.max(peak.from, peak.to);
    baseline = Arrays.copyOfRange(integration.baseline, from, to + 1);
    curve = new double[baseline.length];
    double sum = -(raw[from] + raw[to]) / 2;
    for (int i = from; i <= to; i++) {
      sum += raw[i];
      curve[i - from] = raw[i] + baseline[i - from];
    }
    area = sum * areaStep;
    int near = spot.isManual() || fitted ? to - from : (int) Math.ceil(spot.width / 4);
    int centre = Math.max(from, Math.min(to, peak.top));
    int highest = Profiles.highest(net, Math.max(from, centre - near), Math.min(to, centre + near));
    height = net[highest];
    // The top is midway across a cap that is just deep enough to stand clear of noise and sampling.
    double cap = 1 - Math.min(0.1, Math.max(8 / signalToNoise, Math.pow(1.5 / spot.width, 2)));
    double crown = (edge(net, highest, cap, from) + edge(net, highest, cap, to)) / 2;
    top = Double.isNaN(crown) ? centre : crown;
    double behind = top - edge(net, highest, 0.5, from);
    double ahead = edge(net, highest, 0.5, to) - top;
    halfWidth =
        lane.rfStep()
            * (Double.isNaN(behind)
                ? 2 * ahead
                : Double.isNaN(ahead) ? 2 * behind : behind + ahead);
    double leading = edge(net, highest, 0.05, to);
    tailing = (leading - edge(net, highest, 0.05, from)) / (2 * (leading - top));
    int core = (int) Math.ceil(spot.width / 2);
    if (Profiles.mean(lane.trace(spot.channel).clipped, centre - core, centre + core) > CLIPPED) {
      flags.add(Flag.SATURATED);
    }
    double cut = 0.2 + 1.6 / signalToNoise;
    double[] all = Profiles.minus(integration.shape, integration.baseline);
    // A limit set by hand on a flank lifts the baseline with it, and so shows only without that.
    boolean onFlank =
        spot.isManual() && atLimits(integration.flat, peak) > cut * integration.flat[highest];
    if (onFlank || atLimits(all, peak) > cut * height) {
      flags.add(Flag.UNRESOLVED);
    }
  }

  private static double atLimits(double[] signal, Peak peak) {
    return Math.max(signal[peak.from], signal[peak.to]);
  }

  private double edge(double[] net, int highest, double share, int limit) {
    return Profiles.fallsTo(net, share * height, highest, limit);
  }

  private static int end(double[] shape, int top, int step) {
    double least = 1e-4 * Profiles.max(shape);
    int end = top;
    while (end + step >= 0 && end + step < shape.length && shape[end + step] > least) {
      end += step;
    }
    return end;
  }

  /** The name given by Rf; empty for a band that has none. */
  public String name() {
    return spot.name;
  }

  /** Counts the plate's substances from the origin; bands of one substance share the number. */
  public int substance() {
    return spot.substance;
  }

  /** The name, or else the number. */
  public String label() {
    return spot.name.isEmpty() ? Integer.toString(spot.substance) : spot.name;
  }

  public Channel channel() {
    return spot.channel;
  }

  /** The lane's centre at this band, in pixels; empty for a scanner's trace. */
  public OptionalDouble x() {
    return finite(Profiles.at(lane.x, top));
  }

  /** In pixels of the picture, or in the unit of a trace's first column. */
  public double y() {
    return Profiles.at(lane.y, top);
  }

  public double rf() {
    return lane.rfAt(top);
  }

  public double startRf() {
    return lane.rfAt(from);
  }

  public double endRf() {
    return lane.rfAt(to);
  }

  public double height() {
    return height;
  }

  public double area() {
    return area;
  }

  /** 2H/h, with the noise from peak to peak taken as five standard deviations. */
  public OptionalDouble signalToNoise() {
    return finite(signalToNoise);
  }

  /** Empty where neighbours hide both flanks. */
  public OptionalDouble widthAtHalfHeight() {
    return finite(halfWidth);
  }

  /** The width at the base of a Gaussian peak with this width at half height. */
  public OptionalDouble width() {
    return finite(halfWidth * 2 / Math.sqrt(2 * Math.log(2)));
  }

  /** k' = (1 - Rf)/Rf; empty unless the band lies between origin and front. */
  public OptionalDouble capacityFactor() {
    return rf() > 0 && rf() < 1 ? finite((1 - rf()) / rf()) : OptionalDouble.empty();
  }

  /** Empty where a neighbour hides the foot of the peak. */
  public OptionalDouble tailing() {
    return finite(tailing);
  }

  public OptionalDouble plateNumber() {
    return rf() > 0
        ? finite(16 * Math.pow(rf() / width().orElse(Double.NaN), 2))
        : OptionalDouble.empty();
  }

  /** The larger capacity factor over the smaller. */
  public OptionalDouble selectivity(Band other) {
    double ratio = capacityFactor().orElse(Double.NaN) / other.capacityFactor().orElse(Double.NaN);
    return finite(Math.max(ratio, 1 / ratio));
  }

  public OptionalDouble resolution(Band other) {
    return finite(1.18 * Math.abs(rf() - other.rf()) / (halfWidth + other.halfWidth));
  }

  public Set<Flag> flags() {
    return Collections.unmodifiableSet(flags);
  }

  /** The Rf of the samples from one limit to the other. */
  @Internal
  public double[] outlineRf() {
    return Arrays.copyOfRange(lane.rf(), from, to + 1);
  }

  /** The signal at those samples, or the fitted shape on its baseline. */
  @Internal
  public double[] outline() {
    return curve.clone();
  }

  /** The baseline at those samples. */
  @Internal
  public double[] baseline() {
    return baseline.clone();
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
