package org.assayj.plugin.methods;

import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Bivariate Calibration. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Classical>Bivariate Calibration",
    description =
        "For two components: solves two equations, from the line of each at two wavelengths.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class BivariateCalibrationCommand extends MethodCommand {
  @Parameter(
      label = "Wavelengths (nm)",
      description =
          "Two wavelengths. Default: those with the largest determinant of the slopes (Kaiser).",
      style = Styles.WAVELENGTHS,
      required = false,
      persist = false)
  @Nullable String wavelengths;
}
