package org.assayj.plugin;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assayj.Internal;
import org.assayj.Warnings;
import org.assayj.report.Drawing;
import org.assayj.report.Table;
import org.scijava.plugin.Plugin;

/** What a run gave and what it rested on, kept for validation and reports. */
@Internal
public final class FinishedRun {
  /** What a run is to later ones. */
  enum Kind {
    /** It opened spectra or changed their sheet: only its macro and inputs matter. */
    PREPARATION,
    /** It was carried out inside another command, whose macro line repeats it. */
    STEP,
    OWN
  }

  private static final int LONGEST_SUBJECT = 40;
  private static final AtomicLong COUNT = new AtomicLong();

  private final long number = COUNT.incrementAndGet();
  private final Kind kind;
  private final String label;
  private final String title;
  private final boolean assessment;
  private final Map<String, String> settings;
  private final Map<Path, Set<String>> stamps = new LinkedHashMap<>();
  private final List<String> summary;
  private final Warnings warnings = new Warnings();
  private final List<String> macro;
  private final List<Findings> findings;
  private final List<FinishedRun> earlier;
  private final List<Table> tables = new ArrayList<>();
  private final List<Supplier<List<Drawing>>> drawings = new ArrayList<>();
  private final Map<String, Supplier<byte[]>> pictures = new LinkedHashMap<>();

  FinishedRun(Run run, AssayCommand command, Kind kind) {
    this.kind = kind;
    label = run.label();
    String menu = command.getClass().getAnnotation(Plugin.class).menuPath();
    assessment = menu.matches(".*>AssayJ>(?!Spectra>).*>.*");
    settings = command.settings();
    settings.putAll(run.options());
    settings.values().removeIf(String::isEmpty);
    settings.keySet().removeAll(AssayCommand.COMMON);
    String subject = run.subject.isEmpty() ? subjectOf(run, settings) : run.subject;
    String given = command.as == null ? "" : command.as.trim();
    // A semicolon parts the titles in an option.
    title =
        (given.isEmpty() ? label + (subject.isEmpty() ? "" : ": " + subject) : given)
            .replace(';', ',');
    run.inputs().forEach(path -> stamps.put(path, stamp(path)));
    summary = run.summary();
    run.warnings().list().forEach(warnings::add);
    macro = kind == Kind.STEP ? Collections.emptyList() : run.macro();
    findings = run.findings;
    earlier = new ArrayList<>(run.earlier);
    if (kind != Kind.PREPARATION) {
      tables.addAll(run.tables());
      drawings.addAll(run.drawingSuppliers());
      pictures.putAll(run.attachments);
      pictures.keySet().removeIf(name -> !name.endsWith(".png"));
    }
  }

  /** It follows from the run alone, so that a recorded title finds the same run tomorrow. */
  private static String subjectOf(Run run, Map<String, String> settings) {
    Map<String, String> options = new LinkedHashMap<>(settings);
    options.keySet().retainAll(run.options().keySet());
    if (run.findings.isEmpty()) {
      String text =
          String.join(", ", options.values())
              .replaceAll("[^,]*[/\\\\]", " ")
              .replaceAll("\\s+", " ")
              .trim();
      return text.length() <= LONGEST_SUBJECT
          ? text
          : text.substring(0, LONGEST_SUBJECT).trim()
              + "... "
              + Integer.toHexString(options.hashCode() & 0xffff);
    }
    String components =
        run.findings.get(0).results().stream()
            .map(result -> result.component().name())
            .distinct()
            .collect(joining(", "));
    String source = options.getOrDefault("spectra", options.getOrDefault("image", ""));
    return components
        + (source.isEmpty() ? "" : " in " + source.replaceFirst(".*[/\\\\](?=.)", ""));
  }

  /** Cheap enough for every run, where a checksum is not. A folder has one for each file. */
  private static Set<String> stamp(Path path) {
    File[] inside = path.toFile().listFiles(File::isFile);
    return (inside == null ? Stream.of(path.toFile()) : Arrays.stream(inside))
        .map(file -> file + " " + file.length() + " " + file.lastModified())
        .collect(Collectors.toSet());
  }

  public String label() {
    return label;
  }

  public String title() {
    return title;
  }

  /** Whether it belongs in a report unasked, as opposed to opening or looking at spectra. */
  public boolean isAssessment() {
    return assessment;
  }

  public boolean isPreparation() {
    return kind == Kind.PREPARATION;
  }

  public boolean isStep() {
    return kind == Kind.STEP;
  }

  public Map<String, String> settings() {
    return Collections.unmodifiableMap(settings);
  }

  List<Path> inputs() {
    return new ArrayList<>(stamps.keySet());
  }

  /** The inputs that are gone, or no longer what the run read. */
  public List<Path> changedInputs() {
    return stamps.entrySet().stream()
        .filter(read -> !stamp(read.getKey()).containsAll(read.getValue()))
        .map(Map.Entry::getKey)
        .collect(toList());
  }

  public List<String> summary() {
    return summary;
  }

  public List<String> warnings() {
    return warnings.list();
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  public List<String> macro() {
    return macro;
  }

  public List<Findings> findings() {
    return findings;
  }

  public List<Table> tables() {
    return Collections.unmodifiableList(tables);
  }

  /** The table of a row per sample and component, if the run has one. */
  public Optional<Table> results() {
    return tables.stream()
        .filter(table -> table.columns().containsAll(Arrays.asList("Role", "Found", "Flags")))
        .filter(table -> table.title().equals("Results"))
        .findFirst();
  }

  public List<Drawing> drawings() {
    return drawings.stream().flatMap(some -> some.get().stream()).collect(toList());
  }

  /** PNG files by name. */
  public Map<String, Supplier<byte[]>> pictures() {
    return Collections.unmodifiableMap(pictures);
  }

  /** These runs and all that they rest on, in the order in which they ran. */
  public static List<FinishedRun> withEarlier(Collection<FinishedRun> runs) {
    Set<FinishedRun> all = new TreeSet<>(Comparator.comparingLong((FinishedRun run) -> run.number));
    List<FinishedRun> waiting = new ArrayList<>(runs);
    while (!waiting.isEmpty()) {
      FinishedRun run = waiting.remove(waiting.size() - 1);
      if (all.add(run)) {
        waiting.addAll(run.earlier);
      }
    }
    return new ArrayList<>(all);
  }
}
