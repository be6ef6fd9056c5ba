package org.assayj.plate;

import java.util.Arrays;
import org.assayj.plate.grid.Plane;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/** Which way the bands depart from the layer, in each channel. */
final class Polarity {
  /** Coarse enough to be quick, and fine enough to show a thin band. */
  private static final int COLUMNS = 80;

  private static final int ROWS = 160;

  /**
   * Shadows lie along the edges, so one part in so many is left out at each side, and at each end.
   */
  private static final int SIDE_PARTS = 12;

  private static final int END_PARTS = 20;

  /** The layer's own level is the median as far up and down as the plate's height over this. */
  private static final int MEDIAN_PARTS = 6;

  /** The median moves slowly, so it is taken only in every so many rows. */
  private static final int MEDIAN_STEP = 4;

  private Polarity() {}

  /**
   * About the size of the bands in one channel, in grey levels: above zero if they are brighter
   * than the layer. Bands are the large departures from it, so their sign shows in the sum of their
   * signed squares.
   */
  static double of(Plane light, BareLight layer) {
    Plane rise =
        layer
            .under(light.reduced(COLUMNS, ROWS), (pixel, bare) -> pixel - bare)
            .alongRows(Profiles::median);
    double squares = 0;
    for (int x = rise.width / SIDE_PARTS; x < rise.width - rise.width / SIDE_PARTS; x++) {
      squares += squares(rise.column(x));
    }
    return Math.signum(squares) * Math.sqrt(Math.abs(squares) / rise.values.length);
  }

  /** Against the running median, a shadow or a solvent front is no departure. */
  private static double squares(double[] column) {
    double squares = 0;
    double level = 0;
    int first = column.length / END_PARTS;
    for (int y = first; y < column.length - first; y++) {
      if ((y - first) % MEDIAN_STEP == 0) {
        int half = Math.min(column.length / MEDIAN_PARTS, Math.min(y, column.length - 1 - y));
        level = Vectors.quantile(Arrays.copyOfRange(column, y - half, y + half + 1), 0.5);
      }
      squares += (column[y] - level) * Math.abs(column[y] - level);
    }
    return squares;
  }
}
