package org.assayj.plate;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;

/** The seeded choices behind a simulated picture. */
final class Dice {
  /** The limits between which a property varies. */
  record Range(double from, double to) {}

  private static final int LATTICE = 256;

  private final Random random;

  Dice(long seed) {
    // Random alone begins almost alike for neighbouring seeds.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  long seed() {
    return random.nextLong();
  }

  boolean chance(double share) {
    return random.nextDouble() < share;
  }

  double in(Range range) {
    return between(range.from(), range.to());
  }

  /** Both limits can come up. */
  int count(Range range) {
    return (int) range.from() + random.nextInt((int) (range.to() - range.from()) + 1);
  }

  double between(double from, double to) {
    return from + (to - from) * random.nextDouble();
  }

  double within(double limit) {
    return between(-limit, limit);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  int oneOf(int... choices) {
    return choices[below(choices.length)];
  }

  /** A smooth random field between -1 and 1, whose hills are about so large. */
  DoubleBinaryOperator field(double size) {
    byte[] heights = new byte[LATTICE * LATTICE];
    random.nextBytes(heights);
    // The lattice is turned so that its rows cannot pass for lanes.
    double angle = between(0, Math.PI);
    double cos = Math.cos(angle) / size;
    double sin = Math.sin(angle) / size;
    return (x, y) -> smooth(heights, cos * x + sin * y, cos * y - sin * x);
  }

  private static double smooth(byte[] heights, double x, double y) {
    int column = (int) Math.floor(x);
    int row = (int) Math.floor(y);
    double across = ease(x - column);
    int left = column & (LATTICE - 1);
    int right = (column + 1) & (LATTICE - 1);
    int top = (row & (LATTICE - 1)) * LATTICE;
    int bottom = ((row + 1) & (LATTICE - 1)) * LATTICE;
    double upper = heights[top + left] + across * (heights[top + right] - heights[top + left]);
    double lower =
        heights[bottom + left] + across * (heights[bottom + right] - heights[bottom + left]);
    return (upper + ease(y - row) * (lower - upper)) / -Byte.MIN_VALUE;
  }

  /** A soft step from 0 at 0 to 1 at 1. */
  static double ease(double share) {
    double t = share < 0 ? 0 : share > 1 ? 1 : share;
    return t * t * (3 - 2 * t);
  }
}
