package org.assayj.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.Internal;
import org.assayj.resolve.model.Weights;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Range;
import org.assayj.spectrum.SavitzkyGolay;
import org.assayj.stats.Ridge;
import org.assayj.stats.Vectors;

/**
 * The standards over a range, as spectra and as their first two derivatives, each ready for ridge
 * regression.
 */
@Internal
public final class RidgeViews {
  /** A point is played down as far as it is more than so many times noisier than is usual. */
  private static final double TOLERATED_NOISE = 3;

  /** A derivative is taken over this share of the range, and at least so many points. */
  private static final double WINDOW = 1 / 40.0;

  private static final int FEWEST_IN_WINDOW = 5;

  /** Fewer points are readings at single wavelengths, which have no derivative. */
  private static final int FEWEST_POINTS = 20;

  /**
   * With many standards, neighbouring points are averaged down to so many, to keep the work in
   * bounds.
   */
  private static final int MOST_COLUMNS = 250;

  /** One of the three. */
  public static final class View {
    public final Ridge ridge;
    private final Curve curve;
    private final List<Weights> columns;

    private View(Curve curve, List<Weights> columns, double[][] spectra) {
      this.curve = curve;
      this.columns = columns;
      ridge =
          new Ridge(
              Arrays.stream(spectra)
                  .map(curve::of)
                  .map(values -> Vectors.of(columns.size(), c -> columns.get(c).dot(values)))
                  .toArray(double[][]::new));
    }

    /** What a regression vector finds, less the mean of the standards. */
    public Readout signal(double[] vector, int points) {
      double[] dense = new double[points];
      for (int c = 0; c < vector.length; c++) {
        Weights column = columns.get(c);
        for (int n = 0; n < column.size(); n++) {
          dense[column.point(n)] += vector[c] * column.value(n);
        }
      }
      return curve.weigh(Weights.of(0, dense)).plus(-Vectors.dot(vector, ridge.mean()));
    }
  }

  private RidgeViews() {}

  static List<View> of(Standards standards, Range range) {
    Axis axis = standards.axis();
    int[] points = axis.indices(range);
    double[] variances = standards.noise().variances();
    double usual =
        TOLERATED_NOISE
            * TOLERATED_NOISE
            * Vectors.median(Vectors.of(points.length, n -> variances[points[n]]));
    double[] excess = Vectors.of(variances.length, i -> Math.max(1, variances[i] / usual));
    int window = (int) Math.max(FEWEST_IN_WINDOW, WINDOW * points.length);
    return IntStream.rangeClosed(0, points.length < FEWEST_POINTS ? 0 : 2)
        .parallel()
        .mapToObj(
            order -> {
              if (order == 0) {
                return view(standards, standards.sample(), points, excess);
              }
              SavitzkyGolay filter =
                  standards.survey.filter(
                      order,
                      Math.max(
                          SavitzkyGolay.smallestDelta(axis, order),
                          (window - 1) * axis.meanStep()));
              int[] inside =
                  Arrays.stream(points)
                      .filter(
                          i ->
                              filter.first(i) >= points[0]
                                  && filter.first(i) + filter.factors(i).length
                                      <= points[0] + points.length)
                      .toArray();
              return view(
                  standards,
                  standards.sample().derivative(filter),
                  inside,
                  Vectors.runningMean(excess, window / 2));
            })
        .collect(Collectors.toList());
  }

  private static View view(Standards standards, Curve curve, int[] points, double[] excess) {
    int bin =
        standards.known.size() > MOST_COLUMNS
            ? (points.length + MOST_COLUMNS - 1) / MOST_COLUMNS
            : 1;
    List<Weights> columns = new ArrayList<>();
    for (int first = 0; first < points.length; first += bin) {
      int start = first;
      columns.add(
          Weights.of(
              points[first],
              Vectors.of(
                  Math.min(bin, points.length - first),
                  n -> 1 / Math.sqrt(excess[points[start + n]]))));
    }
    return new View(curve, columns, standards.known.spectra());
  }
}
