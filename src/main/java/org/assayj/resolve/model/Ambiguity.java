package org.assayj.resolve.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.stats.Matrices;

/**
 * What curve resolution knows of foreign matter: the spectra of the samples that show it best. How
 * much of each component those samples hold is fixed only within a range.
 */
@Internal
public final class Ambiguity {
  /** Each further foreign spectrum makes every result noisier. */
  public static final int USUAL_MOST = 3;

  final double[][] impure;

  /** At most this share of the area under a sample's spectrum is foreign; 1 if nothing is known. */
  final double share;

  /** Whether the analyst has named more foreign components than the spectra show. */
  final boolean hasUnseen;

  public Ambiguity(double[][] impure, double share, boolean hasUnseen) {
    this.hasUnseen = hasUnseen;
    this.impure = Matrices.copy(impure);
    this.share = share;
  }

  /**
   * Takes the sample with the largest unexplained share, then the same beside that one, and so on.
   *
   * @param faint whether to go on to samples that are not flagged, as long as they are beyond
   *     chance
   */
  public static double[][] impure(
      Background background, double[][] samples, int most, boolean faint) {
    List<double[]> taken = new ArrayList<>();
    List<double[]> means = Lists.map(Arrays.asList(samples), background.bands::means);
    // A fit needs some bands to spare, or it could show no misfit.
    while (taken.size() < Math.min(most, background.screen.freedom() / 2)) {
      SpectrumScreen screen = background.screenWith(taken.toArray(new double[0][]));
      List<SpectrumScreen.Fit> fits = Lists.map(means, screen::fit);
      Optional<Integer> next =
          Lists.places(samples.length).stream()
              .filter(i -> fits.get(i).isBeyondLimit() || (faint && fits.get(i).isBeyondChance()))
              .max(
                  Comparator.comparing((Integer i) -> fits.get(i).isBeyondLimit())
                      .thenComparingDouble(
                          i ->
                              fits.get(i).squares()
                                  * fits.get(i).looseness
                                  / StatUtils.sumSq(means.get(i))));
      if (!next.isPresent()) {
        break;
      }
      taken.add(samples[next.get()]);
    }
    return taken.toArray(new double[0][]);
  }
}
