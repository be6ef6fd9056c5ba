package org.assayj.stats;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.assayj.Internal;

/** Least squares with no coefficient below zero, by the active set of Lawson and Hanson. */
@Internal
public final class NonNegativeFit {
  /** A gain below this share of the length of the vector is rounding error. */
  private static final double NEGLIGIBLE = 1e-12;

  private final double[][] shapes;
  private final double[][] dots;

  /** Many vectors are fitted with the same shapes, and few sets of them are ever free. */
  private final Map<BitSet, double[][]> inverses = new HashMap<>();

  private NonNegativeFit(double[][] shapes) {
    this.shapes = shapes;
    dots = Matrices.dots(shapes, shapes);
  }

  /** For each vector, the coefficient of each shape. */
  public static double[][] of(double[][] vectors, double[][] shapes) {
    return Arrays.stream(vectors)
        .map(new NonNegativeFit(shapes)::coefficients)
        .toArray(double[][]::new);
  }

  private double[] coefficients(double[] vector) {
    double[] along = Matrices.times(shapes, vector);
    double least = NEGLIGIBLE * Math.sqrt(Vectors.dot(vector, vector));
    BitSet free = new BitSet();
    double[] best = new double[along.length];
    // The method ends by itself in exact arithmetic; rounding could make it go round.
    for (int round = 0; round < 3 * along.length; round++) {
      int next = -1;
      double steepest = least;
      for (int k = free.nextClearBit(0); k < along.length; k = free.nextClearBit(k + 1)) {
        double gain = (along[k] - Vectors.dot(dots[k], best)) / Math.sqrt(dots[k][k]);
        if (gain > steepest) {
          steepest = gain;
          next = k;
        }
      }
      if (next < 0) {
        break;
      }
      free.set(next);
      best = descend(best, along, free);
    }
    return best;
  }

  /**
   * Goes towards the plain fit with the free shapes, and holds each that reaches zero on the way.
   */
  private double[] descend(double[] start, double[] along, BitSet free) {
    double[] at = start;
    while (true) {
      double[] aim = Matrices.times(inverse(free), along);
      int blocked = -1;
      double way = 1;
      for (int k = free.nextSetBit(0); k >= 0; k = free.nextSetBit(k + 1)) {
        if (aim[k] < 0 && at[k] / (at[k] - aim[k]) <= way) {
          way = at[k] / (at[k] - aim[k]);
          blocked = k;
        }
      }
      if (blocked < 0) {
        return aim;
      }
      at = Vectors.plus(Vectors.times(at, 1 - way), way, aim);
      at[blocked] = 0;
      free.clear(blocked);
    }
  }

  /** Of the dot products among the free shapes, with zeros for the others. */
  private double[][] inverse(BitSet free) {
    double[][] inverse = inverses.get(free);
    if (inverse == null) {
      int size = dots.length;
      inverse =
          Matrices.symmetricInverse(
              IntStream.range(0, size)
                  .mapToObj(
                      i ->
                          Vectors.of(
                              size, j -> free.get(i) && free.get(j) ? dots[i][j] : i == j ? 1 : 0))
                  .toArray(double[][]::new));
      for (int k = free.nextClearBit(0); k < size; k = free.nextClearBit(k + 1)) {
        inverse[k] = new double[size];
      }
      inverses.put((BitSet) free.clone(), inverse);
    }
    return inverse;
  }
}
