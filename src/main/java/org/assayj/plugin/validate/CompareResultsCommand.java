package org.assayj.plugin.validate;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.plugin.FinishedRun;
import org.assayj.plugin.Run;
import org.assayj.plugin.Styles;
import org.assayj.report.ValidationFigures;
import org.assayj.report.ValidationTables;
import org.assayj.validation.Comparison;
import org.assayj.validation.Series;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Tests whether methods agree. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Validate>Compare Results",
    description =
        "Tests whether two or more methods agree, by t, F, ANOVA and a test of equivalence. It also"
            + " takes a published mean, SD and n.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class CompareResultsCommand extends DataCommand {

  @Parameter(
      label = "Reference method",
      description =
          "The reference method's run, output folder or table. Leave it empty where one table holds"
              + " all methods.",
      style = Styles.SOURCE,
      required = false,
      persist = false)
  @Nullable String against;

  @Parameter(
      label = "Equivalent within (± %)",
      description = "The largest difference of the means that does not matter. Default: 2.",
      required = false,
      persist = false)
  @Nullable Double margin;

  @Parameter(
      label = "Reference group",
      description =
          "The group that the others are tested against. Default: the one named reference, else the"
              + " last.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String reference;

  @Parameter(
      label = "Compare results by",
      description =
          "auto takes recoveries and percentages of label claim where both sides have them, else"
              + " what was found.",
      choices = {"auto", "recovery", "label claim", "found"},
      style = Styles.RARE,
      required = false,
      persist = false)
  String basis = "auto";

  @Parameter(
      label = "Significance level",
      description = "The significance level of every test. Default: 0.05.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable Double alpha;

  @Override
  List<String> needs() {
    return Arrays.asList(
        "• two runs or output folders, with the same components and samples",
        "• a table with the columns method, value",
        "• a table with a column for each method",
        "• a table with the columns method, mean, sd, n");
  }

  /** After two runs on the same component, the dialog opens on the earlier against the later. */
  @Override
  List<String> offered(String key) {
    List<String> choices = new ArrayList<>(super.offered(key));
    boolean pair = latestTwoShareAComponent();
    if (key.equals("data") && pair) {
      Collections.swap(choices, 0, 1);
    } else if (key.equals("against") && !pair) {
      choices.remove("");
      choices.add(0, NONE);
    }
    return choices;
  }

  private static boolean latestTwoShareAComponent() {
    List<FinishedRun> runs = Source.runs();
    return runs.size() > 1
        && !Collections.disjoint(
            Source.of(runs.get(0), "data", new Warnings()).components(),
            Source.of(runs.get(1), "data", new Warnings()).components());
  }

  @Override
  protected void execute(Run run) {
    List<Source> sources = new ArrayList<>(sources(run));
    int own = sources.size();
    if (against != null) {
      sources.addAll(sources(run, "against", against));
      if (!Collections.disjoint(
          Source.names("data", run.options().getOrDefault("data", "")),
          Source.names("against", run.options().getOrDefault("against", "")))) {
        throw InputException.at(
            "against", "it names what data names too. Pick the other method's run or file.");
      }
    }
    double level = Limits.number(run, "alpha", alpha, 0.05, 0.5);
    List<Comparison> comparisons = compare(run, sources, own, level);
    run.say(Comparison.equivalence(comparisons));
    conclude(run, subject(sources), ValidationTables.ofComparisons(comparisons));
    run.say(
        "Tested against "
            + comparisons.stream()
                .map(one -> one.reference.name)
                .distinct()
                .collect(joining(" and "))
            + " at the "
            + Numbers.rounded(100 * level, 6)
            + " % level: t two-sided; F, the larger variance over the smaller, one-sided.");
    comparisons.forEach(one -> ValidationFigures.agreement(one).forEach(run::add));
  }

  /** The sources from the place "own" on are the reference method's. */
  private List<Comparison> compare(Run run, List<Source> sources, int own, double level) {
    double bound = Limits.number(run, "margin", margin, 2, 100);
    List<Series> all = new ArrayList<>();
    Set<Series> theirs = new HashSet<>();
    for (int n = 0; n < sources.size(); n++) {
      List<Series> series = ComparedSeries.of(sources.get(n), sources, run.warnings());
      all.addAll(series);
      theirs.addAll(n < own ? Collections.emptyList() : series);
    }
    List<Comparison> comparisons = new ArrayList<>();
    Set<String> alone = new LinkedHashSet<>();
    for (List<Series> component : ComparedSeries.byComponent(all, selection())) {
      List<List<Series>> sets = ComparedSeries.comparable(component, basis);
      if (sets.isEmpty()) {
        component.forEach(one -> alone.add("\"" + one.title() + "\""));
      }
      sets.forEach(
          set ->
              comparisons.add(
                  new Comparison(
                      set, reference(set, theirs, sources), level, bound, run.warnings())));
    }
    if (comparisons.isEmpty()) {
      throw InputException.at(
          "against",
          "there is nothing to compare"
              + (alone.isEmpty() ? "" : " with " + String.join(", ", alone))
              + ". Give a second run or file. Both need the same component names, and validation"
              + " samples or unknowns"
              + (basis.equals("auto") ? "." : " with a " + basis + "."));
    }
    if (!alone.isEmpty()) {
      run.warnings().leftOut("Nothing was found to compare with " + String.join(", ", alone) + ".");
    }
    return comparisons;
  }

  private Series reference(List<Series> set, Set<Series> theirs, List<Source> sources) {
    if (reference == null) {
      List<Series> offered = set.stream().filter(theirs::contains).collect(toList());
      List<Series> candidates = offered.isEmpty() ? set : offered;
      return named(candidates, "reference").orElse(candidates.get(candidates.size() - 1));
    }
    String typed = reference;
    // A run may be named by its whole title too.
    String name =
        sources.stream()
            .filter(source -> source.table == null && Names.same(source.title, typed))
            .map(source -> ComparedSeries.name(source, sources))
            .findFirst()
            .orElse(typed);
    return named(set, name)
        .orElseThrow(
            () ->
                InputException.at(
                    "reference",
                    "there is no group \""
                        + typed
                        + "\" among "
                        + set.stream().map(Series::title).collect(joining("; "))
                        + "."));
  }

  private static Optional<Series> named(List<Series> set, String name) {
    return set.stream().filter(one -> Names.same(one.name, name)).findFirst();
  }
}
