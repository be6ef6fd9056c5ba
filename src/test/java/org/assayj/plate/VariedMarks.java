package org.assayj.plate;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.assayj.plate.Dice.Range;

/** The pencil marks and the dust on a simulated plate. Lengths are in mm. */
final class VariedMarks {
  private record Stroke(List<Point2D> points, double width, double weight, boolean dust) {}

  /** Signs are paths over a keypad of nine points, since fonts differ between machines. */
  private static final String[] SIGNS = {
    "482",
    "4896513",
    "7895631",
    "746582",
    "9745631",
    "8412365",
    "793",
    "98456321",
    "18364",
    "98423",
    "17593",
    "179643",
    "17954",
    "7139",
    "1739"
  };

  private static final double SPRAYED_MARKED_SHARE = 0.3;
  private static final double SPOTTED_MARKED_SHARE = 0.85;
  private static final double LINE_SHARE = 0.75;
  private static final double TICK_SHARE = 0.5;
  private static final double TITLE_SHARE = 0.35;
  private static final double LABEL_UNDER_SHARE = 0.75;
  private static final Range PENCIL_WIDTH = new Range(0.18, 0.4);
  private static final Range PENCIL_WEIGHT = new Range(0.35, 0.8);
  private static final double PRESSURE_SCATTER = 0.2;
  private static final double LINE_STEP = 4;
  private static final double LINE_WOBBLE = 0.08;
  private static final Range LINE_INSET = new Range(0, 3);
  private static final Range HALF_TICK = new Range(0.5, 1.1);
  private static final Range SIGN_HEIGHT = new Range(2, 3.2);
  private static final double SIGN_WIDTH = 0.55;
  private static final double SIGN_ADVANCE = 0.8;
  private static final double SIGN_WOBBLE = 0.09;
  private static final Range SLANT = new Range(-0.05, 0.35);
  private static final Range LABEL_DISTANCE = new Range(3.2, 4.2);
  private static final Range LABEL_SIGNS = new Range(1, 2);
  private static final Range TITLE_SIGNS = new Range(3, 7);
  private static final Range SPECKS_PER_MM2 = new Range(0, 0.003);
  private static final Range SPECK_WIDTH = new Range(0.1, 0.4);
  private static final Range SPECK_WEIGHT = new Range(0.15, 0.8);
  private static final double FIBRE_SHARE = 0.12;
  private static final double FIBRE_REACH = 1.2;

  final boolean originMarked;
  private final List<Stroke> strokes = new ArrayList<>();
  private final Dice dice;
  private final double width;
  private final double weight;
  private final double signHeight;
  private final double slant;

  /** A plate with nothing applied is always written on, as it would otherwise test little. */
  VariedMarks(Dice dice, VariedLayout layout, boolean always) {
    this.dice = dice;
    width = dice.in(PENCIL_WIDTH);
    weight = dice.in(PENCIL_WEIGHT);
    signHeight = dice.in(SIGN_HEIGHT);
    slant = dice.in(SLANT);
    double share = always ? 1 : layout.instrument ? SPRAYED_MARKED_SHARE : SPOTTED_MARKED_SHARE;
    originMarked = dice.chance(share);
    if (originMarked) {
      boolean ruled = dice.chance(LINE_SHARE);
      if (ruled) {
        line(layout, x -> layout.origin);
      }
      if (!ruled || dice.chance(TICK_SHARE)) {
        ticks(layout);
      }
    }
    if (dice.chance(share * LINE_SHARE)) {
      line(layout, x -> layout.level(x, 1));
    }
    boolean labelled = always || dice.chance(share * LINE_SHARE);
    boolean under = dice.chance(LABEL_UNDER_SHARE);
    for (int lane = 0; labelled && lane < layout.lanes; lane++) {
      double rf = under ? 0 : 1;
      double y = layout.y(lane, rf) + (under ? 1 : -1) * dice.in(LABEL_DISTANCE);
      word(layout.x(lane, rf), y, dice.count(LABEL_SIGNS));
    }
    if ((under || !labelled) && dice.chance(TITLE_SHARE)) {
      double x = dice.between(layout.x(0, 0), layout.width / 2);
      word(x, Math.min(layout.level(x, 1) / 2, 2 * signHeight), dice.count(TITLE_SIGNS));
    }
    dust(layout);
  }

  private void line(VariedLayout layout, DoubleUnaryOperator level) {
    double from = dice.in(LINE_INSET);
    double length = layout.width - dice.in(LINE_INSET) - from;
    int steps = (int) Math.ceil(length / LINE_STEP);
    List<Point2D> points = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      double x = from + length * i / steps;
      points.add(near(x, level.applyAsDouble(x), LINE_WOBBLE));
    }
    pencil(points);
  }

  private void ticks(VariedLayout layout) {
    for (int lane = 0; lane < layout.lanes; lane++) {
      double x = layout.x(lane, 0);
      double half = dice.in(HALF_TICK);
      pencil(List.of(near(x, layout.origin - half, width), near(x, layout.origin + half, width)));
    }
  }

  private void word(double x, double y, int signs) {
    for (int i = 0; i < signs; i++) {
      double middle = x + (i - (signs - 1) / 2.0) * SIGN_ADVANCE * signHeight;
      List<Point2D> points = new ArrayList<>();
      for (char key : SIGNS[dice.below(SIGNS.length)].toCharArray()) {
        int column = (key - '1') % 3 - 1;
        int row = (key - '1') / 3 - 1;
        double right = (column * SIGN_WIDTH + row * slant) * signHeight / 2;
        points.add(near(middle + right, y - row * signHeight / 2, SIGN_WOBBLE * signHeight));
      }
      pencil(points);
    }
  }

  private void dust(VariedLayout layout) {
    for (int left = (int) (layout.width * layout.height * dice.in(SPECKS_PER_MM2));
        left > 0;
        left--) {
      double x = dice.between(0, layout.width);
      double y = dice.between(0, layout.height);
      boolean fibre = dice.chance(FIBRE_SHARE);
      double size = fibre ? SPECK_WIDTH.from() : dice.in(SPECK_WIDTH);
      double reach = fibre ? FIBRE_REACH : size / 2;
      List<Point2D> points = List.of(near(x, y, reach), near(x, y, reach), near(x, y, reach));
      strokes.add(new Stroke(points, size, dice.in(SPECK_WEIGHT), true));
    }
  }

  private Point2D near(double x, double y, double wobble) {
    return new Point2D.Double(x + dice.within(wobble), y + dice.within(wobble));
  }

  private void pencil(List<Point2D> points) {
    strokes.add(new Stroke(points, width, weight * (1 + dice.within(PRESSURE_SCATTER)), false));
  }

  /** How much of each pixel the dust, or else the pencil, covers, as unsigned bytes. */
  byte[] cover(VariedView view, VariedView.Size size, boolean dust) {
    BufferedImage mask =
        new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D pen = mask.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    for (Stroke stroke : strokes) {
      if (stroke.dust() == dust) {
        float grey = (float) stroke.weight();
        float pixels = (float) (stroke.width() * view.pixelsPerMm());
        pen.setColor(new Color(grey, grey, grey));
        pen.setStroke(new BasicStroke(pixels, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.draw(
            rounded(
                stroke.points().stream().map(p -> view.toPicture(p.getX(), p.getY())).toList()));
      }
    }
    pen.dispose();
    return ((DataBufferByte) mask.getRaster().getDataBuffer()).getData();
  }

  /** A hand cuts the corners of a path. */
  private static Path2D rounded(List<Point2D> points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points.get(0).getX(), points.get(0).getY());
    for (int i = 1; i < points.size(); i++) {
      Point2D at = points.get(i);
      Point2D next = points.get(Math.min(i + 1, points.size() - 1));
      path.quadTo(
          at.getX(), at.getY(), (at.getX() + next.getX()) / 2, (at.getY() + next.getY()) / 2);
    }
    return path;
  }
}
