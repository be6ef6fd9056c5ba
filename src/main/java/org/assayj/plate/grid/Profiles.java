package org.assayj.plate.grid;

import java.util.Arrays;
import org.assayj.Internal;
import org.assayj.stats.Vectors;

/** Filters on evenly spaced values. Beyond either end the last value is taken to go on. */
@Internal
public final class Profiles {
  /** So many windows over each sample find its lowest chord nearly as well as all would. */
  private static final int WINDOWS = 24;

  /** The corners of a drift are rounded by a smoothing of its reach over this. */
  private static final double CORNER_PARTS = 8.0;

  private Profiles() {}

  /** Gaussian smoothing; sigma in samples. */
  public static double[] smooth(double[] values, double sigma) {
    double[] kernel = kernel(sigma);
    double[] padded = padded(values, kernel.length / 2);
    double[] smooth = new double[values.length];
    for (int k = 0; k < kernel.length; k++) {
      addShifted(smooth, kernel[k], padded, k);
    }
    return smooth;
  }

  private static void addShifted(double[] sums, double weight, double[] values, int shift) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += weight * values[i + shift];
    }
  }

  /** A Gaussian out to three standard deviations, with a sum of 1. */
  static double[] kernel(double sigma) {
    int reach = (int) Math.ceil(3 * sigma);
    double[] kernel = new double[2 * reach + 1];
    double total = 0;
    for (int k = 0; k < kernel.length; k++) {
      kernel[k] = k == reach ? 1 : Math.exp(-0.5 * (k - reach) * (k - reach) / (sigma * sigma));
      total += kernel[k];
    }
    return Vectors.times(kernel, 1 / total);
  }

  /** What is left once every peak narrower than twice the reach is cut off. */
  public static double[] opening(double[] values, int reach) {
    double[] floor = negated(minimum(padded(values, 2 * reach), reach));
    return negated(minimum(floor, reach));
  }

  /** The highest value within reach of each. */
  public static double[] dilation(double[] values, int reach) {
    return negated(minimum(negated(padded(values, reach)), reach));
  }

  /** The minimum of each whole window, so shorter by twice the reach (van Herk's two sweeps). */
  private static double[] minimum(double[] values, int reach) {
    int window = 2 * reach + 1;
    double[] forward = values.clone();
    double[] backward = values.clone();
    for (int start = 0; start < values.length; start += window) {
      int end = Math.min(values.length, start + window) - 1;
      for (int i = start + 1, j = end - 1; i <= end; i++, j--) {
        forward[i] = forward[i] < forward[i - 1] ? forward[i] : forward[i - 1];
        backward[j] = backward[j] < backward[j + 1] ? backward[j] : backward[j + 1];
      }
    }
    double[] least = new double[values.length - 2 * reach];
    for (int i = 0; i < least.length; i++) {
      least[i] = backward[i] < forward[i + window - 1] ? backward[i] : forward[i + window - 1];
    }
    return least;
  }

  private static double[] negated(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = -values[i];
    }
    return values;
  }

  private static double[] padded(double[] values, int reach) {
    double[] padded = new double[values.length + 2 * reach];
    Arrays.fill(padded, 0, reach, values[0]);
    System.arraycopy(values, 0, padded, reach, values.length);
    Arrays.fill(padded, reach + values.length, padded.length, values[values.length - 1]);
    return padded;
  }

  /** Raises, in place, every value that is below a level. */
  public static void raiseTo(double[] values, double level) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.max(level, values[i]);
    }
  }

  public static double[] minus(double[] values, double[] others) {
    double[] difference = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      difference[i] = values[i] - others[i];
    }
    return difference;
  }

  /** The value at a place between two samples. */
  public static double at(double[] values, double place) {
    double within = Math.max(0, Math.min(values.length - 1, place));
    int below = (int) within;
    int above = Math.min(values.length - 1, below + 1);
    return values[below] + (within - below) * (values[above] - values[below]);
  }

  /** The mean from one sample to another, both included, as far as there are samples. */
  public static double mean(double[] values, int from, int to) {
    int first = Math.max(0, Math.min(values.length - 1, from));
    int last = Math.max(first, Math.min(values.length - 1, to));
    double sum = 0;
    for (int i = first; i <= last; i++) {
      sum += values[i];
    }
    return sum / (last - first + 1);
  }

  public static double max(double[] values) {
    return values[highest(values, 0, values.length - 1)];
  }

  /** Where the values are highest between two samples, both included. */
  public static int highest(double[] values, int from, int to) {
    int best = from;
    for (int i = from; i <= to; i++) {
      best = values[i] > values[best] ? i : best;
    }
    return best;
  }

  /** Where the values are lowest between two samples, both included. */
  public static int lowest(double[] values, int from, int to) {
    int best = from;
    for (int i = from; i <= to; i++) {
      best = values[i] < values[best] ? i : best;
    }
    return best;
  }

  /** Where the values first fall to a level on the way from start to end; NaN if they never do. */
  public static double fallsTo(double[] values, double level, int start, int end) {
    int step = end > start ? 1 : -1;
    for (int i = start; i != end; i += step) {
      if (values[i] > level && values[i + step] <= level) {
        return i + step * (values[i] - level) / (values[i] - values[i + step]);
      }
    }
    return Double.NaN;
  }

  /** So many values, each the mean of the stretch that it covers. */
  static double[] reduced(double[] values, int count) {
    double step = (double) values.length / count;
    double[] reduced = new double[count];
    for (int i = 0; i < count; i++) {
      reduced[i] = meanBetween(values, i * step, (i + 1) * step);
    }
    return reduced;
  }

  /** The mean between two places, where value i covers i to i + 1. */
  public static double meanBetween(double[] values, double from, double to) {
    int first = (int) from;
    int last = Math.min(values.length - 1, (int) to);
    double sum = -(from - first) * values[first] - (last + 1 - to) * values[last];
    for (int i = first; i <= last; i++) {
      sum += values[i];
    }
    return sum / (to - from);
  }

  /** The running median of five, which takes out what is two samples wide and keeps a step. */
  public static double[] median(double[] values) {
    double[] v = padded(values, 2);
    double[] median = new double[values.length];
    for (int i = 0; i < median.length; i++) {
      double low = Math.max(Math.min(v[i], v[i + 1]), Math.min(v[i + 2], v[i + 3]));
      double high = Math.min(Math.max(v[i], v[i + 1]), Math.max(v[i + 2], v[i + 3]));
      median[i] = Math.max(Math.min(low, high), Math.min(Math.max(low, high), v[i + 4]));
    }
    return median;
  }

  /** How far from the middle one of three values the top of their parabola lies. */
  public static double vertex(double before, double middle, double after) {
    double bend = before - 2 * middle + after;
    return bend < 0 ? Math.max(-1, Math.min(1, (before - after) / (2 * bend))) : 0;
  }

  /**
   * The standard deviation of normal noise from the sizes of its values, up to half of which may be
   * signal.
   */
  public static double quietDeviation(double[] sizes) {
    // A third of a normal distribution lies within 0.43 standard deviations of its mean.
    return Vectors.quantile(sizes, 1 / 3.0) / 0.43;
  }

  /** Rises smoothly from 0 at one value to 1 at another, in place of a yes or no between them. */
  public static double ramp(double value, double zeroAt, double oneAt) {
    double share = Math.max(0, Math.min(1, (value - zeroAt) / (oneAt - zeroAt)));
    return share * share * (3 - 2 * share);
  }

  /** The slow drift under all peaks that are narrower than twice the reach, without corners. */
  public static double[] floor(double[] values, int reach) {
    return smooth(opening(values, reach), reach / CORNER_PARTS);
  }

  /**
   * The lowest that a straight line between two values at most so far apart passes at each sample.
   */
  public static double[] lowestChord(double[] values, int span) {
    double[] lowest = values.clone();
    int step = Math.max(1, span / WINDOWS);
    int[] hull = new int[span + 1];
    for (int start = -span / 2; start < Math.max(1, values.length - span / 2); start += step) {
      int size = 0;
      for (int i = Math.max(0, start); i <= Math.min(values.length - 1, start + span); i++) {
        while (size > 1
            && chord(values, hull[size - 2], i, hull[size - 1]) <= values[hull[size - 1]]) {
          size--;
        }
        hull[size++] = i;
      }
      for (int k = 1; k < size; k++) {
        for (int i = hull[k - 1] + 1; i < hull[k]; i++) {
          lowest[i] = Math.min(lowest[i], chord(values, hull[k - 1], hull[k], i));
        }
      }
    }
    return lowest;
  }

  private static double chord(double[] values, int from, int to, int place) {
    return values[from] + (values[to] - values[from]) * (place - from) / (to - from);
  }
}
