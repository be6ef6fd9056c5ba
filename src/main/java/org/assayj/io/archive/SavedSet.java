package org.assayj.io.archive;

import java.util.List;
import org.assayj.InputFile;
import org.assayj.runs.SheetState;
import org.assayj.spectrum.Spectrum;

/** Spectra with their sheet, as a study holds them. */
public final class SavedSet {
  public final SheetState state;
  public final List<Spectrum> spectra;

  /** The files that the spectra came from. */
  public final List<InputFile> files;

  /** False once its window has been closed. */
  public final boolean isOpen;

  public SavedSet(SheetState state, List<Spectrum> spectra, List<InputFile> files, boolean isOpen) {
    this.state = state;
    this.spectra = spectra;
    this.files = files;
    this.isOpen = isOpen;
  }
}
