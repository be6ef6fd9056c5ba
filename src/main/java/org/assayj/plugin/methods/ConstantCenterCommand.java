package org.assayj.plugin.methods;

import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Constant Center. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Ratio Spectra>Constant Center",
    description =
        "For two components with any overlap: finds the analyte's constant in the ratio spectrum,"
            + " and recovers its spectrum.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class ConstantCenterCommand extends MethodCommand {
  @Parameter(
      label = "Divisor",
      description = "The analyte, for its unit spectrum (the default), or one of its standards.",
      style = Styles.PICK,
      required = false,
      persist = false)
  @Nullable String divisor;

  @Parameter(
      label = "Wavelengths (nm)",
      description = "Two wavelengths at which the other component's ratio spectrum differs.",
      style = Styles.WAVELENGTHS,
      required = false,
      persist = false)
  @Nullable String wavelengths;

  @Parameter(
      label = "Read at (nm)",
      description = "Where the recovered spectrum is read, usually at its maximum.",
      style = Styles.WAVELENGTH,
      required = false,
      persist = false)
  @Nullable String read;
}
