package org.assayj.study;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assayj.Internal;
import org.assayj.Names;
import org.assayj.NumberParser;
import org.assayj.Numbers;

/**
 * The unit of an amount or a concentration as it was typed, and what it measures if that is known.
 */
@Internal
public final class AmountUnit {
  private static final String PREFIX = "(k|d|m|milli|μ|u|mc|micro|n|nano|p|) ?";
  private static final Pattern MASS = Pattern.compile(PREFIX + "(?:g|gm|gram(?:me?)?s?)");
  private static final Pattern MOLES = Pattern.compile(PREFIX + "mol(?:es?)?");
  private static final Pattern VOLUME =
      Pattern.compile(PREFIX + "(?:l|lt|ltr|lit|lit(?:re|er|ro)s?)");
  private static final Pattern PERCENT = Pattern.compile("%(?: ?\\(?[wvm]/[wvm]\\)?)?");
  private static final Pattern QUOTIENT = Pattern.compile("(.+?)(?: ?/ ?| per )([\\d.,]*) ?(.+)");

  /** What an amount may be given per without being a concentration. */
  private static final Pattern PIECE =
      Pattern.compile(
          "(band|spot|zone|lane|track|application|unit|dosage unit|dose|tab|tablet|cap|capsule|puff"
              + "|actuation|spray|inhalation|vial|ampo?ule|sachet|lozenge|patch|suppository|bottle)s?");

  /** Units that are converted to no other. */
  private static final Pattern OTHER_UNIT =
      Pattern.compile("i?u|ie|m?eq|m?au|abs|units?|counts?|pp[mbt]|[cm]m|arb|fold|x");

  private enum Measure {
    NOTHING,
    MASS,
    MOLES,
    VOLUME,
    PERCENT,
    UNKNOWN
  }

  /** One side of the stroke, with its size in grams, moles or litres. */
  private static final class Part {
    final Measure measure;
    final double size;

    Part(Measure measure, double size) {
      this.measure = measure;
      this.size = size;
    }

    static Part of(String word, double count) {
      for (Measure measure : EnumSet.of(Measure.MASS, Measure.MOLES, Measure.VOLUME)) {
        Matcher unit =
            (measure == Measure.MASS ? MASS : measure == Measure.MOLES ? MOLES : VOLUME)
                .matcher(word);
        if (unit.matches() && count > 0 && Double.isFinite(count)) {
          return new Part(measure, count * scale(unit.group(1)));
        }
      }
      return new Part(
          count == 1 && PIECE.matcher(word).matches() ? Measure.NOTHING : Measure.UNKNOWN, count);
    }
  }

  private final String text;
  private final Part amount;
  private final Part per;

  public AmountUnit(String text) {
    this.text = text;
    String plain =
        Numbers.ascii(text)
            .replaceAll("\\bcc\\b|cm\\^?3", "ml")
            .replaceFirst("[ .·]+dm\\^?-3$|/dm\\^?3$", "/l")
            .replaceFirst("^ppm$", "μg/ml")
            .replaceFirst("^ppb$", "ng/ml")
            .replaceFirst("^([mμunp]?)m$", "$1mol/l")
            .replaceFirst("(?:[ .·]+|(?<=g))(\\p{L}+)\\^?-1$", "/$1");
    Matcher quotient = QUOTIENT.matcher(plain);
    boolean percent = PERCENT.matcher(plain).matches();
    boolean divided = !percent && quotient.matches();
    amount =
        percent ? new Part(Measure.PERCENT, 1) : Part.of(divided ? quotient.group(1) : plain, 1);
    per =
        !divided
            ? new Part(Measure.NOTHING, 1)
            : Part.of(
                quotient.group(3),
                quotient.group(2).isEmpty() ? 1 : NumberParser.inPhrase(quotient.group(2)));
  }

  private static double scale(String prefix) {
    List<String> prefixes =
        Arrays.asList("k", "", "d", "m", "milli", "μ", "u", "mc", "micro", "n", "nano", "p");
    double[] scales = {1e3, 1, 1e-1, 1e-3, 1e-3, 1e-6, 1e-6, 1e-6, 1e-6, 1e-9, 1e-9, 1e-12};
    return scales[prefixes.indexOf(prefix)];
  }

  /** Whether both sides of the stroke are understood. */
  public boolean isKnown() {
    return amount.measure != Measure.UNKNOWN
        && amount.measure != Measure.NOTHING
        && per.measure != Measure.UNKNOWN;
  }

  /** Whether words in brackets are a unit, and no part of a name as "trihydrate" or "III" is. */
  public boolean isPlausible() {
    return !Numbers.ascii(text).matches("[a-z\\d ,.:'+±-]*")
        || Arrays.stream(Numbers.ascii(text).split("[^a-z]+", -1))
            .anyMatch(
                word ->
                    (new AmountUnit(word).isKnown() && !text.equals("L"))
                        || OTHER_UNIT.matcher(word).matches());
  }

  /** Whether it is a unit even without brackets, as the G of "Penicillin G" and "Mg" are not. */
  boolean needsNoBrackets() {
    return isKnown()
        && amount.measure != Measure.VOLUME
        && text.matches("%.*|[^A-Z].+")
        && !text.matches(".m");
  }

  public boolean isPercent() {
    return amount.measure == Measure.PERCENT;
  }

  /** Whether it is a mass, or a mass per something. */
  public boolean isOfMass() {
    return amount.measure == Measure.MASS;
  }

  /** What turns a percentage, or a mass per mass such as µg/mg, into a fraction of one. */
  OptionalDouble asFraction() {
    return text.contains("%")
        ? OptionalDouble.of(0.01)
        : isOfMass() && isPerMass()
            ? OptionalDouble.of(amount.size / per.size)
            : OptionalDouble.empty();
  }

  public boolean isPerMass() {
    return per.measure == Measure.MASS;
  }

  /** The millilitres that it is per, as 5 for mg/5 mL; empty if it is not per volume. */
  OptionalDouble perMillilitres() {
    return per.measure == Measure.VOLUME
        ? OptionalDouble.of(1000 * per.size)
        : OptionalDouble.empty();
  }

  /** What turns a number in this unit into one in another of its kind. */
  public OptionalDouble factorTo(AmountUnit other) {
    if (Names.same(text, other.text)) {
      return OptionalDouble.of(1);
    }
    return isKnown()
            && !isPercent()
            && amount.measure == other.amount.measure
            && per.measure == other.per.measure
        ? OptionalDouble.of(amount.size / other.amount.size * other.per.size / per.size)
        : OptionalDouble.empty();
  }

  /** Whether two units are spellings of one, as mg/L and µg/mL are. */
  public static boolean same(String one, String other) {
    return Math.abs(new AmountUnit(one).factorTo(new AmountUnit(other)).orElse(0) - 1) < 1e-9;
  }

  /**
   * What turns a result in this unit, times its dilution, into the unit of a label claim. Unless
   * both are per volume, a dilution counts millilitres or applications.
   */
  public OptionalDouble factorToClaim(AmountUnit claim) {
    boolean perMass = per.measure == Measure.MASS || claim.per.measure == Measure.MASS;
    if (factorTo(claim).isPresent()
        || !isKnown()
        || isPercent()
        || perMass
        || amount.measure != claim.amount.measure
        || (claim.per.measure != Measure.VOLUME && claim.per.size != 1)) {
      return factorTo(claim);
    }
    return OptionalDouble.of(
        amount.size / claim.amount.size / (per.measure == Measure.VOLUME ? 1000 * per.size : 1));
  }

  /** With the µ and the L that a file name or a lower-case header has lost. */
  @Override
  public String toString() {
    return text.replace('μ', 'µ').replaceFirst("(?<=[/ \\dmµu])l$", "L");
  }
}
