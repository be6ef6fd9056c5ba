package org.assayj.plugin.command;

import java.util.List;
import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** A command that works on spectra: the current ones, unless it is given others. */
public abstract class SpectraCommand extends AssayCommand {
  @Parameter(
      label = Labels.SPECTRA,
      description =
          "A file, a folder, or the title of an open window. Default: the current spectra.",
      style = Styles.SPECTRA,
      required = false,
      persist = false)
  protected @Nullable String spectra;

  protected SpectraCommand() {}

  protected final OpenSpectra spectra(Run run) {
    return Inputs.spectra(run, "spectra", spectra);
  }

  @Override
  public List<String> choices(String key, Run run) {
    return key.equals("spectra") ? Inputs.spectraTitles() : Inputs.sheetTitles();
  }
}
