package org.assayj.resolve.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Range;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;

/** A calibrated method carried over to the wavelengths of an image: a weight for each slice. */
@Internal
public final class SliceWeights {

  /** A map has no interval that could own up to a larger error, so it is refused. */
  private static final double LARGEST_ERROR = 0.05;

  private final CalibratedMethod method;
  private final Axis slices;
  private final String image;

  public SliceWeights(CalibratedMethod method, Axis slices, String image) {
    this.method = method;
    this.slices = slices;
    this.image = image;
    if (!method.treatment.isEmpty()) {
      throw new InputException(
          "The method was calibrated on processed spectra ("
              + method.treatment
              + "), which the pixels of "
              + image
              + " are not. Calibrate it on the spectra as measured.");
    }
  }

  /** All that the standards held, whether or not the method gives it. */
  public List<Component> components() {
    return new ArrayList<>(method.background.components);
  }

  /** The absorbance from which a reading is saturated. */
  public double ceiling() {
    return method.ceiling;
  }

  /** The unit spectra at the slices; NaN where the standards did not show them. */
  public double[][] units() {
    double[] variances = method.background.variances;
    double[] gaps =
        Vectors.of(variances.length, i -> Double.isFinite(variances[i]) ? 0 : Double.NaN);
    return Arrays.stream(method.background.units)
        .map(unit -> atSlices(Vectors.plus(unit, 1, gaps)))
        .toArray(double[][]::new);
  }

  private double[] atSlices(double[] spectrum) {
    Axis own = method.axis();
    return Vectors.of(
        slices.size(),
        i -> own.range().contains(slices.get(i)) ? own.read(spectrum, slices.get(i)) : Double.NaN);
  }

  /** The weights that read the slices, by linear interpolation, where the method reads. */
  public double[] of(Determination one, Warnings warnings) {
    Weights weights = one.model.weights();
    Axis own = method.axis();
    Range needed = weights.span(own);
    if (!slices.range().contains(needed.from()) || !slices.range().contains(needed.to())) {
      throw new InputException(
          image
              + " has too few wavelengths for the method: it covers "
              + slices.range()
              + " nm, and "
              + one.component
              + " is read over "
              + needed
              + " nm. Scan that range, or calibrate the method on a narrower one.");
    }
    double[] dense = weights.movedTo(own, slices).dense(slices.size());
    review(one, dense, warnings);
    if (!one.isPlain()) {
      warnings.doubt(
          "The map of "
              + one.component
              + " has the weights of "
              + one.method
              + " alone: a pixel gets no feasible range, and no correction by additions.");
    }
    return dense;
  }

  private void review(Determination one, double[] dense, Warnings warnings) {
    double error = error(one, dense);
    String cost =
        "between its "
            + slices.size()
            + " wavelengths, "
            + one.component
            + " is read wrong by up to "
            + Numbers.rounded(100 * error, 2)
            + " %.";
    if (!(error <= LARGEST_ERROR)) {
      throw new InputException(
          image
              + " has too few wavelengths for the method: "
              + cost
              + " Scan in finer steps, or calibrate the method at the image's wavelengths.");
    }
    if (error > Regrid.TOLERATED_ERROR) {
      warnings.doubt(image + " has coarse steps for the method: " + cost);
    }
  }

  /** What interpolation costs, where each other component absorbs as much as this one. */
  private double error(Determination one, double[] dense) {
    Axis own = method.axis();
    double[][] units = method.background.units;
    double[] analyte = units[method.background.components.indexOf(one.component)];
    double worst = 0;
    for (double[] unit : units) {
      double read = 0;
      for (int i = 0; i < dense.length; i++) {
        double within = Math.max(own.get(0), Math.min(own.range().to(), slices.get(i)));
        read += dense[i] == 0 ? 0 : dense[i] * own.read(unit, within);
      }
      double strength = Math.sqrt(Vectors.dot(analyte, analyte) / Vectors.dot(unit, unit));
      worst = Math.max(worst, Math.abs(read - one.model.weights().dot(unit)) * strength);
    }
    return worst;
  }
}
