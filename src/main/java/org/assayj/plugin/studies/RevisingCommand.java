package org.assayj.plugin.studies;

import java.util.List;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.options.Styles;
import org.assayj.report.Column;
import org.assayj.report.Table;
import org.assayj.runs.RunLog;
import org.assayj.runs.RunRecord;
import org.assayj.runs.journal.Entry;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** A command that changes the standing of an earlier run, and notes that in the journal. */
abstract class RevisingCommand extends AssayCommand {
  @Parameter(
      label = "Run",
      description = "The title of the run, as Show Study lists it.",
      style = Styles.PICK,
      required = false,
      persist = false)
  @Nullable String run;

  /** Checks the options, and has the change made once all went well. */
  abstract Entry.Deed revise(Run own, RunRecord earlier, String name);

  @Override
  public final List<String> choices(String key, Run own) {
    return own.session.runs.names(own.session.runs.offered());
  }

  @Override
  protected final void execute(Run own) {
    own.is(RunRecord.Kind.REVISION);
    RunLog log = own.session.runs;
    RunRecord earlier =
        Optional.ofNullable(run)
            .flatMap(text -> log.find("run", text))
            .orElseThrow(
                () ->
                    InputException.at(
                        "run",
                        (run == null ? "name the run. " : "there is no run \"" + run + "\". ")
                            + (log.offered().isEmpty()
                                ? "Open its study first."
                                : "There are: "
                                    + String.join("; ", log.names(log.offered()))
                                    + ".")));
    own.restsOn(earlier);
    own.record("run", log.name(earlier));
    Entry.Deed deed = revise(own, earlier, log.name(earlier));
    own.changes(() -> own.session.content.journal.add(deed));
    own.add(
        Table.builder("Revision")
            .texts("Run", "Before", "After")
            .with(Column.REASON)
            .add(deed.subject)
            .add(deed.before)
            .add(deed.after)
            .add(deed.reason)
            .build());
    own.showing.inOwnWindow(false);
  }
}
