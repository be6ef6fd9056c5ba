package org.assayj.spectrum;

import java.util.BitSet;
import org.assayj.Internal;

/** Finds the points of a spectrum at which the detector was at its limit. */
@Internal
public final class Saturation {
  /** At this absorbance a thousandth of the light is left, and stray light bends Beer's law. */
  public static final double USUAL_CEILING = 3;

  /** A top is flat if its value is repeated so many times. */
  private static final int FLAT_POINTS = 3;

  /**
   * A cut top is left by more than so many last digits in one step; a rounded peak by about one.
   */
  private static final int SHARP_EDGE = 4;

  private Saturation() {}

  /** The points at or above the ceiling, and those of a top that the instrument has cut flat. */
  public static BitSet points(Spectrum spectrum, double ceiling) {
    return spectrum.unit().kind() == Unit.Kind.DERIVED
        ? new BitSet()
        : points(spectrum.values(), ceiling);
  }

  /** The same for absorbances. */
  public static BitSet points(double[] values, double ceiling) {
    BitSet points = new BitSet();
    double top = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (value > top) {
        top = value;
      }
    }
    // An instrument cuts its readings off at a round absorbance, such as 2.0 or 2.5.
    double limit =
        top < ceiling && top >= 1 && top * 10 == Math.rint(top * 10) && isCutFlat(values, top)
            ? top
            : ceiling;
    for (int i = 0; top >= limit && i < values.length; i++) {
      points.set(i, values[i] >= limit);
    }
    return points;
  }

  /** Rounding flattens a peak too, but the curve then leaves the top by a single last digit. */
  private static boolean isCutFlat(double[] values, double top) {
    int atTop = 0;
    double lastDigit = Double.POSITIVE_INFINITY;
    double drop = 0;
    for (int i = 1; i < values.length; i++) {
      double step = Math.abs(values[i] - values[i - 1]);
      atTop += step == 0 && values[i] == top ? 1 : 0;
      if (step > 0) {
        lastDigit = Math.min(lastDigit, step);
        drop = values[i] == top || values[i - 1] == top ? Math.max(drop, step) : drop;
      }
    }
    return atTop >= FLAT_POINTS && drop > SHARP_EDGE * lastDigit;
  }
}
