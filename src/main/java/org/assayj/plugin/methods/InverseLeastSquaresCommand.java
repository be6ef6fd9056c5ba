package org.assayj.plugin.methods;

import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Inverse Least Squares. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Multivariate>Inverse Least Squares",
    description = "Regresses concentration on the absorbances at a few wavelengths.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class InverseLeastSquaresCommand extends MethodCommand {
  @Parameter(
      label = "Wavelengths (nm)",
      description =
          "At least one wavelength per component, and no more than there are standards. Shift-click"
              + " the preview to add one.",
      style = Styles.WAVELENGTHS,
      required = false,
      persist = false)
  @Nullable String wavelengths;
}
