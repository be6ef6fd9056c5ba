package org.assayj.plugin.command;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.Progress;
import org.assayj.io.output.FileChange;
import org.assayj.io.output.OutputFolder;
import org.assayj.plugin.host.Held;
import org.assayj.plugin.host.ImageJTables;
import org.assayj.plugin.host.Macros;
import org.assayj.plugin.options.OptionText;
import org.assayj.report.Table;
import org.assayj.runs.RunRecord;

/** Carries a command through to its record. */
public final class Runner {
  /** The options that may name a window, which a macro cannot open again. */
  private static final List<String> SOURCES =
      Arrays.asList("image", "data", "against", "samples", "spectra");

  private Runner() {}

  /** Executes a command, writes its files, keeps its record, and returns the main table. */
  public static Table perform(AssayCommand command, Run run) {
    work(command, run);
    String folder = command.given().get("output");
    Map<String, byte[]> attachments =
        folder == null ? Collections.emptyMap() : run.files.attachments();
    RunRecord record = record(command, run, macro(run));
    Table main = record.table(command.table);
    if (folder != null) {
      Set<String> removed =
          OutputFolder.write(
              OptionText.path("output", folder),
              record,
              command.figures,
              attachments,
              run.files.saved(),
              run.session.runs);
      if (!removed.isEmpty()) {
        run.warnings()
            .under("output")
            .adjusted(
                "The output folder held a run of "
                    + Names.list(removed)
                    + ", whose files are gone. A folder holds one run.");
      }
    } else if (!run.files.saved().isEmpty()) {
      try (FileChange change = new FileChange(record.inputs)) {
        run.files.saved().forEach(change::put);
        change.commit();
      }
    }
    run.mainTableIs(main);
    run.finish(record);
    run.session.runs.add(record);
    run.showing.succeed();
    return main;
  }

  private static void work(AssayCommand command, Run run) {
    command.given().forEach(run::record);
    command.execute(run);
    run.addDosage();
  }

  private static RunRecord record(AssayCommand command, Run run, List<String> macro) {
    Map<String, String> settings = command.settings();
    settings.putAll(run.options());
    settings.values().removeIf(String::isEmpty);
    String title = settings.getOrDefault("as", "");
    settings.keySet().removeAll(AssayCommand.COMMON);
    return new RunRecord(run, RunRecord.Stamp.now(), title, settings, macro);
  }

  private static List<String> macro(Run run) {
    List<String> lines = new ArrayList<>();
    if (run.options().values().stream().anyMatch(Held::isIn)) {
      lines.add(
          "// A script passed data of its own to the next line, which a macro cannot repeat.");
    }
    for (String key : SOURCES) {
      String value = run.options().getOrDefault(key, "");
      if (!value.isEmpty()
          && !Held.isIn(value)
          && (ImageJTables.isOpen(value) || (key.equals("image") && !new File(value).exists()))) {
        lines.add("// Open the window \"" + value.replaceAll("\\R", " ") + "\" first.");
      }
    }
    run.macro().forEach(line -> lines.add(Macros.inAscii(line)));
    return lines;
  }

  /** Carries out another command as a step of a run. It writes and shows nothing itself. */
  public static RunRecord step(Run outer, String label, Map<String, String> options) {
    if (options.containsKey("save")
        || !Collections.disjoint(options.keySet(), AssayCommand.COMMON)) {
      throw InputException.at(
          "settings", "give the method's own settings only. To save its files, run it by itself.");
    }
    AssayCommand command = Invocation.of(label, options).command();
    Run run = new Run(command.label(), outer.progress());
    work(command, run);
    run.is(RunRecord.Kind.STEP);
    RunRecord step = record(command, run, Collections.emptyList());
    outer.session.runs.add(step);
    outer.restsOn(step);
    outer.read(step.inputs);
    return step;
  }

  /**
   * After a correction in a window, records what that shows now, to be reported in the place of the
   * run.
   *
   * @param corrected the options that would give it
   */
  public static void amend(Run run, Map<String, String> corrected, Consumer<Run> content) {
    Map<String, String> options = new LinkedHashMap<>(corrected);
    Optional.ofNullable(run.options().get("as")).ifPresent(title -> options.put("as", title));
    Run amended = new Run(run.label(), Progress.NONE);
    options.forEach(amended::record);
    amended.read(run.inputs());
    content.accept(amended);
    AssayCommand command = Invocation.of(run.label(), options).command();
    RunRecord record = record(command, amended, macro(amended));
    run.session.runs.amend(run.finished(), record);
    run.finish(record);
  }
}
