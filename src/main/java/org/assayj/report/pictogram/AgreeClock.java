package org.assayj.report.pictogram;

import java.util.List;
import org.assayj.greenness.Assessment;
import org.assayj.greenness.Criterion;

/** AGREE's ring of twelve sectors, each as wide as its weight, round the overall score. */
final class AgreeClock implements Motif {
  private static final double RADIUS = 148;

  private final boolean plain;

  AgreeClock(boolean plain) {
    this.plain = plain;
  }

  @Override
  public Motif plain() {
    return new AgreeClock(true);
  }

  /** Red at 0, yellow at 0.5, dark green at 1. */
  static int colour(double score) {
    return score <= 0.5
        ? Pen.rgb(1, 2 * score, 0)
        : Pen.rgb(2 - 2 * score, 1 - (2 * score - 1) * 127 / 255, 0);
  }

  @Override
  public double height(List<Assessment> assessments) {
    return 2 * RADIUS + 4 + (plain ? 0 : Key.height(assessments.get(0)));
  }

  @Override
  public void paint(Pen top, List<Assessment> assessments) {
    Assessment agree = assessments.get(0);
    Pen pen = top.at(0, RADIUS + 2);
    double degreesPerWeight = 360.0 / agree.criteria().stream().mapToInt(Criterion::weight).sum();
    double from = 0;
    for (Criterion principle : agree.criteria()) {
      double to = from + degreesPerWeight * principle.weight();
      int colour = colour(principle.points());
      pen.arc(colour, 1.5, 0.75 * RADIUS, RADIUS, from, to);
      pen.at(Pen.polar(0.875 * RADIUS, (from + to) / 2))
          .centred(principle.number(), Math.min(17, 1.4 * (to - from)), Pen.inkOn(colour), false);
      from = to;
    }
    pen.disc(colour(agree.score()), 1.5, 0.75 * RADIUS);
    pen.centred(Assessment.shown(agree.score(), 2), 62, Pen.BLACK, false);
    if (!plain) {
      Key.paint(pen.at(0, RADIUS), agree, principle -> Assessment.shown(principle.points(), 2));
    }
  }

  @Override
  public String caveat(List<Assessment> assessments) {
    return assessments.get(0).criteria().stream().anyMatch(Criterion::isUnconfirmed)
        ? "several agents in 6"
        : "rounding up";
  }
}
