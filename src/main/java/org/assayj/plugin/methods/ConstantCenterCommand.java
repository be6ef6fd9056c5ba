package org.assayj.plugin.methods;

import org.assayj.plugin.options.Describes;
import org.assayj.plugin.options.Labels;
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
@Describes(
    option = "divisor",
    as = "The analyte, for its unit spectrum (the default), or one of its standards.")
@Describes(
    option = "wavelengths",
    as = "Two wavelengths at which the other component's ratio spectrum differs.")
public final class ConstantCenterCommand extends RatioCommand {

  @Parameter(
      label = Labels.READ,
      description = READ_RECOVERED,
      style = Styles.WAVELENGTH,
      required = false,
      persist = false)
  @Nullable String read;
}
