package org.assayj.validation;

import java.util.Set;
import org.assayj.study.Flag;

/** The outcome of a test against its limit. The words are stable, for macros to test. */
public enum Verdict {
  /** A figure that has no limit. */
  NONE(""),
  PASS("pass"),
  /** Within the limit, but on too little data or with a reservation that the note gives. */
  CAUTION("caution"),
  /** It would pass, but rests on a flagged result. */
  FLAGGED("flagged"),
  NEXT_STAGE("test 20 more"),
  FAIL("fail"),
  NOT_ASSESSED("not assessed");

  private final String word;

  Verdict(String word) {
    this.word = word;
  }

  static Verdict of(boolean passes) {
    return passes ? PASS : FAIL;
  }

  /** Withholds a pass that rests on flagged results. */
  Verdict given(Set<Flag> flags) {
    return !flags.isEmpty() && (this == PASS || this == CAUTION) ? FLAGGED : this;
  }

  Verdict doubted(boolean doubt) {
    return doubt && this == PASS ? CAUTION : this;
  }

  @Override
  public String toString() {
    return word;
  }
}
