package org.assayj.resolve.model;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.stats.Line;
import org.assayj.study.Component;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.validation.Addition;
import org.assayj.validation.Protocol;

/**
 * Corrects results by the additions to their own sample. Each result is in proportion to the
 * difference of two absorbances, so its line on the amount added is zero where their lines cross.
 */
@Internal
public final class HPoint {
  /** What spoils one spectrum of a series spoils its line. */
  private static final Set<Flag> SHARED = EnumSet.of(Flag.UNEXPLAINED, Flag.SATURATED);

  private HPoint() {}

  /** The series of additions of a component, among all results of a run. */
  public static List<Addition> series(List<Result> results, Component component) {
    return Addition.among(
        Lists.filter(results, HPoint::isOfSample),
        component.name()::equals,
        Addition.Reading.SIGNAL,
        new Protocol(),
        new Warnings());
  }

  private static boolean isOfSample(Result result) {
    return result.sample().role() == Role.UNKNOWN || result.sample().role() == Role.VALIDATION;
  }

  /** The results, with this component's corrected wherever it was added. */
  static List<Result> corrected(List<Result> results, Component component, Warnings warnings) {
    IdentityHashMap<Result, Result> corrected = new IdentityHashMap<>();
    for (Addition series : series(results, component)) {
      List<Result> own = corrected(series);
      Lists.places(own.size()).forEach(n -> corrected.put(series.readings.get(n), own.get(n)));
    }
    List<Result> plain =
        Lists.filter(
            results,
            one ->
                one.component().equals(component)
                    && isOfSample(one)
                    && !corrected.containsKey(one));
    if (!plain.isEmpty()) {
      warnings.doubt(
          "No "
              + component
              + " was added to "
              + Names.list(Lists.map(plain, one -> one.sample().name()))
              + ", so it is read there with the slope of the standards, as in Dual Wavelength, and"
              + " an effect of the matrix is not corrected. Give the sample sheet a column \"added "
              + component.header()
              + "\", with 0 for the sample alone.");
    }
    return Lists.map(results, one -> corrected.getOrDefault(one, one));
  }

  private static List<Result> corrected(Addition series) {
    Line line = series.line.get();
    if (line.slope() < 0) {
      throw new InputException(
          series.title() + ": the readings fall as more is added. Check the column added.");
    }
    double[] added = line.x();
    double[] read = line.y();
    // The sample alone gets the H-point. Its replicates keep their scatter about it.
    double alone =
        IntStream.range(0, added.length)
            .filter(n -> added[n] == 0)
            .mapToDouble(n -> read[n])
            .average()
            .orElse(line.intercept());
    Set<Flag> shared = EnumSet.noneOf(Flag.class);
    series.readings.forEach(one -> shared.addAll(Lists.filter(one.flags(), SHARED::contains)));
    return Lists.of(
        added.length,
        n -> {
          Result one = series.readings.get(n);
          Set<Flag> flags = new HashSet<>(shared);
          flags.addAll(one.flags());
          return new Result(
              one.sample(),
              one.component(),
              one.method(),
              OptionalDouble.of(
                  (read[n] + (added[n] == 0 ? line.intercept() - alone : 0)) / line.slope()),
              OptionalDouble.of(
                  Math.hypot(
                      series.contentUncertainty(), one.uncertainty().orElse(0) / line.slope())),
              flags);
        });
  }
}
