package org.assayj.plate.amounts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.NameIndex;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.plate.bands.Lane;
import org.assayj.study.CorrectedRows;
import org.assayj.study.Detail;
import org.assayj.study.Exclusions;
import org.assayj.study.Header;
import org.assayj.study.Heading;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;

/** Joins the rows of a sample sheet to the lanes of a plate. */
@Internal
public final class LaneSamples {

  private LaneSamples() {}

  /** The sample of each lane, in the order of the lanes. A lane without a row is an unknown. */
  public static List<Sample> join(Chromatogram plate, SampleSheet sheet, Warnings warnings) {
    Map<Integer, Sample> byLane = new HashMap<>();
    for (Sample sample : sheet.samples()) {
      int lane = laneOf(sample, plate);
      Sample other = byLane.put(lane, sample);
      if (other != null) {
        throw new InputException(
            "The sample sheet puts both \""
                + other.name()
                + "\" and \""
                + sample.name()
                + "\" in lane "
                + lane
                + ". Give each lane one row, and each plate its own sheet.");
      }
    }
    List<Sample> samples = new ArrayList<>();
    List<String> unlisted = new ArrayList<>();
    for (Lane lane : plate.lanes()) {
      Sample sample = byLane.get(lane.number());
      String number = Integer.toString(lane.number());
      if (sample == null) {
        String header = lane.densitogram().name();
        sample =
            Sample.unknown(header.isEmpty() ? "Lane " + number : header)
                .with(Collections.singletonList(new Detail(Header.of(Heading.LANE), number)));
        unlisted.add(number);
      }
      samples.add(sample);
    }
    if (!unlisted.isEmpty()) {
      warnings.assumed(
          "The sample sheet has no row for lane "
              + Names.list(unlisted)
              + ", taken as unknown. Check that the lanes are numbered as you applied them.");
    }
    Exclusions.tell(samples, warnings);
    return CorrectedRows.ofStandards(sheet.components(), samples, warnings);
  }

  private static int laneOf(Sample sample, Chromatogram plate) {
    OptionalDouble stated = sample.number(Heading.LANE);
    if (!stated.isPresent()) {
      Optional<Lane> named =
          new NameIndex<>(plate.lanes(), lane -> lane.densitogram().name())
              .find("samples", sample.name());
      if (named.isPresent()) {
        return named.get().number();
      }
      throw new InputException(
          "Sample \""
              + sample.name()
              + "\" has no lane. Give the sheet a lane column; lanes count from 1, left to right.");
    }
    double lane = stated.getAsDouble();
    if (lane != Math.rint(lane) || lane < 1 || lane > plate.lanes().size()) {
      throw new InputException(
          "Sample \""
              + sample.name()
              + "\" is in lane "
              + Numbers.exact(lane)
              + ", but "
              + plate.source()
              + " has lanes 1 to "
              + plate.lanes().size()
              + ". If a faint or blank lane at the side was missed, give the number of lanes.");
    }
    return (int) lane;
  }
}
