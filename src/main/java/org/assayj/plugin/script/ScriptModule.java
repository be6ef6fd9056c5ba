package org.assayj.plugin.script;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.assayj.Lists;
import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.host.Fiji;
import org.assayj.plugin.host.Held;
import org.jspecify.annotations.Nullable;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModule;
import org.scijava.module.ModuleException;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;

/**
 * A command that keeps a script's values as they are until it runs, and then takes them strictly.
 */
final class ScriptModule extends CommandModule {
  /** The attribute of an older input that is now another name for an option. */
  private static final String STANDS_FOR = "stands-for";

  private final Map<String, @Nullable Object> passed = new LinkedHashMap<>();

  private CommandModule last;

  ScriptModule(CommandInfo info) throws ModuleException {
    super(info);
    last = new CommandModule(info, getCommand());
  }

  /** SciJava's own inputs start with a dot. */
  @Override
  public void setInput(String name, @Nullable Object value) {
    if (!name.startsWith(".")) {
      passed.put(name, value);
    }
  }

  @Override
  public @Nullable Object getInput(String name) {
    return passed.containsKey(name) ? passed.get(name) : super.getInput(name);
  }

  /** Each run has a new command, so that no value is left over from the one before. */
  @Override
  public void run() {
    String className = getInfo().getClassName();
    ScriptValues values = new ScriptValues(Invocation.blank(className).options());
    passed.forEach((name, value) -> values.put(key(name), value));
    AssayCommand command = new Invocation(className, values.texts).command();
    last = new CommandModule(getInfo(), command);
    Optional<Fiji> fiji = Fiji.of(getContext());
    Held.during(
        values.held,
        () -> command.runForScript(image -> fiji.isPresent() ? fiji.get().dataset(image) : image));
  }

  @Override
  public @Nullable Object getOutput(String name) {
    return last.getOutput(name);
  }

  @Override
  public Object getDelegateObject() {
    return last.getDelegateObject();
  }

  private String key(String name) {
    return Optional.ofNullable(getInfo().getInput(name))
        .map(item -> item.getField().getAnnotation(Parameter.class).attrs())
        .flatMap(attrs -> Lists.first(Arrays.asList(attrs), attr -> attr.name().equals(STANDS_FOR)))
        .map(Attr::value)
        .orElse(name);
  }
}
