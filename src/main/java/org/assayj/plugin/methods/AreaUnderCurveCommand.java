package org.assayj.plugin.methods;

import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The command Area Under Curve. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Resolve>Classical>Area Under Curve",
    description = "Solves Beer's law with the areas over as many ranges as there are components.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class AreaUnderCurveCommand extends MethodCommand {
  @Parameter(
      label = "Ranges (nm)",
      description = "One range per component, such as 240-250,268-278.",
      style = Styles.RANGES,
      required = false,
      persist = false)
  @Nullable String ranges;
}
