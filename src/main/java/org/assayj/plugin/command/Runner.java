package org.assayj.plugin.command;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.assayj.InputException;
import org.assayj.Progress;
import org.assayj.io.output.FileChange;
import org.assayj.io.output.OutputFolder;
import org.assayj.plugin.host.Held;
import org.assayj.plugin.host.ImageJTables;
import org.assayj.plugin.host.Macros;
import org.assayj.plugin.options.Catalog;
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
    run.files.writeLarge(record.inputs);
    if (folder != null) {
      Set<String> removed =
          OutputFolder.write(
              OptionText.path("output", folder),
              record,
              command.figures,
              attachments,
              run.files.saved(),
              run.session.runs);
      RunFiles.warnOfRemoved(removed, run.warnings().under("output"));
    } else if (!run.files.saved().isEmpty()) {
      try (FileChange change = new FileChange(record.inputs)) {
        run.files.saved().forEach(change::put);
        change.commit();
      }
    }
    run.mainTableIs(main);
    if (record.kind != RunRecord.Kind.HOUSEKEEPING) {
      keep(run, record);
      // A revision makes its own entry, and a report can be made again from the study.
      if (record.kind != RunRecord.Kind.REVISION) {
        run.session.chronicle.ran(record);
      }
      if (record.kind != RunRecord.Kind.PAPERWORK) {
        run.session.changed();
      }
    }
    run.finish(record);
    run.makeChanges();
    run.showing.succeed();
    run.session.tell();
    return main;
  }

  private static void keep(Run run, RunRecord record) {
    if (!run.session.repeat().isPresent()) {
      run.asRead.forEach(run.session.content.parts::keep);
    }
    run.session.runs.add(record);
  }

  /**
   * Carries a run out again in a session of its own. The command is one of the catalogue, takes its
   * options as strictly as ever, and gets no further than its record: it writes and shows nothing.
   */
  public static Run repeat(
      RunRecord original, Session apart, OptionText.Finder finder, Progress progress) {
    return apart.apart(
        () -> {
          requireOfAnalysis(original.label);
          AssayCommand command = Invocation.of(original.label, original.options).command();
          Run run = new Run(command.label(), progress);
          OptionText.findingPaths(finder, () -> work(command, run));
          run.finish(new RunRecord(run, original.stamp, "", original.settings, original.macro));
          run.makeChanges();
          return run;
        });
  }

  /**
   * Works a run out again to bring back its own window, as a plate's. Looking makes no new run, and
   * a correction there amends the old one.
   *
   * @param check may refuse the fresh record, whose numbers the window would show
   */
  public static Run revisit(
      RunRecord original, Map<String, String> options, Consumer<RunRecord> check) {
    AssayCommand command = Invocation.of(original.label, options).command();
    Run run = new Run(command.label(), Progress.NONE);
    work(command, run);
    check.accept(record(command, run, original.macro));
    run.finish(original);
    run.showing.succeed();
    return run;
  }

  /** The commands that open, save and revise studies have no place inside a run. */
  private static void requireOfAnalysis(String label) {
    if (Catalog.find(label).menu.endsWith(">Study")) {
      throw new InputException(label + " analyses nothing, and cannot be a part of a run.");
    }
  }

  private static void work(AssayCommand command, Run run) {
    command.given().forEach(run::record);
    PathNotes paths = new PathNotes();
    OptionText.findingPaths(paths, () -> command.execute(run));
    paths.noteIn(run, run.asRead);
    if (!run.session.repeat().isPresent()) {
      run.keepData();
    }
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
    requireOfAnalysis(label);
    Run run = new Run(command.label(), outer.progress());
    work(command, run);
    run.is(RunRecord.Kind.STEP);
    RunRecord step = record(command, run, Collections.emptyList());
    keep(run, step);
    outer.taken.add(step.taken);
    outer.restsOn(step);
    outer.read(run.asRead);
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
    RunRecord before = run.session.runs.current(run.finished());
    // The title that the user gave stays, whether at the start or by renaming.
    if (!before.shortTitle.equals(before.label)) {
      options.put("as", before.shortTitle);
    }
    Run amended = new Run(run.label(), Progress.NONE, run.taken);
    options.forEach(amended::record);
    amended.read(run.inputs());
    content.accept(amended);
    AssayCommand command = Invocation.of(run.label(), options).command();
    RunRecord record = record(command, amended, macro(amended));
    run.session.runs.amend(before, record);
    run.session.chronicle.corrected(before, record);
    run.finish(record);
    run.session.changed();
    run.session.tell();
  }
}
