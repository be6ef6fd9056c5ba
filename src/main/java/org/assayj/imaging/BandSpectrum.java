package org.assayj.imaging;

import java.util.Arrays;
import java.util.Locale;
import org.assayj.Internal;
import org.assayj.plate.bands.Band;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/** What one band absorbs at each wavelength, above the layer before and behind it. */
@Internal
public final class BandSpectrum {

  /**
   * The flanks leave out the top of the band, where a layer's response bends most: one part in so
   * many of the way from its middle to its nearer end.
   */
  private static final int TOP_PARTS = 5;

  /** The core reaches one part in so many of that way. */
  private static final int CORE_PARTS = 3;

  /** The median size of normal noise, in standard deviations. */
  private static final double MEDIAN_DEVIATION = 0.6745;

  /** The spectrum of some rows of the band, with the sum of squares that noise alone would give. */
  static final class Part {
    final double[] values;
    double noise;

    Part(int slices) {
      values = new double[slices];
    }
  }

  /** The rows of the picture that a band and the layer on either side take up. */
  static final class Reach {
    int top;
    int bottom;
    int clearAbove;
    int clearBelow;
    int strip;
  }

  final int lane;
  final Band band;
  final int pixels;
  final boolean saturated;
  private final boolean crowded;

  /** Summed over the pixels, so that it is in proportion to the amount. */
  final Part whole;

  /** The middle, which a neighbour reaches least. */
  final Part core;

  final Part leading;
  final Part trailing;

  /** The profiles are the sums across the lane, by slice and row. */
  BandSpectrum(int lane, Band band, Reach reach, float[][] profiles, int width, boolean saturated) {
    this.lane = lane;
    this.band = band;
    this.saturated = saturated;
    crowded = reach.clearAbove < reach.top || reach.clearBelow > reach.bottom;
    pixels = width * (reach.bottom - reach.top);
    whole = new Part(profiles.length);
    core = new Part(profiles.length);
    leading = new Part(profiles.length);
    trailing = new Part(profiles.length);
    int middle = (int) Math.max(reach.top, Math.min(reach.bottom, Math.round(band.y())));
    int cap = Math.min(middle - reach.top, reach.bottom - middle) / TOP_PARTS;
    int half = Math.max(1, Math.min(middle - reach.top, reach.bottom - middle) / CORE_PARTS);
    for (int s = 0; s < profiles.length; s++) {
      float[] rows = profiles[s];
      double[] profile = Vectors.of(rows.length, y -> rows[y]);
      double above = Profiles.mean(profile, reach.clearAbove - reach.strip, reach.clearAbove - 1);
      double below = Profiles.mean(profile, reach.clearBelow, reach.clearBelow + reach.strip - 1);
      double first = reach.clearAbove - (reach.strip + 1) / 2.0;
      double slope = (below - above) / (reach.clearBelow - reach.clearAbove + reach.strip);
      double[] net = Vectors.of(rows.length, y -> profile[y] - above - slope * (y - first));
      double noise = noise(profile, reach);
      sum(whole, s, net, reach.top, reach.bottom, noise, reach.strip);
      sum(
          core,
          s,
          net,
          Math.max(reach.top, middle - half),
          Math.min(reach.bottom, middle + half),
          noise,
          reach.strip);
      sum(leading, s, net, reach.top, middle - cap, noise, reach.strip);
      sum(trailing, s, net, middle + cap, reach.bottom, noise, reach.strip);
    }
  }

  private static void sum(
      Part part, int s, double[] net, int from, int to, double noise, int strip) {
    part.values[s] = Arrays.stream(net, from, to).sum();
    // The rows have their own noise, and all share the error of the baseline from the two strips.
    part.noise += noise * noise * (to - from) * (1 + (to - from) / (1.5 * strip));
  }

  /**
   * The noise of one row. It comes from the second differences around the band, which the band's
   * shape hardly enters and which have six times the variance.
   */
  private static double noise(double[] profile, Reach reach) {
    int length = 2 * (reach.bottom - reach.top) + 10;
    int from = Math.max(1, reach.top - length);
    int to = Math.min(profile.length - 1, reach.bottom + length);
    double[] bends =
        Vectors.of(
            Math.max(0, to - from),
            i -> Math.abs(profile[from + i - 1] - 2 * profile[from + i] + profile[from + i + 1]));
    return Vectors.median(bends) / (MEDIAN_DEVIATION * Math.sqrt(6));
  }

  /** For a band of one substance: the whole, less what the feet of its neighbours add. */
  double[] ofOneSubstance() {
    return crowded
        ? Vectors.times(
            core.values,
            Vectors.dot(whole.values, core.values) / Vectors.dot(core.values, core.values))
        : whole.values;
  }

  /**
   * How many times its expected sum of squares noise may reach by chance. That is more with fewer
   * wavelengths. The two numbers are a rule of thumb.
   */
  double chance() {
    return 1.5 + 8 / Math.sqrt(whole.values.length);
  }

  /** From 1, left to right. */
  public int lane() {
    return lane;
  }

  public Band band() {
    return band;
  }

  public String name() {
    return String.format(Locale.ROOT, "Lane %d Rf %.3f", lane, band.rf());
  }
}
