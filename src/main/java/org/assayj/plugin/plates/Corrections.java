package org.assayj.plugin.plates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Problem;
import org.assayj.Warnings;
import org.assayj.plate.PlateAnalysis;
import org.assayj.plate.Segment;
import org.assayj.plate.bands.Band;
import org.assayj.plugin.options.OptionText;

/** An analysis with the options that gave it. Each correction gives a new one. */
final class Corrections {
  final PlateOptions options;
  final PlateAnalysis plate;
  final List<Problem> warnings;

  /**
   * Those of the warnings that came from reading the picture, and so hold after every correction.
   */
  private final List<Problem> ofPicture;

  /** Whether the names were given to bands, and so stay with them when their Rf changes. */
  private final boolean namedByHand;

  Corrections(PlateOptions options, PlateAnalysis plate, List<Problem> warnings) {
    this(options, plate, warnings, Collections.emptyList());
  }

  Corrections(
      PlateOptions options, PlateAnalysis plate, List<Problem> warnings, List<Problem> ofPicture) {
    this(options, plate, warnings, ofPicture, false);
  }

  private Corrections(
      PlateOptions options,
      PlateAnalysis plate,
      List<Problem> warnings,
      List<Problem> ofPicture,
      boolean namedByHand) {
    this.ofPicture = ofPicture;
    this.options = options;
    this.plate = plate;
    this.warnings = warnings;
    this.namedByHand = namedByHand;
  }

  /** The same analysis, noted under other options. */
  Corrections under(PlateOptions other) {
    return new Corrections(other, plate, warnings, ofPicture, namedByHand);
  }

  private Corrections analyzed(PlateOptions changed) {
    return analyzed(changed, namedByHand);
  }

  private Corrections analyzed(PlateOptions changed, boolean byHand) {
    Warnings notes = new Warnings();
    ofPicture.forEach(notes::add);
    return new Corrections(
        changed, changed.analyze(plate.image(), notes), notes.problems(), ofPicture, byHand);
  }

  /** The macro statement that gives this analysis. */
  String macro() {
    return OptionText.macroLine("Analyze Plate", options.text());
  }

  /** Sets origin, front or corners. */
  Corrections set(String key, String value) {
    // New corners may bring other lanes, and the corrections to bands are by lane.
    boolean keepLanes = key.equals("corners") && (options.has("limits") || options.has("drop"));
    Corrections moved =
        analyzed((keepLanes ? withTracks(plate.tracks()) : options).with(key, value));
    return namedByHand ? moved.name(Naming.carried(plate, moved.plate.chromatogram())) : moved;
  }

  /** Takes a guessed origin and front as given. */
  Corrections confirmLines() {
    PlateOptions given = options;
    for (String key : new String[] {"origin", "front"}) {
      Segment line = key.equals("origin") ? plate.origin() : plate.front();
      if (!given.has(key)) {
        given = given.with(key, PlateOptions.format(line.x1(), line.y1(), line.x2(), line.y2()));
      }
    }
    return analyzed(given);
  }

  /** Gives the substances of these numbers their names, in place of all earlier ones. */
  Corrections name(Map<Integer, String> names) {
    // The usual window also finds the bands on the next plate; a crowded one needs a narrow window.
    for (boolean narrow : new boolean[] {false, true}) {
      String text = Naming.option(plate.chromatogram(), names, narrow);
      Corrections named = analyzed(options.with("bands", text), !names.isEmpty());
      if (Naming.of(named.plate.chromatogram()).equals(names)) {
        return named;
      }
    }
    throw new InputException(
        "A named band lies too close to another to be known by its Rf. Remove the other one, or"
            + " drag the band's limits around both.");
  }

  private PlateOptions withTracks(List<Segment> tracks) {
    return options
        .without(PlateOptions.LANES.toArray(new String[0]))
        .with("tracks", PlateOptions.format(tracks));
  }

  /** A new width goes to all lanes, for their areas must stay comparable. */
  Corrections moveLane(int lane, Segment moved) {
    List<Segment> tracks = new ArrayList<>(plate.tracks());
    double scale = moved.width() / tracks.get(lane - 1).width();
    tracks.replaceAll(t -> new Segment(t.x1(), t.y1(), t.x2(), t.y2(), scale * t.width()));
    tracks.set(lane - 1, moved);
    return relaid(tracks, number -> number);
  }

  Corrections addLane(Segment added) {
    List<Segment> tracks = new ArrayList<>(plate.tracks());
    tracks.add(added);
    return relaid(tracks, number -> number);
  }

  Corrections removeLane(int lane) {
    List<Segment> tracks = new ArrayList<>(plate.tracks());
    tracks.remove(lane - 1);
    if (tracks.isEmpty()) {
      throw new InputException("The last lane cannot be removed. Move it instead.");
    }
    return relaid(tracks, number -> number == lane ? 0 : number > lane ? number - 1 : number);
  }

  /** Lanes count from the left, so the corrections to their bands are numbered anew. */
  private Corrections relaid(List<Segment> tracks, IntUnaryOperator numberInTracks) {
    double y = plate.outline().bounds().getCenterY();
    List<Segment> sorted = new ArrayList<>(tracks);
    sorted.sort(Comparator.comparingDouble(track -> track.xAt(y)));
    PlateOptions changed = withTracks(sorted);
    for (String key : new String[] {"limits", "drop"}) {
      List<double[]> places = options.places(key);
      for (double[] place : places) {
        int number = numberInTracks.applyAsInt((int) place[0]);
        place[0] = number == 0 ? 0 : sorted.indexOf(tracks.get(number - 1)) + 1;
      }
      changed = changed.withPlaces(key, Lists.filter(places, p -> p[0] > 0));
    }
    return analyzed(changed);
  }

  /** Integrates a stretch of a lane as one band, in place of earlier corrections there. */
  Corrections setLimits(int lane, double top, double bottom) {
    List<double[]> limits = options.places("limits");
    limits.removeIf(p -> p[0] == lane && middle(p) > top && middle(p) < bottom);
    for (double[] other : limits) {
      if (other[0] == lane) {
        // A neighbour that was set by hand gives way.
        boolean above = middle(other) <= top;
        for (int i = 1; i <= 2; i++) {
          other[i] = above ? Math.min(other[i], top) : Math.max(other[i], bottom);
        }
      }
    }
    limits.add(new double[] {lane, top, bottom});
    List<double[]> dropped = options.places("drop");
    dropped.removeIf(p -> p[0] == lane && p[1] >= top && p[1] <= bottom);
    return analyzed(options.withPlaces("limits", limits).withPlaces("drop", dropped));
  }

  private static double middle(double[] limits) {
    return (limits[1] + limits[2]) / 2;
  }

  /** Moves the limits of a band that may itself have been set by hand. */
  Corrections moveLimits(int lane, Band band, double top, double bottom) {
    List<double[]> limits = options.places("limits");
    limits.removeIf(p -> p[0] == lane && (p[1] - band.y()) * (p[2] - band.y()) <= 0);
    return under(options.withPlaces("limits", limits)).setLimits(lane, top, bottom);
  }

  Corrections drop(int lane, Band band) {
    List<double[]> dropped = options.places("drop");
    dropped.add(new double[] {lane, band.y()});
    return analyzed(options.withPlaces("drop", dropped));
  }
}
