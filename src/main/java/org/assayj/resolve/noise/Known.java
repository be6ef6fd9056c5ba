package org.assayj.resolve.noise;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;

/** Spectra of known composition, and the unit spectra that fit them best. */
public final class Known {

  /**
   * Beyond this condition number, two components are in one ratio to the digits that a sheet has.
   */
  private static final double WORST_CONDITION = 1e4;

  private final double[][] concentrations;
  private final double[][] spectra;
  private final double[][] units;
  private final double[][] leverage;

  /** A row per spectrum in both. The arrays are kept and handed out as they are. */
  public Known(double[][] concentrations, double[][] spectra) {
    this.concentrations = concentrations;
    this.spectra = spectra;
    double[][] columns = Matrices.transpose(concentrations);
    leverage = Matrices.symmetricInverse(Matrices.dots(columns, columns));
    units = Matrices.times(Matrices.fit(columns, columns), spectra);
  }

  /** Whether the concentrations vary enough to tell every component from the others. */
  public static boolean separates(double[][] concentrations) {
    if (concentrations.length == 0 || concentrations.length < concentrations[0].length) {
      return false;
    }
    double[][] columns = Matrices.transpose(concentrations);
    return Arrays.stream(columns).allMatch(column -> StatUtils.max(column) > 0)
        && Matrices.condition(
                Arrays.stream(columns)
                    .map(column -> Vectors.times(column, 1 / StatUtils.max(column)))
                    .toArray(double[][]::new))
            < WORST_CONDITION;
  }

  public double[][] concentrations() {
    return concentrations;
  }

  public double[][] spectra() {
    return spectra;
  }

  /** By least squares, a row per component. */
  public double[][] units() {
    return units;
  }

  /** For a composition c, c·(leverage c) is the fit's variance over that of one spectrum. */
  public double[][] leverage() {
    return leverage;
  }

  public int size() {
    return spectra.length;
  }

  int degreesOfFreedom() {
    return size() - units.length;
  }

  public double[][] residuals() {
    return IntStream.range(0, size())
        .mapToObj(i -> Vectors.residual(spectra[i], concentrations[i], units))
        .toArray(double[][]::new);
  }

  /** The same standards, each spectrum transformed. */
  public Known map(UnaryOperator<double[]> transform) {
    return new Known(
        concentrations, Arrays.stream(spectra).map(transform).toArray(double[][]::new));
  }

  /** The places of the others. */
  public int[] allBut(int... leftOut) {
    BitSet out = new BitSet();
    Arrays.stream(leftOut).forEach(out::set);
    return IntStream.range(0, size()).filter(i -> !out.get(i)).toArray();
  }

  /** The others; empty if they could not tell the components apart. */
  public Optional<Known> without(int... leftOut) {
    int[] kept = allBut(leftOut);
    double[][] rest = Arrays.stream(kept).mapToObj(i -> concentrations[i]).toArray(double[][]::new);
    return separates(rest)
        ? Optional.of(
            new Known(rest, Arrays.stream(kept).mapToObj(i -> spectra[i]).toArray(double[][]::new)))
        : Optional.empty();
  }
}
