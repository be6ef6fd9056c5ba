package org.assayj.plugin.methods;

import java.util.Collections;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.io.method.MethodFiles;
import org.assayj.io.method.SavedMethod;
import org.assayj.plugin.command.Inputs;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.options.Styles;
import org.assayj.report.ResultTables;
import org.assayj.report.StepFigures;
import org.assayj.resolve.model.CalibratedMethod;
import org.assayj.resolve.model.Determination;
import org.assayj.study.Component;
import org.assayj.study.Result;
import org.assayj.study.SampleSheet;
import org.assayj.study.Study;
import org.assayj.validation.CheckStandards;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Assays new spectra with a method that was calibrated earlier. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Apply Saved Method",
    description =
        "Runs a saved method on new spectra, with the same intervals and flags. No standards and no"
            + " sample sheet are needed.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class ApplySavedMethodCommand extends JudgingCommand {
  @Parameter(
      label = "Saved method",
      description = "The file that was saved from a method or from Resolve Mixture.",
      style = Styles.SOURCE,
      required = false,
      persist = false)
  @Nullable String method;

  @Override
  public List<String> choices(String key, Run run) {
    return key.equals("method") ? Collections.emptyList() : super.choices(key, run);
  }

  @Override
  protected void execute(Run run) {
    if (method == null) {
      throw InputException.at(
          "method",
          "give the saved method's file. To make one, run a method and press Save method;"
              + " in a macro, give it the option save.");
    }
    SavedMethod file = run.files.read("method", method, MethodFiles::readWhole);
    CalibratedMethod saved = file.method;
    List<Component> components = Lists.map(saved.determinations(), Determination::component);
    run.judgeBy(criteria(components), file.criteria);
    file.reservations.forEach(run::withhold);
    OpenSpectra set = spectra(run);
    SampleSheet sheet =
        Inputs.ownSheet(run, samples, set)
            .orElseGet(() -> new SampleSheet(Collections.emptyList(), Collections.emptyList()));
    Study study =
        Study.forMethod(inUnit(set), sheet.inTermsOf(components), file.marks, run.warnings());
    List<Result> results = saved.apply(study, run.warnings());
    saved
        .determinations()
        .forEach(
            one ->
                run.say(one.component() + " by " + one.method() + " at " + one.settings() + "."));
    run.add(ResultTables.results(results));
    AssayOutput.deliverChecks(run, saved, study, results);
    AssayOutput.deliver(
        run, CheckStandards.ofSavedMethod(results, run.criteria().check, file.criteria.check));
    run.addFigures(() -> Collections.singletonList(StepFigures.residuals(saved, study, results)));
  }
}
