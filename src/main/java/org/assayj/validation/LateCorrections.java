package org.assayj.validation;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.study.Correction;
import org.assayj.study.Detail;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;

/**
 * Finds the purities and salt factors that are still to be applied to results, because their
 * calibration did not include them.
 */
@Internal
public final class LateCorrections {
  private final List<Result> results;
  private final boolean alone;
  private final List<Result> standards;
  private final Map<Correction, Set<List<String>>> askingBatches = new EnumMap<>(Correction.class);

  LateCorrections(List<Result> results, boolean alone) {
    this.results = results;
    this.alone = alone;
    standards =
        Lists.filter(results, one -> one.sample().role() == Role.STANDARD && !Samples.lacks(one));
    for (Correction correction : Correction.values()) {
      askingBatches.put(
          correction,
          results.stream()
              .filter(
                  one ->
                      one.sample().role() == Role.UNKNOWN
                          && one.sample().cell(correction.asked, one.component(), true).isPresent())
              .map(LateCorrections::batch)
              .collect(Collectors.toSet()));
    }
  }

  /**
   * The one factor of a plain table's series, whose values have no calibration to look to; 1 for
   * none.
   */
  public static double ofValues(Series series, Warnings warnings) {
    double product = 1;
    for (Correction correction : Correction.values()) {
      List<Optional<Double>> asked =
          Lists.distinct(
              series.rows, row -> correction.askedBy(row.sample(), row.component(), true));
      if (asked.size() > 1) {
        throw InputException.at(
            "data",
            "the rows of "
                + series.title()
                + " differ in their "
                + correction
                + ". Give all units of a batch the same.");
      }
      if (!asked.isEmpty() && asked.get(0).isPresent()) {
        product *= asked.get(0).get();
        warnings.adjusted(
            "The values of "
                + series.title()
                + " were multiplied by the "
                + correction
                + ", "
                + correction.told(asked.get(0).get())
                + ". If they have it already, head its column \""
                + correction.applied
                + "\".");
      }
    }
    return product;
  }

  private static List<String> batch(Result result) {
    return Arrays.asList(Names.key(Samples.group(result.sample())), result.component().name());
  }

  /** The factors that are left to apply to a result, or an error where its rows leave doubt. */
  Map<Correction, Double> of(Result result) {
    Sample sample = result.sample();
    Map<Correction, Double> left = new EnumMap<>(Correction.class);
    for (Correction correction : Correction.values()) {
      Lists.filter(sample.cells(), cell -> cell.is(correction.asked))
          .forEach(cell -> requireComponent(sample, cell));
      Optional<Double> applied = correction.appliedTo(result);
      Optional<Double> asked = correction.askedBy(sample, result.component(), alone);
      if (!asked.isPresent()) {
        asked = ofStandards(correction, result, applied.isPresent());
      }
      String subject =
          "The " + correction + " of " + result.component() + " for \"" + sample.name() + "\"";
      if (applied.isPresent()) {
        if (asked.isPresent() && !Correction.same(asked.get(), applied.get())) {
          throw new InputException(
              subject
                  + " is "
                  + correction.told(asked.get())
                  + ", but the calibration has "
                  + correction.told(applied.get())
                  + " in it already. Clear the cell, or calibrate again.");
        }
      } else if (asked.isPresent()) {
        left.put(correction, asked.get());
      } else if (askingBatches
          .getOrDefault(correction, Collections.emptySet())
          .contains(batch(result))) {
        throw new InputException(
            subject + " is empty, though others of its batch have one. Fill it in for every row.");
      }
    }
    return left;
  }

  /**
   * The factor that the standards ask for. Their rows still hold one only if the calibration did
   * not apply it, as when a sheet was joined afterwards.
   */
  private Optional<Double> ofStandards(Correction correction, Result result, boolean calibrated) {
    List<Optional<Double>> asked =
        Lists.distinct(
            Lists.filter(standards, one -> one.component().equals(result.component())),
            one -> correction.askedBy(one.sample(), one.component(), true));
    if (asked.size() > 1 && !calibrated) {
      throw new InputException(
          "The standards of "
              + result.component()
              + " differ in their "
              + correction
              + ", but these results were calibrated without it. Calibrate again with this sheet.");
    }
    return asked.size() == 1 ? asked.get(0) : Optional.empty();
  }

  /**
   * Refuses a factor for a drug that is neither determined, nor in a standard, nor claimed. Its
   * name is probably misspelt, and the factor would be lost.
   */
  private void requireComponent(Sample sample, Detail cell) {
    String name = cell.header.component();
    if (!name.isEmpty()
        && sample.cells().stream()
            .noneMatch(other -> other.is(Heading.CLAIM) && other.header.component().equals(name))
        && results.stream()
            .noneMatch(
                one ->
                    cell.header.isOf(one.component())
                        || one.sample().stated().keySet().stream().anyMatch(cell.header::isOf))) {
      throw cell.error(
          sample,
          "is for none of the components. Correct the name in its header, or remove the column.");
    }
  }
}
