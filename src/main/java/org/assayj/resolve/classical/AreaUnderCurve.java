package org.assayj.resolve.classical;

import java.util.List;
import org.assayj.Lists;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;
import org.assayj.resolve.Unworkable;
import org.assayj.resolve.model.Weights;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Range;

/** AUC: simultaneous equations with areas in place of single wavelengths. */
public final class AreaUnderCurve extends Method {
  public AreaUnderCurve() {
    super("Area Under Curve", Trait.SHARED_SETTINGS);
  }

  @Override
  protected void plan(Plan plan) {
    plan.ranges(plan.mixture().size());
  }

  @Override
  protected Readout steps(Steps steps) {
    List<Range> ranges = steps.settings().ranges(Setting.RANGES);
    List<Weights> areas = Lists.map(ranges, range -> area(steps.standards().axis(), range));
    if (areas.size() > 1) {
      return Equations.onUnitSpectra(
          steps, areas, Setting.RANGES, n -> "Area of the unit spectrum, " + ranges.get(n) + " nm");
    }
    steps.show(working -> working.spectra(Setting.RANGES));
    return steps.fromLine(steps.sample().weigh(areas.get(0)), () -> "Area(" + ranges.get(0) + ")");
  }

  private static Weights area(Axis axis, Range range) {
    int[] points = axis.indices(range);
    if (points.length < 2) {
      throw Unworkable.at(
          "ranges", range + " nm holds one measured point, and so no area. Widen it.");
    }
    return Weights.area(axis, points);
  }
}
