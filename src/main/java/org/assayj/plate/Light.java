package org.assayj.plate;

import org.assayj.plate.bands.Channel;
import org.assayj.plate.grid.Plane;
import org.assayj.plate.grid.Profiles;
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
  final BareLight bare;
  final double usual;

  /** About the size of the bands in grey levels; above zero if they are brighter than the layer. */
  final double departure;

  private final double[] middles;

  Light(Channel channel, int bits, Plane plane) {
    this.channel = channel;
    this.bits = bits;
    this.plane = plane;
    middles = BareLight.middles(plane.width);
    bare = new BareLight(plane);
    usual = Vectors.median(plane.sample());
    departure = Polarity.of(plane, bare);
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
    double[] levels = bare.row((row + 0.5) / plane.height, middles);
    if (kind.isRatio()) {
      Profiles.raiseTo(levels, UNLIT * usual);
    }
    return levels;
  }
}
