package org.assayj.plugin.standin.axis;

/** Stands in for ImageJ2's class of this name. */
public final class Axes {
  private Axes() {}

  public static AxisType get(String label) {
    return () -> label;
  }
}
