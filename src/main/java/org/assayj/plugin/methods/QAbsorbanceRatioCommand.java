package org.assayj.plugin.methods;

import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Q-Absorbance Ratio. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Classical>Q-Absorbance Ratio",
    description =
        "For two components whose spectra cross: solves Beer's law at the isoabsorptive point and"
            + " one more wavelength.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class QAbsorbanceRatioCommand extends MethodCommand {
  @Parameter(
      label = "Wavelengths (nm)",
      description = "The isoabsorptive point, and a maximum of one component.",
      style = Styles.WAVELENGTHS,
      required = false,
      persist = false)
  @Nullable String wavelengths;
}
