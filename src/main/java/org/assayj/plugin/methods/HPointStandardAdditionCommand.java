package org.assayj.plugin.methods;

import org.assayj.plugin.options.Describes;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** The command H-Point Standard Addition. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Zero Order>H-Point Standard Addition",
    description =
        "Reads a spiked sample at two wavelengths, and so corrects for an interferent and for the"
            + " matrix at once. The sample sheet needs a column of the amounts added.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
@Describes(option = "wavelengths", as = "Two at which the interferent absorbs equally.")
public final class HPointStandardAdditionCommand extends WavelengthsCommand {}
