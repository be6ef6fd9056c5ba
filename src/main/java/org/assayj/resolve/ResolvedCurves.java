package org.assayj.resolve;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Internal;
import org.assayj.resolve.model.Ambiguity;
import org.assayj.spectrum.Range;
import org.assayj.stats.Matrices;
import org.assayj.stats.NonNegativeFit;
import org.assayj.stats.Vectors;

/**
 * Spectra resolved by alternating least squares over standards and samples together. Neither they
 * nor the concentrations go below zero, and the standards keep their known concentrations.
 */
@Internal
public final class ResolvedCurves {
  /** It ends when a round lowers the sum of squared residuals by less than this share. */
  private static final double SETTLED = 0.001;

  private static final int MOST_ROUNDS = 100;

  /** The start of a foreign spectrum is cheap to improve, and saves rounds over all spectra. */
  private static final int START_ROUNDS = 200;

  /** The points of the range. */
  public final int[] points;

  /**
   * Over those points: each component's unit spectrum, then the foreign ones. Do not change them.
   */
  public final double[][] spectra;

  /** The measured spectra of the samples that show the foreign components best, one for each. */
  public final double[][] impure;

  /** The root of the squared residuals over the squared spectra. */
  public final double lackOfFit;

  ResolvedCurves(Standards standards, Range range, int foreign) {
    points = standards.axis().indices(range);
    impure = Ambiguity.impure(standards.survey.background, standards.survey.samples, foreign, true);
    double[][] known = standards.all().concentrations();
    double[][] ofStandards = seen(standards, standards.known.spectra());
    double[][] ofSamples = seen(standards, standards.survey.samples);
    double[][] units =
        Matrices.transpose(
            NonNegativeFit.of(Matrices.transpose(ofStandards), Matrices.transpose(known)));
    double[][] shapes =
        Matrices.joined(
            units,
            Arrays.stream(seen(standards, impure))
                .map(one -> leastForeign(one, units))
                .toArray(double[][]::new));
    double[][] held =
        Arrays.stream(known)
            .map(row -> Arrays.copyOf(row, units.length + impure.length))
            .toArray(double[][]::new);
    double[][] all = Matrices.joined(ofStandards, ofSamples);
    double[][] byPoint = Matrices.transpose(all);
    double squares = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[][] amounts = Matrices.joined(held, NonNegativeFit.of(ofSamples, shapes));
      shapes = Matrices.transpose(NonNegativeFit.of(byPoint, Matrices.transpose(amounts)));
      double before = squares;
      squares = 0;
      for (int i = 0; i < all.length; i++) {
        double[] left = Vectors.residual(all[i], amounts[i], shapes);
        squares += Vectors.dot(left, left);
      }
      if (!(squares < (1 - SETTLED) * before)) {
        break;
      }
    }
    spectra = shapes;
    lackOfFit = Math.sqrt(squares / Arrays.stream(all).mapToDouble(StatUtils::sumSq).sum());
  }

  /** How many foreign components it takes to explain the samples. */
  public static int foreignIn(Standards standards) {
    return Ambiguity.impure(
            standards.survey.background, standards.survey.samples, Ambiguity.USUAL_MOST, false)
        .length;
  }

  /** As the method sees them, over the range. */
  public double[][] seen(Standards standards, double[][] measured) {
    return Arrays.stream(measured)
        .map(
            one ->
                Arrays.copyOfRange(
                    standards.sample().of(one), points[0], points[0] + points.length))
        .toArray(double[][]::new);
  }

  /** What is left of a spectrum when the components take all that they can without exceeding it. */
  private static double[] leastForeign(double[] spectrum, double[][] units) {
    double[][] fit = Matrices.fit(units, units);
    double[] foreign = new double[spectrum.length];
    for (int round = 0; round < START_ROUNDS; round++) {
      double[] amounts = Matrices.times(fit, Vectors.plus(spectrum, -1, foreign));
      double[] fitted =
          Vectors.combine(Vectors.of(amounts.length, k -> Math.max(0, amounts[k])), units);
      foreign = Vectors.of(spectrum.length, i -> Math.max(0, spectrum[i] - fitted[i]));
    }
    return foreign;
  }
}
