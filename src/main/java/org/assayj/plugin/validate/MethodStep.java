package org.assayj.plugin.validate;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.assayj.Names;
import org.assayj.plugin.FinishedRun;
import org.assayj.plugin.Run;

/** Runs a method on spectra as the first step of a validation or a report. */
final class MethodStep {
  static final String METHOD =
      "With spectra: a method's label, or a saved method's file. Default: Resolve Mixture.";
  static final String SETTINGS =
      "With spectra: the method's options as in a macro, such as analyte=caffeine"
          + " wavelengths=209,227.";

  private MethodStep() {}

  /** Those of a command's options that say which spectra to resolve, and how. */
  static Map<String, String> options(Map<String, String> given) {
    Map<String, String> options = new LinkedHashMap<>(given);
    options.keySet().retainAll(Arrays.asList("spectra", "samples", "method", "settings"));
    return options;
  }

  static Source run(Run run, Map<String, String> given) {
    Map<String, String> options = new LinkedHashMap<>(given);
    options.keySet().retainAll(Arrays.asList("spectra", "samples", "analyte"));
    String label = given.getOrDefault("method", "Resolve Mixture");
    String settings = given.getOrDefault("settings", "");
    if (new File(label).isFile() || Names.key(label).endsWith(".json")) {
      options.put("method", label);
      label = "Apply Saved Method";
      options.remove("analyte");
    } else if (!Run.hasOption(label, "analyte") || settings.contains("analyte=")) {
      options.remove("analyte");
    }
    FinishedRun step = run.step(label, options, settings);
    if (step.settings().containsKey("spectra")) {
      run.record("spectra", requireNonNull(step.settings().get("spectra")));
    }
    step.summary().forEach(run::say);
    step.warnings().forEach(run.warnings()::add);
    return Source.of(step, "method", run.warnings());
  }
}
