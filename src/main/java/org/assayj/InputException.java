package org.assayj;

/** A mistake in the user's data or settings. The message names the place, cause and way out. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  public InputException(String message) {
    this(new Problem(Problem.Code.REFUSED, "", message));
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
    problem = new Problem(Problem.Code.REFUSED, "", message);
  }

  @Internal
  public InputException(Problem problem) {
    super(problem.message());
    this.problem = problem;
  }

  /** For searches that meet thousands of refusals, where filling in stack traces would dominate. */
  @Internal
  protected InputException(Problem problem, boolean withStackTrace) {
    super(problem.message(), null, false, withStackTrace);
    this.problem = problem;
  }

  /** A mistake in an option. The message starts with its key, and a dialog points at its field. */
  @Internal
  public static InputException at(String key, String text) {
    return new InputException(Problem.ofOption(Problem.Code.REFUSED, key, text));
  }

  /** The same, where the option is the subject of the sentence. */
  @Internal
  public static InputException about(String key, String predicate) {
    return new InputException(new Problem(Problem.Code.REFUSED, key, predicate).under(key));
  }

  /** A fault of a file, whose name starts the message. */
  @Internal
  public static InputException in(String source, String predicate) {
    return new InputException(new Problem(Problem.Code.REFUSED, source, predicate));
  }

  @Internal
  public InputException because(Throwable cause) {
    initCause(cause);
    return this;
  }

  @Internal
  public Problem problem() {
    return problem;
  }
}
