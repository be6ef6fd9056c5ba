package org.assayj.plugin.methods;

import org.assayj.plugin.options.Describes;
import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The command of a method that extracts one concentration to recover the other spectrum. */
@Describes(
    option = "wavelengths",
    as = "Two wavelengths at which the other component absorbs, to extract its concentration.")
public abstract class ExtractionCommand extends WavelengthsCommand {

  @Parameter(
      label = Labels.READ,
      description = READ_RECOVERED,
      style = Styles.WAVELENGTH,
      required = false,
      persist = false)
  @Nullable String read;

  ExtractionCommand() {}
}
