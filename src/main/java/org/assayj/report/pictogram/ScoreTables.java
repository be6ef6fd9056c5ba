package org.assayj.report.pictogram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assayj.greenness.Assessment;
import org.assayj.greenness.Criterion;
import org.assayj.report.Cell;
import org.assayj.report.Column;
import org.assayj.report.Table;

/** Assessments as tables. */
public final class ScoreTables {
  public static final Column SOLVENT =
      new Column("Solvent", Column.Meaning.SAMPLE, Column.Unit.NONE);

  private ScoreTables() {}

  /** A row for each assessment; the subject is the metric, or the solvent. */
  public static Table scores(String metric, Column subject, List<Assessment> assessments) {
    Table.Builder table =
        Table.builder(metric + " scores", Column.PROCEDURE, subject)
            .numbers(Column.Unit.NONE, "Score");
    boolean ofSolvents = subject.equals(SOLVENT);
    boolean judged = ofSolvents || assessments.stream().anyMatch(one -> !one.verdict().isEmpty());
    if (ofSolvents) {
      table.with(Column.NOTE);
    } else if (judged) {
      table.texts("Verdict");
    }
    table
        .numbers(Column.Unit.NONE, assessments.get(0).figures().keySet().toArray(new String[0]))
        .with(Column.FLAGS);
    for (Assessment one : assessments) {
      table.add(one.procedure().name()).add(one.subject()).add(one.score());
      if (judged) {
        table.add(one.verdict());
      }
      one.figures().values().forEach(table::add);
      List<String> flags = new ArrayList<>();
      if (one.procedure().isExample()) {
        flags.add("example");
      }
      if (!one.unconfirmed().isEmpty()) {
        flags.add("unconfirmed");
      }
      table.add(Cell.ofList(flags));
    }
    return table.build();
  }

  public static Table criteria(String metric, Column subject, List<Assessment> assessments) {
    Table.Builder table =
        Table.builder(metric + " criteria", Column.PROCEDURE, subject)
            .texts("No.", "Criterion")
            .numbers(Column.Unit.NONE, "Points");
    boolean weighted = metric.equals("AGREE");
    if (weighted) {
      table.numbers(Column.Unit.COUNT, "Weight");
    }
    table.with(Column.FLAGS).texts("Answers");
    for (Assessment one : assessments) {
      for (Criterion criterion : one.criteria()) {
        table
            .add(one.procedure().name())
            .add(one.subject())
            .add(criterion.number())
            .add(criterion.name())
            .add(criterion.points());
        if (weighted) {
          table.add(criterion.weight());
        }
        table
            .add(
                Column.FLAGS.cell(
                    !criterion.applies()
                        ? "not-applicable"
                        : criterion.isUnconfirmed() ? "unconfirmed" : ""))
            .add(criterion.answers());
      }
    }
    return table.build();
  }

  /** Each rule that no public source confirms, with the procedures that rest on it. */
  public static Table unconfirmed(String metric, List<Assessment> assessments) {
    Map<String, Set<String>> rules = new LinkedHashMap<>();
    for (Assessment one : assessments) {
      for (String rule : one.unconfirmed()) {
        rules.computeIfAbsent(rule, unused -> new LinkedHashSet<>()).add(one.procedure().name());
      }
    }
    Table.Builder table = Table.builder(metric + " unconfirmed rules").texts("Rule", "Procedures");
    rules.forEach((rule, names) -> table.add(rule).add(String.join("; ", names)));
    return table.build();
  }
}
