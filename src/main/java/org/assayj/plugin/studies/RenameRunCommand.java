package org.assayj.plugin.studies;

import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.plugin.command.Run;
import org.assayj.runs.RunLog;
import org.assayj.runs.RunRecord;
import org.assayj.runs.journal.Entry;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Gives a run another title. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Study>Rename Run",
    description = "Gives a run another title, by which later commands and the report know it.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class RenameRunCommand extends RevisingCommand {
  @Parameter(label = "New title", description = "Such as Day 1.", required = false, persist = false)
  @Nullable String title;

  @Override
  Entry.Deed revise(Run own, RunRecord earlier, String name) {
    String wanted = title == null ? "" : title.trim();
    if (wanted.isEmpty() || wanted.contains(";")) {
      throw InputException.at("title", "give the new title, without a semicolon.");
    }
    RunLog log = own.session.runs;
    if (log.offered().stream()
        .anyMatch(
            other ->
                !other.equals(earlier)
                    && (Names.same(other.title, wanted) || Names.same(log.name(other), wanted)))) {
      throw InputException.at("title", "another run is called \"" + wanted + "\" already.");
    }
    own.changes(() -> log.rename(earlier, wanted));
    own.say("\"" + name + "\" is now called \"" + wanted + "\".");
    return new Entry.Deed(Entry.Action.RENAMING, name, earlier.title, wanted, "", earlier.stamp.id);
  }
}
