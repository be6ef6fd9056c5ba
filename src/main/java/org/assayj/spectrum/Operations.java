package org.assayj.spectrum;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.InputException;
import org.assayj.Internal;

/** What can be done to a spectrum. Each result notes the step, and its unit says what it now is. */
@Internal
public final class Operations {
  private Operations() {}

  public static Spectrum smooth(Spectrum spectrum, SavitzkyGolay filter) {
    double[] values = spectrum.values();
    double[] smooth = filter.apply(values);
    // At the very ends the window holds too few points, and the measured value stands.
    return spectrum.withValues(each(smooth.length, i -> filter.covers(i) ? smooth[i] : values[i]));
  }

  public static Spectrum derivative(
      Spectrum spectrum, SavitzkyGolay filter, int order, double scaling) {
    return derived(
        multiply(spectrum.withValues(filter.apply(spectrum.values())), scaling),
        SavitzkyGolay.symbol(order) + " of absorbance");
  }

  public static Spectrum multiply(Spectrum spectrum, double factor) {
    return spectrum.withValues(
        Arrays.stream(spectrum.values()).map(value -> value * factor).toArray());
  }

  /** Point by point with another spectrum on the same axis. */
  public static Spectrum combine(Spectrum spectrum, Spectrum other, DoubleBinaryOperator how) {
    double[] a = spectrum.values();
    double[] b = other.resample(spectrum.axis()).values();
    return spectrum.withValues(each(a.length, i -> how.applyAsDouble(a[i], b[i])));
  }

  /** Less its mean over a range in which nothing absorbs. */
  public static Spectrum subtractOffset(Spectrum spectrum, Range empty) {
    double level = centroid(spectrum, empty)[1];
    return spectrum.withValues(
        Arrays.stream(spectrum.values()).map(value -> value - level).toArray());
  }

  /** Less the straight line through its means over two such ranges. */
  public static Spectrum subtractLine(Spectrum spectrum, Range one, Range other) {
    double[] a = centroid(spectrum, one);
    double[] b = centroid(spectrum, other);
    if (a[0] == b[0]) {
      throw new InputException(
          "The two ranges of a sloping baseline must lie at different wavelengths.");
    }
    double[] values = spectrum.values();
    return spectrum.withValues(
        each(
            values.length,
            i ->
                values[i]
                    - a[1]
                    - (b[1] - a[1]) * (spectrum.axis().get(i) - a[0]) / (b[0] - a[0])));
  }

  public static Spectrum crop(Spectrum spectrum, Range range) {
    return spectrum.resample(spectrum.axis().crop(range));
  }

  public static Spectrum meanCentre(Spectrum spectrum) {
    return derived(
        subtractOffset(spectrum, spectrum.axis().range()),
        "Mean-centred "
            + (spectrum.unit().kind() == Unit.Kind.DERIVED
                ? spectrum.unit().label()
                : "absorbance"));
  }

  /** Marks a spectrum as no longer an absorbance; one that never was stays what it is. */
  public static Spectrum derived(Spectrum spectrum, String label) {
    boolean other = spectrum.unit().kind() == Unit.Kind.OTHER;
    return spectrum.withUnit(
        other
            ? new Unit(Unit.Kind.OTHER, "processed " + spectrum.unit())
            : new Unit(Unit.Kind.DERIVED, label));
  }

  /** The mean wavelength and mean value over a range, gaps aside. */
  private static double[] centroid(Spectrum spectrum, Range range) {
    double[] values = spectrum.values();
    int[] points =
        Arrays.stream(spectrum.axis().indices(range))
            .filter(i -> Double.isFinite(values[i]))
            .toArray();
    if (points.length == 0) {
      throw new InputException(
          "\"" + spectrum.name() + "\" has no value in " + range + " nm. Choose another range.");
    }
    return new double[] {
      StatUtils.mean(each(points.length, n -> spectrum.axis().get(points[n]))),
      StatUtils.mean(each(points.length, n -> values[points[n]]))
    };
  }

  private static double[] each(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }
}
