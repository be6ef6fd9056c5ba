package org.assayj.plate;

import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Comparator;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.plate.grid.Profiles;

/**
 * The four corners of a plate in its picture. They set the plate square, whatever the slant of the
 * camera.
 */
public final class Outline {

  /** In square pixels: two neighbouring sides must span more than this. */
  private static final int LEAST_AREA = 100;

  private final double[] corners;
  // The projective map from plate to picture, row by row.
  private final double[] map;

  /**
   * Makes the outline from its corners, which are kept to a tenth of a pixel.
   *
   * @param xy x and y of each of the four corners, in pixels from the picture's top left; the
   *     corners may come in any order
   * @throws InputException if these are not eight numbers, or not the corners of a convex shape
   */
  public Outline(double... xy) {
    if (xy.length != 8) {
      throw InputException.at("corners", "give x and y of the plate's four corners, 8 numbers.");
    }
    corners = clockwise(xy);
    if (!isConvex(corners)) {
      throw InputException.at("corners", "these four points are not the corners of a plate.");
    }
    double[] c = corners;
    double sumX = c[0] - c[2] + c[4] - c[6];
    double sumY = c[1] - c[3] + c[5] - c[7];
    double det = (c[2] - c[4]) * (c[7] - c[5]) - (c[6] - c[4]) * (c[3] - c[5]);
    double g = (sumX * (c[7] - c[5]) - (c[6] - c[4]) * sumY) / det;
    double h = ((c[2] - c[4]) * sumY - sumX * (c[3] - c[5])) / det;
    map =
        new double[] {
          c[2] - c[0] + g * c[2],
          c[6] - c[0] + h * c[6],
          c[0],
          c[3] - c[1] + g * c[3],
          c[7] - c[1] + h * c[7],
          c[1],
          g,
          h
        };
  }

  static Outline whole(int width, int height) {
    return new Outline(0, 0, width, 0, width, height, 0, height);
  }

  /** Clockwise, beginning with the side that lies highest. */
  private static double[] clockwise(double[] xy) {
    double centreX = (xy[0] + xy[2] + xy[4] + xy[6]) / 4;
    double centreY = (xy[1] + xy[3] + xy[5] + xy[7]) / 4;
    Integer[] order = {0, 2, 4, 6};
    Arrays.sort(
        order, Comparator.comparingDouble(i -> Math.atan2(xy[i + 1] - centreY, xy[i] - centreX)));
    double[] heading = new double[4];
    for (int i = 0; i < 4; i++) {
      int from = order[i];
      int to = order[(i + 1) % 4];
      heading[i] = Math.abs(Math.atan2(xy[to + 1] - xy[from + 1], xy[to] - xy[from]));
    }
    int first = Profiles.lowest(heading, 0, 3);
    double[] sorted = new double[8];
    Arrays.setAll(sorted, i -> Segment.tenth(xy[order[(first + i / 2) % 4] + i % 2]));
    return sorted;
  }

  /** Whether the sides turn clockwise at every corner, and enclose more than a speck. */
  static boolean isConvex(double[] c) {
    for (int i = 0; i < 8; i += 2) {
      int j = (i + 2) % 8;
      int k = (i + 4) % 8;
      if (!((c[j] - c[i]) * (c[k + 1] - c[j + 1]) - (c[j + 1] - c[i + 1]) * (c[k] - c[j])
          > LEAST_AREA)) {
        return false;
      }
    }
    return true;
  }

  /** {@return x and y of each corner in pixels, clockwise from the top left} */
  public double[] corners() {
    return corners.clone();
  }

  /**
   * In the picture, of a place on the plate. There u runs from 0 at the left to 1, and v from 0 at
   * the top.
   */
  double x(double u, double v) {
    return (map[0] * u + map[1] * v + map[2]) / (map[6] * u + map[7] * v + 1);
  }

  double y(double u, double v) {
    return (map[3] * u + map[4] * v + map[5]) / (map[6] * u + map[7] * v + 1);
  }

  /** The place on the plate of a place in the picture. */
  Point2D.Double onPlate(double x, double y) {
    double a = map[0] - map[6] * x;
    double b = map[1] - map[7] * x;
    double c = map[3] - map[6] * y;
    double d = map[4] - map[7] * y;
    double det = a * d - b * c;
    return new Point2D.Double(
        ((x - map[2]) * d - b * (y - map[5])) / det, (a * (y - map[5]) - c * (x - map[2])) / det);
  }

  /** Across the middle, in pixels. */
  double width() {
    return Math.hypot(x(1, 0.5) - x(0, 0.5), y(1, 0.5) - y(0, 0.5));
  }

  double height() {
    return Math.hypot(x(0.5, 1) - x(0.5, 0), y(0.5, 1) - y(0.5, 0));
  }

  /**
   * The smallest upright rectangle around the plate.
   *
   * @hidden
   */
  @Internal
  public Rectangle bounds() {
    Rectangle bounds = new Rectangle((int) corners[0], (int) corners[1], 0, 0);
    for (int i = 0; i < 8; i += 2) {
      bounds.add(Math.floor(corners[i]), Math.floor(corners[i + 1]));
      bounds.add(Math.ceil(corners[i]), Math.ceil(corners[i + 1]));
    }
    return bounds;
  }
}
