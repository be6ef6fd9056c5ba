package org.assayj.plugin.methods;

import org.assayj.plugin.options.Describes;
import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Mean Centering of Ratio Spectra. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Ratio Spectra>Mean Centering of Ratio Spectra",
    description =
        "For any number of components: divides by each interferent in turn, and subtracts the"
            + " mean.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
@Describes(option = "range", as = "The range that is mean centred.")
public final class MeanCenteringCommand extends RangeCommand {
  @Parameter(
      label = Labels.DIVISOR,
      description =
          "Standards to use in place of the interferents' unit spectra, parted by semicolons.",
      style = Styles.PICK_MANY + "," + Styles.RARE,
      required = false,
      persist = false)
  @Nullable String divisor;

  @Parameter(
      label = Labels.READ,
      description = "Where the final curve is read, within the range.",
      style = Styles.WAVELENGTH,
      required = false,
      persist = false)
  @Nullable String read;
}
