package org.assayj.resolve;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Progress;
import org.assayj.resolve.model.Determination;
import org.assayj.resolve.model.Interval;
import org.assayj.resolve.model.LinearModel;
import org.assayj.resolve.model.Weights;
import org.assayj.resolve.noise.ErrorBudget;
import org.assayj.resolve.noise.ObservedErrors;
import org.assayj.stats.Detection;
import org.assayj.stats.Line;
import org.assayj.stats.Recovery;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;
import org.jspecify.annotations.Nullable;

/** One method calibrated for one analyte: its settings, line, predicted error and working. */
public final class Calibration {

  /**
   * A method whose error is this share of the standards' spread still explains half of their
   * variance.
   */
  private static final double OF_SPREAD = 0.7;

  private final Steps steps;
  private final Settings given;
  private final Prediction prediction;

  private @Nullable Working working;
  private @Nullable Determination determination;

  Calibration(Steps steps, Settings given) {
    this.steps = steps;
    this.given = given;
    prediction = new Prediction(steps);
  }

  /** Calibrates analytes at one choice of settings; those left out are chosen to serve them all. */
  static List<Calibration> of(
      Method method,
      Standards standards,
      List<Component> analytes,
      Settings given,
      Progress progress) {
    Settings settings = Search.complete(method, standards, analytes, given, progress);
    return Lists.map(
        analytes,
        analyte ->
            new Calibration(
                Steps.run(
                    method, standards, analyte, settings.with(Setting.ANALYTE, analyte.name())),
                given));
  }

  /** Refuses where no settings could do, as opposed to settings that are badly chosen. */
  Calibration requireWorkable(Progress progress) {
    if (!isHopeless()) {
      return this;
    }
    Settings free =
        given.without(
            Setting.WAVELENGTHS,
            Setting.READ,
            Setting.PLATEAU,
            Setting.PLATEAU2,
            Setting.RANGE,
            Setting.RANGES);
    if (free.asOptions().equals(given.asOptions())) {
      throw Refusals.hopeless(steps);
    }
    if (steps.method.has(Method.Trait.EXTENDED_REGION)) {
      of(steps.method, steps.standards, Collections.singletonList(analyte()), free, progress)
          .get(0)
          .requireWorkable(progress);
    }
    return this;
  }

  /**
   * Whether the predicted error rules the method out. It does not where mixed standards show that
   * it works.
   */
  boolean isHopeless() {
    return prediction.isHopeless()
        && !(steps.intrusion() <= Refusals.HOPELESS_INTRUSION && isShownToWork());
  }

  /** Its error is small, or at least small beside the spread of the standards. */
  private boolean isShownToWork() {
    double[] known = steps.standards.concentrations(analyte());
    double spread =
        Math.sqrt(StatUtils.populationVariance(known) * known.length / StatUtils.sumSq(known));
    return observedError().orElse(Double.NaN) <= Math.max(Refusals.HOPELESS, OF_SPREAD * spread);
  }

  /**
   * The cross-validated error, where the standards are mixtures enough for it to be that of the
   * samples.
   *
   * @hidden
   */
  @Internal
  public OptionalDouble observedError() {
    return steps.standards.showMixtures() ? crossValidatedError() : OptionalDouble.empty();
  }

  Steps steps() {
    return steps;
  }

  /** {@return the method that was calibrated} */
  public Method method() {
    return steps.method;
  }

  /**
   * {@return the name in the results, which may differ from the method's own, as in Generalised
   * Least Squares}
   */
  public String methodName() {
    return steps.method.nameAt(steps.settings);
  }

  /** {@return the component that this calibration finds} */
  public Component analyte() {
    return steps.analyte;
  }

  /** {@return all settings that were used, whether given or chosen} */
  public Settings settings() {
    return steps.settings;
  }

  /** {@return the settings that were left out, as they were chosen automatically} */
  public Settings chosen() {
    return steps.settings.without(
        Arrays.stream(Setting.values())
            .filter(s -> s == Setting.ANALYTE || given.has(s))
            .toArray(Setting[]::new));
  }

  /**
   * For the other packages of AssayJ.
   *
   * @hidden
   */
  @Internal
  public Prediction prediction() {
    return prediction;
  }

  /**
   * The largest leak of another component, as a share of the analyte's typical concentration.
   *
   * @hidden
   */
  @Internal
  public double largestLeak() {
    return steps.standards.survey.components.stream()
        .filter(c -> !c.equals(analyte()))
        .mapToDouble(c -> Math.abs(prediction.leak(c)))
        .max()
        .orElse(0);
  }

  /**
   * The concentration by way of every intermediate curve; it equals that of the linear model.
   *
   * @hidden
   */
  @Internal
  public double stepByStep(double[] spectrum) {
    return steps.concentration().stepByStep(spectrum);
  }

  /**
   * The method's own line; where it has none, found against known over the standards.
   *
   * @hidden
   */
  @Internal
  public CalibrationLine line() {
    return steps
        .calibrationLine()
        .orElseGet(
            () -> {
              if (steps.method.has(Method.Trait.MULTIVARIATE)) {
                return new CalibrationLine(
                    analyte(),
                    () -> "Found",
                    Line.fit(steps.standards.concentrations(analyte()), found()));
              }
              PureStandards pure = steps.standards.pure(analyte());
              return new CalibrationLine(
                  analyte(),
                  () -> "Found",
                  Line.fit(pure.concentrations, pure.read(steps.concentration())));
            });
  }

  /** What the method finds in each standard. */
  double[] found() {
    return Arrays.stream(steps.standards.known.spectra())
        .mapToDouble(steps.concentration()::of)
        .toArray();
  }

  /**
   * Finds each standard with a calibration that was made without it and its replicates. The
   * settings stay as they are.
   *
   * @return the relative standard error of those results as a share, so 0.01 for 1 %; empty if no
   *     standard can be spared
   */
  public OptionalDouble crossValidatedError() {
    double[] errors = leftOutErrors();
    double[] known = steps.standards.concentrations(analyte());
    int[] tried = IntStream.range(0, errors.length).filter(i -> !Double.isNaN(errors[i])).toArray();
    OptionalDouble rse =
        new Recovery(
                Vectors.of(tried.length, n -> known[tried[n]] + errors[tried[n]]),
                Vectors.of(tried.length, n -> known[tried[n]]))
            .rse();
    return rse.isPresent() ? OptionalDouble.of(rse.getAsDouble() / 100) : rse;
  }

  double[] leftOutErrors() {
    return steps.leftOutErrors();
  }

  /**
   * For the other packages of AssayJ.
   *
   * @hidden
   */
  @Internal
  public synchronized Working working() {
    if (working == null) {
      working = steps.working();
    }
    return working;
  }

  /**
   * Whether the LOD rests on the residual SD of the analyte's own line, not on the noise model.
   *
   * @hidden
   */
  @Internal
  public boolean hasLodFromLine() {
    return steps
        .calibrationLine()
        .filter(line -> line.component().equals(analyte()) && line.line().residualSd().isPresent())
        .isPresent();
  }

  /** The standard deviation of a result near zero, from the noise model. */
  double blankSd() {
    Weights weights = steps.concentration().model().weights();
    double variance =
        weights.variance(steps.standards.noise().variances())
            + steps.standards.noise().wanderVariance(weights);
    double sd = Math.sqrt(variance);
    return isJudgedByStandards() ? Math.min(sd, Vectors.rms(leftOutErrors())) : sd;
  }

  /** {@return the range of the standards, and the limits of detection and quantification} */
  public Determination.Limits limits() {
    Line line = line().line();
    double fromLine = line.residualSd().orElse(0) / Math.abs(line.slope());
    double sigma =
        hasLodFromLine()
            ? fromLine
            : Math.max(blankSd(), steps.calibrationLine().isPresent() ? 0 : fromLine);
    double[] levels =
        steps.method.has(Method.Trait.MULTIVARIATE)
            ? steps.standards.concentrations(analyte())
            : steps.standards.pure(analyte()).concentrations;
    return new Determination.Limits(
        Arrays.stream(levels).filter(level -> level > 0).min().orElse(0),
        StatUtils.max(levels),
        Detection.lod(sigma));
  }

  /**
   * The linear model with its interval and limits.
   *
   * @hidden
   */
  @Internal
  public synchronized Determination determination() {
    if (determination == null) {
      String settings =
          steps.standards.earlierSteps().isEmpty()
              ? steps.settings.toString()
              : working().chain(steps.method + " " + steps.settings);
      determination =
          steps.refined(
              new Determination(
                  analyte(),
                  methodName(),
                  settings,
                  steps.concentration().model(),
                  interval(),
                  limits()));
    }
    return determination;
  }

  private Interval interval() {
    Standards standards = steps.standards;
    double[] known = standards.concentrations(analyte());
    int own = standards.column(analyte());
    if (isJudgedByStandards()) {
      return ObservedErrors.interval(
          leftOutErrors(), known, own, standards.survey.typical, standards.replicates().size());
    }
    LinearModel model = steps.concentration().model();
    ErrorBudget budget =
        new ErrorBudget(
            standards.known.concentrations(),
            Vectors.plus(found(), -1, known),
            own,
            model.offset(),
            standards.survey.typical);
    if (steps.method.has(Method.Trait.MULTIVARIATE)) {
      budget.crossValidated(leftOutErrors());
    }
    return budget.interval(
        model.weights().variance(standards.noise().variances()),
        standards.noise().wanderVariance(model.weights()));
  }

  /**
   * The noise model takes for noise all that Beer's law leaves out, and an inverse method learns to
   * cancel much of that.
   */
  boolean isJudgedByStandards() {
    return steps.method.has(Method.Trait.INVERSE) && observedError().isPresent();
  }

  /**
   * The calibrations that a blend consists of; for any other method, this one.
   *
   * @hidden
   */
  @Internal
  public List<Calibration> parts() {
    return steps.method instanceof Blend
        ? Arrays.asList(((Blend) steps.method).first, ((Blend) steps.method).second)
        : Collections.singletonList(this);
  }
}
