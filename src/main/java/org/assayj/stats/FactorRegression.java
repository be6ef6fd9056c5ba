package org.assayj.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Internal;

/**
 * Regression on a few factors of mean-centred, unscaled spectra. It works on their n × n Gram
 * matrix, so the number of wavelengths costs little, and cross-validation never touches the spectra
 * again.
 */
@Internal
public enum FactorRegression {
  PLS {
    @Override
    double[][] mixes(Gram gram, int[] kept, double[] concentrations, int factors) {
      double[][] mixes = new double[factors][];
      List<double[]> scores = new ArrayList<>();
      List<double[]> sources = new ArrayList<>();
      double[] unexplained = concentrations.clone();
      double[] mix = new double[unexplained.length];

      double floor =
          ROUNDING * gram.size() * Math.sqrt(Vectors.dot(concentrations, concentrations));
      for (int f = 0; f < factors; f++) {
        // A score is the Gram matrix times its source; both are cleared of the earlier factors.
        double[] source = unexplained.clone();
        double[] score = gram.timesAmong(kept, source);
        for (int earlier = 0; earlier < scores.size(); earlier++) {
          double overlap = Vectors.dot(score, scores.get(earlier));
          Vectors.addTo(score, -overlap, scores.get(earlier));
          Vectors.addTo(source, -overlap, sources.get(earlier));
        }
        double length = Math.sqrt(Vectors.dot(score, score));
        if (length > floor) {
          scores.add(Vectors.times(score, 1 / length));
          sources.add(Vectors.times(source, 1 / length));
          double loading = Vectors.dot(score, unexplained) / length / length;
          Vectors.addTo(unexplained, -loading, score);
          mix = Vectors.plus(mix, loading, source);
        }
        mixes[f] = mix;
      }
      return mixes;
    }
  },
  PCR {
    @Override
    double[][] mixes(Gram gram, int[] kept, double[] concentrations, int factors) {
      Axes components = gram.axes(kept, factors);
      double[] variances = components.variances;
      double[][] mixes = new double[factors][];
      double[] mix = new double[concentrations.length];
      for (int f = 0; f < factors; f++) {
        if (f < variances.length && variances[f] > ROUNDING * variances[0]) {
          double[] score = components.directions[f];
          mix = Vectors.plus(mix, Vectors.dot(score, concentrations) / variances[f], score);
        }
        mixes[f] = mix;
      }
      return mixes;
    }
  };

  /** A factor this much smaller than the whole is rounding error. */
  private static final double ROUNDING = 1e-13;

  /**
   * For 1, 2, ... factors, how much of each centred spectrum goes into the regression vector. Where
   * the data run out of factors, the last one is repeated.
   */
  abstract double[][] mixes(Gram gram, int[] kept, double[] centredConcentrations, int factors);

  /** The vector whose dot product with a centred spectrum is the centred concentration. */
  public double[] vector(Gram gram, double[] known, int factors) {
    double mean = StatUtils.mean(known);
    return gram.combine(
        mixes(
            gram,
            IntStream.range(0, known.length).toArray(),
            Vectors.of(known.length, i -> known[i] - mean),
            factors)[factors - 1]);
  }

  /** The root mean square error for 1, 2, ... factors, each fold left out in turn, on all cores. */
  public double[] crossValidate(Gram gram, double[] known, List<BitSet> folds, int factors) {
    double[] squares = new double[factors];
    folds.parallelStream()
        .map(out -> squaredErrors(gram, known, out, factors))
        .forEachOrdered(fold -> Vectors.addTo(squares, 1.0 / known.length, fold));
    return Arrays.stream(squares).map(Math::sqrt).toArray();
  }

  private double[] squaredErrors(Gram gram, double[] known, BitSet out, int factors) {
    int[] kept = IntStream.range(0, known.length).filter(i -> !out.get(i)).toArray();
    double mean = StatUtils.mean(Vectors.of(kept.length, n -> known[kept[n]]));
    double[][] mixes =
        mixes(gram, kept, Vectors.of(kept.length, n -> known[kept[n]] - mean), factors);
    // Either way costs one product with the Gram matrix for each, so the fewer are gone through.
    if (out.cardinality() < factors) {
      double[] squares = new double[factors];
      for (int i : out.stream().toArray()) {
        double[] found = Matrices.times(mixes, gram.withKept(i, kept));
        Arrays.setAll(squares, f -> squares[f] + Math.pow(mean + found[f] - known[i], 2));
      }
      return squares;
    }
    return Arrays.stream(mixes)
        .map(mix -> gram.times(kept, mix))
        .mapToDouble(
            found -> out.stream().mapToDouble(i -> Math.pow(mean + found[i] - known[i], 2)).sum())
        .toArray();
  }
}
