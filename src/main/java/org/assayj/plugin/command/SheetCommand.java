package org.assayj.plugin.command;

import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** A command that works on spectra with their sample sheet. */
public abstract class SheetCommand extends SpectraCommand {
  public static final String ABOUT_SHEET =
      "A file or an open table. Default: the sheet beside the spectra.";

  @Parameter(
      label = Labels.SHEET,
      description = ABOUT_SHEET,
      style = Styles.SHEET,
      required = false,
      persist = false)
  protected @Nullable String samples;

  protected SheetCommand() {}
}
