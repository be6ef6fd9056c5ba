package org.assayj.report;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.assayj.Internal;
import org.assayj.study.Role;
import org.assayj.validation.Comparison;
import org.assayj.validation.Verdict;

/** A column of a table: its released name, what it means, its unit, and how many digits to show. */
@Internal
public final class Column {
  /** Those up to the stage say what a row is about. Output folders store these names. */
  public enum Meaning {
    PROCEDURE,
    SAMPLE,
    COMPONENT,
    BAND,
    BATCH,
    GROUP,
    QUANTITY,
    CHARACTERISTIC,
    FIGURE,
    LANE,
    STAGE,
    METHOD,
    /** How the numbers were had; often the same in every row. */
    CONDITION,
    UNIT,
    ROLE,
    /** What the row's uncertainty belongs to. */
    RESULT,
    UNCERTAINTY,
    KNOWN,
    /** The number that is held against the row's limit. */
    JUDGED,
    LIMIT,
    DIFFERENCE,
    VERDICT,
    /** Whether the row's verdict decides, or is information. */
    USE,
    FLAGS,
    NOTE,
    RANK,
    CHECKSUM,
    TEXT,
    NUMBER
  }

  /** What the numbers are measured in. Output folders store these names. */
  public enum Unit {
    NONE,
    COUNT,
    PERCENT,
    NANOMETRES,
    PIXELS,
    DEGREES,
    /** That of the row's component in the sample sheet. */
    AMOUNT,
    /** That of the label claim. */
    DOSE,
    /** That of the figure, quantity or signal that the row names. */
    OF_ROW
  }

  private static final Map<String, Column> BY_NAME = new HashMap<>();

  public static final Column PROCEDURE = known("Procedure", Meaning.PROCEDURE);
  public static final Column METRIC = known("Metric", Meaning.PROCEDURE);
  public static final Column SAMPLE = known("Sample", Meaning.SAMPLE);
  public static final Column COMPONENT = known("Component", Meaning.COMPONENT);
  public static final Column BAND = known("Band", Meaning.BAND);
  public static final Column BATCH = known("Batch", Meaning.BATCH);
  public static final Column QUANTITY = known("Quantity", Meaning.QUANTITY);
  public static final Column GROUP = known("Group", Meaning.GROUP);
  public static final Column CHARACTERISTIC = known("Characteristic", Meaning.CHARACTERISTIC);
  public static final Column FIGURE = known("Figure", Meaning.FIGURE);
  public static final Column TEST = known("Test", Meaning.FIGURE);
  public static final Column LANE = known("Lane", Meaning.LANE, Unit.COUNT);
  public static final Column STAGE = known("Stage", Meaning.STAGE, Unit.COUNT);
  public static final Column METHOD = known("Method", Meaning.METHOD);
  public static final Column REFERENCE = known("Reference", Meaning.CONDITION);
  public static final Column SIGNAL = known("Signal", Meaning.CONDITION);
  public static final Column CHANNEL = known("Channel", Meaning.CONDITION);
  public static final Column UNIT = known("Unit", Meaning.UNIT);
  public static final Column FOUND_UNIT = known("Found unit", Meaning.UNIT);
  public static final Column ROLE = known("Role", Meaning.ROLE);
  public static final Column FOUND = known("Found", Meaning.RESULT, Unit.AMOUNT);
  public static final Column AMOUNT = known("Amount", Meaning.RESULT, Unit.DOSE);
  public static final Column UNCERTAINTY =
      known("Uncertainty", Meaning.UNCERTAINTY, Unit.AMOUNT, Digits.TWO);
  public static final Column KNOWN = known("Known", Meaning.KNOWN, Unit.AMOUNT);
  public static final Column VALUE = known("Value", Meaning.JUDGED, Unit.OF_ROW, Digits.FIGURE);
  public static final Column AV = known("AV", Meaning.JUDGED, Unit.PERCENT, Digits.ONE_DECIMAL);
  public static final Column LIMIT = known("Limit", Meaning.LIMIT);
  public static final Column L1 = known("L1", Meaning.LIMIT, Unit.PERCENT, Digits.AS_IT_IS);
  public static final Column DIFFERENCE = known("Difference", Meaning.DIFFERENCE, Unit.OF_ROW);
  public static final Column LOWER = known("Lower", Meaning.NUMBER, Unit.OF_ROW, Digits.FIGURE);
  public static final Column UPPER = known("Upper", Meaning.NUMBER, Unit.OF_ROW, Digits.FIGURE);
  public static final Column N = known("N", Meaning.NUMBER, Unit.COUNT);
  public static final Column R = known("r", Meaning.NUMBER, Unit.NONE, Digits.CORRELATION);
  public static final Column R2 = known("R2", Meaning.NUMBER, Unit.NONE, Digits.CORRELATION);
  public static final Column P = known("p", Meaning.NUMBER, Unit.NONE, Digits.PROBABILITY);
  public static final Column VERDICT = known("Verdict", Meaning.VERDICT);
  public static final Column USE = known("Use", Meaning.USE);
  public static final Column FLAGS = known("Flags", Meaning.FLAGS);
  public static final Column NOTE = known("Note", Meaning.NOTE);
  public static final Column REASON = known("Reason", Meaning.NOTE);
  public static final Column CONCLUSION = known("Conclusion", Meaning.NOTE);
  public static final Column CHECKSUM = known("SHA-256", Meaning.CHECKSUM);

  public final String name;
  public final Meaning meaning;
  public final Unit unit;
  public final Digits digits;

  /** The heading that it shares with its neighbours in print; empty text if it has none. */
  public final String group;

  /** Its name under that heading. */
  public final String own;

  public Column(String name, Meaning meaning, Unit unit, Digits digits) {
    this("", name, meaning, unit, digits);
  }

  private Column(String group, String own, Meaning meaning, Unit unit, Digits digits) {
    this.group = group;
    this.own = own;
    name = group.isEmpty() ? own : group + ": " + own;
    this.meaning = meaning;
    this.unit = unit;
    this.digits = digits;
  }

  /** With the digits that are usual for the unit. */
  public Column(String name, Meaning meaning, Unit unit) {
    this(
        name,
        meaning,
        unit,
        unit == Unit.PERCENT
            ? Digits.TWO_DECIMALS
            : unit == Unit.COUNT ? Digits.AS_IT_IS : Digits.FOUR);
  }

  private static Column known(String name, Meaning meaning) {
    return known(name, meaning, Unit.NONE);
  }

  private static Column known(String name, Meaning meaning, Unit unit) {
    return BY_NAME.computeIfAbsent(name, key -> new Column(name, meaning, unit));
  }

  private static Column known(String name, Meaning meaning, Unit unit, Digits digits) {
    return BY_NAME.computeIfAbsent(name, key -> new Column(name, meaning, unit, digits));
  }

  /**
   * For a table from a CSV file, which declares nothing: the column that AssayJ writes under this
   * name.
   */
  public static Column named(String name) {
    return BY_NAME.getOrDefault(
        name, new Column(name, Meaning.NUMBER, name.contains("%") ? Unit.PERCENT : Unit.NONE));
  }

  public Column in(Unit other, Digits shown) {
    return new Column(name, meaning, other, shown);
  }

  /** The cell for a word of this column, as a file holds it. */
  public Cell cell(String text) {
    if (meaning == Meaning.FLAGS) {
      return Cell.ofList(
          text.isEmpty() ? Collections.emptyList() : Arrays.asList(text.split(";", -1)));
    }
    Stream<Enum<?>> words =
        meaning == Meaning.VERDICT
            ? Stream.of(Verdict.values())
            : meaning == Meaning.USE
                ? Stream.of(Comparison.Use.values())
                : meaning == Meaning.ROLE ? Stream.of(Role.values()) : Stream.empty();
    return words
        .filter(word -> word.toString().equals(text))
        .findFirst()
        .map(Cell::of)
        .orElse(Cell.of(text));
  }

  /** A column of figures under a shared heading, such as one method's under its drug. */
  public static Column under(String group, String own) {
    return new Column(group, own, Meaning.NUMBER, Unit.OF_ROW, Digits.FOUR);
  }
}
