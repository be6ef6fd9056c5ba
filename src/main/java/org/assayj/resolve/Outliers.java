package org.assayj.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Warnings;
import org.assayj.stats.Vectors;
import org.assayj.study.Sample;

/** Names the standards that disagree with the rest. They stay in the calibration. */
final class Outliers {
  /** In robust standard deviations of the errors of standards that are left out. */
  private static final double FAR = 5;

  /** The median size of normal errors, in standard deviations. */
  private static final double MEDIAN_SIZE = 0.6745;

  private static final String ADVICE =
      " It is still used: check it, and give it the role excluded to leave it out.";

  private Outliers() {}

  static Set<Sample> of(Calibration calibration, Warnings warnings) {
    Standards standards = calibration.steps().standards;
    Survey survey = standards.survey;
    Disagreement disagreement = standards.disagreement();
    List<Integer> named = new ArrayList<>(disagreement.named);
    if (disagreement.finding.isPresent()) {
      warnings.ofCalibration(disagreement.finding.get() + (named.size() == 1 ? ADVICE : ""));
    } else {
      for (int odd : standards.noise().oddStandards()) {
        named.add(odd);
        warnings.ofCalibration(Disagreement.shape(survey, odd) + ADVICE);
      }
      if (named.isEmpty() && calibration.isJudgedByStandards()) {
        farthest(calibration, warnings).ifPresent(named::add);
      }
    }
    return named.stream().map(survey::standard).collect(Collectors.toSet());
  }

  /**
   * Where Beer's law fails, a method that works may still find one standard far off. It misleads
   * about the others, so only that one is named.
   */
  private static OptionalInt farthest(Calibration calibration, Warnings warnings) {
    Standards standards = calibration.steps().standards;
    double[] errors = calibration.leftOutErrors();
    double[] known = standards.concentrations(calibration.analyte());
    // A standard beyond the others is found badly even if it is right, but then fits once it is
    // used.
    double[] sizes =
        Vectors.of(errors.length, i -> Double.isNaN(errors[i]) ? 0 : Math.abs(errors[i]));
    double[] found = calibration.found();
    double[] studentised =
        Vectors.of(errors.length, i -> Math.sqrt(sizes[i] * Math.abs(found[i] - known[i])));
    double most = StatUtils.max(studentised);
    int row =
        IntStream.range(0, sizes.length).filter(i -> studentised[i] == most).findFirst().orElse(0);
    if (!(most > FAR * Vectors.median(sizes) / MEDIAN_SIZE
        && sizes[row]
            > Disagreement.TOLERATED
                * Math.max(known[row], standards.typical(calibration.analyte())))) {
      return OptionalInt.empty();
    }
    warnings.ofCalibration(
        "The standard \""
            + standards.survey.standard(row).name()
            + "\" disagrees with the others: by them "
            + Disagreement.held(
                standards.survey,
                standards.column(calibration.analyte()),
                known[row] + errors[row],
                row)
            + "."
            + ADVICE);
    return OptionalInt.of(row);
  }
}
