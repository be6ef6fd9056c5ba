package org.assayj.plugin.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assayj.Lists;
import org.assayj.io.archive.SavedSet;
import org.assayj.io.archive.StudyContent;
import org.assayj.runs.RunLog;
import org.assayj.runs.SheetState;
import org.assayj.runs.Taken;
import org.jspecify.annotations.Nullable;

/**
 * All that one ImageJ, or one call from the shell, has at hand: its runs, its open spectra and its
 * journal. Saved, it is a study.
 */
public final class Session {
  private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();
  private static final ThreadLocal<Session> APART = new ThreadLocal<>();
  private static Session current = new Session(new StudyContent());

  public final StudyContent content;
  public final RunLog runs;
  public final Copies copies;

  final Chronicle chronicle;

  /** The current set is the first. On screen each has a window, and goes when that is closed. */
  private final List<OpenSpectra> open = new ArrayList<>();

  /** These are offered to no command, but stay in the study with all that was typed. */
  private final List<OpenSpectra> closed = new ArrayList<>();

  private final @Nullable Repeat repeat;
  private @Nullable Path file;
  private long changes;
  private long savedChanges;

  /** What a run had taken, and the study that holds it, while the run is carried out again. */
  public static final class Repeat {
    public final Taken taken;
    public final Function<Taken.Place, Path> files;

    public Repeat(Taken taken, Function<Taken.Place, Path> files) {
      this.taken = taken;
      this.files = files;
    }
  }

  public Session(StudyContent content) {
    this(content, null);
  }

  /** A session for one repeat, which sees no window and no file of the user's. */
  public Session(Repeat repeat) {
    this(new StudyContent(), repeat);
  }

  private Session(StudyContent content, @Nullable Repeat repeat) {
    this.content = content;
    this.repeat = repeat;
    runs = content.runs;
    copies = new Copies(content.parts);
    chronicle = new Chronicle(content);
  }

  /** ImageJ makes a new plugin for every click, so the session cannot be handed in. */
  public static synchronized Session current() {
    Session apart = APART.get();
    return apart == null ? current : apart;
  }

  /** Starts afresh, as a new ImageJ would. */
  public static void restart() {
    new Session(new StudyContent()).takeOver();
  }

  /** Becomes the current session, and ends the one before. */
  public void takeOver() {
    Session before;
    synchronized (Session.class) {
      before = current;
      current = this;
    }
    before.content.parts.close();
    tell();
  }

  /** Does the work with this as the current session, on this thread alone. */
  <T> T apart(Supplier<T> work) {
    Session before = APART.get();
    APART.set(this);
    try {
      return work.get();
    } finally {
      APART.set(before);
    }
  }

  public Optional<Repeat> repeat() {
    return Optional.ofNullable(repeat);
  }

  /** The listener hears, on the thread that did it, whenever the current study has changed. */
  public static void listen(Runnable listener) {
    LISTENERS.add(listener);
  }

  void tell() {
    if (repeat == null && equals(current())) {
      LISTENERS.forEach(Runnable::run);
    }
  }

  /** Counts a change that would be lost with ImageJ. */
  public synchronized void changed() {
    changes++;
  }

  /** How many there have been. Taken before saving, it tells the saved ones from any later. */
  public synchronized long changes() {
    return changes;
  }

  public synchronized void savedIn(Path study, long upTo) {
    file = study;
    savedChanges = upTo;
  }

  public synchronized boolean hasUnsavedWork() {
    return changes > savedChanges;
  }

  /** The study's file, once it has been opened or saved. */
  public synchronized Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /**
   * Adds a set as the current one, or behind, where it is used only if it is asked for by title. It
   * replaces a set of the same title, so that a replayed macro never finds yesterday's spectra.
   */
  public void open(OpenSpectra set, boolean inFront) {
    Optional<OpenSpectra> replaced;
    synchronized (this) {
      replaced = find(set.title());
      open.removeIf(other -> other.title().equals(set.title()));
      closed.removeIf(other -> other.title().equals(set.title()));
      open.add(inFront ? 0 : open.size(), set);
    }
    set.openIn(this);
    // Spectra that were added to may have been given another sheet in the same run.
    replaced
        .map(OpenSpectra::state)
        .filter(before -> before.lineage.equals(set.state().lineage))
        .ifPresent(before -> chronicle.edited(set, before));
  }

  void edited(OpenSpectra set, SheetState before) {
    if (repeat == null && sets().contains(set)) {
      chronicle.edited(set, before);
      changed();
      tell();
    }
  }

  /** Makes a set the current one, if it is still open. */
  public synchronized void bringForward(OpenSpectra set) {
    if (open.remove(set)) {
      open.add(0, set);
    }
  }

  public void close(OpenSpectra set) {
    synchronized (this) {
      if (open.remove(set)) {
        closed.add(set);
      }
    }
    tell();
  }

  public synchronized List<OpenSpectra> sets() {
    return new ArrayList<>(open);
  }

  public synchronized List<OpenSpectra> closedSets() {
    return new ArrayList<>(closed);
  }

  /** Every set as a study holds it, the current one first. */
  public synchronized List<SavedSet> savedSets() {
    return Stream.concat(
            open.stream().map(set -> set.saved(true)), closed.stream().map(set -> set.saved(false)))
        .collect(Collectors.toList());
  }

  /** The sets that an option may mean when it is left out; what a method recovered is not one. */
  Stream<OpenSpectra> defaults() {
    return sets().stream().filter(set -> !set.isRecovered());
  }

  public Optional<OpenSpectra> find(String title) {
    return Lists.first(sets(), set -> set.title().equals(title));
  }
}
