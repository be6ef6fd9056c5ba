package org.assayj.plate.bands;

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

private Crossings() {}

static void mark(List<LanePeaks> lanes) {
  if (!lanes.get(0).densitogram.isFromPicture()) { return; }
  List<Peak> peaks = new ArrayList<>();
  lanes.forEach(lane -> peaks.addAll(lane.peaks));
  double[] kept = Vectors.of(peaks.size(), i -> keptInGaps(peaks.get(i), lanes));
  // The strong peaks are mostly bands, so they show how far this plate's bands reach into the gaps.
  double[] weights = Vectors.of(kept.length, i -> peaks.get(i).strength * peaks.get(i).strength * peaks.get(i).width);
  double leak = Vectors.dot(kept, weights) / StatUtils.sum(weights);
  for (int i = 0; i < kept.length; i++) {
    peaks.get(i).isMark = kept[i] > K.v("cross",0.5) + K.v("leak",0.6) * leak; peaks.get(i).dbg+=String.format(" kept %.2f leak %.2f",kept[i],leak);
  }
}

/** From 0 to 1: the share of a peak that is seen on both its sides, and in most gaps near it. */
private static double keptInGaps(Peak peak, List<LanePeaks> lanes) {
  double own = LaneSignal.bend(lanes.get(peak.lane).signal(peak.channel).trace.plain, peak.top, peak.width);
  double[] near = IntStream.rangeClosed(Math.max(0, peak.lane - NEIGHBOURS), Math.min(lanes.size() - 1, peak.lane + NEIGHBOURS))
     .mapToDouble(lane -> inGaps(peak, lanes.get(lane), lane == peak.lane ? 0 : peak.width * K.v("slk",0.5))).toArray();
  double gaps = Math.min(inGaps(peak, lanes.get(peak.lane), 0), Vectors.quantile(near, K.v("nq",0.5)));
  return own > 0 ? Math.max(0, Math.min(1, gaps / own)) : 0;
}

/** The lesser of a lane's two gaps, at the peak's Rf or, since a line may slope, a little off it. */
private static double inGaps(Peak peak, LanePeaks lane, double slack) {
  double place = lane.densitogram.sampleAt(peak.rf);
  return lane.signal(peak.channel).trace.beside.stream()
     .mapToDouble(gap -> DoubleStream.of(-slack, 0, slack).map(off -> LaneSignal.bend(gap, place + off, peak.width)).max().orElse(0)).min().orElse(0);
}
}
