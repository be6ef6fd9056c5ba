package org.assayj.plate;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.basictypeaccess.array.IntArray;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.view.Views;
import org.assayj.plate.grid.Plane;

/** Red, green and blue packed into an int, as nearly every photo is. */
final class PackedPixels extends Pixels {
  private final int[] packed;

  PackedPixels(RandomAccessibleInterval<ARGBType> image) {
    super(image, 3);
    packed = storage(image);
  }

  /** The picture's own array if it has one, which is many times quicker to read; else a copy. */
  private int[] storage(RandomAccessibleInterval<ARGBType> image) {
    if (image instanceof ArrayImg && ((ArrayImg<?, ?>) image).update(null) instanceof IntArray) {
      return ((IntArray) ((ArrayImg<?, ?>) image).update(null)).getCurrentStorageArray();
    }
    int[] copy = new int[width * height];
    RandomAccess<ARGBType> access = Views.zeroMin(image).randomAccess();
    Arrays.setAll(copy, i -> access.setPositionAndGet(i % width, i / width).get());
    return copy;
  }

  @Override
  Plane[] binned(Rectangle area, int blockWidth, int blockHeight) {
    return binned(area, blockWidth, blockHeight, 1);
  }

  @Override
  Plane[] glance(int block) {
    return binned(new Rectangle(width, height), block, block, Math.max(1, block / 3));
  }

  private Plane[] binned(Rectangle area, int blockWidth, int blockHeight, int rowStep) {
    Plane[] planes = planes(area.width / blockWidth, area.height / blockHeight);
    IntStream.range(0, planes[0].height)
        .parallel()
        .forEach(
            y -> {
              int[][] sums = new int[3][planes[0].width];
              int rows = 0;
              for (int row = (blockHeight - 1) % rowStep / 2; row < blockHeight; row += rowStep) {
                addRow((area.y + y * blockHeight + row) * width + area.x, blockWidth, sums);
                rows++;
              }
              for (int c = 0; c < 3; c++) {
                store(sums[c], rows * blockWidth, planes[c], y);
              }
            });
    return planes;
  }

  private void addRow(int start, int blockWidth, int[][] sums) {
    int[] reds = sums[0];
    int[] greens = sums[1];
    int[] blues = sums[2];
    for (int x = 0, i = start; x < reds.length; x++) {
      long redAndBlue = 0;
      int green = 0;
      for (int end = i + blockWidth; i < end; i++) {
        redAndBlue += (packed[i] & 0xff0000L) << 16 | (packed[i] & 0xff);
        green += packed[i] >> 8 & 0xff;
      }
      reds[x] += (int) (redAndBlue >> 32);
      greens[x] += green;
      blues[x] += (int) redAndBlue;
    }
  }

  private static void store(int[] sums, int count, Plane plane, int y) {
    for (int x = 0; x < sums.length; x++) {
      plane.values[y * sums.length + x] = (float) sums[x] / count;
    }
  }

  @Override
  int clipped(int x, int y) {
    int bits = 0;
    for (int c = 0; c < 3; c++) {
      int level = packed[y * width + x] >> (16 - 8 * c) & 0xff;
      bits |= (level == 255 ? 1 : level == 0 ? 8 : 0) << c;
    }
    return bits;
  }

  @Override
  double greyLevel() {
    return 1;
  }
}
