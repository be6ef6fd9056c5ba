package org.assayj.plugin.plates;

import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.Roi;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.plate.PlateAnalysis;
import org.assayj.plate.Segment;
import org.assayj.plate.bands.Band;
import org.assayj.plate.bands.Densitogram;
import org.assayj.plate.bands.Lane;

/** A part of the analysis that was clicked, as a selection that ImageJ's tools can change. */
final class Pick {

  /** A corner is a smaller target than a line, so it is picked from so many times as far. */
  private static final int CORNER_REACH = 3;

  /**
   * The ends of origin and front are drawn in by this share, since they could not be grasped at the
   * plate's edge.
   */
  private static final double INSET = 0.04;

  final String hint;
  final Roi roi;

  /** From 1; zero for origin, front and corners. */
  final int lane;

  final Optional<Band> band;
  private final Function<Roi, Corrections> change;
  private final Supplier<Corrections> removal;
  private final String untouched;

  private Pick(
      String hint,
      Roi roi,
      int lane,
      Optional<Band> band,
      Function<Roi, Corrections> change,
      Supplier<Corrections> removal) {
    this.hint = hint;
    this.roi = roi;
    this.lane = lane;
    this.change = change;
    this.removal = removal;
    this.band = band;
    untouched = shape();
    roi.setName(ShownPlate.OWN);
  }

  /** What lies at a place, or within reach of it. */
  static Optional<Pick> at(Corrections state, double x, double y, double reach, boolean laneOnly) {
    PlateAnalysis plate = state.plate;
    double[] corners = plate.outline().corners();
    for (int i = 0; i < corners.length; i += 2) {
      if (Point2D.distance(x, y, corners[i], corners[i + 1]) < CORNER_REACH * reach) {
        return Optional.of(
            new Pick(
                "Drag a corner of the plate.",
                ShownPlate.polygon(corners, Roi.POLYGON),
                0,
                Optional.empty(),
                roi -> state.set("corners", RoiLayout.corners(roi)),
                () -> state.set("corners", "")));
      }
    }
    for (String key : new String[] {"origin", "front"}) {
      Segment line = key.equals("origin") ? plate.origin() : plate.front();
      if (Line2D.ptSegDist(line.x1(), line.y1(), line.x2(), line.y2(), x, y) < reach) {
        return Optional.of(level(state, key, line));
      }
    }
    for (Lane lane : plate.chromatogram().lanes()) {
      Segment track = plate.tracks().get(lane.number() - 1);
      if (Math.abs(track.xAt(y) - x) <= track.width() / 2) {
        Densitogram trace = lane.densitogram();
        Optional<Band> band =
            lane.bands().stream()
                .filter(b -> !laneOnly && y >= trace.y(b.endRf()) && y <= trace.y(b.startRf()))
                .min(Comparator.comparingDouble(b -> Math.abs(b.y() - y)));
        return Optional.of(
            band.map(b -> band(state, b)).orElseGet(() -> lane(state, lane.number())));
      }
    }
    return Optional.empty();
  }

  private static Pick level(Corrections state, String key, Segment line) {
    double dx = INSET * (line.x2() - line.x1());
    double dy = INSET * (line.y2() - line.y1());
    Roi roi = new Line(line.x1() + dx, line.y1() + dy, line.x2() - dx, line.y2() - dy);
    roi.updateWideLine(1);
    return new Pick(
        "Drag the " + key + " by its middle handle, or tilt it by an end.",
        roi,
        0,
        Optional.empty(),
        moved -> state.set(key, RoiLayout.ends((Line) moved)),
        () -> state.set(key, ""));
  }

  private static Pick lane(Corrections state, int lane) {
    Segment track = state.plate.tracks().get(lane - 1);
    Roi roi = new Line(track.x1(), track.y1(), track.x2(), track.y2());
    roi.updateWideLine((float) track.width());
    return new Pick(
        "Drag lane " + lane + " by its middle handle, or lean it by an end.",
        roi,
        lane,
        Optional.empty(),
        moved -> state.moveLane(lane, RoiLayout.lane(moved, 0)),
        () -> state.removeLane(lane));
  }

  static Pick band(Corrections state, Band band) {
    Lane lane =
        Lists.first(state.plate.chromatogram().lanes(), one -> one.bands().contains(band))
            .orElseThrow(IllegalArgumentException::new);
    double top = lane.densitogram().y(band.endRf());
    double bottom = lane.densitogram().y(band.startRf());
    double width = state.plate.tracks().get(lane.number() - 1).width();
    long left = Math.round(band.x().orElse(0) - width / 2);
    return new Pick(
        "Drag the upper or lower side of band "
            + band.label()
            + ". Click it again to pick its lane.",
        new Roi((int) left, (int) Math.round(top), (int) width, (int) Math.round(bottom - top)),
        lane.number(),
        Optional.of(band),
        moved ->
            state.moveLimits(
                lane.number(),
                band,
                moved.getFloatBounds().getMinY(),
                moved.getFloatBounds().getMaxY()),
        () -> state.drop(lane.number(), band));
  }

  /** A new band from a rectangle around it. */
  static Corrections addBand(Corrections state, Roi drawn) {
    Rectangle2D box = drawn.getFloatBounds();
    for (int lane = 1; lane <= state.plate.tracks().size(); lane++) {
      Segment track = state.plate.tracks().get(lane - 1);
      if (Math.abs(track.xAt(box.getCenterY()) - box.getCenterX()) <= track.width() / 2) {
        return state.setLimits(lane, box.getMinY(), box.getMaxY());
      }
    }
    throw new InputException("The selection lies in no lane. Add the lane first.");
  }

  boolean isSelectedIn(ImagePlus image) {
    return image.getRoi() != null && ShownPlate.isOwn(image.getRoi());
  }

  private String shape() {
    return RoiLayout.corners(roi) + " " + roi.getStrokeWidth();
  }

  boolean wasChanged() {
    return !untouched.equals(shape());
  }

  Corrections changed() {
    return change.apply(roi);
  }

  /** Drops a lane or band; origin, front and corners go back to being found. */
  Corrections removed() {
    return removal.get();
  }
}
