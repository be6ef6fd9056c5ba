package org.assayj.plugin.methods;

import java.util.List;
import org.assayj.plugin.command.AssayLimits;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.SheetCommand;
import org.assayj.plugin.command.UnitOption;
import org.assayj.plugin.options.Styles;
import org.assayj.spectrum.Spectrum;
import org.assayj.study.Component;
import org.assayj.study.Specifications;
import org.assayj.validation.CheckStandards;
import org.assayj.validation.Criteria;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** A command that finds concentrations in spectra, and judges the batches by limits. */
public abstract class JudgingCommand extends SheetCommand {

  @Parameter(
      label = UnitOption.LABEL,
      description = UnitOption.DESCRIPTION,
      choices = {
        UnitOption.AS_STATED,
        UnitOption.ABSORBANCE,
        UnitOption.PERCENT,
        UnitOption.FRACTION
      },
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

  JudgingCommand() {}

  final Criteria criteria(List<Component> components) {
    return new Criteria(
        AssayLimits.read(specification, components),
        Specifications.inPercent("check", check, CheckStandards.USUAL).among("check", components));
  }

  final List<Spectrum> inUnit(OpenSpectra set) {
    return UnitOption.apply(unit, set.spectra());
  }
}
