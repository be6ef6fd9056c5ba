package org.assayj.plate;

import java.util.ArrayList;
import java.util.List;
import org.assayj.InputException;
import org.jspecify.annotations.Nullable;

/** What the analyst says of a plate's layout. Whatever is left out is found from the picture. */
public final class PlateSettings {
  static final int MOST_LANES = 100;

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

  /** Starts with nothing given. */
  public PlateSettings() {}

  /**
   * Says where the plate lies, in place of looking for its edges.
   *
   * @param plate its corners in the picture
   * @return these settings
   */
  public PlateSettings corners(Outline plate) {
    outline = plate;
    return this;
  }

  /**
   * Says what the light of a pixel becomes. Otherwise dark bands are measured as absorbance, and
   * bright ones as fluorescence.
   *
   * @param kind the signal
   * @return these settings
   */
  public PlateSettings signal(Signal kind) {
    signal = kind;
    return this;
  }

  /**
   * Says where the samples were applied. Otherwise that is guessed, and every band is flagged.
   *
   * @param position the line of Rf 0
   * @return these settings
   */
  public PlateSettings origin(Position position) {
    origin = position;
    return this;
  }

  /**
   * Says how far the solvent ran. Otherwise that is guessed, and every band is flagged.
   *
   * @param position the line of Rf 1
   * @return these settings
   */
  public PlateSettings front(Position position) {
    front = position;
    return this;
  }

  /**
   * Says how many lanes were applied, which is needed where an outer one is blank.
   *
   * @param count the number of lanes, blank ones included
   * @return these settings
   * @throws InputException if the count is not from 1 to 100
   */
  public PlateSettings lanes(int count) {
    if (count < 1 || count > MOST_LANES) {
      throw InputException.at("lanes", "give the number of lanes, from 1 to " + MOST_LANES + ".");
    }
    laneCount = count;
    return this;
  }

  /**
   * Says where every lane lies. This replaces earlier tracks, and overrules the applicator's
   * distances and the lane width. All lanes are measured at the median of their widths.
   *
   * @param lanes the centre line and width of each, in pixels and in any order
   * @return these settings
   */
  public PlateSettings tracks(List<Segment> lanes) {
    tracks.clear();
    tracks.addAll(lanes);
    return this;
  }

  /**
   * Lays the lanes out by the applicator's distances, which needs a scale. Unless their number is
   * given, they leave the same margin on the right as on the left.
   *
   * @param first from the plate's left edge to the centre of the first lane, in mm
   * @param spacing from centre to centre, in mm
   * @return these settings
   * @throws InputException if a length is not finite and above zero
   */
  public PlateSettings applicator(double first, double spacing) {
    firstLane = positive("first", first);
    laneSpacing = positive("spacing", spacing);
    return this;
  }

  /**
   * Sets the width over which every lane is averaged, which needs a scale.
   *
   * @param mm the width in mm
   * @return these settings
   * @throws InputException if the length is not finite and above zero
   */
  public PlateSettings laneWidth(double mm) {
    laneWidth = positive("lanewidth", mm);
    return this;
  }

  /**
   * Gives the picture its scale by the plate's width.
   *
   * @param mm from the left edge to the right, in mm
   * @return these settings
   * @throws InputException if the length is not finite and above zero
   */
  public PlateSettings plateWidth(double mm) {
    plateWidth = positive("platewidth", mm);
    return this;
  }

  /**
   * Gives the picture its scale by the plate's height. Both width and height are needed only for a
   * photo taken at a slant.
   *
   * @param mm from the lower edge to the upper, in mm
   * @return these settings
   * @throws InputException if the length is not finite and above zero
   */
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
