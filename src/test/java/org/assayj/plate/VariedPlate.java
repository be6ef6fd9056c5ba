package org.assayj.plate;

import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assayj.plate.Dice.Range;
import org.assayj.plate.VariedScene.Ground;
import org.assayj.plate.VariedSpots.Spot;
import org.assayj.stats.Vectors;

/**
 * A simulated picture of a plate together with its truth, which guards the analysis against being
 * tuned to a few real pictures. The seed decides everything. Places are in pixels, and the middle
 * of the first pixel is at 0.5, 0.5.
 */
public final class VariedPlate {
  /**
   * One substance in one lane.
   *
   * @param substance counted from 0 by rising Rf
   * @param rf of the peak, against the front in that lane
   * @param thickness along the lane at half height, in pixels
   * @param amount up to 1; within a substance, the zone's summed density is proportional to it
   * @param clear plainly visible to a chemist, and well resolved from its neighbours
   */
  public record Zone(
      int lane,
      int substance,
      double rf,
      double x,
      double y,
      double thickness,
      double amount,
      boolean clear) {}

  private enum Kind {
    PLAIN,
    BLANK,
    SIDEWAYS,
    SEVERAL
  }

  private static final double INSTRUMENT_SHARE = 0.6;
  private static final int FEWEST_LANES = 2;
  private static final int FEWEST_LANES_SIDEWAYS = 3;
  private static final Range PLATES = new Range(2, 4);
  private static final Range LANES_AMONG_SEVERAL = new Range(2, 5);
  private static final double SPRAYED_CROPPED_SHARE = 0.55;
  private static final double SPOTTED_CROPPED_SHARE = 0.2;
  private static final double DARK_UNDER_UV_SHARE = 0.7;
  private static final double DARK_SHARE = 0.3;
  private static final double PALE_AMONG_OTHERS_SHARE = 0.5;
  private static final double HALF_WAY = 0.5;

  private final long seed;
  private final Kind kind;
  private final VariedLamp lamp;
  private final Ground ground;
  private final List<VariedSpots> plates = new ArrayList<>();
  private final List<VariedMarks> marks = new ArrayList<>();
  private final List<VariedView> views = new ArrayList<>();
  private final VariedLayout layout;
  private final VariedView view;
  private final VariedView.Size size;
  private final VariedCamera camera;
  private final long sceneSeed;

  private VariedPlate(long seed, Kind kind) {
    this.seed = seed;
    this.kind = kind;
    Dice dice = new Dice(seed * Kind.values().length + kind.ordinal());
    boolean several = kind == Kind.SEVERAL;
    boolean instrument = !several && dice.chance(INSTRUMENT_SHARE);
    boolean cropped =
        !several && dice.chance(instrument ? SPRAYED_CROPPED_SHARE : SPOTTED_CROPPED_SHARE);
    lamp = VariedLamp.choose(dice);
    ground = cropped ? Ground.NONE : ground(dice, lamp);
    double[] layer = lamp.layer(dice);
    int turns = kind == Kind.SIDEWAYS ? dice.oneOf(-1, 1) : 0;
    for (int left = several ? dice.count(PLATES) : 1; left > 0; left--) {
      VariedLayout one =
          several
              ? new VariedLayout(dice, false, dice.count(LANES_AMONG_SEVERAL))
              : VariedLayout.choose(
                  dice, instrument, turns == 0 ? FEWEST_LANES : FEWEST_LANES_SIDEWAYS);
      VariedSpots spots = new VariedSpots(one, lamp, layer);
      if (kind != Kind.BLANK) {
        spots.apply(dice);
      }
      plates.add(spots);
      marks.add(new VariedMarks(dice, one, kind == Kind.BLANK));
      views.add(new VariedView(dice, one, cropped, turns));
    }
    layout = plates.get(0).layout;
    view = views.get(0);
    size = VariedView.frame(dice, views, cropped);
    camera = new VariedCamera(dice, instrument);
    sceneSeed = dice.seed();
  }

  private static Ground ground(Dice dice, VariedLamp lamp) {
    if (dice.chance(lamp.ultraviolet() ? DARK_UNDER_UV_SHARE : DARK_SHARE)) {
      return Ground.DARK;
    }
    return dice.chance(PALE_AMONG_OTHERS_SHARE) ? Ground.PALE : Ground.TEXTURED;
  }

  /** An upright plate whose outer lanes each hold a clear zone. */
  public static VariedPlate of(long seed) {
    return new VariedPlate(seed, Kind.PLAIN);
  }

  /** A plate with lines, labels, dust and shadows, but with no lanes and no zones. */
  public static VariedPlate blank(long seed) {
    return new VariedPlate(seed, Kind.BLANK);
  }

  /** A plate of at least three lanes, turned by 90 degrees to either side. */
  public static VariedPlate sideways(long seed) {
    return new VariedPlate(seed, Kind.SIDEWAYS);
  }

  /** Two to four hand-spotted plates side by side. The truth is that of the leftmost. */
  public static VariedPlate several(long seed) {
    return new VariedPlate(seed, Kind.SEVERAL);
  }

  /** Draws the picture anew, so that a list of many plates takes little memory. */
  public BufferedImage picture() {
    VariedScene scene = new VariedScene(new Dice(sceneSeed), size, lamp);
    scene.ground(ground, view.pixelsPerMm());
    for (int i = 0; i < plates.size(); i++) {
      scene.plate(plates.get(i), marks.get(i), views.get(i));
    }
    return camera.photo(scene);
  }

  /** The number of lanes, with an empty one between others counted. */
  public int lanes() {
    return kind == Kind.BLANK ? 0 : layout.lanes;
  }

  /** The place of a lane, counted from 0, at an Rf. */
  public Point2D place(int lane, double rf) {
    return view.toPicture(layout.x(lane, rf), layout.y(lane, rf));
  }

  /** The median distance between neighbouring lanes; on a blank plate, between their labels. */
  public double spacing() {
    return Vectors.median(
        IntStream.range(1, layout.lanes)
            .mapToDouble(lane -> place(lane, HALF_WAY).distance(place(lane - 1, HALF_WAY)))
            .toArray());
  }

  /** The zones by lane, and within a lane by substance. */
  public List<Zone> zones() {
    return plates.get(0).all.stream().map(this::zone).toList();
  }

  private Zone zone(Spot spot) {
    Point2D at = place(spot.lane(), spot.rf());
    double half = spot.thickness() / layout.run / 2;
    double thickness =
        place(spot.lane(), spot.rf() - half).distance(place(spot.lane(), spot.rf() + half));
    return new Zone(
        spot.lane(),
        spot.substance(),
        spot.rf(),
        at.getX(),
        at.getY(),
        thickness,
        spot.amount(),
        plates.get(0).clear(spot));
  }

  /**
   * The x and y of four corners, clockwise from the one above the front of the first lane. There
   * are none where the plate fills the picture.
   */
  public Optional<double[]> corners() {
    return ground == Ground.NONE
        ? Optional.empty()
        : Optional.of(
            view.corners().stream()
                .flatMapToDouble(corner -> DoubleStream.of(corner.getX(), corner.getY()))
                .toArray());
  }

  /** Whether a pencil line or ticks show the origin. */
  public boolean originMarked() {
    return marks.get(0).originMarked;
  }

  /** Whether the plate has sprayed bands rather than hand spots. */
  public boolean instrument() {
    return layout.instrument;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s seed %d: %s, %d lanes, %s, ground %s, %s",
        kind.name().toLowerCase(Locale.ROOT),
        seed,
        instrument() ? "HPTLC" : "hand TLC",
        lanes(),
        lamp.label,
        ground.name().toLowerCase(Locale.ROOT),
        camera);
  }
}
