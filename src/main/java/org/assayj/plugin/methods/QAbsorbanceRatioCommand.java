package org.assayj.plugin.methods;

import org.assayj.plugin.options.Describes;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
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
@Describes(option = "wavelengths", as = "The isoabsorptive point, and a maximum of one component.")
public final class QAbsorbanceRatioCommand extends WavelengthsCommand {}
