package org.assayj.plate;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.IntegerType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.assayj.plate.grid.Plane;
import org.assayj.stats.Vectors;

/** Channels of whole or real numbers. */
final class RealPixels<T extends RealType<T>> extends Pixels {

  /** So many pixels are looked at for the step between grey levels. */
  private static final int PROBES = 5000;

  /** The step of 8 bits in 16. A greater one is that of a drawing with a few greys. */
  private static final int STRETCHED_BYTE = 257;

  private final List<RandomAccess<T>> accesses = new ArrayList<>();
  private final double greyLevel;
  private final double lowest;
  private final double highest;

  RealPixels(List<RandomAccessibleInterval<T>> images) {
    super(images.get(0), images.size());
    images.forEach(image -> accesses.add(Views.zeroMin(image).randomAccess()));
    T type = accesses.get(0).setPositionAndGet(0, 0);
    boolean whole = type instanceof IntegerType;
    greyLevel = whole ? commonStep() : 0;
    lowest = whole ? type.getMinValue() : Double.NEGATIVE_INFINITY;
    highest = Clipping.level(images);
  }

  /** A picture of 8 or 12 bits that was stretched to 16 has no finer steps than before. */
  private long commonStep() {
    long step = 0;
    for (RandomAccess<T> access : accesses) {
      for (int i = 0; i < PROBES && step != 1; i++) {
        step =
            ArithmeticUtils.gcd(
                step,
                (long)
                    access
                        .setPositionAndGet(i % width, (int) ((long) i * height / PROBES))
                        .getRealDouble());
      }
    }
    return step > 0 && step <= STRETCHED_BYTE ? step : 1;
  }

  @Override
  synchronized Plane[] binned(Rectangle area, int blockWidth, int blockHeight) {
    Plane[] planes = planes(area.width / blockWidth, area.height / blockHeight);
    for (int c = 0; c < channels; c++) {
      for (int y = 0; y < planes[c].height; y++) {
        double[] sums = new double[planes[c].width];
        int[] counts = new int[sums.length];
        for (int row = 0; row < blockHeight; row++) {
          accesses.get(c).setPosition(new int[] {area.x, area.y + y * blockHeight + row});
          addRow(accesses.get(c), blockWidth, sums, counts);
        }
        Arrays.setAll(sums, x -> sums[x] / counts[x]);
        planes[c].setRow(y, sums);
      }
      fillGaps(planes[c]);
    }
    return planes;
  }

  private void addRow(RandomAccess<T> access, int blockWidth, double[] sums, int[] counts) {
    for (int x = 0; x < sums.length; x++) {
      for (int i = 0; i < blockWidth; i++) {
        double value = access.get().getRealDouble();
        access.fwd(0);
        if (Double.isFinite(value)) {
          sums[x] += value;
          counts[x]++;
        }
      }
    }
  }

  /** Pixels without a value become background. A band that has any is flagged as saturated. */
  static void fillGaps(Plane plane) {
    double[] finite = Arrays.stream(plane.sample()).filter(Double::isFinite).toArray();
    float usual = finite.length == 0 ? 0 : (float) Vectors.median(finite);
    for (int i = 0; i < plane.values.length; i++) {
      plane.values[i] = Float.isFinite(plane.values[i]) ? plane.values[i] : usual;
    }
  }

  @Override
  synchronized int clipped(int x, int y) {
    int bits = 0;
    for (int c = 0; c < channels; c++) {
      double value = accesses.get(c).setPositionAndGet(x, y).getRealDouble();
      bits |=
          (!Double.isFinite(value) || value >= highest ? 1 : value <= lowest ? 1 << BOTTOM_BITS : 0)
              << c;
    }
    return bits;
  }

  @Override
  double greyLevel() {
    return greyLevel;
  }
}
