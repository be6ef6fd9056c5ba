package org.assayj.resolve.model;

import java.util.Arrays;
import org.assayj.spectrum.Axis;
import java.util.function.Function;
import java.util.List;
import org.assayj.stats.Matrices;
import java.util.Optional;
import org.assayj.stats.Vectors;

/** Looks in a sample's spectrum for the shapes of the usual upsets, and tells what they do to each result. */
final class Upsets {
/** Fine particles scatter as the wavelength to this power. */
private static final double RAYLEIGH = -4;

/** In squared standard deviations for each shape: from here an upset widens the interval, and from there it is sure. */
private static final double LIKELY = 6;

private static final double SURE = 25;

/** An upset is the cause if it takes away this share of the misfit. */
private static final double EXPLAINS = 0.7;

/** A spike stands out by so many standard deviations of the noise, and this share of the spectrum's top. */
private static final double SPIKE_OVER_NOISE = 10;

private static final double LEAST_SPIKE = 0.02;

private final Background background;
private final List<Weights> readings;
private final Shape offset;
private final Shape tilt;
private final Shape turbidity;

/** For each component: its first and its second derivative. */
private final Shape[][] derivatives;

/** A shape as the screen sees it beside the unit spectra, and what one of it adds to each result. */
private static final class Shape {
 final double[] visible; final double[] weighted; final double[] effects;

 Shape(double[] visible, double[] weighted, double[] effects) { this.visible = visible; this.weighted = weighted; this.effects = effects; }

 static Shape mix(double[] factors, Shape[] shapes) {
  return new Shape(combine(factors, shapes, shape -> shape.visible), combine(factors, shapes, shape -> shape.weighted), combine(factors, shapes, shape -> shape.effects));
 }

 private static double[] combine(double[] factors, Shape[] shapes, Function<Shape, double[]> part) { return Vectors.combine(factors, Arrays.stream(shapes).map(part).toArray(double[][]::new)); }
}

/** The likeliest upset of one sample. */
static final class Found {
 final Upset upset;

 /** What it adds to each result; zeros where none is likely. */
 final double[] effects;

 final boolean sure;

 Found(Upset upset, double[] effects, boolean sure) { this.upset = upset; this.effects = effects; this.sure = sure; }
}

/** Takes the weights of each result. */
Upsets(Background background, List<Weights> readings) {
 this.background = background; this.readings = readings;
 Axis axis = background.axis;
 offset = shape(Vectors.of(axis.size(), i -> 1));
 tilt = shape(Vectors.centred(axis.toArray()));
 turbidity = shape(Vectors.of(axis.size(), i -> axis.get(0) > 0 ? Math.pow(axis.get(i) / axis.get(0), RAYLEIGH) : 0));
 double[][] slopes = Arrays.stream(background.units).map(this::slope).toArray(double[][]::new);
 derivatives = new Shape[][] {Arrays.stream(slopes).map(this::shape).toArray(Shape[]::new), Arrays.stream(slopes).map(this::slope).map(this::shape).toArray(Shape[]::new)};
}

/** Plain differences will do, since bands and weights sum them up again. */
private double[] slope(double[] values) {
 Axis axis = background.axis;
 return Vectors.of(values.length, i -> {
  int from = Math.max(0, i - 1); int to = Math.min(values.length - 1, i + 1);
  double slope = (values[to] - values[from]) / (axis.get(to) - axis.get(from));
  return Double.isFinite(slope) ? slope : 0;
 });
}

private Shape shape(double[] values) {
 double[] visible = background.screen.fit(background.bands.means(values)).residual;
 return new Shape(visible, background.screen.weigh(visible), Vectors.of(readings.size(), r -> readings.get(r).dot(values)));
}

Found in(double[] spectrum, Screen.Fit fit) {
 Optional<Found> spike = spike(spectrum, fit.composition);
 if (spike.isPresent()) { return spike.get(); }
 Found best = new Found(Upset.FOREIGN, new double[readings.size()], false);
 double most = 0;
 // Most samples are clean, and no shape could take enough from their misfit.
 if (fit.squares() < LIKELY * background.screen.usual()) { return best; }
 Shape shift = Shape.mix(fit.composition, derivatives[0]);
 Shape[][] candidates = {{offset}, {offset, tilt}, {turbidity}, {turbidity, offset}, {shift}, {shift, Shape.mix(fit.composition, derivatives[1])}, {shift, offset, tilt}};
 Upset[] upsets = {Upset.BASELINE, Upset.BASELINE, Upset.TURBIDITY, Upset.TURBIDITY, Upset.SHIFT, Upset.SHIFT, Upset.BASELINE};
 for (int c = 0; c < candidates.length; c++) {
  Shape[] shapes = candidates[c];
  int freedom = background.screen.freedom() - shapes.length;
  if (freedom < 1) { continue; }
  double[][] weighted = Arrays.stream(shapes).map(shape -> shape.weighted).toArray(double[][]::new);
  double[] along = Matrices.times(weighted, fit.residual);
  double[] sizes = Matrices.times(Matrices.symmetricInverse(Matrices.dots(weighted, Arrays.stream(shapes).map(shape -> shape.visible).toArray(double[][]::new))), along);
  double gain = Vectors.dot(sizes, along) / fit.looseness;
  double evidence = gain / Math.max(background.screen.usual(), (fit.squares() - gain) / freedom);
  if (evidence - LIKELY * shapes.length > most) {
   most = evidence - LIKELY * shapes.length;
   best = new Found(gain > EXPLAINS * fit.squares() ? upsets[c] : Upset.FOREIGN, Shape.mix(sizes, shapes).effects, evidence > SURE * shapes.length);
  }
 }
 return best;
}

/** A single point that leaves the line of its neighbours, which stay on theirs. */
private Optional<Found> spike(double[] spectrum, double[] composition) {
 int at = 0; double most = 0; double top = 0;
 for (int i = 2; i < spectrum.length - 2; i++) {
  double bend = bend(spectrum, i, 1);
  top = spectrum[i] > top ? spectrum[i] : top;
  if (bend * bend > SPIKE_OVER_NOISE * SPIKE_OVER_NOISE * background.variances[i] && Math.abs(bend) > most) { most = Math.abs(bend); at = i; }
 }
 if (most <= LEAST_SPIKE * top) { return Optional.empty(); }
 double[] rest = Vectors.plus(spectrum, -1, Vectors.combine(composition, background.units));
 double height = bend(rest, at, 1);
 if (!(Math.abs(height) > LEAST_SPIKE * top && Math.abs(bend(rest, at, 2) - height) < Math.abs(height) / 4)) { return Optional.empty(); }
 double[] alone = new double[spectrum.length];
 alone[at] = height;
 return Optional.of(new Found(Upset.SPIKE, Vectors.of(readings.size(), r -> readings.get(r).dot(alone)), true));
}

private static double bend(double[] values, int at, int apart) { return values[at] - (values[at - apart] + values[at + apart]) / 2; }
}
