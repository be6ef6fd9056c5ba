package org.assayj.plugin.methods;

import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The command of a method that takes every point within a range. */
public abstract class RangeCommand extends MethodCommand {
  @Parameter(
      label = Labels.RANGE,
      description = "The range that is used.",
      style = Styles.RANGE,
      required = false,
      persist = false)
  @Nullable String range;

  RangeCommand() {}
}
