package org.assayj.plugin.methods;

import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Derivative Subtraction. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Derivative>Derivative Subtraction",
    description =
        "For two components of which one's derivative extends further: recovers each derivative,"
            + " and reads it from peak to peak.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class DerivativeSubtractionCommand extends DerivativeCommand {
  @Parameter(
      label = Labels.EXTENDED,
      description = WHICH_EXTENDS,
      style = Styles.PICK,
      required = false,
      persist = false)
  @Nullable String extended;

  @Parameter(
      label = Labels.DIVISOR,
      description = EXTENDED_DIVISOR,
      style = Styles.PICK,
      required = false,
      persist = false)
  @Nullable String divisor;

  @Parameter(
      label = Labels.PLATEAU,
      description = "Where only the extended component has a derivative.",
      style = Styles.RANGE,
      required = false,
      persist = false)
  @Nullable String plateau;

  @Parameter(
      label = Labels.WAVELENGTHS,
      description = "The two peaks of the analyte's derivative.",
      style = Styles.WAVELENGTHS,
      required = false,
      persist = false)
  @Nullable String wavelengths;
}
