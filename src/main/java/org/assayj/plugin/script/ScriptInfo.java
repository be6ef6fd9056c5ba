package org.assayj.plugin.script;

import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModuleItem;
import org.scijava.module.Module;
import org.scijava.module.ModuleException;
import org.scijava.plugin.PluginInfo;

/**
 * Describes a command so that SciJava converts none of a script's values. It would make text of an
 * image, cut 2.5 to 2, and pass over what it cannot convert.
 */
final class ScriptInfo extends CommandInfo {
  ScriptInfo(PluginInfo<Command> plugin) {
    super(plugin);
  }

  @Override
  public Module createModule() throws ModuleException {
    return new ScriptModule(this);
  }

  /** SciJava converts a value to the type of the input that it finds here. */
  @Override
  public @Nullable CommandModuleItem<?> getInput(String name) {
    CommandModuleItem<?> declared = super.getInput(name);
    return declared == null
        ? null
        : new CommandModuleItem<Object>(this, declared.getField()) {
          @Override
          public Class<Object> getType() {
            return Object.class;
          }
        };
  }
}
