package org.assayj.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.assayj.report.Chart;
import org.assayj.report.Column.Meaning;
import org.assayj.report.Drawing;
import org.assayj.report.Table;
import org.assayj.report.Verdicts;
import org.assayj.runs.Picture;
import org.assayj.runs.RunRecord;
import org.assayj.validation.Verdict;

/** What a report prints of one run, parted between its body and its appendix. */
final class Chapter {
  /** Tables and figures, in the order of printing. */
  static final class Part {
    final List<Picture> pictures = new ArrayList<>();
    final List<Table> tables = new ArrayList<>();
    final List<Drawing> drawings = new ArrayList<>();

    boolean isEmpty() {
      return pictures.isEmpty() && tables.isEmpty() && drawings.isEmpty();
    }
  }

  final Report.Section section;

  /** What a verdict or the method is read from. */
  final Part body = new Part();

  /** The single samples, the plots, and the tests that are only information. */
  final Part appendix = new Part();

  /** The titles of the tables of working that are not printed. */
  final List<String> unprinted = new ArrayList<>();

  boolean lacksDensitograms;

  /** Unless it is to be full, it leaves the working to the workbook. */
  Chapter(Report.Section section, Printed printed, boolean full) {
    this.section = section;
    RunRecord run = section.run;
    for (Picture picture : run.pictures) {
      if (picture.kind == Picture.Kind.WORKING && !full) {
        lacksDensitograms = true;
      } else {
        (picture.kind == Picture.Kind.PHOTO ? body : appendix).pictures.add(picture);
      }
    }
    for (Drawing drawing : run.drawings()) {
      if (drawing.isWorking() && !full) {
        lacksDensitograms = true;
      } else if (printed.isFresh(drawing)) {
        (drawing instanceof Chart ? appendix : body).drawings.add(drawing);
      }
    }
    for (Table table : run.tables) {
      if (table.kind() == Table.Kind.WORKING && !full && !table.equals(run.tables.get(0))) {
        unprinted.add(table.title());
      } else if (!section.isOnFirstPage(table)) {
        place(printed.fresh(run, table));
      }
    }
    appendix.tables.sort(Comparator.comparing(table -> table.kind() != Table.Kind.AMOUNTS));
  }

  private void place(Table table) {
    boolean single =
        (table.has(Meaning.SAMPLE) || table.has(Meaning.LANE)) && !table.has(Meaning.VERDICT);
    if (single || table.kind() == Table.Kind.WORKING) {
      add(appendix, table);
    } else {
      // The runs behind a validation state its calibration, so its verdicts are what is new.
      boolean verdictsOnly = section.isConcluded() && !section.run.earlier.isEmpty();
      IntPredicate aside =
          row ->
              Verdicts.isInformation(table, row)
                  || (verdictsOnly && Verdicts.of(table, row) == Verdict.NONE);
      add(body, table.only(aside.negate()));
      add(appendix, table.only(aside));
    }
  }

  private static void add(Part part, Table table) {
    if (!table.rows().isEmpty()) {
      part.tables.add(table);
    }
  }
}
