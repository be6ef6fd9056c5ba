package org.assayj.plugin.methods;

import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The command of a method that regresses on factors. */
public abstract class FactorCommand extends RangeCommand {

  @Parameter(
      label = "Factors",
      description = "The number of factors. Default: from cross-validation.",
      required = false,
      persist = false)
  @Nullable Integer factors;

  FactorCommand() {}
}
