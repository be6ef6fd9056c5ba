package org.assayj.plugin.standin.axis;

/** Stands in for ImageJ2's interface of this name. */
public interface CalibratedAxis {
  AxisType type();

  String unit();

  double calibratedValue(double index);
}
