package org.assayj.plate.bands;

import java.util.List;
import org.assayj.Lists;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/** The limits and the baseline of a lane's peaks in one channel. Places are in samples. */
final class Integration {
  /**
   * The limits, in spreads from the top; 3.3 standard deviations of a Gaussian. Tied to the width
   * and not to the noise, they take the same share of a small peak as of a large one.
   */
  private static final double REACH = 2;

  /** So many spreads out, even an exponential tail is down to under a hundredth of the height. */
  private static final double TAIL_REACH = 4;

  /** A spread ends where the peak has fallen to a quarter, counted softly between these shares. */
  private static final double LOW = 0.1;

  private static final double HIGH = 0.4;

  /** Below this share of the lower of two neighbours, the trace between them counts as level. */
  private static final double LEVEL = 0.02;

  final LaneSignal signal;
  final Baseline baseline;
  private final List<Peak> peaks;
  private final double stretch;
  private final double[] net;
  private final Ground ground;

  /**
   * Takes the lane's peaks in order, and a factor on their spreads, which is 1 but to try the
   * areas.
   */
  Integration(Ground ground, List<Peak> peaks, double stretch) {
    signal = ground.signal;
    this.peaks = peaks;
    this.stretch = stretch;
    baseline = new Baseline(ground, peaks, stretch, false);
    this.ground = ground;
    net = Profiles.minus(signal.smooth, baseline.plain);
  }

  /**
   * How far a peak reaches before it has fallen to a quarter of its height, or meets a neighbour.
   */
  double spread(Peak peak, int side) {
    int step = 2 * side - 1;
    double height = Math.max(Profiles.at(net, peak.top), signal.noise.withRipple(0));
    double room = step * (bounded(peak, side, side == 0 ? 0 : signal.last) - peak.top);
    double spread = 0;
    double lowest = 1;
    for (double d = 0; d < room && lowest > LOW; d += 0.5) {
      lowest = Math.min(lowest, Profiles.at(net, peak.top + step * (d + 0.25)) / height);
      spread += Math.min(0.5, room - d) * Profiles.ramp(lowest, LOW, HIGH);
    }
    return Math.max(1, spread);
  }

  /** The limit towards the origin (side 0) or the front (side 1). */
  double limit(Peak peak, int side) {
    return limit(peak, side, REACH * stretch);
  }

  /** How far the foot of a tailing peak is looked for on either side. */
  double[] footLimits(Peak peak) {
    return new double[] {limit(peak, 0, TAIL_REACH), limit(peak, 1, TAIL_REACH)};
  }

  private double limit(Peak peak, int side, double spreads) {
    return peak.isManual() ? peak.limits[side] : bounded(peak, side, out(peak, side, spreads));
  }

  private double out(Peak peak, int side, double spreads) {
    return Math.max(
        0, Math.min(signal.last, peak.top + (2 * side - 1) * spreads * peak.spread[side]));
  }

  /**
   * A baseline close to a peak climbs its tail, and would hide it. This one runs straight from
   * beyond.
   */
  double[] underTail(Peak peak, double[] close) {
    return peak.isManual()
        ? close
        : chord(close, out(peak, 0, TAIL_REACH), out(peak, 1, TAIL_REACH));
  }

  static double[] chord(double[] values, double from, double to) {
    double start = Profiles.at(values, from);
    double slope = (Profiles.at(values, to) - start) / (to - from);
    return Vectors.of(values.length, i -> start + slope * (i - from));
  }

  /** A limit drawn back to where a neighbour begins, as far as that is surely one. */
  private double bounded(Peak peak, int side, double reach) {
    int step = 2 * side - 1;
    int first = peaks.indexOf(peak) + step;
    int next = first;
    while (next >= 0 && next < peaks.size() && peaks.get(next).presence < 1) {
      next += step;
    }
    double limit = reach;
    for (int i = Math.max(0, Math.min(peaks.size() - 1, next));
        step * (i - first) >= 0;
        i -= step) {
      Peak other = peaks.get(i);
      double border =
          other.isManual()
              ? other.limits[1 - side]
              : valley(Math.min(peak.top, other.top), Math.max(peak.top, other.top));
      limit += step * (border - limit) < 0 ? claim(other) * (border - limit) : 0;
    }
    return limit;
  }

  /**
   * Where one peak gives way to the next: the middle of the sag in the logarithm of the trace. That
   * is the valley where there is one, and still has its place beside a shoulder.
   */
  private double valley(double from, double to) {
    double level =
        Math.max(
            2 * signal.noise.withRipple(0),
            LEVEL * Math.min(Profiles.at(net, from), Profiles.at(net, to)));
    double start = Math.log(level + Math.max(0, Profiles.at(net, from)));
    double slope = (Math.log(level + Math.max(0, Profiles.at(net, to))) - start) / (to - from);
    double total = 1e-9;
    double moment = total * (from + to) / 2;
    for (int i = (int) Math.ceil(from); i < to; i++) {
      double sag = Math.max(0, start + slope * (i - from) - Math.log(level + Math.max(0, net[i])));
      total += sag * sag * sag * sag;
      moment += sag * sag * sag * sag * i;
    }
    return moment / total;
  }

  /**
   * Where limits are tried wider, a doubtful neighbour is tried as claiming less, and so the other
   * way.
   */
  private double claim(Peak other) {
    return other.presence == 1 ? 1 : Math.max(0, Math.min(1, other.presence + 2 * (1 - stretch)));
  }

  /** Each peak's baseline under the measured signal. Only one that is overshadowed has its own. */
  List<double[]> baselines() {
    double[] shared = baseline.under(signal.trace.signal);
    double[] lowered =
        peaks.stream().anyMatch(peak -> peak.overshadowed > 0)
            ? Profiles.minus(
                new Baseline(ground, peaks, stretch, true).under(signal.trace.signal), shared)
            : shared;
    return Lists.map(
        peaks,
        peak -> peak.overshadowed > 0 ? Vectors.plus(shared, peak.overshadowed, lowered) : shared);
  }
}
