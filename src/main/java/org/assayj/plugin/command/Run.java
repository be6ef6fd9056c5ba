package org.assayj.plugin.command;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.assayj.Lists;
import org.assayj.Progress;
import org.assayj.plugin.images.CalibratedImage;
import org.assayj.plugin.options.OptionText;
import org.assayj.report.Table;
import org.assayj.runs.RunDraft;
import org.assayj.runs.RunRecord;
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

  public Run(String label, Progress progress) {
    super(label);
    this.progress = progress;
  }

  /** Drives ImageJ's progress bar, and throws when the user presses Esc. */
  public Progress progress() {
    return progress;
  }

  /** Notes open spectra, or their sheet, that the run takes. */
  public void uses(OpenSpectra set) {
    read(set.files());
    set.maker().ifPresent(this::restsOn);
  }

  /** Once the run has succeeded, opens these spectra: as the current ones, or behind those. */
  public void opens(OpenSpectra set, boolean inFront) {
    made.add(set);
    showing.onSuccess(() -> session.open(set, inFront));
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
    made.forEach(set -> set.madeBy(record));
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
