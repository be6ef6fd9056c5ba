package org.assayj.plate.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Lists;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/**
 * Tells what is no band. Pencil lines and solvent fronts are as strong between the lanes as in
 * them, while bands fade there even where they touch. Writing and dust are rough across the lane.
 */
final class Marks {
  /** A line goes on through the gaps of so many lanes to either side. */
  private static final int NEIGHBOURS = 3;

  /** Bands that touch keep at most this share of their height in the gaps. */
  private static final double MOST_LEAK = 0.5;

  /** A line keeps in the gaps what a band keeps there, and this share of the rest. */
  private static final double CROSSING = 0.5;

  /**
   * Writing is rough by this share of its height, and so many times as rough as the plate's bands.
   */
  private static final double ROUGH_WRITING = 0.09;

  private static final double ROUGHER_THAN_BANDS = 3;

  /** Noise may put so many of its standard deviations into a gap. */
  private static final double GAP_NOISE = 2;

  /**
   * Beside a higher peak, one hardly bends the trace; it is taken to do so by this share of its
   * height.
   */
  private static final double SLIGHTEST_BEND = 0.06;

  /** The share of its height that a spot of the next lane lacks in the middle of this one. */
  private static final double SPILT = 0.6;

  /** The rim of a pencil circle has less than this share of its spot's thickness. */
  private static final double THICKEST_RIM = 0.5;

  /**
   * Bands may fill the gaps too, so a line must also keep this share of its height beyond the outer
   * lanes.
   */
  private static final double IN_MARGIN = 0.35;

  /** That is not asked of a line with under this share of the height of the plate's bands. */
  private static final double FAINT_LINE = 0.15;

  /** A front bends by up to this share of the plate's height. */
  private static final double FRONT_BEND = 0.02;

  private Marks() {}

  static void find(List<LanePeaks> lanes) {
    if (!lanes.get(0).densitogram.isFromPicture()) {
      return;
    }
    List<Peak> peaks = new ArrayList<>();
    lanes.forEach(lane -> peaks.addAll(lane.peaks));
    double[] kept = peaks.parallelStream().mapToDouble(peak -> keptInGaps(peak, lanes)).toArray();
    double[] written = Vectors.of(peaks.size(), i -> written(peaks.get(i), lanes));
    // Peaks on plain spots are bands, even if circled in pencil, and show what this plate's bands
    // are like.
    double[] sure =
        Vectors.of(
            kept.length,
            i ->
                lanes.get(peaks.get(i).lane).densitogram.view.spotAt(peaks.get(i)) > 0
                    ? Math.pow(peaks.get(i).strength, 2) * peaks.get(i).width
                    : 0);
    double total = StatUtils.sum(sure) + Double.MIN_NORMAL;
    double leak = Math.min(MOST_LEAK, Vectors.dot(kept, sure) / total);
    double rough = Math.max(ROUGH_WRITING, ROUGHER_THAN_BANDS * Vectors.dot(written, sure) / total);
    double usual = Vectors.dot(Vectors.of(sure.length, i -> peaks.get(i).levels), sure) / total;
    for (int i = 0; i < kept.length; i++) {
      Peak peak = peaks.get(i);
      boolean crosses =
          kept[i] - GAP_NOISE / peak.strength > leak + CROSSING * (1 - leak)
              && (peak.levels < FAINT_LINE * usual || inMargins(peak, lanes) > IN_MARGIN);
      peak.isMark = crosses || (usual > 0 && sure[i] == 0 && written[i] > rough);
      if (isSpilt(peak, lanes.get(peak.lane).signal(peak.channel))) {
        peak.isMark = true;
        peak.presence = Math.min(peak.presence, Peak.NEARLY_PRESENT);
      }
      if (written[i] > rough && isRim(peak, lanes.get(peak.lane))) {
        peak.presence = 0;
      }
      // As far as it goes on beside its lane, a peak is a wave in the layer.
      peak.strength *= Math.min(1, Math.max(CROSSING, 1 + leak - kept[i]));
    }
  }

  private static double written(Peak peak, List<LanePeaks> lanes) {
    return lanes
            .get(peak.lane)
            .densitogram
            .view
            .writing(peak.top - peak.width / 2, peak.top + peak.width / 2)
        / peak.levels;
  }

  /** From 0 to 1: the share of a peak that is seen on both its sides, and in most gaps near it. */
  private static double keptInGaps(Peak peak, List<LanePeaks> lanes) {
    double own = Math.min(1, inGaps(peak, lanes.get(peak.lane)));
    return own == 0
        ? 0
        : Math.min(
            own,
            Vectors.median(
                IntStream.rangeClosed(
                        Math.max(0, peak.lane - NEIGHBOURS),
                        Math.min(lanes.size() - 1, peak.lane + NEIGHBOURS))
                    .mapToDouble(lane -> inGaps(peak, lanes.get(lane)))
                    .toArray()));
  }

  /**
   * The lesser of a lane's two gaps, at the peak's Rf or, since a line may slope, a little off it.
   */
  private static double inGaps(Peak peak, LanePeaks lane) {
    double place = lane.densitogram.sampleAt(peak.rf);
    return IntStream.range(0, 2)
        .mapToDouble(
            side ->
                DoubleStream.of(-0.5, 0, 0.5)
                    .map(
                        off ->
                            shareOf(
                                peak,
                                lane,
                                trace -> trace.beside.get(side),
                                place + off * peak.width))
                    .max()
                    .orElse(0))
        .min()
        .orElse(0);
  }

  /** How much of a peak's colour bends a gap at a place. */
  private static double shareOf(
      Peak peak, LanePeaks lane, Function<Densitogram.Trace, double[]> strip, double place) {
    double both = 0;
    double own = Math.pow(SLIGHTEST_BEND * peak.levels, 2) + Double.MIN_NORMAL;
    for (Channel channel : peak.colour.keySet()) {
      LaneSignal signal = lane.signal(channel);
      both +=
          peak.in(channel)
              * signal.levels(LaneSignal.bend(strip.apply(signal.trace), place, peak.width));
      own += peak.in(channel) * peak.in(channel);
    }
    return Math.max(0, both / own);
  }

  /** The side of a spot in the next lane is missing from the middle of this one. */
  private static boolean isSpilt(Peak peak, LaneSignal signal) {
    double[] excess = Profiles.minus(signal.trace.plain, signal.trace.middle);
    return Profiles.mean(
                excess,
                (int) (peak.top - peak.width / 4),
                (int) Math.ceil(peak.top + peak.width / 4))
            - Vectors.median(excess)
        > SPILT * signal.height(peak.top);
  }

  /** The top and the bottom of a pencil circle are thin peaks on the spot that it marks. */
  private static boolean isRim(Peak peak, LanePeaks lane) {
    double spot = lane.densitogram.view.spotAt(peak);
    return peak.width < THICKEST_RIM * spot
        && lane.peaks.stream()
            .anyMatch(
                other ->
                    other.presence == 1
                        && other.width > peak.width
                        && Math.abs(other.top - peak.top) < spot);
  }

  /** The most of a peak that is seen beyond the outer lanes, where a front may have bent away. */
  private static double inMargins(Peak peak, List<LanePeaks> lanes) {
    double most = 0;
    for (LanePeaks outer : Arrays.asList(lanes.get(0), lanes.get(lanes.size() - 1))) {
      double place = outer.densitogram.sampleAt(peak.rf);
      double reach = peak.width + FRONT_BEND * outer.densitogram.size();
      for (int side : Lists.places(outer.signal(peak.channel).trace.margins.size())) {
        for (double off = -reach; off <= reach; off += Math.max(1, peak.width / 2)) {
          most =
              Math.max(most, shareOf(peak, outer, trace -> trace.margins.get(side), place + off));
        }
      }
    }
    return most;
  }
}
