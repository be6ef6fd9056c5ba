package org.assayj.plugin.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.NameIndex;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.options.Styles;
import org.assayj.report.AssayTables;
import org.assayj.resolve.Assay;
import org.assayj.resolve.Method;
import org.assayj.resolve.Ranking;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Settings;
import org.assayj.resolve.Standards;
import org.assayj.resolve.methods.Methods;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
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
  @Parameter(
      label = "Also run these methods",
      description =
          "Methods to run at their best settings, parted by semicolons. Tabulate Results sets their"
              + " results side by side.",
      style = Styles.PICK_MANY,
      required = false,
      persist = false)
  @Nullable String methods;

  @Override
  public List<String> choices(String key, Run run) {
    return key.equals("methods") ? Lists.map(Methods.all(), Method::name) : super.choices(key, run);
  }

  @Override
  protected void execute(Run run) {
    List<Method> chosen = chosen();
    Standards standards = standards(run);
    Ranking ranking = rank(run, standards);
    run.say(
        "The score is the geometric mean of the predicted and the cross-validated error, doubled"
            + " for methods whose settings come from a search. The validation error is shown for"
            + " comparison only.");
    standards.notes().forEach(run::say);
    run.add(AssayTables.ranking(ranking));
    if (!chosen.isEmpty()) {
      AssayOutput.deliverSeveral(run, calibrate(run, standards, chosen));
    }
    if (save != null) {
      saveIfAsked(run, ranking.best(run.warnings()));
    }
  }

  private List<Method> chosen() {
    NameIndex<Method> all = new NameIndex<>(Methods.all(), Method::name);
    return methods == null
        ? Collections.emptyList()
        : Lists.distinct(
            Lists.filter(Arrays.asList(methods.split(";", -1)), name -> !name.trim().isEmpty()),
            name -> all.require("methods", name.trim(), "method"));
  }

  /** A method that does not suit these spectra is left out, with its reason. */
  private List<Assay> calibrate(Run run, Standards standards, List<Method> chosen) {
    Settings settings =
        analyte == null ? Settings.NONE : Settings.NONE.with(Setting.ANALYTE, analyte);
    List<Assay> assays = new ArrayList<>();
    for (Method method : chosen) {
      try {
        assays.add(
            Assay.calibrate(
                method, standards, settings, run.warnings().on(method.name()), run.progress()));
      } catch (InputException e) {
        run.warnings().under("methods").leftOut(method + " is left out. " + e.problem().message());
      }
    }
    return assays;
  }
}
