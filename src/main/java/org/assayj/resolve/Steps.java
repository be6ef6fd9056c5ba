package org.assayj.resolve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Numbers;
import org.assayj.resolve.model.Determination;
import org.assayj.resolve.model.Weights;
import org.assayj.spectrum.Range;
import org.assayj.spectrum.SavitzkyGolay;
import org.assayj.stats.Line;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;
import org.jspecify.annotations.Nullable;

/**
 * The bench on which a method works for one analyte at fixed settings: it hands out curves,
 * divisors and lines. What the method wants shown goes to a {@link Working}, which a search never
 * asks for.
 */
@Internal
public final class Steps extends Roles {

  /** A fit that has a solution is exact to about ten digits, and one that has none is far off. */
  private static final double ROUNDING = 1e-6;

  /** A plateau is checked at its start, middle and end. */
  private static final int PLATEAU_PARTS = 3;

  /** The usual limit of detection: a weaker signal is lost in noise. */
  private static final int SIGNAL_TO_NOISE = 3;

  private final List<Consumer<Working>> shown = new ArrayList<>();
  private @Nullable CalibrationLine line;
  private @Nullable Readout concentration;
  private double intrusion;
  private UnaryOperator<Determination> refinement = UnaryOperator.identity();
  private Optional<double[]> leftOut = Optional.empty();

  private Steps(Method method, Standards standards, Component analyte, Settings settings) {
    super(method, standards, analyte, settings);
  }

  static Steps run(Method method, Standards standards, Component analyte, Settings settings) {
    Steps steps = new Steps(method, standards, analyte, settings);
    Readout found = method.steps(steps);
    steps.concentration = found;
    if (!(found.model().weights().variance(standards.noise().variances()) > 0)
        || !Double.isFinite(found.model().offset() + found.model().weights().sum())) {
      throw steps.noSignal(analyte);
    }
    return steps;
  }

  /** Empty where the method refuses these settings. */
  static Optional<Steps> attempt(
      Method method, Standards standards, Component analyte, Settings settings) {
    try {
      return Optional.of(run(method, standards, analyte, settings));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  Readout concentration() {
    return requireNonNull(concentration);
  }

  Optional<CalibrationLine> calibrationLine() {
    return Optional.ofNullable(line);
  }

  Working working() {
    Working working = new Working(this);
    shown.forEach(step -> step.accept(working));
    return working;
  }

  /**
   * Notes curves, factors and recovered spectra to show, should these settings be the final ones.
   */
  public void show(Consumer<Working> step) {
    shown.add(step);
  }

  public Curve sample() {
    return standards.sample();
  }

  /** The first wavelength is number 1. */
  public double wavelength(int number) {
    return settings.numbers(Setting.WAVELENGTHS)[number - 1];
  }

  public double read() {
    return settings.number(Setting.READ);
  }

  private Range plateau() {
    return settings.range(Setting.PLATEAU);
  }

  /** A method without that setting takes first derivatives. */
  public int order() {
    return settings.has(Setting.ORDER) ? (int) settings.number(Setting.ORDER) : 1;
  }

  /** The curve at the first wavelength less the curve at the second. */
  public Readout difference(Curve curve) {
    return curve.at(wavelength(1)).minus(curve.at(wavelength(2)));
  }

  /** The constant of the plateau, on a curve in which only this component should show there. */
  public Readout plateauConstant(Curve ratio, Component alone) {
    int[] points = standards.axis().indices(plateau());
    int parts = Math.min(PLATEAU_PARTS, points.length);
    // It is checked part by part, since another component can average out over the whole by chance.
    Readout constant = null;
    for (int part = 0; part < parts; part++) {
      int[] some =
          Arrays.copyOfRange(
              points, part * points.length / parts, (part + 1) * points.length / parts);
      Readout mean = ratio.weigh(Weights.mean(some));
      expectAlone(alone, mean);
      Readout share = mean.times((double) some.length / points.length);
      constant = constant == null ? share : constant.plus(share);
    }
    return requireNonNull(constant);
  }

  /** Notes how much the other components add to a signal that should be this one's alone. */
  public void expectAlone(Component alone, Readout signal) {
    ToDoubleFunction<Component> size =
        c ->
            Math.abs(signal.model().weights().dot(standards.known.units()[standards.column(c)]))
                * standards.typical(c);
    double own = size.applyAsDouble(alone);
    for (Component other : mixture()) {
      intrusion =
          other.equals(alone) ? intrusion : Math.max(intrusion, size.applyAsDouble(other) / own);
    }
  }

  /** The largest share of another component in the region that should be the extended one's. */
  double intrusion() {
    return intrusion;
  }

  /** The derivative at the order, delta and scaling factor of the settings. */
  public Curve derivative(Curve curve) {
    Curve derivative = curve.derivative(filter());
    return settings.has(Setting.SCALING)
        ? derivative.times(settings.number(Setting.SCALING))
        : derivative;
  }

  public Divisor derivative(Divisor divisor) {
    double scaling = settings.has(Setting.SCALING) ? settings.number(Setting.SCALING) : 1;
    return divisor.derivative(filter(), order(), scaling);
  }

  private SavitzkyGolay filter() {
    return standards.survey.filter(order(), settings.number(Setting.DELTA));
  }

  /** The standard of this component that the user has named as divisor, or its unit spectrum. */
  public Divisor divisor(Component component) {
    for (String name : names(Setting.DIVISOR)) {
      if (!standards.find(name).isPresent() && componentOf(name).equals(component)) {
        double[] spectrum = standards.survey.known.spectra()[standards.findStandard(name).get()];
        return standards.divisors.computeIfAbsent(
            "standard " + name, key -> divisor(name.trim(), sample().of(spectrum), 1));
      }
    }
    return unitDivisor(component);
  }

  /** The divisor of a method that has only one, which must be this component. */
  public Divisor soleDivisor(Component component) {
    if (settings.has(Setting.DIVISOR)
        && !divisorComponents().equals(Collections.singletonList(component))) {
      throw Unworkable.at(
          "divisor",
          "to find "
              + analyte
              + ", "
              + method
              + " divides by "
              + component
              + ". Name that or one of its standards, or leave the divisor out.");
    }
    return divisor(component);
  }

  public Divisor unitDivisor(Component component) {
    return standards.divisors.computeIfAbsent(
        "unit " + component.name(),
        key ->
            divisor(
                component.name(),
                standards.unit(component),
                standards.pure(component).unitVariance));
  }

  private Divisor divisor(String name, double[] values, double relativeVariance) {
    double[] variances = standards.noise().variances();
    return new Divisor(
        name, values, Vectors.of(values.length, i -> Math.sqrt(variances[i] * relativeVariance)));
  }

  /** The line of a signal over a component's standards. */
  public CalibrationLine line(Component component, Readout signal, Supplier<String> label) {
    Line fitted = standards.line(component, signal);
    requireSignal(
        component,
        signal,
        fitted.slope() * StatUtils.max(standards.pure(component).concentrations));
    line = new CalibrationLine(component, label, fitted);
    return line;
  }

  /** The analyte's concentration, from the line of a signal that only the analyte gives. */
  public Readout fromLine(Readout signal, Supplier<String> label) {
    return line(analyte, signal, label).readBack(signal);
  }

  /** The analyte's concentration from its recovered spectrum, on its line of plain absorbance. */
  public Readout fromAbsorbanceLine(Curve recovered) {
    return line(analyte, sample().at(read()), () -> label("A", read()))
        .readBack(recovered.at(read()));
  }

  /** The mean of one signal over another across a component's standards. */
  public double equalityFactor(Component component, Readout numerator, Readout denominator) {
    PureStandards pure = standards.pure(component);
    double[] above = pure.read(numerator);
    double[] below = pure.read(denominator);
    requireSignal(component, denominator, StatUtils.mean(below) * Math.sqrt(below.length));
    // Stand-ins for pure standards carry the noise of a whole mixture, however little they hold.
    return standards.isMixed()
        ? Vectors.dot(above, pure.concentrations) / Vectors.dot(below, pure.concentrations)
        : StatUtils.mean(Vectors.of(above.length, n -> above[n] / below[n]));
  }

  /** The line of one signal on another across a component's standards. */
  public Line auxiliaryLine(Component component, Readout x, Readout y) {
    PureStandards pure = standards.pure(component);
    double[] ys = pure.read(y);
    requireSignal(component, y, StatUtils.mean(ys) * Math.sqrt(ys.length));
    boolean oneLevel = StatUtils.min(pure.concentrations) == StatUtils.max(pure.concentrations);
    return oneLevel ? Line.throughOrigin(pure.read(x), ys) : Line.fit(pure.read(x), ys);
  }

  /** Refuses settings at which a signal of this size, from this component, is lost in noise. */
  public void requireSignal(Component component, Readout signal, double size) {
    if (!(Math.abs(size)
        > SIGNAL_TO_NOISE
            * Math.sqrt(signal.model().weights().variance(standards.noise().variances())))) {
      throw noSignal(component);
    }
  }

  private Unworkable noSignal(Component component) {
    return new Unworkable(
        component
            + " gives no signal above the noise at these settings. Choose wavelengths at which it"
            + " absorbs and differs from the other components, or leave them out to have them"
            + " chosen.");
  }

  /**
   * Whether a fit has told the analyte from all else, so that it reads the analyte's unit spectrum
   * as 1.
   */
  public static boolean isSeparated(double readingOfUnit) {
    return Math.abs(readingOfUnit - 1) < ROUNDING;
  }

  /** A reading's name, such as A(420). */
  public static String label(String curve, double wavelength) {
    return curve + "(" + Numbers.rounded(wavelength, 6) + ")";
  }

  /** The name of a difference between the two wavelengths, with a factor's name or empty text. */
  public String differenceLabel(String curve, String factor) {
    return label(curve, wavelength(1))
        + " − "
        + (factor.isEmpty() ? "" : factor + "·")
        + label(curve, wavelength(2));
  }

  /** The name of the derivative, such as D². */
  public String derivativeSymbol() {
    return SavitzkyGolay.symbol(order());
  }

  /**
   * For a method that knows, without being run again, its error on each standard when that is left
   * out.
   */
  public void leftOut(double[] errors) {
    leftOut = Optional.of(errors.clone());
  }

  /**
   * Found minus known for each standard, when the method is run without it; NaN where it cannot be.
   */
  public synchronized double[] leftOutErrors() {
    if (!leftOut.isPresent()) {
      leftOut = Optional.of(standards.folds().errors(method, analyte, settings));
    }
    return leftOut.get();
  }

  /** For a method whose results need more than their linear model and its interval. */
  public void refine(UnaryOperator<Determination> change) {
    refinement = change;
  }

  Determination refined(Determination plain) {
    return refinement.apply(plain);
  }
}
