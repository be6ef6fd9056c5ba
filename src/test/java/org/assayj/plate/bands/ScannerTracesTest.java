package org.assayj.plate.bands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.assayj.InputException;
import org.assayj.Warnings;
import org.assayj.study.Flag;
import org.junit.jupiter.api.Test;

class ScannerTracesTest {
  private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);
  private static final double[] RF = grid(701);

  private static double[] grid(int points) {
    return IntStream.range(0, points).mapToDouble(i -> i / (points - 1.0)).toArray();
  }

  private static double peak(double rf, double centre, double sigma) {
    return Math.exp(-0.5 * Math.pow((rf - centre) / sigma, 2));
  }

  private static List<Band> bands(double[] rf, BandSettings settings, DoubleUnaryOperator signal) {
    return new ScannerTraces("t", "Rf")
        .add("a", rf, Arrays.stream(rf).map(signal).toArray())
        .analyze(settings, new Warnings())
        .lanes()
        .get(0)
        .bands();
  }

  @Test
  void theSuitabilityFiguresAreThoseOfTheClosedForms() {
    List<Band> bands =
        bands(
            RF,
            new BandSettings(),
            rf -> 20 + 15 * rf + 500 * peak(rf, 0.37, 0.02) + 300 * peak(rf, 0.78, 0.03));
    assertThat(bands).hasSize(2);
    Band first = bands.get(0);
    assertThat(first.rf()).isCloseTo(0.37, within(3e-4));
    assertThat(first.height()).isCloseTo(500, withinPercentage(0.2));
    assertThat(first.area()).isCloseTo(500 * 0.02 * ROOT_TWO_PI, withinPercentage(0.5));
    assertThat(first.width().orElseThrow()).isCloseTo(0.08, withinPercentage(0.3));
    assertThat(first.capacityFactor().orElseThrow()).isCloseTo(0.63 / 0.37, withinPercentage(0.2));
    assertThat(first.plateNumber().orElseThrow())
        .isCloseTo(0.37 * 0.37 / 4e-4, withinPercentage(0.6));
    assertThat(first.tailing().orElseThrow()).isCloseTo(1, within(0.01));
    assertThat(bands.get(1).selectivity(first).orElseThrow())
        .isCloseTo(0.63 / 0.37 / (0.22 / 0.78), withinPercentage(0.3));
    assertThat(bands.get(1).resolution(first).orElseThrow())
        .isCloseTo(2 * 0.41 / 0.2, withinPercentage(0.5));
    assertThat(first.flags()).isEmpty();
  }

  @Test
  void aTailTowardsTheOriginGivesAFactorAboveOne() {
    Band band = bands(RF, new BandSettings(), rf -> peak(rf, 0.5, rf < 0.5 ? 0.03 : 0.015)).get(0);
    assertThat(band.tailing().orElseThrow()).isCloseTo(1.5, withinPercentage(3));
    assertThat(band.rf()).isCloseTo(0.5, within(RF[1]));
    assertThat(band.area()).isCloseTo(0.0225 * ROOT_TWO_PI, withinPercentage(0.5));
  }

  @Property(seed = "11", tries = 30)
  void theAreaDependsNeitherOnSamplingNorOnUnit(
      @ForAll @IntRange(min = 150, max = 9000) int points,
      @ForAll @IntRange(min = -6, max = 6) int power,
      @ForAll @DoubleRange(min = 0.2, max = 0.8) double centre) {
    double unit = Math.pow(10, power);
    Random random = new Random(points);
    List<Band> bands =
        bands(
            grid(points),
            new BandSettings(),
            rf -> unit * (rf / 9 + peak(rf, centre, 0.02) + 0.002 * random.nextGaussian()));
    assertThat(bands).hasSize(1);
    assertThat(bands.get(0).area()).isCloseTo(unit * 0.02 * ROOT_TWO_PI, withinPercentage(1.5));
  }

  @Test
  void overlappingPeaksAreFlaggedAndAFitSharesThemOut() {
    DoubleUnaryOperator pair = rf -> peak(rf, 0.5, 0.02) + 0.3 * peak(rf, 0.555, 0.02);
    assertThat(bands(RF, new BandSettings(), pair))
        .hasSize(2)
        .allMatch(band -> band.flags().contains(Flag.UNRESOLVED));
    List<Band> fitted = bands(RF, new BandSettings().split(BandSettings.Split.FIT), pair);
    assertThat(fitted.get(0).area()).isCloseTo(0.02 * ROOT_TWO_PI, withinPercentage(1));
    assertThat(fitted.get(1).area()).isCloseTo(0.006 * ROOT_TWO_PI, withinPercentage(2));
  }

  @Test
  void aFlatTopIsOneBand() {
    assertThat(bands(RF, new BandSettings(), rf -> Math.min(1, 3 * peak(rf, 0.5, 0.03))))
        .hasSize(1);
  }

  @Test
  void aSubstanceIsFollowedAlongACurvedFront() {
    ScannerTraces traces = new ScannerTraces("t", "");
    for (int lane = 0; lane < 9; lane++) {
      double run = 1 + 0.007 * (lane - 4) * (lane - 4);
      traces.add(
          "",
          RF,
          Arrays.stream(RF)
              .map(rf -> peak(rf, 0.5 * run, 0.01) + peak(rf, 0.56 * run, 0.01))
              .toArray());
    }
    for (Lane lane :
        traces
            .analyze(new BandSettings().names(BandName.parse("2,4-D:0,52;B:0.58")), new Warnings())
            .lanes()) {
      assertThat(lane.bands()).extracting(Band::name).containsExactly("2,4-D", "B");
    }
  }

  @Test
  void distancesNeedOriginAndFrontAndMayPointDown() {
    double[] mm = Arrays.stream(RF).map(rf -> 5 + 80 * rf * (0.9 + 0.1 * rf)).toArray();
    double[] light = Arrays.stream(mm).map(x -> 900 - 400 * peak(x, 38, 1.5)).toArray();
    ScannerTraces traces = new ScannerTraces("t", "Distance (mm)").add("a", mm, light);
    assertThat(traces.analyze(new BandSettings(), new Warnings()).rfGuessed()).isTrue();
    Band band =
        traces
            .origin(10)
            .front(80)
            .analyze(new BandSettings(), new Warnings())
            .lanes()
            .get(0)
            .bands()
            .get(0);
    assertThat(band.rf()).isCloseTo(0.4, within(1e-3));
    assertThat(band.y()).isCloseTo(38, within(0.05));
    assertThatThrownBy(() -> traces.front(8).analyze(new BandSettings(), new Warnings()))
        .hasMessageContaining("front must lie beyond the origin");
  }

  @Test
  void aSignalIsNotTakenForThePositions() {
    double[] heights = Arrays.stream(grid(30)).map(rf -> peak(rf, 1, 0.2)).toArray();
    assertThatThrownBy(() -> new ScannerTraces("t", "Std 1").add("Std 2", heights, heights))
        .hasMessageContaining("no column holds the distance");
    assertThatThrownBy(() -> new ScannerTraces("t", "Std 1").add("Distance (mm)", RF, RF))
        .hasMessageContaining("no column holds the distance");
  }

  @Test
  void noiseAloneHasNoBands() {
    Random random = new Random(2);
    assertThatThrownBy(() -> bands(RF, new BandSettings(), rf -> random.nextGaussian()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no bands");
    assertThatThrownBy(() -> bands(RF, new BandSettings(), rf -> 0.1 + rf / 3))
        .hasMessageContaining("no bands");
  }

  @Test
  void anOverlappedBandTakesItsShapeFromTheLanesWhereItStandsAlone() {
    double[][] heights = {{1, 0}, {0, 1}, {1, 0.5}, {0.8, 0.6}, {1, 0.7}};
    Random random = new Random(3);
    ScannerTraces traces = new ScannerTraces("t", "Rf");
    for (double[] height : heights) {
      traces.add(
          "",
          RF,
          Arrays.stream(RF)
              .map(
                  rf ->
                      height[0] * peak(rf, 0.5, 0.016)
                          + height[1] * peak(rf, 0.56, 0.024)
                          + 0.01 * random.nextGaussian())
              .toArray());
    }
    List<Lane> lanes =
        traces.analyze(new BandSettings().split(BandSettings.Split.FIT), new Warnings()).lanes();
    for (int i = 2; i < heights.length; i++) {
      assertThat(lanes.get(i).bands())
          .extracting(Band::area)
          .satisfiesExactly(areaOf(heights[i][0], 0.016), areaOf(heights[i][1], 0.024));
    }
  }

  private static Consumer<Double> areaOf(double height, double sigma) {
    return area -> assertThat(area).isCloseTo(height * sigma * ROOT_TWO_PI, withinPercentage(2.5));
  }

  @Test
  void aDropOnTheFlankOfABandIsQuestioned() {
    for (double place : new double[] {0.5, 0.545}) {
      Warnings warnings = new Warnings();
      Chromatogram plate =
          new ScannerTraces("t", "Rf")
              .add(
                  "a",
                  RF,
                  Arrays.stream(RF).map(rf -> peak(rf, 0.5, 0.02) + peak(rf, 0.2, 0.02)).toArray())
              .analyze(new BandSettings().drop(1, place), warnings);
      assertThat(plate.lanes().get(0).bands()).hasSize(1);
      assertThat(warnings.list())
          .filteredOn(text -> text.contains("flank"))
          .hasSize(place == 0.5 ? 0 : 1);
    }
  }
}
