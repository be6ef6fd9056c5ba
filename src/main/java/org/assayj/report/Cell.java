package org.assayj.report;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.jspecify.annotations.Nullable;

/** A table cell: text, a finite number, or nothing. */
public final class Cell {
  /**
   * A cell that holds nothing.
   *
   * @hidden
   */
  @Internal public static final Cell EMPTY = of("");

  private final String text;
  private final double number;
  private final List<String> items;
  private final @Nullable Enum<?> word;
  private final @Nullable Digits digits;

  private Cell(
      String text,
      double number,
      List<String> items,
      @Nullable Enum<?> word,
      @Nullable Digits digits) {
    this.text = text;
    this.number = number;
    this.items = items;
    this.word = word;
    this.digits = digits;
  }

  /**
   * A cell of text.
   *
   * @hidden
   */
  @Internal
  public static Cell of(String text) {
    return new Cell(text, Double.NaN, Collections.emptyList(), null, null);
  }

  /**
   * NaN and infinity give an empty cell.
   *
   * @hidden
   */
  @Internal
  public static Cell of(double number) {
    return of(number, null);
  }

  /**
   * A number with other digits than the rest of its column, as r among other figures.
   *
   * @hidden
   */
  @Internal
  public static Cell of(double number, @Nullable Digits digits) {
    return Double.isFinite(number)
        ? new Cell("", number, Collections.emptyList(), null, digits)
        : EMPTY;
  }

  /**
   * A role, a verdict or another fixed word.
   *
   * @hidden
   */
  @Internal
  public static Cell of(Enum<?> word) {
    return new Cell(word.toString(), Double.NaN, Collections.emptyList(), word, null);
  }

  /**
   * The words of a column of flags.
   *
   * @hidden
   */
  @Internal
  public static Cell ofList(List<String> items) {
    return ofList(items, ";");
  }

  /**
   * Several items in one cell, parted by this text.
   *
   * @hidden
   */
  @Internal
  public static Cell ofList(List<String> items, String between) {
    return new Cell(String.join(between, items), Double.NaN, Lists.copy(items), null, null);
  }

  /** {@return whether the cell holds a number, as opposed to text or nothing} */
  public boolean isNumber() {
    return !Double.isNaN(number);
  }

  /** {@return the number at full precision; NaN if the cell holds text or nothing} */
  public double number() {
    return number;
  }

  /**
   * Whether it holds neither a number nor text.
   *
   * @hidden
   */
  @Internal
  public boolean isEmpty() {
    return !isNumber() && text.isEmpty();
  }

  /**
   * Whether it holds this fixed word.
   *
   * @hidden
   */
  @Internal
  public boolean is(Enum<?> other) {
    return other.equals(word);
  }

  /**
   * The items of a list; none for any other cell.
   *
   * @hidden
   */
  @Internal
  public List<String> items() {
    return items;
  }

  /**
   * The digits that it asks for in place of its column's.
   *
   * @hidden
   */
  @Internal
  public Optional<Digits> digits() {
    return Optional.ofNullable(digits);
  }

  /**
   * {@return the text, or the number at full precision with a decimal point; empty text for an
   * empty cell}
   */
  @Override
  public String toString() {
    return isNumber() ? Numbers.exact(number) : text;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cell
        && text.equals(((Cell) other).text)
        && Double.compare(number, ((Cell) other).number) == 0;
  }

  @Override
  public int hashCode() {
    return text.hashCode() + Double.hashCode(number);
  }
}
