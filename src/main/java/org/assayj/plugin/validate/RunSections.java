package org.assayj.plugin.validate;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.assayj.Warnings;
import org.assayj.io.method.Checksums;
import org.assayj.plugin.FinishedRun;
import org.assayj.plugin.History;
import org.assayj.plugin.ImageJTables;
import org.assayj.plugin.Run;
import org.assayj.report.Report;
import org.assayj.report.Table;

/** Makes the sections of a report, and its record of inputs, from earlier runs. */
final class RunSections {
  private RunSections() {}

  static Report.Section of(FinishedRun one, List<FinishedRun> all, Warnings warnings) {
    Report.Section section =
        new Report.Section(
            one.title().startsWith(one.label())
                ? one.title()
                : one.title() + " (" + one.label() + ")");
    section.summary.addAll(one.summary());
    section.warnings.addAll(one.warnings());
    section.settings.putAll(one.settings());
    section.tables.addAll(one.tables());
    section.drawings.addAll(one.drawings());
    one.pictures().forEach((name, png) -> section.pictures.put(name, png.get()));
    for (String key : Arrays.asList("image", "data", "against", "samples", "spectra")) {
      String value = one.settings().getOrDefault(key, "");
      if (ImageJTables.grid(value).isPresent()
          || (key.equals("image") && !value.isEmpty() && !new File(value).exists())) {
        section.macro.add("// Open the window \"" + value.replaceAll("\\R", " ") + "\" first.");
      }
    }
    section.macro.addAll(one.macro());
    if (isOvertaken(one, all) && !one.isPreparation() && !one.isStep()) {
      warnings.add(
          "\""
              + one.title()
              + "\" has been run again since other runs of this report took its results. Repeat"
              + " those too, to bring them up to date.");
    }
    return section;
  }

  private static boolean isOvertaken(FinishedRun one, List<FinishedRun> all) {
    Predicate<FinishedRun> namesake = other -> other.title().equals(one.title());
    return all.subList(all.indexOf(one) + 1, all.size()).stream().anyMatch(namesake)
        || (History.runs().stream().anyMatch(namesake) && !History.runs().contains(one));
  }

  /** A file that has changed since it was read gets no checksum: that would be another file's. */
  static Table inputs(Run run, List<FinishedRun> all) {
    Set<Path> changed =
        all.stream().flatMap(one -> one.changedInputs().stream()).collect(Collectors.toSet());
    Table.Builder table = Table.builder("Inputs", "File", "SHA-256");
    for (Path input : run.inputs()) {
      if (changed.contains(input)) {
        table.add(input.toString()).add("changed or removed since it was read");
        run.warnings()
            .add(
                input
                    + " has been changed or removed since it was read, so it has no checksum. Open"
                    + " it and run again.");
      } else {
        Checksums.ofFiles(Collections.singletonList(input))
            .forEach((file, sum) -> table.add(file.toString()).add(sum));
      }
    }
    return table.build();
  }
}
