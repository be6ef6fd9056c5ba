package org.assayj.plate.lanes;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.assayj.plate.grid.LeaningLine;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/**
 * The best row of lanes for one width, way of spotting and pitch, which is the distance from lane
 * to lane. It is found by dynamic programming: each place takes the best row that ends to its left.
 */
final class Chain {
  /** Lanes that were spotted by hand may overlap, down to this share of their width. */
  static final double CLOSEST = 0.65;

  /** The most blank lanes in a row that are counted. */
  private static final int MOST_BLANKS = 2;

  /**
   * Where the picture is silent, lanes lie about the plate's middle; the cost is per pitch off it.
   */
  private static final double OFF_MIDDLE = 0.2;

  /**
   * A step that differs from the pitch by more standard deviations than this is too unlikely to
   * try.
   */
  private static final int MOST_STRAIN = 3;

  /** Two lanes are the same if they lie within the spacing over this. */
  private static final int SAME_PLACE_PARTS = 3;

  /** A row is even if each lane lies within the pitch over this of its even place. */
  private static final int EVEN_PARTS = 4;

  final LaneEvidence evidence;
  final Spotting spotting;

  /** In pixels. */
  final double pitch;

  /** The evidence of all lanes less their costs; minus infinity if so many lanes do not fit. */
  final double score;

  /** The x of each lane at the evidence's level, from the left. */
  final double[] places;

  private final int count;
  private final double laneCost;

  /** The least distance between two lanes, in places of the evidence. */
  private final int closest;

  /** By the number of blank lanes that a step passes over. */
  private final int[] shortestSteps;

  /** By that number, and by the step's length. */
  private final double[][] stepCosts;

  /** By the number of lanes so far, where that is given, and by the place of the last. */
  private final double[][] scores;

  private final int[][] before;
  private final int[][] added;

  /**
   * Finds the chain.
   *
   * @param count the number of lanes; zero to take every lane whose evidence outweighs its cost
   * @param extraCost makes every lane so much harder, or easier, to believe
   */
  Chain(LaneEvidence evidence, Spotting spotting, double pitch, int count, double extraCost) {
    this.evidence = evidence;
    this.spotting = spotting;
    this.pitch = pitch;
    this.count = count;
    laneCost = spotting.laneCost + extraCost;
    closest = (int) Math.ceil(Math.max(CLOSEST * evidence.width, pitch / 2) / evidence.step);
    stepCosts = new double[Double.isFinite(spotting.blankCost) ? MOST_BLANKS + 1 : 1][];
    shortestSteps = new int[stepCosts.length];
    Arrays.setAll(stepCosts, this::stepCosts);
    int size = evidence.values.length;
    scores = new double[Math.max(1, count)][size];
    before = new int[scores.length][size];
    added = new int[scores.length][size];
    for (int n = 0; n < scores.length; n++) {
      fill(n);
    }
    double[] last = scores[scores.length - 1];
    double middle = (size - 1 + (count - 1) * pitch / evidence.step) / 2;
    int end =
        Profiles.highest(
            count == 0
                ? last
                : Vectors.of(
                    size, x -> last[x] - OFF_MIDDLE * Math.abs(x - middle) * evidence.step / pitch),
            0,
            size - 1);
    score = last[end] - spotting.ownCost;
    places = Double.isFinite(score) ? evened(placesUpTo(end)) : new double[0];
  }

  /** The scores of the chains that are so many lanes shorter. */
  private double[] shorter(int n, int lanes) {
    return count == 0 ? scores[0] : n >= lanes ? scores[n - lanes] : new double[0];
  }

  private void fill(int n) {

    double[] previous = shorter(n, 1);
    int bestEarlier = 0;
    for (int x = 0; x < scores[n].length; x++) {
      scores[n][x] = n == 0 ? 0 : Double.NEGATIVE_INFINITY;
      if (x >= closest && previous.length > 0) {
        bestEarlier = previous[x - closest] > previous[bestEarlier] ? x - closest : bestEarlier;
        offer(n, x, bestEarlier, 1, previous[bestEarlier] - spotting.breakCost);
        for (int blanks = 0; blanks < stepCosts.length; blanks++) {
          offerSteps(n, x, blanks);
        }
      }
      scores[n][x] += evidence.values[x] - laneCost;
    }
  }

  /**
   * Notes the shortest step that is tried over so many blanks, and gives the cost of each length.
   */
  private double[] stepCosts(int blanks) {
    double step = pitch / evidence.step;
    double scatter = spotting.scatter * step;
    double even = (blanks + 1) * step;
    double[] costs = new double[(int) (even + MOST_STRAIN * scatter) + 1];
    int shortest = (int) Math.max(closest, even - MOST_STRAIN * scatter);
    shortestSteps[blanks] = shortest;
    for (int length = shortest; length < costs.length; length++) {
      double strain = (length - even) / scatter;
      costs[length] = strain * strain / 2 + (blanks == 0 ? 0 : blanks * spotting.blankCost);
    }
    return costs;
  }

  private void offerSteps(int n, int x, int blanks) {
    double[] previous = shorter(n, blanks + 1);
    double[] costs = stepCosts[blanks];
    int longest = previous.length == 0 ? 0 : Math.min(x, costs.length - 1);
    double best = scores[n][x];
    for (int length = shortestSteps[blanks]; length <= longest; length++) {
      double offered = previous[x - length] - costs[length];
      if (offered > best) {
        best = offered;
        offer(n, x, x - length, blanks + 1, offered);
      }
    }
  }

  private void offer(int n, int x, int from, int lanes, double offered) {
    if (offered > scores[n][x]) {
      scores[n][x] = offered;
      before[n][x] = from;
      added[n][x] = lanes;
    }
  }

  private double[] placesUpTo(int end) {
    Deque<Double> found = new ArrayDeque<>();
    int n = scores.length - 1;
    int x = end;
    while (added[n][x] > 0) {
      int lanes = added[n][x];
      int from = before[n][x];
      for (int lane = lanes; lane > 0; lane--) {
        found.addFirst(from + (double) (x - from) * lane / lanes);
      }
      n -= count == 0 ? 0 : lanes;
      x = from;
    }
    found.addFirst((double) x);
    return found.stream().mapToDouble(place -> place * evidence.step).toArray();
  }

  /** Whether another row of lanes would put the samples in other places. */
  boolean differsFrom(double[] other) {
    double spacing =
        places.length > 1
            ? (places[places.length - 1] - places[0]) / (places.length - 1)
            : 2 * evidence.width;
    return places.length != other.length
        || IntStream.range(0, places.length)
            .anyMatch(i -> Math.abs(places[i] - other[i]) > spacing / SAME_PLACE_PARTS);
  }

  /**
   * Pitches are tried in steps, so a faint lane takes its place from the true pitch of the plain
   * ones.
   */
  private double[] evened(double[] found) {
    double[] weights =
        Vectors.of(found.length, i -> Profiles.at(evidence.values, found[i] / evidence.step));
    LeaningLine even = new LeaningLine(pitch, 1);
    IntStream.range(0, found.length)
        .forEach(i -> even.add(i, found[i], weights[i] + Float.MIN_NORMAL));
    boolean isEven =
        spotting == Spotting.APPLICATOR
            && IntStream.range(0, found.length)
                .allMatch(i -> Math.abs(found[i] - even.at(i)) < pitch / EVEN_PARTS);
    return isEven
        ? Vectors.of(
            found.length,
            i -> (weights[i] * found[i] + laneCost * even.at(i)) / (weights[i] + laneCost))
        : found;
  }
}
