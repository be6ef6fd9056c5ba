package org.assayj.resolve.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assayj.Internal;
import org.assayj.spectrum.Axis;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;

/** What the standards have shown of the spectra, whichever method was calibrated on them. */
@Internal
public final class Background {
  final Axis axis;
  final List<Component> components;
  final double[][] units;
  final double[] variances;
  final Bands bands;
  final SpectrumScreen screen;

  /** The variances are each point's noise, and infinite where a point is left out. */
  public Background(
      Axis axis,
      List<Component> components,
      double[][] units,
      double[] variances,
      Bands bands,
      SpectrumScreen screen) {
    this(axis, components, units, variances, bands, screen, screen.limit);
  }

  private Background(
      Axis axis,
      List<Component> components,
      double[][] units,
      double[] variances,
      Bands bands,
      SpectrumScreen screen,
      double limit) {
    this.axis = axis;
    this.components = new ArrayList<>(components);
    this.units = Matrices.copy(units);
    this.variances = variances.clone();
    this.bands = bands;
    // Made anew from these units, so that a saved method and its original agree to the last digit.
    this.screen =
        new SpectrumScreen(
            Arrays.stream(units).map(bands::means).toArray(double[][]::new),
            screen.covariance,
            screen.leverage,
            limit);
  }

  /** The same for other unit spectra, in which NaN marks what the spectra at hand do not cover. */
  Background withUnits(double[][] newUnits, double noiseFactor) {
    return new Background(
        axis, components, newUnits, variances, bands, screen, screen.limit * noiseFactor);
  }

  /** The screen with these measured spectra as further components, each as noisy as one scan. */
  SpectrumScreen screenWith(double[][] spectra) {
    int size = units.length + spectra.length;
    double[][] leverage = new double[size][size];
    for (int k = 0; k < size; k++) {
      if (k < units.length) {
        leverage[k] = Arrays.copyOf(screen.leverage[k], size);
      } else {
        leverage[k][k] = 1;
      }
    }
    return new SpectrumScreen(
        Arrays.stream(Matrices.joined(units, spectra)).map(bands::means).toArray(double[][]::new),
        screen.covariance,
        leverage,
        screen.limit);
  }

  /** What is left of a spectrum after the fit with the unit spectra; gaps where left out. */
  double[] residual(double[] spectrum) {
    double[] fitted = Vectors.combine(screen.fit(bands.means(spectrum)).composition, units);
    return Vectors.of(
        fitted.length, i -> Double.isFinite(variances[i]) ? spectrum[i] - fitted[i] : Double.NaN);
  }
}
