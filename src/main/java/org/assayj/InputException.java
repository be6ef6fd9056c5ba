package org.assayj;

/** A mistake in the user's data or settings. The message names the place, cause and way out. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** For searches that meet thousands of refusals, where filling in stack traces would dominate. */
  @Internal
  protected InputException(String message, boolean withStackTrace) {
    super(message, null, false, withStackTrace);
  }
}
