package org.assayj.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.study.AmountUnit;
import org.assayj.study.Component;
import org.assayj.study.Detail;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;

/** What a result means for the dosage form: the amount per dosage unit, against the label claim. */
public final class Content {

  public final Result result;
  public final double dilution;
  public final String unit;

  /** NaN where the sheet gives none, as is then the percentage. */
  public final double claim;

  /** How many dosage units were weighed out; 1 where the sheet does not say. */
  public final double portion;

  private final double factor;

  private Content(Result result, double dilution, double conversion, String unit, double claim) {
    this.result = result;
    this.dilution = dilution;
    this.unit = unit;
    this.claim = claim;
    portion = portion(result.sample());
    factor = dilution * conversion / portion;
  }

  /** For each unknown that has a dilution or a claim. What cannot be worked out is warned of. */
  public static List<Content> of(List<Result> results, Warnings warnings) {
    List<Content> contents = new ArrayList<>();
    boolean alone = Samples.alone(results);
    for (Result result : results) {
      Sample sample = result.sample();
      if (sample.role() == Role.UNKNOWN && !Addition.isSpiked(sample) && isAskedOf(sample)) {
        ifPossible(result, alone, warnings).ifPresent(contents::add);
      }
    }
    return contents;
  }

  /** Whether a row says anything by which its result becomes an amount. */
  static boolean isAskedOf(Sample sample) {
    return sample.cell(Heading.DILUTION).isPresent() || sample.cell(Heading.CLAIM).isPresent();
  }

  static Optional<Content> ifPossible(Result result, boolean alone, Warnings warnings) {
    try {
      Content content = of(result, alone, warnings);
      if (content.percent() < 50 || content.percent() > 150) {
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

  private static Content of(Result result, boolean alone, Warnings warnings) {
    Sample sample = result.sample();
    Component component = result.component();
    double dilution = sample.cell(Heading.DILUTION).map(cell -> positive(sample, cell)).orElse(1.0);
    if (!sample.cell(Heading.DILUTION).isPresent()) {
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
    AmountUnit found = new AmountUnit(component.unit());
    Optional<Detail> stated = sample.cell(Heading.CLAIM, component, alone);
    if (!stated.isPresent()) {
      if (sample.cell(Heading.CLAIM).isPresent()) {
        warnings.leftOut(
            "No label claim was found for "
                + component
                + ". Head its column \"label claim "
                + component
                + " (mg)\".");
      }
      // Another drug's claim tells what the dilution means: per tablet, say, and not per mL.
      for (Detail other : sample.cells()) {
        AmountUnit theirs = new AmountUnit(other.header.unit);
        if (other.is(Heading.CLAIM)
            && theirs.isKnown()
            && found.factorToClaim(theirs).isPresent()) {
          return new Content(
              result,
              dilution,
              found.factorToClaim(theirs).getAsDouble(),
              theirs.toString(),
              Double.NaN);
        }
      }
      return new Content(result, dilution, 1, component.unit(), Double.NaN);
    }
    AmountUnit claimed = new AmountUnit(stated.get().header.unit);
    String unit = claimed.toString();
    double claim = positive(sample, stated.get());
    if (unit.isEmpty() || component.unit().isEmpty()) {
      warnings.assumed(
          "For "
              + component
              + ", the concentration or the label claim has no unit, so nothing was converted. Put"
              + " each unit in brackets in its header.");
      return new Content(result, dilution, 1, unit, claim);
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
    return new Content(result, dilution, conversion, unit, claim);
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
    // Beyond these bounds, one of the two is more likely in g and the other in mg.
    if (portion <= 0.01 || portion > 20) {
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
