package org.assayj.study;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assayj.Internal;
import org.assayj.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The limits of a figure, with the digits that they were typed with. As in USP General Notices 7.10
 * and 7.20, the limits are inclusive, and a value is rounded half up to a limit's last digit before
 * it is compared: 94.5 meets 95-105, but not 95.0-105.0.
 */
@Internal
public final class Specification {
  /** What a single number means. */
  public enum Single {
    REFUSED,
    LEAST,
    MOST
  }

  private static final String NUMBER = "(\\d+(?:[.,]\\d+)?|\\.\\d+) ?%?";
  private static final String AT_LEAST =
      "(?:≥|>=|nlt|not less than|at least|min(?:imum|\\.)?) ?" + NUMBER;
  private static final String AT_MOST =
      "(?:≤|<=|nmt|not more than|at most|max(?:imum|\\.)?) ?" + NUMBER;
  private static final Pattern RANGE = Pattern.compile(NUMBER + " ?(?:-|~|to) ?" + NUMBER);
  private static final Pattern SIDES =
      Pattern.compile("(?:" + AT_LEAST + ")?(?:,? ?(?:and )?" + AT_MOST + ")?");
  private static final Pattern AROUND = Pattern.compile(NUMBER + " ?(?:±|\\+/?-) ?" + NUMBER);
  private static final Pattern ALONE = Pattern.compile(NUMBER);

  private final @Nullable BigDecimal lowest;
  private final @Nullable BigDecimal highest;

  private Specification(@Nullable BigDecimal lowest, @Nullable BigDecimal highest) {
    this.lowest = lowest;
    this.highest = highest;
  }

  /** Reads "95.0-105.0", "95 to 105 %", "100 ± 5", "NLT 90" or "≤ 2.0"; empty for anything else. */
  public static Optional<Specification> parse(String text, Single single) {
    String plain = Numbers.ascii(text);
    Matcher range = RANGE.matcher(plain);
    Matcher sides = SIDES.matcher(plain);
    Matcher around = AROUND.matcher(plain);
    Matcher alone = ALONE.matcher(plain);
    if (range.matches()) {
      return between(number(range.group(1)), number(range.group(2)));
    }
    if (sides.matches() && !plain.isEmpty()) {
      return between(
          sides.group(1) == null ? null : number(sides.group(1)),
          sides.group(2) == null ? null : number(sides.group(2)));
    }
    if (around.matches()) {
      BigDecimal middle = number(around.group(1));
      BigDecimal half = number(around.group(2));
      return between(middle.subtract(half), middle.add(half));
    }
    if (alone.matches() && single != Single.REFUSED) {
      BigDecimal limit = number(alone.group(1));
      return single == Single.LEAST ? between(limit, null) : between(null, limit);
    }
    return Optional.empty();
  }

  /** Limits that AssayJ itself has written. */
  public static Specification of(String text) {
    return parse(text, Single.REFUSED).orElseThrow(() -> new IllegalArgumentException(text));
  }

  /** A double would lose the zeros at the end, which say how to round. No limit has thousands. */
  private static BigDecimal number(String digits) {
    return new BigDecimal(digits.replace(',', '.'));
  }

  private static Optional<Specification> between(
      @Nullable BigDecimal lowest, @Nullable BigDecimal highest) {
    return lowest != null && highest != null && lowest.compareTo(highest) >= 0
        ? Optional.empty()
        : Optional.of(new Specification(lowest, highest));
  }

  /** Whether the value, once rounded, is on or between the limits. NaN is not. */
  public boolean admits(double value) {
    return Double.isFinite(value)
        && (lowest == null || Numbers.decimals(value, lowest.scale()).compareTo(lowest) >= 0)
        && (highest == null || Numbers.decimals(value, highest.scale()).compareTo(highest) <= 0);
  }

  /** Whether the value lies beyond a limit, and is admitted only because it is rounded. */
  public boolean admitsByRounding(double value) {
    double plain = Numbers.significant(value, Numbers.TRUSTED_DIGITS);
    return admits(value)
        && ((lowest != null && plain < lowest.doubleValue())
            || (highest != null && plain > highest.doubleValue()));
  }

  /**
   * A finite value as it is compared. Where the limits differ in their digits, the nearer one
   * counts.
   */
  public BigDecimal reported(double value) {
    boolean low =
        highest == null || (lowest != null && 2 * value < lowest.add(highest).doubleValue());
    return Numbers.decimals(value, requireNonNull(low ? lowest : highest).scale());
  }

  /** Whether they can be limits in percent of a claim, as 0.95-1.05 or 475-525 cannot. */
  public boolean isInPercent() {
    // These wide bounds only tell percentages from fractions and from amounts.
    return (lowest == null || (lowest.doubleValue() > 2 && lowest.doubleValue() < 200))
        && (highest == null || (highest.doubleValue() > 50 && highest.doubleValue() <= 300));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Specification
        && Objects.equals(lowest, ((Specification) other).lowest)
        && Objects.equals(highest, ((Specification) other).highest);
  }

  @Override
  public int hashCode() {
    return Objects.hash(lowest, highest);
  }

  /** With every typed digit, in a form that {@link #parse} reads back. */
  @Override
  public String toString() {
    return lowest == null
        ? "≤ " + requireNonNull(highest).toPlainString()
        : highest == null
            ? "≥ " + lowest.toPlainString()
            : lowest.toPlainString() + " to " + highest.toPlainString();
  }

  /**
   * How large an error a value can bear before these limits say nothing of it: half the distance
   * between them. A single limit counts from the value or from the target, whichever is further.
   */
  public double leeway(double value, double target) {
    if (lowest != null && highest != null) {
      return highest.subtract(lowest).doubleValue() / 2;
    }
    double limit = Objects.requireNonNull(lowest != null ? lowest : highest).doubleValue();
    return Math.max(Math.abs(value - limit), Math.abs(target - limit));
  }
}
