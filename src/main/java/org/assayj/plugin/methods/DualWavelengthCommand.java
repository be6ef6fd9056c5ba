package org.assayj.plugin.methods;

import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Dual Wavelength. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Zero Order>Dual Wavelength",
    description =
        "Reads the difference between two wavelengths at which every interferent absorbs equally.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class DualWavelengthCommand extends MethodCommand {
  @Parameter(
      label = "Wavelengths (nm)",
      description = "Two wavelengths at which the interferents absorb equally.",
      style = Styles.WAVELENGTHS,
      required = false,
      persist = false)
  @Nullable String wavelengths;
}
