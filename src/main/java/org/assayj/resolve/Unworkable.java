package org.assayj.resolve;

import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Problem;

/** A method cannot work on these standards, or at these settings. The message says why. */
@Internal
public final class Unworkable extends InputException {
  private static final long serialVersionUID = 1L;

  /**
   * The message without its advice on other methods, which a ranking of them all has no use for.
   */
  final String reason;

  public Unworkable(String reason) {
    this(reason, "");
  }

  Unworkable(String reason, String advice) {
    this(new Problem(Problem.Code.REFUSED, "", reason), advice);
  }

  private Unworkable(Problem reason, String advice) {
    super(advice.isEmpty() ? reason : reason.and(" " + advice), false);
    this.reason = reason.message();
  }

  /** The setting of this key is at fault. */
  public static Unworkable at(String key, String text) {
    return new Unworkable(Problem.ofOption(Problem.Code.REFUSED, key, text), "");
  }

  static String reasonOf(InputException refusal) {
    return refusal instanceof Unworkable
        ? ((Unworkable) refusal).reason
        : refusal.problem().message();
  }
}
