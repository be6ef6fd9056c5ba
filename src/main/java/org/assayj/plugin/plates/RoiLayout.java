package org.assayj.plugin.plates;

import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import ij.process.FloatPolygon;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.plate.Segment;

/** Reads lanes, origin, front and corners off ImageJ's selections. */
final class RoiLayout {
  private RoiLayout() {}

  /** The options that the ROIs stand for. */
  static Map<String, String> read(PlateSource source) {
    Map<String, String> options = new LinkedHashMap<>();
    List<Segment> lanes = new ArrayList<>();
    List<Line> levels = new ArrayList<>();
    for (Roi roi : collect(source)) {
      String name = roi.getName() == null ? "" : Names.key(roi.getName());
      if (isLevel(roi) && (name.equals("origin") || name.equals("front"))) {
        options.put(name, ends((Line) roi));
      } else if (isLevel(roi)) {
        levels.add((Line) roi);
      } else if (roi.getType() == Roi.POLYGON && roi.getFloatPolygon().npoints == 4) {
        options.put("corners", corners(roi));
      } else {
        lanes.add(lane(roi, 0));
      }
    }
    levels.sort(Comparator.comparingDouble(line -> -line.y1d - line.y2d));
    if (levels.size() == 2 && !options.containsKey("origin") && !options.containsKey("front")) {
      options.put("origin", ends(levels.get(0)));
      options.put("front", ends(levels.get(1)));
    } else if (!levels.isEmpty()) {
      throw InputException.at(
          "rois", "draw two lines across the plate, or name each origin or front.");
    }
    if (!lanes.isEmpty()) {
      options.put("tracks", PlateOptions.format(lanes));
    }
    if (options.isEmpty()) {
      throw InputException.at("rois", "there are none. Add the lanes or lines to the ROI Manager.");
    }
    return options;
  }

  private static List<Roi> collect(PlateSource source) {
    List<Roi> rois = new ArrayList<>();
    RoiManager manager = RoiManager.getInstance();
    if (manager != null) {
      Collections.addAll(rois, manager.getRoisAsArray());
    }
    Optional<Overlay> overlay = source.openImage().map(ImagePlus::getOverlay);
    overlay.ifPresent(drawn -> Collections.addAll(rois, drawn.toArray()));
    source.openImage().map(ImagePlus::getRoi).ifPresent(rois::add);
    // The last ROI that was added is usually still the selection.
    Map<String, Roi> distinct = new LinkedHashMap<>();
    rois.stream()
        .filter(roi -> !ShownPlate.isOwn(roi))
        .forEach(roi -> distinct.putIfAbsent(roi.getType() + " " + roi.getBounds(), roi));
    return new ArrayList<>(distinct.values());
  }

  static boolean isLevel(Roi roi) {
    return roi instanceof Line
        && Math.abs(((Line) roi).x2d - ((Line) roi).x1d)
            > Math.abs(((Line) roi).y2d - ((Line) roi).y1d);
  }

  static String ends(Line line) {
    return PlateOptions.format(line.x1d, line.y1d, line.x2d, line.y2d);
  }

  static String corners(Roi polygon) {
    FloatPolygon points = polygon.getFloatPolygon();
    double[] xy = new double[2 * points.npoints];
    for (int i = 0; i < points.npoints; i++) {
      xy[2 * i] = points.xpoints[i];
      xy[2 * i + 1] = points.ypoints[i];
    }
    return PlateOptions.format(xy);
  }

  /** A lane from a rectangle or a line. A width above zero is used in place of the ROI's own. */
  static Segment lane(Roi roi, double width) {
    if (roi instanceof Line && !isLevel(roi) && (width > 0 || roi.getStrokeWidth() > 1)) {
      Line line = (Line) roi;
      return new Segment(
          line.x1d, line.y1d, line.x2d, line.y2d, width > 0 ? width : roi.getStrokeWidth());
    }
    if (roi.getType() != Roi.RECTANGLE) {
      throw new InputException(
          "A lane must be a rectangle, or an upright line as wide as the lane (Edit > Options >"
              + " Line Width).");
    }
    Rectangle2D box = roi.getFloatBounds();
    return new Segment(
        box.getCenterX(),
        box.getMaxY(),
        box.getCenterX(),
        box.getMinY(),
        width > 0 ? width : box.getWidth());
  }
}
