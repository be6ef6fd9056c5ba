package org.assayj.plugin.validate;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assayj.InputException;
import org.assayj.Numbers;
import org.assayj.plugin.Run;
import org.jspecify.annotations.Nullable;

/** Reads the limits that a user types. One left out is recorded at its default. */
final class Limits {
  private static final Pattern RANGE = Pattern.compile("([\\d.,]+) ?%? ?(?:-|to) ?([\\d.,]+) ?%?");

  private Limits() {}

  /** A number above zero and below a bound. */
  static double number(Run run, String key, @Nullable Double given, double usual, double below) {
    double value = given == null ? usual : given;
    if (!(value > 0 && value < below)) {
      throw new InputException(
          key
              + ": "
              + Numbers.exact(value)
              + " does not work. Give a number above 0"
              + (Double.isInfinite(below) ? "" : " and below " + Numbers.exact(below))
              + ", such as "
              + Numbers.exact(usual)
              + ".");
    }
    run.record(key, Numbers.exact(value));
    return value;
  }

  /** The two ends of a range such as 98-102. */
  static double[] range(String key, String text, String example) {
    Matcher ends = RANGE.matcher(Numbers.ascii(text));
    if (!ends.matches()
        || Numbers.require(key, ends.group(1)) >= Numbers.require(key, ends.group(2))) {
      throw new InputException(
          key + ": \"" + text + "\" is no range. Give the lower end first, as in " + example + ".");
    }
    return new double[] {Numbers.require(key, ends.group(1)), Numbers.require(key, ends.group(2))};
  }
}
