package org.assayj.plugin.host;

import ij.Macro;
import ij.plugin.frame.Recorder;

/** ImageJ's macro recorder and interpreter. */
public final class Macros {
  private Macros() {}

  /** Adds a macro line to the Recorder, in the language that it is set to. */
  public static void record(String line) {
    Recorder.recordString(
        (Recorder.scriptMode() && line.startsWith("run(") ? "IJ." : "") + line + "\n");
  }

  /** ImageJ has no type for the exception that stops a macro, and knows it by this one constant. */
  public static boolean isAbort(Throwable thrown) {
    return Macro.MACRO_CANCELED.equals(thrown.getMessage());
  }
}
