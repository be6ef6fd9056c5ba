package org.assayj.study;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.NumberParser;
import org.assayj.Numbers;

/**
 * A dilution typed as it was done, such as "100 mL, 5 to 50, 2 to 25": the volume that the sample
 * was made up to, each step after that, and on a plate the volume that was applied.
 */
@Internal
public final class Dilution {
  private static final String NUMBER = "(\\d[\\d.,]*|\\.\\d+)";
  private static final String VOLUME = NUMBER + " ?([a-zμ]+3?)";
  private static final String MAYBE_VOLUME = NUMBER + " ?((?!to|in)[a-zμ]+3?)?";
  private static final Pattern FLASK = Pattern.compile("(?:(?:in|to) )?" + VOLUME);
  private static final Pattern STEP =
      Pattern.compile(MAYBE_VOLUME + " ?(?:to|into|in|→|->|/) ?" + MAYBE_VOLUME);
  private static final Pattern PARTS = Pattern.compile(NUMBER + " ?\\+ ?" + NUMBER);
  private static final Pattern FOLD =
      Pattern.compile("[x×] ?" + NUMBER + "|" + NUMBER + "[ -]?(?:[x×]|fold)");
  private static final Pattern APPLIED =
      Pattern.compile(VOLUME + " (?:applied|spotted|per band|per spot)");

  /** A comma between two digits may mark decimals, and is looked at later. */
  private static final Pattern BREAK =
      Pattern.compile(" ?(?:(?:;|(?<!\\d),|,(?!\\d)) ?(?:then )?| then )");

  /** "10,5 to 50" may be 10.5 to 50, or 10 mL and then 5 to 50. */
  private static final Pattern RUN_TOGETHER = Pattern.compile("[1-9]\\d*,\\d");

  private static final String EXAMPLE =
      "Type one number, or the steps as they were done: 100 mL, 5 to 50, 2 to 25.";

  /** In mL; NaN where the text starts with a step, as that of a liquid does. */
  private double flask = Double.NaN;

  private double factor = 1;

  /** In mL; NaN where none is given. */
  private double applied = Double.NaN;

  private int steps;
  private String complaint = "";

  private Dilution() {}

  /** Reads any text. What cannot be read in exactly one way has a {@link #complaint}. */
  public static Dilution of(String text) {
    Dilution read = new Dilution();
    String plain = Numbers.ascii(text);
    for (String part : Lists.filter(Arrays.asList(BREAK.split(plain, -1)), one -> !one.isEmpty())) {
      if (part.indexOf(',') >= 0 && !isOneStep(part)) {
        Arrays.stream(part.split(",", -1)).forEach(read::take);
      } else if (read.steps == 0
          && RUN_TOGETHER.matcher(part).lookingAt()
          && STEP.matcher(part).matches()
          && !plain.contains(";")) {
        read.refuse(
            "is ambiguous: its first comma may mark decimals, or end a volume. Use a decimal point,"
                + " or give the volume its unit.");
      } else {
        read.take(part);
      }
    }
    if (read.steps == 0 || !Double.isFinite(read.number())) {
      read.refuse("is no dilution. " + EXAMPLE);
    }
    return read;
  }

  private static boolean isOneStep(String part) {
    return Stream.of(FLASK, STEP, PARTS, FOLD, APPLIED)
        .anyMatch(form -> form.matcher(part).matches());
  }

  private void take(String part) {
    Matcher step = STEP.matcher(part);
    Matcher parts = PARTS.matcher(part);
    Matcher fold = FOLD.matcher(part);
    Matcher spot = APPLIED.matcher(part);
    Matcher volume = FLASK.matcher(part);
    if (!Double.isNaN(applied)) {
      refuse("goes on after the volume that was applied. Put that last.");
    } else if (step.matches()) {
      takeStep(step);
    } else if (parts.matches()) {
      factor *= 1 + number(parts.group(2)) / number(parts.group(1));
    } else if (fold.matches()) {
      factor *= number(fold.group(fold.group(1) == null ? 2 : 1));
    } else if (spot.matches()) {
      applied = number(spot.group(1)) * millilitres(spot.group(2));
    } else if (volume.matches() && steps == 0) {
      flask = number(volume.group(1)) * millilitres(volume.group(2));
    } else if (volume.matches()) {
      refuse(
          "has a further volume, \""
              + part
              + "\", without what was taken for it. Type it as 5 to 50, or on a plate as 5 µL"
              + " applied.");
    } else if (part.matches(".*\\d ?: ?\\d.*")) {
      refuse("is ambiguous: 1:10 may mean 1 to 10, or 1 + 10. Type one of those.");
    } else {
      refuse("is no dilution" + (steps == 0 ? "" : " from \"" + part + "\" on") + ". " + EXAMPLE);
    }
    steps++;
  }

  /** A volume without a unit is in mL, which only beside mL leaves no doubt. */
  private void takeStep(Matcher step) {
    double from = step.group(2) == null ? 1 : millilitres(step.group(2));
    double to = step.group(4) == null ? 1 : millilitres(step.group(4));
    double ratio = number(step.group(3)) * to / (number(step.group(1)) * from);
    if ((step.group(2) == null) != (step.group(4) == null) && from != to) {
      refuse("is ambiguous in \"" + step.group() + "\". Give both volumes their unit.");
    } else if (ratio < 1) {
      refuse(
          "gets smaller in \""
              + step.group()
              + "\". Type the volume taken first, as in 5 to 50; or for a solution that was"
              + " concentrated, a factor such as x0.1.");
    }
    factor *= ratio;
  }

  private double number(String digits) {
    double value = NumberParser.inPhrase(digits);
    if (Double.isInfinite(value)) {
      refuse(
          "is ambiguous: the mark in "
              + digits
              + " may stand for decimals or for thousands. Leave it out, or type fewer decimals.");
    } else if (!(value > 0)) {
      refuse("has " + digits + " where a number above zero belongs.");
    }
    return value;
  }

  private double millilitres(String unit) {
    OptionalDouble size = new AmountUnit(unit).factorTo(new AmountUnit("mL"));
    if (!size.isPresent()) {
      refuse("has \"" + unit + "\" where a unit of volume belongs. " + EXAMPLE);
    }
    return size.orElse(Double.NaN);
  }

  private void refuse(String why) {
    complaint = complaint.isEmpty() ? why : complaint;
  }

  /** What is wrong with the text, in words that follow it. */
  public Optional<String> complaint() {
    return complaint.isEmpty() ? Optional.empty() : Optional.of(complaint);
  }

  /** All its parts multiplied out; NaN if it cannot be read. */
  public double number() {
    double product =
        (Double.isNaN(flask) ? 1 : flask) * factor / (Double.isNaN(applied) ? 1 : applied);
    return complaint.isEmpty() ? Numbers.tidy(product) : Double.NaN;
  }

  /**
   * The unit of what it gives where no label claim names one; empty where that is the unit found.
   */
  public Optional<String> impliedUnit(AmountUnit found) {
    return !found.isOfMass() || found.isPerMass() || (Double.isNaN(flask) && Double.isNaN(applied))
        ? Optional.empty()
        : Optional.of(Double.isNaN(flask) ? "mg/mL" : "mg");
  }

  /** What the steps lack, or have too much of, to lead from the one unit to the other. */
  public Optional<String> misfit(AmountUnit found, AmountUnit claim) {
    boolean onPlate = !found.perMillilitres().isPresent();
    boolean liquid = claim.perMillilitres().isPresent();
    if ((onPlate && !found.isKnown())
        || claim.toString().isEmpty()
        || found.isPercent()
        || found.isPerMass()) {
      return Optional.empty();
    }
    if (onPlate == Double.isNaN(applied)) {
      return Optional.of(
          onPlate
              ? "lacks the volume on the plate, which a result in "
                  + found
                  + " needs. End it as in: 50 mL, 5 µL applied."
              : "names a volume applied, which a result in "
                  + found
                  + " does not depend on. Leave that out.");
    }
    if (liquid != Double.isNaN(flask)) {
      return Optional.of(
          liquid
              ? "does not say how much of the liquid was taken, which an amount in "
                  + claim
                  + " needs. Start it as in: 5 mL to 100 mL."
              : "does not say what volume the sample was made up to, which an amount in "
                  + claim
                  + " needs. Start it as in: 100 mL, 5 to 50.");
    }
    return Optional.empty();
  }

  /**
   * The plain number that says the same. On a plate that counts the applications which the claim's
   * volume would make.
   */
  public double numberFor(AmountUnit claim) {
    return Double.isNaN(applied)
        ? number()
        : Numbers.tidy(number() * claim.perMillilitres().orElse(1));
  }
}
