package org.assayj.plate.bands;

import java.util.Locale;

/** The light in which a band is measured. */
public enum Channel {
  /** The red channel of a colour picture. */
  RED,

  /** The green channel of a colour picture. */
  GREEN,

  /** The blue channel of a colour picture. */
  BLUE,

  /** The mix of the colours, or the only signal of a grey picture or a scanner. */
  GREY;

  /** {@return the word for it in a macro option} */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
