package org.assayj.report.pictogram;

import java.util.List;
import org.assayj.Lists;
import org.assayj.greenness.Assessment;
import org.assayj.greenness.Criterion;
import org.assayj.greenness.Whiteness;

/** The colour that red, green and blue add up to, over a bar for each principle. */
final class WhitenessBars implements Motif {
  private static final int[] COLOURS = {0xd7301f, 0x1a9641, 0x2166ac};
  private static final double BASE = 272;
  private static final double PER_POINT = 1.2;
  private static final double SLOT = 24;

  @Override
  public double height(List<Assessment> assessments) {
    return 314;
  }

  @Override
  public void paint(Pen pen, List<Assessment> assessments) {
    Assessment white = assessments.get(0);
    double[] means = Whiteness.COLOURS.stream().mapToDouble(white::figure).toArray();
    int mixed = Pen.rgb(means[0] / 100, means[1] / 100, means[2] / 100);
    Pen disc = pen.at(0, 54);
    disc.disc(mixed, 1.5, 52);
    disc.at(0, -6).centred(Assessment.shown(white.score(), 1), 28, Pen.inkOn(mixed), true);
    disc.at(0, 20).centred("whiteness", 11, Pen.inkOn(mixed), false);
    pen.box(Pen.GREY, 0, -156, BASE - 100 * PER_POINT - 0.3, 312, 0.6);
    for (int c = 0; c < COLOURS.length; c++) {
      String name = Whiteness.COLOURS.get(c);
      List<Criterion> bars =
          Lists.filter(white.criteria(), one -> one.number().charAt(0) == name.charAt(0));
      Pen group = pen.at((c - 1) * (4 * SLOT + 10), BASE);
      double width = 4 * SLOT / bars.size();
      for (int i = 0; i < bars.size(); i++) {
        bar(group.at(-2 * SLOT + (i + 0.5) * width, 0), bars.get(i), width - 3, COLOURS[c]);
      }
      group.at(0, 30).centred(name + " " + Assessment.shown(means[c], 1), 13, COLOURS[c], true);
    }
    pen.box(Pen.BLACK, 0, -156, BASE, 312, 1);
  }

  private static void bar(Pen foot, Criterion principle, double width, int colour) {
    double height = principle.points() * PER_POINT;
    foot.box(colour, 0, -width / 2, -height, width, height);
    boolean inside = height > 20;
    foot.at(0, inside ? 9 - height : -height - 8)
        .centred(
            Assessment.shown(principle.points(), 0), 9.5, inside ? Pen.WHITE : Pen.BLACK, false);
    foot.at(0, 11).centred(principle.number(), 10, Pen.BLACK, false);
  }

  @Override
  public String caveat(List<Assessment> assessments) {
    return "the twelve principles";
  }
}
