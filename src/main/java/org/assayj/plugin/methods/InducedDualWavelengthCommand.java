package org.assayj.plugin.methods;

import org.assayj.plugin.options.Describes;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** The command Induced Dual Wavelength. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Zero Order>Induced Dual Wavelength",
    description =
        "For two components: an equality factor cancels the interferent between any two"
            + " wavelengths.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
@Describes(
    option = "wavelengths",
    as =
        "Any two wavelengths at which the interferent absorbs; the equality factor multiplies the"
            + " second.")
public final class InducedDualWavelengthCommand extends WavelengthsCommand {}
