package org.assayj.imaging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Spectrum;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;

/** A band's identity and purity. Spectra are compared by the cosine of the angle between them. */
@Internal
public final class BandMatch {

  /** The least cosine between a band and the standard of its substance. */
  private static final double SAME_SUBSTANCE = 0.99;

  /**
   * The least cosine between two spectra that are taken for the same, such as a pure band's flanks.
   */
  private static final double SAME_SPECTRUM = 0.999;

  /** The share of a spectrum's sum of squares that noise may have before it cannot be judged. */
  private static final double FAINT = 0.01;

  private final BandSpectrum band;
  private final List<String> flags = new ArrayList<>();
  private final double purity;
  private String standard = "";
  private double match = Double.NaN;

  /** Compares the band with itself, and with the standards, of which there may be none. */
  public BandMatch(BandSpectrum band, Axis axis, List<Spectrum> standards) {
    this.band = band;
    purity = cosine(band.leading.values, band.trailing.values);
    if (band.saturated) {
      flags.add("saturated");
    }
    double chance = band.chance();
    if (!standards.isEmpty()) {
      identify(axis, standards, chance * noise(band.whole));
    }
    if (differ(purity, SAME_SPECTRUM, chance * (noise(band.leading) + noise(band.trailing)))) {
      flags.add("impure");
    }
    if (!(noise(band.whole) < FAINT)) {
      flags.add("faint");
    }
  }

  private void identify(Axis axis, List<Spectrum> standards, double noise) {
    int[] shared =
        IntStream.range(0, axis.size())
            .filter(
                i -> standards.stream().allMatch(one -> one.axis().range().contains(axis.get(i))))
            .toArray();
    if (shared.length < 2) {
      throw new InputException(
          "The standards' spectra share fewer than two wavelengths with the image, which covers "
              + axis.range()
              + " nm. Give spectra of that range.");
    }
    double[] own = Vectors.of(shared.length, i -> band.whole.values[shared[i]]);
    double[][] known =
        standards.stream()
            .map(one -> Arrays.stream(shared).mapToDouble(i -> one.at(axis.get(i))).toArray())
            .toArray(double[][]::new);
    int best = 0;
    for (int k = 0; k < known.length; k++) {
      double likeness = cosine(own, known[k]);
      if (likeness > match || Double.isNaN(match)) {
        match = likeness;
        best = k;
      }
    }
    standard = standards.get(best).name();
    if (differ(match, SAME_SUBSTANCE, noise)) {
      flags.add("no-match");
    }
    double ofTwo = match;
    for (int k = 0; k < known.length && shared.length > 2; k++) {
      double[][] pair = {known[best], known[k]};
      if (cosine(pair[0], pair[1]) < SAME_SPECTRUM) {
        double[] shares = Matrices.times(Matrices.fit(pair, pair), own);
        if (shares[0] > 0 && shares[1] > 0) {
          ofTwo = Math.max(ofTwo, cosine(own, Vectors.combine(shares, pair)));
        }
      }
    }
    if (!differ(ofTwo, SAME_SUBSTANCE, noise) && differ(match / ofTwo, SAME_SPECTRUM, noise)) {
      flags.add("mixed");
    }
  }

  /**
   * Whether a cosine is below its limit by more than noise explains. Noise lowers its square by the
   * noise's share of the sum of squares.
   */
  private static boolean differ(double cosine, double least, double noise) {
    return cosine * Math.abs(cosine) < least * least - noise;
  }

  private static double noise(BandSpectrum.Part part) {
    return part.noise / Vectors.dot(part.values, part.values);
  }

  private static double cosine(double[] a, double[] b) {
    return Vectors.dot(a, b) / Math.sqrt(Vectors.dot(a, a) * Vectors.dot(b, b));
  }

  public BandSpectrum band() {
    return band;
  }

  /** The standard that the band is most like; empty if there are none. */
  public String standard() {
    return standard;
  }

  public OptionalDouble match() {
    return finite(match);
  }

  /** How alike the band's two flanks are. */
  public OptionalDouble purity() {
    return finite(purity);
  }

  /** Stable words. */
  public List<String> flags() {
    return Collections.unmodifiableList(flags);
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
