package org.assayj.plugin.methods;

import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Double Divisor. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Derivative>Double Divisor",
    description =
        "For three components: the derivative ratio with the sum of both interferents as divisor."
            + " They cancel fully only in the proportion of the divisor.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class DoubleDivisorCommand extends DerivativeCommand {
  @Parameter(
      label = Labels.DIVISOR,
      description =
          "A standard of each interferent, parted by a semicolon. Default: their unit spectra.",
      style = Styles.PICK_MANY,
      required = false,
      persist = false)
  @Nullable String divisor;

  @Parameter(
      label = Labels.READ,
      description = "Where the interferents' derivative ratios vanish.",
      style = Styles.WAVELENGTH,
      required = false,
      persist = false)
  @Nullable String read;
}
