package org.assayj.plate.bands;

import java.util.EnumMap;
import java.util.Map;

/**
 * A rise in a lane's densitogram, from when it is found until it is integrated. Places are in
 * samples.
 */
final class Peak {

  /**
   * A spread is the distance from a peak's top to where it has fallen to a quarter. This is that of
   * a Gaussian, in standard deviations.
   */
  static final double SPREAD_IN_DEVIATIONS = Math.sqrt(2 * Math.log(4));

  /** The presence of a peak that claims all its area, but is no band. */
  static final double NEARLY_PRESENT = 0.999;

  /**
   * A bend of this share of a peak's height, or of its largest bend, may be a neighbour's doing.
   */
  private static final double SLIGHT_BEND = 0.1;

  final int lane;
  final double top;
  final double rf;

  /** About its width at half height, as it was found. */
  final double width;

  final double rfWidth;

  /** Its height in standard deviations of the noise. */
  double strength;

  /** Its height in grey levels, where the signal has any. */
  double levels;

  /**
   * From 0 to 1: how surely it is a peak of its own. Only at 1 is it reported, but below that it
   * already claims a part of its area, so that its neighbours' areas do not jump when it is.
   */
  double presence = 1;

  /**
   * A line across the plate, or what lies beyond a given origin or front. It only bounds its
   * neighbours.
   */
  boolean isMark;

  /**
   * From 0 to 1: how far it is kept out of the baseline. Marks and faint humps are left to {@link
   * Ground}.
   */
  double cover;

  /** From 0 to 1: how far its flanks matter more to its area than the waves of the layer do. */
  double cleanness;

  /**
   * From 0 to 1: how far a much higher neighbour's flank would lift a baseline that is drawn close.
   */
  double overshadowed;

  /** How much it bends the trace of each channel, in grey levels. */
  final Map<Channel, Double> colour = new EnumMap<>(Channel.class);

  /** The limits that the analyst set; none otherwise. */
  int[] limits = {};

  /** How far from the top it falls to a quarter of its height, towards the origin and the front. */
  final double[] spread = new double[2];

  /** The standard deviation and the tail of its fitted shape; none unless shapes are fitted. */
  double[] form = {};

  /** Whether that shape was fitted without a neighbour. */
  boolean isAlone;

  Channel channel;
  String name = "";
  int substance;

  Peak(
      int lane,
      Densitogram densitogram,
      Channel channel,
      double top,
      double width,
      double strength) {
    this.lane = lane;
    this.channel = channel;
    this.top = top;
    this.width = width;
    this.strength = strength;
    rf = densitogram.rfAt(top);
    rfWidth = width * densitogram.rfStep();
  }

  boolean isManual() {
    return limits.length > 0;
  }

  boolean isBand() {
    return presence == 1 && !isMark;
  }

  double in(Channel light) {
    return colour.getOrDefault(light, 0.0);
  }

  /** From 0 to 1: how alike two peaks are in colour. */
  double likeness(Peak other) {
    double both = 0;
    double own = 0;
    double others = 0;
    for (Channel light : Channel.values()) {
      both += in(light) * other.in(light);
      own += in(light) * in(light);
      others += other.in(light) * other.in(light);
    }
    return own > 0 && others > 0 ? both / Math.sqrt(own * others) : 1;
  }

  /** Whether it hardly rises in a channel, or hardly bends it and plainly bends another. */
  boolean isUnseenIn(LaneSignal signal) {
    double most = colour.values().stream().mapToDouble(bend -> bend).max().orElse(0);
    return signal.levels(signal.height(top)) < SLIGHT_BEND * levels
        || (most > SLIGHT_BEND * levels && in(signal.channel) < SLIGHT_BEND * most);
  }
}
