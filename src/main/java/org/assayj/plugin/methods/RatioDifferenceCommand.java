package org.assayj.plugin.methods;

import org.assayj.plugin.options.Describes;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** The command Ratio Difference. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Ratio Spectra>Ratio Difference",
    description =
        "For two components: divides by the interferent's spectrum, and reads the difference"
            + " between two wavelengths.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
@Describes(
    option = "divisor",
    as = "The interferent, for its unit spectrum (the default), or one of its standards.")
@Describes(
    option = "wavelengths",
    as = "Two wavelengths at which the analyte's ratio spectrum differs, such as 243,273.")
public final class RatioDifferenceCommand extends RatioCommand {}
