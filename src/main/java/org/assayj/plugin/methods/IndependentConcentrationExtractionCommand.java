package org.assayj.plugin.methods;

import org.assayj.plugin.options.Describes;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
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
@Describes(option = "wavelengths", as = "Two wavelengths at which the analyte absorbs.")
public final class IndependentConcentrationExtractionCommand extends WavelengthsCommand {}
