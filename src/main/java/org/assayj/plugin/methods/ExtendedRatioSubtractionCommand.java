package org.assayj.plugin.methods;

import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Extended Ratio Subtraction. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Ratio Spectra>Extended Ratio Subtraction",
    description =
        "Goes on from Ratio Subtraction, to recover the extended component's spectrum too.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class ExtendedRatioSubtractionCommand extends SubtractionCommand {
  @Parameter(
      label = "Second plateau (nm)",
      description = "Where the other component absorbs well.",
      style = Styles.RANGE,
      required = false,
      persist = false)
  @Nullable String plateau2;
}
