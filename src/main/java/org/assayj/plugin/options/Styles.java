package org.assayj.plugin.options;

/** The words for a parameter's {@code style}, which pick its widget. Join them with commas. */
public final class Styles {
  /** An open set of spectra, image or table, or a file or folder. */
  public static final String SPECTRA = "spectra";

  /** An open sample sheet or table, or a file. */
  public static final String SHEET = "sheet";

  /** A file or folder to read; the command's choices are offered too. */
  public static final String SOURCE = "source";

  public static final String SAVE = "save";

  /** With SAVE, and followed by the file name to propose. */
  public static final String NAMED = "named:";

  public static final String FOLDER = "directory";

  /** One of the command's choices. */
  public static final String PICK = "pick";

  /** With PICK, where leaving it out means every choice. */
  public static final String OR_ALL = "or-all";

  /** Several of the command's choices, in the order picked. */
  public static final String PICK_MANY = "pick-many";

  /** These four can be set by a click on the preview. */
  public static final String WAVELENGTH = "wavelength";

  public static final String WAVELENGTHS = "wavelengths";
  public static final String RANGE = "range";
  public static final String RANGES = "ranges";

  /** Shown only under "More options". */
  public static final String RARE = "rare";

  /** For macros and the shell only. */
  public static final String HIDDEN = "hidden";

  private Styles() {}
}
