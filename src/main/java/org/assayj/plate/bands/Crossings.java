package org.assayj.plate.bands;

import org.assayj.plate.grid.Profiles;

import java.util.ArrayList;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assayj.plate.grid.K;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.stats.Vectors;

/**
 * Tells pencil lines and solvent fronts from bands. They are as strong between the lanes as in them,
 * while bands fade there even where they touch.
 */
final class Crossings {
/** A line goes on through the gaps of so many lanes to either side. */
private static final int NEIGHBOURS = 3;

/** Bands that touch keep at most this share of their height in the gaps. */
private static final double MOST_LEAK = 0.5;

/** A line keeps this share of what a band loses there. */
private static final double CROSSING = 0.5;

/** Writing is rough by this share of its height, and so many times as rough as the plate's bands. */
private static final double WRITTEN = 0.09;

private static final double ROUGHER = 3;

private Crossings() {}

static void mark(List<LanePeaks> lanes) {
  if (!lanes.get(0).densitogram.isFromPicture()) { return; }
  List<Peak> peaks = new ArrayList<>();
  lanes.forEach(lane -> peaks.addAll(lane.peaks));
  double[] kept = Vectors.of(peaks.size(), i -> keptInGaps(peaks.get(i), lanes));
  double[] written = Vectors.of(peaks.size(), i -> written(peaks.get(i), lanes));
  // The large peaks are mostly bands, so they show what this plate's bands are like.
  double[] sizes = Vectors.of(kept.length, i -> Math.pow(peaks.get(i).strength, 2) * peaks.get(i).width);
  double leak = Math.min(MOST_LEAK, Vectors.dot(kept, sizes) / StatUtils.sum(sizes));
  double rough = Math.max(K.v("wr",WRITTEN), ROUGHER * Vectors.dot(written, sizes) / StatUtils.sum(sizes));
  for (int i = 0; i < kept.length; i++) {
    Peak peak = peaks.get(i); peak.dbg+=String.format(" wr %.2f kept %.2f leak %.2f",written[i],kept[i],leak);
    peak.isMark = kept[i] > leak + CROSSING * (1 - leak) || written[i] > rough;
    // As far as it goes on beside its lane, a peak is a wave in the layer.
    peak.strength *= Math.min(1, Math.max(CROSSING, 1 + leak - kept[i]));
  }
}

private static double written(Peak peak, List<LanePeaks> lanes) {
 return Profiles.mean(lanes.get(peak.lane).densitogram.writing, (int) (peak.top - peak.width / 2), (int) Math.ceil(peak.top + peak.width / 2)) / peak.levels;
}

/** From 0 to 1: the share of a peak that is seen on both its sides, and in most gaps near it. */
private static double keptInGaps(Peak peak, List<LanePeaks> lanes) {
  double own = LaneSignal.bend(lanes.get(peak.lane).signal(peak.channel).trace.plain, peak.top, peak.width);
  double[] near = IntStream.rangeClosed(Math.max(0, peak.lane - NEIGHBOURS), Math.min(lanes.size() - 1, peak.lane + NEIGHBOURS))
     .mapToDouble(lane -> inGaps(peak, lanes.get(lane), peak.width * K.v("slk",0.5))).toArray();
  double gaps = Math.min(inGaps(peak, lanes.get(peak.lane), peak.width * K.v("slk",0.5)), Vectors.quantile(near, K.v("nq",0.5)));
  return own > 0 ? Math.max(0, Math.min(1, gaps / own)) : 0;
}

/** The lesser of a lane's two gaps, at the peak's Rf or, since a line may slope, a little off it. */
private static double inGaps(Peak peak, LanePeaks lane, double slack) {
  double place = lane.densitogram.sampleAt(peak.rf);
  return lane.signal(peak.channel).trace.beside.stream()
     .mapToDouble(gap -> DoubleStream.of(-slack, 0, slack).map(off -> LaneSignal.bend(gap, place + off, peak.width)).max().orElse(0)).min().orElse(0);
}
}
