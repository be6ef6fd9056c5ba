package org.assayj.plate.edges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.assayj.Lists;
import org.assayj.plate.grid.Plane;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/**
 * Finds a plate that does not fill its picture: an even area within straight changes of colour. It
 * may lie on a tray or a sheet, and the picture may have a margin, so the innermost one is taken.
 */
public final class PlateFinder {
  /** Edges are looked for in a picture of about this length. */
  public static final int SIZE = 360;

  /**
   * The tone of a pixel is the root of its share of the brightest light. This is added first, so
   * that the root does not magnify the noise of a black ground.
   */
  private static final double BLACK = 0.04;

  /** The least shares of the picture's area, width and height that a plate takes. */
  private static final double LEAST_AREA = 0.015;

  private static final double LEAST_WIDTH = 0.04;
  private static final double LEAST_HEIGHT = 0.12;

  /** A plate's edge is so many times the usual change on its layer; that of a rich lane is not. */
  private static final double EDGE_OVER_LAYER = 6;

  /** A change of tone that no solvent front makes: about 70 grey levels on a pale layer. */
  private static final double NO_FRONT = 0.15;

  /** A strip of up to this share beside the plate holds no bands, whatever its colour. */
  private static final double THIN_STRIP = 0.12;

  /** A frame that fills this share of the picture may be a margin around a cropped plate. */
  private static final double FILLS_PICTURE = 0.7;

  /** Another area counts as a plate from this share of the size of the one found. */
  private static final double SECOND_PLATE = 0.3;

  /**
   * Four sides that are each seen on this share of their length are a plate's, whatever lies
   * around.
   */
  private static final double UNBROKEN = 0.93;

  /** Two tones are the same colour if they differ by less than this. */
  private static final double SAME_COLOUR = 0.025;

  /** A colour is the layer's if more than this share of the places on the plate have it. */
  private static final double COMMON_COLOUR = 0.08;

  /** The ground is looked at as far as this share of the picture beyond a side. */
  private static final double LOOKED_BEYOND = 0.2;

  /** If more than this share of it looks like the layer, the plate does not end at that side. */
  private static final double STRAY_LAYER = 0.2;

  /** The colours of layer and ground are read so many pixels from a side. */
  private static final int BESIDE = 3;

  /** Along a side, layer and ground change by less than these shares of the step between them. */
  private static final double STEADY_LAYER = 0.48;

  private static final double STEADY_GROUND = 0.8;

  /** So many places are looked at, each way. */
  private static final int PROBES = 14;

  /** Uneven light changes the tone of like plates by up to this much. */
  private static final double OTHER_LIGHT = 0.1;

  /** No side of a plate is shorter, in pixels of the reduced picture. */
  private static final int FEWEST_PIXELS = 8;

  /** One or two edges alone may cut off no more than leaves this share of the frame around them. */
  private static final double LEAST_KEPT = 0.5;

  /** Beyond one or two edges alone, a colour is the layer's within the edge's step over this. */
  private static final int ALIKE_PARTS = 3;

  /** A side must be steady on this share of its length; labels and clips may lie on the rest. */
  private static final double STEADY_SHARE = 0.8;

  private final Plane[] tones;
  private final List<Edge> upright;
  private final List<Edge> level;
  private final Frame picture;
  private final Frame plate;
  private final boolean several;

  /** Takes the light of each channel of the reduced picture. */
  public PlateFinder(Plane[] channels) {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    Arrays.stream(channels).forEach(channel -> Arrays.stream(channel.sample()).forEach(range));
    double black = Math.min(0, range.getMin());
    double span = range.getMax() - black + Float.MIN_NORMAL;
    tones =
        Arrays.stream(channels)
            .parallel()
            .map(
                c ->
                    c.with(c, (light, same) -> Math.sqrt(BLACK + Math.max(0, light - black) / span))
                        .alongRows(Profiles::median)
                        .alongColumns(Profiles::median))
            .toArray(Plane[]::new);
    List<List<Edge>> edges =
        Stream.of(tones, Arrays.stream(tones).map(Plane::transposed).toArray(Plane[]::new))
            .parallel()
            .map(planes -> new EdgeFinder(planes).edges())
            .collect(Collectors.toList());
    upright = edges.get(0);
    level = edges.get(1);
    picture = new Frame(upright.get(0), level.get(0), upright.get(1), level.get(1));
    List<Frame> frames = frames();
    Frame found = picture;
    for (Optional<Frame> inner = within(found, frames);
        inner.isPresent();
        inner = within(found, frames)) {
      found = inner.get();
    }
    plate = found;
    several = plate != picture && frames.stream().anyMatch(this::isSecondPlate);
  }

  /** X and y of the corners, clockwise from the top left; empty where no edge was found. */
  public Optional<double[]> corners() {
    return plate == picture
        ? Optional.empty()
        : Optional.of(Arrays.stream(plate.corners).map(place -> place + 0.5).toArray());
  }

  /** Whether the picture holds another plate beside the one found. */
  public boolean several() {
    return several;
  }

  /** Every four edges that are seen between each other, and large enough for a plate. */
  private List<Frame> frames() {
    List<Frame> frames = new ArrayList<>();
    for (Edge[] sides : pairs(upright)) {
      for (Edge[] ends : pairs(level)) {
        if (Frame.isSeen(sides[0], ends[0], ends[1])
            && Frame.isSeen(sides[1], ends[0], ends[1])
            && Frame.isSeen(ends[0], sides[0], sides[1])
            && Frame.isSeen(ends[1], sides[0], sides[1])) {
          frames.add(new Frame(sides[0], ends[0], sides[1], ends[1]));
        }
      }
    }
    frames.removeIf(frame -> !isLargeEnough(frame));
    return frames;
  }

  private static List<Edge[]> pairs(List<Edge> edges) {
    List<Edge[]> pairs = new ArrayList<>();
    for (Edge first : edges) {
      for (Edge second : edges) {
        if (first.inwards > 0 && second.inwards < 0) {
          pairs.add(new Edge[] {first, second});
        }
      }
    }
    return pairs;
  }

  private boolean isLargeEnough(Frame frame) {
    return Math.min(frame.length(1), frame.length(3))
            > Math.max(FEWEST_PIXELS, LEAST_WIDTH * picture.length(1))
        && Math.min(frame.length(0), frame.length(2))
            > Math.max(FEWEST_PIXELS, LEAST_HEIGHT * picture.length(0))
        && frame.area() > LEAST_AREA * picture.area();
  }

  /** The plainest plate within a frame. */
  private Optional<Frame> within(Frame outer, List<Frame> frames) {
    return frames.stream()
        .filter(frame -> frame.area() < outer.area() && liesWithin(frame, outer))
        .sorted(Comparator.comparingDouble(frame -> -frame.evidence(outer)))
        .filter(
            frame ->
                frame.evidence(outer) > 0
                    && mayCut(frame, outer)
                    && isEven(frame, outer)
                    && endsAtItsSides(frame, outer))
        .findFirst();
  }

  /** A corner may stick out of the picture a little, as that of a tilted plate does. */
  private boolean liesWithin(Frame frame, Frame outer) {
    for (int side : frame.ownSides(outer)) {
      double end = side < 2 ? 0 : 1;
      double u = side % 2 == 0 ? end : 0.5;
      double v = side % 2 == 1 ? end : 0.5;
      if (frame.sides[side].isBorder()
          || outer.depth(frame.place(0, u, v), frame.place(1, u, v)) < 1) {
        return false;
      }
    }
    return true;
  }

  /** One or two edges alone may be a solvent front or a shadow, with bands beyond them. */
  private boolean mayCut(Frame frame, Frame outer) {
    int[] own = frame.ownSides(outer);

    if (own.length == 4 || (own.length == 3 && outer.area() > FILLS_PICTURE * picture.area())) {
      return true;
    }
    double kept = frame.area() / outer.area();
    boolean plain = Arrays.stream(own).allMatch(side -> frame.step(side) > NO_FRONT);
    return outer.area() > FILLS_PICTURE * picture.area()
        && kept > LEAST_KEPT
        && (plain || (outer == picture && kept > 1 - THIN_STRIP));
  }

  /** A row of bands makes an edge too, but the layer goes on beyond it. */
  private boolean endsAtItsSides(Frame frame, Frame outer) {
    int[] own = frame.ownSides(outer);
    if (own.length == 4 && Arrays.stream(own).allMatch(side -> frame.seen(side) > UNBROKEN)) {
      return true;
    }
    List<double[]> layer = Lists.map(places(frame), this::colour);
    for (int side : own) {
      double alike = Math.max(SAME_COLOUR, own.length < 3 ? frame.step(side) / ALIKE_PARTS : 0);
      List<double[]> outside =
          Lists.filter(
              Lists.of(
                  PROBES * PROBES,
                  i ->
                      frame.beyond(
                          side,
                          (i + 0.5) / PROBES / PROBES,
                          BESIDE + i % PROBES * LOOKED_BEYOND * SIZE / PROBES)),
              place -> outer.depth(place[0], place[1]) > 1);
      if (Lists.filter(outside, place -> isAmong(colour(place), layer, alike)).size()
          > STRAY_LAYER * outside.size()) {
        return false;
      }
    }
    return true;
  }

  private static boolean isAmong(double[] colour, List<double[]> layer, double alike) {
    return layer.stream().filter(other -> distance(colour, other) < alike).count()
        > COMMON_COLOUR * layer.size();
  }

  private boolean isEven(Frame frame, Frame outer) {
    if (!Arrays.stream(frame.ownSides(outer)).allMatch(side -> isSteady(frame, side))) {
      return false;
    }
    double[] changes =
        places(frame).stream()
            .mapToDouble(xy -> distance(colour(xy[0], xy[1] - 1), colour(xy[0], xy[1] + 2)))
            .toArray();
    return step(frame, outer) > EDGE_OVER_LAYER * Vectors.median(changes);
  }

  private static double step(Frame frame, Frame outer) {
    return Vectors.median(Arrays.stream(frame.ownSides(outer)).mapToDouble(frame::step).toArray());
  }

  private boolean isSecondPlate(Frame other) {
    return other.area() > SECOND_PLATE * plate.area()
        && !plate.holdsMiddleOf(other)
        && !other.holdsMiddleOf(plate)
        && other.ownSides(picture).length >= 3
        && distance(colour(other), colour(plate)) < Math.max(OTHER_LIGHT, step(plate, picture) / 2)
        && isEven(other, picture);
  }

  /** X and y of places all over a frame. */
  private static List<double[]> places(Frame frame) {
    return Lists.of(
        PROBES * PROBES,
        i -> {
          double u = (i % PROBES + 1.0) / (PROBES + 1);
          double v = (i + 0.5) / (PROBES * PROBES);
          return new double[] {frame.place(0, u, v), frame.place(1, u, v)};
        });
  }

  private double[] colour(Frame frame) {
    List<double[]> colours = Lists.map(places(frame), this::colour);
    return Vectors.of(
        tones.length,
        c -> Vectors.median(colours.stream().mapToDouble(colour -> colour[c]).toArray()));
  }

  private double[] colour(double... xy) {
    int column = (int) Math.max(0, Math.min(tones[0].width - 1, xy[0] + 0.5));
    int row = (int) Math.max(0, Math.min(tones[0].height - 1, xy[1] + 0.5));
    double[] colour = new double[tones.length];
    Arrays.setAll(colour, c -> tones[c].get(column, row));
    return colour;
  }

  private static double distance(double[] one, double[] other) {
    return MathArrays.distance(one, other) / Math.sqrt(one.length);
  }

  /** Along a plate's edge the colour hardly changes; along a lane or a row of bands it does. */
  private boolean isSteady(Frame frame, int side) {
    return changeAlong(frame, side, -BESIDE) < STEADY_LAYER * frame.step(side)
        && changeAlong(frame, side, BESIDE) < STEADY_GROUND * frame.step(side);
  }

  /** How much the colour changes over a few pixels along a side, so far outside it. */
  private double changeAlong(Frame frame, int side, int outside) {
    int count = (int) frame.length(side);
    List<double[]> colours =
        Lists.of(count, i -> colour(frame.beyond(side, (i + 0.5) / count, outside)));
    return Vectors.quantile(
        Vectors.of(count - 2 * BESIDE, i -> distance(colours.get(i), colours.get(i + 2 * BESIDE))),
        STEADY_SHARE);
  }
}
