package org.assayj.resolve;

import org.assayj.InputException;
import org.assayj.Internal;

/** A method cannot work on these standards, or at these settings. The message says why. */
@Internal
public final class Unworkable extends InputException {
  private static final long serialVersionUID = 1L;

  public Unworkable(String message) {
    super(message, false);
  }
}
