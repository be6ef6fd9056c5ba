package org.assayj.report.pictogram;

import java.util.function.Function;
import org.assayj.greenness.Assessment;
import org.assayj.greenness.Criterion;
import org.assayj.report.Surface;

/** Names a pictogram's fields and spells out their colours, which not every eye tells apart. */
final class Key {
  private static final double ROW = 12.5;
  private static final double COLUMN = 164;
  private static final double SIZE = 9;

  private Key() {}

  private static int rows(Assessment assessment) {
    return (assessment.criteria().size() + 1) / 2;
  }

  static double height(Assessment assessment) {
    return ROW * (rows(assessment) + 1);
  }

  /** In two columns, downward from the pen's origin. */
  static void paint(Pen pen, Assessment assessment, Function<Criterion, String> grade) {
    int rows = rows(assessment);
    pen.box(Pen.GREY, 0, -0.3, ROW, 0.6, ROW * rows);
    for (int i = 0; i < assessment.criteria().size(); i++) {
      Criterion field = assessment.criteria().get(i);
      Pen line = pen.at(i < rows ? -COLUMN : 2, ROW * (i % rows + 1.5));
      line.at(16, 0).beside(field.number(), SIZE, Surface.Anchor.END, 18);
      line.at(20, 0).beside(field.name(), SIZE, Surface.Anchor.START, 122);
      line.at(COLUMN - 6, 0).beside(grade.apply(field), SIZE, Surface.Anchor.END, 34);
    }
  }
}
