package org.assayj.plugin.options;

import org.assayj.InputException;

/** The call itself is malformed: an unknown command or option. The shell exits with 2. */
public final class UsageException extends InputException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }
}
