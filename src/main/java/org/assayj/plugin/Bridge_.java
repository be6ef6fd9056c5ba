package org.assayj.plugin;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Problem;
import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.command.Faults;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Runner;
import org.assayj.plugin.dialogs.CommandDialog;
import org.assayj.plugin.host.ImageJTables;
import org.assayj.plugin.host.Macros;
import org.assayj.plugin.options.Catalog;
import org.assayj.plugin.options.OptionText;
import org.assayj.plugin.recovery.WorkGuard;
import org.assayj.plugin.shell.HeadlessMacro;
import org.assayj.plugin.widgets.Chooser;
import org.assayj.plugin.windows.Outcome;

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
    boolean recording = Recorder.record && (!Macros.isMacroThread() || Recorder.recordInMacros);
    guarded(
        className,
        () -> {
          if (options == null && !Macros.isMacroThread()) {
            offerRecovery();
          }
          if (options == null
              && !GraphicsEnvironment.isHeadless()
              && CommandDialog.isNeeded(className)) {
            runFromDialog(className, Collections.emptyMap(), recording);
          } else {
            performAndShow(
                className,
                OptionText.parse(options == null ? "" : options),
                options != null || Macros.isMacroThread(),
                recording);
          }
        });
  }

  /** Runs a command for a button, on a thread of its own: at once, or from its dialog filled in. */
  public static void start(String label, Map<String, String> values, boolean withDialog) {
    String className = Catalog.find(label).className;
    Runnable work =
        withDialog
            ? () -> runFromDialog(className, values, Recorder.record)
            : () -> performAndShow(className, values, false, Recorder.record);
    Thread thread =
        new Thread(
            () -> {
              try {
                guarded(className, work);
              } catch (IllegalStateException e) {
                // The user has been told, and there is no macro to stop.
                if (!Macros.isAbort(e)) {
                  throw e;
                }
              }
            },
            "AssayJ: " + label);
    thread.start();
  }

  /** Offers the work that a crash has left. Nothing else that the user wants may fail for it. */
  public static void offerRecovery() {
    try {
      WorkGuard.offer(
          folder ->
              performAndShow(
                  Catalog.find("Open Study").className,
                  Collections.singletonMap("study", folder.toString()),
                  false,
                  false));
    } catch (CancellationException e) {
      IJ.showStatus("The recovery was cancelled");
    } catch (RuntimeException | OutOfMemoryError e) {
      report("Open Study", Faults.of(e).message());
    }
  }

  private static void guarded(String className, Runnable work) {
    String label = Invocation.blank(className).command().label();
    try {
      work.run();
    } catch (CancellationException e) {
      IJ.showStatus(label + " was cancelled");
      cancel(label + " was cancelled.");
    } catch (RuntimeException | OutOfMemoryError e) {
      if (Macros.isAbort(e)) {
        throw e;
      }
      // ImageJ would print the exception and let the macro run on with stale results.
      stop(label, Faults.of(e).message());
    } finally {
      IJ.showProgress(1.0);
    }
  }

  /** After a mistake the dialog comes back as it was left, with the message. */
  private static void runFromDialog(
      String className, Map<String, String> first, boolean recording) {
    Map<String, String> values = first;
    Optional<Problem> error = Optional.empty();
    while (true) {
      values = CommandDialog.ask(className, values, error).orElseThrow(CancellationException::new);
      try {
        performAndShow(className, values, false, recording);
        return;
      } catch (InputException e) {
        IJ.showProgress(1.0);
        IJ.showStatus("");
        error = Optional.of(e.problem());
      }
    }
  }

  private static void performAndShow(
      String className, Map<String, String> values, boolean fromMacro, boolean recording) {
    Run run = perform(className, values, !fromMacro, recording);
    if (fromMacro || !run.showing.hasOwnWindow()) {
      ImageJTables.showAsResults(run.mainTable());
    }
    Outcome.tell(run, fromMacro);
    Outcome.show(run, fromMacro);
  }

  /** Runs a command and records it, but shows nothing. */
  public static Run perform(
      String className, Map<String, String> values, boolean byHand, boolean recording) {
    AssayCommand command = new Invocation(className, values).command();
    WorkGuard.watch(byHand);
    IJ.resetEscape();
    IJ.showStatus(command.label() + "...");
    Run run = new Run(command.label(), Bridge_::showProgress);
    if (byHand && IJ.getInstance() != null) {
      run.showing.beInteractive();
    }
    performCancellably(command, run);
    if (recording) {
      run.macro().forEach(Macros::record);
    }
    if (run.showing.isInteractive()) {
      run.inputs().stream().findFirst().ifPresent(input -> Chooser.remember(input.path));
    }
    return run;
  }

  /** ImageJ hears Esc only in its own windows, and one of AssayJ's may be in front. */
  private static void performCancellably(AssayCommand command, Run run) {
    if (IJ.getInstance() == null) {
      Runner.perform(command, run);
      return;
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
      Runner.perform(command, run);
    } finally {
      KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(escape);
    }
  }

  private static void showProgress(double fraction) {
    if (IJ.escapePressed()) {
      throw new CancellationException();
    }
    IJ.showProgress(fraction);
  }

  /** Reports an error, and stops the macro or script that has called. */
  public static void stop(String label, String message) {
    HeadlessMacro.noteFailure();
    report(label, message);
    cancel(message);
  }

  public static void report(String label, String message) {
    if (IJ.getInstance() == null) {
      // IJ.error would wait for a click that never comes.
      System.err.println("Error in " + label + ": " + message);
    } else {
      // ImageJ does not wrap a message, so it is broken into lines here.
      IJ.error(label, message.replaceAll("(.{70,100}?) ", "$1\n"));
    }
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
}
