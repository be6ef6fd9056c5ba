package org.assayj.plate.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.assayj.Lists;
import org.assayj.plate.grid.Plane;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/**
 * Groups spots into lanes. Layouts of every likely width and pitch compete, each scored by the
 * spots that it explains less the cost of its lanes; an even pitch only makes lanes cheaper.
 */
public final class LaneFinder {
  /** A rival layout that scores within this of the best leaves the lanes in doubt. */
  private static final double CLOSE_SCORE = 1;

  /** An end lane is in doubt if this much more or less cost would take it or leave it. */
  private static final double MARGINAL_COST = 0.5;

  /** A spot that is so many times as tall as wide is a scratch or a run of the reagent. */
  private static final double TALLEST = 7;

  /**
   * A spot is a piece of a line if it is so many times as wide as tall, and also longer than that
   * share of the plate.
   */
  private static final double FLATTEST = 14;

  private static final double LONGEST_BAND = 0.1;

  /**
   * A plate is handled and labelled at the top, so spots count fully only below this share of its
   * height.
   */
  private static final double LABELLED = 0.18;

  /** The widths and pitches that are tried differ by these factors. */
  private static final double WIDTH_STEP = 1.25;

  private static final double PITCH_STEP = 1.04;

  /** A width is tried if it suits this share of the evidence that the best width suits. */
  private static final double RIVAL_WIDTH = 0.5;

  /**
   * In standard deviations: a place beside the lanes that resembles them so much is a lane, or may
   * be one.
   */
  private static final double SURE_LIKENESS = 4;

  private static final double POSSIBLE_LIKENESS = 3;

  /**
   * A spot is just plain to the eye if its bulk is so many times the faintest change times the
   * plate's size. Spots are weighed against the plainest one, but never against less than this, or
   * the stains on a blank would count fully.
   */
  private static final double VISIBLE = 1.2;

  /**
   * A spot's evidence is so many times the logarithm of its strength, so one plain spot pays for a
   * lane.
   */
  private static final double EVIDENCE = 3;

  /** The same for the shadow of the lower edge. */
  private static final double LOWER_EDGE = 0.05;

  /**
   * A spot at the plate's side is a chip or a shadow. It begins to count when its middle lies the
   * first share of its own width inside, and counts fully at the second.
   */
  private static final double AT_SIDE = 0.3;

  private static final double CLEAR_OF_SIDE = 0.5;

  /** These shares of the plate's width are added to the two, for its rim. */
  private static final double RIM_BEGINS = 0.005;

  private static final double RIM_ENDS = 0.015;

  /** The narrowest lane that is tried, in pixels. */
  private static final int NARROWEST = 4;

  /** The smallest pitch that is tried, in lane widths. */
  private static final double CLOSEST_PITCH = 0.9;

  /**
   * A further lane needs so many lane widths from its middle to the plate's side, to show a gap
   * there.
   */
  private static final double ROOM_FOR_LANE = 0.6;

  private final BoxMeans marks;
  private final int width;
  private final int height;
  private final Map<Spot, Double> evidence = new LinkedHashMap<>();
  private final List<LaneEvidence> widths = new ArrayList<>();

  /**
   * Takes the spots, the one with the most contrast first, and the plane in which they are high.
   */
  public LaneFinder(List<Spot> spots, Plane plane, double faintest) {
    width = plane.width;
    height = plane.height;
    marks = new BoxMeans(plane);
    List<Spot> upright =
        Lists.filter(
            spots,
            spot ->
                spot.height < TALLEST * spot.width
                    && spot.width < Math.max(FLATTEST * spot.height, LONGEST_BAND * width)
                    && placed(spot) > 0);
    double[] bulks =
        Vectors.of(upright.size(), i -> upright.get(i).bulk() * placed(upright.get(i)));
    double plainest =
        Math.max(
            Arrays.stream(bulks).max().orElse(0), VISIBLE * faintest * Math.sqrt(width * height));

    for (Spot spot : upright) {
      double beside = Math.sqrt(Math.min(1, spot.bulk() / plainest));
      evidence.put(
          spot, EVIDENCE * Math.log(spot.strength / SpotFinder.FAINTEST) * placed(spot) * beside);
    }
    List<Double> tried = new ArrayList<>();
    for (double size = NARROWEST; size < width; size *= WIDTH_STEP) {
      tried.add(size);
    }
    double most = tried.stream().mapToDouble(this::suits).max().orElse(0);
    Lists.filter(tried, size -> suits(size) > RIVAL_WIDTH * most)
        .forEach(size -> widths.add(new LaneEvidence(evidence, size, width)));
  }

  /** The same for the plate turned on its side. */
  public static LaneFinder sideways(List<Spot> spots, Plane plane, double faintest) {
    return new LaneFinder(Lists.map(spots, Spot::transposed), plane.transposed(), faintest);
  }

  /** From 0 to 1: how far a spot's place is one where samples run. */
  private double placed(Spot spot) {
    double side = Math.min(spot.x, width - spot.x);
    double below = height - spot.y;
    return Profiles.ramp(
            side,
            AT_SIDE * spot.width + RIM_BEGINS * width,
            CLEAR_OF_SIDE * spot.width + RIM_ENDS * width)
        * Profiles.ramp(spot.y / height, 0, LABELLED)
        * Profiles.ramp(below / height, 0, LOWER_EDGE);
  }

  private double suits(double size) {
    return evidence.entrySet().stream()
        .mapToDouble(spot -> spot.getValue() * LaneEvidence.likeness(spot.getKey(), size))
        .sum();
  }

  /** As many lanes as the picture shows; empty if it shows none. */
  public Optional<Lanes> find() {
    List<Chain> chains = chains(0);
    if (chains.isEmpty() || chains.get(0).score <= 0) {
      return Optional.empty();
    }
    Chain best = chains.get(0);
    List<Chain> rivals = Lists.filter(chains, chain -> chain.score > best.score - CLOSE_SCORE);
    for (double extra : new double[] {-MARGINAL_COST, MARGINAL_COST}) {
      rivals.add(new Chain(best.evidence, best.spotting, best.pitch, 0, extra));
    }
    return Optional.of(completed(best, rivals));
  }

  /**
   * Carries an even row of lanes on at either end, for as long as the next place resembles them.
   */
  private Lanes completed(Chain best, List<Chain> rivals) {
    List<Double> places = Lists.of(best.places.length, i -> best.places[i]);
    OptionalInt rival = OptionalInt.empty();
    for (int side = -1; side <= 1 && places.size() > 2; side += 2) {
      for (boolean more = true; more; ) {
        double step = side * (places.get(places.size() - 1) - places.get(0)) / (places.size() - 1);
        int end = side < 0 ? 0 : places.size() - 1;
        double next = places.get(end) + step;
        Lanes lanes = lanes(best, places, rival);
        double likeness =
            Math.min(next, width - next) < ROOM_FOR_LANE * lanes.width
                ? 0
                : new Resemblance(marks, lanes).beyond(end, step);

        more = likeness > SURE_LIKENESS;
        if (more) {
          places.add(side < 0 ? 0 : places.size(), next);
        } else if (likeness > POSSIBLE_LIKENESS) {
          rival = OptionalInt.of(places.size() + 1);
        }
      }
    }
    double[] all = Vectors.of(places.size(), places::get);
    Optional<Chain> other =
        Lists.first(
            rivals,
            chain ->
                chain.differsFrom(all)
                    && chain.differsFrom(best.places)
                    && (all.length == best.places.length || chain.places.length > all.length));

    return lanes(
        best, places, other.isPresent() ? OptionalInt.of(other.get().places.length) : rival);
  }

  private Lanes lanes(Chain chain, List<Double> places, OptionalInt rival) {
    return new Lanes(
        chain.evidence, Vectors.of(places.size(), places::get), height, chain.score, rival);
  }

  /** Just so many lanes; empty if the picture shows no spots, or has no room for them. */
  public Optional<Lanes> find(int count) {
    return chains(count).stream()
        .findFirst()
        .map(
            best -> new Lanes(best.evidence, best.places, height, best.score, OptionalInt.empty()));
  }

  /** The best chain of each kind, the best of all first. */
  private List<Chain> chains(int count) {
    List<Supplier<Chain>> trials = new ArrayList<>();
    widths.forEach(lanes -> trials.addAll(trials(lanes, count)));
    return trials.parallelStream()
        .map(Supplier::get)
        .filter(chain -> Double.isFinite(chain.score))
        .sorted(Comparator.comparingDouble(chain -> -chain.score))
        .collect(Collectors.toList());
  }

  /** A chain to work out for each way of spotting and each pitch. */
  private List<Supplier<Chain>> trials(LaneEvidence lanes, int count) {
    List<Supplier<Chain>> trials = new ArrayList<>();
    double widest = Math.max(lanes.width, (double) width / Math.max(2, count - 1));
    for (Spotting spotting : Spotting.values()) {
      double growth = Math.max(PITCH_STEP, 1 + spotting.scatter / 2);
      for (double pitch = CLOSEST_PITCH * lanes.width; pitch < widest; pitch *= growth) {
        double tried = pitch;
        trials.add(() -> new Chain(lanes, spotting, tried, count, 0));
      }
    }
    return trials;
  }
}
