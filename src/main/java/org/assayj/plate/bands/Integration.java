package org.assayj.plate.bands;

import java.util.List;
import org.assayj.Lists;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/** The limits and the baseline of a lane's peaks in one channel. Places are in samples. */
final class Integration {

  /**
   * The limits lie so many spreads from the top, which is 3.3 standard deviations of a Gaussian.
   * Since they go by the width and not by the noise, they take the same share of a small peak as of
   * a large one.
   */
  private static final double LIMIT_SPREADS = 2;

  /** So many spreads out, even an exponential tail is down to under a hundredth of the height. */
  private static final double TAIL_SPREADS = 4;

  /**
   * A spread ends where the peak has fallen to a quarter of its height. The end is spread between
   * these shares, so that noise cannot make it jump.
   */
  private static final double SPREAD_ENDED = 0.1;

  private static final double SPREAD_ENDING = 0.4;

  /** Below this share of the lower of two neighbours, the trace between them counts as level. */
  private static final double LEVEL_VALLEY = 0.02;

  /** In samples: the step in which a flank is followed. */
  private static final double STEP = 0.5;

  /** It counts as level within so many standard deviations of the noise as well. */
  private static final int LEVEL_IN_NOISE = 2;

  /**
   * When the limits are tried wider by some share, a doubtful neighbour's claim is tried as smaller
   * by so many times that share.
   */
  private static final int CLAIM_PER_STRETCH = 2;

  final LaneSignal signal;
  final Baseline baseline;
  private final List<Peak> peaks;
  private final double stretch;
  private final double[] net;
  private final Ground ground;

  /**
   * Takes the lane's peaks in order.
   *
   * @param stretch a factor on their spreads; it is 1, except to try how far the areas move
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
    for (double d = 0; d < room && lowest > SPREAD_ENDED; d += STEP) {
      lowest = Math.min(lowest, Profiles.at(net, peak.top + step * (d + STEP / 2)) / height);
      spread += Math.min(STEP, room - d) * Profiles.ramp(lowest, SPREAD_ENDED, SPREAD_ENDING);
    }
    return Math.max(1, spread);
  }

  /** The limit towards the origin (side 0) or the front (side 1). */
  double limit(Peak peak, int side) {
    return limit(peak, side, LIMIT_SPREADS * stretch);
  }

  /** How far the foot of a tailing peak is looked for on either side. */
  double[] footLimits(Peak peak) {
    return new double[] {limit(peak, 0, TAIL_SPREADS), limit(peak, 1, TAIL_SPREADS)};
  }

  private double limit(Peak peak, int side, double spreads) {
    return peak.isManual()
        ? peak.limits[side]
        : bounded(peak, side, spreadsFromTop(peak, side, spreads));
  }

  private double spreadsFromTop(Peak peak, int side, double spreads) {
    return Math.max(
        0, Math.min(signal.last, peak.top + (2 * side - 1) * spreads * peak.spread[side]));
  }

  /**
   * The baseline for the tailing factor: a straight line from beyond the tail. The close one of the
   * areas climbs the tail, and would hide it.
   */
  double[] underTail(Peak peak, double[] close) {
    return peak.isManual()
        ? close
        : chord(
            close, spreadsFromTop(peak, 0, TAIL_SPREADS), spreadsFromTop(peak, 1, TAIL_SPREADS));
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
            LEVEL_IN_NOISE * signal.noise.withRipple(0),
            LEVEL_VALLEY * Math.min(Profiles.at(net, from), Profiles.at(net, to)));
    double start = Math.log(level + Math.max(0, Profiles.at(net, from)));
    double slope = (Math.log(level + Math.max(0, Profiles.at(net, to))) - start) / (to - from);
    // Without any sag, this tiny weight leaves the border midway. The fourth power picks out the
    // deepest part.
    double total = 1e-9;
    double moment = total * (from + to) / 2;
    for (int i = (int) Math.ceil(from); i < to; i++) {
      double sag = Math.max(0, start + slope * (i - from) - Math.log(level + Math.max(0, net[i])));
      total += sag * sag * sag * sag;
      moment += sag * sag * sag * sag * i;
    }
    return moment / total;
  }

  /** From 0 to 1: how much of its side of the valley a neighbour gets. */
  private double claim(Peak other) {
    return other.presence == 1
        ? 1
        : Math.max(0, Math.min(1, other.presence + CLAIM_PER_STRETCH * (1 - stretch)));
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
