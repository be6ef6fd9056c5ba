package org.assayj.plugin.methods;

import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The command of a method that divides by one interferent, and then takes a derivative. */
public abstract class RatioDerivativeCommand extends DerivativeCommand {
  @Parameter(
      label = Labels.DIVISOR,
      description = "The interferent to divide by, or one of its standards.",
      style = Styles.PICK,
      required = false,
      persist = false)
  @Nullable String divisor;

  RatioDerivativeCommand() {}
}
