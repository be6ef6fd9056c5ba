package org.assayj.paper;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.assess.MethodColumn;
import org.assayj.report.Cell;
import org.assayj.report.Digits;
import org.assayj.stats.Summary;
import org.assayj.validation.Addition;
import org.assayj.validation.BatchVerdict;
import org.assayj.validation.Batches;
import org.assayj.validation.Criteria;
import org.assayj.validation.Series;

/** What each method finds in each batch, and how much of each standard addition it recovers. */
final class DosageForm {
  private DosageForm() {}

  static MethodTable of(List<MethodColumn> columns, Warnings warnings) {
    MethodTable table = new MethodTable("Dosage form", "Batch", "Figure");
    for (MethodColumn column : columns) {
      MethodTable.Filler cells = table.column(column.component.name(), column.name);

      for (BatchVerdict batch :
          new Batches(Criteria.NONE, Criteria.NONE, Collections.emptyList(), warnings)
              .judge(column.results, column.contents())) {
        addBatch(batch, cells);
        cells.restsOn(
            Lists.filter(column.results, one -> batch.samples.contains(one.sample().name())));
      }
      try {
        column.additions(warnings).forEach(series -> addAdditions(series, cells));
      } catch (InputException e) {
        warnings.leftOut(
            "The standard addition by " + column.name + " is left out. " + e.problem().message());
      }
    }
    return table;
  }

  private static void addBatch(BatchVerdict batch, MethodTable.Filler cells) {
    Summary amounts = batch.amounts;
    BiConsumer<String, Cell> row =
        (figure, cell) -> cells.put(Arrays.asList(batch.batch, figure), cell);
    row.accept("Label claim (" + batch.unit + ")", Cell.of(batch.claim, Digits.AS_IT_IS));
    row.accept(
        "Found (" + batch.unit + "), mean ± SD", MethodTable.meanAndSd(amounts, Digits.FOUR));
    if (batch.claim > 0) {
      row.accept(
          Series.CLAIM + ", mean ± SD",
          MethodTable.meanAndSd(
              new Summary(batch.percent(), 100 * amounts.sd / batch.claim, amounts.n),
              Digits.TWO_DECIMALS));
    }
    row.accept("Samples", Cell.of(amounts.n, Digits.AS_IT_IS));
  }

  private static void addAdditions(Addition series, MethodTable.Filler cells) {
    BiConsumer<String, Cell> row =
        (figure, cell) -> cells.put(Arrays.asList(series.name, figure), cell);
    int number = 0;
    for (List<Integer> level : series.levels()) {
      number++;
      row.accept(
          "Addition " + number,
          Cell.of((Numbers.exact(series.nominal(level)) + " " + series.component.unit()).trim()));
      row.accept(
          "Recovery % of addition " + number,
          Cell.of(series.recoveries(level).mean, Digits.TWO_DECIMALS));
    }
    row.accept(
        "Recovery % of the additions, mean ± SD",
        MethodTable.meanAndSd(series.recoveries(series.spiked()), Digits.TWO_DECIMALS));
    cells.restsOn(series.readings);
  }
}
