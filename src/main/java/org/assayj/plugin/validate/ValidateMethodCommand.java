package org.assayj.plugin.validate;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.assess.Source;
import org.assayj.assess.Validations;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.assayj.report.ValidationFigures;
import org.assayj.report.ValidationTables;
import org.assayj.stats.CurveModel;
import org.assayj.stats.Weighting;
import org.assayj.validation.Protocol;
import org.assayj.validation.UnusedColumns;
import org.assayj.validation.Validation;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The figures of ICH Q2(R2), each with its verdict. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Validate>Validate Method",
    description =
        "Gives linearity, range, LOD and LOQ, accuracy, precision, specificity and robustness after"
            + " ICH Q2(R2), and says what the data cannot show.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class ValidateMethodCommand extends RecoveryCommand {

  /** The error probability of the example in DIN 32645. */
  private static final double DIN_ALPHA = 0.01;

  @Parameter(
      label = "Lowest correlation r",
      description =
          "The smallest correlation coefficient of the calibration that passes. Default: 0.999.",
      required = false,
      persist = false)
  @Nullable Double r;

  @Parameter(
      label = "LOD and LOQ from",
      description =
          "The SD of the residuals, of the intercept or of blanks; or the limits of DIN 32645.",
      choices = {"residual", "intercept", "blank", "din32645"},
      style = Styles.RARE,
      required = false,
      persist = false)
  String lod = "residual";

  @Parameter(
      label = "Test concentration",
      description =
          "The concentration of a sample at 100 % of its claim. The range must then hold from 80 to"
              + " 120 % of it.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable Double target;

  @Parameter(
      label = "Highest placebo reading (%)",
      description =
          "The most that a placebo, a blank or the other components alone may read, in percent of"
              + " the test concentration or else of the middle level. Default: 2.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable Double interference;

  @Parameter(
      label = "Robustness: move by (nm)",
      description = "How far each wavelength is moved for robustness. Default: 1.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable Double shift;

  @Parameter(
      label = Labels.SPECTRA,
      description =
          "In place of data: spectra to run a method on first. Their sample sheet is samples.",
      style = Styles.HIDDEN,
      required = false,
      persist = false)
  @Nullable String spectra;

  @Parameter(
      label = "Method",
      description = MethodStep.METHOD,
      style = Styles.HIDDEN,
      required = false,
      persist = false)
  @Nullable String method;

  @Parameter(
      label = "Method's settings",
      description = MethodStep.SETTINGS,
      style = Styles.HIDDEN,
      required = false,
      persist = false)
  @Nullable String settings;

  @Parameter(
      label = "Curve of an x,y table",
      description = "The curve to fit to a plain calibration table.",
      choices = {"linear", "quadratic", "michaelis-menten"},
      style = Styles.RARE,
      required = false,
      persist = false)
  String model = "linear";

  @Parameter(
      label = "Weighting of an x,y table",
      description = "The weights of that fit, by the amount x.",
      choices = {"none", "1/x", "1/x2"},
      style = Styles.RARE,
      required = false,
      persist = false)
  String weighting = "none";

  @Parameter(
      label = "Signals of a sample",
      description = "For a plain calibration table: replicate signals to read an amount from.",
      style = Styles.HIDDEN,
      required = false,
      persist = false)
  @Nullable String signals;

  @Parameter(
      label = "Error probability",
      description = "For DIN 32645 and for signals. Default: 0.01 with lod=din32645, else 0.05.",
      style = Styles.HIDDEN,
      required = false,
      persist = false)
  @Nullable Double alpha;

  @Override
  List<String> needs() {
    return Arrays.asList(
        "• the run of a method or of Quantify Plate, or its output folder",
        "• a table of results, with the columns sample, component, known, found",
        "• a calibration, with the columns x, y",
        "• a column recovery or value, with any of day and analyst");
  }

  @Override
  protected void execute(Run run) {
    boolean ofSpectra = spectra != null || method != null || settings != null;
    if (ofSpectra && data != null) {
      throw new InputException("Give either data, or spectra with a method.");
    }
    List<Source> sources =
        ofSpectra
            ? screened(run, Collections.singletonList(MethodStep.run(run, given())))
            : sources(run);
    Protocol protocol = protocol(run);
    UnusedColumns columns = new UnusedColumns();
    List<Validation> validations =
        validate(run, sources, new Validations(protocol, selection(sources), columns));
    if (target != null && validations.stream().map(one -> one.component).distinct().count() > 1) {
      throw InputException.at(
          "target", "it is one component's concentration. Name that component (analyte).");
    }
    conclude(run, subject(sources), ValidationTables.of(validations), columns);
    validations.forEach(one -> ValidationFigures.of(one, protocol).forEach(run::add));
  }

  @Override
  Protocol protocol(Run run) {
    Protocol protocol = super.protocol(run);
    protocol.r = Limits.number(run, "r", r, protocol.r, 1);
    protocol.lod = lod;
    protocol.interference =
        Limits.number(run, "interference", interference, protocol.interference, 100);
    if (target != null) {
      protocol.target = Limits.number(run, "target", target, 10, Double.POSITIVE_INFINITY);
    }
    if (alpha != null || lod.equals("din32645")) {
      protocol.alpha = Limits.number(run, "alpha", alpha, DIN_ALPHA, 0.5);
    }
    return protocol;
  }

  private List<Validation> validate(Run run, List<Source> sources, Validations validations) {
    boolean calibrations =
        validations.addCalibrations(
            sources,
            Names.choice(CurveModel.values(), model).get(),
            Names.choice(Weighting.values(), weighting).get(),
            signals == null ? new double[0] : Numbers.requireList("signals", signals));
    if (!calibrations
        && (signals != null || !model.equals("linear") || !weighting.equals("none"))) {
      throw new InputException(
          "model, weighting and signals are for a plain table of x and y. Results keep the curve"
              + " that they were read from.");
    }
    if (!calibrations) {
      run.used("model", "");
      run.used("weighting", "");
    }
    validations.addResults(sources, run.warnings().under("data"));
    validations.addRobustness(
        sources,
        () -> Limits.number(run, "shift", shift, Protocol.USUAL_SHIFT, 100),
        run.progress(),
        run.warnings());
    return validations.all();
  }
}
