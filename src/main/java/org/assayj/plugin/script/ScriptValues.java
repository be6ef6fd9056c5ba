package org.assayj.plugin.script;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import net.imglib2.RandomAccessibleInterval;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.host.Held;
import org.assayj.plugin.host.HeldTables;
import org.assayj.plugin.host.Plain;
import org.assayj.plugin.options.Option;
import org.assayj.plugin.options.OptionText;
import org.assayj.plugin.options.Styles;
import org.assayj.runs.RunLog;
import org.assayj.runs.RunRecord;
import org.assayj.spectrum.Range;
import org.assayj.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * Turns what a script holds into the text of a command's options. That text then passes the same
 * checks as a macro's. Images, tables and spectra are held under a title, which is their text.
 */
final class ScriptValues {
  /** The options that name data in every command, also where no dialog shows them. */
  private static final List<String> DATA = Arrays.asList("spectra", "samples");

  final Map<String, String> texts = new LinkedHashMap<>();
  final List<Held> held = new ArrayList<>();
  private final List<Option> options;

  ScriptValues(List<Option> options) {
    this.options = options;
  }

  /** Null leaves the option unset. An unknown key is kept, for the command to refuse. */
  void put(String key, @Nullable Object value) {
    Optional<Option> option = Lists.first(options, one -> Names.same(one.key(), key));
    if (value != null || !option.isPresent()) {
      OptionText.put(
          texts, key, value != null && option.isPresent() ? text(option.get(), value) : "");
    }
  }

  private String text(Option option, Object value) {
    Optional<List<?>> items = Plain.items(value).filter(any -> !HeldTables.isTable(value));
    if (!items.isPresent()) {
      return single(option, value);
    }
    List<?> list = items.get();
    if (list.isEmpty()) {
      throw InputException.at(
          option.key(), "the script passed an empty list. Leave the option out, or fill the list.");
    }
    if (isOneSet(option, list)) {
      return hold(option, value);
    }
    if (list.size() > 1 && !takesSeveral(option)) {
      throw InputException.at(
          option.key(), "the script passed a list of " + list.size() + ". Give one value.");
    }
    if (list.size() > 2 && option.has(Styles.RANGE)) {
      throw InputException.at(
          option.key(),
          "the script passed a list of " + list.size() + ". Give the two ends of the range.");
    }
    return list.size() == 1
        ? item(option, list.get(0))
        : Lists.join(list, one -> part(option, one), ";");
  }

  private static boolean isOneSet(Option option, List<?> list) {
    return option.key().equals("spectra")
        || option.has(Styles.SPECTRA)
        || (option.isSource()
            && list.stream()
                .anyMatch(
                    one ->
                        one instanceof RandomAccessibleInterval
                            || one instanceof Spectrum
                            || one instanceof ImagePlus));
  }

  private static boolean takesSeveral(Option option) {
    return option.isFreeText()
        && !option.has(Styles.SAVE)
        && !option.has(Styles.FOLDER)
        && !option.has(Styles.PICK);
  }

  private String part(Option option, @Nullable Object value) {
    String text = item(option, value);
    if (text.contains(";")) {
      throw InputException.at(
          option.key(), "\"" + text + "\" cannot be in a list, since semicolons part its items.");
    }
    return text;
  }

  /** A list within the list is a point or a lane, whose numbers commas part. */
  private String item(Option option, @Nullable Object value) {
    return Plain.numbers(value)
        .filter(numbers -> option.isFreeText() && !option.isSource() && !option.isClickable())
        .map(
            numbers ->
                Arrays.stream(numbers).mapToObj(Numbers::exact).collect(Collectors.joining(",")))
        .orElseGet(() -> single(option, value));
  }

  private String single(Option option, @Nullable Object value) {
    Optional<String> text = Plain.text(value);
    if (text.isPresent()) {
      return text.get();
    }
    boolean takesData = option.isSource() || DATA.contains(option.key());
    if (value instanceof RunRecord && (takesData || option.has(Styles.PICK_MANY))) {
      return name(option, (RunRecord) value);
    }
    if (value instanceof Range && option.isFreeText() && !takesData) {
      return value.toString();
    }
    if (value != null && takesData) {
      return hold(option, value);
    }
    throw InputException.at(
        option.key(),
        "the script passed "
            + Plain.kind(value)
            + ". Give "
            + (option.isSwitch()
                ? "true or false"
                : option.isFreeText()
                    ? "text, a number or a list of those"
                    : option.choices().isEmpty()
                        ? "a number"
                        : "one of " + String.join(", ", option.choices()))
            + ".");
  }

  private static String name(Option option, RunRecord run) {
    RunLog log = Session.current().runs;
    if (!log.offered().contains(log.current(run))) {
      throw InputException.at(
          option.key(),
          "the run \""
              + run.title
              + "\" has no results to offer, or has been repeated or corrected since. Pass the"
              + " record of a later run.");
    }
    return log.name(log.current(run));
  }

  private String hold(Option option, Object value) {
    held.add(new Held(option.key(), value, held));
    return held.get(held.size() - 1).title;
  }
}
