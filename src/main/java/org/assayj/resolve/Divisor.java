package org.assayj.resolve;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.assayj.Internal;
import org.assayj.spectrum.SavitzkyGolay;
import org.assayj.stats.Vectors;
import org.jspecify.annotations.Nullable;

/** A spectrum to divide by, with gaps where it is lost in noise. */
@Internal
public final class Divisor {
  /**
   * Near its zero crossings, below this share of its usual size, a divisor only magnifies noise.
   */
  public static final double NEAR_ZERO = 0.1;

  /** A point must stand so many standard deviations clear of zero. */
  private static final double CLEAR = 3;

  private final String name;
  private final double[] values;
  private final double[] noise;
  private final Map<SavitzkyGolay, Map<Double, Divisor>> derivatives = new ConcurrentHashMap<>();
  private final Map<Divisor, Divisor> sums = new ConcurrentHashMap<>();
  private final Map<Divisor, Divisor> ratios = new ConcurrentHashMap<>();
  private @Nullable Divisor awayFromZero;
  final double[] reciprocals;

  /** The noise is each point's standard deviation. The arrays are kept and shared as they are. */
  public Divisor(String name, double[] values, double[] noise) {
    this.name = name;
    this.values = values;
    this.noise = noise;
    reciprocals = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      reciprocals[i] = Math.abs(values[i]) > CLEAR * noise[i] ? 1 / values[i] : Double.NaN;
    }
  }

  public String name() {
    return name;
  }

  public double[] values() {
    return values;
  }

  public boolean isDefinedAt(int point) {
    return !Double.isNaN(reciprocals[point]);
  }

  public Divisor plus(Divisor other) {
    return sums.computeIfAbsent(
        other,
        key ->
            new Divisor(
                "(" + name + " + " + other.name + ")",
                Vectors.plus(values, 1, other.values),
                Vectors.of(values.length, i -> Math.hypot(noise[i], other.noise[i]))));
  }

  /** The ratio spectrum of two divisors, with the other's gaps. */
  public Divisor dividedBy(Divisor other) {
    return ratios.computeIfAbsent(
        other,
        key -> {
          double[] ratio = Vectors.of(values.length, i -> values[i] * other.reciprocals[i]);
          return new Divisor(
              "(" + name + " / " + other.name + ")",
              ratio,
              Vectors.of(
                  values.length,
                  i ->
                      Math.hypot(noise[i], ratio[i] * other.noise[i])
                          * Math.abs(other.reciprocals[i])));
        });
  }

  /** With gaps about its zero crossings too. */
  public synchronized Divisor awayFromZero() {
    if (awayFromZero == null) {
      double least =
          NEAR_ZERO * Vectors.median(Vectors.of(values.length, i -> Math.abs(1 / reciprocals[i])));
      awayFromZero =
          new Divisor(
              name, values, Vectors.of(values.length, i -> Math.max(noise[i], least / CLEAR)));
    }
    return awayFromZero;
  }

  Divisor derivative(SavitzkyGolay filter, int order, double scaling) {
    return derivatives
        .computeIfAbsent(filter, key -> new ConcurrentHashMap<>())
        .computeIfAbsent(scaling, key -> derive(filter, order, scaling));
  }

  private Divisor derive(SavitzkyGolay filter, int order, double scaling) {
    double[] filtered =
        Vectors.of(values.length, i -> filter.covers(i) ? noise[i] * filter.noiseGain(i) : 0);
    return new Divisor(
        SavitzkyGolay.symbol(order) + " of " + name,
        Vectors.times(filter.apply(values), scaling),
        Vectors.times(filtered, scaling));
  }
}
