package org.assayj.stats;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.InputException;

/**
 * A response against amount by weighted least squares, and amounts read back from it. Amounts and
 * responses may be in any units; every figure is in those of the standards.
 */
public final class CalibrationCurve {

  /** The bend of a saturating curve is first tried at these steps of ln(1 + bend). */
  private static final double BEND_STEP = 0.25;

  /**
   * The search ends here, where the curve is half saturated at a 3,000th of the highest standard.
   */
  private static final double MOST_BEND = 8;

  private final CurveModel model;
  private final Weighting weighting;
  private final double[] x;
  private final double[] y;
  // Amounts are divided by the highest, so that their powers stay near one.
  private final double scale;
  private final double lowestLevel;
  private final double[] weights;
  private final double meanWeight;
  private final double[] terms;

  private CalibrationCurve(CurveModel model, Weighting weighting, double[] x, double[] y) {
    this.model = model;
    this.weighting = weighting;
    this.x = x.clone();
    this.y = y.clone();
    scale = StatUtils.max(x);
    lowestLevel = Arrays.stream(x).filter(value -> value > 0).min().orElse(scale);
    meanWeight = Arrays.stream(x).map(this::rawWeight).average().orElse(1);
    weights = Arrays.stream(x).map(value -> rawWeight(value) / meanWeight).toArray();
    terms =
        model == CurveModel.MICHAELIS_MENTEN
            ? fitSaturation()
            : model == CurveModel.QUADRATIC
                ? fitParabola()
                : Arrays.copyOf(lineFor(0), model.terms);
  }

  /**
   * Fits a curve to standards.
   *
   * @param model the form of the curve
   * @param weighting how much each standard counts
   * @param x the amount of each standard, finite and zero or more. Replicates repeat their amount
   * @param y the response of each standard, finite
   * @return the curve
   * @throws InputException if there are fewer different amounts than {@link CurveModel#leastLevels}
   * @throws IllegalArgumentException if x and y differ in length
   */
  public static CalibrationCurve fit(
      CurveModel model, Weighting weighting, double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException("A curve needs as many x as y");
    }
    if (levels(x) < model.leastLevels()) {
      throw new InputException(
          "Too few levels: a "
              + model
              + " calibration needs standards of at least "
              + model.leastLevels()
              + " different amounts, not "
              + levels(x)
              + ". Add standards"
              + (model == CurveModel.LINEAR ? "." : ", or choose the linear model."));
    }
    return new CalibrationCurve(model, weighting, x, y);
  }

  /**
   * Counts the levels of a calibration.
   *
   * @param x the amounts of the standards
   * @return how many different amounts there are
   */
  public static int levels(double[] x) {
    return (int) Arrays.stream(x).distinct().count();
  }

  private double rawWeight(double amount) {
    return Math.pow(scale / Math.max(lowestLevel, amount), weighting.power);
  }

  private double[] fitParabola() {
    double[] right = new double[x.length];
    Arrays.setAll(right, i -> Math.sqrt(weights[i]) * y[i]);
    return new QRDecomposition(design()).getSolver().solve(new ArrayRealVector(right)).toArray();
  }

  /** For a given bend the model is a straight line, which leaves a search in one dimension. */
  private double[] fitSaturation() {

    double best = 0;
    for (double place = BEND_STEP; place < MOST_BEND; place += BEND_STEP) {
      best = misfit(place) < misfit(best) ? place : best;
    }
    double place =
        new BrentOptimizer(1e-10, 1e-12)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(this::misfit),
                GoalType.MINIMIZE,
                new SearchInterval(Math.max(0, best - BEND_STEP), best + BEND_STEP))
            .getPoint();
    return lineFor(Math.expm1(place));
  }

  private double misfit(double place) {
    return squares(lineFor(Math.expm1(place)));
  }

  private double[] lineFor(double bend) {
    Line line = Line.fit(Vectors.of(x.length, i -> x[i] / (scale + bend * x[i])), y, weights);
    return new double[] {line.intercept(), line.slope(), bend};
  }

  private double value(double[] t, double amount) {
    double u = amount / scale;
    if (model == CurveModel.MICHAELIS_MENTEN) {
      return t[0] + t[1] * u / (1 + t[2] * u);
    }
    return t[0] + u * (t[1] + (model == CurveModel.QUADRATIC ? t[2] * u : 0));
  }

  private double squares(double[] t) {
    double squares = 0;
    for (int i = 0; i < x.length; i++) {
      double residual = y[i] - value(t, x[i]);
      squares += weights[i] * residual * residual;
    }
    return squares;
  }

  /** How the response at an amount changes with each term. */
  private double[] gradient(double amount) {
    double u = amount / scale;
    if (model == CurveModel.MICHAELIS_MENTEN) {
      double bent = u / (1 + terms[2] * u);
      return new double[] {1, bent, -terms[1] * bent * bent};
    }
    return Arrays.copyOf(new double[] {1, u, u * u}, model.terms);
  }

  private RealMatrix design() {
    RealMatrix design = new Array2DRowRealMatrix(x.length, model.terms);
    for (int i = 0; i < x.length; i++) {
      design.setRowVector(
          i, new ArrayRealVector(gradient(x[i])).mapMultiply(Math.sqrt(weights[i])));
    }
    return design;
  }

  /** The variance of a combination of the terms, in residual variances. */
  private double leverage(double[] combination) {
    int last = model.terms - 1;
    RealMatrix lower = new QRDecomposition(design()).getR().getSubMatrix(0, last, 0, last);
    for (int i = 0; i <= last; i++) {
      if (Math.abs(lower.getEntry(i, i)) < Double.MIN_NORMAL) {
        return Double.NaN;
      }
    }
    ArrayRealVector solved = new ArrayRealVector(combination);
    MatrixUtils.solveLowerTriangularSystem(lower.transpose(), solved);
    return solved.dotProduct(solved);
  }

  /** {@return the form of the curve} */
  public CurveModel model() {
    return model;
  }

  /** {@return how much each standard counts} */
  public Weighting weighting() {
    return weighting;
  }

  /** {@return a copy of the amounts of the standards} */
  public double[] x() {
    return x.clone();
  }

  /** {@return a copy of the responses of the standards} */
  public double[] y() {
    return y.clone();
  }

  /** {@return a, b and, if it has one, c of the formula that {@link CurveModel} gives} */
  public double[] coefficients() {
    return Vectors.of(terms.length, i -> terms[i] / unit(i));
  }

  private double unit(int term) {
    return Math.pow(scale, model == CurveModel.MICHAELIS_MENTEN ? Math.min(1, term) : term);
  }

  /**
   * Gives the standard error of a coefficient.
   *
   * @param term its place in {@link #coefficients}, counted from 0
   * @return the error in the coefficient's unit; empty if the standards do not determine it
   */
  public OptionalDouble coefficientError(int term) {
    double[] only = new double[model.terms];
    only[term] = 1;
    return finite(sd() * Math.sqrt(leverage(only)) / unit(term));
  }

  /**
   * Reads the curve forwards.
   *
   * @param amount an amount
   * @return the response that the curve predicts for it
   */
  public double at(double amount) {
    return value(terms, amount);
  }

  /**
   * Gives the sensitivity at an amount.
   *
   * @param amount an amount
   * @return the slope of the curve there, in response per amount
   */
  public double slopeAt(double amount) {
    double u = amount / scale;
    if (model == CurveModel.MICHAELIS_MENTEN) {
      return terms[1] / Math.pow(1 + terms[2] * u, 2) / scale;
    }
    return (terms[1] + (model == CurveModel.QUADRATIC ? 2 * terms[2] * u : 0)) / scale;
  }

  /** {@return whether more substance gives more response over the whole range of the standards} */
  public boolean rises() {
    return slopeAt(StatUtils.min(x)) > 0 && slopeAt(scale) > 0;
  }

  /** {@return the number of standards less the number of coefficients} */
  public int degreesOfFreedom() {
    return x.length - model.terms;
  }

  private double sd() {
    return degreesOfFreedom() < 1 ? Double.NaN : Math.sqrt(squares(terms) / degreesOfFreedom());
  }

  /**
   * {@return the standard deviation of the responses about the curve} The weights average one. It
   * is empty where the standards leave no degree of freedom.
   */
  public OptionalDouble residualSd() {
    return finite(sd());
  }

  /**
   * {@return the weighted coefficient of determination} It is empty where the standards leave no
   * degree of freedom, or all have one response.
   */
  public OptionalDouble rSquared() {
    double mean = IntStream.range(0, y.length).mapToDouble(i -> weights[i] * y[i]).sum() / y.length;
    double total =
        IntStream.range(0, y.length).mapToDouble(i -> weights[i] * Math.pow(y[i] - mean, 2)).sum();
    return degreesOfFreedom() < 1 ? OptionalDouble.empty() : finite(1 - squares(terms) / total);
  }

  /**
   * Reads an amount back from a response, on the branch of the curve that the standards lie on. It
   * may lie outside their range, or below zero.
   *
   * @param response the response of a sample
   * @return the amount; empty for a response that the curve never reaches
   */
  public OptionalDouble amount(double response) {
    double rise = response - terms[0];
    if (model == CurveModel.MICHAELIS_MENTEN) {
      double room = terms[1] - terms[2] * rise;
      return room > 0 ? finite(scale * rise / room) : OptionalDouble.empty();
    }
    if (model == CurveModel.LINEAR) {
      return finite(scale * rise / terms[1]);
    }
    double root =
        Math.copySign(
            Math.sqrt(terms[1] * terms[1] + 4 * terms[2] * rise),
            slopeAt((StatUtils.min(x) + scale) / 2));
    // Of the two forms of the root, the one that subtracts no like numbers.
    return finite(
        scale
            * (terms[1] * root > 0
                ? 2 * rise / (terms[1] + root)
                : (root - terms[1]) / (2 * terms[2])));
  }

  /**
   * Gives the half-width of the 95 % interval of an amount that was read back. It counts the
   * scatter of the sample's responses and that of the curve.
   *
   * @param amount the amount that was read
   * @param readings the number of responses whose mean it was read from
   * @return the half-width as an amount; empty without a degree of freedom, or where the curve is
   *     flat
   */
  public OptionalDouble uncertainty(double amount, int readings) {
    if (degreesOfFreedom() < 1) {
      return OptionalDouble.empty();
    }
    double t = Quantiles.t95(degreesOfFreedom());
    double variance = meanWeight / rawWeight(amount) / readings + leverage(gradient(amount));
    return finite(t * sd() * Math.sqrt(variance) / Math.abs(slopeAt(amount)));
  }

  /**
   * {@return the limit of detection of ICH Q2(R2), 3.3 s/S, as an amount} The residual deviation s
   * and the slope S are those at the lowest standard above zero. It is empty without a degree of
   * freedom, or where the curve is flat.
   */
  public OptionalDouble detectionLimit() {
    return finite(Detection.lod(lowDeviation()));
  }

  /**
   * {@return the limit of quantification, 10 s/S, as an amount} See {@link #detectionLimit} for s
   * and S.
   */
  public OptionalDouble quantitationLimit() {
    return finite(Detection.loq(Detection.lod(lowDeviation())));
  }

  private double lowDeviation() {
    return sd() * Math.sqrt(meanWeight / rawWeight(lowestLevel)) / Math.abs(slopeAt(lowestLevel));
  }

  /**
   * Leaves out each level in turn, and reads its standards from the curve of the others. No error
   * counts as more than 100 %, which is also that of a response that the curve cannot reach.
   *
   * @return the mean relative error of the amounts above zero, in percent; empty if there are no
   *     more levels than coefficients
   */
  public OptionalDouble crossValidatedError() {
    if (levels(x) <= model.terms) {
      return OptionalDouble.empty();
    }
    return IntStream.range(0, x.length)
        .filter(i -> x[i] > 0)
        .mapToDouble(this::errorLeftOut)
        .average();
  }

  private double errorLeftOut(int left) {
    int[] kept = IntStream.range(0, x.length).filter(i -> x[i] != x[left]).toArray();
    CalibrationCurve rest =
        new CalibrationCurve(
            model,
            weighting,
            Arrays.stream(kept).mapToDouble(i -> x[i]).toArray(),
            Arrays.stream(kept).mapToDouble(i -> y[i]).toArray());
    return 100 * Math.min(1, Math.abs(rest.amount(y[left]).orElse(0) / x[left] - 1));
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
