package org.assayj.plate.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.assayj.Lists;
import org.assayj.stats.Vectors;

/** How unsteady one channel is over all lanes, as standard deviations of its smoothed traces. */
final class Noise {
  /**
   * However quiet it is, a scanner's trace is taken to ripple by this share of its highest peak. A
   * photo, with its compression and its layer's marks, by five times as much.
   */
  private static final double RIPPLE = 0.00025;

  /** As measured where the traces are quiet. */
  final double grain;

  /** No less than the part of the last digit or grey level that is in doubt. */
  final double deviation;

  /** No less than the ripple either. Bands must stand out from this. */
  final double withRipple;

  /** As much as rounding can put a smooth stretch off its true level. */
  final double rounding;

  /**
   * From 0 to nearly 1: how well the bare layer keeps to zero. Compression leaves an even layer in
   * terraces of whole grey levels, and then zero, fitted over the whole plate, is a truer baseline
   * than the terrace beside a band.
   */
  final double evenness;

  private Noise(
      List<double[]> smooth, double sigma, double rfStep, double resolution, double ripple) {
    List<Double> stretches = new ArrayList<>();
    for (double[] trace : smooth) {
      double[] rough = Profiles.minus(trace, Profiles.smooth(trace, 4 * Math.max(1, sigma)));
      int length = Math.min(rough.length, Math.max(12, (int) (0.06 / rfStep)));
      for (int start = 0; start + length <= rough.length; start += length) {
        double squares = 0;
        for (int i = start; i < start + length; i++) {
          squares += rough[i] * rough[i];
        }
        stretches.add(Math.sqrt(squares / length));
      }
    }
    // The quiet stretches, less their slow part, fall short of white noise by this factor.
    grain = 1.5 * Vectors.quantile(stretches.stream().mapToDouble(d -> d).toArray(), 0.3);
    deviation = Math.max(grain, 0.3 * resolution);
    withRipple = Math.max(Float.MIN_NORMAL, Math.max(deviation, ripple));
    rounding = 1.5 * resolution;
    double drift = Vectors.median(smooth.stream().mapToDouble(Noise::usualSize).toArray());
    evenness = resolution > 0 ? Math.max(0, Math.min(0.85, 2 - 2.5 * drift / resolution)) : 0;
  }

  private static double usualSize(double[] trace) {
    double[] sizes = new double[(trace.length + 3) / 4];
    Arrays.setAll(sizes, i -> Math.abs(trace[4 * i]));
    return Vectors.median(sizes);
  }

  static Map<Channel, Noise> of(List<Densitogram> lanes, List<Channel> channels, double sigma) {
    Map<Channel, List<double[]>> smooth = new EnumMap<>(Channel.class);
    double highest = 0;
    for (Channel channel : channels) {
      List<double[]> traces =
          Lists.map(lanes, lane -> Profiles.smooth(lane.trace(channel).plain, sigma));
      for (int i = 0; i < lanes.size(); i++) {
        highest = Math.max(highest, highestPeak(lanes.get(i), traces.get(i)));
      }
      smooth.put(channel, traces);
    }
    Densitogram first = lanes.get(0);
    double ripple = highest * RIPPLE * (first.isFromPicture() ? 5 : 1);
    Map<Channel, Noise> noise = new EnumMap<>(Channel.class);
    smooth.forEach(
        (channel, traces) -> {
          double[] steps =
              lanes.stream().mapToDouble(lane -> lane.trace(channel).resolution).toArray();
          noise.put(
              channel, new Noise(traces, sigma, first.rfStep(), Vectors.median(steps), ripple));
        });
    return noise;
  }

  private static double highestPeak(Densitogram lane, double[] smooth) {
    int origin = (int) Math.max(0, Math.min(smooth.length - 1, lane.sampleAt(0.02)));
    int front = (int) Math.max(origin, Math.min(smooth.length - 1, lane.sampleAt(0.98)));
    return smooth[Profiles.highest(smooth, origin, front)] - Vectors.median(smooth);
  }
}
