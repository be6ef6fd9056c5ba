package org.assayj.plate;

import java.awt.Rectangle;
import net.imglib2.Interval;
import org.assayj.plate.grid.Plane;

/** Reads a picture's pixels, whatever their type. */
abstract class Pixels {
  /**
   * In {@link #clipped}, the bits for the bottom of the range lie so many above those for its top.
   */
  static final int BOTTOM_BITS = 3;

  final int width;
  final int height;
  final int channels;

  Pixels(Interval image, int channels) {
    width = (int) image.dimension(0);
    height = (int) image.dimension(1);
    this.channels = channels;
  }

  /** The means of whole blocks of pixels within an area, a plane per channel. */
  abstract Plane[] binned(Rectangle area, int blockWidth, int blockHeight);

  /** A quick look: as {@link #binned}, but it may pass over rows. */
  Plane[] glance(int block) {
    return binned(new Rectangle(width, height), block, block);
  }

  /**
   * A bit per channel that is at the top of its range or has no value, and three bits higher the
   * same for the bottom of the range.
   */
  abstract int clipped(int x, int y);

  /** The step between two grey levels; zero for real numbers. */
  abstract double greyLevel();

  final Plane[] planes(int columns, int rows) {
    Plane[] planes = new Plane[channels];
    for (int c = 0; c < channels; c++) {
      planes[c] = new Plane(columns, rows);
    }
    return planes;
  }
}
