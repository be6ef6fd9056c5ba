package org.assayj;

/** An error or a warning. Programs go by its code, option and subject; its words are for people. */
@Internal
public final class Problem {
  /** The kinds of problem. Output folders store these names, so none is ever changed. */
  public enum Code {
    /** The data or the settings cannot be used. */
    REFUSED,
    /** A sample sheet was found where spectra were expected. */
    SAMPLE_SHEET,
    /** A table was read, but has no wavelengths with values beside them. */
    NO_SPECTRA,
    /** A part of the input was not used, or a result could not be given. */
    LEFT_OUT,
    UNUSED_COLUMN,
    /** What the input does not state was inferred. */
    ASSUMED,
    /** The data were converted, averaged, interpolated or renamed. */
    ADJUSTED,
    /** The calibration is in doubt, and so is every result of it. */
    CALIBRATION,
    /** Some data or results are in doubt. */
    DOUBT,
    /** What a run rests on has changed since. */
    OUTDATED,
    /** It comes from another program or an earlier release, which gave only its words. */
    OTHER
  }

  public final Code code;

  /** The key of the option that it concerns; empty text for none. */
  public final String option;

  /** The name of the file or picture that the message starts with; empty text for none. */
  public final String subject;

  /** What is said of the subject. Files with the same fault have the same predicate. */
  public final String predicate;

  private final String lead;

  private Problem(Code code, String option, String lead, String subject, String predicate) {
    this.code = code;
    this.option = option;
    this.lead = lead;
    this.subject = subject;
    this.predicate = predicate;
  }

  public Problem(Code code, String subject, String predicate) {
    this(code, "", "", subject, predicate);
  }

  /** A problem whose message starts with the key of its option. */
  public static Problem ofOption(Code code, String key, String text) {
    return new Problem(code, key, key + ": ", "", text);
  }

  /** The same words, as a problem of this option unless it has one already. */
  public Problem under(String key) {
    return option.isEmpty() ? new Problem(code, key, lead, subject, predicate) : this;
  }

  /** The same with some words in front, and perhaps of another kind. */
  public Problem after(String words, Code kind) {
    return new Problem(kind, option, words + lead, subject, predicate);
  }

  /** The same with some words behind. */
  public Problem and(String words) {
    return new Problem(code, option, lead, subject, predicate + words);
  }

  public String message() {
    return lead + subject + predicate;
  }

  /** The message for a dialog, which shows an option's label and not its key. */
  public String withoutKey() {
    return lead.equals(option + ": ") ? subject + predicate : message();
  }

  @Override
  public String toString() {
    return message();
  }
}
