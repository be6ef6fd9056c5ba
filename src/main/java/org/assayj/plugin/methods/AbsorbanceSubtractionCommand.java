package org.assayj.plugin.methods;

import org.assayj.plugin.options.Describes;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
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
@Describes(
    option = "wavelengths",
    as =
        "First the isoabsorptive point, then a wavelength at which only the extended component"
            + " absorbs.")
public final class AbsorbanceSubtractionCommand extends ExtendedPairCommand {}
