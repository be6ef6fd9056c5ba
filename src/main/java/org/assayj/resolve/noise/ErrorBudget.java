package org.assayj.resolve.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.assayj.resolve.model.Interval;
import org.assayj.stats.Matrices;
import org.assayj.stats.Quantiles;
import org.assayj.stats.Vectors;

/**
 * Learns a method's error from how it reads the standards back.
 *
 * <p>A linear model's systematic error is linear in the composition, so a regression of the
 * standards' errors on their concentrations gives offset, leaks and their uncertainty. The random
 * error is the noise of the points, which is known well, plus a constant part (wander) and a part
 * in proportion to the concentration (pipetting), which a few standards leave open. The interval
 * therefore averages over a grid of both, each weighted by its prior and its likelihood.
 */
public final class ErrorBudget {
  /** Relative errors of preparation are tried from 0.02 % up, in steps of this factor. */
  private static final double RELATIVE_STEP = 1.6;

  private static final double LEAST_RELATIVE = 2e-4;
  private static final int RELATIVE_STEPS = 17;

  /** Where no standard can be checked against another, glassware is taken to be about this good. */
  private static final double USUAL_RELATIVE = 0.007;

  /** The prior of the usual relative error, beside 1 for none at all. */
  private static final double RELATIVE_PRIOR = 0.2;

  /**
   * Twice the variance of the prior on the logarithm of the relative error. It is wide where the
   * standards can decide, and narrow where the usual value must stand in for them.
   */
  private static final double CHECKED_SPREAD = 12;

  private static final double UNCHECKED_SPREAD = 1;

  /** Wander below this share of the variance of the noise hardly widens an interval. */
  private static final double SLIGHT_WANDER = 0.5;

  /**
   * Constant variances are tried in steps of this factor, which is that of the relative SDs
   * squared.
   */
  private static final double CONSTANT_STEP = 2.5;

  /**
   * That reaches an SD nearly 4,000 times the predicted one, as a method that does not suit may
   * have.
   */
  private static final int MOST_STEPS_UP = 18;

  /**
   * Without a spare standard nothing could rule out far guesses, so they end at 2.5 times the SD.
   */
  private static final int UNCHECKED_STEPS_UP = 2;

  /** A tenth of the predicted SD; less would not change the interval. */
  private static final int MOST_STEPS_DOWN = 5;

  /** The prior of a constant error that the spectra give no sign of, beside 1 for none. */
  private static final double UNFORESEEN = 0.04;

  /** In steps squared: wander that is two steps from its prediction is about half as likely. */
  private static final double WANDER_SPREAD = 8;

  /** A source of error counts as there unless it is this many times likelier that it is not. */
  private static final double BENEFIT_OF_DOUBT = 3;

  /**
   * The benefit is less beside a large constant error, which takes up most of a relative one that
   * is missed.
   */
  private static final double BENEFIT_BESIDE_WANDER = 2.3;

  /**
   * Guesses this much less likely than the best would dominate the mean variance, and have no
   * bearing on a 95 % interval.
   */
  private static final double FAR_TAIL = 1e-3;

  /** By Chebyshev's inequality, so many SDs hold 95 % of any distribution. */
  private static final double WIDEST = 4.5;

  /** So many halvings give the half-width to a thousandth of an SD. */
  private static final int HALVINGS = 12;

  private final double[][] terms;
  private final double[] errors;
  private final int own;
  private final double[] typical;
  private final boolean allowsOffset;
  private final boolean fitsOffset;
  private final boolean centred;
  private final double offset;
  private final List<Guess> guesses = new ArrayList<>();

  /** One guess at the two unknown variances, and the regression that follows from it. */
  private static final class Guess {
    double probability;
    boolean hasRelative;
    boolean hasConstant;
    double[] bias = {};
    double[][] variance = {};
  }

  /**
   * Sets up the regression.
   *
   * @param errors found minus known for each standard
   * @param own the analyte's column
   * @param offset what the model finds in a spectrum of zeros
   * @param typical a typical mixture
   */
  public ErrorBudget(
      double[][] concentrations, double[] errors, int own, double offset, double[] typical) {
    terms = Arrays.stream(concentrations).map(Interval::terms).toArray(double[][]::new);
    allowsOffset = terms.length > terms[0].length && Known.separates(terms);
    fitsOffset = allowsOffset && showsOffset(terms, errors, offset);
    this.errors = errors.clone();
    centred = offset != 0;
    this.own = own + 1;
    this.offset = fitsOffset ? 0 : offset;
    this.typical = Interval.terms(typical);
  }

  /** Whether the standards contradict Beer's law, by which no substance means no absorbance. */
  private static boolean showsOffset(double[][] terms, double[] errors, double offset) {
    double[][] columns = Matrices.transpose(terms);
    double[][] fit = Matrices.fit(columns, columns);
    double[] residuals = Vectors.residual(errors, Matrices.times(fit, errors), columns);
    int freedom = terms.length - columns.length;
    double error =
        Math.sqrt(Vectors.dot(residuals, residuals) / freedom * Vectors.dot(fit[0], fit[0]));
    return Math.abs(Vectors.dot(fit[0], errors) - offset) > roughT(freedom) * error;
  }

  /**
   * It is near the 95 % t from three degrees of freedom on. With fewer, the true t would let a
   * plain offset go unseen.
   */
  private static double roughT(int freedom) {
    return 2 + 3.0 / freedom;
  }

  /**
   * Replaces the scatter of the errors by that under cross-validation, for a method that has fitted
   * the standards' noise. For a plain regression the two are the same. NaN keeps a standard's
   * error.
   */
  public void crossValidated(double[] leftOutErrors) {
    double[][] columns =
        Arrays.copyOfRange(
            Matrices.transpose(terms), allowsOffset && centred ? 0 : 1, typical.length);
    double[][] fit = Matrices.fit(columns, columns);
    double[] fitted = Vectors.combine(Matrices.times(fit, errors), columns);
    for (int i = 0; i < errors.length; i++) {
      int row = i;
      double leverage =
          IntStream.range(0, columns.length).mapToDouble(k -> columns[k][row] * fit[k][row]).sum();
      errors[i] =
          Double.isNaN(leftOutErrors[i])
              ? errors[i]
              : fitted[i] + leftOutErrors[i] * (1 - leverage);
    }
  }

  /** The interval, given the variances that the noise model predicts for a result. */
  public Interval interval(double noise, double wander) {
    // Little wander is taken as predicted, unless the standards show more. Much is only a first
    // guess.
    boolean slight = wander < SLIGHT_WANDER * noise;
    if (slight) {
      guessAboveNoise(noise, wander);
    } else {
      guessAboutWander(noise, wander);
    }
    double best = guesses.stream().mapToDouble(guess -> guess.probability).max().orElse(0);
    guesses.forEach(guess -> guess.probability = Math.exp(guess.probability - best));
    keepLikelier(guess -> guess.hasRelative, slight ? BENEFIT_OF_DOUBT : BENEFIT_BESIDE_WANDER);
    keepLikelier(guess -> guess.hasConstant, BENEFIT_OF_DOUBT);
    double most = guesses.stream().mapToDouble(guess -> guess.probability).max().orElse(0);
    guesses.removeIf(guess -> guess.probability < FAR_TAIL * most);
    return averaged();
  }

  /** Whether some standard is spare, so that the others can show its error. */
  private boolean isChecked() {
    return Arrays.stream(terms).filter(row -> row[own] > 0).count() > 1
        && terms.length > typical.length - (fitsOffset ? 0 : 1);
  }

  /** Without a spare standard nothing could rule out a larger constant error, so none is tried. */
  private void guessAboveNoise(double noise, double wander) {
    tryRelative(noise + wander, false, 1);
    for (int step = 0; isChecked() && step <= MOST_STEPS_UP; step++) {
      tryRelative(noise + noise * Math.pow(CONSTANT_STEP, step), true, UNFORESEEN / (1 + step));
    }
  }

  /** The prior is a bell with heavy tails about the predicted wander. */
  private void guessAboutWander(double noise, double wander) {
    int last = isChecked() ? MOST_STEPS_UP : UNCHECKED_STEPS_UP;
    for (int step = -MOST_STEPS_DOWN; step <= last; step++) {
      tryRelative(
          noise + wander * Math.pow(CONSTANT_STEP, step),
          true,
          Math.pow(1 + step * step / WANDER_SPREAD, -2));
    }
  }

  /** The guesses as one: their mean bias, and a variance that includes how far they disagree. */
  private Interval averaged() {
    double total = guesses.stream().mapToDouble(guess -> guess.probability).sum();
    double[] bias = new double[typical.length];
    double[][] variance = new double[typical.length][typical.length];
    guesses.forEach(guess -> guess.probability /= total);
    guesses.forEach(guess -> Vectors.addTo(bias, guess.probability, guess.bias));
    for (Guess guess : guesses) {
      Matrices.addOuter(guess.variance, 1, Vectors.plus(guess.bias, -1, bias));
      IntStream.range(0, variance.length)
          .forEach(i -> Vectors.addTo(variance[i], guess.probability, guess.variance[i]));
    }
    double[] without = typical.clone();
    without[own] = 0;
    return new Interval(
        bias, variance, new double[] {coverage(without), coverage(typical)}, typical[own], false);
  }

  /** Tries one constant variance with each relative error; a step of -1 stands for none at all. */
  private void tryRelative(double constant, boolean hasConstant, double prior) {
    boolean checked = isChecked();
    for (int step = checked ? -1 : 0; step < RELATIVE_STEPS; step++) {
      double relative = step < 0 ? 0 : LEAST_RELATIVE * Math.pow(RELATIVE_STEP, step);
      double fromUsual = Math.log(Math.max(relative, LEAST_RELATIVE) / USUAL_RELATIVE);
      if (step >= 0 && checked && relative * typical[own] < Math.sqrt(constant) / 2) {
        // Too small to show beside the constant error, and so no evidence either way.
        continue;
      }
      Guess guess = regress(constant, relative * relative);
      guess.probability +=
          Math.log(prior)
              + (step < 0
                  ? 0
                  : Math.log(RELATIVE_PRIOR)
                      - fromUsual * fromUsual / (checked ? CHECKED_SPREAD : UNCHECKED_SPREAD));
      guess.hasConstant = hasConstant;
      guess.hasRelative = step >= 0;
      guesses.add(guess);
    }
  }

  /**
   * Decides whether a source of error is there at all, and in doubt that it is. Averaging over both
   * answers would make the intervals too wide where it is not, and too narrow where it is.
   */
  private void keepLikelier(Predicate<Guess> hasSource, double benefitOfDoubt) {
    boolean there =
        guesses.stream()
                .mapToDouble(
                    guess ->
                        hasSource.test(guess)
                            ? benefitOfDoubt * guess.probability
                            : -guess.probability)
                .sum()
            > 0;
    guesses.removeIf(guess -> hasSource.test(guess) != there);
  }

  /** Weighted regression; the probability is the restricted log-likelihood for now. */
  private Guess regress(double constant, double relative) {
    int size = typical.length;
    double[][] normal = new double[size][size];
    double[] projected = new double[size];
    Guess guess = new Guess();
    double[] variances =
        Vectors.of(terms.length, i -> constant + relative * terms[i][own] * terms[i][own]);
    for (int i = 0; i < terms.length; i++) {
      double[] row = terms[i].clone();
      row[0] = fitsOffset ? 1 : 0;
      Matrices.addOuter(normal, 1 / variances[i], row);
      Vectors.addTo(projected, (errors[i] - offset) / variances[i], row);
    }
    normal[0][0] = fitsOffset ? normal[0][0] : 1;
    guess.variance = Matrices.symmetricInverse(normal);
    guess.bias = Matrices.times(guess.variance, projected);
    guess.bias[0] += offset;
    guess.probability = -Matrices.logDeterminant(normal) / 2;
    for (int i = 0; i < terms.length; i++) {
      guess.probability -=
          (Math.log(variances[i])
                  + Math.pow(errors[i] - Vectors.dot(guess.bias, terms[i]), 2) / variances[i])
              / 2;
    }
    guess.variance[0][0] = constant + (fitsOffset ? guess.variance[0][0] : 0);
    guess.variance[own][own] += relative;
    return guess;
  }

  /** The 95 % half-width of the mixture of guesses, in units of its standard deviation. */
  private double coverage(double[] at) {
    double[] variances =
        guesses.stream()
            .mapToDouble(guess -> Vectors.dot(at, Matrices.times(guess.variance, at)))
            .toArray();
    double[] probabilities = guesses.stream().mapToDouble(guess -> guess.probability).toArray();
    double mean = Vectors.dot(variances, probabilities);
    double low = 0;
    double high = WIDEST;
    for (int round = 0; round < HALVINGS; round++) {
      double middle = (low + high) / 2;
      if (Vectors.dot(
              probabilities,
              Vectors.of(
                  variances.length, g -> Erf.erf(middle * Math.sqrt(mean / variances[g] / 2))))
          < Quantiles.CONFIDENCE) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
