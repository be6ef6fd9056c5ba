package org.assayj.plugin.methods;

import org.assayj.plugin.options.Describes;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** The command Inverse Least Squares. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Multivariate>Inverse Least Squares",
    description = "Regresses concentration on the absorbances at a few wavelengths.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
@Describes(
    option = "wavelengths",
    as =
        "At least one wavelength per component, and no more than there are standards. Shift-click"
            + " the preview to add one.")
public final class InverseLeastSquaresCommand extends WavelengthsCommand {}
