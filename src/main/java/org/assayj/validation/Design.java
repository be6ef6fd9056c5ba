package org.assayj.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assayj.InputException;
import org.assayj.Numbers;
import org.assayj.study.Component;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;

/** The five-level multifactor design of Brereton, Analyst 1997, 122, 1521. */
public final class Design {
  /** Beyond this, a column would be correlated with an earlier one. */
  private static final int MOST_COMPONENTS = 12;

  /** The first component's levels after the centre point. Each next one starts a place later. */
  private static final int[] CYCLE = {
    0, -2, -2, 2, -1, 2, 0, -1, -1, 1, 2, 1, 0, 2, 2, -2, 1, -2, 0, 1, 1, -1, -2, -1
  };

  /**
   * Validation mixtures take steps of this length through the cycle. That visits every place, and
   * makes even a few of them differ widely.
   */
  private static final int STRIDE = 5;

  /**
   * Validation levels lie at this share of the standards' distance from the centre, and so between
   * them.
   */
  private static final double INWARD = 0.75;

  private Design() {}

  /**
   * 25 standards, then validation mixtures that lie between their levels.
   *
   * @param ranges each component's lowest and highest concentration
   */
  public static SampleSheet of(Map<Component, double[]> ranges, int validation) {
    if (ranges.isEmpty() || ranges.size() > MOST_COMPONENTS) {
      throw InputException.at(
          "components",
          "the design takes 1 to " + MOST_COMPONENTS + " components, not " + ranges.size() + ".");
    }
    if (validation < 0 || validation > CYCLE.length) {
      throw InputException.at("validation", "give 0 to " + CYCLE.length + " mixtures.");
    }
    List<Sample> samples = new ArrayList<>();
    for (int row = 0; row <= CYCLE.length + validation; row++) {
      boolean standard = row <= CYCLE.length;
      Map<Component, Double> known = new LinkedHashMap<>();
      for (Map.Entry<Component, double[]> range : ranges.entrySet()) {
        int place = (standard ? row - 1 : STRIDE * (row - CYCLE.length - 1) + 1) + known.size();
        double level = row == 0 ? 0 : CYCLE[place % CYCLE.length] * (standard ? 1 : INWARD);
        double[] ends = range.getValue();
        known.put(
            range.getKey(),
            Numbers.significant(ends[0] + (ends[1] - ends[0]) * (level + 2) / 4, 12));
      }
      samples.add(
          new Sample(
              "mix" + (row + 1),
              standard ? Role.STANDARD : Role.VALIDATION,
              known,
              Collections.emptyMap()));
    }
    return new SampleSheet(new ArrayList<>(ranges.keySet()), samples);
  }
}
