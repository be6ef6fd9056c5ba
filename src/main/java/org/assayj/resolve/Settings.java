package org.assayj.resolve;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.spectrum.Range;

/** The settings of a method. One that is left out is chosen automatically. Immutable. */
public final class Settings {

  /** No settings at all, so that every one is chosen automatically. */
  public static final Settings NONE =
      new Settings(new EnumMap<>(Setting.class), new EnumMap<>(Setting.class));

  private static final Set<Setting> WORDS =
      EnumSet.of(
          Setting.ANALYTE,
          Setting.INTERFERENTS,
          Setting.DIVISOR,
          Setting.EXTENDED,
          Setting.BASELINE,
          Setting.WEIGHTING);
  private static final Set<Setting> RANGES =
      EnumSet.of(Setting.RANGE, Setting.PLATEAU, Setting.PLATEAU2, Setting.RANGES);
  private static final Set<Setting> WHOLE =
      EnumSet.of(Setting.ORDER, Setting.FACTORS, Setting.INTERVALS, Setting.FOREIGN);
  private static final Set<Setting> FROM_ZERO = EnumSet.of(Setting.ORDER, Setting.FOREIGN);

  private final Map<Setting, String> words;
  private final Map<Setting, double[]> numbers;

  private Settings(Map<Setting, String> words, Map<Setting, double[]> numbers) {
    this.words = words;
    this.numbers = numbers;
  }

  /**
   * Adds a setting as it is typed in a macro.
   *
   * @param setting the setting to add or replace
   * @param text its value, such as "420,490", "515-525" or "caffeine"
   * @return new settings; these stay as they are
   * @throws InputException if the setting takes numbers and the text is not of their form, or a
   *     single number is too small
   */
  public Settings with(Setting setting, String text) {
    String key = setting.key();
    if (WORDS.contains(setting)) {
      Map<Setting, String> more = new EnumMap<>(words);
      more.put(setting, text);
      return new Settings(more, numbers);
    }
    if (RANGES.contains(setting)) {
      String[] parts =
          setting == Setting.RANGES
              ? text.split(text.contains(";") ? ";" : ",", -1)
              : new String[] {text};
      return with(
          setting,
          Arrays.stream(parts)
              .map(part -> Range.parse(key, part.trim()))
              .flatMapToDouble(range -> DoubleStream.of(range.from(), range.to()))
              .toArray());
    }
    if (setting == Setting.WAVELENGTHS) {
      return with(setting, Numbers.requireList(key, text));
    }
    double value =
        WHOLE.contains(setting)
            ? Numbers.requireWhole(key, text)
            : Numbers.require(
                key, setting == Setting.SCALING ? text : text.replaceFirst("(?i)\\s*nm$", ""));
    if (value < 0 || (value == 0 && !FROM_ZERO.contains(setting))) {
      throw InputException.at(
          key,
          text
              + " does not work. It must be "
              + (FROM_ZERO.contains(setting) ? "zero or more." : "above zero."));
    }
    return with(setting, value);
  }

  /**
   * Adds a setting that takes numbers. They are checked when a method is calibrated.
   *
   * @param setting the setting to add or replace
   * @param values one number, the wavelengths, or the two ends of each range; wavelengths are in nm
   * @return new settings; these stay as they are
   */
  public Settings with(Setting setting, double... values) {
    Map<Setting, double[]> more = new EnumMap<>(numbers);
    more.put(setting, values.clone());
    return new Settings(words, more);
  }

  /** These settings, and for what they leave out the other's. */
  Settings orElse(Settings other) {
    Map<Setting, String> allWords = new EnumMap<>(other.words);
    Map<Setting, double[]> allNumbers = new EnumMap<>(other.numbers);
    allWords.putAll(words);
    allNumbers.putAll(numbers);
    return new Settings(allWords, allNumbers);
  }

  /**
   * For the other packages of AssayJ.
   *
   * @hidden
   */
  @Internal
  public Settings without(Setting... settings) {
    Settings fewer = orElse(NONE);
    fewer.words.keySet().removeAll(Arrays.asList(settings));
    fewer.numbers.keySet().removeAll(Arrays.asList(settings));
    return fewer;
  }

  /**
   * Tells whether a setting has a value.
   *
   * @param setting the setting to look for
   * @return false if it is left out
   */
  public boolean has(Setting setting) {
    return words.containsKey(setting) || numbers.containsKey(setting);
  }

  /**
   * Gives the numbers of a setting.
   *
   * @param setting the setting to read
   * @return a copy of its numbers; none if it is left out or takes a name
   */
  public double[] numbers(Setting setting) {
    return numbers.getOrDefault(setting, new double[0]).clone();
  }

  /**
   * For the other packages of AssayJ.
   *
   * @hidden
   */
  @Internal
  public double number(Setting setting) {
    return numbers(setting)[0];
  }

  /**
   * For the other packages of AssayJ.
   *
   * @hidden
   */
  @Internal
  public Range range(Setting setting) {
    return new Range(numbers(setting)[0], numbers(setting)[1]);
  }

  /**
   * The ranges of a setting; none if it is left out, or holds no range.
   *
   * @hidden
   */
  @Internal
  public List<Range> ranges(Setting setting) {
    double[] ends = RANGES.contains(setting) ? numbers(setting) : new double[0];
    return Lists.of(ends.length / 2, n -> new Range(ends[2 * n], ends[2 * n + 1]));
  }

  /**
   * Gives a setting as it would be typed.
   *
   * @param setting the setting to read
   * @return its value; empty text if it is left out
   */
  public String text(Setting setting) {
    if (WORDS.contains(setting)) {
      return words.getOrDefault(setting, "");
    }
    double[] values = numbers(setting);
    StringBuilder text = new StringBuilder();
    for (int n = 0; n < values.length; n++) {
      text.append(n == 0 ? "" : RANGES.contains(setting) && n % 2 == 1 ? "-" : ",")
          .append(Numbers.exact(values[n]));
    }
    return text.toString();
  }

  /** {@return the text of each setting that has a value, by its option key} */
  public Map<String, String> asOptions() {
    Map<String, String> options = new LinkedHashMap<>();
    Arrays.stream(Setting.values())
        .filter(this::has)
        .forEach(setting -> options.put(setting.key(), text(setting)));
    return options;
  }

  /** {@return the settings as macro options} */
  @Override
  public String toString() {
    return Lists.join(
        asOptions().entrySet(),
        option ->
            option.getKey()
                + "="
                + (option.getValue().contains(" ")
                    ? "[" + option.getValue() + "]"
                    : option.getValue()),
        " ");
  }
}
