package org.assayj;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as typed in options and as shown in messages, the same in every locale. */
@Internal
public final class Numbers {

  private static final Pattern RAISED = Pattern.compile("[⁺⁻]?\\p{No}+");
  private static final Pattern RANGE =
      Pattern.compile("([\\d.,]+) ?(?:nm|%)? ?(?:-|to|:|;) ?([\\d.,]+) ?(?:nm|%)?");
  private static final String SIGNED = "([-+]?[\\d.,]+(?:e[-+]?\\d+)?)";
  private static final Pattern LIMITS =
      Pattern.compile(SIGNED + " ?(?:nm)? ?(?:-|to|:|;) ?" + SIGNED + " ?(?:nm)?");
  private static final Pattern LIST_BREAK = Pattern.compile("\\s*;\\s*|,\\s+|\\s+,?\\s*");

  /** A few sums and products leave so many of a double's sixteen digits untouched. */
  public static final int TRUSTED_DIGITS = 12;

  /** Any typed number of up to so many digits comes back unchanged from a double. */
  private static final int TYPED_DIGITS = 15;

  private Numbers() {}

  /**
   * Replaces other scripts' digits, separators and dashes by ASCII ones, and trims. A raised digit
   * gets a caret in front, so that 10³ does not become 103.
   */
  public static String ascii(String text) {
    StringBuilder plain = new StringBuilder();
    for (char c : Names.key(RAISED.matcher(text).replaceAll("^$0")).toCharArray()) {
      if (Character.isDigit(c)) {
        plain.append(Character.digit(c, 10));
      } else if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
        plain.append('-');
      } else {
        plain.append(c == '٫' ? '.' : c == '،' ? ',' : c == '؛' ? ';' : c);
      }
    }
    return plain.toString();
  }

  /** One typed number, with a decimal point or comma; empty if the text is no finite number. */
  public static OptionalDouble parse(String text) {
    double value = NumberParser.alone(ascii(text));
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Whether a typed number has a comma that may stand for thousands, as that of "1,250" may. */
  public static boolean isAmbiguous(String text) {
    return Double.isInfinite(new NumberParser(false).read(ascii(text))) && parse(text).isPresent();
  }

  /** The number typed for an option, or an error that names the option. */
  public static double require(String option, String text) {
    if (isAmbiguous(text)) {
      throw InputException.at(
          option,
          text
              + " is ambiguous: the comma may mark decimals or thousands, or part two numbers. Give"
              + " one number, with a decimal point.");
    }
    return parse(text)
        .orElseThrow(
            () ->
                InputException.at(
                    option, "\"" + text + "\" is not a number. Type one such as 12.5."));
  }

  /** The whole number typed for an option. */
  public static int requireWhole(String option, String text) {
    double value = require(option, text);
    if (value != Math.rint(value) || Math.abs(value) > Integer.MAX_VALUE) {
      throw InputException.at(option, "\"" + text + "\" is not a whole number.");
    }
    return (int) value;
  }

  /**
   * Several typed numbers. Commas part them, unless semicolons or spaces do; then a comma marks
   * decimals, as in "209,1; 226,7".
   */
  public static double[] requireList(String option, String text) {
    String plain = ascii(text).replaceAll(" ?nm\\b", "");
    String[] parts =
        LIST_BREAK.matcher(plain).find() ? LIST_BREAK.split(plain, -1) : plain.split(",", -1);
    return Arrays.stream(parts).mapToDouble(part -> require(option, part)).toArray();
  }

  /** The two ends of a typed range, in the order given. The example is for the error. */
  public static double[] requireRange(String option, String text, String example) {
    return ends(RANGE, option, text, example);
  }

  /** The same for the ends of an axis, which may be negative. */
  public static double[] requireLimits(String option, String text, String example) {
    return ends(LIMITS, option, text, example);
  }

  private static double[] ends(Pattern form, String option, String text, String example) {
    Matcher ends = form.matcher(ascii(text));
    if (!ends.matches()) {
      throw InputException.at(
          option, "\"" + text + "\" is no range. Type one such as " + example + ".");
    }
    return new double[] {require(option, ends.group(1)), require(option, ends.group(2))};
  }

  /** The shortest text that reads back as the same double. */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    double size = Math.abs(value);
    return size != 0 && (size < 1e-7 || size >= 1e15)
        ? Double.toString(value)
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Rounded to significant digits, for people to read. */
  public static String rounded(double value, int digits) {
    return exact(significant(value, digits));
  }

  public static double significant(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /** A product of typed numbers without the binary error in its last digit: 3 × 0.1 is then 0.3. */
  public static double tidy(double value) {
    return significant(value, TYPED_DIGITS);
  }

  /** Rounded half up. The last binary digits go first, or a computed 15.05 might round down. */
  public static BigDecimal decimals(double value, int decimals) {
    return BigDecimal.valueOf(significant(value, TRUSTED_DIGITS))
        .setScale(decimals, RoundingMode.HALF_UP);
  }

  /** With exactly this many decimals. */
  public static String fixed(double value, int decimals) {
    return decimals(value, decimals).toPlainString();
  }

  /**
   * A correlation coefficient to six decimals. It is cut, so that 0.9999996 does not pass for 1.
   */
  public static String correlation(double r) {
    return decimals(r, TRUSTED_DIGITS).setScale(6, RoundingMode.DOWN).toPlainString();
  }

  /** A wavelength for a message. */
  public static String nm(double wavelength) {
    return rounded(wavelength, 6) + " nm";
  }
}
