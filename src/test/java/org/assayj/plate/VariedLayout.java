package org.assayj.plate;

import java.util.stream.IntStream;
import org.assayj.plate.Dice.Range;
import org.assayj.stats.Vectors;

/** Where the lanes of a simulated plate run, in millimetres from its top left corner. */
final class VariedLayout {
  private static final double HPTLC_SIDE = 100;
  private static final Range SPRAYED_LANES = new Range(5, 20);
  private static final int MOST_LANES_ON_SQUARE = 10;
  private static final double SQUARE_SHARE = 0.8;
  private static final Range SPRAYED_MARGIN = new Range(12, 20);
  private static final double WIDEST_PITCH = 18;
  private static final Range BAND_PER_PITCH = new Range(0.5, 0.82);
  private static final double LONGEST_BAND = 10;
  private static final Range SPRAYED_RUN = new Range(52, 78);
  private static final int MOST_SPOTTED_LANES = 9;
  private static final Range SPOTTED_PITCH = new Range(6, 11);
  private static final double PITCH_SCATTER = 0.2;
  private static final Range MARGIN_PER_PITCH = new Range(0.9, 1.4);
  private static final Range SPOTTED_HEIGHT = new Range(55, 95);
  private static final Range ABOVE_FRONT = new Range(6, 14);
  private static final Range BELOW_ORIGIN = new Range(8, 13);
  private static final double COMMON_LEAN = 0.025;
  private static final double OWN_LEAN = 0.012;
  private static final double START_SCATTER = 0.35;
  private static final double SPRAYED_BOW = 0.025;
  private static final double SPOTTED_BOW = 0.05;

  final boolean instrument;
  final int lanes;
  final double width;
  final double height;
  final double origin;
  final double run;

  /** The length of a sprayed band; a hand spot has none. */
  final double band;

  private final double[] starts;
  private final double[] leans;
  private final double[] drops;
  private final double bow;
  private final double slope;

  VariedLayout(Dice dice, boolean instrument, int lanes) {
    this.instrument = instrument;
    this.lanes = lanes;
    starts = new double[lanes];
    leans = new double[lanes];
    drops = new double[lanes];
    height = instrument ? HPTLC_SIDE : dice.in(SPOTTED_HEIGHT);
    origin = height - dice.in(BELOW_ORIGIN);
    if (instrument) {
      boolean square = lanes <= MOST_LANES_ON_SQUARE && dice.chance(SQUARE_SHARE);
      width = square ? HPTLC_SIDE : 2 * HPTLC_SIDE;
      double margin = dice.in(SPRAYED_MARGIN);
      double pitch = Math.min(WIDEST_PITCH, (width - 2 * margin) / (lanes - 1));
      for (int lane = 0; lane < lanes; lane++) {
        starts[lane] = margin + lane * pitch;
      }
      band = Math.min(LONGEST_BAND, pitch * dice.in(BAND_PER_PITCH));
      run = dice.in(SPRAYED_RUN);
    } else {
      double pitch = dice.in(SPOTTED_PITCH);
      double lean = dice.within(COMMON_LEAN);
      for (int lane = 0; lane < lanes; lane++) {
        starts[lane] =
            lane == 0
                ? pitch * dice.in(MARGIN_PER_PITCH)
                : starts[lane - 1] + pitch * (1 + dice.within(PITCH_SCATTER));
        leans[lane] = lean + dice.within(OWN_LEAN);
        drops[lane] = dice.within(START_SCATTER);
      }
      width = starts[lanes - 1] + pitch * dice.in(MARGIN_PER_PITCH);
      band = 0;
      run = origin - dice.in(ABOVE_FRONT);
    }
    // A narrow plate leaves the front little room to bend.
    double mostBow = (instrument ? SPRAYED_BOW : SPOTTED_BOW) * Math.min(1, width / run);
    bow = dice.within(mostBow);
    slope = dice.within(mostBow / 3);
  }

  static VariedLayout choose(Dice dice, boolean instrument, int fewestLanes) {
    Range lanes = instrument ? SPRAYED_LANES : new Range(fewestLanes, MOST_SPOTTED_LANES);
    return new VariedLayout(dice, instrument, dice.count(lanes));
  }

  double x(int lane, double rf) {
    return starts[lane] + leans[lane] * rf * run;
  }

  double y(int lane, double rf) {
    return level(x(lane, rf), rf) + drops[lane] * (1 - rf);
  }

  /** The line of one Rf across the plate, which bends more the nearer it is to the front. */
  double level(double x, double rf) {
    double side = 2 * x / width - 1;
    return origin - rf * run * (1 + bow * side * side + slope * side);
  }

  double pitch() {
    return Vectors.median(
        IntStream.range(1, lanes).mapToDouble(i -> starts[i] - starts[i - 1]).toArray());
  }
}
