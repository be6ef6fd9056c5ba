package org.assayj.plugin.host;

import java.util.Arrays;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.stats.Vectors;

/** The wavelengths of an image's columns, as the user gives them where the image does not. */
public final class Wavelengths {
  private final double[] given;

  /** One for each column, or those of the first and the last. They may fall. */
  public Wavelengths(double... given) {
    this.given = given.clone();
  }

  /** Reads the first and the last, as in 400-200, or a list. */
  public static Wavelengths parse(String key, String text) {
    return new Wavelengths(
        text.chars().filter(c -> c == ';').count() > 1
            ? Numbers.requireList(key, text)
            : Numbers.requireRange(key, text, "200-400"));
  }

  double[] of(String title, int points) {
    if (given.length != 2 && given.length != points) {
      throw new InputException(
          "\""
              + title
              + "\" has "
              + points
              + " points, but "
              + given.length
              + " wavelengths are given. Give one for each, or the first and the last.");
    }
    return given.length == points
        ? given.clone()
        : Vectors.of(points, i -> given[0] + (given[1] - given[0]) * i / Math.max(1, points - 1));
  }

  public static boolean isNanometre(String unit) {
    return Names.key(unit).matches("nm|nanomet(er|re)s?");
  }

  /**
   * Calibrated positions as wavelengths; empty if they are none. Positions that start at zero are
   * only pixel numbers.
   */
  static Optional<double[]> inNanometres(double[] positions, String unit) {
    String word = Names.key(unit);
    double factor =
        isNanometre(unit) || word.matches("pixels?|")
            ? 1
            : word.matches("[μu]m|microns?|micromet(er|re)s?") ? 1000 : Double.NaN;
    // Rounding to 0.0001 nm takes out the binary error of a calibration, so that equal axes are
    // equal.
    return Optional.of(
            Arrays.stream(positions)
                .map(position -> Math.rint(position * factor * 1e4) / 1e4)
                .toArray())
        .filter(all -> Arrays.stream(all).allMatch(nm -> nm > 0));
  }

  /**
   * A copy of a Dataset's window keeps the axis that Fiji has garbled. A rising one then starts
   * below zero, but a falling one may look plausible.
   *
   * @param key the option that takes the true wavelengths
   */
  public static void doubtIfFalling(
      String title, double[] calibrated, String key, Warnings warnings) {
    double last = calibrated[calibrated.length - 1];
    if (last < calibrated[0]) {
      warnings.doubt(
          "By its calibration \""
              + title
              + "\" runs from "
              + Numbers.nm(calibrated[0])
              + " down to "
              + Numbers.nm(last)
              + ". If it is a copy of a Dataset's window, that is wrong: give its first and last"
              + " wavelength, as in "
              + key
              + "=400-200.");
    }
  }
}
