package org.assayj.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.assess.MethodColumn;
import org.assayj.assess.Selection;
import org.assayj.report.Cell;
import org.assayj.report.Column;
import org.assayj.report.Column.Meaning;
import org.assayj.report.Digits;
import org.assayj.report.SuitabilityTable;
import org.assayj.report.Table;
import org.assayj.report.Verdicts;
import org.assayj.validation.Comparison;
import org.assayj.validation.Verdict;

/** Makes every table of a paper that the data allow. */
public final class PaperTables {
  private PaperTables() {}

  /** Those of each method by itself. */
  public static List<Table> of(List<MethodColumn> columns, Selection selection, Warnings warnings) {
    List<Table> tables = new ArrayList<>();
    Stream.of(
            Parameters.of(columns, selection, warnings),
            Mixtures.of(columns),
            DosageForm.of(columns, warnings),
            suitability(columns))
        .forEach(table -> table.build(warnings).ifPresent(tables::add));
    return tables;
  }

  /** The analysis of variance, and before it t and F if there is a reference. */
  public static List<Table> ofTests(
      List<Comparison> comparisons, boolean withReference, Warnings warnings) {
    List<Table> tables = new ArrayList<>();
    if (withReference) {
      Significances.againstReference(comparisons).build(warnings).ifPresent(tables::add);
    }
    tables.add(Significances.anova(comparisons));
    return tables;
  }

  private static MethodTable suitability(List<MethodColumn> columns) {
    MethodTable table = new MethodTable(SuitabilityTable.TITLE, "Parameter", "Limit");
    for (MethodColumn column : columns) {
      MethodTable.Filler cells = table.column(column.component.name(), column.name);
      for (Table all :
          Lists.filter(column.tables, one -> one.title().equals(SuitabilityTable.TITLE))) {
        Table own =
            all.only(
                row ->
                    Names.same(
                        all.cell(row, Meaning.COMPONENT).toString(), column.component.name()));
        for (List<Integer> same :
            Lists.groups(Lists.places(own.rows().size()), row -> own.cell(row, Meaning.FIGURE))) {
          for (int row : same) {
            String figure =
                own.cell(row, Meaning.FIGURE)
                    + (same.size() > 1 ? ", " + own.cell(row, Meaning.SAMPLE) : "");
            cells.put(
                Arrays.asList(figure, own.cell(row, Meaning.LIMIT).toString()), value(own, row));
          }
        }
      }
    }
    return table;
  }

  /** Anything but a pass stands beside its number. */
  private static Cell value(Table suitability, int row) {
    int place = suitability.columns().indexOf(Column.VALUE.name);
    Cell value = suitability.rows().get(row).get(place);
    Verdict verdict = Verdicts.of(suitability, row);
    return verdict == Verdict.PASS || verdict == Verdict.NONE
        ? Cell.of(value.number(), value.digits().orElse(Digits.FOUR))
        : Cell.of((Digits.column(suitability, place).get(row) + " (" + verdict + ")").trim());
  }
}
