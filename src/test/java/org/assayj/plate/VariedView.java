package org.assayj.plate;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.assayj.plate.Dice.Range;

/** How millimetres on one simulated plate become pixels of its picture. */
final class VariedView {
  record Size(int width, int height) {}

  private static final Range PIXELS = new Range(320_000, 780_000);
  private static final Range SPRAYED_SURROUND = new Range(0.03, 0.2);
  private static final Range SPOTTED_SURROUND = new Range(0.06, 0.35);
  private static final double CROPPED_TILT = Math.toRadians(0.4);
  private static final double SPRAYED_TILT = Math.toRadians(1.5);
  private static final double SPOTTED_TILT = Math.toRadians(4);
  private static final double KEYSTONE = 0.14;
  private static final double CROPPED_KEYSTONE = 0.03;
  private static final Range CROP_MM = new Range(0.3, 1.5);
  private static final Range BETWEEN_PLATES_MM = new Range(4, 14);
  private static final double STAGGER_MM = 6;

  private final VariedLayout layout;
  private final double cos;
  private final double sin;
  private final double keystoneX;
  private final double keystoneY;
  private double scale = 1;
  private double shiftX;
  private double shiftY;

  VariedView(Dice dice, VariedLayout layout, boolean cropped, int quarterTurns) {
    this.layout = layout;
    double tilt = cropped ? CROPPED_TILT : layout.instrument ? SPRAYED_TILT : SPOTTED_TILT;
    double angle = dice.within(tilt) + quarterTurns * Math.PI / 2;
    cos = Math.cos(angle);
    sin = Math.sin(angle);
    double keystone = layout.instrument ? 0 : cropped ? CROPPED_KEYSTONE : KEYSTONE;
    keystoneX = dice.within(keystone / 2) / layout.height;
    keystoneY = dice.within(keystone) / layout.height;
  }

  /** Lays the plates side by side and fits them into a picture, whose size it returns. */
  static Size frame(Dice dice, List<VariedView> views, boolean cropped) {
    VariedView first = views.get(0);
    Rectangle2D scene = first.bounds();
    for (VariedView view : views.subList(1, views.size())) {
      view.shiftX = scene.getMaxX() + dice.in(BETWEEN_PLATES_MM) - view.bounds().getMinX();
      view.shiftY = dice.within(STAGGER_MM);
      scene.add(view.bounds());
    }
    double[] margins = new double[4];
    for (int side = 0; side < margins.length; side++) {
      Range surround = first.layout.instrument ? SPRAYED_SURROUND : SPOTTED_SURROUND;
      margins[side] = cropped ? -dice.in(CROP_MM) : dice.in(surround) * first.layout.height;
    }
    if (cropped) {
      scene = first.between(1, 2);
    }
    double width = scene.getWidth() + margins[0] + margins[2];
    double height = scene.getHeight() + margins[1] + margins[3];
    double scale = Math.sqrt(dice.in(PIXELS) / (width * height));
    for (VariedView view : views) {
      view.scale = scale;
      view.shiftX += margins[0] - scene.getMinX();
      view.shiftY += margins[1] - scene.getMinY();
    }
    return new Size((int) (width * scale), (int) (height * scale));
  }

  double pixelsPerMm() {
    return scale;
  }

  Point2D toPicture(double x, double y) {
    double u = x - layout.width / 2;
    double v = y - layout.height / 2;
    double depth = 1 + keystoneX * u + keystoneY * v;
    return new Point2D.Double(
        scale * (shiftX + (cos * u - sin * v) / depth),
        scale * (shiftY + (sin * u + cos * v) / depth));
  }

  /** Finds the place on the plate that the middle of a pixel shows. */
  void toPlate(int column, int row, Point2D.Double mm) {
    double right = (column + 0.5) / scale - shiftX;
    double down = (row + 0.5) / scale - shiftY;
    double u = cos * right + sin * down;
    double v = cos * down - sin * right;
    double depth = 1 / (1 - keystoneX * u - keystoneY * v);
    mm.x = u * depth + layout.width / 2;
    mm.y = v * depth + layout.height / 2;
  }

  /** The four corners, clockwise from the plate's own top left. */
  List<Point2D> corners() {
    return List.of(
        toPicture(0, 0),
        toPicture(layout.width, 0),
        toPicture(layout.width, layout.height),
        toPicture(0, layout.height));
  }

  Rectangle2D bounds() {
    return between(0, 3);
  }

  /** The upright box between two ranks of the corners: the outer two, or the inner two. */
  private Rectangle2D between(int low, int high) {
    double[] xs = corners().stream().mapToDouble(Point2D::getX).sorted().toArray();
    double[] ys = corners().stream().mapToDouble(Point2D::getY).sorted().toArray();
    return new Rectangle2D.Double(xs[low], ys[low], xs[high] - xs[low], ys[high] - ys[low]);
  }
}
