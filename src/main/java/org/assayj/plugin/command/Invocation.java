package org.assayj.plugin.command;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assayj.plugin.options.Catalog;
import org.assayj.plugin.options.Option;
import org.assayj.plugin.options.Styles;
import org.assayj.plugin.options.UsageException;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModule;
import org.scijava.module.ModuleException;
import org.scijava.module.ModuleItem;

/**
 * A command filled in from option text, strictly: nothing unknown passes, nothing is remembered.
 */
public final class Invocation {
  private final CommandModule module;
  private final AssayCommand command;

  public Invocation(String className, Map<String, String> given) {
    try {
      module =
          new CommandModule(
              new CommandInfo(Class.forName(className).asSubclass(AssayCommand.class)));
    } catch (ClassNotFoundException | ModuleException e) {
      throw new IllegalStateException(
          "AssayJ is not installed whole: " + className + " is missing", e);
    }
    command = (AssayCommand) module.getCommand();
    Map<String, Option> options = new LinkedHashMap<>();
    options().forEach(option -> options.put(option.key(), option));
    for (String key : given.keySet()) {
      if (!options.containsKey(key)) {
        throw new UsageException(
            command.label()
                + " has no option \""
                + key
                + "\". Its options are "
                + String.join(", ", options.keySet())
                + ". A value with spaces goes in [brackets] in a macro, and in quotes in the"
                + " shell.");
      }
    }
    given.forEach(
        (key, text) -> {
          if (!text.isEmpty()) {
            requireNonNull(options.get(key)).set(module, text);
          }
        });
  }

  /** The command of this class, with no option set. */
  public static Invocation blank(String className) {
    return new Invocation(className, Collections.emptyMap());
  }

  /** The command of this label. */
  public static Invocation of(String label, Map<String, String> given) {
    return new Invocation(Catalog.find(label).className, given);
  }

  /** Whether the command with this label has such an option. */
  public static boolean hasOption(String label, String key) {
    return of(label, Collections.emptyMap()).options().stream()
        .anyMatch(option -> option.key().equals(key));
  }

  public AssayCommand command() {
    return command;
  }

  /** The everyday options first. */
  public List<Option> options() {
    return optionsOf(module);
  }

  static List<Option> optionsOf(CommandModule module) {
    List<Option> options = new ArrayList<>();
    for (ModuleItem<?> item : module.getInfo().inputs()) {
      if (Option.canBeTyped(item)) {
        options.add(new Option(item, module.getCommand().getClass()));
      }
    }
    options.sort(
        Comparator.comparing(
                (Option option) -> option.has(Styles.RARE) || option.has(Styles.HIDDEN))
            .thenComparing(option -> AssayCommand.COMMON.contains(option.key())));
    return options;
  }
}
