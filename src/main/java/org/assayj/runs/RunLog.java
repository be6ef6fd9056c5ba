package org.assayj.runs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Problem;
import org.jspecify.annotations.Nullable;

/** Holds the record of every run, and drops none. */
public final class RunLog {
  private final List<RunRecord> all = new ArrayList<>();

  /** The runs that commands offer. One that is repeated exactly or corrected gives up its place. */
  private final List<RunRecord> offered = new ArrayList<>();

  private final Map<RunRecord, List<Problem>> since = new HashMap<>();
  private @Nullable RunRecord inFront;

  public synchronized void add(RunRecord run) {
    all.add(run);
    if (canBeNamed(run)) {
      offered.removeIf(run::repeats);
      offered.add(run);
      inFront = run.findings.isEmpty() ? inFront : run;
    }
  }

  private static boolean canBeNamed(RunRecord run) {
    return run.kind == RunRecord.Kind.ASSESSMENT || run.kind == RunRecord.Kind.INSPECTION;
  }

  /** Adds a run that corrects another by hand. */
  public synchronized void amend(RunRecord corrected, RunRecord run) {
    offered.remove(corrected);
    add(run);
  }

  /** The oldest first. */
  public synchronized List<RunRecord> all() {
    return new ArrayList<>(all);
  }

  /** The runs that can be picked for a report, the oldest first. */
  public synchronized List<RunRecord> offered() {
    return new ArrayList<>(offered);
  }

  /** The runs that gave concentrations: the one in front, and then the latest first. */
  public synchronized List<RunRecord> withResults() {
    List<RunRecord> runs =
        offered.stream()
            .filter(run -> !run.findings.isEmpty())
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.reverse(runs);
    runs.sort(Comparator.comparing(run -> !run.equals(inFront)));
    return runs;
  }

  /** The run whose results the user looks at is the one that the next command offers first. */
  public synchronized void bringForward(RunRecord run) {
    inFront = run;
  }

  /** Warns, wherever this run is reported from now on, that what it rests on has changed. */
  public synchronized void outdate(RunRecord run, String warning) {
    since
        .computeIfAbsent(run, key -> new ArrayList<>())
        .add(new Problem(Problem.Code.OUTDATED, "", warning));
  }

  /** The warnings that a run has been given since it ended. */
  public synchronized List<Problem> since(RunRecord run) {
    return new ArrayList<>(since.getOrDefault(run, Collections.emptyList()));
  }

  /**
   * The text that finds this run. A title means the latest of its runs, and the others are counted
   * back from that, so that a macro finds its own runs however often it is replayed.
   */
  public synchronized String name(RunRecord run) {
    return name(
        run,
        offered.stream()
            .skip(offered.indexOf(run) + 1L)
            .filter(other -> Names.same(other.title, run.title))
            .count());
  }

  private static String name(RunRecord run, long later) {
    return later == 0 ? run.title : run.title + " (" + later + " back)";
  }

  public synchronized List<String> names(List<RunRecord> runs) {
    return Lists.map(runs, this::name);
  }

  /**
   * The runs that a macro must repeat to give these: all that they rest on, and the later runs of
   * the same titles, over which their names count back.
   */
  public synchronized List<RunRecord> toReplay(List<RunRecord> picked) {
    Set<RunRecord> needed = new HashSet<>(picked);
    picked.forEach(run -> needed.addAll(namesakes(run, all.size())));
    for (int place = all.size() - 1; place >= 0; place--) {
      for (RunRecord earlier :
          needed.contains(all.get(place))
              ? all.get(place).earlier
              : Collections.<RunRecord>emptyList()) {
        needed.add(earlier);
        needed.addAll(namesakes(earlier, place));
      }
    }
    return RunRecord.withEarlier(needed);
  }

  /**
   * Those after a run and before a place. One without results can be named only while it is
   * offered.
   */
  private List<RunRecord> namesakes(RunRecord run, int before) {

    return Lists.filter(
        all.subList(Math.min(before, all.indexOf(run) + 1), before),
        later ->
            canBeNamed(run)
                && later.kind == run.kind
                && Names.same(later.title, run.title)
                && (!later.findings.isEmpty() || offered.contains(later)));
  }

  /** The run of this name, or the latest of the command with this label if all have one title. */
  public synchronized Optional<RunRecord> find(String key, String text) {
    Optional<RunRecord> named = Optional.empty();
    for (List<RunRecord> namesakes : Lists.groups(offered, run -> Names.key(run.title))) {
      for (int back = 0; back < namesakes.size(); back++) {
        RunRecord run = namesakes.get(namesakes.size() - 1 - back);
        named = Names.same(name(run, back), text) ? Optional.of(run) : named;
      }
    }
    List<RunRecord> labelled = Lists.filter(offered, run -> Names.same(run.label, text));
    if (!named.isPresent() && Lists.groups(labelled, run -> Names.key(run.title)).size() > 1) {
      throw InputException.at(
          key,
          text
              + " has run more than once. Give one of these titles: "
              + String.join("; ", names(labelled))
              + ".");
    }
    return named.isPresent() ? named : labelled.stream().reduce((earlier, later) -> later);
  }
}
