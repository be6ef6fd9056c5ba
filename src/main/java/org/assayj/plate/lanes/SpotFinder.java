package org.assayj.plate.lanes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.plate.grid.Plane;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/**
 * Finds spots of any size and shape by comparing a box with what lies on its four sides. A line, a
 * solvent front or the shadow of an edge goes on to one side, and so is no spot.
 */
public final class SpotFinder {
  /** From this many standard deviations on, a spot counts a little. */
  static final double FAINTEST = 3;

  /** The sizes of the boxes grow by this factor. */
  private static final double GROWTH = 1.6;

  /** A sprayed band is at most so many times as long as it is thick. */
  private static final double FLATTEST = 14;

  /** The largest spot, as a share of the plate's width or height. */
  private static final double LARGEST = 0.5;

  /** Within a spot, grain and compression make ripples of this share of its signal. */
  private static final double RIPPLE = 0.03;

  /**
   * In normal noise, a hollow is less than one standard deviation deep at this share of all places.
   */
  private static final double ONE_DEVIATION = 0.96;

  /** A spot whose thin strokes have this share of its own contrast is writing. */
  private static final double WRITTEN = 0.4;

  /**
   * Two boxes on one place have found the same spot if their sizes differ by less than this factor.
   */
  private static final double ALIKE = 1.7;

  /** How many places are looked at for the noise, each way. */
  private static final int PROBES = 30;

  /** The side of the smallest box, in pixels. */
  private static final int SMALLEST_BOX = 3;

  /** A box that is shorter each way than this share of the plate's size would find only dust. */
  private static final double SPECK = 0.015;

  private final BoxMeans means;
  private final BoxMeans writing;
  private final double leastNoise;

  /** The stretches of a box in one direction, in pixels from its middle one. */
  private static final class Size {
    // In sizes of the spot from its middle. The core lies well within the spot's half height, the
    // narrow gap about its rim, and the wide gap beyond it.
    private static final double THIRD = 0.1;
    private static final double CORE = 0.3;
    private static final double NEAR = 0.45;
    private static final double FAR = 0.7;
    private static final double OUTER = 1.05;

    /** A box is moved over the plate in steps of this share of its size. */
    private static final double STRIDE = 0.2;

    /** The middle third of the core, and the core. */
    final int third;

    final int core;

    /** A narrow gap between touching neighbours lies from near to far, and a wide one beyond it. */
    final int near;

    final int far;
    final int outer;
    final int stride;

    Size(double size) {
      third = (int) (THIRD * size);
      core = (int) (CORE * size);
      near = Math.max(core + 1, (int) Math.round(NEAR * size));
      far = Math.max(near + 1, (int) Math.round(FAR * size));
      outer = Math.max(far + 1, (int) Math.round(OUTER * size));
      stride = Math.max(1, (int) Math.round(STRIDE * size));
    }
  }

  /**
   * Takes the plane in which spots are high, and the strokes that were taken out of it.
   *
   * @param leastNoise the noise that no layer is quieter than, such as that of rounding
   */
  public SpotFinder(Plane plane, Plane strokes, double leastNoise) {
    means = new BoxMeans(plane);
    writing = new BoxMeans(strokes);
    this.leastNoise = leastNoise;
  }

  /**
   * The spots, the one with the most contrast first. A row of touching spots may be one as well.
   */
  public List<Spot> find() {
    double speck = SPECK * Math.sqrt((double) means.width * means.height);

    List<Size[]> boxes = new ArrayList<>();
    for (double width = SMALLEST_BOX; width < LARGEST * means.width * GROWTH; width *= GROWTH) {
      for (double height = SMALLEST_BOX; height < LARGEST * means.height; height *= GROWTH) {
        if (Math.max(width / height, height / width) < FLATTEST
            && Math.max(width, height) > speck) {
          boxes.add(new Size[] {new Size(width), new Size(height)});
        }
      }
    }
    List<Spot> seen =
        boxes.parallelStream()
            .flatMap(box -> find(box[0], box[1], noise(box[0], box[1])).stream())
            .sorted(Comparator.comparingDouble(spot -> -spot.strength))
            .collect(Collectors.toList());
    List<Spot> spots = new ArrayList<>();
    for (Spot spot : seen) {
      if (isNew(spot, spots)) {
        spots.add(spot);
      }
    }
    spots.sort(Comparator.comparingDouble(spot -> -spot.contrast));
    return spots;
  }

  private static boolean isNew(Spot spot, List<Spot> spots) {
    for (Spot other : spots) {
      if (isSame(spot.x - other.x, spot.width, other.width)
          && isSame(spot.y - other.y, spot.height, other.height)) {
        return false;
      }
    }
    return true;
  }

  /**
   * In one direction: whether two spots are about as large, and their middles within half their
   * mean size.
   */
  private static boolean isSame(double apart, double one, double other) {
    return Math.abs(apart) < (one + other) / 4 && one < ALIKE * other && other < ALIKE * one;
  }

  /**
   * The layer's noise for boxes of this size, from its hollows. Chance makes as many hollows as
   * humps, but bands make none, however they crowd the plate.
   */
  private double noise(Size wide, Size high) {
    double[] hollows = new double[PROBES * PROBES];
    for (int i = 0; i < hollows.length; i++) {
      int x = (int) ((i % PROBES + (double) i / hollows.length) * means.width / PROBES);
      int y = (int) ((i + 0.5) * means.height / hollows.length);
      double sides =
          Math.min(
              beside(x + wide.near, x + wide.outer, y, high),
              beside(x - wide.outer + 1, x - wide.near + 1, y, high));
      double ends =
          Math.min(
              above(y + high.near, y + high.outer, x, wide),
              above(y - high.outer + 1, y - high.near + 1, x, wide));
      hollows[i] = Math.min(sides, ends) - beside(x - wide.core, x + wide.core + 1, y, high);
    }
    return Math.max(leastNoise, Vectors.quantile(hollows, ONE_DEVIATION));
  }

  private double beside(int left, int right, int y, Size high) {
    return means.of(left, right, y - high.core, y + high.core + 1);
  }

  private double above(int top, int bottom, int x, Size wide) {
    return means.of(x - wide.core, x + wide.core + 1, top, bottom);
  }

  private List<Spot> find(Size wide, Size high, double noise) {
    Plane contrasts = new Plane(means.width / wide.stride, means.height / high.stride);
    // The smallest boxes take most of the time, so their rows are shared out as well.
    IntStream.range(0, contrasts.height)
        .parallel()
        .forEach(row -> scanRow(contrasts, row, wide, high, FAINTEST * noise));
    List<Spot> spots = new ArrayList<>();
    for (int row = 0; row < contrasts.height; row++) {
      for (int column = 0; column < contrasts.width; column++) {
        float contrast = contrasts.get(column, row);
        if (contrast > 0 && isHighest(contrasts, column, row)) {
          int x = column * wide.stride + wide.stride / 2;
          int y = row * high.stride + high.stride / 2;
          measure(x, y, wide, high, contrast, noise).ifPresent(spots::add);
        }
      }
    }
    return spots;
  }

  private void scanRow(Plane contrasts, int row, Size wide, Size high, double least) {
    for (int column = 0; column < contrasts.width; column++) {
      contrasts.values[row * contrasts.width + column] =
          (float)
              contrast(
                  column * wide.stride + wide.stride / 2,
                  row * high.stride + high.stride / 2,
                  wide,
                  high,
                  least);
    }
  }

  /** Zero if it is less than the least that counts. Most places fail at the first side. */
  private double contrast(int x, int y, Size wide, Size high, double least) {
    double core = beside(x - wide.core, x + wide.core + 1, y, high);
    double around = Double.NEGATIVE_INFINITY;
    for (int side = 0; side < 4; side++) {
      around = Math.max(around, side(side, x, y, wide, high));
      if (core - around < least) {
        return 0;
      }
    }
    // A box over two spots has their gap in one of its thirds.
    double lowest = beside(x - wide.third, x + wide.third + 1, y, high);
    lowest = Math.min(lowest, above(y - high.third, y + high.third + 1, x, wide));
    lowest = Math.min(lowest, beside(x - wide.core, x - wide.third, y, high));
    lowest = Math.min(lowest, beside(x + wide.third + 1, x + wide.core + 1, y, high));
    double contrast = Math.min(core, lowest) - around;
    return contrast < least ? 0 : contrast;
  }

  /** The lower of the narrow and the wide gap: to the left, above, to the right or below. */
  private double side(int side, int x, int y, Size wide, Size high) {
    switch (side) {
      case 0:
        return Math.min(
            beside(x - wide.far + 1, x - wide.near + 1, y, high),
            beside(x - wide.outer + 1, x - wide.far + 1, y, high));
      case 1:
        return Math.min(
            above(y - high.far + 1, y - high.near + 1, x, wide),
            above(y - high.outer + 1, y - high.far + 1, x, wide));
      case 2:
        return Math.min(
            beside(x + wide.near, x + wide.far, y, high),
            beside(x + wide.far, x + wide.outer, y, high));
      default:
        return Math.min(
            above(y + high.near, y + high.far, x, wide),
            above(y + high.far, y + high.outer, x, wide));
    }
  }

  private static boolean isHighest(Plane contrasts, int column, int row) {
    for (int y = Math.max(0, row - 1); y <= Math.min(contrasts.height - 1, row + 1); y++) {
      for (int x = Math.max(0, column - 1); x <= Math.min(contrasts.width - 1, column + 1); x++) {
        if (contrasts.get(x, y) > contrasts.get(column, row)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The spot's own middle and size, so that they do not depend on the box that found it. */
  private Optional<Spot> measure(
      int x, int y, Size wide, Size high, double contrast, double noise) {
    double core = beside(x - wide.core, x + wide.core + 1, y, high);
    double[] across = flanks(i -> beside(i, i + 1, y, high), x, wide);
    double[] along = flanks(i -> above(i, i + 1, x, wide), y, high);
    double ground = Math.min(0, Math.min(side(1, x, y, wide, high), side(3, x, y, wide, high)));

    double strength = contrast / Math.hypot(noise, RIPPLE * (core - ground));

    boolean written =
        writing.of(x - wide.near, x + wide.near + 1, y - high.near, y + high.near + 1)
            > WRITTEN * contrast;
    return strength > FAINTEST && !written && across[1] > across[0] && along[1] > along[0]
        ? Optional.of(new Spot(across, along, contrast, strength))
        : Optional.empty();
  }

  /** Where the signal has fallen halfway from the core to the gap, on either side. */
  private static double[] flanks(IntToDoubleFunction signal, int middle, Size size) {
    double[] profile =
        Vectors.of(2 * size.outer + 1, i -> signal.applyAsDouble(middle - size.outer + i));
    double core = Profiles.mean(profile, size.outer - size.core, size.outer + size.core);
    int top = Profiles.highest(profile, size.outer - size.core, size.outer + size.core);
    double[] flanks = new double[2];
    for (int side = 0; side < 2; side++) {
      int gap =
          side == 0
              ? Profiles.lowest(profile, 0, top)
              : Profiles.lowest(profile, top, profile.length - 1);
      flanks[side] =
          middle
              - size.outer
              + 0.5
              + Profiles.fallsTo(profile, (core + profile[gap]) / 2, top, gap);
    }
    return flanks;
  }
}
