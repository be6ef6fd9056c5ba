package org.assayj.assess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.runs.Findings;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.validation.Samples;

/**
 * One method's results for one component in one run, with what is known of the scans behind them.
 */
final class Measured {
  /** Fewer typed values may be the same in two tables by chance. */
  private static final int TOO_MANY_TO_TIE = 3;

  /** Two calculations of one scan that differ by less than this share differ by rounding. */
  private static final double ROUNDING = 1e-9;

  final Source source;
  final Findings run;
  final List<Result> results;

  Measured(Source source, Findings run, List<Result> results) {
    this.source = source;
    this.run = run;
    this.results = results;
  }

  /** Each result by what tells it from the others of its run. */
  private Map<List<String>, Result> bySample() {
    Map<List<String>, Result> all = new LinkedHashMap<>();
    for (List<Result> same : Lists.groups(results, Measured::identity)) {
      for (int n = 0; n < same.size(); n++) {
        List<String> key = new ArrayList<>(identity(same.get(n)));
        key.add(Integer.toString(n));
        all.put(key, same.get(n));
      }
    }
    return all;
  }

  private static List<String> identity(Result result) {
    Sample sample = result.sample();
    return Arrays.asList(Names.key(sample.name()), sample.role().name(), sample.key(Heading.LANE));
  }

  /** Each of its results that has a namesake in the earlier run, with that namesake. */
  private Map<Result, Result> namesakes(Measured earlier) {
    Map<List<String>, Result> theirs = earlier.bySample();
    Map<Result, Result> pairs = new LinkedHashMap<>();
    bySample()
        .forEach(
            (key, result) ->
                Optional.ofNullable(theirs.get(key)).ifPresent(other -> pairs.put(result, other)));
    return pairs;
  }

  /**
   * Each of its results that is a second calculation on a scan of the earlier run, with the first.
   */
  Map<Result, Result> repeating(Measured earlier) {
    Map<Result, Result> pairs = namesakes(earlier);
    boolean sameFiles =
        !source.equals(earlier.source)
            && hasScans(earlier)
            && (source.scans.containsAll(earlier.source.scans)
                || earlier.source.scans.containsAll(source.scans));
    List<Result> tested =
        Lists.filter(
            pairs.keySet(), one -> one.sample().role() != Role.STANDARD && one.found().isPresent());
    boolean sameValues =
        tested.size() >= TOO_MANY_TO_TIE
            && pairs.entrySet().stream().allMatch(pair -> agree(pair.getKey(), pair.getValue()));
    if (!sameFiles && !sameValues) {
      pairs.keySet().removeIf(result -> !sameSpectrum(result, earlier));
    }
    return pairs;
  }

  private boolean hasScans(Measured other) {
    return !source.scans.isEmpty() && !other.source.scans.isEmpty();
  }

  static boolean agree(Result one, Result other) {
    double first = one.found().orElse(0);
    return Math.abs(first - other.found().orElse(0)) <= ROUNDING * Math.abs(first);
  }

  private boolean sameSpectrum(Result result, Measured other) {
    String name = Names.key(result.sample().name());
    String own = run.scans.checksums.get(name);
    return own != null && own.equals(other.run.scans.checksums.get(name));
  }

  /**
   * Whether it may be calculated from the earlier run's scans, though nothing shows it. Plain
   * values have no scans, and the plates of one source are different pictures.
   */
  boolean mayRepeat(Measured earlier) {
    return !source.equals(earlier.source)
        && !source.plain.isPresent()
        && !hasScans(earlier)
        && namesakes(earlier).entrySet().stream()
            .anyMatch(
                pair ->
                    pair.getKey().sample().role() != Role.STANDARD
                        && !Samples.lacks(pair.getKey())
                        && Samples.conditions(pair.getKey().sample())
                            .equals(Samples.conditions(pair.getValue().sample())));
  }
}
