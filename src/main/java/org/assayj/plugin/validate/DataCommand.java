package org.assayj.plugin.validate;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.assess.Selection;
import org.assayj.assess.Source;
import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.command.Inputs;
import org.assayj.plugin.command.Preview;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.host.ImageJTables;
import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.assayj.report.Drawing;
import org.assayj.report.Table;
import org.assayj.report.Verdicts;
import org.assayj.runs.RunRecord;
import org.assayj.study.SampleSheet;
import org.assayj.validation.UnusedColumns;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** A command that judges results against limits. */
abstract class DataCommand extends AssayCommand {
  /** A first entry in brackets leaves its option out. */
  static final String NONE = "(none)";

  @Parameter(
      label = "Results or table",
      description =
          "An earlier run, an output folder, a file or an open table; separate several with"
              + " semicolons. Default: the latest run with results; for Tabulate Results, all of"
              + " them.",
      style = Styles.SOURCE,
      required = false,
      persist = false)
  @Nullable String data;

  @Parameter(
      label = "Only this component",
      description = "The one component to work on. Default: all.",
      style = Styles.PICK + "," + Styles.OR_ALL + "," + Styles.RARE,
      required = false,
      persist = false)
  @Nullable String analyte;

  @Parameter(
      label = Labels.SHEET,
      description =
          "A sheet that adds what a results file lacks: day, analyst, batch, dilution, label claim,"
              + " added.",
      style = Styles.SHEET + "," + Styles.RARE,
      required = false,
      persist = false)
  @Nullable String samples;

  @Parameter(
      label = "Flagged results",
      description =
          "hold gives no pass that rests on a flagged result; exclude leaves such results out;"
              + " accept disregards their flags. Each gives a warning.",
      choices = {"hold", "exclude", "accept"},
      style = Styles.RARE,
      required = false,
      persist = false)
  String flagged = "hold";

  /** The titles of the earlier runs that were read. They are named after the verdicts. */
  private final Set<String> taken = new LinkedHashSet<>();

  /** What the command reads, in a few short lines for a dialog whose data do not serve. */
  abstract List<String> needs();

  @Override
  public List<String> choices(String key, Run run) {
    return key.equals("analyte") ? components(run) : offered(key);
  }

  /** The runs, tables or sheets for an option's list. */
  List<String> offered(String key) {
    List<String> choices = new ArrayList<>();
    if (key.equals("samples")) {
      choices.add(NONE);
      Inputs.sheetTitles().stream().skip(1).forEach(choices::add);
      return choices;
    }
    choices.addAll(DataOption.runNames(Session.current()));
    // The first entry is taken unasked, which an open table must not be.
    if (choices.isEmpty()) {
      choices.add("");
    }
    choices.addAll(ImageJTables.namedTitles());
    return choices;
  }

  private List<String> components(Run run) {
    try {
      return DataOption.read(run, "data", dataOrLatest(), title -> {}).stream()
          .flatMap(source -> source.components().stream())
          .distinct()
          .collect(toList());
    } catch (InputException shownByThePreview) {
      return Collections.emptyList();
    }
  }

  @Override
  public final boolean hasPreview() {
    return true;
  }

  /** A trial run, which names the data in full and shows the limits that would apply. */
  @Override
  public final Preview preview(Run run, String activeKey) {
    try {
      execute(run);
    } catch (InputException e) {
      return new Preview(new Notice(label() + " needs one of these:", needs()), e);
    }
    Drawing first =
        run.drawings().stream()
            .findFirst()
            .orElse(
                new Notice(
                    "These data give the tables:",
                    Lists.map(run.tables(), table -> "• " + table.title())));
    return Preview.withDefaults(first, String.join(" ", run.summary()), run.options());
  }

  final Selection selection(List<Source> sources) {
    return new Selection(analyte, Names.choice(Selection.Flagged.values(), flagged).get(), sources);
  }

  private String dataOrLatest() {
    if (data == null && unasked().isEmpty()) {
      throw InputException.at(
          "data",
          "give a results file, an output folder or a table of values; or, in ImageJ, run a"
              + " method or Quantify Plate first.");
    }
    return data == null ? String.join(";", Session.current().runs.names(unasked())) : data;
  }

  /** The runs that are taken where data is left out: the latest with results. */
  List<RunRecord> unasked() {
    return Session.current().runs.withResults().stream().limit(1).collect(toList());
  }

  /** What the option data names. */
  final List<Source> sources(Run run) {
    return sources(run, "data", dataOrLatest());
  }

  final List<Source> sources(Run run, String key, String text) {
    List<Source> sources = DataOption.read(run, key, text, taken::add);
    if (samples != null) {
      SampleSheet sheet = Inputs.sheet(run, samples);
      sources.replaceAll(source -> source.joined(sheet, run.warnings()));
    }
    return screened(run, sources);
  }

  final List<Source> screened(Run run, List<Source> sources) {
    Selection selection = selection(sources);
    return Lists.map(sources, source -> selection.screened(source, run.warnings()));
  }

  /** What a run on these sources is about, for its title. */
  final String subject(List<Source> sources) {
    return Lists.join(sources, source -> source.title, " and ")
        + (analyte == null ? "" : ", " + analyte);
  }

  /**
   * Adds the tables, sums up the verdicts of the first, and warns of flags and columns behind them.
   */
  final void conclude(Run run, String subject, List<Table> judged, UnusedColumns columns) {
    run.about(subject);
    columns.warn(run.warnings().under("data"));
    List<Table> tables = new ArrayList<>(judged);
    columns
        .reservation()
        .ifPresent(why -> tables.replaceAll(table -> Verdicts.withheld(table, why)));
    if (!run.taken.outdated.isEmpty()) {
      tables.replaceAll(
          table -> Verdicts.withheld(table, "It rests on a run that is outdated or withdrawn."));
    }
    tables.forEach(run::add);
    tables.stream()
        .filter(table -> table.kind() == Table.Kind.CONCLUSION)
        .map(Verdicts::conclusion)
        .forEach(run::restate);
    Verdicts.sentences(tables.get(0)).forEach(run::restate);
    taken.forEach(title -> run.restate("Taken from the earlier run \"" + title + "\"."));
    String flags = String.join(", ", Verdicts.flags(tables.get(0)));
    if (!flags.isEmpty()) {
      run.warnings()
          .under("flagged")
          .doubt(
              label()
                  + " rests in part on flagged results ("
                  + flags
                  + "), which are given no pass. Find the cause; then, under More options, exclude"
                  + " or accept them (flagged=exclude or flagged=accept).");
    }
  }
}
