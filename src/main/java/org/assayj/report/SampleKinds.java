package org.assayj.report;

import java.util.List;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.study.Component;
import org.assayj.study.Role;
import org.assayj.study.Sample;

/** Groups samples for a legend: a pure standard under its component, any other under its role. */
@Internal
public final class SampleKinds {
  private SampleKinds() {}

  public static String name(List<Component> components, Sample sample) {
    if (sample.role() != Role.STANDARD) {
      return sample.role().toString();
    }
    List<Component> held = held(components, sample);
    return held.size() == 1 ? held.get(0).name() : held.isEmpty() ? "standard" : "mixed standards";
  }

  /** Components come in the sheet's order, so that each keeps its colour from plot to plot. */
  public static int order(List<Component> components, Sample sample) {
    if (sample.isExcluded()) {
      return components.size() + 3;
    }
    List<Component> held = held(components, sample);
    return sample.role() == Role.STANDARD && held.size() == 1
        ? components.indexOf(held.get(0))
        : components.size()
            + (sample.role() == Role.STANDARD ? 0 : sample.role() == Role.UNKNOWN ? 1 : 2);
  }

  private static List<Component> held(List<Component> components, Sample sample) {
    return Lists.filter(components, c -> sample.known(c).orElse(0) > 0);
  }
}
