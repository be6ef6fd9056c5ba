package org.assayj.spectrum;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Numbers;
import org.jspecify.annotations.Nullable;

/** Strictly ascending wavelengths in nm, evenly spaced or not. */
public final class Axis {
  /** Wavelengths this close are the same: 0.1 nm steps do not add up exactly in binary. */
  static final double TOLERANCE = 1e-7;

  private final double[] wavelengths;

  /**
   * Makes an axis from a copy of the wavelengths.
   *
   * @param ascending the wavelengths in nm
   * @throws IllegalArgumentException if there are none, or they are not finite and strictly
   *     ascending
   */
  public Axis(double[] ascending) {
    wavelengths = ascending.clone();
    if (wavelengths.length == 0) {
      throw new IllegalArgumentException("An axis needs a wavelength");
    }
    for (int i = 0; i < wavelengths.length; i++) {
      if (!Double.isFinite(wavelengths[i]) || (i > 0 && wavelengths[i] <= wavelengths[i - 1])) {
        throw new IllegalArgumentException("Wavelengths must ascend: " + wavelengths[i]);
      }
    }
  }

  /**
   * Makes an axis of even steps from a range's start, as far as they fit into it.
   *
   * @param range the first wavelength and the limit of the last
   * @param step the distance between points, in nm
   * @return the axis
   * @throws InputException if the step is not above zero, or gives over 1,000,000 points
   */
  public static Axis even(Range range, double step) {
    double steps = Math.floor((range.width() + TOLERANCE) / step);
    if (!(step > TOLERANCE) || steps >= Spectrum.MOST_POINTS) {
      throw new InputException(
          "A step of "
              + Numbers.nm(step)
              + " does not work: it must be above zero and give at most 1,000,000 points.");
    }
    return new Axis(
        IntStream.rangeClosed(0, (int) steps)
            .mapToDouble(i -> Math.rint((range.from() + i * step) * 1e9) / 1e9)
            .toArray());
  }

  /** {@return the number of points} */
  public int size() {
    return wavelengths.length;
  }

  /**
   * Gives the wavelength of a point.
   *
   * @param index the point, counted from 0
   * @return its wavelength in nm
   */
  public double get(int index) {
    return wavelengths[index];
  }

  /** {@return a copy of the wavelengths, in nm} */
  public double[] toArray() {
    return wavelengths.clone();
  }

  /** {@return the range from the first wavelength to the last} */
  public Range range() {
    return new Range(wavelengths[0], wavelengths[size() - 1]);
  }

  /**
   * The mean distance between points, in nm.
   *
   * @hidden
   */
  @Internal
  public double meanStep() {
    return range().width() / Math.max(1, size() - 1);
  }

  /**
   * The first index at or above a wavelength; {@link #size} if there is none.
   *
   * @hidden
   */
  @Internal
  public int firstFrom(double wavelength) {
    int found = Arrays.binarySearch(wavelengths, wavelength - TOLERANCE);
    return found >= 0 ? found : -found - 1;
  }

  /**
   * The last index at or below a wavelength; -1 if there is none.
   *
   * @hidden
   */
  @Internal
  public int lastUpTo(double wavelength) {
    int found = Arrays.binarySearch(wavelengths, wavelength + TOLERANCE);
    return found >= 0 ? found : -found - 2;
  }

  /**
   * The indices inside a range, which must lie within the scan and hold a point.
   *
   * @hidden
   */
  @Internal
  public int[] indices(Range range) {
    // Instruments end a scan a fraction of a step short of its nominal limits.
    if (range.from() < get(0) - Math.max(1, meanStep())
        || range.to() > get(size() - 1) + Math.max(1, meanStep())) {
      throw new InputException(
          range + " nm reaches outside the scan. Choose a range within " + range() + " nm.");
    }
    int[] inside = IntStream.rangeClosed(firstFrom(range.from()), lastUpTo(range.to())).toArray();
    if (inside.length == 0) {
      throw new InputException(
          range
              + " nm holds no measured point. Widen it: the points are "
              + Numbers.nm(meanStep())
              + " apart.");
    }
    return inside;
  }

  /** The part of this axis inside a range. */
  Axis crop(Range range) {
    return new Axis(Arrays.stream(indices(range)).mapToDouble(this::get).toArray());
  }

  /**
   * The index of a wavelength, with a fraction where it lies between two points.
   *
   * @hidden
   */
  @Internal
  public double position(double wavelength) {
    if (!range().contains(wavelength)) {
      throw new InputException(
          Numbers.nm(wavelength)
              + " is outside the scan. Choose a wavelength within "
              + range()
              + " nm.");
    }
    int below = Math.max(0, lastUpTo(wavelength));
    if (below == size() - 1 || wavelength - wavelengths[below] <= TOLERANCE) {
      return below;
    }
    return below
        + (wavelength - wavelengths[below]) / (wavelengths[below + 1] - wavelengths[below]);
  }

  /**
   * Reads values on this axis by linear interpolation; never extrapolates.
   *
   * @hidden
   */
  @Internal
  public double read(double[] values, double wavelength) {
    double position = position(wavelength);
    int below = (int) position;
    double share = position - below;
    return share == 0 ? values[below] : (1 - share) * values[below] + share * values[below + 1];
  }

  /** Values on this axis, read at each wavelength of another. */
  double[] resample(double[] values, Axis other) {
    return Arrays.stream(other.wavelengths).map(wavelength -> read(values, wavelength)).toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Axis && Arrays.equals(wavelengths, ((Axis) other).wavelengths);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(wavelengths);
  }
}
