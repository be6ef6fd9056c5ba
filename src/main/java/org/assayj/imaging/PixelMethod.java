package org.assayj.imaging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.resolve.model.CalibratedMethod;
import org.assayj.resolve.model.Determination;
import org.assayj.resolve.model.SliceWeights;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;

/** A method at the wavelengths of one image: how each map is read, and the standards' spectra. */
@Internal
public final class PixelMethod {
  /** Beyond this, 1 % of error in a spectrum can double a concentration. */
  private static final double WORST_CONDITION = 100;

  /** Beyond this, 1 % of error in a spectrum can move a concentration by a fifth. */
  private static final double POOR_CONDITION = 20;

  /** The share of a band's spectrum that the standards may leave unexplained, beyond its noise. */
  private static final double TOLERATED_RESIDUAL = 0.03;

  /** How one map is read: c = w·A + b. */
  static final class Reading {
    final Component component;
    final String method;
    final double[] weights;
    final double offset;

    Reading(Component component, String method, double[] weights, double offset) {
      this.component = component;
      this.method = method;
      this.weights = weights;
      this.offset = offset;
    }
  }

  final List<Reading> readings = new ArrayList<>();
  final List<Component> standards;
  final double ceiling;

  /** The slices at which the standards' spectra are known. */
  final int[] known;

  /** The unit spectra, and the weights that fit them by least squares; zero where not known. */
  final double[][] units;

  final double[][] fit;

  private final Axis axis;

  private PixelMethod(List<Component> standards, double[][] spectra, Axis axis, double ceiling) {
    this.standards = Collections.unmodifiableList(standards);
    this.axis = axis;
    this.ceiling = ceiling;
    known = IntStream.range(0, axis.size()).filter(i -> !Double.isNaN(spectra[0][i])).toArray();
    units =
        Arrays.stream(spectra)
            .map(
                unit -> Arrays.stream(unit).map(value -> Double.isNaN(value) ? 0 : value).toArray())
            .toArray(double[][]::new);
    fit = Matrices.fit(units, units);
  }

  /** A method that was calibrated on spectra. */
  public static PixelMethod of(CalibratedMethod method, SpectralImage image, Warnings warnings) {
    SliceWeights carried = new SliceWeights(method, image.axis(), image.name());
    List<Reading> readings = new ArrayList<>();
    for (Determination one : method.determinations()) {
      readings.add(
          new Reading(
              one.component(), one.method(), carried.of(one, warnings), one.model().offset()));
    }
    PixelMethod applied =
        new PixelMethod(carried.components(), carried.units(), image.axis(), carried.ceiling());
    applied.readings.addAll(readings);
    return applied;
  }

  /** Classical least squares with unit spectra that were measured on the image itself. */
  static PixelMethod leastSquares(
      List<Component> components, double[][] units, SpectralImage image, Warnings warnings) {
    String names = Names.list(Lists.map(components, Component::name));
    if (image.axis().size() < components.size()) {
      throw new InputException(
          image.name()
              + " has too few wavelengths: "
              + image.axis().size()
              + " cannot tell "
              + names
              + " apart. Name fewer substances, or scan at more wavelengths.");
    }
    double condition = Matrices.condition(normalised(units));
    if (!(condition < WORST_CONDITION)) {
      throw new InputException(
          "The spectra of "
              + names
              + " in "
              + image.name()
              + " are too alike to be told apart. Check the bands and the standards, or scan where"
              + " the spectra differ.");
    }
    if (condition > POOR_CONDITION) {
      warnings.ofCalibration(
          "The spectra of " + names + " are much alike, so the maps magnify every error.");
    }
    PixelMethod method = new PixelMethod(components, units, image.axis(), Double.POSITIVE_INFINITY);
    for (int k = 0; k < units.length; k++) {
      method.readings.add(
          new Reading(components.get(k), "Classical Least Squares", method.fit[k], 0));
    }
    return method;
  }

  static double[][] normalised(double[][] rows) {
    return Arrays.stream(rows)
        .map(row -> Vectors.times(row, 1 / Math.sqrt(Vectors.dot(row, row))))
        .toArray(double[][]::new);
  }

  /** As many standards as wavelengths fit any spectrum, and leave nothing to judge by. */
  boolean leavesResidual() {
    return known.length > units.length;
  }

  /** Whether the standards together fit a band, within its noise and a few percent. */
  boolean explains(BandSpectrum band) {
    double[] measured = band.ofOneSubstance();
    double[] fitted = Vectors.combine(Matrices.times(fit, measured), units);
    double left = Arrays.stream(known).mapToDouble(i -> Math.pow(measured[i] - fitted[i], 2)).sum();
    return left
        <= Math.pow(TOLERATED_RESIDUAL, 2) * Vectors.dot(fitted, fitted)
            + band.chance() * band.whole.noise;
  }

  /** The standards' unit spectra. */
  public List<Spectrum> spectra() {
    Axis covered = new Axis(Arrays.stream(known).mapToDouble(axis::get).toArray());
    return Lists.of(
        units.length,
        k ->
            Spectrum.of(
                standards.get(k).name(),
                covered,
                Vectors.of(known.length, i -> units[k][known[i]]),
                Unit.UNSTATED));
  }
}
