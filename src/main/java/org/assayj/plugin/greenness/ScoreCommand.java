package org.assayj.plugin.greenness;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.greenness.Assessment;
import org.assayj.greenness.Metric;
import org.assayj.greenness.Procedure;
import org.assayj.io.procedure.ProcedureFiles;
import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.options.Styles;
import org.assayj.report.Column;
import org.assayj.report.Table;
import org.assayj.report.pictogram.Pictogram;
import org.assayj.report.pictogram.ScoreTables;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** What the greenness commands share: find the procedures, ask what is missing, score and draw. */
abstract class ScoreCommand extends AssayCommand {
  private static final String LAST = "as last answered";

  /** The sources and the answers of the last run from the menu. */
  private static final AtomicReference<List<String>> REMEMBERED =
      new AtomicReference<>(Collections.emptyList());

  @Parameter(
      label = "Procedure",
      description =
          "A procedure file or open table; or new, example UV, example HPTLC, example HPLC or all"
              + " examples. Separate several with semicolons. Default: new.",
      style = Styles.SHEET,
      required = false,
      persist = false)
  @Nullable String procedure;

  @Parameter(
      label = "Side by side with",
      description = "Further procedures, given in the same way.",
      style = Styles.SHEET,
      required = false,
      persist = false)
  @Nullable String beside;

  @Parameter(
      label = "Review all answers",
      description =
          "From the menu, shows all answers for editing, not just the missing ones. A macro never"
              + " asks.",
      required = false,
      persist = false)
  boolean review;

  @Parameter(
      label = "Save answers as",
      description =
          "A new procedure file (.csv) to write, with the answers of this run. It serves every"
              + " metric.",
      style = Styles.SAVE + "," + Styles.NAMED + "procedure.csv",
      required = false,
      persist = false)
  @Nullable String save;

  @Parameter(
      label = "Answers",
      description =
          "Answers that add to or replace the procedure's, as in [waste=10; reagents=methanol;"
              + " water; methanol.amount=4]. With waste@NAME=10 an answer is for one of several"
              + " procedures.",
      style = Styles.HIDDEN,
      required = false,
      persist = false)
  @Nullable String answers;

  abstract Metric metric();

  abstract Pictogram pictogram();

  /** The heading of the column that says what a row scores. */
  Column subject() {
    return Column.METRIC;
  }

  @Override
  public final List<String> choices(String key, Run run) {
    List<String> choices = new ArrayList<>();
    if (!key.equals("procedure")) {
      choices.add("(nothing)");
    } else {
      if (!remembered().isEmpty()) {
        choices.add(LAST);
      }
      choices.add(Sources.NEW);
    }
    choices.addAll(Sources.offered());
    return choices;
  }

  private static List<String> remembered() {
    return requireNonNull(REMEMBERED.get());
  }

  @Override
  protected final void execute(Run run) {
    Metric metric = metric();
    if (save != null && !Names.key(save).endsWith(".csv")) {
      throw InputException.at("save", "a procedure file is written as CSV. End its name in .csv.");
    }
    List<Procedure> procedures = procedures(run, metric);
    refuseIncomplete(metric, procedures);
    List<List<Assessment>> scored =
        Lists.map(procedures, one -> metric.interview(one).assessments());
    if (run.options().containsKey("answers")) {
      // The answers themselves are too long for a title.
      run.about(Lists.join(procedures, Procedure::name, ", "));
    }
    present(run, metric, scored);
    run.files.attach("procedures-as-scored.csv", () -> ProcedureFiles.bytes(procedures));
    if (save != null) {
      run.files.save("save", save, ProcedureFiles.bytes(procedures));
    }
  }

  private List<Procedure> procedures(Run run, Metric metric) {
    String sources = procedure == null || procedure.matches("[;\\s]*") ? Sources.NEW : procedure;
    String typed = answers == null ? "" : answers;
    List<Procedure> procedures = new ArrayList<>();
    boolean again = run.showing.isInteractive() && sources.equals(LAST) && !remembered().isEmpty();
    if (again) {
      sources = remembered().get(0);
      typed = remembered().get(1);
    }
    List<Procedure> read = Sources.read(run, "procedure", sources);
    List<Procedure> further =
        beside == null ? Collections.emptyList() : Sources.read(run, "beside", beside);
    if (again) {
      procedures.addAll(Answers.apply(typed, read));
      procedures.addAll(further);
      read.addAll(further);
    } else {
      read.addAll(further);
      procedures.addAll(Answers.apply(typed, read));
    }

    if (run.showing.isInteractive()) {
      String all = beside == null ? sources : sources + ";" + beside;
      for (int i = 0; i < procedures.size(); i++) {
        if (review || !metric.interview(procedures.get(i)).obstacles().isEmpty()) {
          procedures.set(
              i, QuestionDialog.ask(label(), metric, pictogram(), procedures.get(i), review));
        }
        // Kept at once, so that a failure further on costs no typing.
        REMEMBERED.set(Arrays.asList(all, Answers.between(read, procedures)));
      }
      run.record("procedure", sources);
      if (!remembered().get(1).isEmpty()) {
        run.record("answers", remembered().get(1));
      }
    }
    return procedures;
  }

  private static void refuseIncomplete(Metric metric, List<Procedure> procedures) {
    StringBuilder lacking = new StringBuilder();
    Set<String> names = new HashSet<>();
    for (Procedure one : procedures) {
      if (!names.add(Names.key(one.name()))) {
        throw new InputException(
            "Two procedures are called \""
                + one.name()
                + "\". Rename one: in its file, under \"Review all answers\", or with"
                + " answers=[name@#"
                + (names.size() + 1)
                + "=Other].");
      }
      List<String> obstacles = metric.interview(one).obstacles();
      if (!obstacles.isEmpty()) {
        lacking
            .append(metric.name())
            .append(" needs more to score \"")
            .append(one.name())
            .append("\":\n");
        obstacles.forEach(line -> lacking.append("  ").append(line).append('\n'));
      }
    }
    if (lacking.length() > 0) {
      throw new InputException(
          lacking
              + "Add the answers to the procedure file, or give them as answers=[key=value;"
              + " key=value]. Some answers, such as the reagents, lead to further questions.");
    }
  }

  private void present(Run run, Metric metric, List<List<Assessment>> scored) {
    List<Assessment> all = scored.stream().flatMap(List::stream).collect(Collectors.toList());
    run.add(ScoreTables.scores(metric.name(), subject(), all));
    run.add(ScoreTables.criteria(metric.name(), subject(), all));
    Table unconfirmed = ScoreTables.unconfirmed(metric.name(), all);
    if (!unconfirmed.rows().isEmpty()) {
      run.add(unconfirmed);
    }
    run.say(
        metric.name()
            + " of "
            + Names.list(Lists.map(scored, one -> one.get(0).procedure().name()))
            + ".");
    unconfirmed.rows().forEach(row -> run.say("Unconfirmed: " + row.get(0)));
    if (scored.size() > 1) {
      run.add(pictogram().of(metric.name() + " side by side", scored));
    }
    for (List<Assessment> one : scored) {
      run.add(
          pictogram()
              .of(
                  metric.name() + ": " + one.get(0).procedure().name(),
                  Collections.singletonList(one)));
    }
    if (all.stream().anyMatch(one -> one.procedure().isExample())) {
      run.warnings()
          .doubt(
              "An example's answers are invented. Edit them to describe your own procedure"
                  + " (\"Review all answers\", or in a saved copy), and then set example to no.");
    }
  }
}
