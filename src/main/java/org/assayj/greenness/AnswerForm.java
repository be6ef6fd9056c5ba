package org.assayj.greenness;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.assayj.Numbers;

/** What a typed answer must look like. */
final class AnswerForm {
  private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d.]) ?([\\p{L}%]+)");

  private final String description;
  private final BiFunction<String, String, Optional<String>> reader;

  AnswerForm(String description, BiFunction<String, String, Optional<String>> reader) {
    this.description = description;
    this.reader = reader;
  }

  String description() {
    return description;
  }

  /** The answer in its standard spelling; empty if it has another form. */
  Optional<String> read(String key, String text) {
    return reader.apply(key, text);
  }

  /** In mL or g, which every metric takes as equal. */
  static AnswerForm amount(boolean mayBeZero) {
    return number(
        (mayBeZero ? "0 or more" : "more than 0") + " mL or g",
        value -> value > 0 || (mayBeZero && value == 0),
        "ml 0",
        "g 0",
        "l 3",
        "kg 3",
        "mg -3",
        "\u03bcl -3",
        "ul -3");
  }

  static AnswerForm whole(int least, int most) {
    return number(
        "a whole number from " + least + (most == Integer.MAX_VALUE ? " up" : " to " + most),
        value -> value >= least && value <= most && value == Math.rint(value));
  }

  static AnswerForm percent(int most) {
    return number("0 to " + most + " %", value -> value >= 0 && value <= most, "% 0");
  }

  /** Each unit is its symbol and the power of ten that it stands for. */
  static AnswerForm number(String description, DoublePredicate allowed, String... units) {
    return new AnswerForm(
        description,
        (key, text) -> {
          String digits = Numbers.ascii(text);
          int power = 0;
          Matcher withUnit = WITH_UNIT.matcher(digits);
          for (String unit : units) {
            if (withUnit.matches() && unit.startsWith(withUnit.group(2) + " ")) {
              digits = withUnit.group(1);
              power = Integer.parseInt(unit.substring(unit.indexOf(' ') + 1));
            }
          }
          if (!Numbers.parse(digits).isPresent()) {
            return Optional.empty();
          }
          double value =
              BigDecimal.valueOf(Numbers.require(key, digits))
                  .scaleByPowerOfTen(power)
                  .doubleValue();
          return Double.isFinite(value) && allowed.test(value)
              ? Optional.of(Numbers.exact(value))
              : Optional.empty();
        });
  }

  /** Scores within a range, in one of the given counts. */
  static AnswerForm scores(String description, double least, double most, int... counts) {
    return new AnswerForm(
        description,
        (key, text) -> {
          // One bare comma marks decimals, unless it could as well part two scores, as in 90,80.
          if (Arrays.stream(counts).anyMatch(count -> count > 1) && text.matches("\\d+,\\d{2,}")) {
            return Optional.empty();
          }
          String[] parts =
              text.matches("[\\d.]+(,[\\d.]+){2,}")
                  ? text.split(",", -1)
                  : text.split(";|,? +", -1);
          double[] values =
              Arrays.stream(parts)
                  .filter(part -> !part.trim().isEmpty() && !part.equals("%"))
                  .mapToDouble(part -> Numbers.parse(part.replace("%", "")).orElse(Double.NaN))
                  .toArray();
          return Arrays.stream(counts).anyMatch(count -> count == values.length)
                  && Arrays.stream(values).allMatch(value -> value >= least && value <= most)
              ? Optional.of(
                  Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining("; ")))
              : Optional.empty();
        });
  }

  /** Items parted by semicolons, since chemical names hold commas. */
  static AnswerForm list(String description, Predicate<List<String>> allowed) {
    return new AnswerForm(
        description,
        (key, text) ->
            Optional.of(items(text))
                .filter(items -> !items.isEmpty() && allowed.test(items))
                .map(items -> String.join("; ", items)));
  }

  static List<String> items(String text) {
    return Arrays.stream(text.split(";", -1))
        .map(String::trim)
        .filter(item -> !item.isEmpty())
        .collect(Collectors.toList());
  }
}
