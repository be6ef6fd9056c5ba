package org.assayj.plugin.plates;

import java.awt.Rectangle;
import java.util.Optional;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.plate.Outline;
import org.assayj.stats.Vectors;

/** What the pixels of a spectral image are. What the analyst says is checked against them. */
enum PixelMeaning {
  ABSORBANCE,
  /** Light that the bands take away. */
  INTENSITY,
  /** Light that the bands give. */
  FLUORESCENCE;

  /** No instrument measures a higher absorbance. */
  private static final double HIGHEST_ABSORBANCE = 8;

  /** So many pixels are enough for a steady median and top. */
  private static final int SAMPLE_SIZE = 50_000;

  /** The top of an image is this quantile, so that a few hot pixels do not set it. */
  private static final double TOP = 0.999;

  /**
   * A ground with under this share of the top is dark, and has no light that bands could take away.
   */
  private static final double DARK_GROUND = 0.05;

  /** What an image shows of its own meaning. */
  static final class Evidence {
    private final String name;
    private final boolean darkBands;
    private final boolean whole;
    private final boolean photo;
    private final double usual;
    private final double high;

    Evidence(SpectralStack stack, float[] overview, Optional<Outline> plate, boolean darkBands) {
      name = stack.spectral.name();
      photo = stack.isPhoto;
      whole = stack.image.getBitDepth() != 32 && !stack.image.getCalibration().calibrated();
      int width = stack.image.getWidth();
      Rectangle area =
          plate.map(Outline::bounds).orElse(new Rectangle(width, stack.image.getHeight()));
      int step = overview.length / SAMPLE_SIZE | 1;
      double[] sample =
          IntStream.range(0, overview.length / step)
              .map(i -> i * step)
              .filter(i -> area.contains(i % width, i / width))
              .mapToDouble(i -> overview[i])
              .filter(Double::isFinite)
              .toArray();
      if (sample.length == 0) {
        throw new InputException(
            name
                + " has no pixel with a value at all wavelengths. Remove empty or clipped slices,"
                + " and check the corners.");
      }
      usual = Vectors.median(sample);
      high = Vectors.quantile(sample, TOP);
      this.darkBands = darkBands && usual > DARK_GROUND * high;
    }
  }

  /** The meaning that was stated, or else the only one that fits, with a warning that says so. */
  static PixelMeaning of(Optional<PixelMeaning> stated, Evidence seen, Warnings warnings) {
    boolean counts = seen.whole || seen.high > HIGHEST_ABSORBANCE;
    if (stated.isPresent()) {
      stated.get().check(seen, counts, warnings);
      return stated.get();
    }
    if (seen.photo && counts) {
      return seen.darkBands ? INTENSITY : FLUORESCENCE;
    }
    if (seen.darkBands != counts) {
      throw InputException.at(
          "pixels",
          "cannot tell what the values of "
              + seen.name
              + " are. Say pixels=absorbance, pixels=intensity for counts or reflectance with dark"
              + " bands, or pixels=fluorescence.");
    }
    PixelMeaning meaning = counts ? INTENSITY : ABSORBANCE;
    warnings.assumed(
        "The pixels of "
            + seen.name
            + " were taken as "
            + PlateOptions.word(meaning)
            + ", by their values. Confirm it with pixels="
            + PlateOptions.word(meaning)
            + ".");
    return meaning;
  }

  /**
   * A blank in other terms than its image would shift every value. Intensities must agree within a
   * factor of ten.
   */
  void checkBlank(Evidence image, Evidence blank) {
    boolean alike =
        this == INTENSITY
            ? Math.abs(Math.log10(blank.usual / image.usual)) < 1
            : this == FLUORESCENCE || blank.high <= HIGHEST_ABSORBANCE;
    if (!alike) {
      throw InputException.at(
          "blank",
          "the values of "
              + blank.name
              + " are about "
              + Numbers.rounded(blank.usual, 3)
              + ", and those of "
              + image.name
              + " about "
              + Numbers.rounded(image.usual, 3)
              + ". Give a blank that was measured and saved in the same way.");
    }
  }

  private void check(Evidence seen, boolean counts, Warnings warnings) {
    if (this == ABSORBANCE && counts) {
      throw InputException.at(
          "pixels",
          seen.name
              + " holds values up to "
              + Numbers.rounded(seen.high, 3)
              + ", which are no absorbances. Say pixels=intensity for counts; make mAU 32-bit and"
              + " divide by 1000.");
    }
    if (this == INTENSITY && !(seen.usual > DARK_GROUND * seen.high)) {
      throw InputException.at(
          "pixels",
          "most of "
              + seen.name
              + " is near zero, so there is no light for bands to absorb. Say pixels=absorbance or"
              + " pixels=fluorescence, or crop it to the plate.");
    }
    if (seen.darkBands != (this == INTENSITY)) {
      warnings.doubt(
          "What stands out in "
              + seen.name
              + " is "
              + (seen.darkBands ? "darker" : "brighter")
              + " than its ground, which speaks against pixels="
              + PlateOptions.word(this)
              + ". Check it.");
    }
  }
}
