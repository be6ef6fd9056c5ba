package org.assayj.plate;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.assayj.plate.bands.Profiles;
import org.assayj.stats.Vectors;

/** Where the plate has something like a band, in units of its noise, for finding the lanes. */
final class BandMap {
  private static final int COLUMNS = 480;
  private static final int ROWS = 240;

  /** How far rows and lanes may be off square, as a tangent. */
  private static final double MOST_TILT = 0.1;

  final Plane bands;

  /** The change of u with v along the lanes. */
  final double lean;

  /** The change of v with u along the origin, where the whole plate lies tilted. */
  final double slope;

  BandMap(Layer layer, Signal kind) {
    bands = combine(layer, layer.plain(kind));
    for (int y = 0; y < bands.height; y++) {
      // Strokes of writing, scratches and specks are narrower than any band.
      double[] row = Profiles.opening(bands.row(y), Math.max(1, bands.width / 160));
      double across = Vectors.quantile(row, 0.2);

      Arrays.setAll(row, x -> Math.max(0, row[x] - across - 1));
      bands.setRow(y, row);
    }
    double aspect = layer.outline.height() / layer.outline.width();
    // One row of bands cannot tell which way its lanes run.
    double laneTilt =
        reachOfBands() < 0.12 ? 0 : sharpest(tilt -> sharpness(profile(tilt * aspect, 8)));
    double rowTilt = -sharpest(tilt -> sharpness(rowProfile(tilt / aspect)));
    // A front may slant by itself; only a turned plate tilts lanes and rows alike.
    boolean turned = Math.abs(laneTilt - rowTilt) < 0.5 * Math.abs(rowTilt);
    lean = laneTilt * aspect;
    slope = turned && Math.abs(rowTilt) > 0.008 ? -rowTilt / aspect : 0;
  }

  private static Plane combine(Layer layer, Signal kind) {
    Plane sum = new Plane(Math.min(COLUMNS, layer.columns), Math.min(ROWS, layer.rows));
    List<Layer.Light> lights = layer.lights(kind);
    List<Plane> peaks =
        lights.parallelStream()
            .map(light -> peaks(layer, light, kind))
            .collect(Collectors.toList());
    for (int c = 0; c < lights.size(); c++) {
      Plane signal = peaks.get(c);
      double[] sample = signal.sample();
      double level = lights.get(c).resolution(kind, layer.image.pixels.greyLevel());
      double noise =
          Math.max(
              Math.max(0.4 * level, Vectors.quantile(sample, 0.4)),
              0.002 * Profiles.max(sample) + Float.MIN_NORMAL);
      for (int i = 0; i < sum.values.length; i++) {
        sum.values[i] += (float) (signal.values[i] / noise / lights.size());
      }
    }
    return sum;
  }

  private static Plane peaks(Layer layer, Layer.Light light, Signal kind) {
    Plane signal = light.signal(kind, COLUMNS, ROWS);
    if (layer.image.map.isPresent()) {
      // A foreign substance may read below zero, and the layer beside such a dip is no band.
      for (int i = 0; i < signal.values.length; i++) {
        signal.values[i] = Math.max(0, signal.values[i]);
      }
    }
    for (int x = 0; x < signal.width; x++) {
      double[] column = Profiles.smooth(signal.column(x), 1);
      double[] net = Profiles.minus(column, Profiles.opening(column, signal.height / 10));
      signal.setColumn(x, net);
    }
    for (int y = 0; y < signal.height; y++) {
      signal.setRow(y, Profiles.smooth(signal.row(y), 1));
    }
    return signal;
  }

  /** Strong and faint lanes count more alike by the root of their signal. */
  private double weight(int x, int y) {
    return Math.sqrt(1 + bands.get(x, y)) - 1;
  }

  /** How many columns the lanes lie to the right, in a row, of their place at mid-height. */
  double shift(int y) {
    return lean * ((y + 0.5) / bands.height - 0.5) * bands.width;
  }

  /** The share of the plate's height over which most of the bands are spread. */
  private double reachOfBands() {
    double[] passed = rowProfile(0);
    Arrays.fill(passed, 0, passed.length / 8, 0);
    Arrays.parallelPrefix(passed, Double::sum);
    double all = passed[passed.length - 1];
    return (double) Arrays.stream(passed).filter(p -> p > 0.2 * all && p < 0.8 * all).count()
        / passed.length;
  }

  /** The sum along the lanes, by their place at mid-height. */
  double[] profile() {
    return profile(lean, 25);
  }

  /** Leaves out one part in so many at the top, where plates are handled and labelled. */
  private double[] profile(double leaning, int parts) {
    double[] profile = new double[bands.width];
    for (int y = bands.height / parts; y < bands.height; y++) {
      double shift = -leaning * ((y + 0.5) / bands.height - 0.5) * bands.width;
      for (int x = 0; x < bands.width; x++) {
        if (bands.get(x, y) > 0) {
          spread(profile, x + shift, weight(x, y));
        }
      }
    }
    return profile;
  }

  private double[] rowProfile(double sloping) {
    double[] profile = new double[bands.height];
    for (int x = 0; x < bands.width; x += 2) {
      double shift = -sloping * ((x + 0.5) / bands.width - 0.5) * bands.height;
      for (int y = 0; y < bands.height; y++) {
        if (bands.get(x, y) > 0) {
          spread(profile, y + shift, weight(x, y));
        }
      }
    }
    return profile;
  }

  private static void spread(double[] profile, double place, double weight) {
    int below = (int) place;
    if (place >= 0 && below < profile.length) {
      profile[below] += weight * (1 - (place - below));
      profile[Math.min(profile.length - 1, below + 1)] += weight * (place - below);
    }
  }

  private static double sharpness(double[] profile) {
    double[] smooth = Profiles.smooth(profile, 1.5);
    double sum = 0;
    for (int i = 1; i < smooth.length; i++) {
      sum += (smooth[i] - smooth[i - 1]) * (smooth[i] - smooth[i - 1]);
    }
    return sum;
  }

  /** The tilt with the sharpest profile; none unless it is clearly sharper than the square one. */
  private static double sharpest(DoubleUnaryOperator sharpness) {
    double square = sharpness.applyAsDouble(0);
    double best = 0;
    double bestScore = square;
    for (double step = MOST_TILT / 2; step > 0.001; step /= 2) {
      double centre = best;
      for (double tilt : new double[] {centre - step, centre + step}) {
        double score = sharpness.applyAsDouble(tilt);
        if (score > bestScore) {
          best = tilt;
          bestScore = score;
        }
      }
    }
    return bestScore > 1.02 * square ? best : 0;
  }
}
