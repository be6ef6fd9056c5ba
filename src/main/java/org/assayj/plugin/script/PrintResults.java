package org.assayj.plugin.script;

import ij.IJ;
import org.assayj.io.Csv;
import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.host.ImageJTables;
import org.assayj.plugin.windows.Outcome;
import org.scijava.Priority;
import org.scijava.module.Module;
import org.scijava.module.process.AbstractPostprocessorPlugin;
import org.scijava.module.process.PostprocessorPlugin;
import org.scijava.plugin.Plugin;

/**
 * After --run, or a script that asks for processing, prints the main table as the shell does, and
 * shows what a macro would. SciJava would drop the table, and open a window for every other output.
 */
@Plugin(type = PostprocessorPlugin.class, priority = Priority.EXTREMELY_HIGH)
public final class PrintResults extends AbstractPostprocessorPlugin {
  @Override
  public void process(Module module) {
    if (module.getDelegateObject() instanceof AssayCommand) {
      module.getInfo().outputs().forEach(output -> module.resolveOutput(output.getName()));
      ((AssayCommand) module.getDelegateObject()).scripted().ifPresent(PrintResults::print);
    }
  }

  private static void print(Run run) {
    byte[] csv = Csv.bytes(run.mainTable());
    System.out.write(csv, 0, csv.length);
    System.out.flush();
    if (IJ.getInstance() != null) {
      ImageJTables.showAsResults(run.mainTable());
    }
    Outcome.tell(run, true);
    Outcome.show(run, true);
  }
}
