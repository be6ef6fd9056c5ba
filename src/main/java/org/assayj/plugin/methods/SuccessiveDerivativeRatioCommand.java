package org.assayj.plugin.methods;

import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Successive Derivative Ratio. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Derivative>Successive Derivative Ratio",
    description =
        "For three components: two derivative ratios in turn, each of which removes one"
            + " interferent.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class SuccessiveDerivativeRatioCommand extends MethodCommand {
  @Parameter(
      label = Labels.DELTA,
      description = "The width of the window over which both derivatives are fitted.",
      required = false,
      persist = false)
  @Nullable Double delta;

  @Parameter(
      label = Labels.DIVISOR,
      description = "The interferent to divide by first, or one of its standards.",
      style = Styles.PICK,
      required = false,
      persist = false)
  @Nullable String divisor;

  @Parameter(
      label = Labels.READ,
      description = "Where to read the last curve.",
      style = Styles.WAVELENGTH,
      required = false,
      persist = false)
  @Nullable String read;
}
