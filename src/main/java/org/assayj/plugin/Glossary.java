package org.assayj.plugin;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.assayj.study.Flag;

/** The short words of the tables, explained where they stand. */
final class Glossary {
  private static final Map<String, String> COLUMNS = new HashMap<>();
  private static final Map<Flag, String> FLAGS = new EnumMap<>(Flag.class);

  static {
    COLUMNS.put(
        "Found",
        "The concentration in the measured solution, or the amount on the plate; before any"
            + " dilution");
    COLUMNS.put(
        "Uncertainty", "The true value lies within plus or minus this, with 95 % confidence");
    COLUMNS.put("Known", "What the sample sheet says");
    COLUMNS.put("Recovery %", "Found over known");
    COLUMNS.put("Flags", "Reasons not to trust a result as it stands");
    COLUMNS.put("N", "The number of measurements");
    COLUMNS.put("RSD %", "Relative standard deviation");
    COLUMNS.put(
        "RSE %",
        "Relative standard error: the errors of all samples together, over their known values");
    COLUMNS.put("SEP", "Standard error of prediction, over the validation samples");
    COLUMNS.put("SEC", "Standard error of calibration, over the standards");
    COLUMNS.put(
        "RMSECV",
        "The typical error of a standard that is found without itself in the calibration");
    COLUMNS.put("LOD", "Limit of detection");
    COLUMNS.put("LOQ", "Limit of quantification");
    COLUMNS.put("Leak %", "What a typical amount of another component adds to a typical result");
    COLUMNS.put(
        "Predicted error %",
        "From noise, other components, and a wavelength scale that is off by 0.5 nm");
    COLUMNS.put(
        "Cross-validated error %",
        "Of the standards, each found without itself in the calibration");

    FLAGS.put(
        Flag.UNEXPLAINED,
        "something else absorbs. Look at the residual spectra for an impurity, an excipient or a"
            + " bubble.");
    FLAGS.put(
        Flag.INTERFERENCE,
        "another component biases the result by over 1 %. Try other settings or another method.");
    FLAGS.put(Flag.OUT_OF_RANGE, "outside the standards' range. Dilute, or add standards.");
    FLAGS.put(Flag.BELOW_LOD, "under the limit of detection. Report it as not detected.");
    FLAGS.put(Flag.BELOW_LOQ, "under the limit of quantification. Report no number.");
    FLAGS.put(
        Flag.SATURATED, "the detector was at its limit. Dilute or expose less, and measure again.");
    FLAGS.put(Flag.OUTLIER, "this standard disagrees with the others, but is used. Check it.");
    FLAGS.put(Flag.UNRESOLVED, "the band overlaps its neighbour. Check the densitogram.");
    FLAGS.put(Flag.NOT_FOUND, "the lane has no band at that Rf.");
    FLAGS.put(Flag.BEYOND_CURVE, "above the top of the calibration curve. Apply less.");
    FLAGS.put(Flag.RF_GUESSED, "the origin or the front was guessed. Set both for a true Rf.");
  }

  private Glossary() {}

  static Optional<String> ofColumn(String column) {
    return Optional.ofNullable(COLUMNS.get(column));
  }

  /** A line for each flag that these cells of a Flags column hold. */
  static List<String> ofFlags(Collection<String> cells) {
    Set<String> words =
        cells.stream()
            .flatMap(cell -> Arrays.stream(cell.split(";", -1)))
            .collect(Collectors.toSet());
    return FLAGS.entrySet().stream()
        .filter(flag -> words.contains(flag.getKey().toString()))
        .map(flag -> flag.getKey() + ": " + flag.getValue())
        .collect(Collectors.toList());
  }
}
