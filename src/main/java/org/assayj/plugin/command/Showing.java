package org.assayj.plugin.command;

import java.util.ArrayList;
import java.util.List;

/** What happens in ImageJ once a run has ended, and whether there is a user to see it. */
public final class Showing {
  private final List<Runnable> onSuccess = new ArrayList<>();
  private final List<Runnable> onScreen = new ArrayList<>();
  private boolean ownWindow;
  private boolean ownWarnings;
  private boolean interactive;

  /** Done once the files are written, with or without a display. */
  public void onSuccess(Runnable action) {
    onSuccess.add(action);
  }

  /** Done at the end, on the command's thread, only where ImageJ is on screen. */
  public void onScreen(Runnable action) {
    onScreen.add(action);
  }

  /**
   * The command has a window in place of Results and the run's window, perhaps with the warnings in
   * it.
   */
  public void inOwnWindow(boolean withWarnings) {
    ownWindow = true;
    ownWarnings = withWarnings;
  }

  public boolean hasOwnWindow() {
    return ownWindow;
  }

  /** Whether some window shows the warnings, so that the Log need not open for them. */
  public boolean showsWarnings() {
    return !ownWindow || ownWarnings;
  }

  /** The user started the run from the menu, and so can be asked something. */
  public void beInteractive() {
    interactive = true;
  }

  public boolean isInteractive() {
    return interactive;
  }

  void succeed() {
    onSuccess.forEach(Runnable::run);
  }

  public void show() {
    onScreen.forEach(Runnable::run);
  }
}
