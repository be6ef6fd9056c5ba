package org.assayj.resolve.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.assayj.Lists;
import org.assayj.spectrum.Axis;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;

/**
 * Looks in a sample's spectrum for the shapes of the usual upsets, and tells what they do to each
 * result.
 */
final class Upsets {

  /** In squared standard deviations: what a shape takes away by chance. */
  private static final double BY_CHANCE = 1;

  /** Upsets within this of the best are as likely, and one that is so far beyond chance is sure. */
  private static final double AS_LIKELY = 4;

  private static final double SURE = 30;

  /** For the scatter, the standards count as so many of the sample's own bands. */
  private static final int STANDARDS_SAY = 6;

  /** An upset is the cause if it takes away this share of the misfit. */
  private static final double EXPLAINS = 0.7;

  /**
   * A spike is so many times the usual bend of its neighbours, and this share of the spectrum's
   * top.
   */
  private static final double SPIKE_OVER_NOISE = 15;

  private static final double LEAST_SPIKE = 0.02;

  /** On either side; enough that the three bends of a spike do not move their median. */
  private static final int NEIGHBOURS = 8;

  /**
   * Before its spectrum is seen, a sample may have a baseline or turbidity of about this share of
   * its top.
   */
  private static final double USUAL_UPSET = 0.04;

  private final Background background;
  private final List<Weights> readings;
  private final Shape offset;
  private final Shape tilt;
  private final Shape turbidity;
  private final Shape[] smooth;
  private final double[][] smoothDots;

  /** For each component: its first and its second derivative. */
  private final Shape[][] derivatives;

  /**
   * A shape as the screen sees it beside the unit spectra, and what one of it adds to each result.
   */
  private static final class Shape {
    final double[] visible;
    final double[] weighted;
    final double[] effects;

    Shape(double[] visible, double[] weighted, double[] effects) {
      this.visible = visible;
      this.weighted = weighted;
      this.effects = effects;
    }

    static Shape mix(double[] factors, Shape[] shapes) {
      return new Shape(
          combine(factors, shapes, shape -> shape.visible),
          combine(factors, shapes, shape -> shape.weighted),
          combine(factors, shapes, shape -> shape.effects));
    }

    private static double[] combine(
        double[] factors, Shape[] shapes, Function<Shape, double[]> part) {
      return Vectors.combine(factors, Arrays.stream(shapes).map(part).toArray(double[][]::new));
    }
  }

  /** The likeliest upset of one sample. */
  private static final class Found {
    final Upset upset;

    /** How far it moves each result; zeros where none is likely. */
    final double[] effects;

    final boolean sure;

    Found(Upset upset, double[] effects, boolean sure) {
      this.upset = upset;
      this.effects = effects;
      this.sure = sure;
    }
  }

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

  /** Takes the weights of each result. */
  Upsets(Background background, List<Weights> readings) {
    this.background = background;
    this.readings = readings;
    Axis axis = background.axis;
    offset = shape(Vectors.of(axis.size(), i -> 1));
    tilt =
        shape(
            Vectors.of(
                axis.size(),
                i ->
                    (axis.get(axis.size() - 1) - axis.get(i))
                        / (axis.get(axis.size() - 1) - axis.get(0))));
    turbidity = shape(Upset.turbidity(axis));
    smooth = new Shape[] {offset, tilt, turbidity};
    smoothDots = dots(smooth);
    double[][] slopes = Arrays.stream(background.units).map(this::slope).toArray(double[][]::new);
    derivatives =
        new Shape[][] {
          Arrays.stream(slopes).map(this::shape).toArray(Shape[]::new),
          Arrays.stream(slopes).map(this::slope).map(this::shape).toArray(Shape[]::new)
        };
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

  private Shape shape(double[] values) {
    double[] visible = background.screen.fit(background.bands.means(values)).residual;
    return new Shape(
        visible,
        background.screen.weigh(visible),
        Vectors.of(readings.size(), r -> readings.get(r).dot(values)));
  }

  private static double[][] dots(Shape... shapes) {
    return Matrices.dots(
        Arrays.stream(shapes).map(shape -> shape.weighted).toArray(double[][]::new),
        Arrays.stream(shapes).map(shape -> shape.visible).toArray(double[][]::new));
  }

  Upset likeliest(double[] spectrum, Screen.Fit fit) {
    return find(spectrum, fit, top(spectrum)).upset;
  }

  /** One for each result. */
  List<Effect> effects(double[] spectrum, Screen.Fit fit) {
    double top = top(spectrum);
    Found found = find(spectrum, fit, top);
    double[] unseen = unseen(fit, top);
    return Lists.map(
        Lists.places(unseen.length), r -> new Effect(found, found.effects[r], unseen[r]));
  }

  private Found find(double[] spectrum, Screen.Fit fit, double top) {
    Optional<Found> spike = spike(spectrum, fit.composition, top);
    if (spike.isPresent()) {
      return spike.get();
    }
    Shape shift = Shape.mix(fit.composition, derivatives[0]);
    Shape slit = Shape.mix(fit.composition, derivatives[1]);
    List<Trial> trials =
        Arrays.asList(
            new Trial(Upset.BASELINE, fit, offset),
            new Trial(Upset.BASELINE, fit, offset, tilt),
            new Trial(Upset.TURBIDITY, fit, turbidity),
            new Trial(Upset.TURBIDITY, fit, turbidity, offset),
            new Trial(Upset.SHIFT, fit, shift),
            new Trial(Upset.SHIFT, fit, shift, slit),
            new Trial(Upset.BASELINE, fit, shift, offset, tilt));
    Trial best = Collections.max(trials, Comparator.comparingDouble(Trial::merit));
    // Where several upsets look alike, the result may be off by as much as the worst of them.
    double[] effects = new double[readings.size()];
    for (Trial trial : trials) {
      double belief =
          trial.merit() > 0 && trial.merit() > best.merit() - AS_LIKELY
              ? trial.merit() / trial.evidence
              : 0;
      Arrays.setAll(effects, r -> Math.max(effects[r], belief * Math.abs(trial.effects[r])));
    }
    return new Found(
        best.explained > EXPLAINS ? best.upset : Upset.FOREIGN, effects, best.merit() > SURE);
  }

  /** Some shapes fitted to what the unit spectra leave of a sample. */
  private final class Trial {
    final Upset upset;
    final int count;

    /**
     * The squares that they take away, in units of the scatter that is left, and as a share of all.
     */
    final double evidence;

    final double explained;
    final double[] effects;

    Trial(Upset upset, Screen.Fit fit, Shape... shapes) {
      this.upset = upset;
      count = shapes.length;
      double[] along = Vectors.of(count, k -> Vectors.dot(shapes[k].weighted, fit.residual));
      double[] sizes = solve(dots(shapes), along);
      double gain = Vectors.dot(sizes, along) / fit.looseness;
      int freedom = background.screen.freedom() - count;
      evidence =
          freedom < 1
              ? 0
              : gain
                  * (freedom + STANDARDS_SAY)
                  / (fit.squares() - gain + STANDARDS_SAY * background.screen.usual());
      explained = gain / fit.squares();
      effects = Shape.combine(sizes, shapes, shape -> shape.effects);
    }

    double merit() {
      return evidence - BY_CHANCE * count;
    }
  }

  /**
   * By elimination, which is quick enough for every sample. A shape that adds nothing new gets
   * zero.
   */
  private static double[] solve(double[][] dots, double[] along) {
    double[][] rows = Matrices.copy(dots);
    double[] sizes = along.clone();
    for (int k = 0; k < sizes.length; k++) {
      double scale = rows[k][k] > 1e-9 * dots[k][k] ? 1 / rows[k][k] : 0;
      rows[k] = Vectors.times(rows[k], scale);
      sizes[k] *= scale;
      for (int other = 0; other < sizes.length; other++) {
        double factor = other == k ? 0 : rows[other][k];
        sizes[other] -= factor * sizes[k];
        rows[other] = Vectors.plus(rows[other], -factor, rows[k]);
      }
    }
    return sizes;
  }

  /** A single point that leaves the line of its neighbours, which stay on theirs. */
  private Optional<Found> spike(double[] spectrum, double[] composition, double top) {
    int at = 0;
    double most = 0;
    for (int i = 2; i < spectrum.length - 2; i++) {
      double bend = bend(spectrum, i, 1);
      if (Math.abs(bend) > LEAST_SPIKE * top && bend * bend / background.variances[i] > most) {
        most = bend * bend / background.variances[i];
        at = i;
      }
    }
    if (most == 0) {
      return Optional.empty();
    }
    double[] rest = Vectors.plus(spectrum, -1, Vectors.combine(composition, background.units));
    double height = bend(rest, at, 1);
    // The study's noise at this point holds the spike itself, so the neighbours tell the noise.
    double usual =
        Vectors.median(
            IntStream.range(
                    Math.max(1, at - NEIGHBOURS), Math.min(rest.length - 1, at + NEIGHBOURS + 1))
                .mapToDouble(i -> Math.abs(bend(rest, i, 1)))
                .filter(Double::isFinite)
                .toArray());
    if (!(Math.abs(height) > Math.max(LEAST_SPIKE * top, SPIKE_OVER_NOISE * usual)
        && Math.abs(bend(rest, at, 2) - height) < Math.abs(height) / 4)) {
      return Optional.empty();
    }
    double[] alone = new double[spectrum.length];
    alone[at] = height;
    return Optional.of(
        new Found(
            Upset.SPIKE,
            Vectors.of(readings.size(), r -> Math.abs(readings.get(r).dot(alone))),
            true));
  }

  /** The greatest absorbance that counts. */
  private double top(double[] spectrum) {
    double top = 0;
    for (int i = 0; i < spectrum.length; i++) {
      top =
          spectrum[i] > top && background.variances[i] < Double.POSITIVE_INFINITY
              ? spectrum[i]
              : top;
    }
    return top;
  }

  /**
   * The variance of each result from a baseline or turbidity that would not show. Where such a
   * shape is nearly a sum of the unit spectra, the sample's spectrum cannot rule it out.
   */
  private double[] unseen(Screen.Fit fit, double top) {
    double scatter = fit.looseness * background.screen.usual();
    double[][] dots = Matrices.copy(smoothDots);
    for (int k = 0; k < dots.length; k++) {
      dots[k][k] += scatter / Math.pow(USUAL_UPSET * top, 2);
    }
    return Vectors.of(
        readings.size(),
        r -> {
          double[] effects = Vectors.of(smooth.length, k -> smooth[k].effects[r]);
          return top > 0 ? scatter * Vectors.dot(effects, solve(dots, effects)) : 0;
        });
  }

  private static double bend(double[] values, int at, int apart) {
    return values[at] - (values[at - apart] + values[at + apart]) / 2;
  }
}
