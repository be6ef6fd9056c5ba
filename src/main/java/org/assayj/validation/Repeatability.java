package org.assayj.validation;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.stats.Quantiles;
import org.assayj.stats.Summary;
import org.assayj.study.Heading;
import org.assayj.study.Result;

/** The scatter of replicates under the same conditions: over all, and for each level and batch. */
final class Repeatability {
  private static final String FIGURE = "RSD %";

  /** ICH Q2(R2) takes so many replicates of one sample in place of 3 at 3 concentrations. */
  private static final int AT_ONE_LEVEL = 6;

  private Repeatability() {}

  static List<Finding> of(List<Result> results, Protocol protocol) {
    List<Replicates> all = Replicates.allOf(results);
    List<Replicates> replicated = Lists.filter(all, one -> !sets(one).isEmpty());
    List<Replicates> known = Lists.filter(replicated, Replicates::areKnown);
    List<Replicates> unknown = Lists.filter(replicated, one -> !one.areKnown());
    boolean ofUnknowns = known.isEmpty() || (!suffice(known) && suffice(unknown));
    List<Replicates> main = ofUnknowns ? unknown : known;
    Optional<Finding> pooled = pooled(FIGURE, main, protocol);
    List<Finding> parts = new ArrayList<>();
    for (Replicates one : replicated) {
      if (main.size() > 1 || !main.contains(one)) {
        ofPart(one, main.contains(one), protocol).ifPresent(parts::add);
      }
    }
    List<Replicates> single = Lists.filter(all, one -> one.areKnown() && !replicated.contains(one));
    parts.add(
        0,
        pooled
            .map(
                finding ->
                    finding
                        .noting(origin(main))
                        .omitting(Lists.map(single, Replicates::name), "replicates")
                        .covering(parts)
                        .doubted(
                            !suffice(main),
                            "ICH asks for 9 results over 3 concentrations, or 6 at one."))
            .orElseGet(
                () ->
                    Finding.missing(
                        Characteristic.REPEATABILITY,
                        FIGURE,
                        main.isEmpty()
                            ? "replicates: 3 at each of 3 concentrations, or 6 at one"
                            : "replicates that differ, about a mean other than zero")));
    return parts;
  }

  private static List<Replicates> sets(Replicates one) {
    return Lists.filter(one.sets(), set -> set.results.size() > 1);
  }

  private static List<Replicates> sets(List<Replicates> some) {
    return some.stream().flatMap(one -> sets(one).stream()).collect(toList());
  }

  private static boolean suffice(List<Replicates> some) {
    int[] sizes = sets(some).stream().mapToInt(set -> set.results.size()).toArray();
    return Arrays.stream(sizes).anyMatch(size -> size >= AT_ONE_LEVEL)
        || (Arrays.stream(sizes).sum() >= Accuracy.SUGGESTED * Accuracy.SUGGESTED
            && Lists.distinct(some, one -> one.areKnown() ? one.level : one.name()).size()
                >= Accuracy.SUGGESTED);
  }

  private static String origin(List<Replicates> main) {
    int sets = sets(main).size();
    return (sets == 1 ? "One set" : "Pooled over " + sets + " sets")
        + " of replicates"
        + (main.get(0).areKnown() || main.get(0).batch.isEmpty()
            ? ""
            : " of " + Names.list(main, one -> one.batch))
        + ".";
  }

  /** Unknowns that only share a name may be different products, which is no fault of the method. */
  private static Optional<Finding> ofPart(Replicates one, boolean needed, Protocol protocol) {
    boolean sure =
        needed || one.areKnown() || one.results.get(0).sample().cell(Heading.BATCH).isPresent();
    return pooled(FIGURE + one.suffix(), Collections.singletonList(one), protocol)
        .map(
            finding ->
                sure || !finding.fails()
                    ? finding
                    : finding
                        .concluded(Verdict.CAUTION)
                        .noting(
                            "It fails if these samples are replicates. A column batch says which"
                                + " are."));
  }

  /** Empty where nothing scatters. */
  private static Optional<Finding> pooled(String figure, List<Replicates> some, Protocol protocol) {
    List<Summary> sets = Lists.map(sets(some), Replicates::summary);
    int df = sets.stream().mapToInt(set -> set.n - 1).sum();
    double rsd =
        Math.sqrt(
            sets.stream().mapToDouble(set -> Math.pow(set.rsd(), 2) * (set.n - 1)).sum() / df);
    if (!(rsd > 0) || Double.isInfinite(rsd)) {
      return Optional.empty();
    }
    double worst = sets.stream().mapToDouble(Summary::rsd).max().orElse(0);
    Limit limit = protocol.rsdLimit();
    return Optional.of(
        new Finding(Characteristic.REPEATABILITY, figure, rsd)
            .between(Quantiles.sdInterval(rsd, df))
            .judged(limit)
            .of(df + sets.size())
            .from(some.stream().flatMap(one -> one.results.stream()).collect(toList()))
            .doubted(
                sets.size() > 1 && !limit.holds(worst),
                "One set alone has " + limit.shown(worst, 3) + " %."));
  }
}
