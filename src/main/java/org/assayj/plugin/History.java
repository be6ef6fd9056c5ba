package org.assayj.plugin;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Names;

/** The latest finished runs of this ImageJ, by title. */
@Internal
public final class History {
  private static final int MOST_KEPT = 50;
  private static final List<FinishedRun> RUNS = new ArrayList<>();

  /** For each open set of spectra, the run that opened it or last gave it a sheet. */
  private static final Map<OpenSpectra, FinishedRun> MAKERS =
      Collections.synchronizedMap(new HashMap<>());

  /** The open spectra as a run finds them, by which to tell what it used and what it made. */
  static final class Before {
    private final Map<OpenSpectra, List<List<String>>> sheets = new LinkedHashMap<>();

    Before() {
      Workspace.sets().forEach(set -> sheets.put(set, set.rows()));
    }

    private List<OpenSpectra> changed() {
      return Workspace.sets().stream()
          .filter(set -> !set.rows().equals(sheets.get(set)))
          .collect(toList());
    }

    /** The runs that made the open spectra and sheets that this one used. */
    List<FinishedRun> behind(Run run, AssayCommand command) {
      List<OpenSpectra> used =
          sheets.keySet().stream()
              .filter(set -> run.options().containsValue(set.title()))
              .collect(Collectors.toCollection(ArrayList::new));
      if (!run.findings.isEmpty()
          && "".equals(command.settings().get("samples"))
          && used.stream().noneMatch(OpenSpectra::hasSheet)) {
        sheets.keySet().stream().filter(OpenSpectra::hasSheet).findFirst().ifPresent(used::add);
      }
      changed().stream().filter(sheets::containsKey).forEach(used::add);
      return used.stream().map(MAKERS::get).filter(Objects::nonNull).collect(toList());
    }
  }

  private History() {}

  /** A run takes the place of an earlier one of the same title. */
  static synchronized void keep(Run run, AssayCommand command, Before before) {
    if (run.forgotten) {
      return;
    }
    run.earlier.addAll(before.behind(run, command));
    List<OpenSpectra> made = before.changed();
    boolean prepares = !made.isEmpty() && run.findings.isEmpty();
    FinishedRun finished =
        new FinishedRun(
            run, command, prepares ? FinishedRun.Kind.PREPARATION : FinishedRun.Kind.OWN);
    made.forEach(set -> MAKERS.put(set, finished));
    MAKERS.keySet().retainAll(Workspace.sets());
    if (!prepares) {
      RUNS.removeIf(other -> Names.same(other.title(), finished.title()));
      RUNS.add(finished);
      run.kept = finished;
      RUNS.subList(0, Math.max(0, RUNS.size() - MOST_KEPT)).clear();
    }
  }

  /** The run whose results the user looks at is the one that the next command offers first. */
  static synchronized void bringForward(Run run) {
    if (run.kept != null && RUNS.remove(run.kept)) {
      RUNS.add(run.kept);
    }
  }

  /** The oldest first. */
  public static synchronized List<FinishedRun> runs() {
    return new ArrayList<>(RUNS);
  }

  public static synchronized void clear() {
    RUNS.clear();
  }

  /** The run of this title, or the only run of the command with this label. */
  public static Optional<FinishedRun> find(String key, String text) {
    List<FinishedRun> found =
        runs().stream().filter(run -> Names.same(run.title(), text)).collect(toList());
    if (found.isEmpty()) {
      found = runs().stream().filter(run -> Names.same(run.label(), text)).collect(toList());
    }
    if (found.size() > 1) {
      throw InputException.at(
          key,
          text
              + " has run more than once. Give one of these titles: "
              + found.stream().map(FinishedRun::title).collect(joining("; "))
              + ".");
    }
    return found.stream().findFirst();
  }
}
