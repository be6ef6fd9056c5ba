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

  @Internal
  public ImageAxis(String label, String unit, double[] positions) {
    this.label = label;
    this.unit = unit;
    this.positions = positions.clone();
  }

  public String label() {
    return label;
  }

  public String unit() {
    return unit;
  }

  /** The position of each point, in the axis's unit. */
  public double[] positions() {
    return positions.clone();
  }

  /** The position at an index, which may lie between or beyond the points. */
  public double calibratedValue(double index) {
    int below = (int) Math.max(0, Math.min(positions.length - 1, Math.floor(index)));
    int above = Math.min(below + 1, positions.length - 1);
    return positions[below]
        + (index - below) * (positions[above] - positions[Math.max(0, above - 1)]);
  }

  /** The step from point to point; empty if it varies. */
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
