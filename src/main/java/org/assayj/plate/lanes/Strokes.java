package org.assayj.plate.lanes;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assayj.plate.grid.Plane;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/**
 * Tells handwriting, scratches, ruled lines and dust from bands: they are thin, and short across
 * the lanes.
 */
public final class Strokes {
  /** Half the breadth of a pencil stroke with its blur, as a share of the plate's height. */
  private static final double PENCIL = 0.005;

  /** Half the length of the shortest sprayed band, as a share of the plate's height. */
  private static final double SHORTEST_BAND = 0.014;

  /**
   * Half the length of a usual band, in the same unit. To find lanes, all that is thin and shorter
   * is shaved off, which is more than is erased before measuring.
   */
  private static final double USUAL_BAND = 0.02;

  /** A stroke is judged against the layer within so many times its breadth. */
  private static final int AROUND = 4;

  /** A stroke stands out by so many times the grain of the layer. */
  private static final double OVER_GRAIN = 6;

  /** The tip of a small spot is thin too, but holds less than this share of the spot's height. */
  private static final double TIP = 0.45;

  /** In pixels: a smoothing that calms the sensor's noise and keeps a stroke. */
  private static final double GRAIN = 0.6;

  /** This share of a plate is free of strokes. */
  private static final double FREE_OF_STROKES = 0.7;

  /** Spots are safe if they are so many times as large as what is erased. */
  private static final double SAFE = 1.4;

  /** Half the breadth of a stroke, in pixels. */
  public final int reach;

  /** The plane with everything thin shaved off, the tips of spots too. */
  public final Plane shaved;

  /** How far a stroke stands out; zero where there is none. */
  public final Plane depth;

  /** Above zero on a stroke and right beside it. */
  private final Plane mask;

  /** Takes the plane in which bands are high, and the step between its grey levels. */
  public Strokes(Plane plane, double greyLevel) {
    reach = (int) Math.max(1, Math.round(PENCIL * plane.height));
    Plane even = plane.alongRows(row -> Profiles.smooth(row, GRAIN)).smoothedDown(GRAIN);
    List<Plane> opened =
        Stream.<Supplier<Plane>>of(
                () -> even.opened(reach, reach), () -> even.opened(AROUND * reach, AROUND * reach),
                () -> longAcross(even, USUAL_BAND), () -> longAcross(even, SHORTEST_BAND))
            .parallel()
            .map(Supplier::get)
            .collect(Collectors.toList());
    Plane thick = opened.get(0);
    Plane layer = opened.get(1);
    // A band is thick, or else thin but long.
    shaved = thick.with(opened.get(2), Math::max);
    Plane thin = even.with(thick.with(opened.get(3), Math::max), (all, rest) -> all - rest);
    double grain = Math.max(greyLevel / 2, Vectors.quantile(thin.sample(), FREE_OF_STROKES));
    Plane rise = even.with(layer, (all, ground) -> all - ground);
    depth =
        thin.with(
            rise, (stroke, all) -> stroke > OVER_GRAIN * grain && stroke > TIP * all ? stroke : 0);
    mask = depth.dilated(1, 1);
  }

  /** Bridges the strokes in each row of a plane of the same plate, whatever its size. */
  public void erase(Plane plane) {
    for (int y = 0; y < plane.height; y++) {
      int row = (int) ((y + 0.5) * mask.height / plane.height);
      for (int x = 0; x < mask.width; x++) {
        int start = x;
        while (x < mask.width && mask.get(x, row) > 0) {
          x++;
        }
        if (x > start && start > 0 && x < mask.width) {
          bridge(
              plane,
              y,
              start * plane.width / mask.width - 1,
              Math.min(plane.width - 1, (x * plane.width + mask.width - 1) / mask.width));
        }
      }
    }
  }

  private static void bridge(Plane plane, int y, int left, int right) {
    float rise = (plane.get(right, y) - plane.get(left, y)) / (right - left);
    for (int x = left + 1; x < right; x++) {
      plane.values[y * plane.width + x] = plane.get(left, y) + rise * (x - left);
    }
  }

  /** What reaches across the lanes, to either side, by this share of the plate's height. */
  private Plane longAcross(Plane all, double halfLength) {
    return all.opened((int) Math.max(reach + 1, Math.round(halfLength * all.height)), 0);
  }

  /** Whether spots of this size are safe when strokes are erased. */
  public boolean spare(double width, double thickness) {
    return Math.min(width, thickness) > SAFE * (2 * reach + 1)
        || width > SAFE * 2 * SHORTEST_BAND * mask.height;
  }
}
