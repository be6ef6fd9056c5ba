package org.assayj.resolve;

import java.util.function.Supplier;
import org.assayj.Internal;
import org.assayj.stats.Line;
import org.assayj.study.Component;

/** The line of a signal on concentration over one component's standards. */
@Internal
public final class CalibrationLine {
  private final Component component;
  private final Supplier<String> signal;
  private final Line line;

  CalibrationLine(Component component, Supplier<String> signal, Line line) {
    this.component = component;
    this.signal = signal;
    this.line = line;
  }

  /** Whose standards the line runs over; in a unified line, not the analyte's. */
  public Component component() {
    return component;
  }

  /** What is plotted against concentration, such as "P(420) − P(490)". */
  public String signal() {
    return signal.get();
  }

  public Line line() {
    return line;
  }

  /** The concentration at which the line gives this signal. */
  public Readout readBack(Readout measured) {
    return measured.plus(-line.intercept()).times(1 / line.slope());
  }
}
