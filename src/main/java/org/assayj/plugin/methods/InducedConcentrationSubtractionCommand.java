package org.assayj.plugin.methods;

import org.assayj.plugin.options.Describes;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** The command Induced Concentration Subtraction. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Zero Order>Induced Concentration Subtraction",
    description = "For two components of which one extends further: one unified line gives both.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
@Describes(
    option = "wavelengths",
    as =
        "First a peak at which both absorb, then a wavelength at which only the extended one"
            + " does.")
public final class InducedConcentrationSubtractionCommand extends ExtendedPairCommand {}
