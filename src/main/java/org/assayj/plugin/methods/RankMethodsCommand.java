package org.assayj.plugin.methods;

import org.assayj.plugin.command.Run;
import org.assayj.report.AssayTables;
import org.assayj.resolve.Ranking;
import org.assayj.resolve.Standards;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** Lists every method at its best settings. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Rank Methods",
    description =
        "Ranks the methods at their best settings, by predicted and cross-validated error."
            + " Validation samples take no part.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class RankMethodsCommand extends CalibratingCommand {
  @Override
  protected void execute(Run run) {
    Standards standards = standards(run);
    Ranking ranking = rank(run, standards);
    run.say(
        "The score is the geometric mean of the predicted and the cross-validated error, doubled"
            + " for methods whose settings come from a search. The validation error is shown for"
            + " comparison only.");
    standards.notes().forEach(run::say);
    run.add(AssayTables.ranking(ranking));
    if (save != null) {
      saveIfAsked(run, ranking.best(run.warnings()));
    }
  }
}
