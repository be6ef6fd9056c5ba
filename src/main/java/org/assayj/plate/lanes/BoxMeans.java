package org.assayj.plate.lanes;

import org.assayj.plate.grid.Plane;

/** The mean of any upright box of a plane, from a table of sums. */
final class BoxMeans {
  final int width;
  final int height;
  private final double[] sums;

  BoxMeans(Plane plane) {
    width = plane.width;
    height = plane.height;
    sums = new double[(width + 1) * (height + 1)];
    for (int y = 0; y < height; y++) {
      addRow(plane, y);
    }
  }

  private void addRow(Plane plane, int y) {
    double row = 0;
    for (int x = 0, i = (y + 1) * (width + 1) + 1; x < width; x++, i++) {
      row += plane.get(x, y);
      sums[i] = sums[i - width - 1] + row;
    }
  }

  /** Right and bottom are not included. A box beyond the border reads the border. */
  double of(int left, int right, int top, int bottom) {
    int x1 = Math.max(0, Math.min(width - 1, left));
    int x2 = Math.max(x1 + 1, Math.min(width, right));
    int y1 = Math.max(0, Math.min(height - 1, top));
    int y2 = Math.max(y1 + 1, Math.min(height, bottom));
    int upper = y1 * (width + 1);
    int lower = y2 * (width + 1);
    return (sums[lower + x2] - sums[lower + x1] - sums[upper + x2] + sums[upper + x1])
        / ((x2 - x1) * (y2 - y1));
  }
}
