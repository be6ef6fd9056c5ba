package org.assayj.plate.amounts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.plate.bands.Lane;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;

/** Joins the rows of a sample sheet to the lanes of a plate. */
@Internal
public final class LaneSamples {
  private static final String LANE = "lane";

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
        Map<String, String> details = new HashMap<>();
        details.put(LANE, number);
        sample =
            new Sample(
                header.isEmpty() ? "Lane " + number : header,
                Role.UNKNOWN,
                new HashMap<>(),
                details);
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
    return samples;
  }

  private static int laneOf(Sample sample, Chromatogram plate) {
    String cell = sample.details().get(LANE);
    if (cell == null) {
      int[] named =
          plate.lanes().stream()
              .filter(lane -> Names.same(lane.densitogram().name(), sample.name()))
              .mapToInt(Lane::number)
              .toArray();
      if (named.length == 1) {
        return named[0];
      }
      throw new InputException(
          "Sample \""
              + sample.name()
              + "\" has no lane. Give the sheet a lane column; lanes count from 1, left to right.");
    }
    int lane = Numbers.requireWhole("The lane of sample \"" + sample.name() + "\"", cell);
    if (lane < 1 || lane > plate.lanes().size()) {
      throw new InputException(
          "Sample \""
              + sample.name()
              + "\" is in lane "
              + lane
              + ", but "
              + plate.source()
              + " has lanes 1 to "
              + plate.lanes().size()
              + ". If a faint or blank lane at the side was missed, give the number of lanes.");
    }
    return lane;
  }
}
