package org.assayj.plugin.studies;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Problem;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Session;
import org.assayj.report.Column;
import org.assayj.report.Table;
import org.assayj.runs.RunLog;
import org.assayj.runs.RunRecord;

/** What a study holds, as the rows of its window and the table of its commands. */
final class Contents {
  /** A set of spectra or a sheet; or else a run, which for a plate is its latest analysis. */
  static final class Row {
    final Optional<OpenSpectra> set;
    final Optional<RunRecord> run;
    final boolean isInDoubt;
    final List<String> cells;

    private Row(
        Optional<OpenSpectra> set, Optional<RunRecord> run, boolean isInDoubt, String... cells) {
      this.isInDoubt = isInDoubt;
      this.set = set;
      this.run = run;
      this.cells = Arrays.asList(cells);
    }
  }

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);

  final List<Row> rows = new ArrayList<>();

  Contents(Session session) {
    session.sets().forEach(set -> add(session, set, "open"));
    session.closedSets().forEach(set -> add(session, set, "closed"));
    RunLog log = session.runs;
    List<RunRecord> offered = log.offered();
    Set<RunRecord> needed = new HashSet<>(RunRecord.withEarlier(offered));
    List<RunRecord> runs =
        Lists.filter(
            log.all(),
            run ->
                log.withdrawal(run).isPresent()
                    || offered.contains(run)
                    || (needed.contains(run) && run.kind == RunRecord.Kind.ASSESSMENT));
    runs.sort(Comparator.comparing(run -> !isPlate(run)));
    for (RunRecord run : runs) {
      List<String> notes = Lists.map(log.since(run), Problem::message);
      String state =
          log.withdrawal(run).isPresent()
              ? "withdrawn"
              : !notes.isEmpty() ? "outdated" : offered.contains(run) ? "current" : "replaced";
      withoutFile(run).ifPresent(notes::add);
      rows.add(
          new Row(
              Optional.empty(),
              Optional.of(run),
              !log.since(run).isEmpty(),
              isPlate(run) ? "plate" : "run",
              offered.contains(run) ? log.name(run) : run.title,
              time(run),
              state,
              String.join(" ", notes)));
    }
  }

  private void add(Session session, OpenSpectra set, String state) {
    Optional<RunRecord> maker = session.runs.withId(set.state().maker);
    rows.add(
        new Row(
            Optional.of(set),
            Optional.empty(),
            false,
            set.spectra().isEmpty() ? "sheet" : "spectra",
            set.title(),
            maker.map(Contents::time).orElse(""),
            state,
            (set.spectra().isEmpty()
                    ? (set.rows().size() - 1) + " rows"
                    : set.spectra().size() + " spectra")
                + (set.isEdited() ? ", with a sheet edited by hand." : ".")
                + maker.flatMap(Contents::withoutFile).map(note -> " " + note).orElse("")));
  }

  static boolean isPlate(RunRecord run) {
    return run.label.equals("Analyze Plate");
  }

  static String time(RunRecord run) {
    return TIME.format(run.stamp.time.atZone(ZoneId.systemDefault()));
  }

  /** A sentence on the data of a run that came from a window or a script. */
  static Optional<String> withoutFile(RunRecord run) {
    return withoutFile(run.taken.withoutFile());
  }

  static Optional<String> withoutFile(Collection<String> titles) {
    return titles.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "There is no raw file of "
                + Names.list(titles, title -> "\"" + title + "\"")
                + ", from a window or a script. The study keeps the data as they were used.");
  }

  Table table() {
    Table.Builder table =
        Table.builder("Study").texts("Kind", "Name", "Made", "State").with(Column.NOTE);
    rows.forEach(row -> row.cells.forEach(table::add));
    return table.build();
  }

  /** Gives a command the tables of the study, and warns of what is outdated. */
  static void deliver(Run run, Session session) {
    Contents contents = new Contents(session);
    run.add(contents.table());
    run.add(session.content.journal.table());
    List<RunRecord> outdated =
        Lists.filter(session.runs.offered(), one -> !session.runs.since(one).isEmpty());
    if (!outdated.isEmpty()) {
      run.warnings()
          .add(
              Problem.Code.OUTDATED,
              "Outdated, and to be run again or withdrawn: "
                  + String.join("; ", session.runs.names(outdated))
                  + ".");
    }
    run.showing.inOwnWindow(true);
    run.showing.onScreen(() -> StudyWindow.open(run.summary(), run.warnings().list()));
  }
}
