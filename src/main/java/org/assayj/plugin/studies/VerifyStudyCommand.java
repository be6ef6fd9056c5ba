package org.assayj.plugin.studies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Problem;
import org.assayj.Progress;
import org.assayj.Version;
import org.assayj.io.archive.SavedSet;
import org.assayj.io.archive.StudyContent;
import org.assayj.io.archive.StudyFile;
import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.RunFiles;
import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.assayj.report.Column;
import org.assayj.report.Table;
import org.assayj.runs.RunRecord;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Checks a saved study, and repeats its runs. The work that is open stays as it is. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Study>Verify Study",
    description =
        "Checks the hashes of a saved study, and repeats every run from the raw files. This shows"
            + " accidents and casual edits; it is no 21 CFR Part 11 system.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class VerifyStudyCommand extends AssayCommand {
  @Parameter(
      label = Labels.STUDY,
      description = "The file that Save Study has written. Default: that of the open study.",
      style = Styles.SOURCE,
      required = false,
      persist = false)
  @Nullable String study;

  /** The words are stable, for macros to test. */
  private enum Outcome {
    AGREES("agrees"),
    DIFFERS("differs"),
    NOT_REPEATED("cannot be repeated"),
    CHECKED("hash only");

    private final String word;

    Outcome(String word) {
      this.word = word;
    }

    @Override
    public String toString() {
      return word;
    }
  }

  private final Table.Builder table =
      Table.builder("Verification")
          .texts("Item", "Outcome", "Command", "Made", "Release")
          .with(Column.NOTE);
  private final List<Outcome> outcomes = new ArrayList<>();

  @Override
  public List<String> choices(String key, Run run) {
    return Collections.singletonList(run.session.file().map(Path::toString).orElse(""));
  }

  @Override
  protected void execute(Run run) {
    run.is(RunRecord.Kind.HOUSEKEEPING);
    String text =
        study != null
            ? study
            : run.session
                .file()
                .map(Path::toString)
                .orElseThrow(
                    () ->
                        InputException.at(
                            "study",
                            "give the study's file. Work that is open must be saved first."));
    run.record("study", text);
    Path file = RunFiles.existing("study", text);
    StudyContent content = new StudyContent();
    try {
      Repeats repeats = new Repeats(content);
      List<SavedSet> sets =
          run.files.readNoted(
              "study",
              file,
              (path, warnings) -> StudyFile.read(path, content, repeats, run.progress()));
      table.add("Files").add(Outcome.AGREES).skip(3).add("Every file matches its checksum.");
      table
          .add("Journal")
          .add(Outcome.AGREES)
          .skip(3)
          .add(
              content.journal.entries().size()
                  + " entries, in an unbroken chain that ends in "
                  + content.journal.lastHash()
                  + ".");
      verify(run, content, sets, repeats);
    } finally {
      content.parts.close();
    }
    run.add(table.build());
    run.add(content.journal.table());
    conclude(run);
    if (run.session.hasUnsavedWork() && run.session.file().equals(Optional.of(file))) {
      run.warnings().leftOut("The file was verified as it is saved, without the work done since.");
    }
  }

  private void verify(Run run, StudyContent content, List<SavedSet> sets, Repeats repeats) {
    List<RunRecord> runs = content.runs.all();
    for (RunRecord saved : runs) {
      Progress progress =
          part -> run.progress().reached((runs.indexOf(saved) + part) / runs.size());
      progress.reached(0);
      List<String> notes = Lists.map(content.runs.since(saved), Problem::message);
      Contents.withoutFile(saved).ifPresent(notes::add);
      if (saved.kind == RunRecord.Kind.PAPERWORK || saved.kind == RunRecord.Kind.REVISION) {
        add(saved.title, Outcome.CHECKED, saved, "It measured nothing.");
      } else {
        check(
            saved.title,
            saved,
            () -> Mismatch.of(saved, repeats.of(saved, progress)),
            String.join(" ", notes));
      }
    }
    for (SavedSet set : Lists.filter(sets, one -> !one.spectra.isEmpty())) {
      content
          .runs
          .withId(set.state.maker)
          .ifPresent(
              maker ->
                  check(
                      "Spectra \"" + set.state.title + "\"",
                      maker,
                      () ->
                          Mismatch.of(set.spectra, repeats.of(set.state, run.progress()).spectra()),
                      ""));
    }
  }

  private void check(String item, RunRecord run, Supplier<Optional<String>> mismatch, String note) {
    try {
      Optional<String> found = mismatch.get();
      add(
          item,
          found.isPresent() ? Outcome.DIFFERS : Outcome.AGREES,
          run,
          found.orElse("") + " " + note);
    } catch (InputException e) {
      add(item, Outcome.NOT_REPEATED, run, e.getMessage() + " " + note);
    }
  }

  private void add(String item, Outcome outcome, RunRecord run, String note) {
    outcomes.add(outcome);
    table
        .add(item)
        .add(outcome)
        .add(run.label)
        .add(Contents.time(run))
        .add(run.stamp.release)
        .add(note.trim());
  }

  private void conclude(Run run) {
    int differing = Collections.frequency(outcomes, Outcome.DIFFERS);
    int unrepeated = Collections.frequency(outcomes, Outcome.NOT_REPEATED);
    run.say(
        "The hashes agree. Of the runs and spectra that AssayJ "
            + Version.current()
            + " has made again, "
            + Collections.frequency(outcomes, Outcome.AGREES)
            + " agree and "
            + differing
            + " differ.");
    run.say(
        "This shows accidents and casual edits. It is no 21 CFR Part 11 system: whoever means to"
            + " can write a study that agrees.");
    if (differing + unrepeated > 0) {
      run.failCheck();
      run.warnings()
          .doubt(
              "The study is not verified: "
                  + differing
                  + " differ, and "
                  + unrepeated
                  + " cannot be repeated. The column Note says why.");
    }
  }
}
