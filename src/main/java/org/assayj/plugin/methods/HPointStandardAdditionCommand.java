package org.assayj.plugin.methods;

import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command H-Point Standard Addition. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Zero Order>H-Point Standard Addition",
    description =
        "Reads a spiked sample at two wavelengths, and so corrects for an interferent and for the"
            + " matrix at once. The sample sheet needs a column of the amounts added.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class HPointStandardAdditionCommand extends MethodCommand {
  @Parameter(
      label = "Wavelengths (nm)",
      description = "Two at which the interferent absorbs equally.",
      style = Styles.WAVELENGTHS,
      required = false,
      persist = false)
  @Nullable String wavelengths;
}
