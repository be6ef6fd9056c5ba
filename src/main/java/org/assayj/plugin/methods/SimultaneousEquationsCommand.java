package org.assayj.plugin.methods;

import org.assayj.plugin.options.Describes;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** The command Simultaneous Equations. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Classical>Simultaneous Equations",
    description =
        "Solves Beer's law at as many wavelengths as there are components (Vierordt's method).",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
@Describes(option = "wavelengths", as = "One wavelength per component, usually their maxima.")
public final class SimultaneousEquationsCommand extends WavelengthsCommand {}
