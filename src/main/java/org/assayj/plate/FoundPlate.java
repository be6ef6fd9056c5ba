package org.assayj.plate;

import java.util.Arrays;
import java.util.Optional;
import org.assayj.plate.edges.PlateFinder;
import org.assayj.plate.grid.Plane;
import org.assayj.stats.Vectors;

/** Where a plate lies in its picture, and how sure that is. */
final class FoundPlate {
  /** A reduced picture keeps at least so many pixels each way. */
  private static final int FEWEST_PIXELS = 16;

  final Outline outline;

  /** Whether the picture holds other plates too. */
  final boolean several;

  FoundPlate(Outline outline, boolean several) {
    this.outline = outline;
    this.several = several;
  }

  /** The plate, or else the whole picture. */
  static FoundPlate in(Pixels pixels) {
    double scale =
        Math.max(
            1,
            Math.min(
                (double) Math.max(pixels.width, pixels.height) / PlateFinder.SIZE,
                (double) Math.min(pixels.width, pixels.height) / FEWEST_PIXELS));
    // Whole blocks do the coarse part of the reduction, and exact means the last factor of two.
    int block = (int) Math.max(1, scale / 2);
    Plane[] glance = pixels.glance(block);
    Plane[] planes =
        Arrays.stream(glance)
            .parallel()
            .map(
                plane -> plane.reduced((int) (pixels.width / scale), (int) (pixels.height / scale)))
            .toArray(Plane[]::new);
    PlateFinder finder = new PlateFinder(planes);
    // The blocks may leave out a few pixels, but a border of the picture stays its border.
    double[] size = {pixels.width, pixels.height};
    double[] reduced = {planes[0].width, planes[0].height};
    double[] covered = {glance[0].width * block, glance[0].height * block};
    Optional<double[]> corners =
        finder
            .corners()
            .map(
                xy ->
                    Vectors.of(
                        8,
                        i ->
                            xy[i] == reduced[i % 2]
                                ? size[i % 2]
                                : xy[i] * covered[i % 2] / reduced[i % 2]));
    return new FoundPlate(
        corners
            .filter(Outline::isConvex)
            .map(Outline::new)
            .orElse(Outline.whole(pixels.width, pixels.height)),
        finder.several());
  }
}
