package org.assayj.plate.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assayj.Lists;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/**
 * How unsteady the bare layer is in one channel, for a band of any width. A layer has slow waves as
 * well as grain, so a broad band may have more to stand out from than a sharp one.
 */
final class LayerNoise {
  /**
   * However quiet it is, a scanner's trace is taken to ripple by this share of its highest peak. A
   * photo, with its compression and its layer's marks, by more.
   */
  private static final double SCANNER_RIPPLE = 0.00025;

  private static final double PHOTO_RIPPLE = 0.00125;

  /** The standard deviation of rounding, as a share of the last digit or grey level. */
  private static final double ROUNDING = 0.3;

  /**
   * For white noise: its standard deviation under one smoothing, over that of the difference
   * between this and twice the smoothing.
   */
  private static final double WHOLE_OVER_OCTAVE = 2.06;

  /** The waves that look like a band are those under a smoothing of this share of its width. */
  private static final double SMOOTHING_OF_WIDTH = 0.25;

  /** The noise is measured under so many smoothings, each twice the one before. */
  private static final int OCTAVES = 4;

  /** Where bands leave no bare layer they count as waves, so an octave adds at most this factor. */
  private static final double MOST_GROWTH = 1.5;

  /**
   * In samples: an unsmoothed trace is as noisy as one under this smoothing, since a sample is a
   * mean over its step.
   */
  private static final double OWN_SMOOTHING = 0.3;

  /**
   * The plate's edge may lie at the ends of a trace, so one part in so many is left out at each.
   */
  private static final int END_PARTS = 20;

  private final double finest;
  private final double[] octaves = new double[OCTAVES];
  private final double ripple;

  private LayerNoise(List<Densitogram.Trace> traces, double sigma, double ripple) {
    this.ripple = ripple;
    finest = Math.max(1, sigma);
    double[] inLanes = deviations(Lists.map(traces, trace -> trace.plain));
    List<double[]> gaps =
        traces.stream()
            .flatMap(trace -> trace.beside.stream().limit(1))
            .collect(Collectors.toList());
    // Bands raise the estimate in the lanes. The gaps are narrow, which raises theirs. The lower
    // counts.
    double[] between = gaps.isEmpty() ? inLanes : deviations(gaps);
    double rounding =
        ROUNDING * Vectors.median(traces.stream().mapToDouble(trace -> trace.resolution).toArray());
    octaves[0] =
        Math.max(
            rounding,
            Math.min(inLanes[0], between[0]) * Math.sqrt(finest / Math.max(OWN_SMOOTHING, sigma)));
    for (int k = 1; k < OCTAVES; k++) {
      octaves[k] =
          Math.max(
              octaves[k - 1],
              Math.min(MOST_GROWTH * octaves[k - 1], Math.min(inLanes[k], between[k])));
    }
  }

  private double[] deviations(List<double[]> traces) {
    List<double[]> smooth = Lists.map(traces, trace -> Profiles.smooth(trace, finest));
    double[] deviations = new double[OCTAVES];
    for (int k = 0; k < OCTAVES; k++) {
      // Every second sample of a trace that is smoothed this much more is an octave lower.
      List<double[]> smoother =
          Lists.map(smooth, trace -> Profiles.smooth(trace, Math.sqrt(3) * finest));
      List<double[]> sizes = new ArrayList<>();
      for (int i = 0; i < smooth.size(); i++) {
        sizes.add(Profiles.minus(smooth.get(i), smoother.get(i)));
      }
      deviations[k] =
          WHOLE_OVER_OCTAVE
              * Profiles.quietDeviation(
                  sizes.stream().flatMapToDouble(Arrays::stream).map(Math::abs).toArray());
      smooth = Lists.map(smoother, trace -> Vectors.of((trace.length + 1) / 2, i -> trace[2 * i]));
    }
    return deviations;
  }

  /** The standard deviation for a band of a width at half height, in samples. */
  double deviation(double width) {
    return Profiles.at(
        octaves, Math.log(Math.max(1, SMOOTHING_OF_WIDTH * width / finest)) / Math.log(2));
  }

  /** No less than the ripple either. Bands must stand out from this. */
  double withRipple(double width) {
    return Math.max(Float.MIN_NORMAL, Math.max(deviation(width), ripple));
  }

  static Map<Channel, LayerNoise> of(
      List<Densitogram> lanes, List<Channel> channels, double sigma) {
    double highest = 0;
    for (Channel channel : channels) {
      for (Densitogram lane : lanes) {
        highest = Math.max(highest, highestPeak(Profiles.smooth(lane.trace(channel).plain, sigma)));
      }
    }
    double ripple = highest * (lanes.get(0).isFromPicture() ? PHOTO_RIPPLE : SCANNER_RIPPLE);
    return channels.parallelStream()
        .collect(
            Collectors.toMap(
                channel -> channel,
                channel ->
                    new LayerNoise(Lists.map(lanes, lane -> lane.trace(channel)), sigma, ripple)));
  }

  /** Above the median of the trace. */
  private static double highestPeak(double[] smooth) {
    int end = smooth.length / END_PARTS;
    return smooth[Profiles.highest(smooth, end, smooth.length - 1 - end)] - Vectors.median(smooth);
  }
}
