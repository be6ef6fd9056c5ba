package org.assayj.runs;

import java.util.function.Supplier;

/** A figure of a run that is a finished PNG or SVG file. */
public final class Picture {
  /** How a report shows it. Output folders store these names. */
  public enum Kind {
    PLOT,
    /** A plate with its overlay, across the page. */
    PHOTO,
    /** Printed only on request. */
    WORKING
  }

  public final String fileName;
  public final Kind kind;
  public final Supplier<byte[]> content;

  public Picture(String fileName, Kind kind, Supplier<byte[]> content) {
    this.fileName = fileName;
    this.kind = kind;
    this.content = content;
  }
}
