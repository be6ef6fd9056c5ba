package org.assayj.plugin.windows;

import ij.IJ;
import ij.WindowManager;
import ij.macro.Interpreter;
import java.awt.Window;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.widgets.Widgets;

/** Lets the user see how a run has ended, on screen or on standard error. */
public final class Outcome {
  private Outcome() {}

  /** The warnings go to the Log, unless a window is about to show them to someone who looks. */
  public static void tell(Run run, boolean unattended) {
    boolean onScreen = IJ.getInstance() != null;
    if (!onScreen) {
      run.summary().forEach(System.err::println);
    }
    for (String warning : run.warnings().list()) {
      if (!onScreen) {
        System.err.println("Warning: " + warning);
      } else if (unattended || !run.showing.showsWarnings()) {
        IJ.log(run.label() + ": " + warning);
      }
    }
  }

  /** Opens the run's windows, where there is a screen and no batch mode. */
  public static void show(Run run, boolean unattended) {
    if (IJ.getInstance() != null && !Interpreter.isBatchMode()) {
      if (!run.showing.hasOwnWindow()) {
        RunWindow.open(run);
      }
      run.showing.show();
      Window log = WindowManager.getWindow("Log");
      if (unattended && log != null) {
        // What the macro prints next would be hidden behind the results.
        Widgets.onSwing(log::toFront);
      }
    }
    IJ.showStatus(
        run.showing.hasOwnWindow() && !run.summary().isEmpty() ? run.summary().get(0) : "");
  }
}
