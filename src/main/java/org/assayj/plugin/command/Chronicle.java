package org.assayj.plugin.command;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.io.archive.StudyContent;
import org.assayj.plugin.options.OptionText;
import org.assayj.runs.Findings;
import org.assayj.runs.RunLog;
import org.assayj.runs.RunRecord;
import org.assayj.runs.SheetState;
import org.assayj.runs.journal.Entry.Action;
import org.assayj.runs.journal.Entry.Deed;
import org.assayj.runs.journal.Journal;
import org.assayj.runs.journal.SheetChange;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;

/** Writes the journal, and marks the runs that an edit or a correction has outdated. */
final class Chronicle {
  private static final String NO_REASON = "none given";

  private final Journal journal;
  private final RunLog log;

  Chronicle(StudyContent study) {
    journal = study.journal;
    log = study.runs;
  }

  void ran(RunRecord run) {
    boolean imports =
        run.kind == RunRecord.Kind.PREPARATION
            && !(run.taken.places.isEmpty() && run.taken.withoutFile().isEmpty());
    journal.add(
        new Deed(
            imports ? Action.IMPORT : Action.RUN,
            run.title,
            "",
            OptionText.format(run.options),
            "",
            run.stamp.id));
    noteExclusions(run);
  }

  /** A sheet that comes from a file brings its exclusions along, which no edit has shown. */
  private void noteExclusions(RunRecord run) {
    List<Sample> excluded =
        Lists.filter(
            Lists.distinct(Findings.resultsOf(run.findings), Result::sample), Sample::isExcluded);
    for (Sample sample : excluded) {
      String name =
          sample.name() + sample.cell(Heading.LANE).map(cell -> " in lane " + cell.text).orElse("");
      String reason = sample.reason().isEmpty() ? NO_REASON : sample.reason();
      boolean edited =
          run.taken.sheets.stream()
              .anyMatch(
                  title ->
                      journal.entries().stream()
                          .map(entry -> entry.deed)
                          .anyMatch(
                              deed ->
                                  deed.action == Action.EXCLUSION
                                      && deed.subject.equals(title + ": " + name)
                                      && deed.reason.equals(reason)));
      if (!edited) {
        journal.add(
            new Deed(
                Action.EXCLUSION,
                run.taken.sheets.stream().findFirst().orElse(run.title) + ": " + name,
                "",
                "role: " + Role.EXCLUDED,
                reason,
                run.stamp.id));
      }
    }
  }

  /** Amounts that were found on the same picture are from before the correction. */
  void corrected(RunRecord before, RunRecord after) {
    Set<String> keys = new LinkedHashSet<>(before.options.keySet());
    keys.addAll(after.options.keySet());
    keys.removeIf(
        key ->
            key.equals("image")
                || AssayCommand.COMMON.contains(key)
                || Objects.equals(before.options.get(key), after.options.get(key)));
    journal.add(
        new Deed(
            Action.CORRECTION,
            after.title,
            only(keys, before),
            only(keys, after),
            "",
            after.stamp.id));
    for (RunRecord run : log.all()) {
      if (!run.findings.isEmpty() && !Collections.disjoint(plates(run), plates(after))) {
        log.outdate(
            run.stamp.id,
            "plate",
            "Its plate was corrected after these amounts were found, so they may be out of date."
                + " Run Quantify Plate again.");
      }
    }
  }

  private static String only(Set<String> keys, RunRecord run) {
    Map<String, String> values = new LinkedHashMap<>();
    keys.forEach(key -> values.put(key, run.options.getOrDefault(key, "automatic")));
    return OptionText.format(values);
  }

  private static Set<String> plates(RunRecord run) {
    return run.taken.plates(run.options);
  }

  void edited(OpenSpectra set, SheetState before) {
    SheetState now = set.state();
    // The entry of a command names the whole sheet or the spectra that it has brought.

    boolean first = now.origin != SheetState.Origin.HAND && !OpenSpectra.isSheet(before.rows);
    for (SheetChange change : SheetChange.between(before.rows, now.rows)) {
      if (change.exclusion.isPresent() || (!first && change.kind != SheetChange.Kind.BARE_ROW)) {
        journal.add(
            new Deed(
                change.exclusion.isPresent() ? Action.EXCLUSION : Action.EDIT,
                now.title + ": " + change.subject,
                change.before,
                change.after,
                change.exclusion.map(reason -> reason.isEmpty() ? NO_REASON : reason).orElse(""),
                ""));
      }
    }
    outdate(now, set.spectra().isEmpty());
  }

  /**
   * Holds each run's sheet against the present one, so that an edit that is undone outdates
   * nothing. A sheet without spectra serves one plate after another, and its edits concern the
   * latest.
   */
  private void outdate(SheetState now, boolean alone) {
    List<RunRecord> runs = log.all();
    Set<String> latest =
        runs.stream()
            .map(Chronicle::plates)
            .filter(some -> !some.isEmpty())
            .reduce((one, later) -> later)
            .orElse(Collections.emptySet());
    for (RunRecord run : runs) {
      SheetState then = run.taken.sets.get(now.title);
      if (then == null
          || !then.lineage.equals(now.lineage)
          || !run.taken.sheets.contains(now.title)
          || (alone && !plates(run).isEmpty() && Collections.disjoint(plates(run), latest))) {
        continue;
      }
      // The row of a scan that came later says nothing of the earlier ones.
      List<SheetChange> changes =
          Lists.filter(
              SheetChange.between(then.rows, now.rows),
              change ->
                  change.kind == SheetChange.Kind.VALUES
                      || (alone && change.kind == SheetChange.Kind.NEW_ROW));
      String cause = "sheet " + now.title;
      if (changes.isEmpty()) {
        log.settle(run.stamp.id, cause);
      } else {
        log.outdate(
            run.stamp.id,
            cause,
            "The sample sheet of \""
                + now.title
                + "\" has been edited since ("
                + Names.list(Lists.distinct(changes, change -> change.subject))
                + "). Run it again.");
      }
    }
  }
}
