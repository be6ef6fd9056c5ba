package org.assayj.runs;

import java.util.List;
import org.assayj.InputFile;

/** A set of open spectra, or a sheet by itself, as it stood at one moment; all but the spectra. */
public final class SheetState {
  /** Where the cells come from. Study files store these names. */
  public enum Origin {
    COMMAND,
    HAND,
    /** The method that recovered the spectra, which another method can go on from. */
    METHOD
  }

  public final String title;

  /** It stays when cells are edited or spectra added, and changes with a new import. */
  public final String lineage;

  /** The id of the run that opened the spectra or last gave them a sheet; empty text for none. */
  public final String maker;

  /** The cells as typed, the header first. */
  public final List<List<String>> rows;

  public final List<InputFile> sheetFile;
  public final Origin origin;

  public SheetState(
      String title,
      String lineage,
      String maker,
      List<List<String>> rows,
      List<InputFile> sheetFile,
      Origin origin) {
    this.title = title;
    this.lineage = lineage;
    this.maker = maker;
    this.rows = rows;
    this.sheetFile = sheetFile;
    this.origin = origin;
  }
}
