package org.assayj.plugin.figures;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.NameIndex;
import org.assayj.Names;
import org.assayj.plugin.command.Run;
import org.assayj.report.Chart;
import org.assayj.report.Curves;
import org.assayj.report.Drawing;
import org.assayj.runs.RunLog;
import org.assayj.runs.RunRecord;
import org.jspecify.annotations.Nullable;

/** Finds plots by name: those of earlier runs, the open spectra, and the one on screen. */
final class Plots {
  static final String SPECTRA = "spectra";
  static final String ON_SCREEN = "the plot on screen";

  /** Stands between the title of a run and that of its plot. */
  private static final String OF_RUN = " > ";

  /** A dialog asks at every keystroke, and a run makes its plots anew each time. */
  private static final Map<RunRecord, List<String>> TITLES =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Run run;
  private final RunLog log;
  private final @Nullable String from;
  private final Map<RunRecord, List<Drawing>> made = new HashMap<>();

  /** The run is the one that asks; from names the one whose plots need no run in their names. */
  Plots(Run run, @Nullable String from) {
    this.run = run;
    this.from = from;
    log = run.session.runs;
  }

  private List<Drawing> of(RunRecord earlier) {
    return made.computeIfAbsent(earlier, RunRecord::drawings);
  }

  private List<String> titles(RunRecord earlier) {
    return TITLES.computeIfAbsent(earlier, key -> Lists.map(of(key), Plots::name));
  }

  private static String name(Drawing drawing) {
    return Curves.typed(drawing.title());
  }

  /** The runs that have plots, the latest first. */
  private Stream<RunRecord> withPlots() {
    List<RunRecord> runs = log.offered();
    Collections.reverse(runs);
    return runs.stream().filter(earlier -> !titles(earlier).isEmpty());
  }

  List<String> runNames() {
    return log.names(withPlots().collect(Collectors.toList()));
  }

  Optional<String> latestRun() {
    return withPlots().findFirst().map(log::name);
  }

  private Optional<RunRecord> usualRun() {
    return from == null ? withPlots().findFirst() : Optional.of(require("from", from));
  }

  private RunRecord require(String key, String name) {
    Optional<RunRecord> found = log.find(key, name).filter(earlier -> !titles(earlier).isEmpty());
    if (!found.isPresent()) {
      throw InputException.at(
          key,
          "there is no run \""
              + name
              + "\" with plots. "
              + (runNames().isEmpty()
                  ? "Run a command first, in this ImageJ or in the same macro."
                  : "Choose from " + String.join("; ", runNames()) + ".")
              + (new File(name).isDirectory()
                  ? " The figures in an output folder are finished, and cannot be set anew."
                  : ""));
    }
    return found.get();
  }

  /** The name of the usual run's first plot; that of the spectra where there is no such run. */
  String first() {
    return usualRun().map(earlier -> nameIn(earlier, titles(earlier).get(0))).orElse(SPECTRA);
  }

  /** A run's plot that is titled like the measured spectra is told from them by its run. */
  private String nameIn(RunRecord usual, String title) {
    return (Names.same(title, SPECTRA) ? log.name(usual) + OF_RUN : "") + title;
  }

  /** The names of all plots, those of the usual run first. */
  List<String> names() {
    Optional<RunRecord> usual = usualRun();
    List<String> names = new ArrayList<>();
    usual.ifPresent(earlier -> titles(earlier).forEach(title -> names.add(nameIn(earlier, title))));
    names.add(SPECTRA);
    withPlots()
        .filter(earlier -> !usual.equals(Optional.of(earlier)))
        .forEach(
            earlier ->
                titles(earlier).forEach(title -> names.add(log.name(earlier) + OF_RUN + title)));
    return names;
  }

  /** The plot of a run. A title may leave out what stands before its colon, such as the analyte. */
  Drawing find(String name) {
    for (int at = name.indexOf('>'); at >= 0; at = name.indexOf('>', at + 1)) {
      Optional<RunRecord> named = log.find("plots", name.substring(0, at).trim());
      if (named.isPresent()) {
        return find(require("plots", log.name(named.get())), name.substring(at + 1).trim());
      }
    }
    Optional<RunRecord> usual = usualRun();
    if (!usual.isPresent()) {
      throw InputException.at(
          "plots",
          "no run has made the plot \""
              + name
              + "\". Run its command first, in this ImageJ or in the same macro.");
    }
    if (name.contains(OF_RUN) && index(usual.get()).all(name).isEmpty()) {
      require("plots", name.substring(0, name.indexOf(OF_RUN)));
    }
    run.record("from", log.name(usual.get()));
    return find(usual.get(), name);
  }

  private NameIndex<Drawing> index(RunRecord earlier) {
    return new NameIndex<>(of(earlier), Plots::name)
        .or(drawing -> name(drawing).replaceFirst("(?s).*?: ", ""));
  }

  private Drawing find(RunRecord earlier, String title) {
    run.restsOn(earlier);
    run.read(earlier.inputs);
    log.since(earlier).forEach(run.warnings().under("plots")::add);
    return index(earlier)
        .find("plots", title)
        .orElseThrow(
            () ->
                InputException.at(
                    "plots",
                    log.name(earlier)
                        + " has no plot \""
                        + title
                        + "\". Choose from "
                        + String.join("; ", titles(earlier))
                        + "."));
  }

  /** The options that find a drawing which a window shows; none if no run has its like. */
  Map<String, String> optionsFor(Drawing shown) {
    Map<String, String> options = new HashMap<>();
    withPlots()
        .filter(earlier -> Collections.frequency(titles(earlier), name(shown)) == 1)
        .filter(earlier -> isSame(of(earlier).get(titles(earlier).indexOf(name(shown))), shown))
        .findFirst()
        .ifPresent(
            earlier -> {
              options.put("from", log.name(earlier));
              options.put("plots", nameIn(earlier, name(shown)));
            });
    return options;
  }

  private static boolean isSame(Drawing one, Drawing other) {
    return (one instanceof Chart && other instanceof Chart)
        ? ((Chart) one).figure().sameAs(((Chart) other).figure())
        : one.equals(other);
  }
}
