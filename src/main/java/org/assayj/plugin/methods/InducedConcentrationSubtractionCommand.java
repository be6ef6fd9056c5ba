package org.assayj.plugin.methods;

import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Induced Concentration Subtraction. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Zero Order>Induced Concentration Subtraction",
    description = "For two components of which one extends further: one unified line gives both.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class InducedConcentrationSubtractionCommand extends ExtendedCommand {
  @Parameter(
      label = "Wavelengths (nm)",
      description =
          "First a peak at which both absorb, then a wavelength at which only the extended one"
              + " does.",
      style = Styles.WAVELENGTHS,
      required = false,
      persist = false)
  @Nullable String wavelengths;
}
