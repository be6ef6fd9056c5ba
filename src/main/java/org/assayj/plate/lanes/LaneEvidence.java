package org.assayj.plate.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Lists;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/** How strongly the spots speak for a lane of one width, at each place across the plate. */
final class LaneEvidence {
  /** Lanes are placed to this share of their width. */
  private static final double STEP = 0.08;

  /** The widths of a plate's spots scatter by this much, as a logarithm. */
  private static final double WIDTH_SCATTER = 0.4;

  /** A spot lies within this share of a lane's width from its middle. */
  static final double OFF_CENTRE = 0.35;

  /** Lanes lean by at most this tangent against the plate's sides. */
  static final double MOST_LEAN = 0.12;

  /**
   * The steepest lean loses this share of its score, so that lanes stay upright unless the spots
   * show otherwise.
   */
  private static final double LEAN_COST = 0.25;

  /** The middle of a lane lies at least this share of its width inside the plate. */
  private static final double OFF_EDGE = 0.5;

  /** So many leans are tried to either side of upright. */
  private static final int LEANS = 24;

  /**
   * A spot that is less like the width than this would add nothing, and is dropped to save time.
   */
  private static final double UNLIKE = 0.02;

  /**
   * In lane widths from a lane's middle: a spot counts fully for the lane within the first, and not
   * at all beyond the second.
   */
  private static final double OWN_SPOT = 0.5 * OFF_CENTRE;

  private static final double FOREIGN_SPOT = 1.5 * OFF_CENTRE;

  final double width;
  final double step;

  /** The change of x with y along the lanes. */
  final double lean;

  /** By the lane's place at the level. */
  final double[] values;

  /** The y about which the spots lie. */
  final double level;

  private final List<Spot> spots = new ArrayList<>();
  private final double[] weights;

  /** Takes each spot with its evidence. */
  LaneEvidence(Map<Spot, Double> evidence, double width, int plateWidth) {
    this.width = width;
    step = STEP * width;
    spots.addAll(Lists.filter(evidence.keySet(), spot -> likeness(spot, width) > UNLIKE));
    weights =
        spots.stream()
            .mapToDouble(spot -> evidence.getOrDefault(spot, 0.0) * likeness(spot, width))
            .toArray();
    level =
        Vectors.dot(weights, Vectors.of(weights.length, i -> spots.get(i).y))
            / StatUtils.sum(weights);
    int places = (int) (plateWidth / step) + 1;
    double best = 0;
    double bestScore = 0;
    for (int i = -LEANS; i <= LEANS; i++) {
      double[] gathered = gather(MOST_LEAN * i / LEANS, places);
      double score = Vectors.dot(gathered, gathered) * (1 - LEAN_COST * Math.abs(i) / LEANS);
      best = score > bestScore ? MOST_LEAN * i / LEANS : best;
      bestScore = Math.max(score, bestScore);
    }
    lean = best;
    values = gather(lean, places);
    int margin = Math.min(places, (int) (OFF_EDGE / STEP));
    Arrays.fill(values, 0, margin, 0);
    Arrays.fill(values, places - margin, places, 0);
  }

  /** From 0 to 1: how well a spot's width suits a lane. */
  static double likeness(Spot spot, double width) {
    double miss = Math.log(spot.width / width) / WIDTH_SCATTER;
    return Math.exp(-miss * miss / 2);
  }

  private double[] gather(double leaning, int places) {
    double[] gathered = new double[places];
    double reach = OFF_CENTRE / STEP;
    for (int s = 0; s < weights.length; s++) {
      double place = (spots.get(s).x - leaning * (spots.get(s).y - level)) / step;
      for (int i = (int) Math.max(0, Math.ceil(place - reach));
          i < places && i < place + reach;
          i++) {
        gathered[i] += weights[s] * (1 - (i - place) * (i - place) / (reach * reach));
      }
    }
    return gathered;
  }

  /** The spots near a line, each with its weight. */
  Map<Spot, Double> near(DoubleUnaryOperator lane) {
    Map<Spot, Double> near = new LinkedHashMap<>();
    for (int s = 0; s < weights.length; s++) {
      double miss = Math.abs(spots.get(s).x - lane.applyAsDouble(spots.get(s).y)) / width;
      if (miss < FOREIGN_SPOT) {
        near.put(spots.get(s), weights[s] * Profiles.ramp(miss, FOREIGN_SPOT, OWN_SPOT));
      }
    }
    return near;
  }
}
