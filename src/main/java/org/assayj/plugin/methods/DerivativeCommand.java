package org.assayj.plugin.methods;

import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The command of a method that takes derivatives. */
public abstract class DerivativeCommand extends MethodCommand {
  @Parameter(
      label = "Derivative order",
      description = "1 to 4. Concentration Value also takes 0, for no derivative.",
      required = false,
      persist = false)
  @Nullable Integer order;

  @Parameter(
      label = "Delta lambda (nm)",
      description = "The width of the window over which the derivative is fitted.",
      required = false,
      persist = false)
  @Nullable Double delta;

  @Parameter(
      label = "Scaling factor",
      description =
          "Multiplies the derivative, to match a paper; concentrations do not change. Default: 1.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable Double scaling;

  DerivativeCommand() {}
}
