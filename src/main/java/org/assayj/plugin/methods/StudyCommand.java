package org.assayj.plugin.methods;

import java.util.List;
import org.assayj.plugin.command.AssayLimits;
import org.assayj.plugin.command.Inputs;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.SpectraCommand;
import org.assayj.plugin.options.Styles;
import org.assayj.spectrum.Spectrum;
import org.assayj.study.Component;
import org.assayj.study.Specifications;
import org.assayj.validation.CheckStandards;
import org.assayj.validation.Criteria;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** A command that works on spectra with their sample sheet. */
public abstract class StudyCommand extends SpectraCommand {
  @Parameter(
      label = "Sample sheet",
      description = "A file or an open table. Default: the sheet beside the spectra.",
      style = Styles.SHEET,
      required = false,
      persist = false)
  @Nullable String samples;

  @Parameter(
      label = "Values are",
      description =
          "What the values are, where the file does not say or is wrong. Transmittance is a"
              + " fraction of one.",
      choices = {"as stated", "absorbance", "%T", "transmittance"},
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String unit;

  @Parameter(
      label = AssayLimits.LABEL,
      description = AssayLimits.DESCRIPTION,
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String specification;

  @Parameter(
      label = "Check standard (% recovery)",
      description =
          "The limits for each validation sample, as "
              + CheckStandards.USUAL
              + ", or none. A failure withholds every batch's pass. A saved method keeps them, and"
              + " then asks for such a check. Default: no limits at calibration; for a saved method"
              + " its own, or else "
              + CheckStandards.USUAL
              + ".",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String check;

  StudyCommand() {}

  final Criteria criteria(List<Component> components) {
    return new Criteria(
        AssayLimits.read(specification, components),
        Specifications.inPercent("check", check, CheckStandards.USUAL).among("check", components));
  }

  final List<Spectrum> inUnit(OpenSpectra set) {
    return Inputs.inUnit(set.spectra(), unit);
  }
}
