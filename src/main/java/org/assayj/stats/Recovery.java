package org.assayj.stats;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Internal;

/** How well found values agree with known ones. A figure that the data cannot give is empty. */
@Internal
public final class Recovery {
  private final double[] percentages;
  private final int count;
  private final double squaredError;
  private final double squaredKnown;

  public Recovery(double[] found, double[] known) {
    count = found.length;
    percentages =
        IntStream.range(0, count)
            .filter(i -> known[i] > 0)
            .mapToDouble(i -> 100 * found[i] / known[i])
            .toArray();
    squaredError =
        IntStream.range(0, count).mapToDouble(i -> Math.pow(found[i] - known[i], 2)).sum();
    squaredKnown = Arrays.stream(known).map(value -> value * value).sum();
  }

  public int count() {
    return count;
  }

  /** Mean recovery in percent, over the samples that hold the component. */
  public OptionalDouble mean() {
    return Arrays.stream(percentages).average();
  }

  /** Relative standard deviation of the recoveries, in percent. */
  public OptionalDouble rsd() {
    return percentages.length < 2
        ? OptionalDouble.empty()
        : finite(
            100
                * Math.sqrt(StatUtils.variance(percentages))
                / Math.abs(StatUtils.mean(percentages)));
  }

  /** Relative standard error, RSE%. */
  public OptionalDouble rse() {
    return finite(100 * Math.sqrt(squaredError / squaredKnown));
  }

  /** Standard error of prediction, SEP. */
  public OptionalDouble sep() {
    return finite(Math.sqrt(squaredError / count));
  }

  /** Standard error of calibration, SEC, for standards of so many analytes; empty for too few. */
  public OptionalDouble sec(int analytes) {
    return count > analytes + 1
        ? finite(Math.sqrt(squaredError / (count - analytes - 1)))
        : OptionalDouble.empty();
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(Math.abs(value)) : OptionalDouble.empty();
  }
}
