package org.assayj.validation;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.assayj.Lists;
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

  public static final List<Verdict> GRAVEST_FIRST =
      Collections.unmodifiableList(
          Arrays.asList(FAIL, FLAGGED, NEXT_STAGE, CAUTION, NOT_ASSESSED, PASS));

  private final String word;

  Verdict(String word) {
    this.word = word;
  }

  /** The one that speaks for them all; NONE if nothing was judged. */
  public static Verdict gravest(Collection<Verdict> verdicts) {
    return Lists.first(GRAVEST_FIRST, verdicts::contains).orElse(NONE);
  }

  static Verdict of(boolean passes) {
    return passes ? PASS : FAIL;
  }

  /** Withholds a pass that rests on flagged results. */
  Verdict given(Set<Flag> flags) {
    return !flags.isEmpty() && (this == PASS || this == CAUTION) ? FLAGGED : this;
  }

  /** Whether a figure was held against a limit. */
  boolean isJudged() {
    return this != NONE && this != NOT_ASSESSED;
  }

  Verdict doubted(boolean doubt) {
    return doubt && this == PASS ? CAUTION : this;
  }

  @Override
  public String toString() {
    return word;
  }
}
