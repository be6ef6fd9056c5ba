package org.assayj.report;

import java.math.BigDecimal;
import java.util.Optional;
import org.assayj.study.Specification;

/**
 * The cells of a figure that is held against limits, so that what is printed agrees with the
 * verdict.
 */
final class Judged {
  private Judged() {}

  /** The figure itself. It shows all its digits where fewer would round to the other verdict. */
  static Cell value(double value, Column column, Optional<Specification> limits) {
    if (!Double.isFinite(value) || !limits.isPresent()) {
      return Cell.of(value);
    }
    Table alone = Table.builder("", column).add(value).build();
    double printed = Double.parseDouble(Digits.of(alone, 0, 0));
    return Cell.of(
        value, limits.get().admits(printed) == limits.get().admits(value) ? null : Digits.AS_IT_IS);
  }

  /** The figure as it is compared: rounded to the digits of its limit. */
  static Cell reported(double value, Optional<Specification> limits) {
    if (!Double.isFinite(value) || !limits.isPresent()) {
      return Cell.EMPTY;
    }
    BigDecimal reported = limits.get().reported(value);
    return Cell.of(
        reported.doubleValue(),
        reported.scale() == 1
            ? Digits.ONE_DECIMAL
            : reported.scale() == 2 ? Digits.TWO_DECIMALS : Digits.AS_IT_IS);
  }

  /** The column for such cells. Its own digits keep the last zero of 95.0 in print. */
  static Column reportedColumn(String name, Column.Unit unit) {
    return new Column(name, Column.Meaning.JUDGED, unit, Digits.ONE_DECIMAL);
  }

  static String limits(Optional<Specification> limits) {
    return limits.map(Specification::toString).orElse("");
  }
}
