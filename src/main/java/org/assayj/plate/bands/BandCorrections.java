package org.assayj.plate.bands;

import java.util.Comparator;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.Warnings;

/** The limits that the analyst has set, and the bands that the analyst has dropped. */
final class BandCorrections {
  /** Limits that were set where no peak was found are taken to span so many of its widths. */
  private static final double WIDTHS_BETWEEN_LIMITS = 2.5;

  private final List<LanePeaks> lanes;
  private final BandSettings settings;
  private final Warnings warnings;

  BandCorrections(List<LanePeaks> lanes, BandSettings settings, Warnings warnings) {
    this.lanes = lanes;
    this.settings = settings;
    this.warnings = warnings;
  }

  /** A new peak starts in the channel given. */
  void setLimits(Channel channel) {
    settings.limits.forEach(place -> setLimits(place, channel));
    settings.dropped.forEach(place -> requireLane("drop", place));
  }

  /** Of a lane counted from 0. */
  void drop(int lane, List<Band> bands) {
    Lists.filter(settings.dropped, place -> place.lane == lane + 1)
        .forEach(place -> drop(lanes.get(lane).densitogram, bands, place));
  }

  private LanePeaks requireLane(String option, BandSettings.Place place) {
    if (place.lane < 1 || place.lane > lanes.size()) {
      throw InputException.at(
          option, "there is no lane " + place.lane + ". The lanes are 1 to " + lanes.size() + ".");
    }
    return lanes.get(place.lane - 1);
  }

  private void setLimits(BandSettings.Place place, Channel channel) {
    List<Peak> own = requireLane("limits", place).peaks;
    Densitogram lane = lanes.get(place.lane - 1).densitogram;
    int from = Math.min(lane.sampleAtY(place.from), lane.sampleAtY(place.to));
    int to = Math.max(lane.sampleAtY(place.from), lane.sampleAtY(place.to));

    if (from < 0
        || to - from < 2
        || own.stream().anyMatch(s -> s.isManual() && s.limits[0] < to && s.limits[1] > from)) {
      throw InputException.at(
          "limits",
          Numbers.rounded(place.from, 6)
              + " to "
              + Numbers.rounded(place.to, 6)
              + " is outside lane "
              + place.lane
              + ", too narrow, or overlaps other limits. Give the Y on either side of one band.");
    }
    List<Peak> inside = Lists.filter(own, peak -> peak.top >= from && peak.top <= to);
    own.removeAll(inside);
    Peak model =
        inside.stream()
            .max(Comparator.comparingDouble(peak -> peak.strength))
            .orElse(
                new Peak(
                    place.lane - 1,
                    lane,
                    channel,
                    (from + to) / 2.0,
                    (to - from) / WIDTHS_BETWEEN_LIMITS,
                    1));
    model.limits = new int[] {from, to};
    model.presence = 1;
    model.isMark = false;
    own.add(model);
    own.sort(Comparator.comparingDouble(peak -> peak.top));
  }

  private void drop(Densitogram lane, List<Band> bands, BandSettings.Place place) {
    double rf = lane.rfAt(lane.sampleAtY(place.from));
    Band nearest =
        bands.stream()
            .filter(band -> band.startRf() <= rf && rf <= band.endRf())
            .min(Comparator.comparingDouble(band -> Math.abs(band.rf() - rf)))
            .orElse(null);
    if (nearest == null) {
      warnings
          .under("drop")
          .doubt(
              "drop: lane "
                  + place.lane
                  + " has no band at "
                  + Numbers.rounded(place.from, 6)
                  + ".");
    } else {
      bands.remove(nearest);
      if (Math.abs(nearest.rf() - rf)
          > nearest.widthAtHalfHeight().orElse(0) / 2 + 2 * lane.rfStep()) {
        warnings
            .under("drop")
            .doubt(
                "drop: "
                    + Numbers.rounded(place.from, 6)
                    + " lies on the flank of the band at "
                    + Numbers.rounded(nearest.y(), 4)
                    + " in lane "
                    + place.lane
                    + ", which was left out. Check that it is the one you meant.");
      }
    }
  }
}
