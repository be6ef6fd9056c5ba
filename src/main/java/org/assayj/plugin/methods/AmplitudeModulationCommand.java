package org.assayj.plugin.methods;

import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Amplitude Modulation. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Classical>Amplitude Modulation",
    description =
        "For two components whose spectra cross and of which one extends further: reads both from"
            + " one ratio spectrum.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class AmplitudeModulationCommand extends ExtendedCommand {
  @Parameter(
      label = Labels.PLATEAU,
      description = "Where only the extended component absorbs.",
      style = Styles.RANGE,
      required = false,
      persist = false)
  @Nullable String plateau;

  @Parameter(
      label = "Isoabsorptive point (nm)",
      description = "Where the two components, at equal concentration, absorb equally.",
      style = Styles.WAVELENGTH,
      required = false,
      persist = false)
  @Nullable String read;
}
