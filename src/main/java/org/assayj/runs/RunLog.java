package org.assayj.runs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Problem;
import org.jspecify.annotations.Nullable;

/** Holds the record of every run, and drops none. */
public final class RunLog {
  private final List<RunRecord> all = new ArrayList<>();

  /** The runs that commands offer. One that is repeated exactly or corrected gives up its place. */
  private final List<RunRecord> offered = new ArrayList<>();

  private final Map<String, RunRecord> byId = new HashMap<>();

  /** Why runs are outdated, by their ids and then by what has changed. */
  private final Map<String, Map<String, String>> outdated = new HashMap<>();

  /** The reasons of the runs that were withdrawn, by their ids. */
  private final Map<String, String> withdrawn = new HashMap<>();

  /** The files that a saved study holds as they were read. */
  private final Set<InputFile> kept = new HashSet<>();

  private @Nullable RunRecord inFront;

  public synchronized void add(RunRecord run) {
    all.add(run);
    byId.put(run.stamp.id, run);
    if (canBeNamed(run)) {
      offered.removeIf(run::repeats);
      offered.add(run);
      inFront = run.findings.isEmpty() ? inFront : run;
    }
  }

  /** Adds a run that a study has held, with the standing that it had there. */
  public synchronized void restore(RunRecord run, boolean isOffered) {
    all.add(run);
    byId.put(run.stamp.id, run);
    if (isOffered) {
      offered.add(run);
    }
  }

  public synchronized Optional<RunRecord> withId(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** The record as it stands. A window may still hold one from before a run was renamed. */
  public synchronized RunRecord current(RunRecord run) {
    return byId.getOrDefault(run.stamp.id, run);
  }

  /** Gives a run another title, also where later runs rest on it. */
  public synchronized void rename(RunRecord run, String title) {
    for (int place = 0; place < all.size(); place++) {
      RunRecord one = all.get(place).restingOn(Lists.map(all.get(place).earlier, this::current));
      all.set(place, one.stamp.id.equals(run.stamp.id) ? one.titled(title, title) : one);
      byId.put(one.stamp.id, all.get(place));
    }
    offered.replaceAll(this::current);
    inFront = inFront == null ? null : current(inFront);
  }

  /** No command offers the run any more, and whatever rests on it says so. It stays in the log. */
  public synchronized void withdraw(RunRecord run, String reason) {
    offered.remove(current(run));
    withdrawn.put(run.stamp.id, reason);
  }

  /** The reason, if the run was withdrawn. */
  public synchronized Optional<String> withdrawal(RunRecord run) {
    return Optional.ofNullable(withdrawn.get(run.stamp.id));
  }

  /** Notes files that a saved study holds, and that may therefore be gone from their places. */
  public synchronized void keeps(Collection<InputFile> files) {
    kept.addAll(files);
  }

  /** Whether a file has other content than was read, or is gone without a copy in the study. */
  public boolean hasChanged(InputFile file) {
    boolean hasCopy;
    synchronized (this) {
      hasCopy = kept.contains(file);
    }
    return hasCopy ? file.isReplaced() : !file.isUnchanged();
  }

  private static boolean canBeNamed(RunRecord run) {
    return run.kind == RunRecord.Kind.ASSESSMENT || run.kind == RunRecord.Kind.INSPECTION;
  }

  /** Adds a run that corrects another by hand. */
  public synchronized void amend(RunRecord corrected, RunRecord run) {
    offered.remove(current(corrected));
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
    inFront = current(run);
  }

  /**
   * Warns, wherever this run is reported from now on, that what it rests on has changed.
   *
   * @param cause a word for what has changed; a later sentence on it replaces the earlier
   */
  public synchronized void outdate(String id, String cause, String sentence) {
    outdated.computeIfAbsent(id, any -> new LinkedHashMap<>()).put(cause, sentence);
  }

  /** Takes that back, since the change was undone. */
  public synchronized void settle(String id, String cause) {
    outdated.getOrDefault(id, new HashMap<>()).remove(cause);
  }

  /** The sentences that outdate the run itself, by their causes. */
  public synchronized Map<String, String> outdatedBy(RunRecord run) {
    return new LinkedHashMap<>(outdated.getOrDefault(run.stamp.id, Collections.emptyMap()));
  }

  /** The warnings that a run, or any that it rests on, has been given since it ended. */
  public synchronized List<Problem> since(RunRecord run) {
    List<String> sentences = new ArrayList<>();
    for (RunRecord one : RunRecord.withEarlier(Collections.singleton(current(run)))) {
      String name = "\"" + one.title + "\"";
      withdrawal(one).ifPresent(reason -> sentences.add(name + " was withdrawn (" + reason + ")."));
      outdatedBy(one).values().forEach(why -> sentences.add(name + " is outdated. " + why));
    }
    return Lists.map(sentences, text -> new Problem(Problem.Code.OUTDATED, "", text));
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
    needed.addAll(
        Lists.filter(
            all, one -> one.kind == RunRecord.Kind.REVISION && needed.containsAll(one.earlier)));
    return RunRecord.withEarlier(needed);
  }

  /** The runs that may have gone by another name, or have been counted over, at some time. */
  private Set<RunRecord> revised() {
    return all.stream()
        .filter(one -> one.kind == RunRecord.Kind.REVISION)
        .flatMap(one -> one.earlier.stream())
        .collect(Collectors.toSet());
  }

  /**
   * The runs that a title counts back over: those of the same title after this run, and before this
   * place in the log. One without results counts only while it is offered.
   */
  private List<RunRecord> namesakes(RunRecord run, int before) {
    Set<RunRecord> revised = revised();

    return Lists.filter(
        all.subList(Math.min(before, all.indexOf(run) + 1), before),
        later ->
            canBeNamed(run)
                && later.kind == run.kind
                && (Names.same(later.title, run.title)
                    || (later.label.equals(run.label)
                        && (revised.contains(run) || revised.contains(later))))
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
