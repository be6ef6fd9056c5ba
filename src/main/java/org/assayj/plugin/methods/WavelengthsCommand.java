package org.assayj.plugin.methods;

import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The command of a method that reads the spectra at a few wavelengths. */
public abstract class WavelengthsCommand extends MethodCommand {
  @Parameter(
      label = Labels.WAVELENGTHS,
      description = "The wavelengths at which the spectra are read.",
      style = Styles.WAVELENGTHS,
      required = false,
      persist = false)
  @Nullable String wavelengths;

  WavelengthsCommand() {}
}
