package org.assayj.plugin.plates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.plate.Outline;
import org.assayj.plate.PlateAnalysis;
import org.assayj.plate.PlateImage;
import org.assayj.plate.PlateSettings;
import org.assayj.plate.Position;
import org.assayj.plate.Segment;
import org.assayj.plate.Signal;
import org.assayj.plate.amounts.CurveSettings;
import org.assayj.plate.amounts.Response;
import org.assayj.plate.bands.BandName;
import org.assayj.plate.bands.BandSettings;
import org.assayj.plate.bands.Channel;
import org.assayj.stats.CurveModel;
import org.assayj.stats.Weighting;

/**
 * A plate's options as text. A correction in the window changes this text and nothing else, which
 * is why the recorded macro gives the same result.
 */
final class PlateOptions {
  /** The ways of saying where the lanes are. */
  static final List<String> LANES =
      Collections.unmodifiableList(
          Arrays.asList("tracks", "lanes", "first", "spacing", "lanewidth"));

  private final Map<String, String> text;

  PlateOptions(Map<String, String> text) {
    this.text = new LinkedHashMap<>(text);
  }

  Map<String, String> text() {
    return Collections.unmodifiableMap(text);
  }

  boolean has(String key) {
    return text.containsKey(key);
  }

  Optional<String> get(String key) {
    return Optional.ofNullable(text.get(key));
  }

  /** An empty value takes the option out. */
  PlateOptions with(String key, String value) {
    PlateOptions changed = new PlateOptions(text);
    changed.text.compute(key, (same, old) -> value.isEmpty() ? null : value);
    return changed;
  }

  /** For a value read from ROIs, which must not also be typed. */
  PlateOptions withNew(String key, String value) {
    if (has(key)) {
      throw InputException.about(key, " is given, and also drawn as a ROI. Keep one of the two.");
    }
    return with(key, value);
  }

  PlateOptions without(String... keys) {
    PlateOptions changed = new PlateOptions(text);
    changed.text.keySet().removeAll(Arrays.asList(keys));
    return changed;
  }

  /** Only what Analyze Plate needs to find the same bands again. */
  PlateOptions layout() {
    return without(
        "samples", "specification", "model", "weighting", "response", "output", "table", "figures");
  }

  /** The other's options that these leave open. Corrections to bands go with their lanes. */
  Map<String, String> gapsFrom(PlateOptions other) {
    Map<String, String> gaps = new LinkedHashMap<>(other.text);
    gaps.keySet().removeAll(text.keySet());
    if (LANES.stream().anyMatch(key -> has(key) && !get(key).equals(other.get(key)))) {
      gaps.keySet().removeAll(LANES);
      gaps.keySet().removeAll(Arrays.asList("limits", "drop"));
    }
    gaps.remove("image");
    return gaps;
  }

  PlateAnalysis analyze(PlateImage image, Warnings warnings) {
    return PlateAnalysis.of(image, plate(), bands(), warnings);
  }

  private PlateSettings plate() {
    PlateSettings settings = new PlateSettings();
    choice("signal", Signal.values()).ifPresent(settings::signal);
    corners().ifPresent(settings::corners);
    get("origin").ifPresent(value -> settings.origin(Position.parse("origin", value)));
    get("front").ifPresent(value -> settings.front(Position.parse("front", value)));
    get("lanes").ifPresent(value -> settings.lanes(Numbers.requireWhole("lanes", value)));
    mm("platewidth").ifPresent(settings::plateWidth);
    mm("plateheight").ifPresent(settings::plateHeight);
    mm("lanewidth").ifPresent(settings::laneWidth);
    if (has("first") != has("spacing")) {
      throw new InputException("first and spacing go together. Give both, in mm.");
    }
    mm("first").ifPresent(first -> settings.applicator(first, mm("spacing").orElse(0.0)));
    if (has("tracks") && (has("first") || has("lanewidth"))) {
      throw new InputException(
          "tracks sets each lane's place and width. Leave out first, spacing and lanewidth.");
    }
    return settings.tracks(tracks());
  }

  List<Segment> tracks() {
    List<Segment> tracks = new ArrayList<>();
    for (String entry : entries("tracks")) {
      double[] n = numbers("tracks", entry);
      if (n.length != 5) {
        throw InputException.at(
            "tracks", "cannot read \"" + entry + "\". Give each lane as x1,y1,x2,y2,width.");
      }
      tracks.add(new Segment(n[0], n[1], n[2], n[3], n[4]));
    }
    return tracks;
  }

  Optional<Outline> corners() {
    return get("corners").map(value -> new Outline(numbers("corners", value)));
  }

  BandSettings bands() {
    BandSettings settings = new BandSettings();
    get("bands").ifPresent(value -> settings.names(BandName.parse(value)));
    choice("channel", Channel.values()).ifPresent(settings::channel);
    choice("split", BandSettings.Split.values()).ifPresent(settings::split);
    get("threshold").ifPresent(v -> settings.signalToNoise(Numbers.require("threshold", v)));
    get("smoothing").ifPresent(v -> settings.smoothing(Numbers.require("smoothing", v)));
    places("limits").forEach(place -> settings.limits((int) place[0], place[1], place[2]));
    places("drop").forEach(place -> settings.drop((int) place[0], place[1]));
    return settings;
  }

  CurveSettings curve() {
    CurveSettings settings = new CurveSettings();
    choice("model", CurveModel.values()).ifPresent(settings::model);
    choice("weighting", Weighting.values()).ifPresent(settings::weighting);
    choice("response", Response.values()).ifPresent(settings::response);
    return settings;
  }

  /** The entries of limits or drop: each a lane, and its two places or its one. */
  List<double[]> places(String key) {
    boolean two = key.equals("limits");
    List<double[]> places = new ArrayList<>();
    for (String entry : entries(key)) {
      String[] parts = Numbers.ascii(entry).split(" ?: ?|(?<=\\d) ?- ?", -1);
      if (parts.length != (two ? 3 : 2) || !entry.contains(":")) {
        throw InputException.at(
            key,
            "cannot read \""
                + entry
                + "\". Write "
                + (two ? "3:610-655" : "3:630")
                + " for lane 3, and part several by semicolons.");
      }
      double[] place =
          Arrays.stream(parts).mapToDouble(part -> Numbers.require(key, part)).toArray();
      place[0] = Numbers.requireWhole(key, parts[0]);
      places.add(place);
    }
    return places;
  }

  PlateOptions withPlaces(String key, List<double[]> places) {
    return with(
        key,
        Lists.join(
            places, p -> (int) p[0] + ":" + format(Arrays.copyOfRange(p, 1, p.length), "-"), ";"));
  }

  private List<String> entries(String key) {
    return Arrays.stream(get(key).orElse("").split(";|,(?=\\s*\\d+\\s*:)"))
        .map(String::trim)
        .filter(entry -> !entry.isEmpty())
        .collect(Collectors.toList());
  }

  /** Pixels are parted by commas, spaces or semicolons alike. */
  static double[] numbers(String key, String value) {
    return Numbers.requireList(key, value.trim().replaceAll("[\\s;,]+", ","));
  }

  static String format(double... pixels) {
    return format(pixels, ",");
  }

  private static String format(double[] pixels, String between) {
    return Arrays.stream(pixels)
        .mapToObj(value -> Numbers.exact(Math.rint(10 * value) / 10))
        .collect(Collectors.joining(between));
  }

  static String format(List<Segment> tracks) {
    return Lists.join(
        tracks, lane -> format(lane.x1(), lane.y1(), lane.x2(), lane.y2(), lane.width()), ";");
  }

  private Optional<Double> mm(String key) {
    return get(key).map(value -> Position.millimetres(key, value));
  }

  <T extends Enum<T>> Optional<T> choice(String key, T[] values) {
    return Arrays.stream(values).filter(value -> word(value).equals(text.get(key))).findFirst();
  }

  /** The choice's word in the options. */
  static String word(Enum<?> choice) {
    return choice.toString().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
