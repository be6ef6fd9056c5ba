package org.assayj.report;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.assayj.Internal;

/** The short headers of the tables, explained where they stand. */
@Internal
public final class Glossary {
  private static final Map<String, String> COLUMNS = new HashMap<>();

  static {
    COLUMNS.put(
        "Found",
        "The concentration in the measured solution, or the amount on the plate; before any"
            + " dilution");
    COLUMNS.put(
        "Uncertainty",
        "Half the width of one result's 95 % interval, from the calibration and the measurement. It"
            + " leaves out the weighing and dilution of the sample");
    COLUMNS.put(
        "Lower %",
        "With Upper %, the 95 % interval of a batch's mean, from the scatter of its samples alone."
            + " It leaves out the error of the calibration, which they share");
    COLUMNS.put(
        "Lower",
        "With Upper, the figure's 95 % interval; for equivalence, the interval that is held against"
            + " the limit");
    COLUMNS.put("Known", "What the sample sheet says");
    COLUMNS.put("Recovery %", "Found over known");
    COLUMNS.put("Flags", "Reasons not to trust a result as it stands");
    COLUMNS.put("N", "The number of measurements");
    COLUMNS.put("Reported %", "The mean in % of the claim, rounded to the digits of its limits");
    COLUMNS.put("Reported", "The value, rounded to the digits of its limit");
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
  }

  private Glossary() {}

  public static Optional<String> ofColumn(String column) {
    return Optional.ofNullable(COLUMNS.get(column));
  }
}
