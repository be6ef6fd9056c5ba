package org.assayj.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.assayj.InputException;
import org.junit.jupiter.api.Test;

class CalibrationCurveTest {
  private static final double[] LEVELS = {0.5, 1, 2, 4, 6, 8};

  @Test
  void theQuadraticMeetsNistPontiusToNineDigits() {
    CalibrationCurve curve =
        CalibrationCurve.fit(
            CurveModel.QUADRATIC,
            Weighting.NONE,
            ReferenceData.PONTIUS.x(),
            ReferenceData.PONTIUS.y());
    double[] terms = {0.673565789473684E-03, 0.732059160401003E-06, -0.316081871345029E-14};
    double[] errors = {0.107938612033077E-03, 0.157817399981659E-09, 0.486652849992036E-16};
    for (int i = 0; i < 3; i++) {
      assertThat(curve.coefficients()[i]).isCloseTo(terms[i], withinPercentage(1e-7));
      assertThat(curve.coefficientError(i).orElseThrow())
          .isCloseTo(errors[i], withinPercentage(1e-7));
    }
    assertThat(curve.residualSd().orElseThrow())
        .isCloseTo(0.205177424076185E-03, withinPercentage(1e-7));
    assertThat(curve.rSquared().orElseThrow()).isCloseTo(0.999999900178537, within(1e-12));
  }

  /**
   * The residuals 0.1, -0.1, -0.1, 0.1 leave the line 1 + 2x as it is, and give s² = 0.04/2. With
   * two degrees of freedom, Student's t has a closed form too.
   */
  @Test
  void intervalsAndLimitsFollowTheirFormulas() {
    CalibrationCurve line =
        CalibrationCurve.fit(
            CurveModel.LINEAR,
            Weighting.NONE,
            new double[] {1, 2, 3, 4},
            new double[] {3.1, 4.9, 6.9, 9.1});
    double sd = Math.sqrt(0.02) / 2;
    double t = 0.95 * Math.sqrt(2 / (1 - 0.95 * 0.95));
    assertThat(line.amount(8).orElseThrow()).isCloseTo(3.5, within(1e-12));
    for (int readings : new int[] {1, 5}) {
      // The amount lies 1 from the mean of the four standards, whose squares about it add up to 5.
      assertThat(line.uncertainty(3.5, readings).orElseThrow())
          .isCloseTo(t * sd * Math.sqrt(1.0 / readings + 1.0 / 4 + 1.0 / 5), within(1e-10));
    }
    assertThat(line.detectionLimit().orElseThrow()).isCloseTo(3.3 * sd, within(1e-12));
    assertThat(line.quantitationLimit().orElseThrow()).isCloseTo(10 * sd, within(1e-12));
  }

  /** The level means lie 0.1, -0.2 and 0.1 off the line, and each replicate 0.1 off its mean. */
  @Test
  void lackOfFitFollowsItsFormula() {
    CalibrationCurve line =
        CalibrationCurve.fit(
            CurveModel.LINEAR,
            Weighting.NONE,
            new double[] {1, 1, 2, 2, 3, 3},
            new double[] {1.0, 1.2, 1.7, 1.9, 3.0, 3.2});
    assertThat(Significance.ofLackOfFit(line, 0.05).statistic)
        .isCloseTo(0.12 / (0.06 / 3), within(1e-9));
  }

  @Test
  void intervalsAreThoseOfMassartsExample() {
    CalibrationCurve line =
        CalibrationCurve.fit(
            CurveModel.LINEAR,
            Weighting.NONE,
            ReferenceData.MASSART97EX1.x(),
            ReferenceData.MASSART97EX1.y());
    assertThat(line.amount(15).orElseThrow()).isCloseTo(6.09381, within(1e-5));
    assertThat(line.uncertainty(6.09381, 1).orElseThrow()).isCloseTo(4.90675, within(1e-5));
    assertThat(line.uncertainty(43.93983, 5).orElseThrow()).isCloseTo(3.16849, within(1e-5));
    assertThat(line.detectionLimit().orElseThrow())
        .isCloseTo(3.3 * 2.99116158357378 / 1.98171428571429, within(1e-9));
  }

  @Property(seed = "41")
  void michaelisMentenFindsItsOwnConstants(
      @ForAll @DoubleRange(min = 0.5, max = 50) double constant, @ForAll Weighting weighting) {
    double[] y = Arrays.stream(LEVELS).map(x -> 3 + 70 * x / (constant + x)).toArray();
    CalibrationCurve curve =
        CalibrationCurve.fit(CurveModel.MICHAELIS_MENTEN, weighting, LEVELS, y);
    assertThat(1 / curve.coefficients()[2]).isCloseTo(constant, withinPercentage(1e-3));
    assertThat(curve.amount(3 + 70 * 5 / (constant + 5)).orElseThrow()).isCloseTo(5, within(1e-5));
    assertThat(curve.amount(73.1)).isEmpty();
  }

  @Test
  void aParabolaIsReadOnItsRisingSideAndNotAboveItsTop() {
    double[] y = Arrays.stream(LEVELS).map(x -> 20 * x - x * x).toArray();
    CalibrationCurve curve = CalibrationCurve.fit(CurveModel.QUADRATIC, Weighting.NONE, LEVELS, y);
    assertThat(curve.amount(75).orElseThrow()).isCloseTo(5, within(1e-9));
    assertThat(curve.amount(101)).isEmpty();
  }

  @Test
  void weightedIntervalsCoverNineteenInTwenty() {
    Random random = new Random(3);
    int covered = 0;
    for (int trial = 0; trial < 600; trial++) {
      double[] y =
          Arrays.stream(LEVELS)
              .map(x -> 9 * x / (12 + x) + 0.004 * x * random.nextGaussian())
              .toArray();
      CalibrationCurve curve =
          CalibrationCurve.fit(CurveModel.MICHAELIS_MENTEN, Weighting.INVERSE_SQUARE, LEVELS, y);
      double found = curve.amount(1.8 + 0.012 * random.nextGaussian()).orElseThrow();
      covered += Math.abs(found - 3) <= curve.uncertainty(found, 1).orElseThrow() ? 1 : 0;
    }
    // 95 % of 600 is 570, and chance alone moves that by up to three standard deviations of 5.3.
    assertThat(covered).isBetween(555, 585);
  }

  @Test
  void replicatesAreNoFurtherLevels() {
    double[] x = {1, 1, 2, 2, 3, 3};
    assertThatThrownBy(() -> CalibrationCurve.fit(CurveModel.QUADRATIC, Weighting.NONE, x, x))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at least 4 different amounts, not 3");
  }
}
