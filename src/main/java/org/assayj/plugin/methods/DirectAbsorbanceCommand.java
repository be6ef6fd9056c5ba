package org.assayj.plugin.methods;

import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Direct Absorbance. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Classical>Direct Absorbance",
    description = "Reads the absorbance at a wavelength where only the analyte absorbs.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class DirectAbsorbanceCommand extends MethodCommand {
  @Parameter(
      label = Labels.READ,
      description = "A wavelength at which only the analyte absorbs.",
      style = Styles.WAVELENGTH,
      required = false,
      persist = false)
  @Nullable String read;
}
