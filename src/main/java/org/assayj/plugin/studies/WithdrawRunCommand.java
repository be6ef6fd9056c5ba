package org.assayj.plugin.studies;

import java.util.Collections;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Problem;
import org.assayj.plugin.command.Run;
import org.assayj.runs.RunLog;
import org.assayj.runs.RunRecord;
import org.assayj.runs.journal.Entry;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Takes a run out of use, and keeps it on record. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Study>Withdraw Run",
    description =
        "Takes a run out of use for good. It stays in the study with the reason, and reports name"
            + " it.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class WithdrawRunCommand extends RevisingCommand {
  @Parameter(
      label = "Reason",
      description = "Why the run must not count. The journal notes it.",
      required = false,
      persist = false)
  @Nullable String reason;

  @Override
  Entry.Deed revise(Run own, RunRecord earlier, String name) {
    String why = reason == null ? "" : reason.trim();
    if (why.isEmpty()) {
      throw InputException.at("reason", "a run is withdrawn only with a reason.");
    }
    RunLog log = own.session.runs;
    own.changes(() -> log.withdraw(earlier, why));
    own.say("\"" + name + "\" is withdrawn.");
    List<RunRecord> resting =
        Lists.filter(
            log.offered(),
            other ->
                !other.equals(earlier)
                    && RunRecord.withEarlier(Collections.singleton(other)).contains(earlier));
    if (!resting.isEmpty()) {
      own.warnings()
          .add(
              Problem.Code.OUTDATED,
              "These rest on it, and are now outdated: "
                  + String.join("; ", log.names(resting))
                  + ".");
    }
    return new Entry.Deed(
        Entry.Action.WITHDRAWAL, name, "in use", "withdrawn", why, earlier.stamp.id);
  }
}
