package org.assayj.greenness;

/** The points that a procedure earns on one criterion, and the answers behind them. */
public final class Criterion {
  private final String number;
  private final String name;
  private final String answers;
  private final double points;
  private final int weight;
  private final boolean unconfirmed;

  Criterion(
      String number, String name, String answers, double points, int weight, boolean unconfirmed) {
    this.number = number;
    this.name = name;
    this.answers = answers;
    this.points = points;
    this.weight = weight;
    this.unconfirmed = unconfirmed;
  }

  /** As in the metric's paper: 7, IVa or R2. */
  public String number() {
    return number;
  }

  public String name() {
    return name;
  }

  public String answers() {
    return answers;
  }

  public boolean applies() {
    return !Double.isNaN(points);
  }

  /** NaN unless the criterion applies. */
  public double points() {
    return points;
  }

  public int weight() {
    return weight;
  }

  public boolean isUnconfirmed() {
    return unconfirmed;
  }
}
