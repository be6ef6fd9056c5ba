package org.assayj.report;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.study.Flag;

/** The flag words in plain language, for a reader who has the results but not the manual. */
@Internal
public final class FlagWords {
  private static final Map<String, String> MEANINGS = new LinkedHashMap<>();
  private static final Map<String, String> ADVICE = new HashMap<>();
  private static final Set<String> OF_ABSENCE =
      Stream.of(Flag.BELOW_LOD, Flag.BELOW_LOQ, Flag.OUT_OF_RANGE, Flag.NOT_FOUND)
          .map(Flag::toString)
          .collect(toSet());

  static {
    add(
        Flag.UNEXPLAINED,
        "the calibrated components do not account for the spectrum",
        "Look for an impurity, an excipient or a bubble.");
    add(
        Flag.INTERFERENCE,
        "another component, or the method's bias, shifts the result",
        "Try other settings or another method.");
    add(
        Flag.OUT_OF_RANGE,
        "outside the range of the standards",
        "Change the dilution, or add standards.");
    add(Flag.BELOW_LOD, "below the limit of detection", "Report it as not detected.");
    add(Flag.BELOW_LOQ, "below the limit of quantification", "Report no number.");
    add(
        Flag.SATURATED,
        "the detector was at its limit",
        "Dilute or expose less, and measure again.");
    add(Flag.OUTLIER, "a standard that disagrees with the others", "It is still used: check it.");
    add(
        Flag.UNRESOLVED,
        "the band overlaps its neighbour, or a limit cuts it",
        "Check the densitogram.");
    add(Flag.NOT_FOUND, "there is no band or reading", "Check the band's Rf.");
    add(Flag.BEYOND_CURVE, "the response lies beyond the calibration curve", "Apply less.");
    add(Flag.RF_GUESSED, "origin or front was guessed", "Set both for a true Rf.");
    add(
        Flag.LANES_UNCERTAIN,
        "the lanes may not be those that were applied",
        "Check the overlay, and give the number of lanes or correct them.");
    add(
        Flag.UNSTABLE,
        "the area moves with a small change of its limits or lane",
        "Check the densitogram, and set the limits or the lane.");
    add(
        Flag.DOUBTFUL_STANDARDS,
        "the standards behind this result disagree",
        "Correct or exclude the bad one, and run again.");
    MEANINGS.put("example", "the answers are invented");
    MEANINGS.put("unconfirmed", "a rule was not checked against the original paper");
  }

  private FlagWords() {}

  private static void add(Flag flag, String meaning, String advice) {
    MEANINGS.put(flag.toString(), meaning);
    ADVICE.put(flag.toString(), advice);
  }

  /** A row's flags, less those to be expected of a component that is known to be absent. */
  public static List<String> unexpected(Table table, int row) {
    boolean absent = table.cell(row, Column.Meaning.KNOWN).number() == 0;
    return Lists.filter(
        table.cell(row, Column.Meaning.FLAGS).items(),
        flag -> !absent || !OF_ABSENCE.contains(flag));
  }

  /** The words of a Flags cell, each with its meaning. */
  public static String explained(List<String> flags) {
    return Lists.join(
        flags,
        flag -> MEANINGS.containsKey(flag) ? flag + " (" + MEANINGS.get(flag) + ")" : flag,
        ", ");
  }

  /** A line for each unexpected flag of a table: what it means, and what to do. */
  public static List<String> key(Table table) {
    Set<String> present =
        IntStream.range(0, table.rows().size())
            .mapToObj(row -> unexpected(table, row))
            .flatMap(List::stream)
            .collect(Collectors.toSet());
    return MEANINGS.keySet().stream()
        .filter(present::contains)
        .map(flag -> flag + ": " + MEANINGS.get(flag) + ". " + ADVICE.getOrDefault(flag, ""))
        .collect(Collectors.toList());
  }
}
