package org.assayj.plate;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.assayj.plate.bands.Channel;
import org.assayj.plate.bands.Profiles;
import org.assayj.stats.Vectors;

/** The signal that nearly the whole width of a plate shares: pencil lines and solvent fronts. */
final class PlateLines {
  /** The change of v with u along the lines. */
  final double slope;

  private final Signal kind;
  private final Map<Channel, double[]> measured;

  PlateLines(Layer layer, Signal signal, double slope) {
    kind = layer.plain(signal);
    this.slope = slope;
    List<Layer.Light> lights = layer.lights(kind);
    layer.luma().ifPresent(lights::add);
    measured =
        lights.parallelStream().collect(Collectors.toMap(light -> light.channel, this::measure));
  }

  /** Row by row, from the bottom up. */
  double[] in(Layer.Light light) {
    return Objects.requireNonNull(measured.get(light.channel));
  }

  private double[] measure(Layer.Light light) {
    Plane signal = light.signal(kind, 64, light.plane.height);
    int rows = signal.height;
    // A line drawn by hand is not quite level.
    int slack = Math.max(1, rows / 120);
    for (int x = 0; x < signal.width; x++) {
      double[] column = signal.column(x);
      double[] net = Profiles.minus(column, Profiles.opening(column, rows / 6));
      signal.setColumn(x, Profiles.dilation(net, slack));
    }
    double[] shared = new double[rows];
    double[] row = new double[signal.width];
    for (int y = 0; y < rows; y++) {
      for (int x = 0; x < row.length; x++) {
        row[x] = signal.at(x, y + slope * ((x + 0.5) / row.length - 0.5) * rows);
      }
      shared[rows - 1 - y] = Vectors.quantile(row, 0.1);
    }
    return shared;
  }
}
