package org.assayj.plugin.methods;

import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The command of a method that starts with ratio subtraction. */
public abstract class SubtractionCommand extends ExtendedCommand {
  @Parameter(
      label = "Divisor",
      description =
          "The extended component, for its unit spectrum (the default), or one of its standards.",
      style = Styles.PICK,
      required = false,
      persist = false)
  @Nullable String divisor;

  @Parameter(
      label = "Plateau (nm)",
      description = "Where only the extended component absorbs, such as 280-290.",
      style = Styles.RANGE,
      required = false,
      persist = false)
  @Nullable String plateau;

  @Parameter(
      label = "Read at (nm)",
      description = "Where the recovered spectrum is read, usually at its maximum.",
      style = Styles.WAVELENGTH,
      required = false,
      persist = false)
  @Nullable String read;

  SubtractionCommand() {}
}
