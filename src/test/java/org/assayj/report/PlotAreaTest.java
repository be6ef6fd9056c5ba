package org.assayj.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PlotAreaTest {
  /** The unit square, a thousand pixels wide and high. */
  private static final PlotArea AREA =
      new PlotArea(
          new Scale(new double[] {0, 1}, 0, 1000), new Scale(new double[] {0, 1}, 1000, 0));

  private static List<double[][]> pieces(Figure.Style style, double[] x, double[] y) {
    List<double[][]> pieces = new ArrayList<>();
    AREA.trace(
        Figure.builder("", "", "").add("", style, x, y).build().series().get(0),
        0,
        (px, py) -> pieces.add(new double[][] {px, py}));
    return pieces;
  }

  @Property(tries = 100, seed = "1")
  void whatIsDrawnOfALineIsWhatLiesInside(@ForAll long seed) {
    Random random = new Random(seed);
    double[] x = random.doubles(8, -1, 2).toArray();
    double[] y = random.doubles(8, -1, 2).map(value -> value > 1.8 ? Double.NaN : value).toArray();
    double inside = 0;
    for (int i = 1; i < x.length; i++) {
      for (double t = 0.00025; t < 1; t += 0.0005) {
        if (Math.abs(x[i - 1] + t * (x[i] - x[i - 1]) - 0.5) < 0.5
            && Math.abs(y[i - 1] + t * (y[i] - y[i - 1]) - 0.5) < 0.5) {
          inside += 0.5 * Math.hypot(x[i] - x[i - 1], y[i] - y[i - 1]);
        }
      }
    }
    double drawn = 0;
    for (double[][] piece : pieces(Figure.Style.LINE, x, y)) {
      for (int i = 1; i < piece[0].length; i++) {
        drawn += Math.hypot(piece[0][i] - piece[0][i - 1], piece[1][i] - piece[1][i - 1]);
      }
    }
    assertThat(drawn).isCloseTo(inside, within(8.0));
  }

  @Test
  void aShadedPeakIsCutAtTheTopAndKeepsItsSides() {
    double[][] cut =
        pieces(Figure.Style.SHADED, new double[] {0, 0.5, 1}, new double[] {0, 2, 0}).get(0);
    assertThat(cut).isDeepEqualTo(new double[][] {{0, 250, 750, 1000}, {1000, 0, 0, 1000}});
  }

  @Property(tries = 100, seed = "1")
  void theWheelKeepsThePointUnderTheCursor(@ForAll long seed) {
    Random random = new Random(seed);
    double pixel = 1000 * random.nextDouble();
    double factor = 0.1 + 3 * random.nextDouble();
    Scale zoomed = new Scale(AREA.y.zoomed(pixel, factor), 1000, 0);
    assertThat(zoomed.value(pixel)).isCloseTo(1 - pixel / 1000, within(1e-12));
    assertThat(zoomed.highest - zoomed.lowest).isCloseTo(factor, within(1e-12));
  }
}
