package org.assayj.plate.amounts;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.study.Component;
import org.assayj.study.Sample;

/** Names the standard of a plate that disagrees with the rest, where it can tell which that is. */
final class BadStandards {
  private final List<Sample> samples;
  private final List<Series> all = new ArrayList<>();

  /** The standards of one substance, in the plate's own signal whichever is calibrated. */
  private static final class Series {
    final BandCalibration calibration;
    final List<Integer> lanes;
    final Agreement agreement;

    Series(BandCalibration calibration, Chromatogram plate, List<Sample> samples) {
      this.calibration = calibration;
      lanes = calibration.standardLanes(plate, samples);
      double[][] points = calibration.points(plate, samples);
      agreement = new Agreement(points[0], points[1]);
    }

    /** The place of the one lane that this substance alone would blame, or -1. */
    int suspect() {
      int culprit = agreement.culprit();
      return culprit < 0 ? -1 : lanes.get(culprit);
    }

    boolean disagrees() {
      return agreement.disagrees() || calibration.misreadsStandards();
    }

    boolean isExplainedBy(int lane) {
      return lanes.contains(lane) && agreement.explains(lanes.indexOf(lane));
    }
  }

  BadStandards(List<BandCalibration> calibrations, Chromatogram plate, List<Sample> samples) {
    this.samples = samples;
    calibrations.forEach(calibration -> all.add(new Series(calibration, plate, samples)));
  }

  /** Whether the lane at this place holds the bad standard of a calibration. */
  boolean isBad(BandCalibration calibration, int lane) {
    return all.stream()
        .anyMatch(one -> one.calibration.equals(calibration) && badLane(one) == lane);
  }

  /** A lane that as many other substances blame is a rival, if it would explain this one too. */
  private int badLane(Series series) {
    int own = series.suspect();
    boolean rivalled =
        all.stream()
            .map(Series::suspect)
            .anyMatch(
                other -> other != own && series.isExplainedBy(other) && votes(other) >= votes(own));
    return rivalled ? -1 : own;
  }

  private int votes(int lane) {
    return Lists.filter(all, series -> series.suspect() == lane).size();
  }

  /** The substances whose standards disagree although none of them can be named. */
  List<Component> unexplained() {
    return Lists.map(
        Lists.filter(all, one -> badLane(one) < 0 && one.disagrees()),
        one -> one.calibration.component());
  }

  void tell(Warnings warnings) {
    for (Series series : all) {
      int lane = badLane(series);
      if (lane >= 0) {
        warnings.ofCalibration(named(series, lane));
      } else if (series.disagrees()) {
        // A bad standard pulls the curve away from good ones, so who is misread proves nothing.
        warnings.ofCalibration(
            series.calibration.component()
                + ": the standards disagree"
                + (series.agreement.disagrees() ? "" : " with their curve")
                + ", and AssayJ cannot tell which is wrong. This may bias every amount. Check the"
                + " lane, amount and band of each"
                + (series.agreement.disagrees() ? "." : ", and the choice of curve."));
      }
    }
  }

  private String named(Series series, int lane) {
    Sample standard = samples.get(lane);
    OptionalDouble suggested = series.agreement.suggested(series.lanes.indexOf(lane));
    String known = Numbers.rounded(standard.known(series.calibration.component()).orElse(0), 4);
    return "The standard \""
        + standard.name()
        + "\" disagrees with the others: its band of "
        + series.calibration.component()
        + " in lane "
        + (lane + 1)
        + (suggested.isPresent()
            ? " suggests " + Numbers.rounded(suggested.getAsDouble(), 3) + ", not " + known
            : " lies beyond their curve, and so does not suggest " + known)
        + ". It is still used, and may bias every amount: check it, or give it the role excluded.";
  }
}
