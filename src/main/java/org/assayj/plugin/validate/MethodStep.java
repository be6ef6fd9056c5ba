package org.assayj.plugin.validate;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.assayj.Names;
import org.assayj.assess.Source;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Runner;
import org.assayj.plugin.options.OptionText;
import org.assayj.runs.RunRecord;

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
    Map<String, String> settings = OptionText.parse(given.getOrDefault("settings", ""));
    if ((OptionText.isPath(label) && Files.isRegularFile(OptionText.path("method", label)))
        || Names.key(label).endsWith(".json")) {
      options.put("method", label);
      label = "Apply Saved Method";
      options.remove("analyte");
    } else if (!Invocation.hasOption(label, "analyte") || settings.containsKey("analyte")) {
      options.remove("analyte");
    }
    options.forEach((key, value) -> OptionText.put(settings, key, value));
    RunRecord step = Runner.step(run, label, settings);
    if (step.settings.containsKey("spectra")) {
      run.record("spectra", requireNonNull(step.settings.get("spectra")));
    }
    step.summary.forEach(run::say);
    step.problems.forEach(run.warnings()::add);
    return Source.of(step, "method", step.title);
  }
}
