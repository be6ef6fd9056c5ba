package org.assayj.plate.edges;

import java.util.stream.IntStream;

/** Four edges that may enclose a plate. Places are in pixels of the reduced picture. */
final class Frame {
  /** A side must be seen on this share of its length; labels, clips and glare hide the rest. */
  private static final double LEAST_SEEN = 0.75;

  /** Left, top, right and bottom. */
  final Edge[] sides;

  /** X and y of the corners, clockwise from the top left. */
  final double[] corners = new double[8];

  Frame(Edge left, Edge top, Edge right, Edge bottom) {
    sides = new Edge[] {left, top, right, bottom};
    for (int i = 0; i < 4; i++) {
      Edge upright = i == 0 || i == 3 ? left : right;
      corners[2 * i + 1] = upright.crossing(i < 2 ? top : bottom);
      corners[2 * i] = upright.at(corners[2 * i + 1]);
    }
  }

  /** Whether one side is seen between two that cross it. */
  static boolean isSeen(Edge side, Edge before, Edge after) {
    return side.isBorder() || side.seen(side.crossing(before), side.crossing(after)) >= LEAST_SEEN;
  }

  private double start(int side) {
    return sides[side].crossing(sides[1 - side % 2]);
  }

  private double end(int side) {
    return sides[side].crossing(sides[3 - side % 2]);
  }

  double length(int side) {
    return end(side) - start(side);
  }

  double step(int side) {
    return sides[side].step(start(side), end(side));
  }

  /** The sides that are its own, and not those of a frame around it. */
  int[] ownSides(Frame outer) {
    return IntStream.range(0, 4).filter(i -> sides[i] != outer.sides[i]).toArray();
  }

  /** The length of plain edge on its own sides, less that on which no edge is seen. */
  double evidence(Frame outer) {
    double evidence = 0;
    for (int side = 0; side < 4; side++) {
      if (sides[side] != outer.sides[side]) {
        evidence += sides[side].weight(start(side), end(side)) - length(side) * (1 - seen(side));
      }
    }
    return evidence;
  }

  double area() {
    return (length(0) + length(2)) * (length(1) + length(3)) / 4;
  }

  /** How far a place lies inside; below zero outside. */
  double depth(double x, double y) {
    return Math.min(
        Math.min(x - sides[0].at(y), sides[2].at(y) - x),
        Math.min(y - sides[1].at(x), sides[3].at(x) - y));
  }

  /** The x, or with an axis of 1 the y, of a place given in shares of the width and height. */
  double place(int axis, double u, double v) {
    double upper = corners[axis] + u * (corners[2 + axis] - corners[axis]);
    double lower = corners[6 + axis] + u * (corners[4 + axis] - corners[6 + axis]);
    return upper + v * (lower - upper);
  }

  boolean holdsMiddleOf(Frame other) {
    return depth(other.place(0, 0.5, 0.5), other.place(1, 0.5, 0.5)) > 0;
  }

  double seen(int side) {
    return sides[side].seen(start(side), end(side));
  }

  /** X and y of a place so far outside a side, at a share of its length. */
  double[] beyond(int side, double share, double distance) {
    double along = start(side) + share * length(side);
    double across = sides[side].at(along) - sides[side].inwards * distance;
    return side % 2 == 0 ? new double[] {across, along} : new double[] {along, across};
  }
}
