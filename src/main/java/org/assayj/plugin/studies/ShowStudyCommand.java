package org.assayj.plugin.studies;

import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.command.Run;
import org.assayj.runs.RunRecord;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** Lists what the open study holds. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Study>Show Study",
    description = "Lists the spectra, plates and runs of the open study, and shows its journal.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class ShowStudyCommand extends AssayCommand {

  @Override
  protected void execute(Run run) {
    run.is(RunRecord.Kind.HOUSEKEEPING);
    Contents.deliver(run, run.session);
  }
}
