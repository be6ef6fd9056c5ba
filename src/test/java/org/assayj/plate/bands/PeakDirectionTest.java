package org.assayj.plate.bands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.assayj.Problem;
import org.assayj.Warnings;
import org.assayj.stats.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeakDirectionTest {
  private static final double[] RF = Vectors.of(400, i -> i / 399.0);

  private static double peak(double rf, double centre, double sigma) {
    return Math.exp(-0.5 * Math.pow((rf - centre) / sigma, 2));
  }

  /** The highest peak is 1. The slope and the height of the ends are drawn, with either sign. */
  private static ScannerTraces simulated(
      int seed, int sign, int peaks, double noise, double slope, double ends) {
    Random random = new Random(7919L * seed);
    double tilt = slope * random.nextGaussian();
    double edge = ends * random.nextGaussian();
    double[] signal =
        Vectors.of(
            RF.length,
            i ->
                tilt * RF[i]
                    + edge * (Math.exp(-RF[i] / 0.02) + Math.exp((RF[i] - 1) / 0.02))
                    + noise * random.nextGaussian());
    for (int k = 0; k < peaks; k++) {
      double centre = random.nextDouble(0.15, 0.85);
      double sigma = random.nextDouble(0.008, 0.028);
      double height = k == 0 ? 1 : random.nextDouble(0.1, 1);
      Vectors.addTo(signal, sign * height, Vectors.of(RF.length, i -> peak(RF[i], centre, sigma)));
    }
    return new ScannerTraces("t", "Rf").add("a", RF, signal);
  }

  private static boolean isDoubted(ScannerTraces traces) {
    Warnings warnings = new Warnings();
    traces.analyze(new BandSettings(), warnings);
    return warnings.problems().stream().anyMatch(problem -> problem.code == Problem.Code.DOUBT);
  }

  /**
   * It is never wrong without doubt. A warning that comes often is ignored, so of 40 ordinary
   * traces a clean one is never doubted, and the others one time in twenty. Crowded peaks leave
   * little baseline, and may be doubted half the time.
   */
  @ParameterizedTest
  @CsvSource({
    "one peak, 1, 0.01, 0.5, 0, 0",
    "bright or dark ends, 3, 0.01, 0.5, 4, 2",
    "a steep baseline, 3, 0.01, 5, 0, 2",
    "much noise, 2, 0.08, 0.5, 0, 2",
    "crowded, 14, 0.01, 0.5, 0, 20"
  })
  void theDirectionIsRightOrElseDoubted(
      String kind, int peaks, double noise, double slope, double ends, int mostDoubts) {
    int doubts = 0;
    for (int seed = 0; seed < 40; seed++) {
      boolean up = seed % 2 == 0;
      ScannerTraces traces = simulated(seed, up ? 1 : -1, peaks, noise, slope, ends);
      if (isDoubted(traces)) {
        doubts++;
      } else {
        assertThat(traces.direction())
            .as("%s, seed %d", kind, seed)
            .isEqualTo(up ? PeakDirection.UP : PeakDirection.DOWN);
      }
    }
    assertThat(doubts).isLessThanOrEqualTo(mostDoubts);
  }

  @Test
  void aPeakAndADipAlikeAreInDoubtUntilTheAnalystSays() {
    double[] both = Vectors.of(RF.length, i -> peak(RF[i], 0.3, 0.02) - peak(RF[i], 0.7, 0.02));
    ScannerTraces traces = new ScannerTraces("t", "Rf").add("a", RF, both);
    assertThat(isDoubted(traces)).isTrue();
    assertThat(isDoubted(traces.peaks(PeakDirection.DOWN))).isFalse();
    assertThat(traces.analyze(new BandSettings(), new Warnings()).mainRf()).contains(0.7);
  }

  @Test
  void whatLiesBeyondTheFrontHasNoSay() {
    double[] signal =
        Vectors.of(RF.length, i -> 9 * peak(RF[i], 0.8, 0.02) - peak(RF[i], 0.3, 0.02));
    assertThat(new ScannerTraces("t", "Rf").add("a", RF, signal).front(0.6).direction())
        .isEqualTo(PeakDirection.DOWN);
  }
}
