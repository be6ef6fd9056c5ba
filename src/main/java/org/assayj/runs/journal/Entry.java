package org.assayj.runs.journal;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assayj.InputFile;

/** One line of the journal. Its hash covers all that it says, and the hash of the one before. */
public final class Entry {
  /** What was done. Study files store these names. */
  public enum Action {
    IMPORT,
    EDIT,
    EXCLUSION,
    CORRECTION,
    RUN,
    RENAMING,
    WITHDRAWAL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What an entry says, before it has its place in a journal. */
  public static final class Deed {
    public final Action action;
    public final String subject;
    public final String before;
    public final String after;
    public final String reason;

    /** The id of the run that it concerns; empty text for none. */
    public final String run;

    public Deed(
        Action action, String subject, String before, String after, String reason, String run) {
      this.action = action;
      this.subject = subject;
      this.before = before;
      this.after = after;
      this.reason = reason;
      this.run = run;
    }
  }

  /** As ISO 8601, with the offset that the clock had there. */
  public final String time;

  public final String user;
  public final Deed deed;
  public final String previous;
  public final String hash;

  Entry(String time, String user, Deed deed, String previous) {
    this.time = time;
    this.user = user;
    this.deed = deed;
    this.previous = previous;
    // With its length in front, no text can pass for a part of its neighbour.
    hash =
        InputFile.checksum(
            Stream.of(
                    previous,
                    time,
                    user,
                    deed.action.name(),
                    deed.subject,
                    deed.before,
                    deed.after,
                    deed.reason,
                    deed.run)
                .map(text -> text.getBytes(StandardCharsets.UTF_8).length + ":" + text)
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8));
  }
}
