package org.assayj.plate.lanes;

/**
 * How samples are put on a plate. Costs are in the units of a spot's evidence, and were set by
 * trial.
 */
enum Spotting {
  /** Even steps, so a faint lane in its place is believed and a mark out of step is not. */
  APPLICATOR(0.05, 1.3, 1.2, 5, 3),

  /** Steps that are only roughly alike, so each lane must show itself. */
  HAND(0.25, 2.6, Double.POSITIVE_INFINITY, 1.5, 0);

  /** The standard deviation of a step, as a share of the pitch. */
  final double scatter;

  /** Of each lane, which its spots must outweigh. */
  final double laneCost;

  /** Of a blank lane between others. */
  final double blankCost;

  /** Of a step that does not fit the pitch at all. */
  final double breakCost;

  /**
   * Of the whole row. Any two lanes are evenly spaced, so an applicator must earn this by more
   * lanes.
   */
  final double ownCost;

  Spotting(double scatter, double laneCost, double blankCost, double breakCost, double ownCost) {
    this.scatter = scatter;
    this.laneCost = laneCost;
    this.blankCost = blankCost;
    this.breakCost = breakCost;
    this.ownCost = ownCost;
  }
}
