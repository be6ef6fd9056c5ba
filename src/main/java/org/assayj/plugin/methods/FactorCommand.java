package org.assayj.plugin.methods;

import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The command of a method that regresses on factors. */
public abstract class FactorCommand extends MethodCommand {
  @Parameter(
      label = "Range (nm)",
      description = "The range that is used.",
      style = Styles.RANGE,
      required = false,
      persist = false)
  @Nullable String range;

  @Parameter(
      label = "Factors",
      description = "The number of factors. Default: from cross-validation.",
      required = false,
      persist = false)
  @Nullable Integer factors;

  FactorCommand() {}
}
