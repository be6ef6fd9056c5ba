package org.assayj.plugin.methods;

import org.assayj.Numbers;
import org.assayj.plugin.command.Run;
import org.assayj.report.AssayTables;
import org.assayj.resolve.Assay;
import org.assayj.resolve.Calibration;
import org.assayj.resolve.Ranking;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** Finds the best method for each component, and gives its results. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Resolve Mixture",
    description =
        "Tries every method at its best settings, and gives each component's concentration by the"
            + " best one.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class ResolveMixtureCommand extends CalibratingCommand {
  @Override
  protected void execute(Run run) {
    Ranking ranking = rank(run, standards(run));
    Assay assay = ranking.best(run.warnings());
    for (Calibration best : assay.calibrations()) {
      long workable =
          ranking.entries().stream()
              .filter(
                  entry ->
                      entry.component().equals(best.analyte()) && entry.calibration().isPresent())
              .count();
      String crossValidated =
          best.crossValidatedError().isPresent()
              ? " and a cross-validated one of "
                  + Numbers.rounded(100 * best.crossValidatedError().getAsDouble(), 2)
                  + " %"
              : "";
      run.say(
          best.analyte()
              + " was found by "
              + best.methodName()
              + " ("
              + best.chosen()
              + "), the best of "
              + workable
              + " methods that apply, with a predicted error of "
              + Numbers.rounded(100 * best.prediction().total(), 2)
              + " %"
              + crossValidated
              + ".");
      AssayOutput.recordChoice(run, best);
    }
    AssayOutput.deliver(run, assay);
    run.add(AssayTables.ranking(ranking));
    saveIfAsked(run, assay);
  }
}
