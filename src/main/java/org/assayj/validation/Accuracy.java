package org.assayj.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.stats.Quantiles;
import org.assayj.stats.Summary;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Role;

/** The mean recovery over all validation samples, and of each level and batch by itself. */
final class Accuracy {
  private static final String MEAN = "Mean recovery %";

  /** ICH Q2(R2) suggests so many results at each of so many concentrations. */
  static final int SUGGESTED = 3;

  private Accuracy() {}

  static List<Finding> of(List<Result> results, Protocol protocol) {
    Replicates known = Replicates.of(Validation.known(results));
    requireLevels(known.results);
    Summary all = known.summary();
    List<Finding> findings = new ArrayList<>();
    if (all.n < SUGGESTED) {
      findings.add(
          Finding.missing(
              Characteristic.ACCURACY,
              MEAN,
              "validation samples of known content, such as 3 at each of 3 concentrations; there"
                  + " are "
                  + all.n));
      return findings;
    }
    List<Finding> parts = Lists.map(known.parts(), part -> ofPart(part, protocol));
    List<Replicates> levels = known.levels();
    boolean unlevelled = levels.stream().allMatch(one -> one.level.isEmpty());
    List<Result> unstated =
        Lists.filter(
            results, one -> one.sample().role() == Role.VALIDATION && !one.known().isPresent());

    findings.add(
        judged(MEAN, known, protocol)
            .covering(parts)
            .doubted(
                all.n < SUGGESTED * SUGGESTED || (levels.size() < SUGGESTED && !unlevelled),
                "ICH suggests 9 results over 3 concentrations.")
            .doubted(all.sd == 0, "All recoveries are the same, which measurements never are.")
            .omitting(Lists.distinct(unstated, one -> one.sample().name()), "a known content"));
    findings.add(
        new Finding(Characteristic.ACCURACY, "SD of recoveries", all.sd)
            .between(Quantiles.sdInterval(all.sd, all.n - 1))
            .of(all.n));
    findings.addAll(parts);
    return findings;
  }

  private static void requireLevels(List<Result> known) {
    List<Result> unlevelled =
        Lists.filter(known, one -> !one.sample().cell(Heading.LEVEL).isPresent());
    if (!unlevelled.isEmpty() && unlevelled.size() < known.size()) {
      throw InputException.at(
          "data",
          "the level is empty for "
              + Names.list(unlevelled, one -> one.sample().name())
              + ". Repeat it in the row of every validation sample.");
    }
  }

  static Finding meanRecovery(
      Characteristic characteristic, String figure, Replicates some, Protocol protocol) {
    Summary summary = some.summary();
    return new Finding(characteristic, figure, summary.mean)
        .of(summary.n)
        .within(summary.halfWidth())
        .from(some.results)
        .judged(protocol.recoveryLimit());
  }

  private static Finding ofPart(Replicates part, Protocol protocol) {
    String figure = "Recovery %" + part.suffix();
    Summary summary = part.summary();
    if (summary.n == 0) {
      return Finding.missing(
          Characteristic.ACCURACY, figure, "a result; none of its samples has one");
    }
    return judged(figure, part, protocol)
        .noting(summary.sd > 0 ? "RSD " + protocol.rsdLimit().shown(summary.rsd(), 3) + " %." : "")
        .doubted(summary.n < SUGGESTED, "ICH suggests 3 results at each concentration.");
  }

  /**
   * The mean, with a doubt where its interval or a group of its results lies outside the limits.
   */
  private static Finding judged(String figure, Replicates some, Protocol protocol) {
    Limit limit = protocol.recoveryLimit();
    Finding mean = meanRecovery(Characteristic.ACCURACY, figure, some, protocol);
    if (mean.fails()) {
      return mean;
    }
    mean.doubted(
        mean.count() > 1 && !(limit.holds(mean.lower()) && limit.holds(mean.upper())),
        "Its interval reaches beyond the limits.");
    for (Heading factor : some.varied()) {
      for (Replicates group : some.by(one -> one.sample().key(factor))) {
        doubt(mean, group, group.conditions(Collections.singletonList(factor)), limit);
      }
    }
    if (some.levels().size() == 1) {
      for (Replicates group : some.by(Accuracy::content)) {
        doubt(mean, group, "content " + content(group.results.get(0)), limit);
      }
    }
    return mean;
  }

  /** The exact amount that a sample holds. In a table of recoveries, only its level gives that. */
  private static String content(Result result) {
    return Replicates.isRecovery(result)
        ? result.sample().key(Heading.LEVEL)
        : Numbers.exact(result.known().orElse(0));
  }

  /**
   * Doubts the mean if a group lies outside the limits. A group of one or two may do so by chance.
   */
  private static void doubt(Finding mean, Replicates group, String name, Limit limit) {
    Summary own = group.summary();
    mean.doubted(
        own.n >= SUGGESTED && !limit.holds(own.mean),
        "For " + name + " alone it is " + limit.shown(own.mean, 4) + " %.");
  }
}
