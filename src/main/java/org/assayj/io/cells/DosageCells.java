package org.assayj.io.cells;

import java.util.EnumSet;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.io.content.InputFiles;
import org.assayj.study.AmountUnit;
import org.assayj.study.Correction;
import org.assayj.study.Dilution;
import org.assayj.study.Header;
import org.assayj.study.Heading;

/**
 * Checks the cells from which an amount per dosage unit is worked out, alike in sheets and in
 * tables of values.
 */
public final class DosageCells {
  private DosageCells() {}

  /** Whether the cell is a dilution that is typed as anything but one number. */
  public static boolean hasSteps(NamedTable table, int row, int column) {
    return table.header(column).heading == Heading.DILUTION
        && !NamedTable.isNone(table.text(row, column))
        && !table.isNumber(row, column);
  }

  /** The error of a dilution in steps that cannot be read. */
  public static Optional<InputException> ofSteps(NamedTable table, int row, int column) {
    return hasSteps(table, row, column)
        ? Dilution.of(table.text(row, column))
            .complaint()
            .map(complaint -> table.error(row, column, complaint))
        : Optional.empty();
  }

  /**
   * Refuses a purity or salt factor that is none, and a dilution that its own commas have cut up.
   */
  public static void check(NamedTable table, int row, int column) {
    Header header = table.header(column);
    String text = table.text(row, column);
    if (hasSteps(table, row, column) && goesOn(table, row, column)) {
      throw table.error(
          row,
          column,
          "seems to go on in the next column. Put the whole dilution in quotes, or part its steps"
              + " by semicolons.");
    }
    Optional<String> complaint =
        Correction.of(header.heading)
            .filter(correction -> header.heading == correction.asked && !NamedTable.isNone(text))
            .flatMap(correction -> correction.complaint(header, text, table.required(row, column)));
    if (complaint.isPresent()) {
      throw table.error(row, column, complaint.get());
    }
  }

  /**
   * The amount rests on the ratio of the two weights, so units that cannot be compared are named.
   */
  public static void warnOfUnlikeWeights(NamedTable table, Warnings warnings) {
    String taken = unitOf(table, Heading.WEIGHT);
    String average = unitOf(table, Heading.AVERAGE_WEIGHT);
    if (!taken.isEmpty()
        && !average.isEmpty()
        && !new AmountUnit(average).factorTo(new AmountUnit(taken)).isPresent()) {
      warnings
          .on(table.source())
          .assumed(
              ": the weight is in "
                  + InputFiles.quote(taken)
                  + " and the average weight in "
                  + InputFiles.quote(average)
                  + ", which were taken as the same unit. Give each a plain unit, such as mg or"
                  + " g.");
    }
  }

  private static String unitOf(NamedTable table, Heading heading) {
    return Lists.first(table.headers(), header -> header.heading == heading)
        .map(header -> header.unit)
        .orElse("");
  }

  /** A batch or a date such as 3/24 would read as a step too. */
  private static boolean goesOn(NamedTable table, int row, int column) {
    if (column + 1 == table.headers().size()) {
      return false;
    }
    String next = table.text(row, column + 1);
    boolean names =
        EnumSet.of(Heading.BATCH, Heading.DAY, Heading.DATE, Heading.REPLICATE)
            .contains(table.header(column + 1).heading);
    return !(names && next.matches("[\\w/]+"))
        && !Dilution.of(table.text(row, column) + "; " + next).complaint().isPresent()
        && !next.isEmpty();
  }
}
