package org.assayj.plugin.validate;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.assess.Comparisons;
import org.assayj.assess.Source;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.options.Styles;
import org.assayj.report.ValidationFigures;
import org.assayj.report.ValidationTables;
import org.assayj.runs.RunRecord;
import org.assayj.validation.Comparison;
import org.assayj.validation.Series;
import org.assayj.validation.UnusedColumns;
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
public final class CompareResultsCommand extends ReferenceCommand {

  @Parameter(
      label = "Deciding test",
      description =
          "The one test whose verdict is the comparison's; the others are information. Name it"
              + " before you see the data.",
      choices = {"equivalence", "pooled t", "welch t", "paired t", "f", "anova"},
      required = false,
      persist = false)
  String decide = "equivalence";

  @Parameter(
      label = "Equivalent within (± %)",
      description =
          "The largest difference that does not matter: in points for recoveries and percentages of"
              + " label claim, else in percent of the reference. Default: 2.",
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
    List<RunRecord> runs = Session.current().runs.withResults();
    return runs.size() > 1
        && !Collections.disjoint(
            Source.of(runs.get(0), "data", "").components(),
            Source.of(runs.get(1), "data", "").components());
  }

  @Override
  protected void execute(Run run) {
    List<Source> own = sources(run);
    List<Source> theirs = referenceSources(run);
    Comparison.Criteria criteria = new Comparison.Criteria();
    criteria.alpha = Limits.number(run, "alpha", alpha, criteria.alpha, 0.5);
    criteria.margin = Limits.number(run, "margin", margin, criteria.margin, 100);
    criteria.deciding = Names.choice(Comparison.Test.values(), decide).get();
    run.record("decide", decide);
    List<Source> sources = Stream.concat(own.stream(), theirs.stream()).collect(toList());
    Series.Quantity quantity = quantity(basis);
    criteria.ofNominal =
        quantity == Series.Quantity.RECOVERY || quantity == Series.Quantity.OF_CLAIM;
    List<Comparison> comparisons =
        new Comparisons(own, theirs, run.warnings())
            .compare(selection(sources), quantity, reference, criteria);
    UnusedColumns columns = new UnusedColumns();
    comparisons.forEach(one -> Comparisons.account(one, columns));
    run.say("The deciding test is " + criteria.deciding + "; the others are information.");
    if (criteria.deciding == Comparison.Test.EQUIVALENCE) {
      run.restate(
          Comparison.equivalence(
              comparisons, columns.reservation().isPresent() || !run.taken.outdated.isEmpty()));
    }
    conclude(run, subject(sources), ValidationTables.ofComparisons(comparisons), columns);
    run.say(
        "Tested against "
            + comparisons.stream()
                .map(one -> one.reference.name)
                .distinct()
                .collect(joining(" and "))
            + " at the "
            + Numbers.rounded(100 * criteria.alpha, 6)
            + " % level: t two-sided; F, the larger variance over the smaller, one-sided.");
    comparisons.forEach(one -> ValidationFigures.agreement(one).forEach(run::add));
  }
}
