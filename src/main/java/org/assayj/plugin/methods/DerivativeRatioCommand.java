package org.assayj.plugin.methods;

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
public final class DerivativeRatioCommand extends DerivativeCommand {
  @Parameter(
      label = "Divisor",
      description = "The interferent to divide by, or one of its standards.",
      style = Styles.PICK,
      required = false,
      persist = false)
  @Nullable String divisor;

  @Parameter(
      label = "Read at (nm)",
      description =
          "Where to read; with a third component, at a zero crossing of its derivative ratio.",
      style = Styles.WAVELENGTH,
      required = false,
      persist = false)
  @Nullable String read;
}
