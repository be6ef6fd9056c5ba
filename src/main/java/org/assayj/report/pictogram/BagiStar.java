package org.assayj.report.pictogram;

import java.util.List;
import org.assayj.greenness.Assessment;
import org.assayj.greenness.Criterion;

/** BAGI's star: the darker a field, the more practical. */
final class BagiStar implements Motif {
  private static final int[] SHADES = {0xffffff, 0xadcffd, 0x3a89c1, 0x0c305b};
  private static final double TIP = 162;
  private static final double BODY = 84;
  private static final double CORE = 48;
  private static final double HEIGHT = 296;

  private final boolean plain;

  BagiStar(boolean plain) {
    this.plain = plain;
  }

  @Override
  public Motif plain() {
    return new BagiStar(true);
  }

  @Override
  public double height(List<Assessment> assessments) {
    return HEIGHT + (plain ? 2 : Key.height(assessments.get(0)));
  }

  @Override
  public void paint(Pen top, List<Assessment> assessments) {
    Assessment bagi = assessments.get(0);
    Pen pen = top.at(0, TIP + 2);
    for (int i = 0; i < 5; i++) {
      double axis = 72.0 * i;
      double[] from = Pen.polar(BODY, axis - 36);
      double[] to = Pen.polar(BODY, axis + 36);
      field(
          pen,
          bagi.criteria().get(i),
          from,
          to,
          Pen.polar(CORE, axis + 36),
          Pen.polar(CORE, axis - 36));
      field(pen, bagi.criteria().get(5 + i), from, to, Pen.polar(TIP, axis));
    }
    pen.centred(Assessment.shown(bagi.score(), 1), 25, Pen.BLACK, true);
    if (!plain) {
      Key.paint(top.at(0, HEIGHT), bagi, attribute -> Assessment.shown(attribute.points(), 1));
    }
  }

  private void field(Pen pen, Criterion attribute, double[]... corners) {
    int shade = SHADES[(int) (attribute.points() / 2.5) - 1];
    pen.shape(shade, 1.5, corners);
    if (!plain) {
      pen.at(Pen.middle(corners)).centred(attribute.number(), 14, Pen.inkOn(shade), false);
    }
  }

  @Override
  public String caveat(List<Assessment> assessments) {
    return "the order of the fields";
  }
}
