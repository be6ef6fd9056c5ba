package org.assayj.plugin.methods;

import org.assayj.plugin.options.Describes;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** The command Bivariate Calibration. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Classical>Bivariate Calibration",
    description =
        "For two components: solves two equations, from the line of each at two wavelengths.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
@Describes(
    option = "wavelengths",
    as = "Two wavelengths. Default: those with the largest determinant of the slopes (Kaiser).")
public final class BivariateCalibrationCommand extends WavelengthsCommand {}
