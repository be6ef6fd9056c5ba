package org.assayj.plate.grid;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.assayj.stats.Vectors;

/** One channel of a reduced picture. */
public final class Plane {
  /** Enough values for a steady median, and few enough to sort quickly. */
  private static final int SAMPLE_SIZE = 4000;

  public final int width;
  public final int height;

  /** Row after row. */
  public final float[] values;

  public Plane(int width, int height) {
    this.width = width;
    this.height = height;
    values = new float[width * height];
  }

  public float get(int x, int y) {
    return values[y * width + x];
  }

  /**
   * Interpolates linearly, with a pixel's centre at whole x and y. The border goes on beyond the
   * plane. ImgLib2's interpolator gives the same values, but took a fifth of the time of an
   * analysis.
   */
  public float between(double x, double y) {
    int column = (int) Math.floor(x);
    int row = (int) Math.floor(y);
    double across = x - column;
    double down = y - row;
    int left = within(column, width);
    int right = within(column + 1, width);
    int upper = within(row, height) * width;
    int lower = within(row + 1, height) * width;
    return (float) (values[upper + left] * ((1 - across) * (1 - down)))
        + (float) (values[upper + right] * (across * (1 - down)))
        + (float) (values[lower + right] * (across * down))
        + (float) (values[lower + left] * ((1 - across) * down));
  }

  private static int within(int place, int count) {
    return Math.max(0, Math.min(count - 1, place));
  }

  public double[] row(int y) {
    double[] row = new double[width];
    readRow(y, row);
    return row;
  }

  public void readRow(int y, double[] into) {
    for (int x = 0; x < width; x++) {
      into[x] = values[y * width + x];
    }
  }

  public double[] column(int x) {
    double[] column = new double[height];
    for (int y = 0; y < height; y++) {
      column[y] = values[y * width + x];
    }
    return column;
  }

  public void setRow(int y, double[] row) {
    for (int x = 0; x < width; x++) {
      values[y * width + x] = (float) row[x];
    }
  }

  private void setColumn(int x, double[] column) {
    for (int y = 0; y < height; y++) {
      values[y * width + x] = (float) column[y];
    }
  }

  /** A new plane with every row filtered. The filter runs on several threads at once. */
  public Plane alongRows(UnaryOperator<double[]> filter) {
    Plane filtered = new Plane(width, height);
    IntStream.range(0, height).parallel().forEach(y -> filtered.setRow(y, filter.apply(row(y))));
    return filtered;
  }

  /** A new plane with every column filtered. */
  public Plane alongColumns(UnaryOperator<double[]> filter) {
    Plane filtered = new Plane(width, height);
    for (int x = 0; x < width; x++) {
      filtered.setColumn(x, filter.apply(column(x)));
    }
    return filtered;
  }

  /** A new plane from the pixels of this and another of its size. */
  public Plane with(Plane other, DoubleBinaryOperator pixel) {
    Plane both = new Plane(width, height);
    for (int y = 0; y < height; y++) {
      both.combineRow(y, this, other, pixel);
    }
    return both;
  }

  private void combineRow(int y, Plane one, Plane other, DoubleBinaryOperator pixel) {
    for (int i = y * width; i < (y + 1) * width; i++) {
      values[i] = (float) pixel.applyAsDouble(one.values[i], other.values[i]);
    }
  }

  /** Rows become columns. */
  public Plane transposed() {
    Plane transposed = new Plane(height, width);
    for (int x = 0; x < width; x++) {
      transposed.setRow(x, column(x));
    }
    return transposed;
  }

  /** At most so large, each new pixel the mean of the area that it covers. */
  public Plane reduced(int mostColumns, int mostRows) {
    Plane small = new Plane(Math.min(width, mostColumns), Math.min(height, mostRows));
    double step = (double) height / small.height;
    double[] means = new double[width];
    for (int y = 0; y < small.height; y++) {
      Arrays.fill(means, 0);
      double from = y * step;
      double to = Math.min(height, from + step);
      for (int row = (int) from; row < to; row++) {
        addRow(row, (Math.min(to, row + 1) - Math.max(from, row)) / step, means);
      }
      small.setRow(y, Profiles.reduced(means, small.width));
    }
    return small;
  }

  private void addRow(int y, double share, double[] sums) {
    for (int x = 0; x < width; x++) {
      sums[x] += share * values[y * width + x];
    }
  }

  /** Values from all over the plane. */
  public double[] sample() {
    int step = values.length / SAMPLE_SIZE | 1;
    double[] sample = new double[(values.length + step - 1) / step];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = values[i * step];
    }
    return sample;
  }

  /** The lowest value within so many pixels across and down. */
  public Plane eroded(int across, int down) {
    return extreme(across, down, true);
  }

  /** The highest value within so many pixels across and down. */
  public Plane dilated(int across, int down) {
    return extreme(across, down, false);
  }

  /** What is left where a box of that reach fits. */
  public Plane opened(int across, int down) {
    return eroded(across, down).dilated(across, down);
  }

  /** Each pass joins a window with the one on either side of it, so a few passes reach far. */
  private Plane extreme(int across, int down, boolean lowest) {
    Plane plane = new Plane(width, height);
    System.arraycopy(values, 0, plane.values, 0, values.length);
    float[] before = new float[values.length];
    float[] after = new float[values.length];
    for (int axis = 0; axis < 2; axis++) {
      int reach = axis == 0 ? across : down;
      for (int done = 0; done < reach; done += Math.min(done + 1, reach - done)) {
        int step = Math.min(done + 1, reach - done);
        plane.copyShifted(axis == 0 ? -step : 0, axis == 0 ? 0 : -step, before);
        plane.copyShifted(axis == 0 ? step : 0, axis == 0 ? 0 : step, after);
        if (lowest) {
          keepLowest(plane.values, before, after);
        } else {
          keepHighest(plane.values, before, after);
        }
      }
    }
    return plane;
  }

  /** Gives each pixel the value of the one so far right and down, or else that of the border. */
  private void copyShifted(int right, int down, float[] into) {
    int beyond = Math.min(width, Math.abs(right));
    for (int y = 0; y < height; y++) {
      int from = within(y + down, height) * width;
      int to = y * width;
      if (right < 0) {
        Arrays.fill(into, to, to + beyond, values[from]);
        System.arraycopy(values, from, into, to + beyond, width - beyond);
      } else {
        System.arraycopy(values, from + beyond, into, to, width - beyond);
        Arrays.fill(into, to + width - beyond, to + width, values[from + width - 1]);
      }
    }
  }

  // Java runs such loops on several values at once, but only if all arrays share the index.
  private static void keepLowest(float[] values, float[] one, float[] other) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.min(values[i], Math.min(one[i], other[i]));
    }
  }

  private static void keepHighest(float[] values, float[] one, float[] other) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.max(values[i], Math.max(one[i], other[i]));
    }
  }

  /**
   * Gaussian smoothing down the columns; sigma in pixels. Row by row, that is many times quicker.
   */
  public Plane smoothedDown(double sigma) {
    double[] kernel = Profiles.kernel(sigma);
    int reach = kernel.length / 2;
    Plane smooth = new Plane(width, height);
    // The rows under the kernel; each new one takes the place of the oldest.
    double[][] rows = new double[kernel.length][width];
    double[] sums = new double[width];
    for (int last = 0; last < height + 2 * reach; last++) {
      readRow(within(last - reach, height), rows[last % rows.length]);
      int y = last - 2 * reach;
      if (y >= 0) {
        Arrays.fill(sums, 0);
        for (int k = 0; k < kernel.length; k++) {
          Vectors.addTo(sums, kernel[k], rows[(y + k) % rows.length]);
        }
        smooth.setRow(y, sums);
      }
    }
    return smooth;
  }
}
