package org.assayj.plugin.studies;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.io.archive.StudyFile;
import org.assayj.io.content.InputFiles;
import org.assayj.io.output.FolderFiles;
import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.OptionText;
import org.assayj.plugin.options.Styles;
import org.assayj.runs.RunRecord;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Writes all the work into one file. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Study>Save Study",
    description =
        "Saves the raw files, spectra, sheets, plates with their corrections, every run and the"
            + " journal in one file.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class SaveStudyCommand extends AssayCommand {
  @Parameter(
      label = Labels.SAVE,
      description =
          "The study's file, ending in .assayj. Default: the one that it was last opened from or"
              + " saved in.",
      style = Styles.SAVE + "," + Styles.NAMED + "study.assayj",
      required = false,
      persist = false)
  @Nullable String save;

  @Override
  protected void execute(Run run) {
    run.is(RunRecord.Kind.HOUSEKEEPING);
    Session session = run.session;
    Path file = file(session);
    if (session.runs.all().isEmpty() && session.savedSets().isEmpty()) {
      throw new InputException(
          "There is nothing to save yet. In the shell, where every call stands alone, write: study"
              + " FILE.assayj \"Command\" key=value; or run a macro.");
    }
    run.record("save", save == null ? file.toString() : save);
    long changes = session.changes();
    StudyFile study = new StudyFile(session.content, session.savedSets());
    keepOtherWork(run, file);
    run.files.saveLarge(file, study::writeTo);
    run.changes(
        () -> {
          session.savedIn(file, changes);
          session.runs.keeps(study.kept);
        });
    run.say("Saved as " + file + ".");
    Contents.withoutFile(
            session.runs.all().stream()
                .flatMap(one -> one.taken.withoutFile().stream())
                .distinct()
                .collect(Collectors.toList()))
        .ifPresent(run::say);
    if (!study.lacking.isEmpty()) {
      run.warnings()
          .leftOut(
              "The study lacks "
                  + Names.list(study.lacking)
                  + ": changed or removed since it was read, or too large to keep. The results are"
                  + " saved, but their runs cannot be repeated.");
    }
    Contents.deliver(run, session);
  }

  private Path file(Session session) {
    return save != null
        ? StudyFile.withEnding(OptionText.path("save", save))
        : session
            .file()
            .orElseThrow(
                () ->
                    InputException.at("save", "give the study's file, such as validation.assayj."));
  }

  /** Another study of this name, or what a colleague has added meanwhile, may be days of work. */
  private static void keepOtherWork(Run run, Path file) {
    if (Files.isRegularFile(file)
        && !StudyFile.isEarlierStateOf(file, run.session.content.journal)) {
      String name = InputFiles.name(file);
      Path aside =
          file.resolveSibling(
              FolderFiles.numbered(
                  name.substring(0, name.lastIndexOf('.')) + "-earlier" + StudyFile.ENDING,
                  tried -> !Files.exists(file.resolveSibling(tried))));
      run.files.saveLarge(aside, out -> Files.copy(file, out));
      run.warnings()
          .on(name)
          .adjusted(
              " held work that this study does not go on from. That is kept as "
                  + aside.getFileName()
                  + ".");
    }
  }
}
