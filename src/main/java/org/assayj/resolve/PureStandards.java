package org.assayj.resolve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.resolve.noise.Known;
import org.assayj.stats.Vectors;

/**
 * One component's standards. Where there are only mixtures, each stands in for a pure standard once
 * the other components, as fitted by least squares, are taken out of it.
 */
final class PureStandards {
  final double[] concentrations;

  /** As measured, before any earlier steps of a chain. */
  final double[][] spectra;

  /** The unit spectrum after those steps. */
  final double[] unit;

  /** The variance of the unit spectrum over that of one measured spectrum. */
  final double unitVariance;

  PureStandards(Known known, int column, boolean mixed, Curve sample) {
    double[][] all = known.concentrations();
    int[] rows =
        IntStream.range(0, all.length)
            .filter(i -> mixed ? all[i][column] > 0 : isPure(all[i], column))
            .toArray();
    concentrations = Vectors.of(rows.length, n -> all[rows[n]][column]);
    spectra =
        Arrays.stream(rows)
            .mapToObj(i -> mixed ? alone(known, i, column) : known.spectra()[i])
            .toArray(double[][]::new);
    if (mixed) {
      double level = StatUtils.mean(concentrations);
      unit = Vectors.times(sample.of(Vectors.times(known.units()[column], level)), 1 / level);
      unitVariance = known.leverage()[column][column];
    } else {
      double[] shares = Vectors.of(rows.length, n -> 1 / concentrations[n] / rows.length);
      unit =
          Vectors.combine(shares, Arrays.stream(spectra).map(sample::of).toArray(double[][]::new));
      unitVariance = Vectors.dot(shares, shares);
    }
  }

  static boolean isPure(double[] concentrations, int column) {
    return IntStream.range(0, concentrations.length)
        .allMatch(k -> (concentrations[k] > 0) == (k == column));
  }

  private static double[] alone(Known known, int row, int column) {
    double[] others = known.concentrations()[row].clone();
    others[column] = 0;
    return Vectors.residual(known.spectra()[row], others, known.units());
  }

  double[] read(Readout signal) {
    return Vectors.of(spectra.length, n -> signal.of(spectra[n]));
  }
}
