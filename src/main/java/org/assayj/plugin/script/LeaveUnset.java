package org.assayj.plugin.script;

import org.assayj.plugin.command.AssayCommand;
import org.scijava.Priority;
import org.scijava.module.Module;
import org.scijava.module.process.AbstractPreprocessorPlugin;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.Plugin;

/**
 * Keeps an option that a script leaves out unset. SciJava would make a number 0, and ask for the
 * rest in a dialog of its own.
 */
@Plugin(type = PreprocessorPlugin.class, priority = Priority.EXTREMELY_HIGH)
public final class LeaveUnset extends AbstractPreprocessorPlugin {
  @Override
  public void process(Module module) {
    if (module.getDelegateObject() instanceof AssayCommand) {
      module.getInfo().inputs().forEach(input -> module.resolveInput(input.getName()));
    }
  }
}
