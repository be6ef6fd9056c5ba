package org.assayj.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.stats.CalibrationCurve;
import org.assayj.stats.Line;
import org.assayj.stats.Quantiles;
import org.assayj.stats.Summary;
import org.assayj.study.AmountUnit;
import org.assayj.study.Component;
import org.assayj.study.Correction;
import org.assayj.study.Detail;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;

/** One sample with known additions of one component: their recoveries, and the sample's content. */
public final class Addition {

  public final Component component;
  public final String name;

  /** Whether the readings are raw signals, which give a content but no recoveries. */
  public final boolean ofSignals;

  public final List<Result> readings;
  public final Line line;
  private final double[] added;
  private final Protocol protocol;
  private final Summary unspiked;

  /** Whether a label claim that names no component can only be for this one. */
  private final boolean alone;

  public Addition(
      String name,
      List<Result> readings,
      double[] added,
      boolean ofSignals,
      boolean alone,
      Protocol protocol) {
    this.alone = alone;
    this.name = name;
    this.readings = readings;
    this.added = added.clone();
    this.ofSignals = ofSignals;
    this.protocol = protocol;
    component = readings.get(0).component();
    int[] read =
        IntStream.range(0, added.length).filter(i -> readings.get(i).found().isPresent()).toArray();
    double[] x = Arrays.stream(read).mapToDouble(i -> added[i]).toArray();
    if (x.length < 3 || CalibrationCurve.levels(x) < 2) {
      throw new InputException(
          title()
              + " has "
              + x.length
              + " readings at "
              + CalibrationCurve.levels(x)
              + " amounts added. Standard addition needs 3 or more readings at 2 or more amounts,"
              + " best with 0 among them.");
    }
    line = Line.fit(x, Samples.values(readings, Result::found));
    if (!(Math.abs(line.slope())
        > Quantiles.t(0.025, x.length - 2) * line.slopeError().orElse(0))) {
      throw new InputException(
          title()
              + ": the readings do not change significantly with the amount added, so no content"
              + " can be extrapolated. Check the column added, or add more.");
    }
    unspiked =
        Summary.of(
            Arrays.stream(read).filter(i -> added[i] == 0).mapToDouble(this::found).toArray());
  }

  /** The series among results whose samples have a column "added", by component and batch. */
  public static List<Addition> among(
      List<Result> results, Predicate<String> wanted, Protocol protocol, Warnings warnings) {
    boolean alone = Samples.alone(results);
    List<Addition> all = new ArrayList<>();
    List<Result> marked =
        Lists.filter(
            results,
            one ->
                wanted.test(one.component().name())
                    && one.sample().cell(Heading.ADDED, one.component(), alone).isPresent());
    for (List<Result> series :
        Lists.groups(
            marked,
            one ->
                one.component().header()
                    + "\n"
                    + one.method()
                    + "\n"
                    + one.sample().key(Heading.BATCH))) {
      for (Heading column : EnumSet.of(Heading.DILUTION, Heading.WEIGHT)) {
        if (series.stream()
                .map(one -> one.sample().key(column))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .count()
            > 1) {
          throw new InputException(
              "The additions of "
                  + series.get(0).component()
                  + " differ in their "
                  + column
                  + ". Add to equal portions of one solution, or separate the series with a column"
                  + " batch.");
        }
      }
      double[] added = series.stream().mapToDouble(one -> added(one, alone)).toArray();
      if (Arrays.stream(added).allMatch(amount -> amount > 0)) {
        warnings.leftOut(
            "A series has no sample with 0 added. One whose cell is empty is left out: type 0 for"
                + " the sample alone.");
      }
      all.add(
          new Addition(
              series.get(0).sample().cell(Heading.BATCH).map(cell -> cell.text).orElse(""),
              series,
              added,
              false,
              alone,
              protocol));
    }
    return all;
  }

  private static double added(Result result, boolean alone) {
    Detail cell = result.sample().cell(Heading.ADDED, result.component(), alone).get();
    String unit = cell.header.unit;
    String own = result.component().unit();
    // What is added is weighed as the standards are, and so is corrected as they were.
    return cell.amountOf(result.sample())
        * Correction.allAppliedTo(result)
        * (unit.isEmpty() || own.isEmpty()
            ? 1
            : new AmountUnit(unit)
                .factorTo(new AmountUnit(own))
                .orElseThrow(
                    () ->
                        new InputException(
                            result.component()
                                + " is added in "
                                + unit
                                + " but found in "
                                + own
                                + ". Give the addition as its concentration in the measured"
                                + " solution.")));
  }

  static boolean isSpiked(Sample sample) {
    return sample.cells().stream().anyMatch(cell -> cell.is(Heading.ADDED) && cell.number != 0);
  }

  public String title() {
    String title =
        component.name() + (component.name().isEmpty() || name.isEmpty() ? "" : ", ") + name;
    return title.isEmpty() ? "The sample" : title;
  }

  public double added(int reading) {
    return added[reading];
  }

  private double found(int reading) {
    return readings.get(reading).found().orElse(Double.NaN);
  }

  /** What a reading shows beyond the unspiked sample; NaN where that cannot be said. */
  public double recovered(int reading) {
    return ofSignals || added[reading] == 0 ? Double.NaN : found(reading) - unspiked.mean;
  }

  public double recovery(int reading) {
    return 100 * recovered(reading) / added[reading];
  }

  /** Where the line meets the axis, in the measured solution. */
  public double content() {
    return line.intercept() / line.slope();
  }

  public List<Finding> findings(Warnings warnings) {
    double t = Quantiles.t(0.025, line.degreesOfFreedom());
    double halfWidth =
        t
            * line.residualSd().orElse(0)
            / Math.abs(line.slope())
            * Math.sqrt(line.leverage(-content()));
    List<Finding> findings = new ArrayList<>();
    Finding content =
        new Finding("Content", "Extrapolated content", content())
            .within(halfWidth)
            .of(line.x().length)
            .from(readings)
            .noting(component.unit());
    findings.add(
        content() > 0
            ? content
            : content.judged("", Verdict.CAUTION).noting("It is not above zero: check the blank."));
    addDosage(findings, halfWidth, warnings);
    findings.add(
        new Finding("Line", "Slope", line.slope()).within(t * line.slopeError().orElse(0)));
    findings.add(
        new Finding("Line", "Intercept", line.intercept())
            .within(t * line.interceptError().orElse(0)));
    findings.add(new Finding("Line", "r", Math.abs(line.r().orElse(Double.NaN))).asCorrelation());
    addRecoveries(findings);
    return findings;
  }

  private void addDosage(List<Finding> findings, double halfWidth, Warnings warnings) {
    Result first = readings.get(0);
    if (!first.sample().cell(Heading.DILUTION).isPresent()) {
      return;
    }
    Result extrapolated =
        new Result(
            new Sample(
                first.sample().name(),
                Role.UNKNOWN,
                Collections.emptyMap(),
                first.sample().cells()),
            component,
            first.method(),
            OptionalDouble.of(content()),
            OptionalDouble.of(halfWidth),
            first.flags());
    Content.ifPossible(extrapolated, alone, warnings)
        .ifPresent(
            dosage -> {
              findings.add(
                  new Finding("Content", "Amount per dosage unit", dosage.amount())
                      .within(dosage.uncertainty())
                      .from(readings)
                      .noting(dosage.unit));
              if (dosage.claim > 0) {
                findings.add(
                    new Finding("Content", Series.CLAIM, dosage.percent())
                        .within(100 * dosage.uncertainty() / dosage.claim)
                        .from(readings));
              }
            });
  }

  private void addRecoveries(List<Finding> findings) {
    double[] recoveries =
        IntStream.range(0, added.length)
            .mapToDouble(this::recovery)
            .filter(Double::isFinite)
            .toArray();
    Summary all = Summary.of(recoveries);
    if (all.n == 0) {
      findings.add(
          Finding.missing(
              "Recovery",
              "Mean recovery %",
              ofSignals
                  ? "concentrations in a column found, not signals"
                  : "a reading of the sample with 0 added"));
    } else {
      // The error of the unspiked reading is in every recovery, so their scatter gives no interval.
      findings.add(
          new Finding("Recovery", "Mean recovery %", all.mean)
              .of(all.n)
              .from(readings)
              .judged(protocol.recoveryLimit(), Verdict.of(protocol.recovers(all.mean)))
              .doubted(
                  !Arrays.stream(recoveries).allMatch(protocol::recovers),
                  "Some single recoveries are outside the limits.")
              .doubted(all.n < 3, "There are fewer than 3 additions."));
    }
    if (all.n > 1) {
      findings.add(
          new Finding("Recovery", "RSD %", all.rsd())
              .of(all.n)
              .from(readings)
              .judged(
                  Protocol.atMost(protocol.rsd),
                  Verdict.of(Protocol.inside(all.rsd(), 0, protocol.rsd))));
    }
  }
}
