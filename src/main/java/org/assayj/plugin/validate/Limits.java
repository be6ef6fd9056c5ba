package org.assayj.plugin.validate;

import org.assayj.InputException;
import org.assayj.Numbers;
import org.assayj.plugin.command.Run;
import org.jspecify.annotations.Nullable;

/** Reads the limits that a user types. One left out is recorded at its default. */
final class Limits {

  private Limits() {}

  /** A number above zero and below a bound. */
  static double number(Run run, String key, @Nullable Double given, double usual, double below) {
    double value = given == null ? usual : given;
    if (!(value > 0 && value < below)) {
      throw InputException.at(
          key,
          Numbers.exact(value)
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
    double[] ends = Numbers.requireRange(key, text, example);
    if (ends[0] >= ends[1]) {
      throw InputException.at(
          key, "give the lower end of \"" + text + "\" first, as in " + example + ".");
    }
    return ends;
  }
}
