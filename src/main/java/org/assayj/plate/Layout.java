package org.assayj.plate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.plate.bands.Lane;
import org.assayj.plate.lanes.LaneFinder;
import org.assayj.plate.lanes.Lanes;
import org.assayj.plate.lanes.Spot;
import org.assayj.stats.Vectors;

/** Lanes, origin and front: as the analyst gives them, checked, and otherwise as found. */
final class Layout {
  /** No plate is larger, in mm; a scale that says so is a camera's nominal resolution. */
  private static final double LARGEST_PLATE = 450;

  /** A guessed line keeps this share of the plate's height from the other one. */
  private static final double SHORTEST_RUN = 0.1;

  /** Lanes that are in doubt need a band with this S/N, twice that of detection. */
  private static final double CONFIRMING_SIGNAL_TO_NOISE = 6;

  /**
   * Areas are means over a lane, so lanes whose widths differ by more than this share do not
   * compare.
   */
  private static final double UNEVEN_WIDTHS = 0.1;

  /** In pixels: a shorter run cannot hold a band with its baseline. */
  private static final int FEWEST_RUN_PIXELS = 8;

  /** A line may be drawn this share of the plate's height beyond its edge, as a hand does. */
  private static final double OVERHANG = 0.02;

  /** No more lanes are looked for than fit at so many pixels each. */
  private static final int NARROWEST_LANE = 4;

  /** Lanes from their spacing alone are this wide, so that a strip of bare layer parts them. */
  private static final double LANE_OF_PITCH = 0.9;

  /**
   * A lane's middle lies at least this share of its width from the edge, so that nine tenths of it
   * are on the plate.
   */
  private static final double LEAST_ON_PLATE = 0.4;

  /**
   * The right margin may be narrower than the left by this share of the spacing, and still hold a
   * last lane.
   */
  private static final double MARGIN_SLACK = 0.25;

  final List<Track> tracks = new ArrayList<>();
  final List<Segment> lanes = new ArrayList<>();

  /** The plain spots of the lanes that the picture shows. */
  final List<Spot> spots;

  final Level origin;
  final Level front;

  /** How thick the plate's spots are, as a share of its height; zero if it shows none. */
  final double thickness;

  /** Whether the lanes were found, and may be others than were applied. */
  boolean uncertain;

  final boolean lanesKept;

  /** Whether the plate's spots are large enough to be told from pencil and dust. */
  final boolean dwarfsStrokes;

  /** Whether even their number was left to the picture. */
  private boolean guessed;

  /** Whether a lane, counted from 0, shows a spot at a height. Lanes that were given need none. */
  private BiPredicate<Integer, Double> spotted = (lane, v) -> true;

  private final PlateImage image;
  private final Outline outline;
  private final PlateSettings settings;

  Layout(Layer layer, Overview overview, PlateSettings settings, Warnings warnings) {
    this.settings = settings;
    image = layer.image;
    outline = layer.outline;
    Position start = settings.origin;
    Position end = settings.front;
    double bottom = start == null ? 1 : level("origin", start, 0).height;
    double top = end == null ? 0 : level("front", end, 0).height;
    requireRun(bottom - top);
    // The whole plate is searched, so that moving the origin or the front moves no lane.
    LaneFinder finder = new LaneFinder(overview.spots, overview.mix, overview.faintest);
    Optional<Lanes> seen = finder.find();
    thickness =
        seen.map(one -> one.usual(spot -> spot.height).orElse(0)).orElse(0.0) / overview.height;

    dwarfsStrokes =
        seen.filter(
                one ->
                    overview.strokes.spare(
                        one.usual(spot -> spot.width).orElse(0), thickness * overview.height))
            .isPresent();
    Rulings rulings = new Rulings(overview, overview.darkness, seen);
    spots =
        Lists.filter(
            seen.map(Lanes::plainSpots).orElse(Collections.emptyList()),
            spot -> !rulings.explains(spot));
    RunGuess guess = new RunGuess(overview, seen, rulings);
    origin =
        start == null
            ? guess.origin().within(Math.min(1, top + SHORTEST_RUN), 1)
            : level("origin", start, guess.slope());
    front =
        end == null
            ? guess.front().within(0, Math.max(0, origin.height - SHORTEST_RUN))
            : level("front", end, guess.slope());
    requireRun(Math.min(origin.at(0) - front.at(0), origin.at(1) - front.at(1)));
    List<Track> kept = new ArrayList<>();
    image.map.ifPresent(notes -> notes.lanes().forEach(lane -> kept.add(Track.of(lane, outline))));
    lanesKept =
        !kept.isEmpty()
            && settings.tracks.isEmpty()
            && settings.laneSpacing == 0
            && (settings.laneCount == 0 || settings.laneCount == kept.size());
    if (settings.tracks.isEmpty()) {
      for (Track found :
          lanesKept
              ? kept
              : settings.laneSpacing > 0
                  ? applied(
                      seen.map(one -> one.lean).orElse(0.0) * overview.height / overview.width)
                  : found(overview, finder, seen, rulings, warnings)) {
        double width =
            settings.laneWidth > 0 ? settings.laneWidth / plateWidth("lanewidth") : found.width;
        Track track = new Track(found.centre, found.lean, width);
        lanes.add(track.segment(outline, origin.on(track), front.on(track)));
      }
    } else {
      lanes.addAll(settings.tracks);
      if (settings.laneCount > 0 && settings.laneCount != lanes.size()) {
        throw new InputException(
            "lanes="
                + settings.laneCount
                + ", but tracks has "
                + lanes.size()
                + ". Give only one.");
      }
    }
    lanes.forEach(this::requireUpright);
    lanes.sort(Comparator.comparingDouble(lane -> Track.of(lane, outline).centre));
    lanes.forEach(lane -> tracks.add(Track.of(lane, outline)));
    evenWidths(warnings);
    check(warnings);
  }

  /** A densitogram is the mean across its lane, so only lanes of one width can be compared. */
  private void evenWidths(Warnings warnings) {
    double usual = Vectors.median(tracks.stream().mapToDouble(track -> track.width).toArray());
    if (tracks.stream().anyMatch(track -> Math.abs(track.width / usual - 1) > UNEVEN_WIDTHS)) {
      warnings.adjusted(
          "The lanes given differ in width. So that their areas can be compared, all were measured"
              + " at the middle width.");
    }
    tracks.replaceAll(track -> new Track(track.centre, track.lean, usual));
  }

  private void requireRun(double run) {
    if (!(run * outline.height() >= FEWEST_RUN_PIXELS)) {
      throw new InputException(
          image.name()
              + ": the front must lie well above the origin. Write mm after a distance from the"
              + " lower edge, as in 8mm. A plain number is y in pixels, which counts down from the"
              + " top.");
    }
  }

  private Level level(String option, Position position, double parallel) {
    double[] n = position.numbers;
    Level level;
    if (position.inMm) {
      level = new Level(1 - n[0] / plateHeight(option), parallel);
    } else if (n.length == 4) {
      if (!(Math.abs(n[2] - n[0]) > Math.abs(n[3] - n[1]))) {
        throw InputException.at(option, "the line must run across the lanes.");
      }
      level = Level.of(new Segment(n[0], n[1], n[2], n[3]), outline);
    } else {
      double v = outline.onPlate(outline.x(0.5, 0.5), n[0]).y;
      level = new Level(outline.onPlate(outline.x(0.5, v), n[0]).y, parallel);
    }
    if (!(level.height > -OVERHANG && level.height < 1 + OVERHANG)) {
      throw InputException.about(
          option,
          " lies off the plate, which in "
              + image.name()
              + " runs from y = "
              + Math.round(outline.y(0.5, 0))
              + " to "
              + Math.round(outline.y(0.5, 1))
              + ". A bare number is y in pixels; write a distance as 10mm. Or set the corners.");
    }
    return level;
  }

  private double plateWidth(String option) {
    if (settings.plateWidth > 0) {
      return settings.plateWidth;
    }
    if (settings.plateHeight > 0) {
      return settings.plateHeight * outline.width() / outline.height() / image.pixelShape;
    }
    double width = outline.width() / image.pixelsPerMm().orElse(0);
    if (!(width <= LARGEST_PLATE)) {
      throw InputException.about(
          option,
          " is in mm, but "
              + image.name()
              + " has no scale that fits a plate. Give the plate's width in mm (platewidth=100).");
    }
    return width;
  }

  private double plateHeight(String option) {
    return settings.plateHeight > 0
        ? settings.plateHeight
        : plateWidth(option) * outline.height() / outline.width() * image.pixelShape;
  }

  private List<Track> found(
      Overview overview,
      LaneFinder finder,
      Optional<Lanes> seen,
      Rulings rulings,
      Warnings warnings) {
    if (settings.laneCount > outline.width() / NARROWEST_LANE) {
      throw InputException.at(
          "lanes",
          image.name() + " is too narrow for " + settings.laneCount + " lanes. Check the number.");
    }
    Lanes found = seen.orElseThrow(() -> Chromatogram.noBands(image.name()));
    if (settings.laneCount == 0) {
      Optional<String> doubt = LaneDoubts.of(overview, found, rulings);
      doubt.ifPresent(warnings.on(image.name())::doubt);
      uncertain = doubt.isPresent();
      guessed = true;
      spotted = overview.spotted(found, rulings);
    }
    if (settings.laneCount > 0 && settings.laneCount != found.count()) {
      warnings
          .on(image.name())
          .doubt(
              ": "
                  + settings.laneCount
                  + (settings.laneCount == 1 ? " lane was" : " lanes were")
                  + " given, where "
                  + found.count()
                  + " can be seen. Check on the overlay that they lie as you applied them.");
      found =
          finder
              .find(settings.laneCount)
              .orElseThrow(
                  () ->
                      InputException.at(
                          "lanes",
                          image.name()
                              + " has no room for "
                              + settings.laneCount
                              + " lanes as wide as its bands. Check the number."));
    }
    return overview.tracks(found);
  }

  private List<Track> applied(double lean) {
    double width = plateWidth("first");
    // Without a count, the lanes leave the same margin on the right as on the left.
    int count =
        settings.laneCount > 0
            ? settings.laneCount
            : (int)
                Math.max(
                    1,
                    Math.min(
                        PlateSettings.MOST_LANES,
                        (width - 2 * settings.firstLane) / settings.laneSpacing
                            + 1
                            + MARGIN_SLACK));
    List<Track> applied = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double u = (settings.firstLane + i * settings.laneSpacing) / width;
      applied.add(
          new Track(
              u + lean * (0.5 - origin.at(u)), lean, LANE_OF_PITCH * settings.laneSpacing / width));
    }
    return applied;
  }

  private void requireUpright(Segment lane) {
    if (!(Math.abs(lane.y2() - lane.y1()) > Math.abs(lane.x2() - lane.x1()) && lane.width() >= 1)) {
      throw new InputException(
          "The lane at x = "
              + Numbers.rounded(lane.x1(), 5)
              + " must run from the origin towards the front, and be at least a pixel wide.");
    }
  }

  private void check(Warnings warnings) {
    for (int i = 0; i < tracks.size(); i++) {
      Track track = tracks.get(i);
      double v = (origin.on(track) + front.on(track)) / 2;
      double u = track.at(v);
      double x = outline.x(u, v);
      if (!(u > 0 && u < 1 && x > 0 && x < image.width())) {
        throw new InputException(
            "Lane "
                + (i + 1)
                + " at x = "
                + Numbers.rounded(x, 5)
                + " lies outside the plate, which in "
                + image.name()
                + " runs from x = "
                + Math.round(Math.max(0, outline.x(0, v)))
                + " to "
                + Math.round(Math.min(image.width(), outline.x(1, v)))
                + ". Correct the lanes, or set the corners.");
      }
      if (Math.min(u, 1 - u) < LEAST_ON_PLATE * track.width) {
        warnings.doubt("Lane " + (i + 1) + " is cut by the edge, so its areas may be wrong.");
      }
    }
  }

  /** Lanes that were found in stains or ripples have no band where their spots lie. */
  boolean confirms(Lane lane) {
    Track track = tracks.get(lane.number() - 1);
    return lane.bands().stream()
        .filter(
            band ->
                !uncertain
                    || band.signalToNoise().orElse(CONFIRMING_SIGNAL_TO_NOISE)
                        >= CONFIRMING_SIGNAL_TO_NOISE)
        .anyMatch(band -> spotted.test(lane.number() - 1, height(track, band.rf())));
  }

  /** The place on the plate of an Rf in a lane. */
  double height(Track lane, double rf) {
    return origin.on(lane) + rf * (front.on(lane) - origin.on(lane));
  }

  /** An outer lane is known by its marks alone, so without a band it may be none. */
  void doubtEmptyEnds(List<Lane> found, Warnings warnings) {
    if (guessed
        && !uncertain
        && (found.get(0).bands().isEmpty() || found.get(found.size() - 1).bands().isEmpty())) {
      uncertain = true;
      warnings.on(image.name()).doubt(LaneDoubts.ofEmptyEnd(found.size()));
    }
  }
}
