package org.assayj.plugin.plates;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assayj.InputException;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.plugin.host.DatasetPictures;
import org.assayj.plugin.host.Fiji;
import org.assayj.plugin.host.Wavelengths;
import org.assayj.stats.Vectors;

/** The wavelength of each slice, from an option, the labels or the calibration. */
final class SliceWavelengths {
  private static final String NUMBER = "(\\d+(?:[.,]\\d+)?)";
  private static final Pattern WITH_UNIT = Pattern.compile("(?i)" + NUMBER + "[ _]?nm(?![a-z])");

  // A number among other words may as well be a serial number.
  private static final Pattern ALONE =
      Pattern.compile("(?i)(?:(?:λ|lambda|wavelength|wl)[ _=:]*)?" + NUMBER + "(?:\\.[a-z]{3,4})?");

  private static final Pattern SPAN = Pattern.compile(NUMBER + " ?- ?" + NUMBER);

  /** No detector works below this, in nm: a smaller number counts slices or measures a depth. */
  private static final double SHORTEST = 150;

  private SliceWavelengths() {}

  /** Reads a list, or the first and the last of even steps. */
  static double[] parse(String text, int slices, String image) {
    Matcher span = SPAN.matcher(Numbers.ascii(text).trim());
    if (span.matches()) {
      double first = number(span.group(1));
      double step = (number(span.group(2)) - first) / Math.max(1, slices - 1);
      return Vectors.of(slices, i -> Math.rint(1e9 * (first + i * step)) / 1e9);
    }
    double[] listed = Numbers.requireList("wavelengths", text);
    if (listed.length != slices) {
      throw InputException.at(
          "wavelengths",
          listed.length
              + " are given, but "
              + image
              + " has "
              + slices
              + ". Give one for each slice, or the first and last as in 200-400.");
    }
    return listed;
  }

  static Optional<double[]> ofLabels(List<String> labels) {
    return plausible(labels.stream().mapToDouble(SliceWavelengths::ofLabel).toArray());
  }

  private static double ofLabel(String label) {
    String line = label.split("\n", 2)[0].trim();
    Matcher alone = ALONE.matcher(line);
    if (alone.matches()) {
      return number(alone.group(1));
    }
    Matcher withUnit = WITH_UNIT.matcher(line);
    double found = withUnit.find() ? number(withUnit.group(1)) : Double.NaN;
    return withUnit.find() ? Double.NaN : found;
  }

  /**
   * From an axis in nm. That of a Dataset counts, since Fiji garbles it in the image that it shows.
   */
  static Optional<double[]> ofDepth(
      ImagePlus image, Optional<Fiji> fiji, int slices, Warnings warnings) {
    Optional<double[]> behind =
        fiji.flatMap(present -> present.behind(image)).flatMap(DatasetPictures::wavelengths);
    if (behind.isPresent()) {
      return behind.filter(nm -> nm.length == slices).flatMap(SliceWavelengths::plausible);
    }
    Calibration scale = image.getCalibration();
    // A TIFF keeps its step to about seven digits.
    Optional<double[]> own =
        image.getNChannels() == 1 && Wavelengths.isNanometre(scale.getZUnit())
            ? plausible(Vectors.of(slices, z -> Math.rint(1e3 * scale.getZ(z)) / 1e3))
            : Optional.empty();
    own.ifPresent(nm -> Wavelengths.doubtIfFalling(image.getTitle(), nm, "wavelengths", warnings));
    return own;
  }

  private static Optional<double[]> plausible(double[] wavelengths) {
    return Optional.of(wavelengths)
        .filter(all -> Arrays.stream(all).allMatch(nm -> nm >= SHORTEST));
  }

  private static double number(String digits) {
    return Numbers.require("wavelengths", digits.replace(',', '.'));
  }
}
