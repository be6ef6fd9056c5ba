package org.assayj.plugin.standin.axis;

/** Stands in for ImageJ2's interface of this name. */
public interface AxisType {
  String getLabel();
}
