package org.assayj.validation;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.stats.Anova;
import org.assayj.stats.Quantiles;
import org.assayj.stats.Significance;
import org.assayj.stats.Summary;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;

/** Repeatability, and intermediate precision by analysis of variance. */
final class Precision {
  /** The sheet's columns that mark a change of conditions. */
  static final List<Heading> FACTORS =
      Arrays.asList(
          Heading.DAY,
          Heading.DATE,
          Heading.ANALYST,
          Heading.INSTRUMENT,
          Heading.GROUP,
          Heading.RUN);

  private static final String INTERMEDIATE = "Intermediate precision";

  private Precision() {}

  static List<Result> unknowns(List<Result> results) {
    return Lists.filter(
        results, one -> one.sample().role() == Role.UNKNOWN && !Addition.isSpiked(one.sample()));
  }

  /** Unknowns of one batch count as replicates only at one dilution. */
  private static String level(Result result) {
    return result.sample().role() == Role.VALIDATION
        ? "known " + Samples.level(result)
        : Names.key(Samples.group(result.sample()))
            + "\n"
            + result.sample().key(Heading.DILUTION)
            + "\n"
            + result.sample().key(Heading.LEVEL);
  }

  private static String conditions(Result result) {
    return Lists.join(FACTORS, result.sample()::key, "\n");
  }

  /** Weighed portions differ by their weights, which is no fault of the method. */
  private static OptionalDouble value(Result result) {
    if (result.sample().role() == Role.VALIDATION) {
      return result.recovery();
    }
    return result.found().isPresent()
        ? OptionalDouble.of(result.found().getAsDouble() / Content.portion(result.sample()))
        : OptionalDouble.empty();
  }

  private static List<List<Result>> replicates(List<Result> results) {
    return Lists.filter(
        Lists.groups(results, one -> level(one) + "\n" + conditions(one)),
        cell -> Samples.values(cell, Precision::value).length > 1);
  }

  private static boolean suffice(List<List<Result>> cells) {
    int[] sizes =
        cells.stream().mapToInt(cell -> Samples.values(cell, Precision::value).length).toArray();
    return Arrays.stream(sizes).anyMatch(size -> size >= 6)
        || (Arrays.stream(sizes).sum() >= 9
            && cells.stream().map(cell -> level(cell.get(0))).distinct().count() >= 3);
  }

  static Finding repeatability(List<Result> results, Protocol protocol) {
    List<List<Result>> known = replicates(Validation.known(results));
    List<List<Result>> unknown = replicates(unknowns(results));
    boolean ofUnknowns = known.isEmpty() || (!suffice(known) && suffice(unknown));
    List<List<Result>> cells = ofUnknowns ? unknown : known;
    double squares = 0;
    int df = 0;
    double worst = 0;
    for (List<Result> cell : cells) {
      Summary own = Summary.of(Samples.values(cell, Precision::value));
      squares += Math.pow(own.rsd(), 2) * (own.n - 1);
      df += own.n - 1;
      worst = Math.max(worst, own.rsd());
    }
    if (!(squares > 0) || Double.isInfinite(squares)) {
      return Finding.missing(
          "Repeatability",
          "RSD %",
          df == 0
              ? "replicates: 3 at each of 3 concentrations, or 6 at one"
              : "replicates that differ, about a mean other than zero");
    }
    return rsd("Repeatability", "RSD %", Math.sqrt(squares / df), df, protocol)
        .of(df + cells.size())
        .from(cells.stream().flatMap(List::stream).collect(toList()))
        .noting(
            (cells.size() == 1 ? "One set" : "Pooled over " + cells.size() + " sets")
                + " of replicates"
                + (ofUnknowns
                    ? " of "
                        + Names.list(
                            Lists.distinct(cells, cell -> Samples.group(cell.get(0).sample())))
                    : "")
                + ".")
        .doubted(
            cells.size() > 1 && !Protocol.inside(worst, 0, protocol.rsd),
            "One set alone has " + Numbers.rounded(worst, 3) + " %.")
        .doubted(!suffice(cells), "ICH asks for 9 results over 3 concentrations, or 6 at one.");
  }

  private static Finding rsd(
      String characteristic, String figure, double rsd, double df, Protocol protocol) {
    return new Finding(characteristic, figure, rsd)
        .between(Quantiles.sdInterval(rsd, df))
        .judged(Protocol.atMost(protocol.rsd), Verdict.of(Protocol.inside(rsd, 0, protocol.rsd)));
  }

  /**
   * Judges the validation samples and every batch of unknowns, and adds each analysis to the map.
   */
  static List<Finding> intermediate(
      List<Result> results, Protocol protocol, Map<String, Anova> analyses) {
    List<List<Result>> candidates =
        new ArrayList<>(Lists.groups(unknowns(results), Precision::level));
    candidates.sort(Comparator.comparingInt(some -> -some.size()));
    candidates.add(0, Validation.known(results));
    List<Finding> findings = new ArrayList<>();
    for (Heading factor : FACTORS) {
      for (List<Result> candidate : candidates) {
        List<Result> used = Lists.filter(candidate, one -> one.sample().cell(factor).isPresent());
        List<Summary> groups =
            Lists.groups(used, one -> one.sample().key(factor)).stream()
                .map(group -> Summary.of(Samples.values(group, Precision::value)))
                .filter(group -> group.n > 0)
                .collect(toList());
        if (groups.size() > 1 && new Anova(groups).within() > 0) {
          Anova anova = new Anova(groups);
          Significance test = anova.test(0.05);
          Sample first = used.get(0).sample();
          String batch =
              first.role() == Role.UNKNOWN && candidates.size() > 2
                  ? Samples.group(first)
                      + first.cell(Heading.LEVEL).map(level -> " at " + level.text).orElse("")
                  : "";
          analyses.put(
              factor
                  + (analyses.containsKey(factor.toString())
                          ? ", " + Samples.group(first) + " " + first.key(Heading.LEVEL)
                          : "")
                      .replaceFirst(" $", ""),
              anova);
          findings.add(
              rsd(
                      INTERMEDIATE,
                      "RSD % by " + factor,
                      100 * anova.totalSd() / Math.abs(anova.mean),
                      anova.totalDf(),
                      protocol)
                  .of(anova.dfBetween + anova.dfWithin + 1)
                  .from(used)
                  .noting(batch.isEmpty() ? "" : "Of " + batch + ".")
                  .noting(
                      "Within and between "
                          + groups.size()
                          + " groups, whose means "
                          + (test.isSignificant() ? "differ" : "do not differ")
                          + " significantly (p = "
                          + Numbers.rounded(test.p, 2)
                          + ").")
                  .doubted(anova.dfWithin < 4, "There are few replicates within the groups."));
        }
      }
    }
    return findings.isEmpty()
        ? Collections.singletonList(
            Finding.missing(
                INTERMEDIATE,
                "RSD %",
                "replicates that differ on each of 2 or more days, or by 2 or more analysts, in a"
                    + " column day or analyst"))
        : findings;
  }
}
