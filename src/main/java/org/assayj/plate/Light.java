package org.assayj.plate;

import org.assayj.plate.bands.Channel;
import org.assayj.plate.grid.Plane;
import org.assayj.stats.Vectors;

/** One channel of a layer. */
final class Light {
  /** Rounding in the mix of three channels is finer than in one by this factor. */
  private static final double MIXED_STEP = 0.6;

  /** Where the layer has less than this share of its usual light, a ratio to it means nothing. */
  private static final double UNLIT = 0.05;

  final Channel channel;

  /** Which of the picture's channels go into it. */
  final int bits;

  final Plane plane;
  final BareLight background;
  final double usual;

  /** About the size of the bands in grey levels; above zero if they are brighter than the layer. */
  final double departure;

  Light(Channel channel, int bits, Plane plane) {
    this.channel = channel;
    this.bits = bits;
    this.plane = plane;
    background = new BareLight(plane);
    usual = Vectors.median(plane.sample());
    departure = Polarity.of(plane, background);
  }

  /** The departure, above zero if it is the way that a signal expects. */
  double departure(Signal kind) {
    return kind == Signal.FLUORESCENCE ? departure : -departure;
  }

  /** The plain signal of one grey level. */
  double resolution(Signal kind, double greyLevel) {
    double step = channel == Channel.GREY ? MIXED_STEP * greyLevel : greyLevel;
    return kind.isRatio() ? step / (Math.log(10) * usual) : step;
  }

  /** The bare layer's light in a row of the plane. */
  double[] layer(Signal kind, int row) {
    double[] levels = background.row((row + 0.5) / plane.height, plane.width);
    if (kind.isRatio()) {
      for (int x = 0; x < levels.length; x++) {
        levels[x] = Math.max(UNLIT * usual, levels[x]);
      }
    }
    return levels;
  }
}
