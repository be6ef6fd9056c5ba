package org.assayj.plugin.methods;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** The command Induced Amplitude Modulation. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Ratio Spectra>Induced Amplitude Modulation",
    description =
        "For two components with any overlap: one divisor and one pair of wavelengths give both.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class InducedAmplitudeModulationCommand extends RatioCommand {}
