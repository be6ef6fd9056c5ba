package org.assayj.resolve.model;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.stats.Vectors;
import org.assayj.study.Role;
import org.assayj.study.Sample;

/**
 * The range of one component's feasible concentrations beside foreign matter.
 *
 * <p>A sample is a sum of the unit spectra and of the impure samples. Whatever those truly hold,
 * the sample holds its part of it, so their ranges carry over. A sample that is no such sum has
 * only the range that its own spectrum leaves room for.
 */
final class Feasible {
  /** The amount of an impure sample is taken to be within so many standard deviations. */
  private static final double BY_CHANCE = 2;

  /** An amount of this many standard deviations shows that the foreign matter is there. */
  private static final double SURE = 4;

  private final Background background;
  private final Ambiguity ambiguity;
  private final LinearModel model;
  private final int component;
  private final SpectrumScreen screen;
  private final Room room;

  /** For each impure sample, how far its true concentration may lie below and above the result. */
  private final double[][] offsets;

  private final double[] variances;

  /** What the unit spectra leave of each impure sample. */
  private final double[][] visible;

  Feasible(Background background, Ambiguity ambiguity, LinearModel model, int component) {
    this.background = background;
    this.ambiguity = ambiguity;
    this.model = model;
    this.component = component;
    screen = background.screenWith(ambiguity.impure);
    room = new Room(background);
    offsets =
        Arrays.stream(ambiguity.impure)
            .map(
                spectrum -> {
                  double[] ends =
                      room.of(spectrum, component, ambiguity.share)
                          .orElseGet(() -> whole(spectrum));
                  return Vectors.of(2, end -> ends[end] - model.of(spectrum));
                })
            .toArray(double[][]::new);
    visible =
        Arrays.stream(ambiguity.impure)
            .map(background::residual)
            .map(left -> Vectors.of(left.length, i -> Double.isNaN(left[i]) ? 0 : left[i]))
            .toArray(double[][]::new);
    variances = Vectors.of(offsets.length, j -> screen.variance(background.units.length + j));
  }

  private double[] whole(double[] spectrum) {
    return room.of(spectrum, component, 1).get();
  }

  /**
   * The spectrum without the foreign shapes that are known, which must not pass for an upset too.
   */
  double[] cleared(double[] spectrum) {
    double[] amounts = screen.fit(background.bands.means(spectrum)).composition;
    double[] cleared = spectrum.clone();
    for (int j = 0; j < visible.length; j++) {
      Vectors.addTo(cleared, -amounts[background.units.length + j], visible[j]);
    }
    return cleared;
  }

  FeasibleRange of(Sample sample, double[] spectrum) {
    double found = model.of(spectrum);
    SpectrumScreen.Fit fit = screen.fit(background.bands.means(spectrum));
    double[] ends = {found, found};
    boolean holdsForeign = fit.isBeyondLimit();
    for (int j = 0; j < offsets.length; j++) {
      double amount = fit.composition[background.units.length + j];
      double sd = Math.sqrt(variances[j] * fit.looseness);
      double[] offset = offsets[j];
      double[] corners =
          Vectors.of(4, n -> (amount + (n < 2 ? -BY_CHANCE : BY_CHANCE) * sd) * offset[n % 2]);
      ends[0] += StatUtils.min(corners);
      ends[1] += StatUtils.max(corners);
      holdsForeign |= Math.abs(amount) > SURE * sd;
    }
    boolean onItsOwn =
        fit.isBeyondLimit() || (ambiguity.hasUnseen && sample.role() != Role.STANDARD);
    FeasibleRange.Foreign foreign =
        holdsForeign ? FeasibleRange.Foreign.SEEN : FeasibleRange.Foreign.UNSEEN;
    if (holdsForeign || onItsOwn) {
      Optional<double[]> allowed = room.of(spectrum, component, ambiguity.share);
      double[] own = allowed.orElseGet(() -> whole(spectrum));
      foreign = allowed.isPresent() ? foreign : FeasibleRange.Foreign.BEYOND_SHARE;
      ends = onItsOwn ? own : new double[] {Math.max(ends[0], own[0]), Math.min(ends[1], own[1])};
    }
    return new FeasibleRange(sample, background.components.get(component), found, ends, foreign);
  }
}
