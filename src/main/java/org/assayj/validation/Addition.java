package org.assayj.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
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
  /** A net reading with nothing added stays below this share of the smallest addition. */
  private static final double NET_OF_NOTHING = 0.1;

  /** A line through fewer readings has no scatter to judge it by. */
  private static final int FEWEST_READINGS = 3;

  public final Component component;
  public final String name;

  /** What the readings are. */
  public enum Reading {
    /** Raw signals, which give a content but no recoveries. */
    SIGNAL,
    /** Concentrations of the sample and the addition together. */
    TOTAL,
    /** Concentrations less the sample's own, which give recoveries but no content. */
    NET
  }

  public final Reading kind;

  public final List<Result> readings;

  /** Empty for net readings at one amount. */
  public final Optional<Line> line;

  private final double[] added;
  private final Protocol protocol;
  private final Summary unspiked;

  /** Whether a label claim that names no component can only be for this one. */
  private final boolean alone;

  public Addition(
      String name,
      List<Result> readings,
      double[] added,
      Reading kind,
      boolean alone,
      Protocol protocol) {
    this.alone = alone;
    this.name = name;
    this.readings = readings;
    this.added = added.clone();
    this.kind = kind;
    this.protocol = protocol;
    component = readings.get(0).component();
    int[] read =
        IntStream.range(0, added.length).filter(i -> readings.get(i).found().isPresent()).toArray();
    double[] x = Arrays.stream(read).mapToDouble(i -> added[i]).toArray();
    double[] y = Samples.values(readings, Result::found);
    line =
        kind != Reading.NET
            ? Optional.of(extrapolable(x, y))
            : x.length < FEWEST_READINGS || Levels.count(x) < 2
                ? Optional.empty()
                : Optional.of(Line.fit(x, y));
    unspiked =
        Summary.of(
            Arrays.stream(read).filter(i -> added[i] == 0).mapToDouble(this::found).toArray());
    if (kind == Reading.NET) {
      requireNet(x);
    }
  }

  private Line extrapolable(double[] x, double[] y) {
    if (x.length < FEWEST_READINGS || CalibrationCurve.levels(x) < 2) {
      throw new InputException(
          title()
              + " has "
              + x.length
              + " readings at "
              + CalibrationCurve.levels(x)
              + " amounts added. Standard addition needs 3 or more readings at 2 or more amounts,"
              + " best with 0 among them.");
    }
    Line fitted = Line.fit(x, y);
    if (!(Math.abs(fitted.slope()) > Quantiles.t95(x.length - 2) * fitted.slopeError().orElse(0))) {
      throw new InputException(
          title()
              + ": the readings do not change significantly with the amount added, so no content"
              + " can be extrapolated. Check the column added, or add more.");
    }
    return fitted;
  }

  private void requireNet(double[] x) {
    double least =
        Arrays.stream(x)
            .filter(amount -> amount > 0)
            .min()
            .orElseThrow(
                () -> InputException.at("data", title() + " has no reading with an amount added."));
    if (Math.abs(unspiked.mean) > NET_OF_NOTHING * least) {
      throw InputException.at(
          "net",
          title()
              + " reads "
              + Numbers.rounded(unspiked.mean, 4)
              + " with nothing added, so its values are not net of the sample. Leave net out, or"
              + " remove that row.");
    }
  }

  /** The series among results whose samples have a column "added", by component and batch. */
  public static List<Addition> among(
      List<Result> results,
      Predicate<String> wanted,
      Reading kind,
      Protocol protocol,
      Warnings warnings) {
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
      if (kind == Reading.TOTAL && Arrays.stream(added).allMatch(amount -> amount > 0)) {
        warnings.leftOut(
            "A series has no sample with 0 added. One whose cell is empty is left out: type 0 for"
                + " the sample alone. If the values found are net of the sample, say so with the"
                + " option net.");
      }
      warnOfUnmarked(series, results, alone, warnings);
      all.add(
          new Addition(
              series.get(0).sample().cell(Heading.BATCH).map(cell -> cell.text).orElse(""),
              series,
              added,
              kind,
              alone,
              protocol));
    }
    return all;
  }

  /** Names the unknowns that seem to belong to a series, but whose cell is empty. */
  private static void warnOfUnmarked(
      List<Result> series, List<Result> results, boolean alone, Warnings warnings) {
    Result first = series.get(0);
    List<String> groups = Lists.distinct(series, one -> Names.key(Samples.group(one.sample())));
    List<Result> unmarked =
        Lists.filter(
            results,
            one ->
                one.component().equals(first.component())
                    && one.sample().role() == Role.UNKNOWN
                    && !one.sample().cell(Heading.ADDED, one.component(), alone).isPresent()
                    && groups.contains(Names.key(Samples.group(one.sample()))));
    if (!unmarked.isEmpty()) {
      String names = Samples.names(unmarked);
      warnings.leftOut(
          "The standard addition leaves out "
              + (names.isEmpty() ? "each row" : names)
              + ", where the column added is empty. Type 0 for the sample alone.");
    }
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
    return kind == Reading.SIGNAL || added[reading] == 0
        ? Double.NaN
        : found(reading) - (kind == Reading.NET ? 0 : unspiked.mean);
  }

  public double recovery(int reading) {
    return 100 * recovered(reading) / added[reading];
  }

  /** Where the line meets the axis, in the measured solution; NaN for net readings. */
  public double content() {
    return kind == Reading.NET
        ? Double.NaN
        : line.map(one -> one.intercept() / one.slope()).orElse(Double.NaN);
  }

  public List<Finding> findings(Warnings warnings) {
    List<Finding> findings = new ArrayList<>();
    line.ifPresent(
        fitted -> {
          double t = Quantiles.t95(fitted.degreesOfFreedom());
          if (kind != Reading.NET) {
            addContent(findings, fitted, warnings);
          }
          findings.add(
              new Finding("Line", "Slope", fitted.slope())
                  .within(t * fitted.slopeError().orElse(0)));
          findings.add(
              new Finding("Line", "Intercept", fitted.intercept())
                  .within(t * fitted.interceptError().orElse(0)));
          findings.add(
              new Finding("Line", "r", Math.abs(fitted.r().orElse(Double.NaN))).asCorrelation());
        });
    addRecoveries(findings);
    return findings;
  }

  /** The half-width of the 95 % interval of the content; NaN for net readings. */
  @Internal
  public double contentUncertainty() {
    return line.map(
            fitted ->
                Quantiles.t(0.025, fitted.degreesOfFreedom())
                    * fitted.residualSd().orElse(0)
                    / Math.abs(fitted.slope())
                    * Math.sqrt(fitted.leverage(-content())))
        .orElse(Double.NaN);
  }

  private void addContent(List<Finding> findings, Line fitted, Warnings warnings) {
    double halfWidth = contentUncertainty();
    Finding content =
        new Finding("Content", "Extrapolated content", content())
            .within(halfWidth)
            .of(fitted.x().length)
            .from(readings)
            .noting(component.unit());
    findings.add(
        content() > 0
            ? content
            : content.concluded(Verdict.CAUTION).noting("It is not above zero: check the blank."));
    addDosage(findings, halfWidth, warnings);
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

  /** The readings that have a recovery. */
  public List<Integer> spiked() {
    return Lists.filter(Lists.places(added.length), i -> Double.isFinite(recovery(i)));
  }

  /** The same by the amount added, the lowest first. */
  public List<List<Integer>> levels() {
    return Levels.of(spiked(), this::added);
  }

  /** The amount that the additions of a level were weighed for. */
  public double nominal(List<Integer> level) {
    return Levels.nominal(level.stream().mapToDouble(this::added).toArray());
  }

  private void addRecoveries(List<Finding> findings) {
    List<Integer> spiked = spiked();
    if (spiked.isEmpty()) {
      findings.add(
          Finding.missing(
              "Recovery",
              "Mean recovery %",
              kind == Reading.SIGNAL
                  ? "concentrations in a column found, not signals"
                  : "a reading of the sample with 0 added, or net values and the option net"));
      return;
    }
    List<Finding> levels = new ArrayList<>();
    for (List<Integer> level : levels()) {
      if (level.size() > 1 && level.size() < spiked.size()) {
        levels.add(meanRecovery("Recovery % at " + Numbers.exact(nominal(level)), level));
      }
    }
    findings.add(
        meanRecovery("Mean recovery %", spiked)
            .covering(levels)
            .doubted(spiked.size() < Accuracy.SUGGESTED, "There are fewer than 3 additions."));
    if (spiked.size() > 1) {
      findings.add(
          new Finding("Recovery", "RSD %", recoveries(spiked).rsd())
              .of(spiked.size())
              .from(readings)
              .judged(protocol.rsdLimit()));
    }
    findings.addAll(levels);
  }

  public Summary recoveries(List<Integer> some) {
    return Summary.of(some.stream().mapToDouble(this::recovery).toArray());
  }

  private Finding meanRecovery(String figure, List<Integer> some) {
    Summary summary = recoveries(some);
    // The error of the unspiked reading is in every recovery, so their scatter gives no interval.
    return new Finding("Recovery", figure, summary.mean)
        .of(summary.n)
        .from(readings)
        .judged(protocol.recoveryLimit())
        .doubted(
            !some.stream().map(this::recovery).allMatch(protocol.recoveryLimit()::holds),
            "Some single recoveries are outside the limits.");
  }
}
