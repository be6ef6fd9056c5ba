package org.assayj.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Internal;
import org.assayj.Lists;

/**
 * The variance of one value when several factors change at once, by restricted maximum likelihood
 * (Searle, Casella and McCulloch, Variance Components, 1992). The factors may be crossed, nested,
 * confounded or unbalanced, and cells may be empty. A term for the cells takes up any interaction.
 */
@Internal
public final class VarianceComponents {

  /** This and the next two only make sure that the search ends. */
  private static final int MOST_STEPS = 200;

  private static final int MOST_SWEEPS = 2000;
  private static final int MOST_HALVINGS = 30;

  /** In shares of the total variance: a step this small ends the search. */
  private static final double SETTLED = 1e-10;

  /** The variance of replicates stays above this share, or the covariance would be singular. */
  private static final double LEAST_SCATTER = 1e-8;

  private final double[] means;
  private final int dfWithin;
  private final double squaresWithin;
  private final double scale;

  /** What each term adds to the covariance of the cells' means. The last is that of replicates. */
  private final List<double[][]> terms = new ArrayList<>();

  private final Fit fit;

  /**
   * Fits values that are not all the same.
   *
   * @param cells the values under each of two or more combinations of conditions
   * @param factors for each factor, its label in each cell
   */
  public VarianceComponents(List<Summary> cells, List<List<String>> factors) {
    Anova anova = new Anova(cells);
    dfWithin = anova.dfWithin;
    scale = (anova.squaresBetween + anova.squaresWithin) / (anova.dfBetween + dfWithin);
    squaresWithin = anova.squaresWithin / scale;
    means = Vectors.of(cells.size(), i -> (cells.get(i).mean - anova.mean) / Math.sqrt(scale));
    double[][] replicates = matrix((i, j) -> i == j ? 1.0 / cells.get(i).n : 0);
    for (List<String> labels : factors) {
      if (new HashSet<>(labels).size() > 1) {
        addTerm(matrix((i, j) -> labels.get(i).equals(labels.get(j)) ? 1 : 0), replicates);
      }
    }
    addTerm(matrix((i, j) -> i == j ? 1 : 0), replicates);
    terms.add(replicates);
    fit = search();
  }

  private interface Entry {
    double at(int row, int column);
  }

  private double[][] matrix(Entry entry) {
    return IntStream.range(0, means.length)
        .mapToObj(i -> Vectors.of(means.length, j -> entry.at(i, j)))
        .toArray(double[][]::new);
  }

  /** Factors that part the cells alike cannot be told apart, and share one term. */
  private void addTerm(double[][] term, double[][] replicates) {
    if (!Arrays.deepEquals(term, replicates)
        && terms.stream().noneMatch(other -> Arrays.deepEquals(other, term))) {
      terms.add(term);
    }
  }

  /** Fisher's scoring, with each step halved until the likelihood does not fall. */
  private Fit search() {
    Fit best = new Fit(Vectors.of(terms.size(), k -> 1.0 / terms.size()));
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] move = Vectors.plus(best.aim(), -1, best.variances);
      Fit next = new Fit(Vectors.plus(best.variances, 1, move));
      for (int n = 0; n < MOST_HALVINGS && !(next.deviance <= best.deviance); n++) {
        move = Vectors.times(move, 0.5);
        next = new Fit(Vectors.plus(best.variances, 1, move));
      }
      if (!(next.deviance < best.deviance)) {
        break;
      }
      best = next;
      if (Math.sqrt(Vectors.dot(move, move)) < SETTLED) {
        break;
      }
    }
    return best;
  }

  /** Of one value under any of the conditions. */
  public double totalSd() {
    return Math.sqrt(scale * StatUtils.sum(fit.variances));
  }

  /** Satterthwaite's degrees of freedom for {@link #totalSd}, over the terms that are not zero. */
  public double totalDf() {
    int[] kept = IntStream.range(0, terms.size()).filter(k -> fit.variances[k] > SETTLED).toArray();
    double[][] information = fit.information();
    // In shares of each variance, so that a tiny one does not spoil the inverse.
    double[] sizes = Vectors.of(kept.length, k -> fit.variances[kept[k]]);
    double[][] relative =
        IntStream.range(0, kept.length)
            .mapToObj(
                k ->
                    Vectors.of(
                        kept.length, l -> information[kept[k]][kept[l]] * sizes[k] * sizes[l]))
            .toArray(double[][]::new);
    double spread = Vectors.dot(sizes, Matrices.times(Matrices.pseudoInverse(relative), sizes));
    double df = Math.pow(StatUtils.sum(sizes), 2) / spread;
    return Math.max(1, Math.min(df, dfWithin + means.length - 1));
  }

  /** The model at one choice of variances. */
  private final class Fit {
    final double[] variances;

    /** Minus twice the restricted log-likelihood, but for a constant. */
    final double deviance;

    /** The inverse covariance, with the general mean projected out. */
    private final double[][] projection;

    Fit(double[] variances) {
      this.variances = variances;
      double[][] covariance =
          matrix(
              (i, j) -> Vectors.dot(variances, Vectors.of(terms.size(), k -> terms.get(k)[i][j])));
      projection = Matrices.symmetricInverse(covariance);
      double[] sums = Vectors.of(means.length, i -> StatUtils.sum(projection[i]));
      Matrices.addOuter(projection, -1 / StatUtils.sum(sums), sums);
      deviance =
          Matrices.logDeterminant(covariance)
              + Math.log(StatUtils.sum(sums))
              + Vectors.dot(means, Matrices.times(projection, means))
              + dfWithin * Math.log(within())
              + squaresWithin / within();
    }

    private double within() {
      return variances[variances.length - 1];
    }

    /** Twice the expected information on the variances. */
    double[][] information() {
      List<double[][]> products = Lists.map(terms, term -> Matrices.times(projection, term));
      int last = terms.size() - 1;
      double[][] information = new double[terms.size()][terms.size()];
      for (int k = 0; k <= last; k++) {
        double[][] turned = Matrices.transpose(products.get(k));
        for (int l = 0; l <= last; l++) {
          for (int i = 0; i < means.length; i++) {
            information[k][l] += Vectors.dot(turned[i], products.get(l)[i]);
          }
        }
      }
      information[last][last] += dfWithin / (within() * within());
      return information;
    }

    /** The scoring equations, solved term by term for variances that are not negative. */
    double[] aim() {
      double[][] information = information();
      double[] residuals = Matrices.times(projection, means);
      int last = terms.size() - 1;
      double[] observed =
          Vectors.of(
              terms.size(), k -> Vectors.dot(residuals, Matrices.times(terms.get(k), residuals)));
      observed[last] += squaresWithin / (within() * within());
      double[] aim = variances.clone();
      for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
        for (int k = 0; k <= last; k++) {
          double gap = (observed[k] - Vectors.dot(information[k], aim)) / information[k][k];
          aim[k] = Math.max(k == last ? LEAST_SCATTER : 0, aim[k] + gap);
        }
      }
      return aim;
    }
  }
}
