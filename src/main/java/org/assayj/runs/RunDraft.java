package org.assayj.runs;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.assayj.InputFile;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.report.Chart;
import org.assayj.report.DosageTables;
import org.assayj.report.Drawing;
import org.assayj.report.Figure;
import org.assayj.report.Table;
import org.assayj.study.Result;
import org.assayj.validation.BatchVerdict;
import org.assayj.validation.Batches;
import org.assayj.validation.Content;
import org.assayj.validation.Criteria;
import org.assayj.validation.Reservation;

/** Gathers what a run reads and gives, until that becomes its record. */
public class RunDraft {
  final String label;
  final Set<InputFile> inputs = new LinkedHashSet<>();
  final Map<String, String> options = new LinkedHashMap<>();
  final List<String> summary = new ArrayList<>();
  final Set<String> restated = new LinkedHashSet<>();
  final Map<String, String> used = new LinkedHashMap<>();
  final List<Table> tables = new ArrayList<>();
  final List<Supplier<List<Drawing>>> drawings = new ArrayList<>();
  final List<Picture> pictures = new ArrayList<>();
  final List<Findings> findings = new ArrayList<>();
  final List<BatchVerdict> batches = new ArrayList<>();
  final Set<RunRecord> earlier = new LinkedHashSet<>();
  final Warnings warnings = new Warnings();
  RunRecord.Kind kind = RunRecord.Kind.ASSESSMENT;
  String subject = "";
  private final List<Reservation> reservations = new ArrayList<>();
  private Criteria criteria = Criteria.NONE;
  private Criteria savedCriteria = Criteria.NONE;

  /** What its options stand for. A correction shares it with its run. */
  public final Taken taken;

  public RunDraft(String label) {
    this(label, new Taken());
  }

  public RunDraft(String label, Taken taken) {
    this.label = label;
    this.taken = taken;
  }

  /** The command's label in the menu. */
  public final String label() {
    return label;
  }

  /** What the run is to later ones, if it is no assessment. */
  public final void is(RunRecord.Kind what) {
    kind = what;
  }

  /** What the run is about, for its title. */
  public final void about(String what) {
    subject = what;
  }

  public final Warnings warnings() {
    return warnings;
  }

  /** Notes files that the data came from, now or in an earlier step. */
  public void read(Collection<InputFile> files) {
    inputs.addAll(files);
  }

  public final List<InputFile> inputs() {
    return new ArrayList<>(inputs);
  }

  /** Notes an earlier run whose results or spectra this one takes. */
  public final void restsOn(RunRecord other) {
    earlier.add(other);
  }

  /** Puts a value into the recorded line, such as one that the command chose itself. */
  public void record(String key, String value) {
    options.put(key, value);
  }

  /** The options as they will be recorded. */
  public final Map<String, String> options() {
    return Collections.unmodifiableMap(options);
  }

  /** A sentence on what was done, for the top of the run's window and for standard error. */
  public final void say(String sentence) {
    summary.add(sentence);
  }

  /** A sentence on what the run's tables hold, which a report need not print beside them. */
  public final void restate(String sentence) {
    say(sentence);
    restated.add(sentence);
  }

  /** What an option came to, where its setting does not tell; empty text if it played no part. */
  public final void used(String key, String value) {
    used.put(key, value);
  }

  public final List<String> summary() {
    return Collections.unmodifiableList(summary);
  }

  public final List<Table> tables() {
    return Collections.unmodifiableList(tables);
  }

  /** The first table is the main one. */
  public final void add(Table table) {
    tables.add(table);
  }

  public final void add(Figure figure) {
    add(new Chart(figure));
  }

  public final void add(Drawing drawing) {
    drawings.add(() -> Collections.singletonList(drawing));
  }

  public final void add(Picture picture) {
    pictures.add(picture);
  }

  /** Figures that are made only if someone will see them. */
  public final void addFigures(Supplier<List<Figure>> figures) {
    drawings.add(() -> Lists.map(figures.get(), Chart::new));
  }

  /** The same for drawings of any kind. */
  public final void addDrawings(Supplier<List<Drawing>> some) {
    drawings.add(some);
  }

  /** Lets stored findings take their calibration from a repeat of their run. */
  public final void calibrateBy(Supplier<RunRecord> repeat) {
    for (int place : Lists.places(findings.size())) {
      findings.set(
          place, findings.get(place).calibratedBy(() -> repeat.get().findings.get(place).assay));
    }
  }

  public final List<Drawing> drawings() {
    return drawings.stream().flatMap(some -> some.get().stream()).collect(toList());
  }

  /** The results behind the tables, for later commands. */
  public final void found(Findings some) {
    findings.add(some);
  }

  /** The limits that the run's options give, and those of its saved method. */
  public final void judgeBy(Criteria given, Criteria saved) {
    criteria = given;
    savedCriteria = saved;
  }

  public final Criteria criteria() {
    return criteria;
  }

  /** Withholds the pass of every batch that the reservation concerns. */
  public final void withhold(Reservation reservation) {
    reservations.add(reservation);
  }

  /** A verdict that was given earlier, as an output folder keeps it. */
  public final void add(BatchVerdict batch) {
    batches.add(batch);
  }

  /** For a stored run that kept its results, but no verdicts: its batches, all not assessed. */
  public final void addUnjudgedBatches(List<Findings> stored) {
    Warnings toldBefore = new Warnings();
    List<Result> results = Findings.resultsOf(stored);
    batches.addAll(
        new Batches(Criteria.NONE, Criteria.NONE, reservations, toldBefore)
            .judge(results, Content.of(results, toldBefore)));
  }

  /**
   * Adds the amounts per dosage unit and the batches' verdicts, where the sheet gives a dilution or
   * a label claim.
   */
  public final void addDosage() {
    List<Result> results = Findings.resultsOf(findings);
    List<Content> contents = Content.of(results, warnings);
    batches.addAll(
        new Batches(criteria, savedCriteria, reservations, warnings).judge(results, contents));
    if (!contents.isEmpty()) {
      add(DosageTables.assay(contents));
    }
    if (!batches.isEmpty()) {
      add(DosageTables.summary(batches));
      DosageTables.sentences(batches).forEach(this::restate);
      sayWhatWasNotAssayed();
    } else if (!options.containsKey("save")
        && (criteria.assay.hasLimits()
            || savedCriteria.assay.hasLimits()
            || !Batches.stated(results).isEmpty())) {
      warnings.leftOut(
          "The assay was not judged: no unknown has a dilution and a label claim. Give both in the"
              + " sample sheet.");
    }
  }

  /** A pass for one drug must not be taken for one of the whole product. */
  private void sayWhatWasNotAssayed() {
    List<String> others = Findings.claimedButNotAssayed(findings);
    if (!others.isEmpty() && batches.stream().anyMatch(one -> one.limits.isPresent())) {
      restate(
          "This run does not assay "
              + Names.list(others)
              + ", for which the sheet has a label claim too.");
    }
  }
}
