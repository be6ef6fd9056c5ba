package org.assayj.report;

import java.util.OptionalDouble;
import org.assayj.Internal;
import org.assayj.Numbers;

/** A table cell: text, a finite number, or nothing. */
public final class Cell {
  @Internal public static final Cell EMPTY = new Cell("", Double.NaN);

  private final String text;
  private final double number;

  private Cell(String text, double number) {
    this.text = text;
    this.number = number;
  }

  @Internal
  public static Cell of(String text) {
    return new Cell(text, Double.NaN);
  }

  /** NaN and infinity give an empty cell. */
  @Internal
  public static Cell of(double number) {
    return Double.isFinite(number) ? new Cell("", number) : EMPTY;
  }

  @Internal
  public static Cell of(OptionalDouble number) {
    return of(number.orElse(Double.NaN));
  }

  public boolean isNumber() {
    return !Double.isNaN(number);
  }

  /** NaN unless the cell is a number. */
  public double number() {
    return number;
  }

  /** The text, or the number at full precision with a decimal point. */
  @Override
  public String toString() {
    return isNumber() ? Numbers.exact(number) : text;
  }
}
