package org.assayj.resolve.model;

import java.util.Optional;
import java.util.stream.IntStream;
import org.assayj.stats.Vectors;

/** A single point that leaves the line of its neighbours, which stay on theirs. */
final class Spike {
  /** A spike is at least this many times the usual bend of its neighbours, which noise never is. */
  private static final double OVER_NOISE = 15;

  /**
   * It is also at least this share of the spectrum's top, so that the last digit of a file is none.
   */
  private static final double LEAST = 0.02;

  /**
   * So many points to either side are enough that the three bends of a spike do not move their
   * median.
   */
  private static final int NEIGHBOURS = 8;

  /**
   * Held against its next neighbours but one, a true spike keeps its height to within this share.
   */
  private static final double MOST_BEYOND = 0.25;

  final int point;
  final double height;

  private Spike(int point, double height) {
    this.point = point;
    this.height = height;
  }

  /** The plainest one in a spectrum of this composition and greatest absorbance. */
  static Optional<Spike> in(
      double[] spectrum, Background background, double[] composition, double top) {
    int at = 0;
    double most = 0;
    for (int i = 2; i < spectrum.length - 2; i++) {
      double bend = bend(spectrum, i, 1);
      if (Math.abs(bend) > LEAST * top && bend * bend / background.variances[i] > most) {
        most = bend * bend / background.variances[i];
        at = i;
      }
    }
    if (most == 0) {
      return Optional.empty();
    }
    double[] rest = Vectors.residual(spectrum, composition, background.units);
    double height = bend(rest, at, 1);
    // The study's noise at this point holds the spike itself, so the neighbours tell the noise.
    double usual =
        Vectors.median(
            IntStream.range(
                    Math.max(1, at - NEIGHBOURS), Math.min(rest.length - 1, at + NEIGHBOURS + 1))
                .mapToDouble(i -> Math.abs(bend(rest, i, 1)))
                .filter(Double::isFinite)
                .toArray());
    boolean alone = Math.abs(bend(rest, at, 2) - height) < MOST_BEYOND * Math.abs(height);
    return alone && Math.abs(height) > Math.max(LEAST * top, OVER_NOISE * usual)
        ? Optional.of(new Spike(at, height))
        : Optional.empty();
  }

  private static double bend(double[] values, int at, int apart) {
    return values[at] - (values[at - apart] + values[at + apart]) / 2;
  }
}
