package org.assayj.runs;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.assayj.InputFile;
import org.assayj.Lists;
import org.assayj.NameIndex;
import org.assayj.Problem;
import org.assayj.Version;
import org.assayj.report.Drawing;
import org.assayj.report.Table;
import org.assayj.validation.BatchVerdict;
import org.assayj.validation.Criteria;
import org.jspecify.annotations.Nullable;

/** What one run of a command read and gave. It never changes. */
public final class RunRecord {
  /** What a run is to later ones. */
  public enum Kind {
    /** It opened spectra or gave them a sheet. A report needs only its macro and inputs. */
    PREPARATION,
    /** It looked at spectra or saved them, and goes into a report only if it is picked. */
    INSPECTION,
    ASSESSMENT,
    /** It was carried out inside another command, whose macro line repeats it. */
    STEP,
    /** It made a report or a plan, on which no later run rests. */
    PAPERWORK,
    /** It renamed or withdrew the run that it rests on. */
    REVISION,
    /** It saved, opened or showed something, and is no part of a study. */
    HOUSEKEEPING
  }

  /** Who made a record and when. Two runs never share an id, whatever their titles. */
  public static final class Stamp {
    public final String id;
    public final String release;
    public final Instant time;

    public Stamp(String id, String release, Instant time) {
      this.id = id;
      this.release = release;
      this.time = time;
    }

    public static Stamp now() {
      return new Stamp(UUID.randomUUID().toString(), Version.current(), Instant.now());
    }
  }

  private static final int LONGEST_SUBJECT = 40;

  /** The clock may stand still or go back, so the order of runs is counted. */
  private static final AtomicLong COUNT = new AtomicLong();

  public final Stamp stamp;
  public final Kind kind;
  public final String label;

  /** By which macros find it. Several runs may have one title. */
  public final String title;

  /** The title that the user gave it, or else its label. */
  public final String shortTitle;

  /** Every option that is set, by the user or by default. */
  public final Map<String, String> settings;

  /** The options of its recorded line. */
  public final Map<String, String> options;

  public final List<InputFile> inputs;
  public final List<String> summary;

  /** The sentences of the summary that only put its tables into words. */
  public final List<String> restated;

  /** What some settings came to, such as the curve that "auto" chose; empty text if unused. */
  public final Map<String, String> used;

  public final List<Problem> problems;
  public final List<String> macro;
  public final List<Table> tables;
  public final List<Picture> pictures;
  public final List<Findings> findings;

  /** The rows of its table Assay summary; none if it has no such table. */
  public final List<BatchVerdict> batches;

  /** The limits that its options gave, for a method that is saved afterwards. */
  public final Criteria criteria;

  public final List<RunRecord> earlier;

  /** What its options stood for. */
  public final Taken taken;

  private final List<Supplier<List<Drawing>>> drawings;
  private final long number;

  /** The title that the user gave may be empty. */
  public RunRecord(
      RunDraft draft,
      Stamp stamp,
      String givenTitle,
      Map<String, String> settings,
      List<String> macro) {
    this.stamp = stamp;
    this.settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    this.macro = Lists.copy(macro);
    number = COUNT.incrementAndGet();
    taken = draft.taken;
    kind = draft.kind;
    label = draft.label;
    options = Collections.unmodifiableMap(new LinkedHashMap<>(draft.options));
    inputs = Lists.copy(draft.inputs);
    summary = Lists.copy(draft.summary);
    restated = Lists.copy(draft.restated);
    used = Collections.unmodifiableMap(new LinkedHashMap<>(draft.used));
    problems = Lists.copy(draft.warnings.problems());
    tables = Lists.copy(draft.tables);
    pictures = Lists.copy(draft.pictures);
    findings = Lists.copy(draft.findings);
    batches = Lists.copy(draft.batches);
    criteria = draft.criteria();
    earlier = Lists.copy(draft.earlier);
    drawings = Lists.copy(draft.drawings);
    String subject =
        !givenTitle.isEmpty() ? "" : draft.subject.isEmpty() ? subject() : draft.subject;
    // A semicolon parts the titles in an option.
    shortTitle = givenTitle.isEmpty() ? label : givenTitle.replace(';', ',');
    title = shortTitle + (subject.isEmpty() ? "" : ": " + subject.replace(';', ','));
  }

  private RunRecord(RunRecord run, String title, String shortTitle, List<RunRecord> earlier) {
    this.title = title;
    this.shortTitle = shortTitle;
    this.earlier = Lists.copy(earlier);
    number = run.number;
    stamp = run.stamp;
    kind = run.kind;
    label = run.label;
    settings = run.settings;
    options = run.options;
    inputs = run.inputs;
    summary = run.summary;
    restated = run.restated;
    used = run.used;
    problems = run.problems;
    macro = run.macro;
    tables = run.tables;
    pictures = run.pictures;
    findings = run.findings;
    batches = run.batches;
    criteria = run.criteria;
    taken = run.taken;
    drawings = run.drawings;
  }

  /** The same run under another title. */
  public RunRecord titled(String other, String otherShort) {
    return new RunRecord(this, other, otherShort, earlier);
  }

  /** The same run, once one that it rests on has been renamed. */
  RunRecord restingOn(List<RunRecord> renamed) {
    return renamed.equals(earlier) ? this : new RunRecord(this, title, shortTitle, renamed);
  }

  /** Whether it may have figures, which can be told without making them. */
  public boolean mayDraw() {
    return !drawings.isEmpty();
  }

  /** It follows from the run alone, so that a recorded title finds the same run tomorrow. */
  private String subject() {
    Map<String, String> given = new LinkedHashMap<>(settings);
    given.keySet().retainAll(options.keySet());
    if (findings.isEmpty()) {
      String text =
          String.join(", ", given.values())
              .replaceAll("[^,]*[/\\\\]", " ")
              .replaceAll("\\s+", " ")
              .trim();
      return text.length() <= LONGEST_SUBJECT
          ? text
          : text.substring(0, LONGEST_SUBJECT).trim()
              + "... "
              + Integer.toHexString(given.hashCode() & 0xffff);
    }
    String components =
        findings.get(0).results.stream()
            .map(result -> result.component().name())
            .distinct()
            .collect(joining(", "));
    String source = given.getOrDefault("spectra", given.getOrDefault("image", ""));
    return components
        + (source.isEmpty() ? "" : " in " + source.replaceFirst(".*[/\\\\](?=.)", ""));
  }

  public List<Drawing> drawings() {
    return drawings.stream().flatMap(some -> some.get().stream()).collect(toList());
  }

  /** The table of this title, or the first. */
  public Table table(@Nullable String wanted) {
    return wanted == null
        ? tables.get(0)
        : new NameIndex<>(tables, Table::title).require("table", wanted, "table");
  }

  /** Whether it is the other over again: the same call on the same data, with the same outcome. */
  boolean repeats(RunRecord other) {
    return title.equals(other.title)
        && settings.equals(other.settings)
        && inputs.equals(other.inputs)
        && macro.equals(other.macro)
        && Lists.map(tables, Table::rows).equals(Lists.map(other.tables, Table::rows));
  }

  /** Whether it came after the other, under the same title and from files of the same places. */
  public boolean redoes(RunRecord other) {
    return number > other.number && title.equals(other.title) && paths().equals(other.paths());
  }

  public Set<Path> paths() {
    return inputs.stream()
        .map(input -> input.path)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** These runs and all that they rest on, in the order in which they ran. */
  public static List<RunRecord> withEarlier(Collection<RunRecord> runs) {
    Set<RunRecord> all = new TreeSet<>(Comparator.comparingLong((RunRecord run) -> run.number));
    Deque<RunRecord> waiting = new ArrayDeque<>(runs);
    while (!waiting.isEmpty()) {
      RunRecord run = waiting.pop();
      if (all.add(run)) {
        waiting.addAll(run.earlier);
      }
    }
    return new ArrayList<>(all);
  }
}
