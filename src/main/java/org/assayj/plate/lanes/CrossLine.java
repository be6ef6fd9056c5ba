package org.assayj.plate.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.assayj.plate.grid.Plane;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/**
 * A straight mark across the whole plate, between the lanes too: a pencil line or a solvent front.
 */
public final class CrossLine {
  /** The plate is cut into so many strips, each of which must show the line. */
  private static final int STRIPS = 48;

  /** A line drawn by hand, or the plate itself, slopes by at most this tangent. */
  private static final double MOST_SLOPE = 0.1;

  /** The share of the strips in which a line may be too faint, or hidden under a spot. */
  private static final double HIDDEN = 0.35;

  /** A line stands out by so many times what the rows around it reach by chance. */
  private static final double OVER_CHANCE = 3;

  /**
   * It also stands out by so many times the grain of a strip, which on a coarse layer lines up by
   * chance.
   */
  private static final double OVER_GRAIN = 1.5;

  /** Beside the lanes a line keeps this share of its depth; a row of bands does not. */
  private static final double BETWEEN_LANES = 0.7;

  /** From so many times the faintest mark on, a mark gains little by being deeper. */
  private static final int DEEP = 10;

  /** Two lines lie further apart than so many times their reach. */
  private static final int LINES_APART = 3;

  /** A mark is judged on a column that goes on for so many times its reach above and below it. */
  private static final int ROOM = 6;

  /**
   * The rows that show what chance reaches lie so many reaches from the line, and so clear of it.
   */
  private static final double[] ROWS_AROUND = {-9, -7, -5, 5, 7, 9};

  /** At the middle of the plate, in pixels. */
  public final double y;

  public final double slope;

  /** In grey levels. */
  public final double depth;

  private CrossLine(double y, double slope, double depth) {
    this.y = y;
    this.slope = slope;
    this.depth = depth;
  }

  /**
   * The lines in a plane, the deepest first.
   *
   * @param mark turns a column into how much each place looks like the mark that is looked for
   * @param reach half the breadth of the mark, in pixels
   * @param least the faintest mark that counts
   * @param bare tells whether an x and y lie beside the lanes
   */
  public static List<CrossLine> find(
      Plane plane,
      UnaryOperator<double[]> mark,
      int reach,
      double least,
      BiPredicate<Double, Double> bare) {
    Plane sharp = plane.reduced(STRIPS, plane.height).alongColumns(mark);
    Plane marks = sharp.dilated(0, reach);
    double[] depths = new double[plane.height];
    double[] slopes = new double[plane.height];
    int steps = (int) (MOST_SLOPE * plane.width / (2 * reach + 1));
    for (int i = -steps; i <= steps; i++) {
      double slope = MOST_SLOPE * i / Math.max(1, steps);
      double[] sums = sums(sharp, slope * plane.width, DEEP * least);
      for (int y = 0; y < depths.length; y++) {
        slopes[y] = sums[y] > depths[y] ? slope : slopes[y];
        depths[y] = Math.max(depths[y], sums[y]);
      }
    }

    double[] highest = Profiles.dilation(depths, LINES_APART * reach);
    double grain =
        OVER_GRAIN
            * Profiles.quietDeviation(Arrays.stream(sharp.sample()).map(Math::abs).toArray());
    List<CrossLine> lines = new ArrayList<>();
    for (int y = 2 * reach; y < plane.height - 2 * reach; y++) {
      if (depths[y] == highest[y] && depths[y] > depths[y - 1]) {
        double rise = slopes[y] * plane.width;
        int middle = y;
        double depth = depth(marks, y, rise);
        if (depth < Math.max(least, grain)) {
          continue;
        }
        double chance =
            OVER_CHANCE
                * Vectors.median(
                    DoubleStream.of(ROWS_AROUND)
                        .map(apart -> depth(marks, middle + apart * reach, rise))
                        .toArray());
        CrossLine line =
            new CrossLine(
                y + 0.5 + Profiles.vertex(depths[y - 1], depths[y], depths[y + 1]),
                slopes[y],
                depth);
        if (depth > chance && line.isBetweenLanes(plane, mark, reach, bare)) {
          lines.add(line);
        }
      }
    }
    lines.sort(Comparator.comparingDouble(line -> -line.depth));
    return lines;
  }

  /** Along lines of one rise across the plate. Deep marks are held back, so that length counts. */
  private static double[] sums(Plane marks, double rise, double deep) {
    double[] sums = new double[marks.height];
    for (int x = 0; x < marks.width; x++) {
      int shift = (int) Math.round(rise * ((x + 0.5) / marks.width - 0.5));
      for (int y = Math.max(0, -shift); y < Math.min(marks.height, marks.height - shift); y++) {
        double mark = marks.get(x, y + shift);
        sums[y] += mark > 0 ? mark / (mark + deep) : 0;
      }
    }
    return sums;
  }

  private static double depth(Plane marks, double y, double rise) {

    return Vectors.quantile(
        Vectors.of(marks.width, x -> marks.between(x, y + rise * ((x + 0.5) / marks.width - 0.5))),
        HIDDEN);
  }

  private boolean isBetweenLanes(
      Plane plane, UnaryOperator<double[]> mark, int reach, BiPredicate<Double, Double> bare) {
    List<Double> inLanes = new ArrayList<>();
    List<Double> beside = new ArrayList<>();
    for (int x = 0; x < plane.width; x++) {
      int column = x;
      double level = y + slope * (x + 0.5 - plane.width / 2.0);
      double[] near =
          mark.apply(
              Vectors.of(
                  2 * ROOM * reach + 1,
                  i ->
                      plane.get(
                          column,
                          (int)
                              Math.max(0, Math.min(plane.height - 1, level + i - ROOM * reach)))));
      (bare.test(x + 0.5, level) ? beside : inLanes)
          .add(near[Profiles.highest(near, (ROOM - 1) * reach, (ROOM + 1) * reach)]);
    }
    return !beside.isEmpty()
        && (inLanes.isEmpty() || median(beside) > BETWEEN_LANES * median(inLanes));
  }

  private static double median(List<Double> values) {
    return Vectors.median(values.stream().mapToDouble(value -> value).toArray());
  }

  /** How far each value stands above those so far before and after it. */
  public static UnaryOperator<double[]> ridge(int apart) {
    return values ->
        Vectors.of(
            values.length,
            i ->
                values[i]
                    - Math.max(
                        values[Math.max(0, i - apart)],
                        values[Math.min(values.length - 1, i + apart)]));
  }

  /** How much more the values change at each place than so far before and after it. */
  public static UnaryOperator<double[]> step(int apart) {
    int half = (apart + 1) / 2;
    return values ->
        ridge(2 * apart)
            .apply(
                Vectors.of(
                    values.length,
                    i ->
                        Math.abs(
                            values[Math.min(values.length - 1, i + half)]
                                - values[Math.max(0, i - half)])));
  }
}
