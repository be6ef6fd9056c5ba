package org.assayj.spectrum;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a spectrum's values are. */
public final class Unit {
  /** How the methods treat the values. */
  public enum Kind {

    /** Absorbance, which the methods take as it is. */
    ABSORBANCE,
    /** Turned into absorbance for analysis. */
    PERCENT_TRANSMITTANCE,
    /** As a fraction of one; turned into absorbance for analysis. */
    TRANSMITTANCE,
    /** The source does not say: taken as absorbance unless the values speak against it. */
    UNSTATED,
    /** A derivative or ratio of absorbance, which is still proportional to concentration. */
    DERIVED,
    /** Reflectance, counts, an infrared axis and so on: imported, but refused by the methods. */
    OTHER
  }

  /** Decadic absorbance. */
  public static final Unit ABSORBANCE = new Unit(Kind.ABSORBANCE, "Absorbance");

  /** Transmittance in percent. */
  public static final Unit PERCENT_TRANSMITTANCE = new Unit(Kind.PERCENT_TRANSMITTANCE, "%T");

  /** Transmittance as a fraction of one. */
  public static final Unit TRANSMITTANCE = new Unit(Kind.TRANSMITTANCE, "Transmittance");

  /** The unit of values whose source names none. */
  public static final Unit UNSTATED = new Unit(Kind.UNSTATED, "");

  private final Kind kind;
  private final String label;

  /**
   * Makes a unit.
   *
   * @param kind how the methods treat the values
   * @param label the words for an axis or a header, such as "Reflectance (%)"
   */
  public Unit(Kind kind, String label) {
    this.kind = kind;
    this.label = label;
  }

  /** {@return how the methods treat the values} */
  public Kind kind() {
    return kind;
  }

  /** {@return the words for an axis or a header; empty text if the unit is not stated} */
  public String label() {
    return label;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Unit
        && kind == ((Unit) other).kind
        && label.equals(((Unit) other).label);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, label);
  }

  /** {@return the unit's label} */
  @Override
  public String toString() {
    return label;
  }
}
