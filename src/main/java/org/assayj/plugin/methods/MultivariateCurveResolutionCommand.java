package org.assayj.plugin.methods;

import org.assayj.plugin.options.Describes;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Multivariate Curve Resolution. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Multivariate>Multivariate Curve Resolution",
    description =
        "Shows the likely spectrum of what is foreign in the samples, and the range in which each"
            + " component then lies (MCR-ALS).",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
@Describes(option = "range", as = "The range that is resolved.")
public final class MultivariateCurveResolutionCommand extends RangeCommand {

  @Parameter(
      label = "Foreign components",
      description =
          "How many substances the samples hold that the standards do not. Default: as many as the"
              + " spectra show, up to 3.",
      required = false,
      persist = false)
  @Nullable Integer foreign;

  @Parameter(
      label = "Foreign at most (%)",
      description =
          "The largest share of the area under a sample's spectrum that can be foreign, if another"
              + " test has shown it. It narrows the range. Default: no limit.",
      required = false,
      persist = false)
  @Nullable Double share;
}
