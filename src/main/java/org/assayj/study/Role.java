package org.assayj.study;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.assayj.Internal;

/** What a sample is for. */
public enum Role {
  /** Known content, used to calibrate. */
  STANDARD(
      "std|cal|calib|calibrator|calibrant|calibration( standard)?|reference standard|training"),
  /** Known content, never used to fit or to choose. */
  VALIDATION("val|valid|qc|quality control|control|check"),

  /** Content that is to be found. */
  UNKNOWN("unk|sample|assay|test|test sample|unknown sample"),

  /** The solvent or matrix, without any component. */
  BLANK("blk|solvent|solvent blank|reagent blank"),
  /** Kept on record with its reason, but counted nowhere. */
  EXCLUDED("exclude|rejected");

  private static final Pattern RUNNING_NUMBER = Pattern.compile("[ -]?\\d{1,3}$");

  private final Pattern words;

  Role(String words) {
    this.words = Pattern.compile(name() + "s?|" + words, Pattern.CASE_INSENSITIVE);
  }

  /**
   * The role that a cell names in any of the usual words, as in "Std 2" or "QC".
   *
   * @hidden
   */
  @Internal
  public static Optional<Role> of(String cell) {
    String word = RUNNING_NUMBER.matcher(Heading.plain(cell)).replaceFirst("");
    return Arrays.stream(values()).filter(role -> role.words.matcher(word).matches()).findFirst();
  }

  /** {@return the word used in sample sheets and results} */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
