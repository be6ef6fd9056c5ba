package org.assayj.plugin.methods;

import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Unlimited Derivative Ratio. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Derivative>Unlimited Derivative Ratio",
    description =
        "For three components: the derivative ratio removes one interferent, and an equality factor"
            + " the other.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class UnlimitedDerivativeRatioCommand extends RatioDerivativeCommand {

  @Parameter(
      label = Labels.WAVELENGTHS,
      description = "Two wavelengths; the equality factor multiplies the second.",
      style = Styles.WAVELENGTHS,
      required = false,
      persist = false)
  @Nullable String wavelengths;
}
