package org.assayj.plugin.methods;

import org.assayj.plugin.options.Describes;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Classical Least Squares. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Multivariate>Classical Least Squares",
    description = "For any number of components: fits each whole spectrum with the unit spectra.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
@Describes(option = "range", as = "The range that is fitted, such as 220-320.")
public final class ClassicalLeastSquaresCommand extends RangeCommand {

  @Parameter(
      label = "Baseline",
      description =
          "Terms for a baseline that are fitted along with the components. turbidity is linear, and"
              + " the scatter of fine particles.",
      choices = {"none", "offset", "linear", "quadratic", "turbidity"},
      required = false,
      persist = false)
  @Nullable String baseline;

  @Parameter(
      label = "Weighting",
      description =
          "With noise, noisy wavelengths count less. With gls (generalised least squares), so do"
              + " drifting baselines and other errors that recur among the standards.",
      choices = {"none", "noise", "gls"},
      required = false,
      persist = false)
  @Nullable String weighting;
}
