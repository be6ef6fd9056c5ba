package org.assayj.plugin.standin.axis;

/** Stands in for ImageJ2's class of this name. */
public record DefaultLinearAxis(AxisType type, String unit, double scale, double origin)
    implements CalibratedAxis {
  /** An axis that only counts its points. */
  public static DefaultLinearAxis counting(String label) {
    return new DefaultLinearAxis(Axes.get(label), null, 1, 0);
  }

  public static DefaultLinearAxis inNm(String label, double first, double step) {
    return new DefaultLinearAxis(Axes.get(label), "nm", step, first);
  }

  @Override
  public double calibratedValue(double index) {
    return origin + scale * index;
  }
}
