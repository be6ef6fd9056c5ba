package org.assayj.plugin.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.plugin.Run;
import org.assayj.report.DosageTables;
import org.assayj.report.ValidationFigures;
import org.assayj.study.Component;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.validation.Addition;
import org.assayj.validation.Protocol;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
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
    List<Addition> all = new ArrayList<>();
    for (Source source : sources) {
      List<Addition> own =
          source.table == null
              ? Addition.among(source.results(), selection()::wants, protocol, run.warnings())
              : ofSignals(source.table, protocol);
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
        Arrays.asList(DosageTables.addition(all, run.warnings()), DosageTables.additions(all)));
    all.forEach(one -> run.add(ValidationFigures.of(one)));
  }

  private List<Addition> ofSignals(PlainTable table, Protocol protocol) {
    int added = table.column("added", "x");
    int signal = table.column(PlainValues.SIGNALS);
    int component = table.column("component", "analyte");
    int batch = table.column("batch");
    if (added < 0 || signal < 0) {
      throw new InputException(
          table.source
              + " has the columns "
              + Names.list(table.headers)
              + ". Standard Addition reads added,found for concentrations, or added,signal.");
    }
    table.requireFilled(component, batch);
    List<Addition> all = new ArrayList<>();
    for (List<Integer> rows :
        selection()
            .wanted(
                new ArrayList<>(table.groups(component, batch)),
                some -> table.text(some.get(0), component))) {
      Component own = new Component(table.text(rows.get(0), component), table.unit(added));
      List<Result> readings = new ArrayList<>();
      for (int row : rows) {
        if (table.required(row, added) < 0) {
          throw table.error(row, added, "is negative. An addition must be zero or more.");
        }
        Sample sample =
            new Sample(
                table.text(row, table.column("sample")),
                Role.UNKNOWN,
                Collections.emptyMap(),
                ResultRows.details(table, row));
        readings.add(
            new Result(
                sample,
                own,
                "",
                OptionalDouble.of(table.required(row, signal)),
                OptionalDouble.empty(),
                table.flags(row)));
      }
      all.add(
          new Addition(
              table.text(rows.get(0), batch),
              readings,
              rows.stream().mapToDouble(row -> table.required(row, added)).toArray(),
              true,
              true,
              protocol));
    }
    return all;
  }
}
