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
  private static final double SPOT_REACH = 0.6;

  /**
   * By lane and row: the mean roughness across the lane, and the mean depth of the erased strokes.
   */
  private final double[][] roughness;

  private final double[][] strokeDepths;

  private final List<Track> tracks;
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
    tracks = layout.tracks;
    roughness = means(rough.with(rough, (departure, same) -> Math.abs(departure)));
    erased =
        layout.dwarfsStrokes ? overview.strokes.depth : new Plane(overview.width, overview.height);
    strokeDepths = means(erased);
    reach = overview.strokes.reach;
    spots = layout.spots;
  }

  /** From the foot of a lane, counted from 0, to its top. */
  LaneView along(int index) {
    Track lane = tracks.get(index);
    double[] rough = roughness[index];
    double grain = Vectors.median(rough);
    double[] strokes = strokeDepths[index];
    double[] smear = Profiles.dilation(strokes, 2 * reach);
    double[] y = Vectors.of(rough.length, i -> (1 - (i + 0.5) / rough.length) * erased.height);
    double[] thickness = new double[y.length];
    for (Spot spot : spots) {
      if (Math.abs(spot.x / erased.width - lane.at(spot.y / erased.height)) < lane.width / 2) {
        double own = spot.height * y.length / erased.height;
        Arrays.setAll(
            thickness,
            i ->
                Math.abs(spot.y - y[i]) < SPOT_REACH * spot.height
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

  private double[][] means(Plane plane) {
    double[][] means = new double[tracks.size()][plane.height];
    double[] row = new double[plane.width];
    for (int y = 0; y < plane.height; y++) {
      plane.readRow(y, row);
      for (int lane = 0; lane < means.length; lane++) {
        means[lane][y] = tracks.get(lane).mean(row, (y + 0.5) / plane.height);
      }
    }
    return means;
  }
}
