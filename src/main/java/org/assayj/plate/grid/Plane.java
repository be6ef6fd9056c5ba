package org.assayj.plate.grid;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import net.imglib2.RealRandomAccess;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.interpolation.randomaccess.NLinearInterpolatorFactory;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;

/** One channel of a reduced picture. Filters work on its rows; ImgLib2 reads between its pixels. */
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
   * Reads the plane at any x and y, with a pixel's centre at whole numbers. The border goes on
   * beyond the plane. A reader serves one thread.
   */
  public DoubleBinaryOperator reader() {
    RealRandomAccess<FloatType> access =
        Views.interpolate(
                Views.extendBorder(ArrayImgs.floats(values, width, height)),
                new NLinearInterpolatorFactory<FloatType>())
            .realRandomAccess();
    return (x, y) -> {
      access.setPosition(x, 0);
      access.setPosition(y, 1);
      return access.get().get();
    };
  }

  public double[] row(int y) {
    double[] row = new double[width];
    for (int x = 0; x < width; x++) {
      row[x] = values[y * width + x];
    }
    return row;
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

  /** A new plane with every row filtered. */
  public Plane alongRows(UnaryOperator<double[]> filter) {
    Plane filtered = new Plane(width, height);
    for (int y = 0; y < height; y++) {
      filtered.setRow(y, filter.apply(row(y)));
    }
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
    return extreme(across, down, 1);
  }

  /** The highest. */
  public Plane dilated(int across, int down) {
    return extreme(across, down, -1);
  }

  /** What is left where a box of that reach fits. */
  public Plane opened(int across, int down) {
    return eroded(across, down).dilated(across, down);
  }

  /** Each pass joins three windows, so a few passes reach far. */
  private Plane extreme(int across, int down, float sign) {
    Plane plane = this;
    for (int axis = 0; axis < 2; axis++) {
      int reach = axis == 0 ? across : down;
      for (int done = 0; done < reach; done += Math.min(done + 1, reach - done)) {
        int step = Math.min(done + 1, reach - done);
        Plane next = new Plane(width, height);
        for (int y = 0; y < height; y++) {
          plane.extremeRow(y, axis == 0 ? step : 0, axis == 0 ? 0 : step, sign, next);
        }
        plane = next;
      }
    }
    return plane;
  }

  private void extremeRow(int y, int across, int down, float sign, Plane into) {
    int above = Math.max(0, y - down) * width;
    int below = Math.min(height - 1, y + down) * width;
    for (int x = 0, i = y * width; x < width; x++, i++) {
      float before = sign * values[above + (x < across ? 0 : x - across)];
      float after = sign * values[below + (x + across < width ? x + across : width - 1)];
      float outer = before < after ? before : after;
      into.values[i] = outer < sign * values[i] ? sign * outer : values[i];
    }
  }

  /**
   * Gaussian smoothing down the columns; sigma in pixels. Row by row, that is many times quicker.
   */
  public Plane smoothedDown(double sigma) {
    double[] kernel = Profiles.kernel(sigma);
    Plane smooth = new Plane(width, height);
    for (int y = 0; y < height; y++) {
      double[] sums = new double[width];
      for (int k = 0; k < kernel.length; k++) {
        addRow(Math.max(0, Math.min(height - 1, y + k - kernel.length / 2)), kernel[k], sums);
      }
      smooth.setRow(y, sums);
    }
    return smooth;
  }
}
