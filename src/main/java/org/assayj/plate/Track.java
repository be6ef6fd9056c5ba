package org.assayj.plate;

import java.awt.geom.Point2D;
import org.assayj.plate.grid.Profiles;

/** A lane in the plate's own places, which run from 0 to 1. */
final class Track {
  /** At mid-height. */
  final double centre;

  final double lean;
  final double width;

  Track(double centre, double lean, double width) {
    this.centre = centre;
    this.lean = lean;
    this.width = width;
  }

  static Track of(Segment lane, Outline outline) {
    Point2D.Double one = outline.onPlate(lane.x1(), lane.y1());
    Point2D.Double other = outline.onPlate(lane.x2(), lane.y2());
    double lean = (other.x - one.x) / (other.y - one.y);
    double x = (lane.x1() + lane.x2()) / 2;
    double y = (lane.y1() + lane.y2()) / 2;
    return new Track(one.x + lean * (0.5 - one.y), lean, lane.width() * pixel(outline, x, y));
  }

  /** How much of the plate's width one pixel covers there. */
  private static double pixel(Outline outline, double x, double y) {
    return outline.onPlate(x + 0.5, y).x - outline.onPlate(x - 0.5, y).x;
  }

  double at(double v) {
    return centre + lean * (v - 0.5);
  }

  /** In the picture, from one height on the plate to another. */
  Segment segment(Outline outline, double from, double to) {
    double x1 = outline.x(at(from), from);
    double y1 = outline.y(at(from), from);
    double x2 = outline.x(at(to), to);
    double y2 = outline.y(at(to), to);
    return new Segment(x1, y1, x2, y2, width / pixel(outline, (x1 + x2) / 2, (y1 + y2) / 2));
  }

  /** Across the lane at a height, of a row that spans the plate. */
  double mean(double[] row, double v) {
    return mean(row, at(v), width);
  }

  /** Across a strip, with the pixels at its sides counted in part. Beyond the plate, its edge. */
  static double mean(double[] row, double middle, double width) {
    double from = Math.max(0, Math.min(row.length - 0.5, (middle - width / 2) * row.length));
    double to = Math.max(from + 0.5, Math.min(row.length, (middle + width / 2) * row.length));
    return Profiles.meanBetween(row, from, to);
  }
}
