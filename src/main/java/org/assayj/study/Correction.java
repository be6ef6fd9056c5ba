package org.assayj.study;

import java.util.Arrays;
import java.util.Optional;
import org.assayj.Internal;
import org.assayj.Numbers;

/**
 * A factor that turns a weighed amount of a reference substance into an amount of what the label
 * claims. It belongs to the standard, so it always multiplies: the standards' concentrations, or
 * else the amounts that were read against them, but never both.
 */
@Internal
public enum Correction {
  /** The share of the weighed material that is the substance. */
  PURITY(Heading.PURITY, Heading.APPLIED_PURITY, "%"),
  /** The molar mass of the claimed form over that of the weighed form. */
  SALT_FACTOR(Heading.SALT_FACTOR, Heading.APPLIED_SALT_FACTOR, "");

  /** A potency by assay may come out a little over 100 %. */
  private static final double PUREST = 1.1;

  /** Without a unit, a number between a fraction and this could be a slip for either. */
  private static final double LEAST_PERCENT = 10;

  /**
   * No counter-ion outweighs its drug so many times, so a larger factor is a percentage or a molar
   * mass.
   */
  private static final double FARTHEST_SALT = 10;

  /** Two factors that agree so closely were typed as the same. */
  private static final double SAME = 1e-9;

  /** The column that asks for it. */
  public final Heading asked;

  /** The column that says that the results have it already. */
  public final Heading applied;

  private final String unit;

  Correction(Heading asked, Heading applied, String unit) {
    this.asked = asked;
    this.applied = applied;
    this.unit = unit;
  }

  /** The one that a column of either kind is of. */
  public static Optional<Correction> of(Heading heading) {
    return Arrays.stream(values())
        .filter(one -> one.asked == heading || one.applied == heading)
        .findFirst();
  }

  public static boolean isApplied(Detail cell) {
    return of(cell.header.heading).filter(one -> cell.is(one.applied)).isPresent();
  }

  /** What is wrong with a cell of such a column, in words that follow its text. */
  public Optional<String> complaint(Header header, String text, double number) {
    double factor = factor(header, number);
    if (this == SALT_FACTOR) {
      return factor >= 1 / FARTHEST_SALT && factor <= FARTHEST_SALT
          ? Optional.empty()
          : Optional.of(
              "is no salt factor. Type the molar mass of the claimed form over that of the weighed"
                  + " form, such as 0.7211.");
    }
    if (!header.unit.isEmpty() && !new AmountUnit(header.unit).asFraction().isPresent()) {
      return Optional.of(
          "is in "
              + header.unit
              + ", but a purity must be in % or a mass per mass, such as µg/mg.");
    }
    boolean percent = (header.text + text).contains("%");
    if (number > 0
        && (percent
            ? number <= PUREST
            : header.unit.isEmpty() && number > PUREST && number < LEAST_PERCENT)) {
      return Optional.of(
          "may be a percentage or a fraction. Type 99.4 for 99.4 %; give a very low purity in"
              + " mg/g.");
    }
    return factor > 0 && factor <= PUREST
        ? Optional.empty()
        : Optional.of(
            "is no purity. Type a percentage such as 99.4, or put a unit such as µg/mg in the"
                + " header.");
  }

  private double factor(Header header, double number) {
    return this == SALT_FACTOR
        ? number
        : number * new AmountUnit(header.unit).asFraction().orElse(number <= PUREST ? 1 : 0.01);
  }

  /** A cell's factor, or an error that names the sample. */
  double factor(Sample sample, Detail cell) {
    // What AssayJ has applied was checked when it was typed.
    Optional<String> complaint =
        cell.is(applied) && cell.number > 0
            ? Optional.empty()
            : complaint(cell.header, cell.text, cell.number);
    if (complaint.isPresent()) {
      throw cell.error(sample, complaint.get());
    }
    return Numbers.tidy(factor(cell.header, cell.number));
  }

  /**
   * The factor that a row asks for. A cell that names no component counts for a lone one, and in a
   * table of values, where each row is of one; elsewhere it is an error.
   */
  public Optional<Double> askedBy(Sample sample, Component component, boolean alone) {
    Optional<Detail> cell = sample.cell(asked, component, true);
    if (cell.isPresent()
        && !alone
        && cell.get().header.component().isEmpty()
        && cell.get().source.isEmpty()) {
      throw cell.get()
          .error(
              sample,
              "may be of several components. Give each its own column, such as \""
                  + header(asked, component)
                  + "\".");
    }
    return cell.map(one -> factor(sample, one));
  }

  /** The factor that a result has from its calibration. */
  public Optional<Double> appliedTo(Result result) {
    return appliedTo(result.sample(), result.component());
  }

  Optional<Double> appliedTo(Sample sample, Component component) {
    return sample.cell(applied, component, true).map(cell -> factor(sample, cell));
  }

  /** All factors that a result has from its calibration, multiplied; 1 for none. */
  public static double allAppliedTo(Result result) {
    return Arrays.stream(values())
        .mapToDouble(one -> one.appliedTo(result).orElse(1.0))
        .reduce(1, (a, b) -> a * b);
  }

  /** The cell by which a sample shows that its results for a component have this factor. */
  public Detail mark(Component component, double factor) {
    return new Detail(Header.of(header(applied, component)), "", shown(factor), "");
  }

  private String header(Heading heading, Component component) {
    return heading + " " + component.name() + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  /** A factor as tables give it: a purity in percent. */
  public double shown(double factor) {
    return Numbers.tidy(this == PURITY ? 100 * factor : factor);
  }

  /** A factor for a message. */
  public String told(double factor) {
    return (Numbers.rounded(shown(factor), 6) + " " + unit).trim();
  }

  public static boolean same(double one, double other) {
    return Math.abs(one / other - 1) < SAME;
  }

  @Override
  public String toString() {
    return asked.toString();
  }
}
