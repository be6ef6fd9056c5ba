package org.assayj.plate;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.assayj.Internal;
import org.assayj.plate.grid.Plane;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/** The light that a plate would give without its bands, at each pixel of its picture. */
@Internal
public final class BareLayer {

  /** The layer's light is kept at so many places each way, and interpolated between them. */
  private static final int NODES = 65;

  /** The share of the plate along each edge that is left out. */
  private static final double RIM = 0.006;

  /**
   * So many pixels across the plate are read. That gives each cell of {@link BareLight} four each
   * way.
   */
  private static final int PROBE_COLUMNS = 128;

  private static final int PROBE_ROWS = 160;

  private final Plane surface = new Plane(NODES, NODES);
  private final double[] corners;
  private final int width;
  private final int height;

  /**
   * Fits the layer of one channel.
   *
   * @param light gives the pixel at whole x and y
   */
  public BareLayer(DoubleBinaryOperator light, int width, int height, Outline outline) {
    this.width = width;
    this.height = height;
    corners = inside(outline);
    Plane probes = new Plane(PROBE_COLUMNS, PROBE_ROWS);
    for (int i = 0; i < probes.values.length; i++) {
      int row = i / probes.width;
      double u = (i % probes.width + 0.5) / probes.width;
      double v = (row + 0.5) / probes.height;
      probes.values[i] =
          (float)
              light.applyAsDouble(
                  Math.max(0, Math.min(width - 1, Math.floor(outline.x(u, v)))),
                  Math.max(0, Math.min(height - 1, Math.floor(outline.y(u, v)))));
    }
    RealPixels.fillGaps(probes);
    BareLight layer = new BareLight(probes);
    for (int i = 0; i < surface.values.length; i++) {
      int row = i / NODES;
      Point2D.Double place =
          outline.onPlate(i % NODES * width / (NODES - 1.0), row * height / (NODES - 1.0));
      surface.values[i] = (float) layer.at(place.x, place.y);
    }
  }

  /** The corners without the rim, where the surround shows through and would read as a band. */
  private double[] inside(Outline outline) {
    double[] inside = outline.corners();
    if (Arrays.equals(inside, Outline.whole(width, height).corners())) {
      return inside;
    }
    for (int corner = 0; corner < 4; corner++) {
      double u = corner == 1 || corner == 2 ? 1 - RIM : RIM;
      double v = corner >= 2 ? 1 - RIM : RIM;
      inside[2 * corner] = outline.x(u, v);
      inside[2 * corner + 1] = outline.y(u, v);
    }
    return inside;
  }

  /** The plate's corners in its picture; those of the picture if it shows no edges. */
  public static Outline find(PlateImage picture) {
    return picture.find().outline;
  }

  /** Whether what stands out of the layer is darker than it. */
  public static boolean hasDarkBands(PlateImage picture, Outline outline) {
    return new Layer(picture, outline).guessSignal() != Signal.FLUORESCENCE;
  }

  /** The layer's light in a stretch of one row; NaN beside the plate. */
  public void read(int x, int y, int count, float[] into) {

    double[] nodes = Vectors.of(NODES, i -> surface.between(i, (y + 0.5) * (NODES - 1) / height));
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < 8; i += 2) {
      int next = (i + 2) % 8;
      double along = (y + 0.5 - corners[i + 1]) / (corners[next + 1] - corners[i + 1]);
      if (along >= 0 && along <= 1) {
        double edge = corners[i] + along * (corners[next] - corners[i]);
        left = Math.min(left, edge);
        right = Math.max(right, edge);
      }
    }
    double step = (NODES - 1.0) / width;
    for (int i = 0; i < count; i++) {
      double centre = x + i + 0.5;
      into[i] =
          centre < left || centre > right ? Float.NaN : (float) Profiles.at(nodes, centre * step);
    }
  }
}
