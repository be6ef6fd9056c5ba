package org.assayj.plate;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.assayj.Lists;
import org.assayj.plate.grid.Plane;
import org.assayj.plate.lanes.CrossLine;
import org.assayj.plate.lanes.Lanes;
import org.assayj.plate.lanes.Spot;
import org.jspecify.annotations.Nullable;

/** The straight marks that run across a plate, of each kind the deepest first. */
final class Rulings {
  /** A faint pencil line is so many times deeper than the rounding of grey levels. */
  private static final double FAINTEST_PENCIL = 4;

  /** Beyond this share of its width from a lane's middle, a band has faded. */
  private static final double BAND_REACH = 0.45;

  /** A line within this share of the plate's height from an end has only labels beyond it. */
  private static final double MARGIN = 0.25;

  /** A line within this share of it is the shadow of the plate's edge. */
  private static final double SHADOW = 0.06;

  private final Plane darkness;
  private final Optional<Lanes> lanes;
  private final double least;
  private final int broad;

  final List<CrossLine> pencil;
  private @Nullable List<CrossLine> streaks;

  /** Takes the overview's darkness, or that turned on its side, with the lanes that lie on it. */
  Rulings(Overview overview, Plane darkness, Optional<Lanes> lanes) {
    this.darkness = darkness;
    this.lanes = lanes;
    least = FAINTEST_PENCIL * overview.faintest;
    int reach = overview.strokes.reach;
    broad = 2 * reach + 1;
    pencil = find(CrossLine.ridge(reach + 1), reach);
  }

  /** Such as the impurities that the solvent pushes ahead of it. */
  List<CrossLine> streaks() {
    if (streaks == null) {
      streaks = find(CrossLine.ridge(2 * broad), broad);
    }
    return streaks;
  }

  /** Such as the change of shade where the solvent has not been. */
  List<CrossLine> steps() {
    return find(CrossLine.step(broad), broad);
  }

  private List<CrossLine> find(UnaryOperator<double[]> mark, int reach) {
    return CrossLine.find(darkness, mark, reach, least, this::isBesideLanes);
  }

  private boolean isBesideLanes(double x, double y) {
    return lanes
        .map(
            all ->
                IntStream.range(0, all.count())
                    .allMatch(i -> Math.abs(x - all.x(i, y)) > BAND_REACH * all.width))
        .orElse(true);
  }

  /**
   * Whether a spot is a piece of a pencil line, or lies in the margin beyond one, where labels are.
   */
  boolean explains(Spot spot) {
    for (CrossLine line : pencil) {
      double below = spot.y - line.y - line.slope * (spot.x - darkness.width / 2.0);
      double outwards =
          line.y > (1 - MARGIN) * darkness.height
              ? below
              : line.y < MARGIN * darkness.height ? -below : 0;
      if (outwards > spot.height / 2 || (Math.abs(below) < 2 * broad && spot.height < 2 * broad)) {
        return true;
      }
    }
    return false;
  }

  /** Of the thin and the broad lines, those of the commoner kind. Edge shadows do not count. */
  int count() {
    return Math.max(inside(pencil), inside(streaks()));
  }

  private int inside(List<CrossLine> lines) {
    return Lists.filter(lines, line -> Math.abs(line.y / darkness.height - 0.5) < 0.5 - SHADOW)
        .size();
  }
}
