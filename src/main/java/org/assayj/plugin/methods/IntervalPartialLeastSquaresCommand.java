package org.assayj.plugin.methods;

import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Interval Partial Least Squares. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Multivariate>Interval Partial Least Squares",
    description =
        "Partial least squares on those intervals of the spectrum that lower the cross-validated"
            + " error (iPLS).",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class IntervalPartialLeastSquaresCommand extends FactorCommand {
  @Parameter(
      label = "Intervals",
      description =
          "Into how many equal intervals the range is cut. Default: 10, or fewer with under 20"
              + " different standards.",
      required = false,
      persist = false)
  @Nullable Integer intervals;

  @Parameter(
      label = "Fixed ranges (nm)",
      description = "The intervals to use, such as 240-250,268-278, in place of the search.",
      style = Styles.RANGES + "," + Styles.RARE,
      required = false,
      persist = false)
  @Nullable String ranges;
}
