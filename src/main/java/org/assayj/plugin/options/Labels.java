package org.assayj.plugin.options;

/** What the dialogs call the options that several commands have, so that all call them alike. */
public final class Labels {
  public static final String SPECTRA = "Spectra";
  public static final String SHEET = "Sample sheet";
  public static final String SAVE = "Save as";
  public static final String TITLE = "Title";
  public static final String STUDY = "Study";
  public static final String EXTENDED = "Extended component";
  public static final String DIVISOR = "Divisor";
  public static final String WAVELENGTHS = "Wavelengths (nm)";
  public static final String READ = "Read at (nm)";
  public static final String RANGE = "Range (nm)";
  public static final String PLATEAU = "Plateau (nm)";
  public static final String ORDER = "Derivative order";
  public static final String DELTA = "Delta lambda (nm)";
  public static final String SCALING = "Scaling factor";

  private Labels() {}
}
