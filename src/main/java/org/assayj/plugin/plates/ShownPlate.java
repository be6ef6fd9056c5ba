package org.assayj.plugin.plates;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.TextRoi;
import ij.process.FloatPolygon;
import java.awt.Font;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.assayj.InputFile;
import org.assayj.plate.bands.Band;
import org.assayj.report.PlateOverlay;

/** The analysis that an open image shows as its overlay. It holds for as long as it is shown. */
final class ShownPlate {
  /** The name of every ROI that AssayJ draws. */
  static final String OWN = "AssayJ plate";

  private static final Map<ImagePlus, PlateOptions> OPTIONS = new WeakHashMap<>();
  private static final Map<ImagePlus, Rectangle> SIZES = new WeakHashMap<>();
  private static final Map<ImagePlus, InputFile> FILES = new WeakHashMap<>();

  private ShownPlate() {}

  /** Shows a picture read from a file, in place of an unchanged copy from an earlier run. */
  static void open(ImagePlus image, InputFile file) {
    List<ImagePlus> earlier = new ArrayList<>();
    synchronized (FILES) {
      FILES.forEach(
          (other, read) -> {
            if (read.path.equals(file.path) && !other.changes && other.getID() != image.getID()) {
              earlier.add(other);
            }
          });
      FILES.put(image, file);
    }
    earlier.forEach(ImagePlus::close);
    image.show();
  }

  /** The file of a picture that a command opened, while the two are the same. */
  static Optional<InputFile> file(ImagePlus image) {
    synchronized (FILES) {
      return image.changes ? Optional.empty() : Optional.ofNullable(FILES.get(image));
    }
  }

  static synchronized Optional<PlateOptions> options(ImagePlus image) {
    Overlay overlay = image.getOverlay();
    boolean shown = overlay != null && Arrays.stream(overlay.toArray()).anyMatch(ShownPlate::isOwn);
    return shown && fits(image) ? Optional.ofNullable(OPTIONS.get(image)) : Optional.empty();
  }

  /** Places no longer hold once the image is closed, cropped, scaled or turned on its side. */
  static synchronized boolean fits(ImagePlus image) {
    return image.getProcessor() != null && size(image).equals(SIZES.get(image));
  }

  private static Rectangle size(ImagePlus image) {
    return new Rectangle(image.getWidth(), image.getHeight());
  }

  static boolean isOwn(Roi roi) {
    return OWN.equals(roi.getName());
  }

  /** Replaces the marks of an earlier analysis, and keeps the user's own. */
  static synchronized void show(ImagePlus image, Corrections state) {
    draw(image, new PlateOverlay(state.plate));
    OPTIONS.put(image, state.options);
    SIZES.put(image, size(image));
  }

  /**
   * Shows the limits of these bands and of no others, unless the marks are gone or out of place.
   */
  static synchronized void select(ImagePlus image, Corrections state, List<Band> bands) {
    if (options(image).isPresent()) {
      draw(image, new PlateOverlay(state.plate, bands));
    }
  }

  private static void draw(ImagePlus image, PlateOverlay marks) {
    Overlay overlay = new Overlay();
    if (image.getOverlay() != null) {
      Arrays.stream(image.getOverlay().toArray()).filter(roi -> !isOwn(roi)).forEach(overlay::add);
    }
    Font font = marks.font();
    for (PlateOverlay.Mark mark : marks.marks()) {
      double[] xy = mark.points();
      Roi shape = polygon(xy, xy.length > 4 ? Roi.POLYGON : Roi.POLYLINE);
      shape.setStrokeColor(mark.colour);
      overlay.add(shape, OWN);
    }
    for (PlateOverlay.Label label : marks.labels()) {
      Roi text =
          new TextRoi(
              label.text, label.room.getX(), label.room.getMaxY() + 0.2 * font.getSize(), font);
      text.setStrokeColor(label.colour);
      overlay.add(text, OWN);
    }
    overlay.selectable(false);
    image.setOverlay(overlay);
  }

  static Roi polygon(double[] xy, int type) {
    FloatPolygon points = new FloatPolygon();
    for (int i = 0; i < xy.length; i += 2) {
      points.addPoint(xy[i], xy[i + 1]);
    }
    return new PolygonRoi(points, type);
  }
}
