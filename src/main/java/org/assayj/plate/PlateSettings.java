package org.assayj.plate;

import java.util.ArrayList;
import java.util.List;
import org.assayj.InputException;
import org.jspecify.annotations.Nullable;

/** What the analyst says of a plate's layout. Whatever is left out is found from the picture. */
public final class PlateSettings {
  private static final int MOST_LANES = 100;

  @Nullable Outline outline;
  @Nullable Signal signal;
  @Nullable Position origin;
  @Nullable Position front;
  final List<Segment> tracks = new ArrayList<>();
  // Zero stands for not given.
  int laneCount;
  double plateWidth;
  double plateHeight;
  double firstLane;
  double laneSpacing;
  double laneWidth;

  public PlateSettings corners(Outline plate) {
    outline = plate;
    return this;
  }

  public PlateSettings signal(Signal kind) {
    signal = kind;
    return this;
  }

  public PlateSettings origin(Position position) {
    origin = position;
    return this;
  }

  public PlateSettings front(Position position) {
    front = position;
    return this;
  }

  public PlateSettings lanes(int count) {
    if (count < 1 || count > MOST_LANES) {
      throw InputException.at("lanes", "give the number of lanes, from 1 to " + MOST_LANES + ".");
    }
    laneCount = count;
    return this;
  }

  /** Every lane by its centre line and width, in any order. */
  public PlateSettings tracks(List<Segment> lanes) {
    tracks.clear();
    tracks.addAll(lanes);
    return this;
  }

  /** The applicator's places in mm: the first centre from the left edge, and centre to centre. */
  public PlateSettings applicator(double first, double spacing) {
    firstLane = positive("first", first);
    laneSpacing = positive("spacing", spacing);
    return this;
  }

  /** The width in mm over which every lane is averaged. */
  public PlateSettings laneWidth(double mm) {
    laneWidth = positive("lanewidth", mm);
    return this;
  }

  /** In mm; it gives the picture its scale. */
  public PlateSettings plateWidth(double mm) {
    plateWidth = positive("platewidth", mm);
    return this;
  }

  /** In mm; needed beside the width only for a photo taken at a slant. */
  public PlateSettings plateHeight(double mm) {
    plateHeight = positive("plateheight", mm);
    return this;
  }

  private static double positive(String option, double mm) {
    if (!(mm > 0) || Double.isInfinite(mm)) {
      throw InputException.at(option, "give a length in mm above zero.");
    }
    return mm;
  }
}
