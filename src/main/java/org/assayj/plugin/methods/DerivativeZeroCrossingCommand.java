package org.assayj.plugin.methods;

import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Derivative Zero Crossing. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Derivative>Derivative Zero Crossing",
    description = "Reads the derivative where that of the interferent crosses zero.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class DerivativeZeroCrossingCommand extends DerivativeCommand {
  @Parameter(
      label = Labels.READ,
      description = "A zero crossing of the interferent's derivative.",
      style = Styles.WAVELENGTH,
      required = false,
      persist = false)
  @Nullable String read;
}
