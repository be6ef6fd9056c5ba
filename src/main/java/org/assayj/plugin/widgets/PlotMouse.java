package org.assayj.plugin.widgets;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.assayj.Numbers;
import org.assayj.report.Chart;
import org.assayj.report.Figure;
import org.assayj.report.PlotArea;
import org.assayj.report.Scale;
import org.assayj.report.SpectraFigures;

/** Turns the mouse on a chart into zooms, pans, hidden curves, readings and edits. */
final class PlotMouse extends MouseAdapter {
  /** A drag over fewer pixels is a click that slipped. */
  private static final int LEAST_DRAG = 5;

  /** A box that is flatter than this zooms along x alone. */
  private static final int FLAT = 12;

  /** The mouse finds a curve or a mark within so many pixels. */
  private static final int REACH = 6;

  /** The span of an axis grows or shrinks by this factor at each notch of the wheel. */
  private static final double NOTCH = 1.25;

  private static final Color GUIDE = new Color(0x0072b2);
  private static final Color TINT = new Color(0x300072b2, true);

  private enum Gesture {
    ZOOM,
    PAN,
    RANGE,
    MARK
  }

  private final DrawingPanel panel;
  private Optional<Drag> drag = Optional.empty();
  private Optional<PlotArea.Hit> hit = Optional.empty();

  /** From the press of a button to its release. */
  private static final class Drag {
    final Gesture gesture;
    final Point from;
    final PlotArea area;
    final Optional<Figure.Mark> mark;
    Point to;
    boolean moved;

    Drag(Gesture gesture, Point from, PlotArea area, Optional<Figure.Mark> mark) {
      this.gesture = gesture;
      this.from = from;
      this.area = area;
      this.mark = mark;
      to = from;
    }

    double endX() {
      return area.x.clamp(to.x);
    }

    boolean hasHeight() {
      return gesture == Gesture.ZOOM && Math.abs(to.y - from.y) >= FLAT;
    }

    boolean hasWidth() {
      return !hasHeight() || Math.abs(to.x - from.x) >= LEAST_DRAG;
    }
  }

  PlotMouse(DrawingPanel panel) {
    this.panel = panel;
  }

  /** The chart has changed under the cursor. */
  void forgetReading() {
    hit = Optional.empty();
  }

  private Optional<Figure.Mark> markAt(Chart chart, PlotArea area, int x) {
    return chart.figure().marks().stream()
        .filter(mark -> panel.editor().filter(editor -> editor.canMove(mark)).isPresent())
        .filter(mark -> Math.abs(area.x.pixel(nearerEnd(mark, area, x)) - x) <= REACH)
        .min(
            Comparator.comparingDouble(
                mark -> Math.abs(area.x.pixel(nearerEnd(mark, area, x)) - x)));
  }

  private static double nearerEnd(Figure.Mark mark, PlotArea area, int x) {
    return area.x.value(x) < (mark.from() + mark.to()) / 2 ? mark.from() : mark.to();
  }

  @Override
  public void mousePressed(MouseEvent event) {
    drag = Optional.empty();
    panel.chart().ifPresent(chart -> press(chart, event));
  }

  private void press(Chart chart, MouseEvent event) {
    PlotArea area = panel.area(chart);
    if (!area.contains(event.getX(), event.getY())) {
      panel
          .entryAt(chart, event)
          .ifPresent(entry -> panel.change(chart.showing(chart.curves().toggled(entry))));
      return;
    }
    Optional<Figure.Mark> mark = markAt(chart, area, event.getX());
    Gesture gesture;
    if (!SwingUtilities.isLeftMouseButton(event) || event.isShiftDown()) {
      gesture = Gesture.PAN;
    } else if (event.isControlDown() || event.isMetaDown()) {
      gesture = Gesture.ZOOM;
    } else if (mark.isPresent()) {
      gesture = Gesture.MARK;
    } else {
      gesture =
          panel.editor().filter(PlotEditor::takesRange).isPresent() ? Gesture.RANGE : Gesture.ZOOM;
    }
    drag = Optional.of(new Drag(gesture, event.getPoint(), area, mark));
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    drag.ifPresent(one -> panel.chart().ifPresent(chart -> follow(one, chart, event.getPoint())));
  }

  private void follow(Drag one, Chart chart, Point to) {
    one.to = to;
    one.moved |= one.from.distance(to) >= (one.gesture == Gesture.MARK ? 1 : LEAST_DRAG);
    hit = Optional.empty();
    if (one.moved && one.gesture == Gesture.PAN) {
      zoom(chart, one.area.x.shifted(to.x - one.from.x), one.area.y.shifted(to.y - one.from.y));
    } else if (one.moved) {
      panel.read(place(chart, one.area.x.reading(one.area.x.value(one.endX()))));
      panel.repaint();
    }
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    drag.ifPresent(one -> panel.chart().ifPresent(chart -> release(one, chart, event)));
    drag = Optional.empty();
    panel.repaint();
  }

  private void release(Drag one, Chart chart, MouseEvent event) {
    Scale x = one.area.x;
    Scale y = one.area.y;
    if (!one.moved) {
      if (SwingUtilities.isLeftMouseButton(event)) {
        click(chart, one.area, event);
      }
    } else if (one.gesture == Gesture.ZOOM) {
      zoom(
          chart,
          one.hasWidth() ? x.between(one.from.x, one.endX()) : chart.askedX(),
          one.hasHeight() ? y.between(one.from.y, y.clamp(one.to.y)) : chart.askedY());
    } else if (one.gesture == Gesture.RANGE && Math.abs(one.endX() - one.from.x) >= LEAST_DRAG) {
      double[] ends = x.between(one.from.x, one.endX());
      panel.editor().ifPresent(editor -> editor.range(ends[0], ends[1]));
    } else if (one.gesture == Gesture.MARK) {
      one.mark.ifPresent(
          mark ->
              panel
                  .editor()
                  .ifPresent(
                      editor ->
                          editor.move(
                              mark, nearerEnd(mark, one.area, one.from.x), x.value(one.endX()))));
    }
  }

  private void click(Chart chart, PlotArea area, MouseEvent event) {
    if (panel.editor().isPresent()) {
      panel
          .editor()
          .get()
          .click(
              area.x.value(event.getX()),
              nearest(chart, area, event).map(found -> found.series),
              event.isShiftDown());
    } else if (event.getClickCount() == 2) {
      panel.change(chart.unzoomed());
    }
  }

  private void zoom(Chart chart, double[] x, double[] y) {
    if ((x.length == 0 || Scale.isUsable(x)) && (y.length == 0 || Scale.isUsable(y))) {
      panel.change(chart.within(x, y));
    }
  }

  /** Over an axis's numbers the wheel zooms along that axis alone. */
  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    panel
        .chart()
        .ifPresent(
            chart -> {
              PlotArea area = panel.area(chart);
              double factor = Math.pow(NOTCH, event.getPreciseWheelRotation());
              boolean alongX = area.x.covers(event.getX());
              boolean alongY = area.y.covers(event.getY()) && event.getX() <= area.x.end;
              zoom(
                  chart,
                  alongX ? area.x.zoomed(event.getX(), factor) : chart.askedX(),
                  alongY ? area.y.zoomed(event.getY(), factor) : chart.askedY());
            });
  }

  private static Optional<PlotArea.Hit> nearest(Chart chart, PlotArea area, MouseEvent event) {
    return area.nearest(chart.curves().visible(), event.getX(), event.getY(), REACH);
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    panel.chart().ifPresent(chart -> hover(chart, event));
  }

  private void hover(Chart chart, MouseEvent event) {
    PlotArea area = panel.area(chart);
    boolean inside = area.contains(event.getX(), event.getY());
    Optional<String> entry = panel.entryAt(chart, event);
    hit = inside ? nearest(chart, area, event) : Optional.empty();
    if (inside) {
      double x = hit.map(found -> found.x).orElse(area.x.value(event.getX()));
      String y =
          hit.map(found -> Numbers.rounded(found.y, 4))
              .orElse(area.y.reading(area.y.value(event.getY())));
      panel.read(
          place(chart, area.x.reading(x))
              + (chart.countsY() ? "" : ", " + y)
              + hit.map(found -> name(found.series)).orElse(""));
    } else {
      panel.read(entry.map(name -> "Click to hide or show " + name).orElse(""));
    }
    panel.setCursor(
        Cursor.getPredefinedCursor(
            !inside
                ? entry.isPresent() ? Cursor.HAND_CURSOR : Cursor.DEFAULT_CURSOR
                : markAt(chart, area, event.getX()).isPresent()
                    ? Cursor.E_RESIZE_CURSOR
                    : Cursor.CROSSHAIR_CURSOR));
    panel.repaint();
  }

  private static String place(Chart chart, String x) {
    String label = chart.figure().xLabel();
    return label.equals(SpectraFigures.WAVELENGTH) ? x + " nm" : label + " " + x;
  }

  private static String name(Figure.Series curve) {
    String name = curve.sample().isEmpty() ? curve.name() : curve.sample();
    return (name.isEmpty() ? "" : ": " + name)
        + (curve.description().startsWith(name) || curve.sample().isEmpty()
            ? ""
            : " (" + curve.description() + ")");
  }

  @Override
  public void mouseExited(MouseEvent event) {
    hit = Optional.empty();
    panel.read("");
    panel.repaint();
  }

  /** Draws the point that is being read, and the box or line that is being dragged. */
  void paint(Graphics2D graphics, PlotArea area) {
    graphics.setColor(GUIDE);
    hit.ifPresent(
        found ->
            graphics.drawOval(
                (int) area.x.pixel(found.x) - 4, (int) area.y.pixel(found.y) - 4, 8, 8));
    drag.filter(one -> one.moved && one.gesture != Gesture.PAN)
        .ifPresent(
            one -> {
              Rectangle2D box = new Rectangle2D.Double();
              box.setFrameFromDiagonal(
                  one.gesture == Gesture.MARK
                      ? one.endX()
                      : one.hasWidth() ? one.from.x : area.x.start,
                  one.hasHeight() ? one.from.y : area.y.start,
                  one.hasWidth() ? one.endX() : area.x.end,
                  one.hasHeight() ? area.y.clamp(one.to.y) : area.y.end);
              graphics.draw(box);
              graphics.setColor(TINT);
              graphics.fill(box);
            });
  }
}
