package org.assayj.plugin.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.assayj.Lists;
import org.assayj.runs.RunLog;

/** All that one ImageJ, or one call from the shell, has at hand: its runs and its open spectra. */
public final class Session {
  private static Session current = new Session();

  public final RunLog runs = new RunLog();

  /** The current set is the first. On screen each has a window, and goes when that is closed. */
  private final List<OpenSpectra> open = new ArrayList<>();

  private Session() {}

  /** ImageJ makes a new plugin for every click, so the session cannot be handed in. */
  public static synchronized Session current() {
    return current;
  }

  /** Starts afresh, as a new ImageJ would. */
  public static synchronized void restart() {
    current = new Session();
  }

  /**
   * Adds a set as the current one, or behind, where it is used only if it is asked for by title. It
   * replaces a set of the same title, so that a replayed macro never finds yesterday's spectra.
   */
  public synchronized void open(OpenSpectra set, boolean inFront) {
    open.removeIf(other -> other.title().equals(set.title()));
    open.add(inFront ? 0 : open.size(), set);
  }

  /** Makes a set the current one, if it is still open. */
  public synchronized void bringForward(OpenSpectra set) {
    if (open.remove(set)) {
      open.add(0, set);
    }
  }

  public synchronized void close(OpenSpectra set) {
    open.remove(set);
  }

  public synchronized List<OpenSpectra> sets() {
    return new ArrayList<>(open);
  }

  /** The sets that an option may mean when it is left out; what a method recovered is not one. */
  Stream<OpenSpectra> defaults() {
    return sets().stream().filter(set -> !set.recovered().isPresent());
  }

  public Optional<OpenSpectra> find(String title) {
    return Lists.first(sets(), set -> set.title().equals(title));
  }
}
