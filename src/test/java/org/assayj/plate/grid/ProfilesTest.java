package org.assayj.plate.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.interpolation.randomaccess.NLinearInterpolatorFactory;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.assayj.stats.Vectors;

class ProfilesTest {
  @Property(seed = "4", tries = 300)
  void quantilesAgreeWithCommonsMathAmongManyTies(
      @ForAll @Size(min = 1, max = 60) List<@IntRange(min = -9, max = 9) Integer> numbers,
      @ForAll @IntRange(min = 1, max = 100) int percent) {
    double[] values = numbers.stream().mapToDouble(n -> n).toArray();
    double expected =
        new Percentile()
            .withEstimationType(Percentile.EstimationType.R_7)
            .evaluate(values, percent);
    assertThat(Vectors.quantile(values, percent / 100.0)).isCloseTo(expected, within(1e-9));
  }

  @Property(seed = "5", tries = 60)
  void aPlanesErosionAndDilationAreTheExtremesOfEachBox(
      @ForAll @IntRange(min = 1, max = 12) int width,
      @ForAll @IntRange(min = 0, max = 9) int across,
      @ForAll @IntRange(min = 0, max = 5) int down) {
    Plane plane = new Plane(width, 7);
    Random random = new Random(width + across);
    for (int i = 0; i < plane.values.length; i++) {
      plane.values[i] = random.nextInt(99) - 50;
    }
    for (int i = 0; i < plane.values.length; i++) {
      int x = i % width;
      int y = i / width;
      DoubleSummaryStatistics box =
          IntStream.range(0, plane.values.length)
              .filter(k -> Math.abs(k % width - x) <= across && Math.abs(k / width - y) <= down)
              .mapToDouble(k -> plane.values[k])
              .summaryStatistics();
      assertThat(plane.eroded(across, down).get(x, y)).isEqualTo((float) box.getMin());
      assertThat(plane.dilated(across, down).get(x, y)).isEqualTo((float) box.getMax());
    }
  }

  @Property(seed = "6", tries = 60)
  void theLowestChordIsThatOfAllPairs(
      @ForAll @Size(min = 3, max = 40) List<@IntRange(min = -9, max = 9) Integer> numbers,
      @ForAll @IntRange(min = 2, max = 20) int span) {
    double[] values = numbers.stream().mapToDouble(n -> n).toArray();
    double[] lowest = values.clone();
    for (int from = 0; from < values.length; from++) {
      for (int to = from + 1; to <= Math.min(values.length - 1, from + span); to++) {
        for (int i = from; i <= to; i++) {
          lowest[i] =
              Math.min(
                  lowest[i], values[from] + (values[to] - values[from]) * (i - from) / (to - from));
        }
      }
    }
    assertThat(Profiles.lowestChord(values, span)).containsExactly(lowest, within(1e-9));
  }

  @Property(seed = "7", tries = 60)
  void aPlaneIsReadBetweenItsPixelsAsImgLib2ReadsIt(
      @ForAll @DoubleRange(min = -2, max = 6) double x,
      @ForAll @DoubleRange(min = -2, max = 5) double y) {
    Plane plane = new Plane(5, 4);
    Random random = new Random(1);
    for (int i = 0; i < plane.values.length; i++) {
      plane.values[i] = random.nextFloat();
    }
    float expected =
        Views.interpolate(
                Views.extendBorder(ArrayImgs.floats(plane.values, 5, 4)),
                new NLinearInterpolatorFactory<FloatType>())
            .getAt(x, y)
            .get();
    assertThat(plane.between(x, y)).isCloseTo(expected, within(1e-6f));
  }
}
