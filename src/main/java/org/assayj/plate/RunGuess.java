package org.assayj.plate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.assayj.Lists;
import org.assayj.plate.grid.Plane;
import org.assayj.plate.grid.Profiles;
import org.assayj.plate.lanes.CrossLine;
import org.assayj.plate.lanes.Lanes;
import org.assayj.plate.lanes.Spot;
import org.assayj.stats.Vectors;

/**
 * Guesses origin and front: from what marks them on the plate, or else from where plates have them.
 */
final class RunGuess {
  /** Bands are usually applied at 8 mm, and run to 70 mm, of a plate 100 mm high. */
  private static final double USUAL_ORIGIN = 0.92;

  private static final double USUAL_FRONT = 0.3;

  /** A plate that is so many times as high as wide was cut and spotted by hand, 1 cm up. */
  private static final double STRIP_SHAPE = 1.4;

  private static final double USUAL_ORIGIN_ON_STRIP = 0.88;

  /** The streak that a crude sample leaves has at least this share of the contrast of its spots. */
  private static final double STREAK = 0.08;

  /**
   * An origin lies further from the top than this share of the plate's height, and a front nearer.
   */
  private static final double MIDWAY = 0.6;

  /** A spot with this much evidence may be what is left of the application, however faint. */
  private static final double LEAST_EVIDENCE = 0.1;

  /** Writing and stains may put this share of the spots beyond a true line. */
  private static final double STRAY_SPOTS = 0.12;

  /** What stays where it was applied lies in one row, to this share of the plate's height. */
  private static final double IN_ROW = 0.015;

  /** A row of spots is taken for the origin only in this lowest share of the plate. */
  private static final double ORIGIN_ZONE = 0.2;

  /** What stays on the origin has not spread: it is thinner than this share of the usual band. */
  private static final double UNSPREAD = 0.75;

  /** A guessed front lies this share of the plate above the highest spot. */
  private static final double HEADROOM = 0.03;

  /**
   * A line that is no pencil line is the front only if no more than this share of the spots lie
   * above it.
   */
  private static final double BEYOND_FRONT = 0.05;

  /** One lane in so many, and two at least, must have a mark in that row. */
  private static final int LANES_PER_MARK = 4;

  /** Pencil dots are taken for the origin in this lowest share of the plate. */
  private static final double DOTS_ZONE = 1.5 * ORIGIN_ZONE;

  /** More than this share of the lanes must have a dot in the row. */
  private static final double DOTTED_LANES = 0.6;

  /** A dot lies within this share of a lane's width from its middle. */
  private static final double DOT_REACH = 0.4;

  /** In pixels: from a dot's upper rim to its middle. */
  private static final double HALF_DOT = 1.5;

  private final Overview overview;
  private final List<Track> tracks;

  /** The spots of each lane, the faint ones included. */
  private final List<List<Spot>> faintSpots;

  private final List<Spot> spots;
  private final double thickness;
  private final double contrast;
  private final double slope;
  private final Rulings rulings;

  RunGuess(Overview overview, Optional<Lanes> found, Rulings rulings) {
    this.rulings = rulings;
    this.overview = overview;
    tracks = found.map(overview::tracks).orElse(Collections.emptyList());
    faintSpots = Lists.of(tracks.size(), i -> found.get().spots(i, LEAST_EVIDENCE));
    spots = found.map(Lanes::plainSpots).orElse(Collections.emptyList());
    thickness = found.map(one -> one.usual(spot -> spot.height).orElse(0)).orElse(0.0);

    contrast = found.map(one -> one.usual(spot -> spot.contrast).orElse(0)).orElse(0.0);
    slope = found.map(Lanes::turn).orElse(0.0);
  }

  /** The change of v with u along a line that is square to the lanes. */
  double slope() {
    return overview.level(0, slope).slope;
  }

  Level origin() {
    double height = overview.height;
    Optional<CrossLine> line =
        Lists.first(
            rulings.pencil,
            one ->
                one.y > MIDWAY * height
                    && share(spot -> spot.y - spot.height / 2 > one.y) <= STRAY_SPOTS);
    if (line.isPresent()) {
      return overview.level(line.get().y, line.get().slope);
    }
    double lowest = spots.stream().mapToDouble(this::level).max().orElse(0);

    double usual =
        (height > STRIP_SHAPE * overview.width ? USUAL_ORIGIN_ON_STRIP : USUAL_ORIGIN) * height;
    double streaked = streaked(lowest);
    double y = Math.max(streaked, applied(lowest).orElse(dots(lowest).orElse(usual)));
    return overview.level(y, slope);
  }

  Level front() {

    Optional<CrossLine> line = Lists.first(rulings.pencil, this::mayBeFront);
    line = line.isPresent() ? line : Lists.first(rulings.streaks(), this::mayBeFront);
    line = line.isPresent() ? line : Lists.first(rulings.steps(), this::mayBeFront);
    double highest =
        spots.stream()
            .mapToDouble(spot -> level(spot) - spot.height / 2)
            .min()
            .orElse(overview.height);
    return line.map(one -> overview.level(one.y, one.slope))
        .orElse(
            overview.level(
                Math.max(
                    0,
                    Math.min(USUAL_FRONT * overview.height, highest - HEADROOM * overview.height)),
                slope));
  }

  private boolean mayBeFront(CrossLine line) {
    return line.y < MIDWAY * overview.height
        && share(spot -> spot.y < line.y)
            <= (rulings.pencil.contains(line) ? STRAY_SPOTS : BEYOND_FRONT);
  }

  private double share(Predicate<Spot> which) {
    return (double) Lists.filter(spots, which).size() / Math.max(1, spots.size());
  }

  /** The y at the middle of the plate of the row that a spot lies in. */
  private double level(Spot spot) {
    return spot.y - slope * (spot.x - overview.width / 2.0);
  }

  /** The lowest row that several lanes share, if it looks like what is left of the application. */
  private OptionalDouble applied(double lowest) {
    List<Spot> marks = new ArrayList<>();
    faintSpots.forEach(
        lane -> marks.addAll(Lists.filter(lane, spot -> spot.height < UNSPREAD * thickness)));
    marks.sort(Comparator.comparingDouble(spot -> -level(spot)));
    double slack = IN_ROW * overview.height;
    for (Spot mark :
        Lists.filter(
            marks,
            spot -> level(spot) > Math.max(lowest - slack, (1 - ORIGIN_ZONE) * overview.height))) {
      List<Spot> row = Lists.filter(marks, spot -> Math.abs(level(spot) - level(mark)) < slack);
      if (faintSpots.stream().filter(lane -> !Collections.disjoint(lane, row)).count()
          >= Math.max(2, faintSpots.size() / LANES_PER_MARK)) {
        return OptionalDouble.of(Vectors.median(row.stream().mapToDouble(this::level).toArray()));
      }
    }
    return OptionalDouble.empty();
  }

  /** The highest row of pencil dots or ticks under the spots, one in most lanes. */
  private OptionalDouble dots(double lowest) {
    Plane mask = overview.strokes.depth;
    int slack = (int) Math.ceil(IN_ROW * overview.height / 2);
    double[] marked = new double[mask.height];
    for (Track lane : tracks) {
      double[] own = Vectors.of(mask.height, y -> isMarked(lane, y) ? 1 : 0);
      Vectors.addTo(marked, 1.0 / tracks.size(), Profiles.dilation(own, slack));
    }
    int first = (int) Math.max(lowest, (1 - DOTS_ZONE) * overview.height);
    // The marks along the very edge of the plate are its shadow.
    for (int y = first; y < mask.height - 4 * slack && tracks.size() > 1; y++) {
      if (marked[y] > DOTTED_LANES) {
        // Lower down, the marks are the labels under the origin.
        return OptionalDouble.of(Math.min(USUAL_ORIGIN * mask.height, y + slack + HALF_DOT));
      }
    }
    return OptionalDouble.empty();
  }

  /** Whether a stroke lies in the middle of a lane, at a height that is taken at mid-plate. */
  private boolean isMarked(Track lane, int y) {
    Plane mask = overview.strokes.depth;
    double middle = lane.at((y + 0.5) / mask.height) * mask.width;
    int row = (int) Math.round(y + slope * (middle - mask.width / 2.0));
    double reach = DOT_REACH * lane.width * mask.width;
    return row >= 0
        && row < mask.height
        && IntStream.rangeClosed(
                (int) Math.max(0, middle - reach), (int) Math.min(mask.width - 1, middle + reach))
            .anyMatch(x -> mask.get(x, row) > 0);
  }

  /**
   * Where the lanes end that go on below their lowest spot as streaks; that spot if they do not.
   */
  private double streaked(double lowest) {
    int y = (int) (lowest + thickness);
    int first = y;
    while (y < overview.height && !tracks.isEmpty() && streak(y) > STREAK * contrast) {
      y++;
    }
    return y > first + thickness ? y : lowest;
  }

  /** How far the usual lane stands out of its gaps in a row. */
  private double streak(int y) {
    double[] row = overview.strokes.shaved.row(y);
    double v = (y + 0.5) / overview.height;
    return Vectors.median(
        tracks.stream()
            .mapToDouble(
                lane ->
                    Track.mean(row, lane.at(v), lane.width / 2)
                        - Math.max(
                            Track.mean(row, lane.at(v) - lane.width / 2, lane.width / 8),
                            Track.mean(row, lane.at(v) + lane.width / 2, lane.width / 8)))
            .toArray());
  }
}
