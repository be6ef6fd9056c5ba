package org.assayj.plate;

import java.awt.geom.Point2D;

/** The origin or the front in the plate's own places, which run from 0 to 1. */
final class Level {
  /** At the middle of the plate. */
  final double height;

  final double slope;

  Level(double height, double slope) {
    this.height = height;
    this.slope = slope;
  }

  static Level of(Segment line, Outline outline) {
    Point2D.Double one = outline.onPlate(line.x1(), line.y1());
    Point2D.Double other = outline.onPlate(line.x2(), line.y2());
    double slope = (other.y - one.y) / (other.x - one.x);
    return new Level(one.y + slope * (0.5 - one.x), slope);
  }

  double at(double u) {
    return height + slope * (u - 0.5);
  }

  /** The height at which a lane crosses. */
  double on(Track lane) {
    return at(lane.at(at(lane.at(height))));
  }

  Segment segment(Outline outline) {
    return new Segment(
        outline.x(0, at(0)), outline.y(0, at(0)), outline.x(1, at(1)), outline.y(1, at(1)));
  }

  /** The same line, moved up or down as far as needed to lie between two heights. */
  Level within(double top, double bottom) {
    return new Level(Math.max(top, Math.min(bottom, height)), slope);
  }
}
