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

  /** The shares of the plate along its sides and ends where shadows lie. */
  private static final int SIDES = 12;

  private static final int ENDS = 20;

  /** The layer's own level is the median within this share of the plate's height. */
  private static final int AROUND = 6;

  /** The median moves slowly, so it is taken only in every so many rows. */
  private static final int EVERY = 4;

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
    for (int x = rise.width / SIDES; x < rise.width - rise.width / SIDES; x++) {
      squares += squares(rise.column(x));
    }
    return Math.signum(squares) * Math.sqrt(Math.abs(squares) / rise.values.length);
  }

  /** Against the running median, a shadow or a solvent front is no departure. */
  private static double squares(double[] column) {
    double squares = 0;
    double level = 0;
    int first = column.length / ENDS;
    for (int y = first; y < column.length - first; y++) {
      if ((y - first) % EVERY == 0) {
        int half = Math.min(column.length / AROUND, Math.min(y, column.length - 1 - y));
        level = Vectors.quantile(Arrays.copyOfRange(column, y - half, y + half + 1), 0.5);
      }
      squares += (column[y] - level) * Math.abs(column[y] - level);
    }
    return squares;
  }
}
