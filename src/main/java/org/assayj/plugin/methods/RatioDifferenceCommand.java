package org.assayj.plugin.methods;

import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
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
public final class RatioDifferenceCommand extends MethodCommand {
  @Parameter(
      label = "Divisor",
      description =
          "The interferent, for its unit spectrum (the default), or one of its standards.",
      style = Styles.PICK,
      required = false,
      persist = false)
  @Nullable String divisor;

  @Parameter(
      label = "Wavelengths (nm)",
      description =
          "Two wavelengths at which the analyte's ratio spectrum differs, such as 243,273.",
      style = Styles.WAVELENGTHS,
      required = false,
      persist = false)
  @Nullable String wavelengths;
}
