package org.assayj.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.stats.Summary;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Role;

/** Results that should agree with each other: those of one level, one batch, or both. */
final class Replicates {
  /**
   * The columns that mark the conditions which vary from one series of measurements to the next.
   */
  static final List<Heading> FACTORS =
      Arrays.asList(
          Heading.DAY,
          Heading.DATE,
          Heading.ANALYST,
          Heading.INSTRUMENT,
          Heading.GROUP,
          Heading.RUN);

  /** Empty text where it holds all batches, or the data name none. */
  final String batch;

  /** Empty text where it holds all levels, or the data show none. */
  final String level;

  final List<Result> results;

  private Replicates(String batch, String level, List<Result> results) {
    this.batch = batch;
    this.level = level;
    this.results = results;
  }

  static Replicates of(List<Result> results) {
    return new Replicates("", "", results);
  }

  /** The validation samples by level and batch, then the unknowns by batch. */
  static List<Replicates> allOf(List<Result> results) {
    List<Replicates> all = of(Validation.known(results)).cells();
    all.addAll(ofUnknowns(results));
    return all;
  }

  /** Unknowns of one batch count as replicates only at one dilution. */
  static List<Replicates> ofUnknowns(List<Result> results) {
    List<Replicates> all = new ArrayList<>();
    List<List<Result>> batches =
        Lists.groups(unknowns(results), one -> Names.key(Samples.group(one.sample())));
    boolean alone = batches.size() == 1 && Validation.known(results).isEmpty();
    for (List<Result> batch : batches) {
      List<List<Result>> dilutions = Lists.groups(batch, one -> one.sample().key(Heading.DILUTION));
      for (List<Result> diluted : dilutions) {
        String group = Samples.group(batch.get(0).sample());
        String name =
            dilutions.size() > 1
                ? group + ", dilution " + text(diluted, Heading.DILUTION, "none")
                : alone ? "" : group;
        Lists.groups(diluted, one -> one.sample().key(Heading.LEVEL))
            .forEach(some -> all.add(new Replicates(name, text(some, Heading.LEVEL, ""), some)));
      }
    }
    return all;
  }

  static List<Result> unknowns(List<Result> results) {
    return Lists.filter(results, Samples::isOfProduct);
  }

  private static String text(List<Result> some, Heading heading, String otherwise) {
    return some.get(0).sample().cell(heading).map(cell -> cell.text).orElse(otherwise);
  }

  /** Validation samples by the level that their rows name and by their content, lowest first. */
  List<Replicates> levels() {
    List<Replicates> levels = new ArrayList<>();
    for (Replicates named : namedLevels()) {
      List<List<Result>> contents = Levels.of(named.results, one -> one.known().orElse(0));
      for (List<Result> same : contents) {
        String content =
            of(same).areRecoveries()
                ? ""
                : Numbers.exact(Levels.nominal(Samples.values(same, Result::known)));
        String label =
            named.level.isEmpty()
                ? content
                : contents.size() == 1 ? named.level : named.level + " (" + content + ")";
        levels.add(new Replicates(batch, label, same));
      }
    }
    return levels;
  }

  /** Whole numbers and words name their levels; numbers with fractions may be weighings. */
  private List<Replicates> namedLevels() {
    if (Arrays.stream(levelNumbers()).allMatch(number -> number > 0)
        && Arrays.stream(levelNumbers()).anyMatch(number -> number != Math.rint(number))) {
      return Lists.map(
          Levels.of(results, Replicates::levelNumber),
          some ->
              new Replicates(batch, Numbers.exact(Levels.nominal(of(some).levelNumbers())), some));
    }
    List<List<Result>> named = Lists.groups(results, one -> one.sample().key(Heading.LEVEL));
    named.sort(Comparator.comparingDouble(some -> levelNumber(some.get(0))));
    return Lists.map(
        named, some -> new Replicates(batch, some.get(0).sample().key(Heading.LEVEL), some));
  }

  /** NaN where the row names no level, or names it by a word. */
  private static double levelNumber(Result result) {
    return result.sample().cell(Heading.LEVEL).map(cell -> cell.number).orElse(Double.NaN);
  }

  double[] levelNumbers() {
    return results.stream().mapToDouble(Replicates::levelNumber).toArray();
  }

  /** A column of recoveries does not say at which concentrations they were found. */
  static boolean isRecovery(Result result) {
    return result.component().unit().equals("%") && result.known().orElse(0) == 100;
  }

  boolean areRecoveries() {
    return results.stream().allMatch(Replicates::isRecovery);
  }

  List<Replicates> batches() {
    List<List<Result>> batches = Lists.groups(results, one -> one.sample().key(Heading.BATCH));
    return Lists.map(
        batches,
        some ->
            new Replicates(
                batches.size() == 1 ? "" : text(some, Heading.BATCH, "no batch"), level, some));
  }

  /** Each level of each batch. */
  List<Replicates> cells() {
    List<Replicates> cells = new ArrayList<>();
    batches().forEach(one -> cells.addAll(one.levels()));
    return cells;
  }

  /** All that is judged apart, each once: the levels, the batches, and each level of each batch. */
  List<Replicates> parts() {
    List<Replicates> all = new ArrayList<>(levels());
    all.addAll(batches());
    all.addAll(Lists.filter(cells(), cell -> cell.results.size() > 1));
    all.removeIf(part -> part.results.size() == results.size());
    return Lists.map(Lists.groups(all, part -> new HashSet<>(part.results)), same -> same.get(0));
  }

  /** Those that were measured under the same conditions. */
  List<Replicates> sets() {
    return by(one -> Samples.conditions(one.sample()));
  }

  /** The same results, parted by a key. Those without a value are in no part. */
  <K> List<Replicates> by(Function<Result, K> key) {
    return Lists.map(
        Lists.groups(Lists.filter(results, one -> value(one).isPresent()), key),
        some -> new Replicates(batch, level, some));
  }

  Replicates only(Predicate<Result> wanted) {
    return new Replicates(batch, level, Lists.filter(results, wanted));
  }

  /** The factors that take more than one value. */
  List<Heading> varied() {
    return Lists.filter(FACTORS, factor -> by(one -> one.sample().key(factor)).size() > 1);
  }

  /** Where its first result stands on these factors, as in "day 1, analyst B". */
  String conditions(List<Heading> factors) {
    return Lists.join(
        factors,
        factor -> {
          String text = text(results, factor, "not given");
          return Names.key(text).startsWith(factor.toString()) ? text : factor + " " + text;
        },
        ", ");
  }

  boolean areKnown() {
    return results.stream().allMatch(one -> one.sample().role() == Role.VALIDATION);
  }

  /** A recovery, or what was found. Weighed portions differ by their weights, which is no fault. */
  static OptionalDouble value(Result result) {
    if (result.sample().role() == Role.VALIDATION) {
      return result.recovery();
    }
    return result.found().isPresent()
        ? OptionalDouble.of(result.found().getAsDouble() / Content.portion(result.sample()))
        : OptionalDouble.empty();
  }

  Summary summary() {
    return Summary.of(Samples.values(results, Replicates::value));
  }

  /** What follows the name of its figure, as in " of B17 at 8". */
  String suffix() {
    return (batch.isEmpty() ? "" : " of " + batch) + (level.isEmpty() ? "" : " at " + level);
  }

  String name() {
    return batch.isEmpty()
        ? level.isEmpty() ? "all samples" : "level " + level
        : batch + (level.isEmpty() ? "" : " at " + level);
  }
}
