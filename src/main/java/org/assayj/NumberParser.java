package org.assayj;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads every number that a person or an instrument has written. It learns the decimal mark of one
 * table from its cells. Only a cell such as "1,250" needs that: the mark there may stand for
 * decimals or for thousands.
 */
@Internal
public final class NumberParser {

  /**
   * Cells such as "250,000" count as wavelengths if they are over one in so many doubtful cells.
   */
  private static final int CELLS_PER_WAVELENGTH = 50;

  private static final Pattern GROUPED =
      Pattern.compile(
          "([+-]?[1-9]\\d{0,2}([.,' ’])\\d{3}(?:\\2\\d{3}){0,3})(?:(?!\\2)[.,](\\d+))?");
  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  /** No double needs more characters, even without an exponent. A longer cell is text. */
  private static final int LONGEST = 400;

  /** So many cells with the other mark show a program's convention, and not a slip in typing. */
  private static final int CONVINCING = 10;

  private final boolean inTable;
  private final boolean commaExpected;
  private long points;
  private long commas;
  private long waiting;

  /** Cells such as "250,000", which are wavelengths with three decimals if there are many. */
  private long wavelengths;

  /** For a table, whose separator may be the one that goes with decimal commas. */
  public NumberParser(boolean commaExpected) {
    this(true, commaExpected);
  }

  private NumberParser(boolean inTable, boolean commaExpected) {
    this.inTable = inTable;
    this.commaExpected = commaExpected;
  }

  /** A number that stands alone. Its one mark is decimal, since a second may part two numbers. */
  static double alone(String text) {
    return new NumberParser(false, false).learn(text);
  }

  /**
   * A number within a phrase, as in "1,000 mL". It is infinity if its mark, point or comma, may
   * stand for thousands, since no other cell can settle that.
   */
  public static double inPhrase(String text) {
    double value = new NumberParser(false).read(text);
    return Double.isInfinite(new NumberParser(true).read(text)) ? Double.POSITIVE_INFINITY : value;
  }

  /** The value of further text by the marks learnt: NaN for none, and infinity if in doubt. */
  public double read(String text) {
    double value = new NumberParser(commaExpected).learn(text);
    return Double.isInfinite(value) ? settle(text.toCharArray(), 0, text.length()) : value;
  }

  /** The value of a cell: NaN for text, and infinity where it waits for {@link #settle}. */
  public double learn(char[] text, int from, int to) {
    if (from == to || to - from > LONGEST) {
      return Double.NaN;
    }
    int start = text[from] == '-' || text[from] == '+' ? from + 1 : from;
    int mark = -1;
    long digits = 0;
    for (int i = start; i < to; i++) {
      char c = text[i];
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
      } else if ((c == '.' || c == ',') && mark < 0) {
        mark = i;
      } else {
        return i == start && Character.isLetter(c)
            ? Double.NaN
            : learnUnusual(new String(text, from, to - from));
      }
    }
    int count = to - start - (mark < 0 ? 0 : 1);
    if (count == 0) {
      return Double.NaN;
    }
    if (inTable && mark > start && mark <= start + 3 && to == mark + 4 && text[start] != '0') {
      waiting++;
      wavelengths += mark == start + 3 && digits % 1000 == 0 ? 1 : 0;
      return Double.POSITIVE_INFINITY;
    }
    if (mark >= 0) {
      count(text[mark]);
    }
    if (count >= POWERS.length) {
      return finite(Double.parseDouble(new String(text, from, to - from).replace(',', '.')));
    }
    // Both operands are exact, so the quotient is the correctly rounded value.
    double size = digits / POWERS[mark < 0 ? 0 : to - mark - 1];
    return text[from] == '-' ? -size : size;
  }

  private double learn(String cell) {
    return learn(cell.toCharArray(), 0, cell.length());
  }

  /** Exponents, grouped thousands, "250 nm" and the digits of other scripts. */
  private double learnUnusual(String cell) {
    if (inTable && cell.endsWith("%")) {
      // It shows the table's mark, but is a number only in a column of percentages.
      learn(cell.substring(0, cell.length() - 1).trim());
      return Double.NaN;
    }
    if (inTable && cell.endsWith("nm")) {
      return learn(cell.substring(0, cell.length() - "nm".length()).trim());
    }
    if (hasOnly(cell, "0123456789+-.,eE") && (cell.indexOf('e') > 0 || cell.indexOf('E') > 0)) {
      try {
        double value = Double.parseDouble(cell.replace(',', '.'));
        count(cell.indexOf(',') >= 0 ? ',' : cell.indexOf('.') >= 0 ? '.' : ' ');
        return finite(value);
      } catch (NumberFormatException e) {
        return Double.NaN;
      }
    }
    if (cell.chars().anyMatch(c -> c > 127 && c != '’')) {

      String plain = Numbers.ascii(cell).replace("٬", "");
      return plain.chars().allMatch(c -> c < 128) ? learn(plain) : Double.NaN;
    }
    Matcher grouped = GROUPED.matcher(cell);
    if (!inTable || !grouped.matches()) {
      return Double.NaN;
    }
    String whole = grouped.group(1).replace(grouped.group(2), "");
    if (grouped.group(3) == null) {
      return Double.parseDouble(whole);
    }
    count(cell.charAt(grouped.end(1)));
    return Double.parseDouble(whole + "." + grouped.group(3));
  }

  private static boolean hasOnly(String cell, String characters) {
    for (int i = 0; i < cell.length(); i++) {
      if (characters.indexOf(cell.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** The value of a cell that had to wait for the others; still infinity if they do not tell. */
  public double settle(char[] text, int from, int to) {
    boolean comma = false;
    long digits = 0;
    for (int i = from; i < to; i++) {
      char c = text[i];
      if (c > 127) {
        String plain = Numbers.ascii(new String(text, from, to - from)).replace("٬", "");
        return settle(plain.toCharArray(), 0, plain.length());
      }
      comma |= c == ',';
      digits = c >= '0' && c <= '9' ? 10 * digits + (c - '0') : digits;
    }
    long same = comma ? commas : points;
    long other = comma ? points : commas;
    double thousands = text[from] == '-' ? -digits : digits;

    if (other >= CONVINCING * (same + 1)) {
      return thousands;
    }
    boolean expected =
        commaExpected
            || (wavelengths >= CONVINCING && CELLS_PER_WAVELENGTH * wavelengths > waiting);
    // Between semicolons, a lone "1.000" is as likely a thousand as one.
    boolean pointExpected = !commaExpected || waiting >= CONVINCING;
    boolean decimal = same > other || (other == 0 && (comma ? expected : pointExpected));
    return decimal ? thousands / 1000 : Double.POSITIVE_INFINITY;
  }

  private void count(char mark) {
    points += mark == '.' ? 1 : 0;
    commas += mark == ',' ? 1 : 0;
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
