package org.assayj.plate;

import java.util.Arrays;
import org.assayj.plate.bands.Profiles;
import org.assayj.stats.Vectors;

/** Tells a lane from the smears, writing and shadows that lie beside the lanes of a plate. */
final class LaneEvidence {
  private final BandMap map;
  private final double pitch;

  LaneEvidence(BandMap map, double pitch) {
    this.map = map;
    this.pitch = pitch;
  }

  /** For each place of a chain: 1 or more where there is a band. */
  double[] of(int[] chain, double width) {
    double[][] contrasts = new double[chain.length][];
    Arrays.setAll(contrasts, i -> contrast(chain[i], width, false));
    double rich =
        Vectors.quantile(Arrays.stream(contrasts).mapToDouble(Profiles::max).toArray(), 0.8);
    double[] evidence = new double[chain.length];
    for (int i = 0; i < chain.length; i++) {
      double[] others = new double[map.bands.height];
      for (int j = 0; j < chain.length; j++) {
        for (int y = 0; y < others.length && j != i; y++) {
          others[y] += Math.sqrt(contrasts[j][y]);
        }
      }
      // A lane that the border cuts has one gap only, so it must look like another lane.
      double[] own = contrast(chain[i], width, true);
      boolean alike = false;
      for (int j = 0; j < chain.length; j++) {
        alike |= j != i && likeness(own, contrasts[j]) > 0.7;
      }
      evidence[i] = weigh(alike ? own : contrasts[i], others, rich);
    }
    return evidence;
  }

  /** A faint band counts where other lanes have bands too; by itself it must be plain to see. */
  private static double weigh(double[] contrast, double[] others, double rich) {
    int rows = contrast.length;
    double fullest = Profiles.max(others);
    double evidence = 0;
    // The top of a plate is where it is labelled.
    for (int y = rows / 8; y < rows; y++) {
      if (Profiles.mean(others, y - rows / 60, y + rows / 60) > 0.3 * fullest && fullest > 0) {
        evidence = Math.max(evidence, contrast[y] / Math.max(0.6, 0.015 * rich));
      } else if (y < rows - rows / 25) {
        evidence = Math.max(evidence, contrast[y] / Math.max(4, 0.1 * rich));
      }
    }
    return evidence;
  }

  private static double likeness(double[] one, double[] other) {
    double both = 0;
    double first = 0;
    double second = 0;
    for (int y = 0; y < one.length; y++) {
      both += one[y] * other[y];
      first += one[y] * one[y];
      second += other[y] * other[y];
    }
    return both / Math.sqrt(first * second + Double.MIN_NORMAL);
  }

  /** Row by row, how far the whole middle of a lane stands above the gaps on both its sides. */
  double[] contrast(double centre, double width, boolean openBorder) {
    Plane bands = map.bands;
    double[] contrast = new double[bands.height];
    for (int y = 0; y < contrast.length; y++) {
      double x = centre + map.shift(y);
      boolean openLeft = openBorder && x < 0.65 * pitch;
      boolean openRight = openBorder && x > bands.width - 0.65 * pitch;
      double left = openLeft ? 0 : least(y, x - 0.65 * pitch, x - 0.3 * pitch);
      double right = openRight ? 0 : least(y, x + 0.3 * pitch, x + 0.65 * pitch);
      double middle = least(y, x - 0.14 * width, x + 0.14 * width);
      contrast[y] = Math.max(0, middle - Math.max(left, right));
    }
    return Profiles.smooth(contrast, 1);
  }

  private double least(int y, double from, double to) {
    double least = Double.POSITIVE_INFINITY;
    for (long x = Math.round(from); x <= Math.round(to); x++) {
      least =
          Math.min(least, map.bands.get((int) Math.max(0, Math.min(map.bands.width - 1, x)), y));
    }
    return least;
  }
}
