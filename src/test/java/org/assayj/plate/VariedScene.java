package org.assayj.plate;

import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.assayj.plate.Dice.Range;
import org.assayj.plate.VariedSpots.Spot;

/** The light that a ground and the plates on it give off under an even lamp. Lengths are in mm. */
final class VariedScene {
  /** What the plate lies on, with its colours and the depth of its texture. */
  enum Ground {
    NONE(0, 0),
    DARK(0.1, 0x0c0c0e, 0x18181a, 0x242428, 0x141820),
    PALE(0.015, 0xeceef2, 0xf4f4f0, 0xc8c8c8, 0x989898),
    TEXTURED(0.55, 0x3c3c40, 0x80684c, 0x585c60, 0x303434);

    private final double texture;
    private final int[] colours;

    Ground(double texture, int... colours) {
      this.texture = texture;
      this.colours = colours;
    }
  }

  /** A ground gives back little of an ultraviolet lamp, and that is bluish. */
  private static final double[] GROUND_UNDER_UV = {0.04, 0.08, 0.16};

  /** Paper is the exception, because its brighteners glow. */
  private static final double[] PAPER_UNDER_UV = {0.1, 0.16, 0.5};

  private static final Range WEAVE_SIZE = new Range(0.5, 1.4);
  private static final Range WEAVE_STRETCH = new Range(1, 12);
  private static final double WOOD_SHARE = 0.4;
  private static final Range GRAIN_SIZE = new Range(0.25, 0.6);
  private static final Range GRAIN = new Range(0.008, 0.045);
  private static final Range WAVE_SIZE = new Range(12, 35);
  private static final Range WAVES = new Range(0.015, 0.08);
  private static final double EDGE_SHADOW_SHARE = 0.45;
  private static final Range EDGE_SHADOW = new Range(0.1, 0.5);
  private static final Range EDGE_SHADOW_WIDTH = new Range(1.5, 7);
  private static final Range CAST_SHADOW = new Range(0.2, 0.6);
  private static final double CAST_SHADOW_WIDTH = 1.5;
  private static final double CAST_SHADOW_SHIFT = 1;
  private static final double CHIPPED_EDGE = 0.06;
  private static final double FRONT_SHOWS_SHARE = 0.6;
  private static final Range FRONT_DIRT = new Range(0.03, 0.2);
  private static final Range FRONT_WIDTH = new Range(0.8, 2.5);
  private static final double UNWETTED_STEP = 0.07;
  private static final double REACH_IN_SPREADS = 4;
  private static final double[] GLOWING_DUST = {0.3, 0.45, 0.7};

  /** Dirt glows under 366 nm, and stands out much more against that dark layer. */
  private static final double GLOWING_DIRT = -8;

  final VariedView.Size size;
  final float[][] light;
  private final Dice dice;
  private final VariedLamp lamp;

  VariedScene(Dice dice, VariedView.Size size, VariedLamp lamp) {
    this.dice = dice;
    this.size = size;
    this.lamp = lamp;
    light = new float[3][size.width() * size.height()];
  }

  void ground(Ground ground, double pixelsPerMm) {
    if (ground == Ground.NONE) {
      return;
    }
    double[] colour = VariedLamp.linear(dice.oneOf(ground.colours));
    for (int c = 0; c < 3 && lamp.ultraviolet() && ground != Ground.DARK; c++) {
      colour[c] *= (ground == Ground.PALE ? PAPER_UNDER_UV : GROUND_UNDER_UV)[c];
    }
    DoubleBinaryOperator weave = dice.field(dice.in(WEAVE_SIZE) * pixelsPerMm);
    double stretch = dice.chance(WOOD_SHARE) ? dice.in(WEAVE_STRETCH) : 1;
    for (int y = 0, i = 0; y < size.height(); y++) {
      for (int x = 0; x < size.width(); x++, i++) {
        double shade = 1 + ground.texture * weave.applyAsDouble(x / stretch, y);
        for (int c = 0; c < 3; c++) {
          light[c][i] = (float) (colour[c] * shade);
        }
      }
    }
  }

  void plate(VariedSpots spots, VariedMarks marks, VariedView view) {
    VariedLayout layout = spots.layout;
    DoubleBinaryOperator shading = shading(layout);
    DoubleBinaryOperator chips = dice.field(1);
    double shadow = lamp.ultraviolet() ? 0 : dice.in(CAST_SHADOW);
    double shadowX = dice.within(CAST_SHADOW_SHIFT);
    double shadowY = dice.within(CAST_SHADOW_SHIFT);
    byte[] pencil = marks.cover(view, size, false);
    byte[] dust = marks.cover(view, size, true);
    float[][] signal = new float[3][pencil.length];
    spots.all.forEach(spot -> add(spot, layout, view, signal));
    Rectangle box = view.bounds().getBounds();
    int rim = (int) Math.ceil((CAST_SHADOW_WIDTH + CAST_SHADOW_SHIFT) * view.pixelsPerMm());
    box.grow(rim, rim);
    box = inPicture(box);
    Point2D.Double mm = new Point2D.Double();
    for (int y = box.y; y < box.y + box.height; y++) {
      for (int x = box.x; x < box.x + box.width; x++) {
        int i = y * size.width() + x;
        view.toPlate(x, y, mm);
        double inside = inside(layout, mm.x, mm.y);
        double cover = 1;
        double lit = 1;
        if (inside < 1) {
          inside += CHIPPED_EDGE * chips.applyAsDouble(mm.x, mm.y);
          cover = Dice.ease(0.5 + inside * view.pixelsPerMm());
          double under = inside(layout, mm.x - shadowX, mm.y - shadowY);
          lit -= shadow * Dice.ease(1 + under / CAST_SHADOW_WIDTH);
        }
        double shade = shading.applyAsDouble(mm.x, mm.y);
        double unmarked = 1 - share(pencil[i]);
        double speck = share(dust[i]);
        for (int c = 0; c < 3; c++) {
          double bare = spots.layer[c] * shade;
          double seen = unmarked * (signal[c][i] == 0 ? bare : lamp.seen(bare, signal[c][i]));
          seen += speck * (lamp == VariedLamp.FLUORESCENCE ? GLOWING_DUST[c] : -seen);
          light[c][i] = (float) (cover * seen + (1 - cover) * lit * light[c][i]);
        }
      }
    }
  }

  /** The brightness of the bare layer, with its grain, waves, front and shaded edges. */
  private DoubleBinaryOperator shading(VariedLayout layout) {
    DoubleBinaryOperator grains = dice.field(dice.in(GRAIN_SIZE));
    DoubleBinaryOperator waves = dice.field(dice.in(WAVE_SIZE));
    double grain = dice.in(GRAIN);
    double wave = dice.in(WAVES);
    double[] edges = new double[4];
    Arrays.setAll(edges, side -> dice.chance(EDGE_SHADOW_SHARE) ? dice.in(EDGE_SHADOW) : 0);
    double perEdge = 1 / dice.in(EDGE_SHADOW_WIDTH);
    double shows = dice.chance(FRONT_SHOWS_SHARE) ? 1 : 0;
    double dirt =
        shows * dice.in(FRONT_DIRT) * (lamp == VariedLamp.FLUORESCENCE ? GLOWING_DIRT : 1);
    double step = shows * dice.within(UNWETTED_STEP);
    double perFront = 1 / dice.in(FRONT_WIDTH);
    return (x, y) -> {
      double beyond = (layout.level(x, 1) - y) * perFront;
      return (1 + grain * grains.applyAsDouble(x, y) + wave * waves.applyAsDouble(x, y))
          * (1 + step * Dice.ease(beyond) - dirt * Dice.ease(1 - Math.abs(beyond)))
          * (1 - edges[0] * Dice.ease(1 - x * perEdge))
          * (1 - edges[1] * Dice.ease(1 - y * perEdge))
          * (1 - edges[2] * Dice.ease(1 - (layout.width - x) * perEdge))
          * (1 - edges[3] * Dice.ease(1 - (layout.height - y) * perEdge));
    };
  }

  private void add(Spot spot, VariedLayout layout, VariedView view, float[][] signal) {
    double middle = layout.x(spot.lane(), spot.rf());
    double peak = layout.y(spot.lane(), spot.rf());
    double lean = (layout.x(spot.lane(), 1) - layout.x(spot.lane(), 0)) / layout.run;
    double drop = peak - layout.level(middle, spot.rf());
    double half = spot.flat() / 2 + REACH_IN_SPREADS * spot.aside();
    Point2D centre = view.toPicture(middle, peak);
    Rectangle2D reach = new Rectangle2D.Double(centre.getX(), centre.getY(), 0, 0);
    for (double right : new double[] {-half, half}) {
      reach.add(view.toPicture(middle + right, peak - REACH_IN_SPREADS * spot.ahead()));
      reach.add(view.toPicture(middle + right, peak + REACH_IN_SPREADS * spot.behind()));
    }
    Point2D.Double mm = new Point2D.Double();
    Rectangle box = inPicture(reach.getBounds());
    for (int y = box.y; y < box.y + box.height; y++) {
      for (int x = box.x; x < box.x + box.width; x++) {
        view.toPlate(x, y, mm);
        double down = mm.y - drop - layout.level(mm.x, spot.rf());
        double here = spot.signal(mm.x - middle + lean * down, down);
        for (int c = 0; c < 3; c++) {
          signal[c][y * size.width() + x] += (float) (here * spot.effect()[c]);
        }
      }
    }
  }

  private Rectangle inPicture(Rectangle box) {
    return box.intersection(new Rectangle(size.width(), size.height()));
  }

  private static double inside(VariedLayout layout, double x, double y) {
    return Math.min(Math.min(x, layout.width - x), Math.min(y, layout.height - y));
  }

  private static double share(byte cover) {
    return Byte.toUnsignedInt(cover) * (1.0 / VariedLamp.WHITE);
  }
}
