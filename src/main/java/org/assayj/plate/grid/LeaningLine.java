package org.assayj.plate.grid;

/** A weighted straight line that keeps an expected slope where its points say little. */
public final class LeaningLine {
  private final double expected;
  private final double stiffness;
  private double total;
  private double sumX;
  private double sumY;
  private double sumXx;
  private double sumXy;

  /**
   * The stiffness is the weighted sum of squares in x that counts as much as the expected slope.
   */
  public LeaningLine(double expectedSlope, double stiffness) {
    expected = expectedSlope;
    this.stiffness = stiffness;
  }

  public void add(double x, double y, double weight) {
    total += weight;
    sumX += weight * x;
    sumY += weight * y;
    sumXx += weight * x * x;
    sumXy += weight * x * y;
  }

  public double slope() {
    return (sumXy - sumX * sumY / total + stiffness * expected)
        / (sumXx - sumX * sumX / total + stiffness);
  }

  public double at(double x) {
    return (sumY + slope() * (x * total - sumX)) / total;
  }
}
