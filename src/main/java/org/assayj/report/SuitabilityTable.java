package org.assayj.report;

import java.util.List;
import java.util.Optional;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.study.Specification;
import org.assayj.validation.Reservation;
import org.assayj.validation.Suitability;
import org.assayj.validation.Verdict;

/** The system suitability of a plate or of a saved method, in the form that papers print it. */
@Internal
public final class SuitabilityTable {
  public static final String TITLE = "System suitability";

  private SuitabilityTable() {}

  /** A row per substance and figure. */
  public static Table of(List<Suitability> figures) {
    Column value = new Column("Value", Column.Meaning.NUMBER, Column.Unit.OF_ROW, Digits.FIGURE);
    Table.Builder table =
        Table.builder(TITLE, Column.COMPONENT, Column.FIGURE, Column.SAMPLE, value)
            .with(
                Judged.reportedColumn("Reported", Column.Unit.OF_ROW),
                Column.LIMIT,
                Column.VERDICT,
                Column.N)
            .numbers(Column.Unit.OF_ROW, "Lowest", "Highest")
            .with(Column.FLAGS, Column.NOTE);
    Column extreme = new Column("", Column.Meaning.NUMBER, Column.Unit.OF_ROW);
    for (Suitability one : figures) {
      Optional<Specification> compared =
          one.limits.filter(limits -> one.verdict != Verdict.NOT_ASSESSED);
      table
          .add(one.component)
          .add(one.figure)
          .add(one.sample)
          .add(Judged.value(one.value, value, compared));
      table
          .add(Judged.reported(one.value, compared))
          .add(Judged.limits(one.limits))
          .add(one.verdict);
      table.add(one.n == 0 ? Double.NaN : one.n);
      table
          .add(Judged.value(one.lowest, extreme, compared))
          .add(Judged.value(one.highest, extreme, compared));
      table.add(one.flags).add(one.note);
    }
    return table.build();
  }

  /** Its verdicts counted, and what failed; empty if nothing has limits. */
  public static Optional<String> sentence(Table table) {
    return table.rowNumbers().allMatch(row -> Verdicts.of(table, row) == Verdict.NONE)
        ? Optional.empty()
        : Optional.of(TITLE + ". " + String.join(" ", Verdicts.sentences(table)));
  }

  /** A reservation for each figure that has failed; none if the table is of another kind. */
  public static List<Reservation> failures(Table table) {
    Table failed =
        table.only(row -> table.title().equals(TITLE) && Verdicts.of(table, row) == Verdict.FAIL);
    return Lists.of(
        failed.rows().size(),
        row ->
            new Reservation(
                failed.cell(row, Column.Meaning.COMPONENT).toString(),
                "System suitability failed: " + failed.cell(row, Column.Meaning.FIGURE) + "."));
  }
}
