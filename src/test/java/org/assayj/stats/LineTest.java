package org.assayj.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class LineTest {
  @Test
  void meetsNistsCertifiedValuesForNorris() {
    Line line = Line.fit(ReferenceData.NORRIS.x(), ReferenceData.NORRIS.y());
    assertThat(Math.pow(line.r().getAsDouble(), 2)).isCloseTo(0.999993745883712, within(1e-12));
    assertThat(line.intercept()).isCloseTo(-0.262323073774029, withinPercentage(1e-7));
    assertThat(line.slope()).isCloseTo(1.00211681802045, withinPercentage(1e-7));
    assertThat(line.interceptError().getAsDouble())
        .isCloseTo(0.232818234301152, withinPercentage(1e-7));
    assertThat(line.slopeError().getAsDouble())
        .isCloseTo(0.429796848199937e-3, withinPercentage(1e-7));
    assertThat(line.residualSd().getAsDouble())
        .isCloseTo(0.884796396144373, withinPercentage(1e-7));
  }

  /**
   * As chemCal quotes them: a decision limit of 0.07, and a half-width of 0.07434, both at 99 %.
   */
  @Test
  void givesTheFiguresOfDin32645() {
    Line line = Line.fit(ReferenceData.DIN32645.x(), ReferenceData.DIN32645.y());
    double sd = line.residualSd().getAsDouble() / line.slope();
    double amount = (3500 - line.intercept()) / line.slope();
    assertThat(Quantiles.t(0.01, 8) * sd * Math.sqrt(1 + line.leverage(0)))
        .isCloseTo(0.07, within(0.005));
    assertThat(Quantiles.t(0.005, 8) * sd * Math.sqrt(1 + line.leverage(amount)))
        .isCloseTo(0.07434, within(5e-6));
  }

  /** NIST's NoInt1 follows a rule: y is x + 70, for x from 60 to 70. */
  @Test
  void meetsNistsCertifiedValuesForALineThroughTheOrigin() {
    Line line = Line.throughOrigin(Vectors.of(11, i -> 60 + i), Vectors.of(11, i -> 130 + i));
    assertThat(line.slope()).isCloseTo(2.07438016528926, withinPercentage(1e-10));
    assertThat(line.residualSd().getAsDouble())
        .isCloseTo(3.56753034006338, withinPercentage(1e-10));
  }

  @Test
  void oneLevelGoesThroughTheOriginAndTwoPointsHaveNoErrors() {
    assertThat(Line.fit(new double[] {2, 2}, new double[] {3, 5}).slope()).isEqualTo(2);
    assertThat(Line.fit(new double[] {1, 2}, new double[] {3, 5}).slopeError()).isEmpty();
  }

  @Test
  void recoveryFiguresFollowTheirDefinitions() {
    Recovery recovery = new Recovery(new double[] {9.9, 20.2, 0.2}, new double[] {10, 20, 0});
    assertThat(recovery.mean().getAsDouble()).isCloseTo(100, within(1e-12));
    assertThat(recovery.rsd().getAsDouble()).isCloseTo(Math.sqrt(2), within(1e-12));
    assertThat(recovery.rse().getAsDouble()).isCloseTo(30 / Math.sqrt(500), within(1e-12));
    assertThat(recovery.sec(1).getAsDouble()).isCloseTo(0.3, within(1e-12));
    assertThat(recovery.sec(2)).isEmpty();
  }
}
