package org.assayj.plugin.methods;

import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The command of a method that starts with ratio subtraction. */
public abstract class SubtractionCommand extends ExtendedCommand {
  @Parameter(
      label = Labels.DIVISOR,
      description = EXTENDED_DIVISOR,
      style = Styles.PICK,
      required = false,
      persist = false)
  @Nullable String divisor;

  @Parameter(
      label = Labels.PLATEAU,
      description = "Where only the extended component absorbs, such as 280-290.",
      style = Styles.RANGE,
      required = false,
      persist = false)
  @Nullable String plateau;

  @Parameter(
      label = Labels.READ,
      description = READ_RECOVERED,
      style = Styles.WAVELENGTH,
      required = false,
      persist = false)
  @Nullable String read;

  SubtractionCommand() {}
}
