package org.assayj.plate;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.assayj.plate.bands.Profiles;
import org.assayj.stats.Vectors;

/** Guesses origin and front: lines across the plate if it has any, else just around the bands. */
final class RunGuess {
  /** Bands are usually applied at 8 mm, and run to 70 mm, of a plate 100 mm high. */
  private static final double USUAL_ORIGIN = 0.92;

  private static final double USUAL_FRONT = 0.3;

  /** What counts as a band here, in units of the noise. */
  private static final double PLAIN = 4;

  private final double[] lines;
  private final double[] bands;
  private final double noise;

  RunGuess(BandMap map, Layer layer, Signal kind, PlateLines shared) {
    Signal linear = layer.plain(kind);
    double[] across = new double[layer.rows];
    double greyLevel = 0;
    for (Layer.Light light : layer.lights(linear)) {
      double[] own = shared.in(light);
      greyLevel += light.resolution(linear, layer.image.pixels.greyLevel());
      Arrays.setAll(across, y -> across[y] + own[across.length - 1 - y]);
    }
    double[] smooth = Profiles.smooth(across, layer.rows / 250.0);
    lines = Profiles.minus(smooth, Profiles.opening(smooth, Math.max(2, layer.rows / 35)));
    noise =
        Math.max(
            Vectors.quantile(lines, 0.6), Math.max(0.02 * Profiles.max(lines), 0.15 * greyLevel));
    bands = new double[map.bands.height];
    // The top of a plate is where it is labelled.
    for (int y = bands.length / 10; y < bands.length; y++) {
      double[] row = map.bands.row(y);
      Arrays.setAll(row, x -> Math.max(0, row[x] - PLAIN));
      bands[y] = Profiles.mean(row, map.bands.width / 20, map.bands.width * 19 / 20);
    }
  }

  double origin() {
    double lowest = Math.min(0.99, 1 - reached(0.003, -1));
    double limit = Math.max(0.7, 1 - reached(0.08, -1));
    // The lower of two lines, since the upper may be a band that every lane holds.
    return line(Math.max(0.88, limit), 0.975)
        .orElse(line(limit, 0.89).orElse(Math.max(USUAL_ORIGIN, lowest)));
  }

  double front() {
    // Bands that go on into the top may run to the very edge, as in a cropped picture.
    double highest = reached(0.003, 1) < 0.12 ? 0.02 : reached(0.003, 1) - 0.03;
    return line(0.025, Math.min(0.6, reached(0.08, 1))).orElse(Math.min(USUAL_FRONT, highest));
  }

  /** How far from the top, or against direction from the bottom, a share of the bands is passed. */
  private double reached(double share, int direction) {
    double wanted = share * Arrays.stream(bands).sum();
    int row = 0;
    for (double sum = 0; row < bands.length - 1; row++) {
      sum += bands[direction > 0 ? row : bands.length - 1 - row];
      if (sum > wanted) {
        break;
      }
    }
    return (double) row / bands.length;
  }

  private OptionalDouble line(double from, double to) {
    int first = (int) (from * lines.length);
    int last = (int) (to * lines.length);
    if (first >= last) {
      return OptionalDouble.empty();
    }
    int top = Profiles.highest(lines, first, last);
    double upper = Profiles.fallsTo(lines, lines[top] / 2, top, 0);
    double lower = Profiles.fallsTo(lines, lines[top] / 2, top, lines.length - 1);
    double middle = ((upper + lower) / 2 + 0.5) / lines.length;
    // A front may be broad. Along the edge that is a shadow, and low down a row of bands.
    boolean other = (middle < 0.08 || middle > 0.6) && lower - upper > 0.027 * lines.length;
    return lines[top] > 6 * noise && middle > from && middle < to && !other
        ? OptionalDouble.of(middle)
        : OptionalDouble.empty();
  }
}
