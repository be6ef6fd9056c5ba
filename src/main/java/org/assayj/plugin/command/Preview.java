package org.assayj.plugin.command;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.Problem;
import org.assayj.report.Drawing;

/** What a dialog shows of a command before it runs. */
public final class Preview {
  public final Drawing drawing;
  public final String message;

  /** The value that each empty option would take. */
  public final Map<String, String> chosen;

  /** Whether those values are fixed, and not chosen to suit the data. */
  public final boolean ofDefaults;

  /** Why the options do not work as they stand. */
  public final Optional<Problem> problem;

  private Preview(
      Drawing drawing,
      String message,
      Map<String, String> chosen,
      boolean ofDefaults,
      Optional<Problem> problem) {
    this.ofDefaults = ofDefaults;
    this.drawing = drawing;
    this.message = message;
    this.chosen = new LinkedHashMap<>(chosen);
    this.problem = problem;
  }

  public Preview(Drawing drawing, String message, Map<String, String> chosen) {
    this(drawing, message, chosen, false, Optional.empty());
  }

  public Preview(Drawing drawing, InputException refusal) {
    this(drawing, "", Collections.emptyMap(), false, Optional.of(refusal.problem()));
  }

  public static Preview withDefaults(
      Drawing drawing, String message, Map<String, String> defaults) {
    return new Preview(drawing, message, defaults, true, Optional.empty());
  }
}
