package org.assayj.plugin.methods;

import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The command of a method in which one component absorbs beyond the other. */
public abstract class ExtendedCommand extends MethodCommand {
  @Parameter(
      label = Labels.EXTENDED,
      description = WHICH_EXTENDS,
      style = Styles.PICK,
      required = false,
      persist = false)
  @Nullable String extended;

  ExtendedCommand() {}
}
