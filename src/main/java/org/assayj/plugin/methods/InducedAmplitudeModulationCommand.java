package org.assayj.plugin.methods;

import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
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
public final class InducedAmplitudeModulationCommand extends MethodCommand {
  @Parameter(
      label = "Divisor",
      description = "The component to divide by, or one of its standards.",
      style = Styles.PICK,
      required = false,
      persist = false)
  @Nullable String divisor;

  @Parameter(
      label = "Wavelengths (nm)",
      description = "Two wavelengths at which both components absorb.",
      style = Styles.WAVELENGTHS,
      required = false,
      persist = false)
  @Nullable String wavelengths;
}
