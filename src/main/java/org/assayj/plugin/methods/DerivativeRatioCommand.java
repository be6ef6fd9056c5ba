package org.assayj.plugin.methods;

import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Derivative Ratio. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Derivative>Derivative Ratio",
    description = "For two or three components: reads the derivative of the ratio spectrum.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class DerivativeRatioCommand extends RatioDerivativeCommand {

  @Parameter(
      label = Labels.READ,
      description =
          "Where to read; with a third component, at a zero crossing of its derivative ratio.",
      style = Styles.WAVELENGTH,
      required = false,
      persist = false)
  @Nullable String read;
}
