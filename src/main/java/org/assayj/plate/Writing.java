package org.assayj.plate;

import java.util.Arrays;
import java.util.List;
import org.assayj.plate.bands.LaneView;
import org.assayj.plate.grid.Plane;
import org.assayj.plate.grid.Profiles;
import org.assayj.plate.lanes.Spot;
import org.assayj.stats.Vectors;

/**
 * What is left of handwriting and dust once their strokes are erased. Bands are even across a lane;
 * this is not.
 */
final class Writing {
  /** What changes within this share of a lane's width, or within so many pixels, is a stroke. */
  private static final double STROKE = 0.06;

  private static final double FINEST_STROKE = 1.5;

  /** Erased strokes leave a smear around them, which counts as this share of their depth. */
  private static final double SMEAR = 0.5;

  /** A spot ends this share of its thickness from its middle. */
  private static final double RIM = 0.6;

  private final Plane roughness;
  private final Plane erased;
  private final int reach;
  private final List<Spot> spots;

  /** Takes the layer after its strokes were erased. */
  Writing(Layer layer, Overview overview, Layout layout) {
    double breadth = Math.max(FINEST_STROKE, STROKE * layout.tracks.get(0).width * layer.columns);
    Plane rough =
        layer
            .luma()
            .orElse(layer.colours().get(0))
            .plane
            .alongRows(row -> Profiles.minus(row, Profiles.smooth(row, breadth)))
            .smoothedDown(1);
    roughness = rough.with(rough, (departure, same) -> Math.abs(departure));
    erased =
        layout.dwarfsStrokes ? overview.strokes.depth : new Plane(overview.width, overview.height);
    reach = overview.strokes.reach;
    spots = layout.spots;
  }

  /** From the foot of a lane to its top. */
  LaneView along(Track lane) {
    double[] rough = means(roughness, lane);
    double grain = Vectors.median(rough);
    double[] strokes = means(erased, lane);
    double[] smear = Profiles.dilation(strokes, 2 * reach);
    double[] y = Vectors.of(rough.length, i -> (1 - (i + 0.5) / rough.length) * erased.height);
    double[] thickness = new double[y.length];
    for (Spot spot : spots) {
      if (Math.abs(spot.x / erased.width - lane.at(spot.y / erased.height)) < lane.width / 2) {
        double own = spot.height * y.length / erased.height;
        Arrays.setAll(
            thickness,
            i ->
                Math.abs(spot.y - y[i]) < RIM * spot.height
                        && (thickness[i] == 0 || own < thickness[i])
                    ? own
                    : thickness[i]);
      }
    }
    return new LaneView(
        Vectors.of(
            y.length,
            i -> rough[y.length - 1 - i] - grain + SMEAR * Profiles.at(smear, y[i] - 0.5)),
        Vectors.of(y.length, i -> Profiles.at(strokes, y[i] - 0.5)),
        thickness);
  }

  private static double[] means(Plane plane, Track lane) {
    return Vectors.of(plane.height, y -> lane.mean(plane.row(y), (y + 0.5) / plane.height));
  }
}
