package org.assayj.resolve.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.assayj.spectrum.Axis;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;

/**
 * Looks in a sample's spectrum for the shapes of the usual upsets, and tells what they do to each
 * result.
 */
final class Upsets {

  /** Any shape that is fitted takes away one squared standard deviation by chance. */
  private static final double BY_CHANCE = 1;

  /** Upsets within this of the best are as likely. */
  private static final double AS_LIKELY = 4;

  /** An upset that is so far beyond chance is surely there. */
  private static final double SURE = 30;

  /**
   * The scatter is taken from the sample's own bands and from the standards, which count as this
   * many bands.
   */
  private static final int STANDARDS_SAY = 6;

  /** An upset is the cause if it takes away this share of the misfit. */
  private static final double EXPLAINS = 0.7;

  /**
   * Before its spectrum is seen, a sample may have a baseline or turbidity of about this share of
   * its top. Set by trial on mistakes planted in measured spectra, like the five above.
   */
  private static final double USUAL_UPSET = 0.04;

  /** A shape of which the others leave less than this share is one of them, but for rounding. */
  private static final double DEPENDENT = 1e-9;

  // The shapes of a sample. Shift and slit are its own first and second derivative.
  private static final int OFFSET = 0;
  private static final int TILT = 1;
  private static final int TURBIDITY = 2;
  private static final int SHIFT = 3;
  private static final int SLIT = 4;
  private static final int SHAPES = 5;

  /** Those that are the same for every sample. */
  private static final int[] SMOOTH = {OFFSET, TILT, TURBIDITY};

  private final Background background;
  private final List<Weights> readings;

  /**
   * The smooth shapes, then each component's first derivative, then its second, as the screen
   * weighs what it sees of them.
   */
  private final double[][] weighted;

  private final double[][] dots;

  /** For each result, what one of each of those shapes adds to it. */
  private final double[][] effects;

  /** How the upsets of one sample bear on one result. */
  static final class Effect {
    /** How far the likely upset moves it. */
    final double shift;

    /** From a baseline or turbidity that would not show. */
    final double unseenVariance;

    private final Found found;

    private Effect(Found found, double shift, double unseenVariance) {
      this.found = found;
      this.shift = shift;
      this.unseenVariance = unseenVariance;
    }

    /**
     * Whether the upset is surely there, and no part of the scatter that this interval allows for.
     */
    boolean isPlain(double halfWidth) {
      return found.sure && (found.upset == Upset.SPIKE || shift > halfWidth);
    }
  }

  /** The likeliest upset of one sample. */
  private static final class Found {
    final Upset upset;

    /** How far it moves each result; zeros where none is likely. */
    final double[] shifts;

    final boolean sure;

    Found(Upset upset, double[] shifts, boolean sure) {
      this.upset = upset;
      this.shifts = shifts;
      this.sure = sure;
    }
  }

  /** Takes the weights of each result. */
  Upsets(Background background, List<Weights> readings) {
    this.background = background;
    this.readings = readings;
    Axis axis = background.axis;
    double last = axis.get(axis.size() - 1);
    double[][] slopes = Arrays.stream(background.units).map(this::slope).toArray(double[][]::new);
    double[][] smooth = {
      Vectors.of(axis.size(), i -> 1),
      Vectors.of(axis.size(), i -> (last - axis.get(i)) / (last - axis.get(0))),
      Upset.turbidity(axis)
    };
    double[][] shapes =
        Matrices.joined(
            smooth, slopes, Arrays.stream(slopes).map(this::slope).toArray(double[][]::new));
    double[][] visible =
        Arrays.stream(shapes)
            .map(shape -> background.screen.fit(background.bands.means(shape)).residual)
            .toArray(double[][]::new);
    weighted = Arrays.stream(visible).map(background.screen::weigh).toArray(double[][]::new);
    dots = Matrices.dots(weighted, visible);
    effects =
        readings.stream()
            .map(reading -> Arrays.stream(shapes).mapToDouble(reading::dot).toArray())
            .toArray(double[][]::new);
  }

  /** Plain differences will do, since bands and weights sum them up again. */
  private double[] slope(double[] values) {
    Axis axis = background.axis;
    return Vectors.of(
        values.length,
        i -> {
          int from = Math.max(0, i - 1);
          int to = Math.min(values.length - 1, i + 1);
          double slope = (values[to] - values[from]) / (axis.get(to) - axis.get(from));
          return Double.isFinite(slope) ? slope : 0;
        });
  }

  Upset likeliest(double[] spectrum, SpectrumScreen.Fit fit) {
    return find(spectrum, fit, top(spectrum)).upset;
  }

  /** One for each result. */
  Effect[] effects(double[] spectrum, SpectrumScreen.Fit fit) {
    double top = top(spectrum);
    Found found = find(spectrum, fit, top);
    Effect[] all = new Effect[effects.length];
    for (int r = 0; r < all.length; r++) {
      all[r] = new Effect(found, found.shifts[r], top > 0 ? unseen(effects[r], fit, top) : 0);
    }
    return all;
  }

  /** The greatest absorbance that counts. */
  private double top(double[] spectrum) {
    double top = 0;
    for (int i = 0; i < spectrum.length; i++) {
      if (spectrum[i] > top && background.variances[i] < Double.POSITIVE_INFINITY) {
        top = spectrum[i];
      }
    }
    return top;
  }

  /**
   * The variance of a result from a baseline or turbidity that would not show. Where such a shape
   * is nearly a sum of the unit spectra, the sample's spectrum cannot rule it out.
   */
  private double unseen(double[] effect, SpectrumScreen.Fit fit, double top) {
    double scatter = fit.looseness * background.screen.usual();
    double[] sizes = solve(dots, effect, SMOOTH, scatter / Math.pow(USUAL_UPSET * top, 2));
    return scatter * sum(sizes, effect, SMOOTH);
  }

  private Found find(double[] spectrum, SpectrumScreen.Fit fit, double top) {
    Optional<Spike> spike = Spike.in(spectrum, background, fit.composition, top);
    if (spike.isPresent()) {
      double[] alone = new double[spectrum.length];
      alone[spike.get().point] = spike.get().height;
      return new Found(
          Upset.SPIKE,
          Vectors.of(readings.size(), r -> Math.abs(readings.get(r).dot(alone))),
          true);
    }
    Shapes shapes = new Shapes(fit);
    Trial[] trials = {
      new Trial(Upset.BASELINE, shapes, OFFSET),
      new Trial(Upset.BASELINE, shapes, OFFSET, TILT),
      new Trial(Upset.TURBIDITY, shapes, TURBIDITY),
      new Trial(Upset.TURBIDITY, shapes, TURBIDITY, OFFSET),
      new Trial(Upset.SHIFT, shapes, SHIFT),
      new Trial(Upset.SHIFT, shapes, SHIFT, SLIT),
      new Trial(Upset.BASELINE, shapes, SHIFT, OFFSET, TILT)
    };
    Trial best = trials[0];
    for (Trial trial : trials) {
      best = trial.merit > best.merit ? trial : best;
    }
    // Where several upsets look alike, the result may be off by as much as the worst of them.
    double[] shifts = new double[effects.length];
    for (int r = 0; r < shifts.length; r++) {
      double[] effect = shapes.own(effects[r]);
      for (Trial trial : trials) {
        if (trial.merit > Math.max(0, best.merit - AS_LIKELY)) {
          shifts[r] = Math.max(shifts[r], Math.abs(trial.likelyShift(effect)));
        }
      }
    }
    return new Found(
        best.explained > EXPLAINS ? best.upset : Upset.FOREIGN, shifts, best.merit > SURE);
  }

  /** The five shapes of one sample, as their dot products with each other and with its residual. */
  private final class Shapes {
    final SpectrumScreen.Fit fit;
    final double[] along;
    final double[][] among = new double[SHAPES][];

    Shapes(SpectrumScreen.Fit fit) {
      this.fit = fit;
      along = own(Matrices.times(weighted, fit.residual));
      int components = fit.composition.length;
      for (int shape = 0; shape < SHAPES; shape++) {
        int first = SMOOTH.length + (shape - SHIFT) * components;
        among[shape] =
            own(
                shape < SHIFT
                    ? dots[shape]
                    : Vectors.combine(
                        fit.composition, Arrays.copyOfRange(dots, first, first + components)));
      }
    }

    /** Sums the components' derivatives into those of this sample. */
    double[] own(double[] byComponent) {
      double[] own = Arrays.copyOf(byComponent, SHAPES);
      int components = fit.composition.length;
      own[SHIFT] = Vectors.dot(fit.composition, 0, byComponent, SMOOTH.length, components);
      own[SLIT] =
          Vectors.dot(fit.composition, 0, byComponent, SMOOTH.length + components, components);
      return own;
    }
  }

  /** Some shapes fitted to what the unit spectra leave of a sample. */
  private final class Trial {
    final Upset upset;

    /** The squares that they take away beyond chance, in units of the scatter that is left. */
    final double merit;

    /** The share of all squares that they take away. */
    final double explained;

    private final int[] chosen;
    private final double[] sizes;

    Trial(Upset upset, Shapes shapes, int... chosen) {
      this.upset = upset;
      this.chosen = chosen;
      sizes = solve(shapes.among, shapes.along, chosen, 0);
      double gain = sum(sizes, shapes.along, chosen) / shapes.fit.looseness;
      int freedom = background.screen.freedom() - chosen.length;
      double left = shapes.fit.squares() - gain + STANDARDS_SAY * background.screen.usual();
      merit =
          (freedom < 1 ? 0 : gain * (freedom + STANDARDS_SAY) / left) - BY_CHANCE * chosen.length;
      explained = gain / shapes.fit.squares();
    }

    /** The shift of a result, less the share that chance would give. */
    double likelyShift(double[] effect) {
      return sum(sizes, effect, chosen) * merit / (merit + BY_CHANCE * chosen.length);
    }
  }

  private static double sum(double[] sizes, double[] values, int[] chosen) {
    double sum = 0;
    for (int k = 0; k < sizes.length; k++) {
      sum += sizes[k] * values[chosen[k]];
    }
    return sum;
  }

  /**
   * The sizes of the chosen shapes, with a penalty on each. A shape that adds nothing new gets
   * zero. It runs many times for every sample, where a library's decomposition would cost more than
   * all the rest.
   */
  private static double[] solve(double[][] dots, double[] along, int[] chosen, double penalty) {
    int count = chosen.length;
    double[] rows = new double[count * count];
    double[] sizes = new double[count];
    for (int k = 0; k < count; k++) {
      sizes[k] = along[chosen[k]];
      for (int j = 0; j < count; j++) {
        rows[k * count + j] = dots[chosen[k]][chosen[j]] + (j == k ? penalty : 0);
      }
    }
    for (int k = 0; k < count; k++) {
      double pivot = rows[k * count + k];
      double scale = pivot > DEPENDENT * dots[chosen[k]][chosen[k]] ? 1 / pivot : 0;
      sizes[k] *= scale;
      for (int j = k; j < count; j++) {
        rows[k * count + j] *= scale;
      }
      for (int other = 0; other < count; other++) {
        double factor = other == k ? 0 : rows[other * count + k];
        sizes[other] -= factor * sizes[k];
        for (int j = k; j < count; j++) {
          rows[other * count + j] -= factor * rows[k * count + j];
        }
      }
    }
    return sizes;
  }
}
