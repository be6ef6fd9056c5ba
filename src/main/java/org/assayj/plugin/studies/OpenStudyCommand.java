package org.assayj.plugin.studies;

import ij.IJ;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Version;
import org.assayj.io.archive.SavedSet;
import org.assayj.io.archive.StudyContent;
import org.assayj.io.archive.StudyFile;
import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.command.Inputs;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.RunFiles;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.assayj.plugin.spectra.SpectraWindow;
import org.assayj.plugin.widgets.Screen;
import org.assayj.plugin.widgets.Widgets;
import org.assayj.runs.RunRecord;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Brings a saved study back, in place of the work that is open. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Study>Open Study",
    description =
        "Opens a saved study in place of the work that is open. The original files are not needed.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class OpenStudyCommand extends AssayCommand {
  @Parameter(
      label = Labels.STUDY,
      description = "The file that Save Study has written.",
      style = Styles.SOURCE,
      required = false,
      persist = false)
  @Nullable String study;

  @Parameter(
      label = "Discard unsaved work",
      description = "Lets a macro open a study although the open work is not saved.",
      style = Styles.HIDDEN,
      required = false,
      persist = false)
  boolean discard;

  @Override
  protected void execute(Run run) {
    run.is(RunRecord.Kind.HOUSEKEEPING);
    if (study == null) {
      throw InputException.at("study", "give the study's file, which ends in .assayj.");
    }
    Path file = RunFiles.existing("study", study);
    requireConsent(run);
    StudyContent content = new StudyContent();
    Repeats repeats = new Repeats(content);
    List<SavedSet> sets =
        run.files.readNoted(
            "study",
            file,
            (path, warnings) -> StudyFile.read(path, content, repeats, run.progress()));
    Session opened = new Session(content);
    for (SavedSet saved : sets) {
      OpenSpectra set =
          OpenSpectra.of(
              saved.state, saved.spectra, saved.files, () -> repeats.recovered(saved.state));
      opened.open(set, false);
      if (!saved.isOpen) {
        opened.close(set);
      }
    }
    if (Files.isDirectory(file)) {
      opened.changed();
      run.say("The work is back, up to the last finished command. It is not saved yet.");
    } else {
      opened.savedIn(file, 0);
      run.say("Opened " + file + ".");
    }
    List<String> releases =
        Lists.filter(
            Lists.distinct(content.runs.all(), one -> one.stamp.release),
            release -> !release.equals(Version.current()));
    if (!releases.isEmpty()) {
      run.say(
          "It holds runs of AssayJ "
              + Names.list(releases)
              + ", as that gave them. Verify Study tells whether this release gives the same.");
    }
    run.changes(
        () -> {
          Screen.closeAll();
          opened.takeOver();
        });
    run.showing.onScreen(() -> Inputs.openSpectra(null).ifPresent(SpectraWindow::show));
    Contents.deliver(run, opened);
  }

  private void requireConsent(Run run) {
    if (discard || !run.session.hasUnsavedWork()) {
      return;
    }
    if (!run.showing.isInteractive()) {
      throw InputException.at(
          "discard",
          "the open work is not saved, and the study would replace it. Run Save Study first, or add"
              + " discard.");
    }
    if (!Widgets.confirm(
        IJ.getInstance(),
        "The open work is not saved, and the study would replace it. Open all the same?")) {
      throw new CancellationException();
    }
    run.record("discard", "true");
  }
}
