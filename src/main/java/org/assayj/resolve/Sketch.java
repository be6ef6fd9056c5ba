package org.assayj.resolve;

import java.util.ArrayList;
import java.util.List;
import org.assayj.Internal;

/**
 * A plot that a method draws itself, where curves made from each spectrum would not show its step.
 */
@Internal
public final class Sketch {
  public final String title;
  public final String xLabel;
  public final String yLabel;
  private final List<Trace> traces = new ArrayList<>();

  /** How a trace is drawn, by the names of the styles of a figure. */
  public enum Pen {
    LINE,
    DASHED,
    POINTS,
    SHADED
  }

  /** Traces of one name share a colour. */
  public static final class Trace {
    public final String name;
    public final Pen pen;
    public final double[] x;
    public final double[] y;

    private Trace(String name, Pen pen, double[] x, double[] y) {
      this.name = name;
      this.pen = pen;
      this.x = x.clone();
      this.y = y.clone();
    }
  }

  Sketch(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  public void add(String name, Pen pen, double[] x, double[] y) {
    traces.add(new Trace(name, pen, x, y));
  }

  public List<Trace> traces() {
    return traces;
  }
}
