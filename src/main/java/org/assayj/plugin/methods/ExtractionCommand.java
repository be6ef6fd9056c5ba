package org.assayj.plugin.methods;

import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The command of a method that extracts one concentration to recover the other spectrum. */
public abstract class ExtractionCommand extends MethodCommand {
  @Parameter(
      label = "Wavelengths (nm)",
      description =
          "Two wavelengths at which the other component absorbs, to extract its concentration.",
      style = Styles.WAVELENGTHS,
      required = false,
      persist = false)
  @Nullable String wavelengths;

  @Parameter(
      label = "Read at (nm)",
      description = "Where the recovered spectrum is read, usually at its maximum.",
      style = Styles.WAVELENGTH,
      required = false,
      persist = false)
  @Nullable String read;

  ExtractionCommand() {}
}
