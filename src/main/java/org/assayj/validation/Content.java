package org.assayj.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.study.AmountUnit;
import org.assayj.study.Component;
import org.assayj.study.Correction;
import org.assayj.study.Detail;
import org.assayj.study.Dilution;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;

/** What a result means for the dosage form: the amount per dosage unit, against the label claim. */
public final class Content {

  /** How far from its claim, in percent, a product's content is taken without a warning. */
  private static final double PLAUSIBLE = 50;

  /** In dosage units. Beyond these portions, one weight is more likely in g and the other in mg. */
  private static final double SMALLEST_PORTION = 0.01;

  private static final double LARGEST_PORTION = 20;

  public final Result result;
  public final double dilution;
  public final String unit;

  /** NaN where the sheet gives none, as is then the percentage. */
  public final double claim;

  /** How many dosage units were weighed out; 1 where the sheet does not say. */
  public final double portion;

  /** The purity and salt factor that went into the amount, since the result lacked them. */
  public final Map<Correction, Double> corrections;

  private final double factor;

  /** What an amount is given in, and held against. */
  private static final class Claim {
    final String unit;
    final double value;

    /** From the unit found, times the dilution, to this unit. */
    final double conversion;

    Claim(String unit, double value, double conversion) {
      this.unit = unit;
      this.value = value;
      this.conversion = conversion;
    }
  }

  private Content(Result result, Claim stated, Map<Correction, Double> corrections) {
    this.result = result;
    this.corrections = Collections.unmodifiableMap(corrections);
    dilution = dilution(result, new AmountUnit(stated.unit));
    unit = stated.unit;
    claim = stated.value;
    portion = portion(result.sample());
    factor =
        dilution
            * stated.conversion
            / portion
            * corrections.values().stream().reduce(1.0, (a, b) -> a * b);
  }

  /**
   * For each unknown that has a dilution, a claim or a correction. What cannot be worked out is
   * warned of.
   */
  public static List<Content> of(List<Result> results, Warnings warnings) {
    List<Content> contents = new ArrayList<>();
    boolean alone = Samples.alone(results);
    LateCorrections late = new LateCorrections(results, alone);
    for (Result result : results) {
      Sample sample = result.sample();
      if (sample.role() == Role.UNKNOWN && !Addition.isSpiked(sample) && isAskedOf(sample)) {
        ifPossible(result, alone, late, warnings).ifPresent(contents::add);
      }
    }
    return contents;
  }

  /**
   * Whether a percentage of the claim more likely comes from a wrong unit or dilution than from the
   * product.
   */
  public static boolean isImplausible(double percent) {
    return Math.abs(percent - 100) > PLAUSIBLE;
  }

  /** Whether a row says anything by which its result becomes an amount. */
  static boolean isAskedOf(Sample sample) {
    return Stream.of(Heading.DILUTION, Heading.CLAIM, Heading.PURITY, Heading.SALT_FACTOR)
        .anyMatch(heading -> sample.cell(heading).isPresent());
  }

  static Optional<Content> ifPossible(Result result, boolean alone, Warnings warnings) {
    return ifPossible(
        result, alone, new LateCorrections(Collections.singletonList(result), alone), warnings);
  }

  private static Optional<Content> ifPossible(
      Result result, boolean alone, LateCorrections late, Warnings warnings) {
    try {
      warnOfGaps(result.sample(), warnings);
      Content content = new Content(result, claim(result, alone, warnings), late.of(result));
      if (isImplausible(content.percent())) {
        warnings.doubt(
            result.component()
                + " comes to under half or over one and a half times its label claim. Check the"
                + " dilution, and the units in the sample sheet's headers.");
      }
      return Optional.of(content);
    } catch (InputException e) {
      warnings.leftOut("No amount per dosage unit: " + e.getMessage());
      return Optional.empty();
    }
  }

  private static void warnOfGaps(Sample sample, Warnings warnings) {
    if (!sample.cell(Heading.DILUTION).isPresent() && sample.cell(Heading.CLAIM).isPresent()) {
      warnings.assumed(
          "A sample with a label claim but no dilution was taken as undiluted. Type 1 to confirm"
              + " it.");
    }
    if (sample.cell(Heading.WEIGHT).isPresent()
        && !sample.cell(Heading.AVERAGE_WEIGHT).isPresent()) {
      warnings.assumed(
          "A sample with a weight but no average weight was taken as one whole dosage unit. For a"
              + " weighed portion of powder, add the column \"average weight\".");
    }
  }

  private static double dilution(Result result, AmountUnit claim) {
    Sample sample = result.sample();
    Optional<Detail> cell = sample.cell(Heading.DILUTION);
    double plain = cell.map(one -> positive(sample, one)).orElse(1.0);
    Optional<Dilution> steps = cell.flatMap(one -> one.steps);
    Optional<String> misfit =
        steps.flatMap(one -> one.misfit(new AmountUnit(result.component().unit()), claim));
    if (misfit.isPresent()) {
      throw cell.get().error(sample, misfit.get());
    }
    return steps.map(one -> one.numberFor(claim)).orElse(plain);
  }

  private static Claim claim(Result result, boolean alone, Warnings warnings) {
    Sample sample = result.sample();
    Component component = result.component();
    Optional<Detail> stated = sample.cell(Heading.CLAIM, component, alone);
    if (!stated.isPresent()) {
      return unclaimed(sample, component, warnings);
    }
    AmountUnit found = new AmountUnit(component.unit());
    AmountUnit claimed = new AmountUnit(stated.get().header.unit);
    String unit = claimed.toString();
    double claim = positive(sample, stated.get());
    if (unit.isEmpty() || component.unit().isEmpty()) {
      warnings.assumed(
          "For "
              + component
              + ", the concentration or the label claim has no unit, so nothing was converted. Put"
              + " each unit in brackets in its header.");
      return new Claim(unit, claim, 1);
    }
    double conversion =
        found
            .factorToClaim(claimed)
            .orElseThrow(
                () ->
                    new InputException(
                        component
                            + " is found in "
                            + component.unit()
                            + " and claimed in "
                            + unit
                            + ". Give both as a mass, such as µg/mL and mg, or in the same unit."));
    if (!claimed.isKnown() && !found.factorTo(claimed).isPresent()) {
      warnings.assumed(
          "The label claim in "
              + unit
              + " was taken to be per dosage unit. If it is per volume, give it per mL.");
    }
    return new Claim(unit, claim, conversion);
  }

  /**
   * The unit for a component that has no label claim. Another drug's claim, or else the steps of
   * the dilution, show whether the amount is per tablet or per mL.
   */
  private static Claim unclaimed(Sample sample, Component component, Warnings warnings) {
    if (sample.cell(Heading.CLAIM).isPresent()) {
      warnings.leftOut(
          "No label claim was found for "
              + component
              + ". Head its column \"label claim "
              + component
              + " (mg)\".");
    }
    AmountUnit found = new AmountUnit(component.unit());
    List<String> units =
        new ArrayList<>(
            Lists.map(
                Lists.filter(sample.cells(), cell -> cell.is(Heading.CLAIM)),
                cell -> cell.header.unit));
    sample
        .cell(Heading.DILUTION)
        .flatMap(cell -> cell.steps)
        .flatMap(steps -> steps.impliedUnit(found))
        .ifPresent(units::add);
    return Lists.first(
            Lists.map(units, AmountUnit::new),
            unit -> unit.isKnown() && found.factorToClaim(unit).isPresent())
        .map(
            unit -> new Claim(unit.toString(), Double.NaN, found.factorToClaim(unit).getAsDouble()))
        .orElse(new Claim(component.unit(), Double.NaN, 1));
  }

  /** The weight taken over the average weight of a unit. */
  static double portion(Sample sample) {
    if (!sample.cell(Heading.AVERAGE_WEIGHT).isPresent()) {
      return 1;
    }
    if (!sample.cell(Heading.WEIGHT).isPresent()) {
      throw new InputException(
          "Sample \""
              + sample.name()
              + "\" has an average weight but no weight. Type the weight taken.");
    }
    double portion =
        positive(sample, sample.cell(Heading.WEIGHT).get())
            / positive(sample, sample.cell(Heading.AVERAGE_WEIGHT).get());
    if (portion <= SMALLEST_PORTION || portion > LARGEST_PORTION) {
      throw new InputException(
          "Sample \""
              + sample.name()
              + "\" weighs "
              + Numbers.rounded(portion, 3)
              + " times the average weight. Give both in the same unit.");
    }
    return portion;
  }

  /** Whether the amount was corrected from the weight taken to the average weight. */
  public boolean isOfPortion() {
    return result.sample().cell(Heading.AVERAGE_WEIGHT).isPresent();
  }

  private static double positive(Sample sample, Detail cell) {
    double value = cell.amountOf(sample);
    if (value == 0) {
      throw new InputException(
          "Sample \""
              + sample.name()
              + "\" has 0 as its "
              + cell.header.key
              + ". Correct it, or leave the cell empty.");
    }
    return value;
  }

  public double amount() {
    return factor * result.found().orElse(Double.NaN);
  }

  public double uncertainty() {
    return factor * result.uncertainty().orElse(Double.NaN);
  }

  public double percent() {
    return 100 * amount() / claim;
  }
}
