package org.assayj.plugin.methods;

import org.assayj.plugin.options.Describes;
import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Concentration Value. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Ratio Spectra>Concentration Value",
    description =
        "Reads the most extended component from a plateau and subtracts it. Any method can then be"
            + " run on the spectra named Remainder.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
@Describes(option = "order", as = "1 to 4, or 0 for no derivative.")
public final class ConcentrationValueCommand extends DerivativeCommand {
  @Parameter(
      label = Labels.PLATEAU,
      description = "Where only the analyte absorbs.",
      style = Styles.RANGE,
      required = false,
      persist = false)
  @Nullable String plateau;
}
