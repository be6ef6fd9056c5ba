package org.assayj.plugin.methods;

import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The command of a method that reads where both components absorb, and where only one does. */
public abstract class ExtendedPairCommand extends ExtendedCommand {
  @Parameter(
      label = Labels.WAVELENGTHS,
      description =
          "First a wavelength at which both absorb, then one at which only the extended component"
              + " does.",
      style = Styles.WAVELENGTHS,
      required = false,
      persist = false)
  @Nullable String wavelengths;

  ExtendedPairCommand() {}
}
