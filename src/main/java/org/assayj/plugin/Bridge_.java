package org.assayj.plugin;

import ij.IJ;
import ij.Macro;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.report.Table;

/**
 * The one plugin behind every menu entry. It runs a SciJava command on the calling thread, from a
 * dialog or from macro options, alike in Fiji and plain ImageJ. An error stops the macro.
 */
@Internal
public final class Bridge_ implements PlugIn {
  @Override
  public void run(String className) {
    String options = Macro.getOptions();
    // Left alone, ImageJ would record the bare label, also after Cancel.
    Recorder.setCommand(null);
    boolean recording = Recorder.record && (!isMacroThread() || Recorder.recordInMacros);
    String label = new Invocation(className, Collections.emptyMap()).command().label();
    try {
      if (options == null
          && !GraphicsEnvironment.isHeadless()
          && CommandDialog.isNeeded(className)) {
        runFromDialog(className, recording);
      } else {
        perform(
            className,
            OptionText.parse(options == null ? "" : options),
            options != null || isMacroThread(),
            recording);
      }
    } catch (InputException e) {
      stop(label, String.valueOf(e.getMessage()));
    } catch (CancellationException e) {
      IJ.showStatus(label + " was cancelled");
      cancel(label + " was cancelled.");
    } catch (RuntimeException | OutOfMemoryError e) {
      if (Macro.MACRO_CANCELED.equals(e.getMessage())) {
        throw e;
      }
      // ImageJ would print the exception and let the macro run on with stale results.
      stop(label, Faults.describe(e));
    } finally {
      IJ.showProgress(1.0);
    }
  }

  /** After a mistake the dialog comes back as it was left, with the message. */
  private static void runFromDialog(String className, boolean recording) {
    Map<String, String> values = Collections.emptyMap();
    String error = "";
    while (true) {
      values = CommandDialog.ask(className, values, error).orElseThrow(CancellationException::new);
      try {
        perform(className, values, false, recording);
        return;
      } catch (InputException e) {
        IJ.showProgress(1.0);
        IJ.showStatus("");
        error = String.valueOf(e.getMessage());
      }
    }
  }

  private static void perform(
      String className, Map<String, String> values, boolean fromMacro, boolean recording) {
    AssayCommand command = new Invocation(className, values).command();
    IJ.resetEscape();
    IJ.showStatus(command.label() + "...");
    Run run = new Run(command.label(), Bridge_::showProgress);
    run.interactive = !fromMacro && IJ.getInstance() != null;
    Table main = performCancellably(command, run);
    if (recording) {
      run.macro().forEach(Bridge_::record);
    }
    boolean onScreen = IJ.getInstance() != null;
    if (fromMacro || !run.ownWindow) {
      ImageJTables.showAsResults(main);
    }
    if (!onScreen) {
      run.summary().forEach(System.err::println);
    }
    for (String warning : run.warnings().list()) {
      if (!onScreen) {
        System.err.println("Warning: " + warning);
      } else if (fromMacro || (run.ownWindow && !run.ownWarnings)) {
        IJ.log(command.label() + ": " + warning);
      }
    }
    if (run.interactive) {
      run.inputs().stream().findFirst().ifPresent(Chooser::remember);
    }
    if (onScreen && !Interpreter.isBatchMode()) {
      if (!run.ownWindow) {
        RunWindow.open(run);
      }
      run.onScreen.forEach(Runnable::run);
      Window log = WindowManager.getWindow("Log");
      if (fromMacro && log != null) {
        // What the macro prints next would be hidden behind the results.
        Widgets.onSwing(log::toFront);
      }
    }
    IJ.showStatus(run.ownWindow && !run.summary().isEmpty() ? run.summary().get(0) : "");
  }

  /** ImageJ hears Esc only in its own windows, and one of AssayJ's may be in front. */
  private static Table performCancellably(AssayCommand command, Run run) {
    if (IJ.getInstance() == null) {
      return command.perform(run);
    }
    KeyEventDispatcher escape =
        event -> {
          if (event.getKeyCode() == KeyEvent.VK_ESCAPE) {
            IJ.setKeyDown(KeyEvent.VK_ESCAPE);
          }
          return false;
        };
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(escape);
    try {
      return command.perform(run);
    } finally {
      KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(escape);
    }
  }

  /** Adds a macro line to the Recorder, in the language that it is set to. */
  public static void record(String line) {
    Recorder.recordString(
        (Recorder.scriptMode() && line.startsWith("run(") ? "IJ." : "") + line + "\n");
  }

  private static void showProgress(double fraction) {
    if (IJ.escapePressed()) {
      throw new CancellationException();
    }
    IJ.showProgress(fraction);
  }

  private static void stop(String label, String message) {
    HeadlessMacro.noteFailure();
    if (IJ.getInstance() == null) {
      // IJ.error would wait for a click that never comes.
      System.err.println("Error in " + label + ": " + message);
    } else {
      IJ.error(label, message.replaceAll("(.{70,100}?) ", "$1\n"));
    }
    cancel(message);
  }

  private static void cancel(String message) {
    Interpreter macro = Interpreter.getInstance();
    if (macro != null && IJ.getInstance() == null) {
      macro.setIgnoreErrors(true);
      macro.abort(message);
    }
    Macro.abort();
    throw new IllegalStateException(Macro.MACRO_CANCELED);
  }

  /** ImageJ renames a thread once run() has been called on it, with or without options. */
  private static boolean isMacroThread() {
    return Thread.currentThread().getName().startsWith("Run$_");
  }
}
