package org.assayj.plugin;

import org.assayj.Version;
import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.manual.Help;
import org.assayj.plugin.manual.Manual;
import org.assayj.plugin.manual.ManualPage;
import org.assayj.runs.RunRecord;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** Opens the manual, and lists the commands. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>AssayJ Help",
    description = "Opens the manual. Its table lists every command.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class HelpCommand extends AssayCommand {
  @Override
  protected void execute(Run run) {
    run.is(RunRecord.Kind.HOUSEKEEPING);
    run.say(
        "AssayJ "
            + Version.current()
            + ". To try it, choose Open AssayJ Example and press Resolve Mixture.");
    run.say(
        "With your own scans: Import Spectra, mark the standards and type their concentrations,"
            + " then Resolve Mixture or a method. With a plate: open its picture, then Analyze"
            + " Plate.");
    run.say("The Help button of a dialog opens the manual at its command.");
    run.add(Help.overview());
    run.showing.inOwnWindow(false);
    run.showing.onScreen(() -> Manual.openAt(ManualPage.FILES.get(0)));
  }
}
