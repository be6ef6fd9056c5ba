package org.assayj.plugin.script;

import ij.measure.ResultsTable;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.assayj.plugin.options.Catalog;
import org.assayj.runs.RunRecord;
import org.scijava.Context;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandService;

/** Runs commands as a script in Fiji does: through a SciJava context with every service. */
public final class Script {
  static final Context CONTEXT = new Context();

  private Script() {}

  /** The inputs are keys and values by turns. Bad input is thrown as it is. */
  public static CommandModule run(String label, Object... inputs) {
    return run(label, false, inputs);
  }

  static CommandModule run(String label, boolean process, Object[] inputs) {
    try {
      return CONTEXT
          .service(CommandService.class)
          .run(Catalog.find(label).className, process, inputs)
          .get();
    } catch (ExecutionException e) {
      throw (RuntimeException) e.getCause().getCause();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  public static RunRecord record(CommandModule done) {
    return (RunRecord) done.getOutput("record");
  }

  /** What was found of each component in one sample. */
  public static double[] found(CommandModule done, String sample) {
    ResultsTable results = (ResultsTable) done.getOutput("results");
    return IntStream.range(0, results.size())
        .filter(row -> results.getStringValue("Sample", row).equals(sample))
        .mapToDouble(row -> results.getValue("Found", row))
        .toArray();
  }

  @SuppressWarnings("unchecked") // SciJava's outputs are untyped.
  public static <T> Map<String, T> output(CommandModule done, String name) {
    return (Map<String, T>) done.getOutput(name);
  }
}
