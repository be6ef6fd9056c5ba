package org.assayj.plugin.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assayj.InputException;
import org.assayj.assess.Selection;
import org.assayj.assess.Source;
import org.assayj.plugin.command.Run;
import org.assayj.report.DosageTables;
import org.assayj.report.ValidationFigures;
import org.assayj.validation.Addition;
import org.assayj.validation.Protocol;
import org.assayj.validation.UnusedColumns;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Recoveries of known additions, and the content that they extrapolate to. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Validate>Standard Addition",
    description =
        "Gives the recovery of each known addition to a sample, and the sample's extrapolated"
            + " content with its interval.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class StandardAdditionCommand extends RecoveryCommand {
  @Parameter(
      label = "Found is net of the sample",
      description =
          "The sample's own content has been taken off already, so each recovery is found/added.",
      required = false,
      persist = false)
  boolean net;

  @Override
  List<String> needs() {
    return Arrays.asList(
        "• a run whose sample sheet has a column such as \"added caffeine (µg/mL)\",",
        "   with 0 for the sample alone",
        "• a table with the columns added, found",
        "• a table with the columns added, signal");
  }

  @Override
  protected void execute(Run run) {
    List<Source> sources = sources(run);
    Protocol protocol = protocol(run);
    UnusedColumns columns = new UnusedColumns();
    Selection selection = selection(sources);
    List<Addition> all = new ArrayList<>();
    for (Source source : sources) {
      List<Addition> own = source.additions(selection, net, protocol, columns, run.warnings());
      if (own.isEmpty()) {
        throw InputException.at(
            "data",
            "no sample of "
                + source.title
                + " has an addition"
                + (analyte == null ? "" : " of " + analyte)
                + ". Give the sample sheet a column such as \"added caffeine (µg/mL)\", with 0 for"
                + " the sample alone; beside a results file, name that sheet with samples.");
      }
      all.addAll(own);
    }
    conclude(
        run,
        subject(sources),
        Arrays.asList(DosageTables.addition(all, run.warnings()), DosageTables.additions(all)),
        columns);
    all.forEach(one -> ValidationFigures.of(one).ifPresent(run::add));
  }
}
