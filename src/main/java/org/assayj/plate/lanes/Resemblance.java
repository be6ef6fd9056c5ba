package org.assayj.plate.lanes;

import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/**
 * Looks for a lane that is too faint to show spots, beside the ones that were found. All its faint
 * marks together may still lie where the other lanes have their bands, ticks or labels.
 */
final class Resemblance {
  /** A lane's bands lie within this share of the plate's height of its neighbour's. */
  private static final double SLACK = 0.012;

  /** What is broader than this share of the plate's height is the layer's own shading. */
  private static final double SHADING = 0.04;

  /** Each lane further off counts by this factor less, since neighbours are the most alike. */
  private static final double FADING = 0.7;

  /** Slid by more than so many times the slack, a lane matches only by chance. */
  private static final int CHANCE_SLACKS = 4;

  /**
   * In lane widths from a lane's middle: how far its middle reaches, and where its gap begins and
   * ends.
   */
  private static final double MIDDLE = 0.3;

  private static final double GAP_BEGINS = 0.4;

  private static final double GAP_ENDS = 0.6;

  /** In pixels: a smoothing that takes out the grain and keeps a band. */
  private static final double GRAIN = 1.5;

  private final BoxMeans means;
  private final Lanes lanes;

  /** Takes the plane in which bands are high, with its strokes. */
  Resemblance(BoxMeans means, Lanes lanes) {
    this.means = means;
    this.lanes = lanes;
  }

  /**
   * How well the place one step beyond an end lane matches the lanes near it, in standard
   * deviations of the matches that it makes when it is slid up or down.
   */
  double beyond(int end, double step) {
    double[] own = profile(end, step);
    double[] others = new double[means.height];
    for (int lane = 0; lane < lanes.count(); lane++) {
      double[] other = profile(lane, 0);
      Vectors.addTo(
          others,
          Math.pow(FADING, Math.abs(lane - end))
              / Math.sqrt(Vectors.dot(other, other) + Double.MIN_NORMAL),
          other);
    }
    int slack = (int) Math.ceil(SLACK * means.height);
    double best = 0;
    double squares = Double.MIN_NORMAL;
    int count = own.length;
    for (int shift = 0; shift < count; shift++) {
      double match =
          Vectors.dot(own, shift, others, 0, count - shift)
              + Vectors.dot(own, 0, others, count - shift, shift);
      int apart = Math.min(shift, count - shift);
      best = apart <= slack ? Math.max(best, match) : best;
      squares +=
          apart > CHANCE_SLACKS * slack ? match * match / (count - 2 * CHANCE_SLACKS * slack) : 0;
    }
    return best / Math.sqrt(squares);
  }

  /** Row by row, how far the middle of a lane stands above the gaps on both its sides. */
  private double[] profile(int lane, double offset) {
    double width = lanes.width;
    double[] rise =
        Vectors.of(
            means.height,
            y -> {
              double x = lanes.x(lane, y + 0.5) + offset;
              return strip(x - MIDDLE * width, x + MIDDLE * width, y)
                  - (strip(x - GAP_ENDS * width, x - GAP_BEGINS * width, y)
                          + strip(x + GAP_BEGINS * width, x + GAP_ENDS * width, y))
                      / 2;
            });
    return Profiles.minus(
        Profiles.smooth(rise, GRAIN), Profiles.smooth(rise, SHADING * means.height));
  }

  private double strip(double from, double to, int y) {
    return means.of((int) Math.round(from), (int) Math.round(to), y, y + 1);
  }
}
