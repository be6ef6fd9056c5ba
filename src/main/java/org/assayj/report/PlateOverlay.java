package org.assayj.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.assayj.Internal;
import org.assayj.plate.PlateAnalysis;
import org.assayj.plate.Segment;
import org.assayj.plate.Signal;
import org.assayj.plate.bands.Band;
import org.assayj.plate.bands.Lane;
import org.assayj.study.Flag;

/** What is drawn on a plate: its outline, origin, front, lanes and labelled bands. */
@Internal
public final class PlateOverlay {
  private static final int PICTURE_SIZE = 1200;

  /** A line or, with more than two points, a polygon, in pixels of the plate's picture. */
  public static final class Mark {
    private final double[] points;
    public final Color colour;
    private final boolean dashed;

    Mark(double[] points, Color colour, boolean dashed) {
      this.points = points;
      this.colour = colour;
      this.dashed = dashed;
    }

    /** X and y of each point in turn. */
    public double[] points() {
      return points.clone();
    }
  }

  /** A text, and the room that it takes above its baseline. */
  public static final class Label {
    public final String text;
    public final Color colour;
    public final Rectangle2D room;

    Label(String text, Color colour, Rectangle2D room) {
      this.text = text;
      this.colour = colour;
      this.room = room;
    }
  }

  private final PlateAnalysis plate;
  private final List<Mark> marks = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();
  private final Font font;
  private final boolean dark;

  public PlateOverlay(PlateAnalysis plate) {
    this.plate = plate;
    Rectangle bounds = plate.outline().bounds();
    double span = Math.max(bounds.width, bounds.height);
    double size =
        Math.max(span / 70, Math.min(span / 45, bounds.width / 3.5 / plate.tracks().size()));
    font = new Font(Font.SANS_SERIF, Font.PLAIN, (int) Math.max(7, Math.round(size)));
    dark = plate.signal() == Signal.FLUORESCENCE;
    Color run = new Color(dark ? 0xffe14d : 0x0030c0);
    marks.add(new Mark(plate.outline().corners(), run, false));

    for (Lane lane : plate.chromatogram().lanes()) {
      double[] box = plate.box(lane.number(), 0, 1);
      marks.add(new Mark(box, run, true));
      String number = Integer.toString(lane.number());
      label(number, run, (box[4] + box[6] - width(number)) / 2, (box[5] + box[7]) / 2 + 1.2 * size);
    }
    addLevel("origin", plate.origin(), plate.originGuessed(), run);
    addLevel("front", plate.front(), plate.frontGuessed(), run);
    Map<Band, double[]> boxes = new LinkedHashMap<>();
    for (Lane lane : plate.chromatogram().lanes()) {
      lane.bands()
          .forEach(band -> boxes.put(band, plate.box(lane.number(), band.startRf(), band.endRf())));
    }
    boxes.forEach(this::addBand);
    // Where bands are crowded, the strong ones keep their numbers.
    boxes.entrySet().stream()
        .sorted(Comparator.comparingDouble(box -> -box.getKey().height()))
        .forEach(box -> addNumber(box.getKey(), box.getValue()));
  }

  private void addLevel(String name, Segment line, boolean guessed, Color colour) {
    marks.add(new Mark(new double[] {line.x1(), line.y1(), line.x2(), line.y2()}, colour, guessed));
    label(
        guessed ? name + " (guessed)" : name,
        colour,
        Math.max(0, line.x1()) + 0.4 * font.getSize(),
        line.y1() - 0.3 * font.getSize());
  }

  private static boolean isFlagged(Band band) {
    return band.flags().stream().anyMatch(flag -> flag != Flag.RF_GUESSED);
  }

  private Color colour(boolean alert) {
    return new Color(alert ? (dark ? 0xff70ff : 0xb00060) : (dark ? 0xffffff : 0x202020));
  }

  private void addBand(Band band, double[] box) {
    marks.add(new Mark(box, colour(isFlagged(band)), false));
    double left = (box[0] + box[2] - width(band.name())) / 2;
    label(band.name(), colour(false), left, box[1] - 0.3 * font.getSize());
  }

  /** A flag shows as a sign too, since no colour stands out for every eye on every layer. */
  private void addNumber(Band band, double[] box) {
    String text = (band.name().isEmpty() ? band.label() : "") + (isFlagged(band) ? "!" : "");
    Color colour = colour(isFlagged(band));
    double left = (box[0] + box[6]) / 2 + 0.1 * font.getSize();
    double beside = band.y() + 0.35 * font.getSize();
    // Off the dark of the band, where its box has room.
    double above = Math.max(box[1] + font.getSize(), band.y() - 0.8 * font.getSize());
    if (!label(text, colour, left, Math.min(above, beside))) {
      label(text, colour, left, beside);
    }
  }

  private double width(String text) {
    return font.getStringBounds(text, new FontRenderContext(null, true, true)).getWidth();
  }

  /** Keeps the text within the picture, and leaves it out where it would overprint another. */
  private boolean label(String text, Color colour, double left, double baseline) {
    double height = 0.85 * font.getSize();
    double width = width(text) + 0.3 * font.getSize();
    Rectangle2D room =
        new Rectangle2D.Double(
            Math.max(0, Math.min(plate.image().width() - width, left)),
            Math.max(height, Math.min(plate.image().height() - 2, baseline)) - height,
            width,
            height);
    // A name that is wider than its lane is repeated only at a distance.
    double apart = width > plate.tracks().get(0).width() * 1.5 ? width : 0;
    Rectangle2D around =
        new Rectangle2D.Double(
            room.getX() - apart, room.getY() - height, width + 2 * apart, 3 * height);
    boolean free =
        labels.stream()
            .noneMatch(
                other ->
                    other.room.intersects(apart > 0 && other.text.equals(text) ? around : room));
    return free && !text.isEmpty() && labels.add(new Label(text, colour, room));
  }

  public List<Mark> marks() {
    return Collections.unmodifiableList(marks);
  }

  public List<Label> labels() {
    return Collections.unmodifiableList(labels);
  }

  /** Its size is in pixels of the plate's picture. */
  public Font font() {
    return font;
  }

  /** The plate with a little of its surround. */
  public Rectangle area() {
    Rectangle area = plate.outline().bounds();
    area.grow(area.width / 40, area.height / 40);
    return area.intersection(new Rectangle(plate.image().width(), plate.image().height()));
  }

  /** That area with the marks on it, 1200 pixels long. */
  private BufferedImage picture() {
    Rectangle area = area();
    double scale = (double) PICTURE_SIZE / Math.max(area.width, area.height);
    int reduction = (int) Math.max(1, Math.min(Math.min(area.width, area.height), 1 / scale));
    BufferedImage view = plate.image().view(area, reduction);
    BufferedImage picture =
        new BufferedImage(
            (int) Math.ceil(area.width * scale),
            (int) Math.ceil(area.height * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = picture.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    pen.scale(scale, scale);
    pen.drawImage(view, 0, 0, view.getWidth() * reduction, view.getHeight() * reduction, null);
    pen.translate(-area.x, -area.y);
    pen.setFont(font);
    float width = (float) (1.3 / scale);
    for (Mark mark : marks) {
      Path2D path = new Path2D.Double();
      path.moveTo(mark.points[0], mark.points[1]);
      for (int i = 2; i < mark.points.length; i += 2) {
        path.lineTo(mark.points[i], mark.points[i + 1]);
      }
      if (mark.points.length > 4) {
        path.closePath();
      }
      float[] dashes = mark.dashed ? new float[] {4 * width, 4 * width} : null;
      pen.setStroke(
          new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 4, dashes, 0));
      pen.setColor(mark.colour);
      pen.draw(path);
    }
    for (Label label : labels) {
      pen.setColor(label.colour);
      pen.drawString(label.text, (float) label.room.getX(), (float) label.room.getMaxY());
    }
    pen.dispose();
    return picture;
  }

  /** The picture as a PNG file. */
  public byte[] png() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(picture(), "png", bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
