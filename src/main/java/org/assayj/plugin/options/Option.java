package org.assayj.plugin.options;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.scijava.command.CommandModule;
import org.scijava.module.ModuleItem;

/** One parameter of a command, as macros, dialogs and the shell see it: a key and its text. */
public final class Option {
  private static final List<String> YES = Arrays.asList("true", "yes", "on", "1");
  private static final List<String> NO = Arrays.asList("false", "no", "off", "0");

  private final ModuleItem<?> item;
  private final Class<?> command;

  public Option(ModuleItem<?> item, Class<?> command) {
    this.item = item;
    this.command = command;
  }

  /** Parameters of other types, such as a Dataset, are for scripts only. */
  public static boolean canBeTyped(ModuleItem<?> item) {
    Class<?> type = item.getType();
    return type == String.class
        || type == Double.class
        || type == Integer.class
        || type == boolean.class;
  }

  public String key() {
    return item.getName();
  }

  public String label() {
    return item.getLabel();
  }

  public String description() {
    return Lists.first(
            Arrays.asList(command.getAnnotationsByType(Describes.class)),
            own -> own.option().equals(key()))
        .map(Describes::as)
        .orElseGet(item::getDescription);
  }

  public boolean has(String style) {
    return Arrays.asList(item.getWidgetStyle().split(",")).contains(style);
  }

  /** The name that a chooser starts with; empty if the style proposes none. */
  public String proposedFile() {
    return Arrays.stream(item.getWidgetStyle().split(","))
        .filter(style -> style.startsWith(Styles.NAMED))
        .map(style -> style.substring(Styles.NAMED.length()))
        .findFirst()
        .orElse("");
  }

  public boolean isSwitch() {
    return item.getType() == boolean.class;
  }

  /** Whether it names spectra, a table, an image or a file to read. */
  public boolean isSource() {
    return has(Styles.SPECTRA) || has(Styles.SHEET) || has(Styles.SOURCE);
  }

  /** Whether it takes any text, and not a number, a switch or one of its choices. */
  public boolean isFreeText() {
    return item.getType() == String.class && choices().isEmpty();
  }

  public boolean isClickable() {
    return has(Styles.WAVELENGTH)
        || has(Styles.WAVELENGTHS)
        || has(Styles.RANGE)
        || has(Styles.RANGES);
  }

  /** The fixed choices; the first is the default. */
  public List<String> choices() {
    List<?> choices = item.getChoices();
    return choices == null ? Collections.emptyList() : Lists.map(choices, String::valueOf);
  }

  public void set(CommandModule module, String text) {
    if (isSwitch()) {
      module.setInput(key(), isOn(text));
    } else if (item.getType() == Double.class) {
      module.setInput(key(), Numbers.require(key(), text));
    } else if (item.getType() == Integer.class) {
      module.setInput(key(), Numbers.requireWhole(key(), text));
    } else {
      module.setInput(key(), choices().isEmpty() ? text : choice(text));
    }
  }

  /** The value as it would be typed; empty where it is unset or off. */
  public String get(CommandModule module) {
    if (isSwitch()) {
      return Boolean.TRUE.equals(item.getValue(module)) ? "true" : "";
    }
    return item.getValue(module) instanceof Double
        ? Numbers.exact((Double) item.getValue(module))
        : Objects.toString(item.getValue(module), "").trim();
  }

  public boolean isOn(String text) {
    if (!YES.contains(Names.key(text)) && !NO.contains(Names.key(text))) {
      throw InputException.at(key(), "\"" + text + "\" is neither true nor false.");
    }
    return YES.contains(Names.key(text));
  }

  private String choice(String text) {
    return Names.choice(choices().toArray(new String[0]), text)
        .orElseThrow(
            () ->
                InputException.at(
                    key(), "\"" + text + "\" is not one of " + String.join(", ", choices()) + "."));
  }
}
