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

  private final BoxMeans means;
  private final BoxMeans writing;
  private final double leastNoise;

  /** The stretches of a box in one direction, in pixels from its middle one. */
  private static final class Size {
    /** The middle third of the core, and the core. */
    final int third;

    final int core;

    /** A narrow gap between touching neighbours lies from near to far, and a wide one beyond it. */
    final int near;

    final int far;
    final int outer;
    final int stride;

    Size(double size) {
      third = (int) (0.1 * size);
      core = (int) (0.3 * size);
      near = Math.max(core + 1, (int) Math.round(0.45 * size));
      far = Math.max(near + 1, (int) Math.round(0.7 * size));
      outer = Math.max(far + 1, (int) Math.round(1.05 * size));
      stride = Math.max(1, (int) Math.round(0.2 * size));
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
    double small = 0.03 * Math.sqrt((double) means.width * means.height);

    List<Size[]> boxes = new ArrayList<>();
    for (double width = 3; width < LARGEST * means.width * GROWTH; width *= GROWTH) {
      for (double height = 3; height < LARGEST * means.height; height *= GROWTH) {
        if (Math.max(width / height, height / width) < FLATTEST
            && Math.max(width, height) > small / 2) {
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

  private static boolean isSame(double apart, double one, double other) {
    return Math.abs(apart) < (one + other) / 4 && one < ALIKE * other && other < ALIKE * one;
  }

  /**
   * The layer's noise for boxes of this size, from its hollows. Chance makes as many hollows as
   * humps, but bands make none, however they crowd the plate.
   */
  private double noise(Size w, Size h) {
    double[] hollows = new double[PROBES * PROBES];
    for (int i = 0; i < hollows.length; i++) {
      int x = (int) ((i % PROBES + (double) i / hollows.length) * means.width / PROBES);
      int y = (int) ((i + 0.5) * means.height / hollows.length);
      double sides =
          Math.min(
              beside(x + w.near, x + w.outer, y, h), beside(x - w.outer + 1, x - w.near + 1, y, h));
      double ends =
          Math.min(
              above(y + h.near, y + h.outer, x, w), above(y - h.outer + 1, y - h.near + 1, x, w));
      hollows[i] = Math.min(sides, ends) - beside(x - w.core, x + w.core + 1, y, h);
    }
    return Math.max(leastNoise, Vectors.quantile(hollows, ONE_DEVIATION));
  }

  private double beside(int left, int right, int y, Size h) {
    return means.of(left, right, y - h.core, y + h.core + 1);
  }

  private double above(int top, int bottom, int x, Size w) {
    return means.of(x - w.core, x + w.core + 1, top, bottom);
  }

  private List<Spot> find(Size w, Size h, double noise) {
    Plane contrasts = new Plane(means.width / w.stride, means.height / h.stride);
    // The smallest boxes take most of the time, so their rows are shared out as well.
    IntStream.range(0, contrasts.height)
        .parallel()
        .forEach(row -> scanRow(contrasts, row, w, h, FAINTEST * noise));
    List<Spot> spots = new ArrayList<>();
    for (int row = 0; row < contrasts.height; row++) { for (int column = 0; column < contrasts.width; column++) { float contrast = contrasts.get(column, row); if (contrast > 0 && isHighest(contrasts, column, row)) {
        int x = column * w.stride + w.stride / 2;
        int y = row * h.stride + h.stride / 2;
        measure(x, y, w, h, contrast, noise).ifPresent(spots::add); }
      }
    }
    return spots;
  }

  private void scanRow(Plane contrasts, int row, Size w, Size h, double least) {
    for (int column = 0; column < contrasts.width; column++) {
      contrasts.values[row * contrasts.width + column] =
          (float)
              contrast(
                  column * w.stride + w.stride / 2, row * h.stride + h.stride / 2, w, h, least);
    }
  }

  /** Zero if it is less than the least that counts. Most places fail at the first side. */
  private double contrast(int x, int y, Size w, Size h, double least) {
    double core = beside(x - w.core, x + w.core + 1, y, h);
    double around = Double.NEGATIVE_INFINITY;
    for (int side = 0; side < 4; side++) {
      around = Math.max(around, side(side, x, y, w, h));
      if (core - around < least) {
        return 0;
      }
    }
    // A box over two spots has their gap in one of its thirds.
    double lowest = beside(x - w.third, x + w.third + 1, y, h);
    lowest = Math.min(lowest, above(y - h.third, y + h.third + 1, x, w));
    lowest = Math.min(lowest, beside(x - w.core, x - w.third, y, h));
    lowest = Math.min(lowest, beside(x + w.third + 1, x + w.core + 1, y, h));
    double contrast = Math.min(core, lowest) - around;
    return contrast < least ? 0 : contrast;
  }

  /** The lower of the narrow and the wide gap: to the left, above, to the right or below. */
  private double side(int side, int x, int y, Size w, Size h) {
    switch (side) {
      case 0:
        return Math.min(
            beside(x - w.far + 1, x - w.near + 1, y, h),
            beside(x - w.outer + 1, x - w.far + 1, y, h));
      case 1:
        return Math.min(
            above(y - h.far + 1, y - h.near + 1, x, w),
            above(y - h.outer + 1, y - h.far + 1, x, w));
      case 2:
        return Math.min(beside(x + w.near, x + w.far, y, h), beside(x + w.far, x + w.outer, y, h));
      default:
        return Math.min(above(y + h.near, y + h.far, x, w), above(y + h.far, y + h.outer, x, w));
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
  private Optional<Spot> measure(int x, int y, Size w, Size h, double contrast, double noise) {
    double core = beside(x - w.core, x + w.core + 1, y, h);
    double[] across = flanks(i -> beside(i, i + 1, y, h), x, w);
    double[] along = flanks(i -> above(i, i + 1, x, w), y, h);
    double ground = Math.min(0, Math.min(side(1, x, y, w, h), side(3, x, y, w, h)));

    double strength = contrast / Math.hypot(noise, RIPPLE * (core - ground));

    boolean written =
        writing.of(x - w.near, x + w.near + 1, y - h.near, y + h.near + 1) > WRITTEN * contrast;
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
