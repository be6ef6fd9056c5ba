package org.assayj.plugin;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Names;
import org.assayj.Progress;
import org.assayj.Warnings;
import org.assayj.report.Chart;
import org.assayj.report.Drawing;
import org.assayj.report.Figure;
import org.assayj.report.Table;
import org.jspecify.annotations.Nullable;

/** One run of a command: the files it read, and all that it has to show, say and write. */
@Internal
public final class Run {
  private final String label;
  private final Progress progress;
  private final Warnings warnings = new Warnings();
  private final Set<Path> inputs = new LinkedHashSet<>();
  private final List<String> summary = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final List<Supplier<List<Drawing>>> drawings = new ArrayList<>();
  private final Map<String, String> options = new LinkedHashMap<>();
  private final List<String> macroBefore = new ArrayList<>();
  private final List<Runnable> onSuccess = new ArrayList<>();
  final Map<String, Supplier<byte[]>> attachments = new LinkedHashMap<>();
  final Map<Path, byte[]> saved = new LinkedHashMap<>();
  final List<Runnable> onScreen = new ArrayList<>();
  final List<Findings> findings = new ArrayList<>();
  final Set<FinishedRun> earlier = new LinkedHashSet<>();
  boolean ownWindow;
  boolean ownWarnings;
  boolean interactive;
  boolean forgotten;
  @Nullable FinishedRun kept;
  String subject = "";

  Run(String label, Progress progress) {
    this.label = label;
    this.progress = progress;
  }

  String label() {
    return label;
  }

  /** Whether the user started it from the menu, and so can be asked something. */
  public boolean isInteractive() {
    return interactive;
  }

  public Warnings warnings() {
    return warnings;
  }

  /** Drives ImageJ's progress bar, and throws when the user presses Esc. */
  public Progress progress() {
    return progress;
  }

  /** The existing file or folder that an option names. No output of this run may replace it. */
  public Path input(String key, String text) {
    Path path = path(key, text);
    if (!Files.exists(path)) {
      throw InputException.at(
          key, "there is no file or folder \"" + text + "\" (looked for " + path + ").");
    }
    inputs.add(path);
    return path;
  }

  /** Of a folder, only these files were read. */
  void narrowInput(Path folder, List<Path> files) {
    inputs.remove(folder);
    inputs.addAll(files);
  }

  /** Notes files that the data came from in an earlier step. */
  public void inputs(Collection<Path> paths) {
    inputs.addAll(paths);
  }

  public List<Path> inputs() {
    return new ArrayList<>(inputs);
  }

  /** The absolute path that an option names. */
  public static Path path(String key, String text) {
    try {
      return Paths.get(text).toAbsolutePath().normalize();
    } catch (InvalidPathException e) {
      throw InputException.at(
              key,
              "\""
                  + text
                  + "\" is no usable file name ("
                  + e.getReason()
                  + "). For names beyond ASCII, start Java in a UTF-8 locale.")
          .because(e);
    }
  }

  /** A sentence on what was done, for the top of the run's window and for standard error. */
  public void say(String sentence) {
    summary.add(sentence);
  }

  public List<String> summary() {
    return Collections.unmodifiableList(summary);
  }

  /** The first table is the main one. */
  public void add(Table table) {
    tables.add(table);
  }

  public void add(Figure figure) {
    addFigures(() -> Collections.singletonList(figure));
  }

  /** Figures that are made only if someone will see them. */
  public void addFigures(Supplier<List<Figure>> figures) {
    drawings.add(() -> figures.get().stream().map(Chart::new).collect(Collectors.toList()));
  }

  public void add(Drawing drawing) {
    drawings.add(() -> Collections.singletonList(drawing));
  }

  /** A further file for the output folder, made only if there is one. The name is made safe. */
  public void attach(String fileName, Supplier<byte[]> content) {
    attachments.put(fileName, content);
  }

  /** A file that an option asks for. It is written only if the whole run succeeds. */
  public void save(String key, String text, byte[] content) {
    saved.put(path(key, text), content);
  }

  /** Done once the files are written, with or without a display. */
  public void onSuccess(Runnable action) {
    onSuccess.add(action);
  }

  /** Done at the end, on the command's thread, only where ImageJ is on screen. */
  public void onScreen(Runnable action) {
    onScreen.add(action);
  }

  /** The command shows a window of its own, in place of Results and the run's window. */
  public void showsOwnWindow() {
    ownWindow = true;
  }

  /** That window also shows the warnings, so that the Log need not open for them. */
  public void showsOwnWarnings() {
    ownWarnings = true;
  }

  /** Puts a value that the command chose itself into the recorded line. */
  public void record(String key, String value) {
    options.put(key, value);
  }

  /** A macro statement or comment to be recorded before this run's own line. */
  public void recordBefore(String line) {
    macroBefore.add(line);
  }

  /** The macro that repeats this run. */
  public List<String> macro() {
    List<String> lines = new ArrayList<>(macroBefore);
    lines.add(OptionText.macroLine(label, options));
    return lines;
  }

  List<Table> tables() {
    return Collections.unmodifiableList(tables);
  }

  public List<Drawing> drawings() {
    return drawings.stream().flatMap(some -> some.get().stream()).collect(Collectors.toList());
  }

  /** The results behind the tables, for later commands. They also give the dosage tables. */
  public void found(Findings some) {
    findings.add(some);
  }

  /** Notes an earlier run that this one rests on. */
  public void restsOn(FinishedRun other) {
    earlier.add(other);
    inputs.addAll(other.inputs());
  }

  /** What the run is about, for its title. A later run on the same subject takes its place. */
  public void about(String what) {
    subject = what;
  }

  /** The run is of no use to later ones, and is not kept. */
  public void forget() {
    forgotten = true;
  }

  /** Carries out another command as a step of this run. It writes and shows nothing itself. */
  public FinishedRun step(String command, Map<String, String> given, String more) {
    Map<String, String> all = OptionText.parse(more);
    given.forEach((key, value) -> OptionText.put(all, key, value));
    if (all.containsKey("save") || !Collections.disjoint(all.keySet(), AssayCommand.COMMON)) {
      throw InputException.at(
          "settings", "give the method's own settings only. To save its files, run it by itself.");
    }
    Catalog.Entry entry = Catalog.find(command);
    FinishedRun step =
        new Invocation(entry.className, all).command().step(new Run(entry.label, progress));
    restsOn(step);
    return step;
  }

  /**
   * After a correction in a window, puts what it shows now in the place of this run, for the
   * report.
   *
   * @param corrected the options that would give it
   */
  public void amend(Map<String, String> corrected, Consumer<Run> content) {
    Map<String, String> all = new LinkedHashMap<>(corrected);
    Optional.ofNullable(options.get("as")).ifPresent(title -> all.put("as", title));
    Run amended = new Run(label, Progress.NONE);
    amended.given(all);
    amended.inputs(inputs);
    amended.about(subject);
    content.accept(amended);
    History.keep(
        amended,
        new Invocation(Catalog.find(label).className, all).command(),
        new History.Before());
  }

  /** Warns, wherever this run is reported from now on, that what it rests on has changed. */
  public void outdate(String warning) {
    Optional.ofNullable(kept).ifPresent(finished -> finished.warn(warning));
  }

  /** Whether the command with this label has such an option. */
  public static boolean hasOption(String command, String key) {
    return new Invocation(Catalog.find(command).className, Collections.emptyMap())
        .options().stream().anyMatch(option -> option.key().equals(key));
  }

  /** The options as they will be recorded. */
  public Map<String, String> options() {
    return Collections.unmodifiableMap(options);
  }

  List<Supplier<List<Drawing>>> drawingSuppliers() {
    return new ArrayList<>(drawings);
  }

  void given(Map<String, String> given) {
    options.putAll(given);
  }

  void finish() {
    onSuccess.forEach(Runnable::run);
  }

  /** The table of this title, or the first. */
  Table table(@Nullable String title) {
    for (Table table : tables) {
      if (title == null || Names.same(table.title(), title)) {
        return table;
      }
    }
    throw InputException.at(
        "table",
        label
            + " has no table \""
            + title
            + "\". It has "
            + tables.stream().map(Table::title).collect(Collectors.joining(", "))
            + ".");
  }
}
