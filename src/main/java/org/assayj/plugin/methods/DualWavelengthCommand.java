package org.assayj.plugin.methods;

import org.assayj.plugin.options.Describes;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** The command Dual Wavelength. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Zero Order>Dual Wavelength",
    description =
        "Reads the difference between two wavelengths at which every interferent absorbs equally.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
@Describes(option = "wavelengths", as = "Two wavelengths at which the interferents absorb equally.")
public final class DualWavelengthCommand extends WavelengthsCommand {}
