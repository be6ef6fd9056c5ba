package org.assayj.plugin.standin.axis;

/** Stands in for ImageJ2's class of this name. */
public record EnumeratedAxis(AxisType type, String unit, double[] values)
    implements CalibratedAxis {
  @Override
  public double calibratedValue(double index) {
    return values[(int) index];
  }
}
