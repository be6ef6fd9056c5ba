package org.assayj.plugin.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Numbers;
import org.assayj.assess.DosageUnits;
import org.assayj.assess.Selection;
import org.assayj.assess.Source;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.options.Styles;
import org.assayj.report.DosageTables;
import org.assayj.report.ValidationFigures;
import org.assayj.validation.Content;
import org.assayj.validation.Series;
import org.assayj.validation.Uniformity;
import org.assayj.validation.UnusedColumns;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The pharmacopoeial tests of single dosage units. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Validate>Dose Uniformity",
    description =
        "Tests 10 or 30 dosage units by the acceptance value of USP <905>, or an inhaler's"
            + " delivered doses by how many lie outside set bands.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class DoseUniformityCommand extends DataCommand {
  private static final String WEIGHT = "weight variation";

  @Parameter(
      label = "Test",
      description =
          "Content uniformity or weight variation after USP <905>; or delivered doses after the"
              + " FDA's draft of 1998, Ph. Eur. or USP <601>.",
      choices = {"content", "weight variation", "inhaler fda", "inhaler ph eur", "inhaler usp"},
      required = false,
      persist = false)
  String test = "content";

  @Parameter(
      label = "Assay (% of label claim)",
      description =
          "For weight variation: the batch's assay result. The values are then unit weights.",
      required = false,
      persist = false)
  @Nullable Double assay;

  @Parameter(
      label = "Label claim, for amounts",
      description =
          "For a table of amounts: the claim in their unit. Default: the values are percentages.",
      required = false,
      persist = false)
  @Nullable Double claim;

  @Parameter(
      label = "Target content T (%)",
      description = "The content aimed at in manufacture. Default: 100.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable Double target;

  @Parameter(
      label = "Highest acceptance value L1",
      description = "The highest acceptance value that passes. Default: 15.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable Double l1;

  @Parameter(
      label = "Limit for single units L2 (%)",
      description =
          "How far a unit may lie from the reference value M at the second stage. Default: 25.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable Double l2;

  @Parameter(
      label = "Compare the unrounded value",
      description =
          "Otherwise the acceptance value is rounded to one decimal before it is compared.",
      style = Styles.RARE,
      required = false,
      persist = false)
  boolean unrounded;

  @Parameter(
      label = "Bands centred on",
      description = "The label claim, or the mean of the doses. Default: as the test has it.",
      choices = {"as the test", "label claim", "mean"},
      style = Styles.RARE,
      required = false,
      persist = false)
  String centre = "as the test";

  @Parameter(
      label = "Inner band (± %)",
      description =
          "For inhalers: the band that nearly all doses must lie in. Default: 20 for the FDA, else"
              + " 25.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable Double inner;

  @Parameter(
      label = "Outer band (± %)",
      description =
          "For inhalers: the band that every dose must lie in. Default: 25 for the FDA, else 35.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable Double outer;

  @Parameter(
      label = "Limit of the mean (± %)",
      description =
          "For inhalers: how far the mean dose may lie from the label claim. Default: 15, and no"
              + " limit for USP.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable Double mean;

  @Parameter(
      label = "Allowed outside, of 10",
      description = "Doses outside the inner band that pass at the first tier. Default: 1.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable Integer tier1;

  @Parameter(
      label = "Allowed outside, of 30",
      description = "Doses outside the inner band that pass at the second tier. Default: 3.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable Integer tier2;

  @Override
  List<String> needs() {
    return Arrays.asList(
        "• a run with 10 or 30 unknowns, each with its dilution and label claim",
        "• a table with 10 or 30 rows in a column value: percentages, amounts or weights",
        "• a table with such a column for each product");
  }

  @Override
  public boolean applies(String key) {
    if (key.matches("assay|claim")) {
      return key.equals("assay") == test.equals(WEIGHT);
    }
    return !key.matches(
        test.startsWith("inhaler")
            ? "target|l1|l2|unrounded"
            : "centre|inner|outer|mean|tier1|tier2");
  }

  @Override
  protected void execute(Run run) {
    for (String key : given().keySet()) {
      if (!applies(key)) {
        throw InputException.about(
            key, " has no use with test=" + test + ". Leave it out, or choose another test.");
      }
    }
    List<Source> sources = sources(run);
    List<Series> all = new ArrayList<>();
    UnusedColumns columns = new UnusedColumns();
    Selection selection = selection(sources);
    for (Source source : sources) {
      List<Series> own = units(source, run);
      all.addAll(own);
      own.stream()
          .filter(one -> selection.wants(one.component))
          .forEach(one -> DosageUnits.account(source, one, columns));
    }
    List<Series> wanted = selection.wanted(all, one -> one.component);
    if (test.equals(WEIGHT)) {
      DosageUnits.doubtSharedAssay(wanted);
    }
    List<Uniformity> stages = new ArrayList<>();
    for (Series series : wanted) {
      if (series.areWeights()) {
        throw InputException.at(
            "test",
            series.title()
                + " holds weights, which are no percentages of the label claim. Choose weight"
                + " variation, and give the batch's assay.");
      }
      if (Content.isImplausible(series.summary.mean)) {
        run.warnings()
            .doubt(
                series.title()
                    + " averages "
                    + Numbers.rounded(series.summary.mean, 3)
                    + " % of the label claim. Check the dilution; for amounts give the label claim,"
                    + " and for weights choose weight variation.");
      }
      stages.addAll(
          test.startsWith("inhaler")
              ? Uniformity.ofDoses(series, bands(run))
              : acceptance(series, run));
      if (series.values().length > 0) {
        run.add(ValidationFigures.of(stages.get(stages.size() - 1)));
      }
    }
    conclude(
        run,
        test + " of " + subject(sources),
        Collections.singletonList(DosageTables.uniformity(stages)),
        columns);
  }

  private List<Series> units(Source source, Run run) {
    if (test.equals(WEIGHT)) {
      return DosageUnits.ofWeights(
          source,
          assay == null ? null : Limits.number(run, "assay", assay, 100, 1000),
          run.warnings());
    }
    return DosageUnits.ofContents(
        source,
        claim == null ? null : Limits.number(run, "claim", claim, 500, Double.POSITIVE_INFINITY),
        run.warnings());
  }

  private List<Uniformity> acceptance(Series series, Run run) {
    // The defaults are those of USP 905.
    Uniformity.Acceptance limits = new Uniformity.Acceptance();
    limits.target = Limits.number(run, "target", target, 100, 1000);
    limits.l1 = Limits.number(run, "l1", l1, 15, 100);
    limits.l2 = Limits.number(run, "l2", l2, 25, 100);
    limits.rounded = !unrounded;
    return test.equals(WEIGHT)
        ? Uniformity.ofWeights(series, limits)
        : Uniformity.ofContent(series, limits);
  }

  private Uniformity.Bands bands(Run run) {
    // The defaults are those of the table of inhaler tests in docs/validation.md.
    boolean fda = test.endsWith("fda");
    Uniformity.Bands bands = new Uniformity.Bands();
    bands.aboutMean =
        centre.equals("mean") || (centre.equals("as the test") && test.endsWith("eur"));
    bands.inner = Limits.number(run, "inner", inner, fda ? 20 : 25, 100);
    bands.outer = Limits.number(run, "outer", outer, fda ? 25 : 35, 100);
    bands.mean =
        mean == null && test.endsWith("usp")
            ? Double.NaN
            : Limits.number(run, "mean", mean, 15, 100);
    bands.firstCount = tier1 == null ? bands.firstCount : tier1;
    bands.secondCount = tier2 == null ? bands.secondCount : tier2;
    if (bands.inner > bands.outer) {
      throw InputException.at("inner", "it must not be wider than the outer band.");
    }
    if (bands.firstCount < 0 || bands.firstCount > bands.secondCount) {
      throw InputException.at(
          "tier1", "give a number from 0 to that of the second tier, " + bands.secondCount + ".");
    }
    run.record("tier1", Integer.toString(bands.firstCount));
    run.record("tier2", Integer.toString(bands.secondCount));
    if (!fda) {
      run.warnings()
          .doubt(
              "The default limits of this inhaler test have not been confirmed against the"
                  + " pharmacopoeia. Check them against your edition and monograph.");
    }
    return bands;
  }
}
