package org.assayj.plugin.methods;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.Numbers;
import org.assayj.plugin.command.Preview;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.options.Styles;
import org.assayj.report.Chart;
import org.assayj.report.StepFigures;
import org.assayj.resolve.Analytes;
import org.assayj.resolve.Assay;
import org.assayj.resolve.Calibration;
import org.assayj.resolve.Prediction;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Settings;
import org.assayj.resolve.Standards;
import org.assayj.resolve.methods.Methods;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/**
 * The command of one resolution method. A subclass only declares or inherits the parameters for its
 * settings; the method is the one with the command's label.
 */
public abstract class MethodCommand extends CalibratingCommand {
  // These describe options that methods of different families have.
  static final String READ_RECOVERED =
      "Where the recovered spectrum is read, usually at its maximum.";
  static final String WHICH_EXTENDS = "The component that absorbs where the other does not.";
  static final String EXTENDED_DIVISOR =
      "The extended component, for its unit spectrum (the default), or one of its standards.";

  @Parameter(
      label = "Interferents",
      description =
          "The other components in the samples, parted by semicolons; a method that divides by them"
              + " in turn takes this order. Default: all others of the sheet.",
      style = Styles.PICK_MANY + "," + Styles.RARE,
      required = false,
      persist = false)
  @Nullable String interferents;

  MethodCommand() {}

  private Settings settings() {
    Map<String, String> given = given();
    Settings settings = Settings.NONE;
    for (Setting setting : Setting.values()) {
      String text = given.get(setting.key());
      settings = text == null ? settings : settings.with(setting, text);
    }
    return settings;
  }

  @Override
  protected final void execute(Run run) {
    Settings settings = settings();
    Assay assay =
        Assay.calibrate(
            Methods.named(label()), standards(run), settings, run.warnings(), run.progress());
    assay.calibrations().forEach(calibration -> run.say(AssayOutput.describe(calibration)));
    recordChoices(run, assay.calibrations());
    AssayOutput.deliver(run, assay);
    saveIfAsked(run, assay);
  }

  /** Chosen settings go into the recorded line if one line can hold them, else into comments. */
  private static void recordChoices(Run run, List<Calibration> calibrations) {
    Map<String, String> first = calibrations.get(0).chosen().asOptions();
    if (calibrations.stream()
        .allMatch(calibration -> calibration.chosen().asOptions().equals(first))) {
      first.forEach(run::record);
      if (calibrations.size() == 1 && !first.isEmpty()) {
        run.record("analyte", calibrations.get(0).analyte().name());
      }
    } else {
      calibrations.forEach(calibration -> AssayOutput.recordChoice(run, calibration));
    }
  }

  @Override
  public final boolean hasPreview() {
    return true;
  }

  @Override
  public final Preview preview(Run run, String activeKey) {
    Standards standards = previewed(run);
    Settings settings = Settings.NONE;
    try {
      settings = settings();
      Calibration calibration =
          Analytes.first(Methods.named(label()), standards, settings, run.progress());
      Optional<Setting> active =
          Arrays.stream(Setting.values())
              .filter(setting -> setting.key().equals(activeKey))
              .findFirst();
      Prediction prediction = calibration.prediction();
      String message =
          calibration.observedError().isPresent()
              ? calibration.analyte() + ": " + AssayOutput.expectedError(calibration)
              : (prediction.isBiased() ? "These settings do not suit these spectra. " : "")
                  + "Expected error for "
                  + calibration.analyte()
                  + " in a typical mixture: "
                  + AssayOutput.percent(prediction.noise())
                  + " from noise, a bias of "
                  + AssayOutput.percent(prediction.bias())
                  + ", and "
                  + AssayOutput.percent(prediction.shift())
                  + " if the wavelength scale is off by "
                  + Numbers.nm(Prediction.SHIFT)
                  + ".";
      return new Preview(
          new Chart(StepFigures.preview(standards, calibration, active)),
          message
              + (Arrays.stream(calibration.settings().numbers(Setting.FOREIGN)).sum() > 0
                  ? " That is for a clean sample: beside foreign matter the feasible range is far"
                      + " wider."
                  : ""),
          calibration.settings().asOptions());
    } catch (InputException e) {
      return new Preview(new Chart(StepFigures.spectra(standards, settings)), e);
    }
  }
}
