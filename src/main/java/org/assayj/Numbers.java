package org.assayj;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as typed in options and as shown in messages, the same in every locale. */
@Internal
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern LIST_BREAK = Pattern.compile("\\s*;\\s*|,\\s+|\\s+,?\\s*");

  private Numbers() {}

  /** Replaces other scripts' digits, separators and dashes by ASCII ones, and trims. */
  public static String ascii(String text) {
    StringBuilder plain = new StringBuilder();
    for (char c : Names.key(text).toCharArray()) {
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
    String plain = ascii(text).replace(',', '.');
    double value = DECIMAL.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** The number typed for an option, or an error that names the option. */
  public static double require(String option, String text) {
    if (THOUSANDS.matcher(ascii(text)).matches()) {
      throw new InputException(
          option
              + "="
              + text
              + " is ambiguous: the comma may mark decimals or thousands, or part two numbers. Give"
              + " one number, with a decimal point.");
    }
    return parse(text)
        .orElseThrow(
            () ->
                new InputException(
                    option + ": \"" + text + "\" is not a number. Type one such as 12.5."));
  }

  /** The whole number typed for an option. */
  public static int requireWhole(String option, String text) {
    double value = require(option, text);
    if (value != Math.rint(value) || Math.abs(value) > Integer.MAX_VALUE) {
      throw new InputException(option + ": \"" + text + "\" is not a whole number.");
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
    return exact(
        Double.isFinite(value)
            ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
            : value);
  }

  /** With exactly this many decimals. */
  public static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /**
   * A correlation coefficient to six decimals. It is cut, so that 0.9999996 does not pass for 1.
   */
  public static String correlation(double r) {
    return new BigDecimal(fixed(r, 12)).setScale(6, RoundingMode.DOWN).toPlainString();
  }

  /** A wavelength for a message. */
  public static String nm(double wavelength) {
    return rounded(wavelength, 6) + " nm";
  }
}
