package org.assayj.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.stats.Summary;
import org.assayj.study.Heading;
import org.assayj.study.Result;

/** The range of a calibration, which holds above the LOQ and where accuracy and precision do. */
final class WorkingRange {
  /** ICH Q2(R2) asks an assay to cover these shares of the test concentration. */
  private static final double LOWER = 0.8;

  private static final double UPPER = 1.2;

  /** A weighing may miss an end of the range by this factor. */
  private static final double NEAR_END = 1.02;

  private final double lowest;
  private final double highest;
  private final String unit;
  private final Protocol protocol;

  /** For each concentration of the validation samples, whether it is accurate and precise. */
  private final NavigableMap<Double, Boolean> shown = new TreeMap<>();

  /** The results are those of the whole validation. */
  WorkingRange(Responses standards, List<Result> results, Protocol protocol) {
    this.protocol = protocol;
    lowest = Arrays.stream(standards.x).filter(amount -> amount > 0).min().orElse(0);
    highest = StatUtils.max(standards.x);
    unit = standards.component.unit();
    List<Replicates> levels = Replicates.of(Validation.known(results)).levels();
    for (Replicates level : levels) {
      double concentration = concentration(level, levels);
      boolean fails = level.batches().stream().anyMatch(this::fails);
      // A single result cannot show precision, though it can show a bias.
      if (concentration > 0 && (fails || level.summary().n > 1)) {
        shown.merge(concentration, !fails, Boolean::logicalAnd);
      }
    }
  }

  private boolean fails(Replicates level) {
    Summary summary = level.summary();
    return !protocol.recoveryLimit().holds(summary.mean)
        || (summary.n > 1 && !protocol.rsdLimit().holds(summary.rsd()));
  }

  private static double number(Replicates level) {
    return StatUtils.mean(level.levelNumbers());
  }

  /** Beside plain recoveries, levels about 100 are percentages of the test concentration. */
  private double concentration(Replicates level, List<Replicates> all) {
    if (!level.areRecoveries()) {
      return Levels.nominal(Samples.values(level.results, Result::known));
    }
    double[] numbers = all.stream().mapToDouble(WorkingRange::number).toArray();
    boolean saysPercent =
        level
            .results
            .get(0)
            .sample()
            .cell(Heading.LEVEL)
            .filter(cell -> cell.header.unitOfValues().equals("%"))
            .isPresent();
    boolean percent =
        StatUtils.min(numbers) <= 100
            && StatUtils.max(numbers) >= 100
            && (saysPercent || StatUtils.max(numbers) > highest);
    return number(level) * (percent ? protocol.target / 100 : 1);
  }

  /** The LOQ is NaN where the calibration gives none. */
  List<Finding> findings(double loq) {
    String in = unit.isEmpty() ? "" : "In " + unit + ".";
    Finding from = new Finding(Characteristic.RANGE, "From", lowest).noting(in);
    Finding to = new Finding(Characteristic.RANGE, "To", highest).noting(in);
    List<Finding> findings = new ArrayList<>(Arrays.asList(from, to));
    if (Double.isNaN(protocol.target)) {
      from.noting("That of the standards; a test concentration is needed to judge it.");
      return findings;
    }
    double low = LOWER * protocol.target;
    double high = UPPER * protocol.target;
    from.judged(Limit.atMost(low));
    to.judged(Limit.atLeast(high));
    if (!Double.isNaN(loq)) {
      findings.add(
          new Finding(Characteristic.RANGE, "Quantifiable from", loq)
              .judged(Limit.atMost(low))
              .noting("The LOQ, against 80 % of the test concentration."));
    }
    Double first = shown.floorKey(low * NEAR_END);
    Double last = shown.ceilingKey(high / NEAR_END);
    String gap =
        first == null || last == null
            ? untried(low, high)
            : failed(shown.subMap(first, true, last, true));
    if (first != null && last != null && gap.isEmpty()) {
      from.noting("Accuracy and precision hold " + span(first, last) + ".");
    }
    for (Finding end : Arrays.asList(from, to)) {
      end.doubted(Double.isNaN(loq), "There is no LOQ to hold it against.")
          .doubted(
              !Double.isNaN(loq) && !Limit.atMost(low).holds(loq),
              "The range starts below the LOQ.");
    }
    findings.forEach(finding -> finding.doubted(!finding.fails() && !gap.isEmpty(), gap));
    return findings;
  }

  private static String span(double from, double to) {
    return "from " + Numbers.rounded(from, 4) + " to " + Numbers.rounded(to, 4);
  }

  private String untried(double low, double high) {
    return shown.isEmpty()
        ? "Accuracy and precision are shown at no known concentration."
        : "Accuracy and precision were tried "
            + span(shown.firstKey(), shown.lastKey())
            + ", not "
            + span(low, high)
            + ".";
  }

  /** Empty text if all these levels hold. */
  private static String failed(Map<Double, Boolean> levels) {
    List<Map.Entry<Double, Boolean>> failed =
        Lists.filter(levels.entrySet(), level -> !level.getValue());
    return failed.isEmpty()
        ? ""
        : "Accuracy or precision fails at "
            + Names.list(failed, level -> Numbers.rounded(level.getKey(), 4))
            + ".";
  }
}
