package org.assayj.plugin.command;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.assayj.InputFile;
import org.assayj.Lists;
import org.assayj.Problem;
import org.assayj.Progress;
import org.assayj.plugin.images.CalibratedImage;
import org.assayj.plugin.options.OptionText;
import org.assayj.report.Table;
import org.assayj.runs.RunDraft;
import org.assayj.runs.RunRecord;
import org.assayj.runs.SheetState;
import org.assayj.runs.Taken;
import org.jspecify.annotations.Nullable;

/**
 * A command while it runs. What it finds goes into its draft; its files and windows have parts of
 * their own.
 */
public final class Run extends RunDraft {
  public final Session session = Session.current();
  public final RunFiles files = new RunFiles(this);
  public final Showing showing = new Showing();

  private final List<OpenSpectra> made = new ArrayList<>();

  final List<CalibratedImage<?>> maps = new ArrayList<>();

  private final Progress progress;
  private final List<String> macroBefore = new ArrayList<>();
  private @Nullable RunRecord finished;
  private @Nullable Table main;

  private final List<Runnable> changes = new ArrayList<>();
  private final List<Runnable> keeps = new ArrayList<>();
  private boolean failedCheck;

  /** The files as they were read, where some were copies from the study. */
  final Set<InputFile> asRead = new LinkedHashSet<>();

  public Run(String label, Progress progress) {
    this(label, progress, new Taken());
  }

  Run(String label, Progress progress, Taken taken) {
    super(label, taken);
    this.progress = progress;
  }

  /** A run that has ended long ago, for a window to show. */
  public static Run of(RunRecord record) {
    Run run = new Run(record.label, Progress.NONE);
    run.addDrawings(record::drawings);
    run.finish(record);
    return run;
  }

  @Override
  public void read(Collection<InputFile> inputs) {
    asRead.addAll(inputs);
    super.read(Lists.map(inputs, session.copies::original));
  }

  @Override
  public void record(String key, String value) {
    super.record(key, session.copies.original(value));
  }

  /** A change to open spectra or their sheet, made once the run has succeeded; in a repeat too. */
  public void changes(Runnable change) {
    changes.add(change);
  }

  /** Keeps data for the study once the command has worked. A preview or a repeat keeps nothing. */
  public void whenDone(Runnable keep) {
    keeps.add(keep);
  }

  void keepData() {
    keeps.forEach(Runnable::run);
  }

  void makeChanges() {
    changes.forEach(Runnable::run);
  }

  /**
   * The command has run through, but what it checked is not in order. The shell's exit code tells.
   */
  public void failCheck() {
    failedCheck = true;
  }

  public boolean hasFailedCheck() {
    return failedCheck;
  }

  /**
   * Notes an earlier run that this one takes by a name, and warns of what has befallen it since.
   */
  public void takes(String key, RunRecord earlier, String name) {
    taken.runs.put(
        earlier.stamp.id,
        new Taken.Earlier(name, name.equals(earlier.title) ? earlier.shortTitle : name));
    warnIfOutdated(key, earlier);
  }

  /** The same warnings for a run that may come from its output folder. */
  public void warnIfOutdated(String key, RunRecord earlier) {
    for (Problem problem : session.runs.since(earlier)) {
      warnings().under(key).add(problem);
      taken.outdated.add(earlier.stamp.id);
    }
  }

  /** Drives ImageJ's progress bar, and throws when the user presses Esc. */
  public Progress progress() {
    return progress;
  }

  /** Notes open spectra, or their sheet, that the run takes. */
  public void uses(OpenSpectra set) {
    read(set.files());
    SheetState state = set.state();
    taken.sets.put(set.title(), state);
    session.runs.withId(state.maker).ifPresent(this::restsOn);
    if (state.maker.isEmpty() && !set.spectra().isEmpty()) {
      taken.spectra.put(state.lineage, new Taken.Data<>(set.title(), set.spectra()));
    }
  }

  /** Once the run has succeeded, opens these spectra: as the current ones, or behind those. */
  public void opens(OpenSpectra set, boolean inFront) {
    made.add(set);
    changes(() -> session.open(set, inFront));
  }

  /** The open spectra that it has made or given a sheet. */
  public List<OpenSpectra> made() {
    return Lists.copy(made);
  }

  /** A map for the script that has asked for the run. */
  public void gives(CalibratedImage<?> map) {
    maps.add(map);
  }

  /** A macro statement or comment to be recorded before this run's own line. */
  public void recordBefore(String line) {
    macroBefore.add(line);
  }

  /** The macro that repeats this run. */
  public List<String> macro() {
    List<String> lines = new ArrayList<>(macroBefore);
    lines.add(OptionText.macroLine(label(), options()));
    return lines;
  }

  void finish(RunRecord record) {
    finished = record;
    made.forEach(set -> set.madeBy(record.stamp.id));
  }

  /** Its record, once it has ended; after a correction, that of the corrected run. */
  public RunRecord finished() {
    return requireNonNull(finished);
  }

  void mainTableIs(Table table) {
    main = table;
  }

  /** The table for Results or standard output, once the run has ended. */
  public Table mainTable() {
    return requireNonNull(main);
  }
}
