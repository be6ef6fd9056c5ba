package org.assayj.plugin.methods;

import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Independent Concentration Extraction. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Ratio Spectra>Independent Concentration Extraction",
    description =
        "For two components with any overlap: reads the concentration from the sum and difference"
            + " of two ratio amplitudes.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class IndependentConcentrationExtractionCommand extends MethodCommand {
  @Parameter(
      label = "Wavelengths (nm)",
      description = "Two wavelengths at which the analyte absorbs.",
      style = Styles.WAVELENGTHS,
      required = false,
      persist = false)
  @Nullable String wavelengths;
}
