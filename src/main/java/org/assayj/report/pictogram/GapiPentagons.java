package org.assayj.report.pictogram;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.greenness.Assessment;
import org.assayj.greenness.Criterion;
import org.assayj.greenness.Gapi;
import org.assayj.report.Surface;

/** GAPI's five pentagons inside MoGAPI's gauge, and ComplexGAPI's hexagon below them. */
final class GapiPentagons implements Motif {
  private static final int GREEN = 0x0b9d0c;
  private static final int YELLOW = 0xfbd505;
  private static final int RED = 0xe62206;

  private static final List<String> COLOURS = Arrays.asList("red", "yellow", "green");
  private static final double RADIUS = 50;
  private static final double APOTHEM = RADIUS * Math.cos(Math.PI / 5);
  private static final double GAP = 4;
  private static final double GAUGE = 156;
  private static final double OUTLINE = 2;

  /** Without the gauge the pentagons fill the width, and reach this far above their centre. */
  private static final double PLAIN_SCALE = 1.25;

  private static final double PLAIN_TOP = 112;
  private static final double[] CENTRE = {0, 0};
  private static final String[] HEXAGON = {"I", "II", "III", "IVa IVb", "Va Vb Vc", "VIa VIb"};

  private final boolean plain;

  GapiPentagons(boolean plain) {
    this.plain = plain;
  }

  @Override
  public Motif plain() {
    return new GapiPentagons(true);
  }

  /** The colour of a verdict on a scale of 100. */
  static int band(Assessment assessment) {
    return assessment.verdict().equals("excellent")
        ? GREEN
        : assessment.verdict().equals("acceptable") ? YELLOW : RED;
  }

  private static boolean isComplex(Assessment gapi) {
    return gapi.criteria().stream().anyMatch(field -> field.number().equals("I"));
  }

  @Override
  public double height(List<Assessment> assessments) {
    Assessment gapi = assessments.get(0);
    return plain
        ? PLAIN_SCALE * (PLAIN_TOP + (isComplex(gapi) ? 134 : 80))
        : bottom(gapi) + Key.height(gapi);
  }

  private static double bottom(Assessment gapi) {
    return isComplex(gapi) ? 344 : 296;
  }

  @Override
  public void paint(Pen top, List<Assessment> assessments) {
    Assessment gapi = assessments.get(0);
    if (plain) {
      pentagons(top.times(PLAIN_SCALE).at(0, PLAIN_TOP), gapi);
      return;
    }
    Pen pen = top.at(0, GAUGE);
    pen.gauge(band(gapi), GAUGE - 12, GAUGE, gapi.score());
    pentagons(pen, gapi);
    pen.centred("5", 11, Pen.BLACK, false);
    Pen total = pen.at(0, isComplex(gapi) ? 154 : 106);
    total.centred(Assessment.shown(gapi.score(), 0), 32, Pen.BLACK, true);
    total.at(0, 24).centred(gapi.subject() + ", " + gapi.verdict(), 12, Pen.BLACK, false);
    Key.paint(top.at(0, bottom(gapi)), gapi, GapiPentagons::grade);
  }

  private void pentagons(Pen pen, Assessment gapi) {
    field(
        pen,
        gapi,
        "5",
        0,
        IntStream.range(0, 5).mapToObj(i -> Pen.polar(RADIUS, 72.0 * i)).toArray(double[][]::new));
    Criterion method = find(gapi, "5");
    if (find(gapi, "Q").points() > 1) {
      pen.disc(colour(method), OUTLINE, 0.5 * RADIUS);
    }
    pentagon(pen, gapi, 252, "1", "4", "2", "3");
    pentagon(pen, gapi, 324, "6", "8", "7");
    pentagon(pen, gapi, 36, "9", "11", "10");
    pentagon(pen, gapi, 108, "12", "15", "13", "14");
    if (isComplex(gapi)) {
      hexagon(pen, gapi);
    }
  }

  private static String grade(Criterion field) {
    if (field.number().equals("Q")) {
      return field.points() > 1 ? "yes" : "no";
    }
    return field.applies() ? COLOURS.get((int) field.points() - 1) : "n/a";
  }

  /** The fields are the inner one, the one clockwise of the axis, its mirror, and the outer one. */
  private void pentagon(Pen centre, Assessment gapi, double axis, String... fields) {
    Pen pen = centre.at(Pen.polar(2 * APOTHEM + GAP, axis));
    double[] far = Pen.polar(RADIUS, axis);
    boolean hasOuter = fields.length == 4;
    field(
        pen,
        gapi,
        fields[0],
        11,
        CENTRE,
        Pen.polar(RADIUS, axis + 144),
        Pen.polar(RADIUS, axis - 144));
    for (int side = 1; side >= -1; side -= 2) {
      field(
          pen,
          gapi,
          fields[side > 0 ? 1 : 2],
          11,
          CENTRE,
          hasOuter ? Pen.polar(APOTHEM, axis + side * 36) : far,
          Pen.polar(RADIUS, axis + side * 72),
          Pen.polar(RADIUS, axis + side * 144));
    }
    if (hasOuter) {
      field(
          pen,
          gapi,
          fields[3],
          11,
          CENTRE,
          Pen.polar(APOTHEM, axis - 36),
          far,
          Pen.polar(APOTHEM, axis + 36));
    }
  }

  private void hexagon(Pen centre, Assessment gapi) {
    Pen pen = centre.at(0, APOTHEM + GAP + RADIUS * Math.cos(Math.PI / 6));
    for (int side = 0; side < HEXAGON.length; side++) {
      String[] fields = HEXAGON[side].split(" ", -1);
      double[] from = Pen.polar(RADIUS, 60.0 * side - 30);
      double[] to = Pen.polar(RADIUS, 60.0 * side + 30);
      for (int i = 0; i < fields.length; i++) {
        double[] start = Pen.between(from, to, (double) i / fields.length);
        double[] end = Pen.between(from, to, (i + 1.0) / fields.length);
        field(
            pen,
            gapi,
            fields[i],
            fields.length == 1 ? 9 : 6.5,
            start,
            end,
            Pen.between(CENTRE, end, 0.5),
            Pen.between(CENTRE, start, 0.5));
      }
    }
    double factor = gapi.figure(Gapi.E_FACTOR);
    if (!Double.isNaN(factor)) {
      String text = Numbers.rounded(factor, 4);
      pen.centred(text, Surface.fitted(text, 13, 36), Pen.BLACK, false);
    }
  }

  private void field(Pen pen, Assessment gapi, String number, double size, double[]... corners) {
    pen.shape(colour(find(gapi, number)), size > 0 && size < 10 ? 1.2 : OUTLINE, corners);
    if (size > 0 && !plain) {
      pen.at(Pen.middle(corners)).centred(number, size, Pen.BLACK, false);
    }
  }

  private static Criterion find(Assessment gapi, String number) {
    return Lists.first(gapi.criteria(), field -> field.number().equals(number))
        .orElseThrow(IllegalStateException::new);
  }

  private static int colour(Criterion field) {
    return !field.applies()
        ? Pen.WHITE
        : field.points() == 3 ? GREEN : field.points() == 2 ? YELLOW : RED;
  }

  @Override
  public String caveat(List<Assessment> assessments) {
    return "match with the GAPI papers";
  }
}
