package org.assayj.plugin.methods;

import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The command of a method that takes derivatives. */
public abstract class DerivativeCommand extends MethodCommand {
  @Parameter(label = Labels.ORDER, description = "1 to 4.", required = false, persist = false)
  @Nullable Integer order;

  @Parameter(
      label = Labels.DELTA,
      description = "The width of the window over which the derivative is fitted.",
      required = false,
      persist = false)
  @Nullable Double delta;

  @Parameter(
      label = Labels.SCALING,
      description =
          "Multiplies the derivative, to match a paper; concentrations do not change. Default: 1.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable Double scaling;

  DerivativeCommand() {}
}
