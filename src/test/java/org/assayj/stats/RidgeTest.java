package org.assayj.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Lists;
import org.junit.jupiter.api.Test;

class RidgeTest {
  private static double[][] rows(int count, int points, long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, count)
        .mapToObj(i -> Vectors.of(points, p -> random.nextGaussian() / (1 + p)))
        .toArray(double[][]::new);
  }

  /** By the normal equations, with the intercept as the last term. */
  private static double[] solved(double[][] rows, double[] known, int[] kept, double penalty) {
    int points = rows[0].length;
    RealMatrix x =
        new Array2DRowRealMatrix(
            Arrays.stream(kept)
                .mapToObj(i -> Vectors.of(points + 1, p -> p < points ? rows[i][p] : 1))
                .toArray(double[][]::new));
    RealMatrix normal = x.transpose().multiply(x);
    IntStream.range(0, points).forEach(p -> normal.addToEntry(p, p, penalty));
    return new LUDecomposition(normal)
        .getSolver()
        .solve(new ArrayRealVector(x.preMultiply(Vectors.of(kept.length, n -> known[kept[n]]))))
        .toArray();
  }

  @Property(seed = "8", tries = 20)
  void theClosedFormsAreThoseOfFittingAgain(
      @ForAll @IntRange(min = 4, max = 9) int pairs,
      @ForAll @IntRange(min = 2, max = 25) int points) {
    double[][] rows = rows(2 * pairs, points, points);
    double[] known = new Random(pairs).doubles(rows.length).toArray();
    Ridge ridge = new Ridge(rows);
    double penalty =
        0.01
            * Arrays.stream(rows)
                .mapToDouble(row -> StatUtils.sumSq(Vectors.plus(row, -1, ridge.mean())))
                .average()
                .orElseThrow();
    assertThat(ridge.vector(known, new double[] {0.01}, new double[] {1}))
        .containsExactly(
            Arrays.copyOf(
                solved(rows, known, IntStream.range(0, rows.length).toArray(), penalty), points),
            within(1e-7));
    double[] errors =
        ridge
            .leftOutErrors(
                known, new double[] {0.01}, Lists.of(pairs, g -> new int[] {2 * g, 2 * g + 1}))[0];
    for (int i = 0; i < rows.length; i++) {
      int group = i / 2;
      double[] terms =
          solved(
              rows,
              known,
              IntStream.range(0, rows.length).filter(k -> k / 2 != group).toArray(),
              penalty);
      assertThat(errors[i])
          .isCloseTo(
              Vectors.dot(rows[i], Arrays.copyOf(terms, points)) + terms[points] - known[i],
              within(1e-7));
    }
  }

  @Test
  void principalComponentsOfManySpectraAreThoseOfTheSingularValues() {
    double[][] rows = rows(150, 30, 1);
    double[] known = Vectors.centred(Vectors.of(rows.length, i -> rows[i][1] + rows[i][4]));
    Gram gram = new Gram(rows, 0, 30);
    var parts =
        new SingularValueDecomposition(
            new Array2DRowRealMatrix(
                Arrays.stream(rows)
                    .map(row -> Vectors.plus(row, -1, gram.mean()))
                    .toArray(double[][]::new)));
    double[] expected = new double[30];
    for (int f = 0; f < 6; f++) {
      Vectors.addTo(
          expected,
          Vectors.dot(parts.getU().getColumn(f), known) / parts.getSingularValues()[f],
          parts.getV().getColumn(f));
    }
    assertThat(FactorRegression.PCR.vector(gram, known, 6)).containsExactly(expected, within(1e-8));
  }
}
