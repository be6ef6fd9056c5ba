package org.assayj.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.stats.CalibrationCurve;
import org.assayj.stats.CurveModel;
import org.assayj.stats.Detection;
import org.assayj.stats.Quantiles;
import org.assayj.stats.Significance;
import org.assayj.stats.Summary;
import org.assayj.stats.Weighting;
import org.assayj.study.Result;
import org.assayj.study.Role;

/** What a calibration shows: its fit, its range, and the limits of detection and quantification. */
public final class Linearity {
  private static final Characteristic FIT = Characteristic.LINEARITY;
  private static final Characteristic LIMITS = Characteristic.DETECTION;

  /** ICH Q2(R2) asks for so many concentrations. */
  private static final int LEVELS = 5;

  /** The level of the test for lack of fit, and of the coefficients' intervals. */
  private static final double ALPHA = 0.05;

  /**
   * A top standard more than so many times as strong as the next all but sets r by itself. A series
   * that doubles, or runs 1, 2, 5, stays below this.
   */
  private static final double FAR_ABOVE = 3;

  /** A residual SD below this share of the signals' SD is rounding in the arithmetic. */
  private static final double ROUNDING = 1e-12;

  /** Two LODs that differ by less than this share were worked out in the same way. */
  private static final double SAME_LOD = 1e-6;

  private static final int FEWEST_BLANKS = 3;

  /** The usual k of DIN 32645: at the LOQ, a result is so many times its interval's half-width. */
  private static final int DIN_K = 3;

  private final Responses responses;
  private final CalibrationCurve curve;
  private final Protocol protocol;
  private final double[] x;
  private final double[] levels;
  private final double sd;
  private final List<Finding> findings = new ArrayList<>();
  private double loq = Double.NaN;

  private Linearity(Responses responses, CalibrationCurve curve, Protocol protocol) {
    this.responses = responses;
    this.curve = curve;
    this.protocol = protocol;
    x = curve.x();
    levels = Arrays.stream(x).filter(level -> level > 0).distinct().sorted().toArray();
    double residual = curve.residualSd().orElse(0);
    sd = residual < ROUNDING * Summary.of(curve.y()).sd ? 0 : residual;
  }

  /**
   * The figures of one calibration.
   *
   * @param lod the one that the calibration itself states
   * @param results those that go with this calibration; there may be none
   * @param all the results of the whole validation
   */
  static List<Finding> of(
      Responses responses,
      OptionalDouble lod,
      List<Result> results,
      List<Result> all,
      Protocol protocol) {
    Optional<CalibrationCurve> curve = responses.curve();
    if (!curve.isPresent()) {
      return missing();
    }
    Linearity linearity = new Linearity(responses, curve.get(), protocol);
    List<Result> standards = Lists.filter(results, one -> one.sample().role() == Role.STANDARD);
    // The standards of other components are zeros of a multivariate line, and say nothing of its
    // shape.
    Linearity shape =
        standards.stream().anyMatch(Samples::lacks)
            ? linearity.only(amount -> amount > 0)
            : linearity;
    linearity.fit(shape);
    linearity.findings.addAll(shape.residuals());
    int beforeLimits = linearity.findings.size();
    linearity.limits(lod, results);
    linearity.findings.addAll(
        beforeLimits, new WorkingRange(responses, all, protocol).findings(linearity.loq));
    standards.removeIf(Samples::lacks);
    linearity.findings.stream()
        .filter(finding -> finding.verdict() != Verdict.NONE)
        .forEach(finding -> finding.from(standards));
    return linearity.findings;
  }

  /** The same for only those standards whose amounts are wanted, if they still give a curve. */
  private Linearity only(DoublePredicate wanted) {
    Responses some = responses.only(wanted);
    return some.curve().map(own -> new Linearity(some, own, protocol)).orElse(this);
  }

  /** The line without its top level if that lies far above the others, or else this one. */
  private Linearity withoutFarTop() {
    List<List<Double>> all = Levels.of(Lists.of(levels.length, i -> levels[i]), amount -> amount);
    if (curve.model() != CurveModel.LINEAR || all.size() < 2) {
      return this;
    }
    double next = Collections.max(all.get(all.size() - 2));
    return all.get(all.size() - 1).get(0) > FAR_ABOVE * next
        ? only(amount -> amount <= next)
        : this;
  }

  private double r() {
    return Math.sqrt(Math.max(0, curve.rSquared().orElse(0)));
  }

  static List<Finding> missing() {
    String needed = "standards at 5 concentrations, with signals that differ";
    return Arrays.asList(
        Finding.missing(FIT, "r", needed),
        Finding.missing(Characteristic.RANGE, "From", needed),
        Finding.missing(LIMITS, "LOD", needed));
  }

  private Finding add(Characteristic characteristic, String figure, double value) {
    Finding finding = new Finding(characteristic, figure, value);
    findings.add(finding);
    return finding;
  }

  private Finding limit(String figure, double value) {
    String unit = responses.component.unit();
    return add(LIMITS, figure, value).noting(unit.isEmpty() ? "" : "In " + unit + ".");
  }

  private void fit(Linearity shape) {
    Limit least = Limit.atLeast(protocol.r);
    int count = Levels.count(x);
    double lower = shape.withoutFarTop().r();
    add(FIT, "r", r())
        .asCorrelation()
        .of(x.length)
        .judged(least)
        .noting(
            responses.signal
                + " against "
                + (responses.component.name().isEmpty()
                    ? "concentration"
                    : responses.component.header())
                + ", "
                + curve.model()
                + (curve.weighting() == Weighting.NONE ? "" : ", weighted " + curve.weighting())
                + ".")
        .noting(
            curve.slopeAt(levels[0]) < 0 ? "The signal falls, so r is given without its sign." : "")
        .doubted(
            least.holds(r()) && !least.holds(shape.r()),
            "Over the standards that hold it, r is only " + Numbers.correlation(shape.r()) + ".")
        .doubted(
            least.holds(shape.r()) && !least.holds(lower),
            "The top standard lies far above the others; without it, r is only "
                + Numbers.correlation(lower)
                + ".")
        .doubted(count < LEVELS, "ICH asks for 5 concentrations; there are " + count + ".");
    add(FIT, "R²", curve.rSquared().orElse(0)).asCorrelation();
    String[] names = {"Intercept", "Slope", "Curvature"};
    double[] terms = curve.coefficients();
    double t = Quantiles.t(ALPHA / 2, curve.degreesOfFreedom());
    for (int term = 0; term < terms.length; term++) {
      double error = curve.coefficientError(term).orElse(Double.NaN);
      add(FIT, names[term], terms[term])
          .within(t * error)
          .noting(
              term == 0 && sd > 0 && Math.abs(terms[0]) > t * error
                  ? "It differs from zero: do not calibrate on one point."
                  : "")
          .noting(
              term < 2
                  ? ""
                  : curve.model() == CurveModel.QUADRATIC
                      ? "c in a + b x + c x²."
                      : "c in a + b x/(1 + c x).");
      add(FIT, names[term] + " SE", error);
    }
    add(FIT, "Residual SD", sd);
    if (sd > 0
        && curve.model() != CurveModel.MICHAELIS_MENTEN
        && curve.weighting() == Weighting.NONE) {
      add(
          FIT,
          "F of the regression",
          (Summary.of(curve.y()).squares() / (sd * sd) - curve.degreesOfFreedom())
              / (terms.length - 1));
    }
  }

  /** Replicates allow the lack-of-fit test; without them, a line is tried against a parabola. */
  private List<Finding> residuals() {

    String how = "Against the replicates";
    // Blanks scatter less than standards do, and are no yardstick for them.
    boolean replicated = Arrays.stream(x).filter(level -> level > 0).count() > levels.length;
    Significance test = replicated ? Significance.ofLackOfFit(curve, ALPHA) : Significance.NONE;
    if (!test.isDefined()
        && sd > 0
        && curve.model() == CurveModel.LINEAR
        && CalibrationCurve.levels(x) > 3) {
      int df = x.length - 3;
      double bent =
          CalibrationCurve.fit(CurveModel.QUADRATIC, curve.weighting(), x, curve.y())
              .residualSd()
              .orElse(0);
      test = Significance.ofF(Math.max(0, (df + 1) * Math.pow(sd / bent, 2) - df), 1, df, ALPHA);
      how = "Mandel's test against a parabola";
    }
    if (!test.isDefined()) {
      return Collections.singletonList(
          Finding.missing(FIT, "Lack of fit F", "replicate standards whose signals differ"));
    }
    Finding f =
        new Finding(FIT, "Lack of fit F", test.statistic)
            .judged(Limit.atMost(Numbers.significant(test.critical, 4)))
            .noting(how + "; one-sided 5 %, df " + (int) test.df + " and " + (int) test.df2 + ".");
    // Precise standards show a bend that is too small to matter, so this is never a failure.
    if (f.fails()) {
      f.concluded(Verdict.CAUTION)
          .noting("The residuals have a pattern: see in their plot whether its size matters.");
    }
    return Arrays.asList(f, new Finding(FIT, "Lack of fit p", test.p));
  }

  private void limits(OptionalDouble stated, List<Result> results) {
    double slope = Math.abs(curve.slopeAt(levels[0]));
    if (protocol.lod.equals("din32645")) {
      din(sd / slope);
      return;
    }
    double own = curve.detectionLimit().orElse(0);
    double lod = sd == 0 ? 0 : stated.orElse(own);
    String from =
        Math.abs(lod / own - 1) < SAME_LOD
            ? "residual SD"
            : "noise of a result, as in the calibration";
    if (protocol.lod.equals("intercept")) {
      lod = sd == 0 ? 0 : Detection.lod(curve.coefficientError(0).orElse(0) / slope);
      from = "standard error of the intercept";
    } else if (protocol.lod.equals("blank")) {
      // Results are in concentration already, where signals are not.
      double[] blanks =
          results.isEmpty()
              ? IntStream.range(0, x.length)
                  .filter(i -> x[i] == 0)
                  .mapToDouble(i -> responses.y[i] / slope)
                  .toArray()
              : Samples.values(
                  Lists.filter(results, one -> one.sample().role() == Role.BLANK), Result::found);
      lod = blanks.length < FEWEST_BLANKS ? 0 : Detection.lod(Summary.of(blanks).sd);
      from = "SD of " + blanks.length + " blanks";
    }
    if (lod > 0) {
      loq = Detection.loq(lod);
      limit("LOD", lod)
          .noting("3.3 σ/S, with σ the " + from + ".")
          .noting(
              !protocol.lod.equals("residual") && !results.isEmpty()
                  ? "The run has flagged its results by its own LOD."
                  : "")
          .noting(
              protocol.lod.equals("residual")
                      && !stated.isPresent()
                      && !results.isEmpty()
                      && responses.signal.equals(Responses.FOUND)
                  ? "A table of results lacks its calibration, whose own LOD is in its run or"
                      + " output folder."
                  : "");
      limit("LOQ", loq)
          .noting("10 σ/S.")
          .noting(loq > levels[0] ? "It lies above the lowest standard." : "");
    } else {
      findings.add(
          Finding.missing(
              LIMITS,
              "LOD",
              protocol.lod.equals("blank")
                  ? "3 or more blanks whose readings differ"
                  : "standards that scatter about their curve"));
    }
  }

  private void din(double methodSd) {
    if (curve.model() != CurveModel.LINEAR
        || curve.weighting() != Weighting.NONE
        || !(methodSd > 0)) {
      findings.add(
          Finding.missing(LIMITS, "LOD", "an unweighted line with some scatter for DIN 32645"));
      return;
    }
    Summary amounts = Summary.of(x);
    double base = 1 + 1.0 / x.length;
    double decision =
        methodSd
            * Quantiles.t(protocol.alpha, x.length - 2)
            * Math.sqrt(base + amounts.mean * amounts.mean / amounts.squares());
    limit("Decision limit", decision)
        .noting("DIN 32645, α = " + Numbers.exact(protocol.alpha) + ".");
    limit("LOD", 2 * decision).noting("DIN 32645, β = α.");
    // The lowest amount that is three times its own half-width: a quadratic equation.
    double k2 = Math.pow(DIN_K * methodSd * Quantiles.t(protocol.alpha / 2, x.length - 2), 2);
    double g = k2 / amounts.squares();
    double c = k2 * base + g * amounts.mean * amounts.mean;
    loq = c / (g * amounts.mean + Math.sqrt(Math.pow(g * amounts.mean, 2) + (1 - g) * c));
    if (Double.isFinite(loq)) {
      limit("LOQ", loq).noting("DIN 32645, k = " + DIN_K + ".");
    } else {
      loq = Double.NaN;
      findings.add(
          Finding.missing(LIMITS, "LOQ", "a line that reads some amount to within a third"));
    }
  }

  /** The amount that the mean of a sample's signals stands for. */
  public static Finding read(Responses responses, double[] signals, Protocol protocol) {
    CalibrationCurve curve =
        responses
            .curve()
            .orElseThrow(
                () ->
                    InputException.at(
                        "signals",
                        "reading an amount needs standards at 3 or more concentrations."));
    double amount =
        curve
            .amount(StatUtils.mean(signals))
            .orElseThrow(
                () ->
                    InputException.at(
                        "signals", "the curve never reaches that signal. Dilute the sample."));
    double widening =
        Quantiles.t(protocol.alpha / 2, curve.degreesOfFreedom())
            / Quantiles.t95(curve.degreesOfFreedom());
    Finding finding =
        new Finding("Sample", "Amount", amount)
            .of(signals.length)
            .within(widening * curve.uncertainty(amount, signals.length).orElse(Double.NaN))
            .noting("With its " + Numbers.rounded(100 - 100 * protocol.alpha, 6) + " % interval.");
    return Protocol.inside(amount, StatUtils.min(curve.x()), StatUtils.max(curve.x()))
        ? finding
        : finding.concluded(Verdict.CAUTION).noting("It lies outside the standards.");
  }
}
