package org.assayj.plugin.images;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.assayj.Internal;

/**
 * Where the points of one dimension of an image lie: a spectrum's wavelengths, or a map's x or y.
 */
public final class ImageAxis {
  /** Steps that agree this closely differ only by the rounding of binary numbers. */
  private static final double SAME_STEP = 1e-9;

  private final String label;
  private final String unit;
  private final double[] positions;

  /**
   * An axis with a position for each point.
   *
   * @param label what it measures
   * @param unit the unit of the positions
   * @param positions the position of each point
   * @hidden
   */
  @Internal
  public ImageAxis(String label, String unit, double[] positions) {
    this.label = label;
    this.unit = unit;
    this.positions = positions.clone();
  }

  /** {@return what the axis measures: {@code Wavelength}, {@code X} or {@code Y}} */
  public String label() {
    return label;
  }

  /**
   * {@return the unit of the positions} That is {@code nm} for a spectrum, and for a map the unit
   * of length of its image, or {@code pixel}.
   */
  public String unit() {
    return unit;
  }

  /** {@return a copy of the position of each point, in the axis's unit} */
  public double[] positions() {
    return positions.clone();
  }

  /**
   * Gives the position at an index. Between two points it is interpolated linearly, and beyond an
   * end the step at that end goes on.
   *
   * @param index the number of a point, counted from 0; it may have a fraction
   * @return the position, in the axis's unit
   */
  public double calibratedValue(double index) {
    int below = (int) Math.max(0, Math.min(positions.length - 1, Math.floor(index)));
    int above = Math.min(below + 1, positions.length - 1);
    return positions[below]
        + (index - below) * (positions[above] - positions[Math.max(0, above - 1)]);
  }

  /**
   * {@return the step from point to point; empty if it varies}
   *
   * @hidden
   */
  @Internal
  public OptionalDouble step() {
    int last = positions.length - 1;
    double step = last == 0 ? 1 : (positions[last] - positions[0]) / last;
    return IntStream.range(0, last)
            .allMatch(i -> Math.abs(positions[i] - positions[0] - i * step) <= SAME_STEP)
        ? OptionalDouble.of(step)
        : OptionalDouble.empty();
  }
}
