package org.assayj.plugin.methods;

import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The command of a method that reads a ratio spectrum at two wavelengths. */
public abstract class RatioCommand extends MethodCommand {
  @Parameter(
      label = Labels.DIVISOR,
      description = "The component to divide by, or one of its standards.",
      style = Styles.PICK,
      required = false,
      persist = false)
  @Nullable String divisor;

  @Parameter(
      label = Labels.WAVELENGTHS,
      description = "Two wavelengths at which both components absorb.",
      style = Styles.WAVELENGTHS,
      required = false,
      persist = false)
  @Nullable String wavelengths;

  RatioCommand() {}
}
