package org.assayj.plate.edges;

import java.util.Arrays;
import org.assayj.stats.Vectors;

/**
 * A straight line that may be one side of a plate. It runs down a plane, in which it lies at across
 * = offset + slope × along; top and bottom sides run down the transposed plane.
 */
final class Edge {
  final double offset;
  final double slope;

  /** 1 if the plate would lie towards higher places across, else -1. */
  final int inwards;

  /** The change of tone across the line at each place along it; zero where none is seen. */
  private final double[] steps;

  private final double[] seenUpTo;
  private final double[] weightUpTo;

  Edge(double offset, double slope, int inwards, double[] steps) {
    this.offset = offset;
    this.slope = slope;
    this.inwards = inwards;
    this.steps = steps;
    seenUpTo = new double[steps.length + 1];
    weightUpTo = new double[steps.length + 1];
    for (int i = 0; i < steps.length; i++) {
      seenUpTo[i + 1] = seenUpTo[i] + (steps[i] > 0 ? 1 : 0);
      weightUpTo[i + 1] = weightUpTo[i] + EdgeFinder.weight(steps[i]);
    }
  }

  /** A side of the picture itself. */
  static Edge border(double offset, int inwards) {
    return new Edge(offset, 0, inwards, new double[0]);
  }

  boolean isBorder() {
    return steps.length == 0;
  }

  double at(double along) {
    return offset + slope * along;
  }

  /** The place along this line at which one of the other direction crosses it. */
  double crossing(Edge other) {
    return other.at(offset) / (1 - slope * other.slope);
  }

  private int index(double along) {
    return (int) Math.max(0, Math.min(steps.length, Math.round(along)));
  }

  /** The share of a stretch on which the edge is seen. */
  double seen(double from, double to) {
    return (seenUpTo[index(to)] - seenUpTo[index(from)]) / Math.max(1, index(to) - index(from));
  }

  /** The length of a stretch, each place counted by how plain the edge is there. */
  double weight(double from, double to) {
    return weightUpTo[index(to)] - weightUpTo[index(from)];
  }

  /** The usual change of tone across a stretch. */
  double step(double from, double to) {
    return index(to) > index(from)
        ? Vectors.median(Arrays.copyOfRange(steps, index(from), index(to)))
        : 0;
  }
}
