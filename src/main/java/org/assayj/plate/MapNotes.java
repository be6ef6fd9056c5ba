package org.assayj.plate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Names;
import org.assayj.plate.bands.Band;

/**
 * What the map of one substance cannot show by itself: the plate's edges, the lanes that hold none
 * of it, the bands that hold something foreign, and the substances that were taken out.
 */
@Internal
public final class MapNotes {
  private final Optional<Outline> outline;
  private final List<Segment> lanes;
  private final List<Segment> unexplained;
  private final List<String> without;

  public MapNotes(
      Optional<Outline> outline,
      List<Segment> lanes,
      List<Segment> unexplained,
      List<String> without) {
    this.outline = outline;
    this.lanes = new ArrayList<>(lanes);
    this.unexplained = new ArrayList<>(unexplained);
    this.without = new ArrayList<>(without);
  }

  public Optional<Outline> outline() {
    return outline;
  }

  /** Empty if none were looked for. */
  public List<Segment> lanes() {
    return new ArrayList<>(lanes);
  }

  /** The centre lines of the bands that the standards' spectra did not fit. */
  public List<Segment> unexplained() {
    return new ArrayList<>(unexplained);
  }

  boolean isUnexplained(Band band) {
    double y = band.y();
    return unexplained.stream()
        .anyMatch(
            place ->
                (y - place.y1()) * (y - place.y2()) <= 0
                    && Math.abs(band.x().orElse(Double.NaN) - place.xAt(y)) < place.width() / 2);
  }

  public List<String> without() {
    return new ArrayList<>(without);
  }

  boolean isWithout(String substance) {
    return without.stream().anyMatch(other -> Names.same(other, substance));
  }

  /** One drug's band under another's name would calibrate, and give the wrong drug's amounts. */
  void requireShown(String map, String substance) {
    if (isWithout(substance)) {
      throw InputException.at(
          "bands", map + " does not show " + substance + ". Name it on its own map only.");
    }
  }
}
