package org.assayj.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Internal;
import org.assayj.Numbers;
import org.assayj.spectrum.Range;
import org.assayj.spectrum.Unit;
import org.assayj.stats.Line;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;

/** A method's working, as a paper shows it: intermediate curves, factors and recovered spectra. */
@Internal
public final class Working {

  /** In percent. A plateau that scatters less than an assay may is flat. */
  private static final int FLAT_RSD = 2;

  /** With fewer points, the two halves of a plateau cannot tell a tilt from noise. */
  private static final int FEWEST_FOR_TILT = 8;

  /**
   * In standard errors of the constant. The halves differ by two of them by chance, and this is
   * three times that.
   */
  private static final int TILT_BY_CHANCE = 6;

  private final Steps steps;
  private final List<View> views = new ArrayList<>();
  private final List<Sketch> sketches = new ArrayList<>();
  private final Map<String, Double> factors = new LinkedHashMap<>();
  private final Map<String, Line> auxiliaryLines = new LinkedHashMap<>();
  private final List<Constant> constants = new ArrayList<>();
  private final List<Recovered> recovered = new ArrayList<>();
  private double[] crossValidation = {};
  private boolean showsUnitSpectra;
  final List<String> warnings = new ArrayList<>();

  /** An intermediate curve, with the settings that read on it. */
  public static final class View {
    public final String title;
    public final String quantity;
    public final UnaryOperator<double[]> curve;
    public final List<Setting> marks;

    View(String title, String quantity, UnaryOperator<double[]> curve, Setting... marks) {
      this.title = title;
      this.quantity = quantity;
      this.curve = curve;
      this.marks = Arrays.asList(marks);
    }
  }

  /** A constant that each sample has; that of a plateau has a scatter too. */
  public static final class Constant {
    public final String name;
    public final Readout value;
    private final Function<double[], double[]> plateau;

    Constant(String name, Readout value, Function<double[], double[]> plateau) {
      this.name = name;
      this.value = value;
      this.plateau = plateau;
    }

    /** The RSD of the plateau's points in percent; NaN without a plateau. */
    public double rsd(double[] spectrum) {
      double[] points = plateau.apply(spectrum);
      return points.length < 2
          ? Double.NaN
          : 100 * Math.sqrt(StatUtils.variance(points)) / Math.abs(StatUtils.mean(points));
    }

    /** How far the plateau's second half lies from its first, in percent of the constant. */
    double tilt(double[] spectrum) {
      double[] points = plateau.apply(spectrum);
      int half = points.length / 2;
      return half == 0
          ? 0
          : 100
              * Math.abs(
                  (StatUtils.mean(points, points.length - half, half)
                          - StatUtils.mean(points, 0, half))
                      / StatUtils.mean(points));
    }
  }

  Working(Steps steps) {
    this.steps = steps;
  }

  public void curve(String title, String quantity, Curve curve, Setting... marks) {
    views.add(new View(title, quantity, curve::of, marks));
  }

  /** For an intermediate curve that is not linear in the spectrum, and is only drawn. */
  public void drawn(String title, String quantity, UnaryOperator<double[]> curve) {
    views.add(new View(title, quantity, curve));
  }

  /** An empty plot to draw on. Where several analytes give the same title, it is shown once. */
  public Sketch sketch(String title, String xLabel, String yLabel) {
    Sketch sketch = new Sketch(title, xLabel, yLabel);
    sketches.add(sketch);
    return sketch;
  }

  /** The same against wavelength. */
  public Sketch sketch(String title, String yLabel) {
    return sketch(title, "Wavelength (nm)", yLabel);
  }

  public List<Sketch> sketches() {
    return sketches;
  }

  public void spectra(Setting... marks) {
    curve("Spectra", "Absorbance", steps.sample(), marks);
  }

  public void ratio(Curve ratio, Divisor divisor, Setting... marks) {
    curve("Ratio spectra", "A / " + divisor.name(), ratio, marks);
  }

  /** The unit spectra are worth a plot of their own. */
  public void unitSpectra() {
    showsUnitSpectra = true;
  }

  public boolean showsUnitSpectra() {
    return showsUnitSpectra;
  }

  public void factor(String name, double value) {
    factors.put(name, value);
  }

  /** The line's title is "y against x". */
  public void auxiliaryLine(String title, Line line) {
    auxiliaryLines.put(title, line);
    factor("a, intercept of " + title, line.intercept());
    factor("b, slope of " + title, line.slope());
    line.r().ifPresent(r -> factor("r of " + title, r));
  }

  public void constant(String name, Readout value) {
    constants.add(new Constant(name, value, spectrum -> new double[0]));
  }

  /** The constant of a curve that should be flat over the range of a setting. */
  public void plateau(String name, Curve curve, Setting setting) {
    Range range = steps.settings.range(setting);
    int[] points = steps.standards.axis().indices(range);
    Constant constant =
        new Constant(
            name,
            curve.mean(range),
            spectrum -> {
              double[] values = curve.of(spectrum);
              return Vectors.of(points.length, n -> values[points[n]]);
            });
    constants.add(constant);
    Standards standards = steps.standards;
    double[] mixture =
        Vectors.combine(
            standards.survey.components.stream()
                .mapToDouble(c -> steps.mixture().contains(c) ? standards.typical(c) : 0)
                .toArray(),
            standards.known.units());
    double rsd = constant.rsd(mixture);
    // Noise alone scatters the points, but does not tilt them.
    if (rsd > FLAT_RSD
        && (points.length < FEWEST_FOR_TILT
            || constant.tilt(mixture) > TILT_BY_CHANCE * rsd / Math.sqrt(points.length))) {
      warnings.add(
          "The plateau "
              + range
              + " nm is not flat: in a typical mixture its RSD is "
              + Numbers.rounded(rsd, 2)
              + " %. Choose a range in which the ratio spectrum is level.");
    }
  }

  /** A component's own spectrum, recovered from the mixture. */
  public void recovered(Component component, Curve curve, Setting... marks) {
    curve("Recovered spectra of " + component, "Absorbance", curve, marks);
    add(
        "Recovered " + component,
        curve,
        Collections.singletonList(component),
        sampleUnit(),
        steps.standards.unit(component));
  }

  public void recoveredDerivative(Component component, Curve curve, Setting... marks) {
    String symbol = steps.derivativeSymbol();
    curve("Recovered " + symbol + " of " + component, symbol + " of absorbance", curve, marks);
    add(
        "Recovered " + component,
        curve,
        Collections.singletonList(component),
        new Unit(Unit.Kind.DERIVED, symbol + " of absorbance"),
        steps.derivative(steps.unitDivisor(component)).values());
  }

  /** The mixture without the analyte. */
  public void remainder(Curve curve) {
    List<Component> left = new ArrayList<>(steps.standards.components());
    left.remove(steps.analyte);
    curve("Remainder without " + steps.analyte, "Absorbance", curve);
    if (!left.isEmpty()) {
      add(
          "Remainder",
          curve,
          left,
          sampleUnit(),
          left.size() == 1 ? steps.standards.unit(left.get(0)) : new double[0]);
    }
  }

  private Unit sampleUnit() {
    return steps.standards.study().spectra().get(0).unit();
  }

  private void add(String name, Curve curve, List<Component> components, Unit unit, double[] pure) {
    recovered.add(
        new Recovered(
            name,
            steps.standards,
            curve,
            components,
            chain(steps.method + " " + steps.settings),
            unit,
            pure));
  }

  /** A step's description after those of the earlier steps. */
  String chain(String step) {
    return steps.standards.earlierSteps().isEmpty()
        ? step
        : steps.standards.earlierSteps() + "; then " + step;
  }

  /** The root mean square error of cross-validation for 1, 2, ... factors. */
  public void crossValidation(double[] errors) {
    crossValidation = errors.clone();
  }

  public double[] crossValidation() {
    return crossValidation.clone();
  }

  public void warn(String message) {
    warnings.add(message);
  }

  public List<View> views() {
    return views;
  }

  public Map<String, Double> factors() {
    return factors;
  }

  public Map<String, Line> auxiliaryLines() {
    return auxiliaryLines;
  }

  public List<Constant> constants() {
    return constants;
  }

  public List<Recovered> recovered() {
    return recovered;
  }
}
