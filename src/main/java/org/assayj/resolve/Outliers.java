package org.assayj.resolve;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.stats.Line;
import org.assayj.stats.Quantiles;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;
import org.assayj.study.Sample;

/** Finds the standards that disagree with the rest. They are named, and stay in the calibration. */
final class Outliers {
  /** A standard closer than this to the others is not worth naming, however precise they are. */
  private static final double TOLERATED = 0.03;

  private static final String ADVICE =
      " It is still used: check it, and give it another role to leave it out.";

  private final Calibration calibration;
  private final Standards standards;
  private final Warnings warnings;
  private final double[] known;
  private final double[] found;
  private final double offset;
  private final Set<Sample> named = new HashSet<>();

  private Outliers(Calibration calibration, Warnings warnings) {
    this.calibration = calibration;
    this.warnings = warnings;
    standards = calibration.steps().standards;
    known = standards.concentrations(calibration.analyte());
    found = calibration.found();
    offset = calibration.steps().concentration().model().offset();
  }

  static Set<Sample> of(Calibration calibration, Warnings warnings) {
    return new Outliers(calibration, warnings).find();
  }

  private Set<Sample> find() {
    for (int odd : standards.noise().oddStandards()) {
      named.add(standards.survey.standard(odd));
      warnings.ofCalibration(
          "The spectrum of the standard \""
              + standards.survey.standard(odd).name()
              + "\" has a shape that the other standards do not explain."
              + ADVICE);
    }
    double[][] all = standards.known.concentrations();
    compare(IntStream.range(0, known.length).filter(i -> known[i] > 0).toArray(), known);
    // The other components' standards should show none of the analyte, or a leak in proportion.
    for (Component other : standards.survey.components) {
      if (!other.equals(calibration.analyte())) {
        compare(
            IntStream.range(0, known.length)
                .filter(i -> PureStandards.isPure(all[i], standards.column(other)))
                .toArray(),
            standards.concentrations(other));
      }
    }
    double clear =
        Math.max(TOLERATED * standards.typical(calibration.analyte()), 5 * calibration.blankSd());
    IntStream.range(0, known.length)
        .filter(i -> StatUtils.max(all[i]) == 0 && Math.abs(found[i]) > clear)
        .forEach(row -> name(row, found[row]));
    return named;
  }

  /** Holds each of a series against the line of the others; of two others, against their ratio. */
  private void compare(int[] rows, double[] levels) {
    for (int row : rows.length < 3 ? new int[0] : rows) {
      int[] rest = Arrays.stream(rows).filter(i -> i != row).toArray();
      double[] x = Vectors.of(rest.length, n -> levels[rest[n]]);
      double[] y = Vectors.of(rest.length, n -> found[rest[n]] - offset);
      Line line = rest.length < 3 ? Line.throughOrigin(x, y) : Line.fit(x, y);
      double deviation = found[row] - offset - line.at(levels[row]);
      double surplus = known[row] > 0 ? deviation / line.slope() : deviation;
      if (Math.abs(surplus)
              > TOLERATED * (known[row] > 0 ? known[row] : standards.typical(calibration.analyte()))
          && Math.abs(deviation) > limit(line, levels[row], rows.length)) {
        name(row, known[row] + surplus);
      }
    }
  }

  /** The prediction limit at 2 % over all the standards tested, for errors that grow with level. */
  private double limit(Line line, double level, int tested) {

    double t = Quantiles.t(0.01 / tested, line.degreesOfFreedom());
    // A few standards can agree better by chance than the noise allows.
    return Math.max(
            4 * calibration.blankSd(),
            t * line.residualSd().orElse(0) * Math.max(1, level / StatUtils.mean(line.x())))
        * Math.sqrt(1 + line.leverage(level));
  }

  private void name(int row, double held) {
    Sample standard = standards.survey.standard(row);
    named.add(standard);
    warnings.ofCalibration(
        "The standard \""
            + standard.name()
            + "\" disagrees with the others: by them its "
            + calibration.analyte()
            + " is "
            + Numbers.rounded(held, 3)
            + ", not "
            + Numbers.rounded(known[row], 4)
            + "."
            + ADVICE);
  }
}
