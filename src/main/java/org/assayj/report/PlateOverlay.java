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
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.imageio.ImageIO;
import org.assayj.Internal;
import org.assayj.plate.PlateAnalysis;
import org.assayj.plate.Segment;
import org.assayj.plate.Signal;
import org.assayj.plate.bands.Band;
import org.assayj.study.Flag;

/**
 * What is drawn on a plate: its outline, origin, front and lanes, and a tick beside each band. So
 * that the plate can still be seen, only the bands that are selected show their limits.
 */
@Internal
public final class PlateOverlay {
  private static final int PICTURE_SIZE = 1200;

  /** The labels of more bands than this would hide the plate. */
  private static final int MOST_LABELLED = 60;

  /**
   * The length of a tick, as a share of the font's size. It lies within the lane, since lanes may
   * touch.
   */
  private static final double TICK = 0.4;

  /** The sides of a lane are drawn for this much Rf at either end. */
  private static final double LANE_END = 0.025;

  /** These hold for the whole plate, and so say nothing of one band. */
  private static final Set<Flag> OF_PLATE = EnumSet.of(Flag.RF_GUESSED, Flag.LANES_UNCERTAIN);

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

  /** With nothing selected. */
  public PlateOverlay(PlateAnalysis plate) {
    this(plate, Collections.emptyList());
  }

  /** The selected bands are drawn with their limits and labels. */
  public PlateOverlay(PlateAnalysis plate, Collection<Band> selected) {
    this.plate = plate;
    Rectangle bounds = plate.outline().bounds();
    double span = Math.max(bounds.width, bounds.height);
    double size =
        Math.max(span / 70, Math.min(span / 45, bounds.width / 3.5 / plate.tracks().size()));
    font = new Font(Font.SANS_SERIF, Font.PLAIN, (int) Math.max(7, Math.round(size)));
    dark = plate.signal() == Signal.FLUORESCENCE;
    Color run = new Color(dark ? 0xffe14d : 0x0030c0);
    marks.add(new Mark(plate.outline().corners(), run, false));

    Map<Band, Integer> laneOf = new LinkedHashMap<>();
    plate
        .chromatogram()
        .lanes()
        .forEach(lane -> lane.bands().forEach(band -> laneOf.put(band, lane.number())));
    boolean uncertain =
        laneOf.keySet().stream().anyMatch(band -> band.flags().contains(Flag.LANES_UNCERTAIN));
    plate.chromatogram().lanes().forEach(lane -> addLane(lane.number(), uncertain, run));
    addLevel("origin", plate.origin(), plate.originGuessed(), run);
    addLevel("front", plate.front(), plate.frontGuessed(), run);
    laneOf.forEach(
        (band, lane) -> {
          addTick(band, lane);
          if (selected.contains(band)) {
            marks.add(new Mark(limits(band, lane), colour(isFlagged(band)), false));
          }
        });
    addLabels(laneOf, selected);
  }

  private void addLane(int lane, boolean uncertain, Color colour) {
    for (double from : new double[] {0, 1 - LANE_END}) {
      double[] end = plate.box(lane, from, from + LANE_END);
      marks.add(new Mark(new double[] {end[0], end[1], end[6], end[7]}, colour, false));
      marks.add(new Mark(new double[] {end[2], end[3], end[4], end[5]}, colour, false));
    }
    double[] box = plate.box(lane, 0, 1);
    String number = lane + (uncertain ? "?" : "");
    label(
        number,
        colour,
        (box[4] + box[6] - width(number)) / 2,
        (box[5] + box[7]) / 2 + 1.2 * font.getSize());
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
    return band.flags().stream().anyMatch(flag -> !OF_PLATE.contains(flag));
  }

  private Color colour(boolean alert) {
    return new Color(alert ? (dark ? 0xff70ff : 0xb00060) : (dark ? 0xffffff : 0x202020));
  }

  private double[] limits(Band band, int lane) {
    return plate.box(lane, band.startRf(), band.endRf());
  }

  /** A flag shows in the shape too, since no colour stands out for every eye on every layer. */
  private void addTick(Band band, int lane) {
    double[] across = plate.box(lane, band.rf(), band.rf());
    double length = TICK * font.getSize();
    double x = across[2] - length;
    double y = across[3];
    double[] points =
        isFlagged(band)
            ? new double[] {x, y, x + length, y - length / 3, x + length, y + length / 3}
            : new double[] {x, y, x + length, y};
    marks.add(new Mark(points, colour(isFlagged(band)), false));
  }

  /** Where labels compete for room, those of selected bands win, and then those of strong ones. */
  private void addLabels(Map<Band, Integer> laneOf, Collection<Band> selected) {
    boolean crowded = laneOf.size() > MOST_LABELLED;
    Set<String> named = new HashSet<>();
    List<Map.Entry<Band, Integer>> order = new ArrayList<>(laneOf.entrySet());
    order.sort(
        Map.Entry.comparingByKey(
            Comparator.comparing((Band band) -> !selected.contains(band))
                .thenComparing(band -> band.name().isEmpty())
                .thenComparingDouble(band -> -band.height())));
    for (Map.Entry<Band, Integer> entry : order) {
      Band band = entry.getKey();
      boolean firstOfItsName = !band.name().isEmpty() && named.add(band.name());
      if (!crowded || firstOfItsName || selected.contains(band)) {
        addLabel(band, entry.getValue());
      }
    }
  }

  /** A name stands above its band, and a number above the tick, off the dark of the band. */
  private void addLabel(Band band, int lane) {
    double[] box = limits(band, lane);
    double size = font.getSize();
    double left = (box[0] + box[2] - width(band.name())) / 2;
    label(band.name(), colour(false), left, box[1] - 0.3 * size);
    double[] across = plate.box(lane, band.rf(), band.rf());
    String number = (band.name().isEmpty() ? band.label() : "") + (isFlagged(band) ? "!" : "");
    label(
        number,
        colour(isFlagged(band)),
        across[2] - width(number) - 0.1 * size,
        across[3] - 0.25 * size);
  }

  private double width(String text) {
    return font.getStringBounds(text, new FontRenderContext(null, true, true)).getWidth();
  }

  /** Keeps the text within the picture, and leaves it out where it would overprint another. */
  private void label(String text, Color colour, double left, double baseline) {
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
    if (free && !text.isEmpty()) {
      labels.add(new Label(text, colour, room));
    }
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
