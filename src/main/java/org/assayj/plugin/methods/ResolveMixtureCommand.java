package org.assayj.plugin.methods;

import org.assayj.Lists;
import org.assayj.plugin.command.Run;
import org.assayj.report.AssayTables;
import org.assayj.resolve.Assay;
import org.assayj.resolve.Calibration;
import org.assayj.resolve.Ranking;
import org.assayj.resolve.Setting;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** Finds the best method for each component, and gives its results. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Resolve Mixture",
    description =
        "Tries the methods at their best settings, and gives each component's concentration by the"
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
                      entry.component().equals(best.analyte())
                          && entry.calibration().filter(one -> one.parts().size() == 1).isPresent())
              .count();
      run.say(
          best.analyte()
              + " was found by "
              + Lists.join(
                  best.parts(),
                  part -> part.methodName() + " (" + part.settings().without(Setting.ANALYTE) + ")",
                  " blended with ")
              + ", the best of "
              + workable
              + " methods that apply. "
              + AssayOutput.expectedError(best));
      best.parts().forEach(part -> AssayOutput.recordChoice(run, part));
    }
    AssayOutput.deliver(run, assay);
    run.add(AssayTables.ranking(ranking));
    saveIfAsked(run, assay);
  }
}
