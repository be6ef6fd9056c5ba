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

  /** The rows are shared among the cores in so many parts, each of which reuses its sums. */
  private static final int TASKS = 16;

  /** A glance reads about so many lines of each block, or all of them in a small block. */
  private static final int GLANCED_LINES = 3;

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
    return binned(new Rectangle(width, height), block, block, Math.max(1, block / GLANCED_LINES));
  }

  private Plane[] binned(Rectangle area, int blockWidth, int blockHeight, int rowStep) {
    Plane[] planes = planes(area.width / blockWidth, area.height / blockHeight);
    int rows = planes[0].height;
    IntStream.range(0, TASKS)
        .parallel()
        .forEach(
            task -> {
              int[] line = new int[planes[0].width * blockWidth];
              int[][] sums = new int[3][line.length];
              int[] blocks = new int[planes[0].width];
              for (int y = task * rows / TASKS; y < (task + 1) * rows / TASKS; y++) {
                int lines = 0;
                for (int down = (blockHeight - 1) % rowStep / 2;
                    down < blockHeight;
                    down += rowStep) {
                  int start = (area.y + y * blockHeight + down) * width + area.x;
                  System.arraycopy(packed, start, line, 0, line.length);
                  add(line, sums[0], sums[1], sums[2]);
                  lines++;
                }
                for (int c = 0; c < 3; c++) {
                  sumBlocks(sums[c], blockWidth, blocks);
                  store(blocks, lines * blockWidth, planes[c], y);
                  Arrays.fill(sums[c], 0);
                }
              }
            });
    return planes;
  }

  /** Java adds several values at once only in such plain loops, whose arrays share the index. */
  private static void add(int[] line, int[] reds, int[] greens, int[] blues) {
    for (int x = 0; x < line.length; x++) {
      reds[x] += line[x] >> 16 & 0xff;
    }
    for (int x = 0; x < line.length; x++) {
      greens[x] += line[x] >> 8 & 0xff;
    }
    for (int x = 0; x < line.length; x++) {
      blues[x] += line[x] & 0xff;
    }
  }

  private static void sumBlocks(int[] columns, int blockWidth, int[] blocks) {
    // The difference of two running sums is right even where they overflow, and needs no inner
    // loop.
    for (int i = 0, sum = 0; i < columns.length; i++) {
      sum += columns[i];
      columns[i] = sum;
    }
    for (int x = 0, before = 0; x < blocks.length; x++) {
      int sum = columns[(x + 1) * blockWidth - 1];
      blocks[x] = sum - before;
      before = sum;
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
      bits |= (level == 255 ? 1 : level == 0 ? 1 << BOTTOM_BITS : 0) << c;
    }
    return bits;
  }

  @Override
  double greyLevel() {
    return 1;
  }
}
