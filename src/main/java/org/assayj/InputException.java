package org.assayj;

/** A mistake in the user's data or settings. The message names the place, cause and way out. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  /**
   * Makes the error.
   *
   * @param message what is wrong, where, and what the user can do about it
   */
  public InputException(String message) {
    this(new Problem(Problem.Code.REFUSED, "", message));
  }

  /**
   * Makes the error from another.
   *
   * @param message what is wrong, where, and what the user can do about it
   * @param cause the failure that revealed it
   */
  public InputException(String message, Throwable cause) {
    super(message, cause);
    problem = new Problem(Problem.Code.REFUSED, "", message);
  }

  /**
   * An error with a code of its own.
   *
   * @hidden
   */
  @Internal
  public InputException(Problem problem) {
    super(problem.message());
    this.problem = problem;
  }

  /**
   * For searches that meet thousands of refusals, where filling in stack traces would dominate.
   *
   * @hidden
   */
  @Internal
  protected InputException(Problem problem, boolean withStackTrace) {
    super(problem.message(), null, false, withStackTrace);
    this.problem = problem;
  }

  /**
   * A mistake in an option. The message starts with its key, and a dialog points at its field.
   *
   * @hidden
   */
  @Internal
  public static InputException at(String key, String text) {
    return new InputException(Problem.ofOption(Problem.Code.REFUSED, key, text));
  }

  /**
   * The same, where the option is the subject of the sentence.
   *
   * @hidden
   */
  @Internal
  public static InputException about(String key, String predicate) {
    return new InputException(new Problem(Problem.Code.REFUSED, key, predicate).under(key));
  }

  /**
   * A fault of a file, whose name starts the message.
   *
   * @hidden
   */
  @Internal
  public static InputException in(String source, String predicate) {
    return new InputException(new Problem(Problem.Code.REFUSED, source, predicate));
  }

  /**
   * Notes the failure that revealed the mistake.
   *
   * @hidden
   */
  @Internal
  public InputException because(Throwable cause) {
    initCause(cause);
    return this;
  }

  /**
   * The message with its code and option.
   *
   * @hidden
   */
  @Internal
  public Problem problem() {
    return problem;
  }
}
