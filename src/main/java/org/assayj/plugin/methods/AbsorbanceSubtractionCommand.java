package org.assayj.plugin.methods;

import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Absorbance Subtraction. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Classical>Absorbance Subtraction",
    description =
        "For two components whose spectra cross and of which one extends further: one line at the"
            + " isoabsorptive point gives both.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class AbsorbanceSubtractionCommand extends ExtendedCommand {
  @Parameter(
      label = "Wavelengths (nm)",
      description =
          "First the isoabsorptive point, then a wavelength at which only the extended component"
              + " absorbs.",
      style = Styles.WAVELENGTHS,
      required = false,
      persist = false)
  @Nullable String wavelengths;
}
