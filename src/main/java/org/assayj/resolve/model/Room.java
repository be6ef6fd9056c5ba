package org.assayj.resolve.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.spectrum.Axis;
import org.assayj.stats.Vectors;

/**
 * How little and how much of a component there is room for in one spectrum, if the rest of it is
 * foreign matter that nowhere absorbs less than nothing. It is a linear program on the band means.
 */
final class Room {
  /** A band may be exceeded by so many standard deviations of its scatter. */
  private static final double BY_CHANCE = 3;

  /**
   * And by this share of the spectrum's top, for what a day changes in baseline and wavelengths.
   */
  private static final double DRIFT = 0.002;

  /** A few dozen bands need far fewer steps of the simplex; this only ends a cycle. */
  private static final int MOST_STEPS = 1000;

  private final Background background;
  private final int[] bands;

  /** Each band's share of the scan's width. */
  private final double[] widths;

  /** By band and component, each component scaled to a top of one, as the solver needs it. */
  private final double[][] shapes;

  private final double[] tops;

  Room(Background background) {
    this.background = background;
    bands = background.screen.bands();
    int[] edges = background.bands.edges();
    Axis axis = background.axis;
    widths =
        Vectors.of(
            bands.length,
            n ->
                (axis.get(Math.min(axis.size() - 1, edges[bands[n] + 1]))
                        - axis.get(edges[bands[n]]))
                    / axis.range().width());
    double[][] units = Arrays.stream(background.units).map(this::means).toArray(double[][]::new);
    tops = Vectors.of(units.length, k -> StatUtils.max(units[k]));
    shapes =
        IntStream.range(0, bands.length)
            .mapToObj(n -> Vectors.of(units.length, k -> Math.max(0, units[k][n]) / tops[k]))
            .toArray(double[][]::new);
  }

  private double[] means(double[] spectrum) {
    double[] all = background.bands.means(spectrum);
    return Vectors.of(bands.length, n -> all[bands[n]]);
  }

  /**
   * The least and the most of a component, where at most this share of the area is foreign. Empty
   * if the spectrum shows more than that.
   */
  Optional<double[]> of(double[] spectrum, int component, double share) {
    double[] means = means(spectrum);
    double top = Math.max(StatUtils.max(means), -StatUtils.min(means));
    if (!(top > 0)) {
      return Optional.of(new double[2]);
    }
    // A spectrum that dips below zero has a baseline at least that low.
    double below = Math.max(0, -StatUtils.min(means));
    List<LinearConstraint> limits = new ArrayList<>();
    for (int n = 0; n < bands.length; n++) {
      double scatter =
          Math.sqrt(background.screen.usual() * background.screen.covariance[bands[n]][bands[n]]);
      limits.add(
          new LinearConstraint(
              shapes[n], Relationship.LEQ, (means[n] + below + BY_CHANCE * scatter) / top + DRIFT));
    }
    if (share < 1) {
      limits.add(
          new LinearConstraint(
              Vectors.combine(widths, shapes),
              Relationship.GEQ,
              (1 - share) * Vectors.dot(widths, means) / top));
    }
    try {
      double scale = top / tops[component];
      return Optional.of(
          new double[] {
            share < 1 ? scale * extreme(limits, component, GoalType.MINIMIZE) : 0,
            scale * extreme(limits, component, GoalType.MAXIMIZE)
          });
    } catch (NoFeasibleSolutionException e) {
      return Optional.empty();
    }
  }

  private double extreme(List<LinearConstraint> limits, int component, GoalType goal) {
    return new SimplexSolver()
        .optimize(
            new MaxIter(MOST_STEPS),
            new LinearObjectiveFunction(Vectors.of(tops.length, k -> k == component ? 1 : 0), 0),
            new LinearConstraintSet(limits),
            goal,
            new NonNegativeConstraint(true),
            PivotSelectionRule.BLAND)
        .getValue();
  }
}
