package org.assayj.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.assayj.study.Flag;

/** The flag words in plain language, for a reader who has the report but not the manual. */
final class FlagWords {
  private static final Map<String, String> MEANINGS = new HashMap<>();

  static {
    add(Flag.UNEXPLAINED, "the calibrated components do not account for the spectrum");
    add(Flag.INTERFERENCE, "another component, or the method's bias, shifts the result");
    add(Flag.OUT_OF_RANGE, "outside the range of the standards");
    add(Flag.BELOW_LOD, "below the limit of detection");
    add(Flag.BELOW_LOQ, "below the limit of quantification");
    add(Flag.SATURATED, "the detector was at its limit");
    add(Flag.OUTLIER, "a standard that disagrees with the others");
    add(Flag.UNRESOLVED, "the band overlaps its neighbour");
    add(Flag.NOT_FOUND, "there is no band or reading");
    add(Flag.BEYOND_CURVE, "the response lies beyond the calibration curve");
    add(Flag.RF_GUESSED, "origin or front was guessed");
    MEANINGS.put("example", "the answers are invented");
    MEANINGS.put("unconfirmed", "a rule was not checked against the original paper");
  }

  private FlagWords() {}

  private static void add(Flag flag, String meaning) {
    MEANINGS.put(flag.toString(), meaning);
  }

  /** The words of a Flags cell, each with its meaning. */
  static String explained(String flags) {
    return Arrays.stream(flags.split(";", -1))
        .map(flag -> MEANINGS.containsKey(flag) ? flag + " (" + MEANINGS.get(flag) + ")" : flag)
        .collect(Collectors.joining(", "));
  }
}
