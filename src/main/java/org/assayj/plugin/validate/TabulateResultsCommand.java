package org.assayj.plugin.validate;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.assess.Comparisons;
import org.assayj.assess.MethodColumn;
import org.assayj.assess.Selection;
import org.assayj.assess.Source;
import org.assayj.io.Workbook;
import org.assayj.paper.PaperTables;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.options.Styles;
import org.assayj.report.Table;
import org.assayj.report.page.TablePage;
import org.assayj.runs.RunLog;
import org.assayj.runs.RunRecord;
import org.assayj.validation.Comparison;
import org.assayj.validation.UnusedColumns;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Several runs side by side, as the tables of a paper. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Validate>Tabulate Results",
    description =
        "Sets runs side by side as a paper's tables, with a column for each method and drug. It"
            + " takes all runs with results unless you name some.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class TabulateResultsCommand extends ReferenceCommand {

  @Parameter(
      label = "Compare by",
      description =
          "What the tests compare. With auto, each of recovery and percent of label claim that all"
              + " runs have. Beside a table of plain values, say what they are.",
      choices = {"auto", "recovery", "label claim", "found"},
      required = false,
      persist = false)
  String basis = "auto";

  @Parameter(
      label = "Save tables as",
      description = "A page for Word (.html) or a workbook (.xlsx) with all the tables.",
      style = Styles.SAVE + "," + Styles.NAMED + "tables.html",
      required = false,
      persist = false)
  @Nullable String save;

  @Override
  List<String> needs() {
    return Arrays.asList(
        "Runs of methods or of Quantify Plate, or their output folders",
        "A table of methods to compare: method,mean,sd,n or method,recovery");
  }

  @Override
  List<String> offered(String key) {
    List<String> choices = new ArrayList<>(super.offered(key));
    if (key.equals("data") || key.equals("against")) {
      choices.remove("");
      choices.add(0, key.equals("data") ? "(all runs with results)" : NONE);
    }
    return choices;
  }

  /** The oldest first, and without the reference. */
  @Override
  List<RunRecord> unasked() {
    RunLog log = Session.current().runs;
    List<RunRecord> runs =
        new ArrayList<>(Lists.filter(log.offered(), one -> !one.findings.isEmpty()));
    if (against != null) {
      DataOption.names("against", against)
          .forEach(name -> log.find("against", name).ifPresent(runs::remove));
    }
    return runs;
  }

  @Override
  protected void execute(Run run) {
    List<Source> sources = sources(run);
    List<Source> reference = referenceSources(run);
    Selection selection = selection(sources);
    List<MethodColumn> columns = MethodColumn.of(sources, selection);
    List<Table> tables = new ArrayList<>(PaperTables.of(columns, selection, run.warnings()));
    try {
      tables.addAll(compared(run, MethodColumn.toCompare(columns, sources), reference, selection));
    } catch (InputException e) {
      if (against != null || tables.isEmpty() || sources.stream().anyMatch(Source::isPlain)) {
        throw e;
      }
      run.say(
          "No methods could be compared: that needs two for one drug, each with 2 or more"
              + " validation samples or assayed unknowns.");
    }
    tables.forEach(run::add);
    run.about(Names.list(columns, one -> one.name));
    run.restate("The tables are " + Lists.join(tables, Table::title, "; ") + ".");
    if (save != null) {
      run.files.save("save", save, bytes(save, tables));
    }
  }

  private List<Table> compared(
      Run run, List<Source> own, List<Source> reference, Selection selection) {
    Comparison.Criteria criteria = new Comparison.Criteria();
    criteria.deciding = Comparison.Test.POOLED;
    List<Comparison> comparisons =
        new Comparisons(own, reference, run.warnings())
            .compare(selection, quantity(basis), null, criteria);
    UnusedColumns unused = new UnusedColumns();
    // These tables give no pass, and a paper pools its days as a matter of course.
    comparisons.forEach(one -> Comparisons.account(one, unused, true));
    unused.warn(run.warnings().under("data"));
    run.say(
        "The tests are at the 5 % level. A difference that is not significant shows no equivalence:"
            + " for that, use Compare Results.");
    return PaperTables.ofTests(
        comparisons,
        against != null
            || comparisons.stream().allMatch(one -> Names.same(one.reference.name, "reference")),
        run.warnings());
  }

  private static byte[] bytes(String file, List<Table> tables) {
    if (file.matches("(?is).*\\.xlsx")) {
      return Workbook.bytes(tables);
    }
    if (!file.matches("(?is).*\\.html?")) {
      throw InputException.at(
          "save", "end the file's name in .html for Word, or in .xlsx for Excel.");
    }
    return TablePage.of(tables, true).getBytes(StandardCharsets.UTF_8);
  }
}
