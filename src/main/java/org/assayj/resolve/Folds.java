package org.assayj.resolve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.Lists;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;

/** Cross-validation: the standards with each solution left out in turn, replicates together. */
final class Folds {
  /**
   * With more solutions than this, several are left out at a time, so that the work stays in step
   * with their number.
   */
  private static final int MOST = 20;

  private final Standards all;
  private final List<int[]> leftOut;
  private final List<Optional<Standards>> rest;

  Folds(Standards all) {
    this.all = all;
    leftOut = Lists.map(all.groups(MOST), group -> group.stream().toArray());
    rest = Lists.map(leftOut, all::without);
  }

  /**
   * Standards of one composition are replicates. With a single component, a few equal values among
   * many different ones are taken for chance, as in samples with a measured reference value.
   */
  static List<int[]> replicates(double[][] concentrations) {
    Map<List<Double>, List<Integer>> byComposition =
        IntStream.range(0, concentrations.length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> Lists.of(concentrations[i].length, k -> concentrations[i][k]),
                    LinkedHashMap::new,
                    Collectors.toList()));
    long repeated = byComposition.values().stream().filter(rows -> rows.size() > 1).count();
    if (concentrations[0].length == 1
        && byComposition.size() > MOST
        && 2 * repeated < byComposition.size()) {
      return Lists.of(concentrations.length, i -> new int[] {i});
    }
    return Lists.map(byComposition.values(), rows -> rows.stream().mapToInt(i -> i).toArray());
  }

  /** Found minus known for each standard; NaN where the method cannot do without it. */
  double[] errors(Method method, Component analyte, Settings settings) {
    double[] known = all.concentrations(analyte);
    double[] errors = Vectors.of(known.length, i -> Double.NaN);
    for (int fold = 0; fold < rest.size(); fold++) {
      Optional<Steps> steps =
          rest.get(fold).flatMap(standards -> Steps.attempt(method, standards, analyte, settings));
      for (int i : steps.isPresent() ? leftOut.get(fold) : new int[0]) {
        errors[i] = steps.get().concentration().of(all.known.spectra()[i]) - known[i];
      }
    }
    return errors;
  }
}
