package org.assayj.plugin.validate;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.assayj.InputException;
import org.assayj.Numbers;

/** Numbers as people type them into a table, which shows by its other cells what a comma means. */
final class TypedNumbers {
  private static final String DECIMAL_COMMA =
      "[+-]?(0,\\d+|\\d{4,},\\d+|[\\d.]*,(\\d{1,2}|\\d{4,})|\\d*,\\d+e[+-]?\\d+)";
  private static final String DECIMAL_POINT =
      "[+-]?(0\\.\\d+|\\d{4,}\\.\\d+|[\\d,]*\\.(\\d{1,2}|\\d{4,})|[\\d,]+,\\d{3}\\.\\d+|\\d*\\.\\d+e[+-]?\\d+)";

  private final boolean commas;
  private final boolean points;

  TypedNumbers(List<List<String>> rows) {
    commas =
        rows.stream().flatMap(List::stream).anyMatch(cell -> plain(cell).matches(DECIMAL_COMMA));
    points =
        rows.stream().flatMap(List::stream).anyMatch(cell -> plain(cell).matches(DECIMAL_POINT));
  }

  private static String plain(String cell) {
    return Numbers.ascii(cell)
        .replaceFirst(" ?%$", "")
        .replaceAll("(?<=\\d)[ '’](?=\\d{3}(\\D|$))", "");
  }

  static boolean isNumber(String cell) {
    return plain(cell).matches("[+-]?[.,]?\\d[\\d.,]*(e[+-]?\\d+)?");
  }

  /** Empty for an empty cell or a dash. Anything else must be a number, or is complained of. */
  OptionalDouble read(String text, Function<String, InputException> complaint) {
    String cell = plain(text);
    if (cell.matches("-*|n/?a|n\\.a\\.?")) {
      return OptionalDouble.empty();
    }
    boolean groupedByComma = cell.matches("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
    boolean groupedByPoint = cell.matches("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");
    if (groupedByComma && cell.contains(".")) {
      cell = cell.replace(",", "");
    } else if (groupedByPoint && cell.contains(",")) {
      cell = cell.replace(".", "");
    } else if ((groupedByComma && (points || !commas)) || (groupedByPoint && commas)) {
      throw complaint.apply(
          "is ambiguous: its mark may stand for decimals or for thousands. Use a decimal point"
              + " throughout, and no mark for thousands.");
    }
    return OptionalDouble.of(
        Numbers.parse(cell)
            .orElseThrow(
                () ->
                    complaint.apply(
                        "is not a number. Type the number alone, with any unit in the header.")));
  }
}
