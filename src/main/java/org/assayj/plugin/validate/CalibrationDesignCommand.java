package org.assayj.plugin.validate;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.io.SheetFiles;
import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.options.Styles;
import org.assayj.runs.RunRecord;
import org.assayj.study.Component;
import org.assayj.study.SampleSheet;
import org.assayj.validation.Design;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Plans the mixtures of a multivariate calibration. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Validate>Calibration Design",
    description =
        "Makes the sample sheet of 25 mixtures at five levels, in which no two components are"
            + " correlated. Name each component with its range, as in PAR:4-20; CAF:1-9.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class CalibrationDesignCommand extends AssayCommand {
  @Parameter(
      label = "Components and ranges",
      description = "Up to 12, each with its lowest and highest concentration: PAR:4-20; CAF:1-9.",
      required = false,
      persist = false)
  @Nullable String components;

  @Parameter(
      label = "Unit",
      description = "The unit of all concentrations, such as µg/mL.",
      required = false,
      persist = false)
  @Nullable String unit;

  @Parameter(
      label = "Validation mixtures",
      description = "So many further mixtures, between the levels of the standards. Default: 0.",
      required = false,
      persist = false)
  @Nullable Integer validation;

  @Parameter(
      label = "Save sheet as",
      description = "A CSV file for the sample sheet.",
      style = Styles.SAVE + "," + Styles.NAMED + "samples.csv",
      required = false,
      persist = false)
  @Nullable String save;

  @Override
  protected void execute(Run run) {
    String example = "PAR:4-20; CAF:1-9";
    if (components == null) {
      throw InputException.at(
          "components",
          "name each with its lowest and highest concentration, as in " + example + ".");
    }
    Map<Component, double[]> ranges = new LinkedHashMap<>();
    Set<String> names = new HashSet<>();
    for (String part :
        components
            .replaceFirst("[;,\\s]+$", "")
            .split(components.contains(";") ? ";" : "(?<=\\d)\\s*,(?=\\s|\\D|\\d+-\\D)", -1)) {
      int colon = part.lastIndexOf(':');
      String name = part.substring(0, Math.max(0, colon)).trim();
      if (name.isEmpty() || name.contains(":") || !names.add(Names.key(name))) {
        throw InputException.at(
            "components",
            "cannot use \""
                + part.trim()
                + "\". Name each component once, with its range, as in "
                + example
                + ".");
      }
      ranges.put(
          new Component(name, unit == null ? "" : unit),
          Limits.range("components", part.substring(colon + 1), example));
    }
    SampleSheet sheet = Design.of(ranges, validation == null ? 0 : validation);
    run.is(RunRecord.Kind.PAPERWORK);
    run.say(
        "Each level occurs in 5 of the 25 standards. Prepare and scan them in a random order, under"
            + " these names.");
    run.add(SheetFiles.toTable(sheet));
    if (save != null) {
      run.files.save("save", save, SheetFiles.bytes(sheet));
    }
  }
}
