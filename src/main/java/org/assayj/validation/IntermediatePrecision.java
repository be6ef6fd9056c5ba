package org.assayj.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.assayj.Lists;
import org.assayj.stats.Anova;
import org.assayj.stats.Quantiles;
import org.assayj.stats.Significance;
import org.assayj.stats.Summary;
import org.assayj.stats.VarianceComponents;
import org.assayj.study.Heading;
import org.assayj.study.Result;

/** The scatter of one result when day, analyst and instrument change together. */
final class IntermediatePrecision {
  /** With fewer degrees of freedom within the groups, and fewer groups, the estimate is rough. */
  private static final int FEW_WITHIN = 4;

  private static final int FEW_GROUPS = 6;

  /** The level at which the means of the groups are said to differ. */
  private static final double ALPHA = 0.05;

  private final Protocol protocol;

  /** Whether the runs are known to be of different scans. */
  private final boolean runsDiffer;

  private final List<Finding> findings = new ArrayList<>();

  private IntermediatePrecision(boolean runsDiffer, Protocol protocol) {
    this.protocol = protocol;
    this.runsDiffer = runsDiffer;
  }

  /** Over all validation samples, and then for each level and batch. */
  static List<Finding> of(List<Result> results, boolean runsDiffer, Protocol protocol) {
    IntermediatePrecision precision = new IntermediatePrecision(runsDiffer, protocol);
    precision.judge(results);
    return precision.findings;
  }

  private void judge(List<Result> results) {
    Replicates known = Replicates.of(Validation.known(results));
    List<Replicates> parts = new ArrayList<>(known.parts());
    parts.addAll(Replicates.ofUnknowns(results));
    parts.removeIf(part -> !varies(part));
    // Without validation samples, the batch that scatters most speaks for all.
    Optional<Replicates> main =
        varies(known)
            ? Optional.of(known)
            : parts.stream().max(Comparator.comparingDouble(part -> joint(part, "").value));
    if (!main.isPresent()) {
      findings.add(
          Finding.missing(
              Characteristic.INTERMEDIATE,
              "RSD %",
              "replicates that differ on each of 2 or more days, or by 2 or more analysts, in a"
                  + " column day or analyst"));
      return;
    }
    if (parts.equals(Collections.singletonList(main.get()))) {
      parts.clear();
    }
    List<Finding> ofParts = Lists.map(parts, part -> joint(part, part.suffix()));
    List<Replicates> left =
        Lists.filter(
            Replicates.allOf(results),
            one -> !varies(one) && (one.areKnown() || one.results.size() > 1));
    Finding all =
        joint(main.get(), "")
            .noting(
                main.get().areKnown() || parts.isEmpty()
                    ? ""
                    : "Of " + main.get().name() + ", which scatters most.")
            .omitting(Lists.map(left, Replicates::name), "a second day, analyst or instrument")
            .covering(ofParts);
    findings.add(all);
    addFactors(placed(main.get()), all);
    findings.addAll(ofParts);
  }

  /** Whether its row says under which conditions it was measured. */
  private static boolean isPlaced(Result result) {
    return Replicates.FACTORS.stream().anyMatch(factor -> result.sample().cell(factor).isPresent());
  }

  static Replicates placed(Replicates some) {
    return some.only(IntermediatePrecision::isPlaced);
  }

  private static boolean varies(Replicates some) {
    Summary summary = placed(some).summary();
    return !placed(some).varied().isEmpty() && summary.sd > 0 && Double.isFinite(summary.rsd());
  }

  private static Anova anova(List<Replicates> groups) {
    return new Anova(Lists.map(groups, Replicates::summary));
  }

  private static List<Replicates> groups(Replicates some, Heading factor) {
    return some.only(one -> one.sample().cell(factor).isPresent())
        .by(one -> one.sample().key(factor));
  }

  /** Empty without replicates that differ in two or more groups. */
  private static Optional<Anova> oneWay(Replicates some, Heading factor) {
    List<Replicates> groups = groups(some, factor);
    return groups.size() < 2
        ? Optional.empty()
        : Optional.of(anova(groups)).filter(one -> one.within() > 0);
  }

  /** The one-way analyses by factor: of the validation samples, and of each batch of unknowns. */
  static Map<String, Anova> analyses(List<Result> results) {
    List<Replicates> all = Replicates.ofUnknowns(results);
    all.add(0, Replicates.of(Validation.known(results)));
    Map<String, Anova> analyses = new LinkedHashMap<>();
    for (Heading factor : Replicates.FACTORS) {
      List<Replicates> tested = Lists.filter(all, some -> oneWay(some, factor).isPresent());
      tested.forEach(
          some ->
              analyses.put(
                  factor + (tested.size() == 1 || some.areKnown() ? "" : ", " + some.name()),
                  oneWay(some, factor).get()));
    }
    return analyses;
  }

  private Finding rsd(String figure, double sd, double df, Replicates used) {
    double rsd = 100 * sd / Math.abs(used.summary().mean);
    return new Finding(Characteristic.INTERMEDIATE, figure, rsd)
        .between(Quantiles.sdInterval(rsd, df))
        .judged(protocol.rsdLimit())
        .of(used.summary().n)
        .from(used.results);
  }

  /** All factors in one model. For one factor, that is the one-way analysis of variance. */
  private Finding joint(Replicates all, String suffix) {
    Replicates used = placed(all);
    List<Heading> factors = used.varied();
    List<Replicates> cells = used.sets();
    Anova anova = anova(cells);
    String figure = "RSD % by " + Lists.join(factors, Heading::toString, " and ") + suffix;
    Finding finding;
    if (factors.size() == 1 && anova.dfWithin == 0) {
      finding = rsd(figure, used.summary().sd, anova.dfBetween, used);
    } else if (factors.size() == 1) {
      finding =
          rsd(figure, anova.totalSd(), anova.totalDf(), used)
              .noting(suffix.isEmpty() ? describe(anova) : "");
    } else {
      VarianceComponents model =
          new VarianceComponents(
              Lists.map(cells, Replicates::summary),
              Lists.map(
                  factors,
                  factor -> Lists.map(cells, cell -> cell.results.get(0).sample().key(factor))));
      finding =
          rsd(figure, model.totalSd(), model.totalDf(), used)
              .noting(
                  suffix.isEmpty()
                      ? "Variance components by REML, over " + cells.size() + " sets of conditions."
                      : "");
    }
    List<Result> unplaced = all.only(one -> !isPlaced(one)).results;
    // A single level is expected to have few replicates; they count over all levels.
    boolean oneLevel = all.areKnown() && !suffix.isEmpty();
    boolean few = anova.dfWithin < FEW_WITHIN && cells.size() < FEW_GROUPS && !oneLevel;
    int elsewhere =
        used.summary().n - cells.stream().mapToInt(cell -> cell.results.size()).max().orElse(0);
    return finding
        .omitting(Lists.distinct(unplaced, one -> one.sample().name()), "their " + factors.get(0))
        .doubted(few, "There are few replicates within the groups.")
        .doubted(
            !few && !oneLevel && elsewhere < Accuracy.SUGGESTED,
            "All results but " + elsewhere + " were measured under the same conditions.")
        .doubted(
            !oneLevel && areCopies(cells),
            "Every group has the same values, which measurements never do.")
        .doubted(
            factors.contains(Heading.GROUP)
                && factors.stream()
                    .allMatch(factor -> factor == Heading.GROUP || factor == Heading.RUN),
            "The column group does not say what changed. Head it day, analyst or instrument; or"
                + " condition, if a setting was changed on purpose.")
        .doubted(
            factors.contains(Heading.RUN) && !runsDiffer,
            "Nothing shows that the runs are of different scans. If they are, give each its day or"
                + " analyst.");
  }

  /** Whether one day's results seem to have been pasted under the other days. */
  private static boolean areCopies(List<Replicates> cells) {
    List<List<Double>> different =
        Lists.distinct(
            cells,
            cell ->
                Arrays.stream(Samples.values(cell.results, Replicates::value))
                    .sorted()
                    .boxed()
                    .collect(Collectors.toList()));
    return different.size() == 1 && different.get(0).size() >= Accuracy.SUGGESTED;
  }

  private static String describe(Anova anova) {
    Significance test = anova.test(ALPHA);
    return !test.isDefined()
        ? ""
        : "Within and between "
            + (anova.dfBetween + 1)
            + " groups, whose means "
            + (test.isSignificant() ? "differ" : "do not differ")
            + " significantly (p = "
            + Limit.atLeast(ALPHA).shown(test.p, 2)
            + ").";
  }

  /** Each of several factors by itself, which passes only if all of them together do. */
  private void addFactors(Replicates used, Finding joint) {
    List<Heading> factors = used.varied();
    for (Heading factor : factors.size() > 1 ? factors : Collections.<Heading>emptyList()) {
      oneWay(used, factor)
          .ifPresent(
              anova ->
                  findings.add(
                      rsd(
                              "RSD % by " + factor,
                              anova.totalSd(),
                              anova.totalDf(),
                              used.only(one -> one.sample().cell(factor).isPresent()))
                          .noting(describe(anova))
                          .doubted(
                              joint.verdict() != Verdict.PASS,
                              "Go by all factors together, which do not pass.")));
    }
  }
}
