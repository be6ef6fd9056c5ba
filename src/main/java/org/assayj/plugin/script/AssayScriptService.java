package org.assayj.plugin.script;

import java.util.List;
import java.util.Objects;
import org.assayj.Lists;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.plugin.PluginInfo;
import org.scijava.plugin.PluginService;
import org.scijava.service.AbstractService;
import org.scijava.service.SciJavaService;
import org.scijava.service.Service;

/**
 * Has SciJava hand AssayJ's commands a script's values as they are. It touches no other command.
 */
@Plugin(type = Service.class)
public final class AssayScriptService extends AbstractService implements SciJavaService {
  @Parameter private @Nullable PluginService plugins;

  @Override
  public void initialize() {
    PluginService index = Objects.requireNonNull(plugins);
    List<PluginInfo<Command>> own =
        Lists.filter(
            index.getPluginsOfType(Command.class),
            info -> info.getClassName().startsWith("org.assayj.plugin."));
    index.removePlugins(own);
    index.addPlugins(Lists.map(own, ScriptInfo::new));
  }
}
