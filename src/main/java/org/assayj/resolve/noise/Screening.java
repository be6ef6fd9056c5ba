package org.assayj.resolve.noise;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.assayj.resolve.model.SpectrumScreen;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;

/**
 * Sets how far a clean sample may lie from the unit spectra. The standards alone decide where they
 * can, so that an impurity which most samples share is not taken for noise.
 */
final class Screening {
  /** It takes this many more standards than components to show the scatter without the samples. */
  private static final int ENOUGH_FREEDOM = 3;

  /** The median misfit of this many standards is steady, and each costs a fit of all the others. */
  private static final int MOST_LEFT_OUT = 40;

  /** A misfit of this many times the limit is no noise of any kind. */
  private static final double GROSS = 10;

  /** If more of the standards than this share look odd, that is how they scatter. */
  private static final double MOST_ODD = 0.25;

  private final double[][] others;
  private final int[] odd;
  private final SpectrumScreen screen;

  /** All spectra are band means. */
  Screening(
      Known standards,
      double[][] blanks,
      double[][] others,
      Function<double[][], Wander> estimate) {
    this.others = others;
    boolean alone = standards.degreesOfFreedom() >= ENOUGH_FREEDOM;
    Function<Known, SpectrumScreen> screenOf =
        some -> {
          double[][] spectra =
              Matrices.joined(some.spectra(), blanks, alone ? new double[0][] : others);
          return new SpectrumScreen(
              some.units(), estimate.apply(spectra).forFitting(some), some.leverage(), 0);
        };
    SortedMap<Integer, SpectrumScreen.Fit> leftOut = new TreeMap<>();
    for (int i = 0; alone && i < Math.min(MOST_LEFT_OUT, standards.size()); i++) {
      int row = i;
      standards
          .without(row)
          .ifPresent(rest -> leftOut.put(row, screenOf.apply(rest).fit(standards.spectra()[row])));
    }
    double usual =
        Vectors.median(leftOut.values().stream().mapToDouble(SpectrumScreen.Fit::misfit).toArray());
    double limit = SpectrumScreen.ALLOWANCE * (usual > 1 ? usual : 1);
    odd =
        leftOut.entrySet().stream()
            .filter(one -> one.getValue().exceeds(GROSS * limit))
            .mapToInt(Map.Entry::getKey)
            .toArray();
    Known sound =
        odd.length <= MOST_ODD * standards.size()
            ? standards.without(odd).orElse(standards)
            : standards;
    screen =
        new SpectrumScreen(
            standards.units(), screenOf.apply(sound).covariance(), standards.leverage(), limit);
  }

  SpectrumScreen screen() {
    return screen;
  }

  int[] oddStandards() {
    return odd;
  }

  /** The samples that may speak for the noise. */
  double[][] usualSamples() {
    return Arrays.stream(others)
        .filter(means -> !screen.fit(means).exceeds(GROSS * screen.limit()))
        .toArray(double[][]::new);
  }
}
