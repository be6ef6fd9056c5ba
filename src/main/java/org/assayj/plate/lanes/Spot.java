package org.assayj.plate.lanes;

/** A patch that stands out of the layer on all four sides. Places are in pixels of the overview. */
public final class Spot {
  public final double x;
  public final double y;

  /** At half height. */
  public final double width;

  public final double height;

  /** The least rise above what lies on its four sides. */
  public final double contrast;

  /** The contrast in standard deviations of the layer's noise at this size. */
  final double strength;

  Spot(double[] across, double[] along, double contrast, double strength) {
    x = (across[0] + across[1]) / 2;
    y = (along[0] + along[1]) / 2;
    width = across[1] - across[0];
    height = along[1] - along[0];
    this.contrast = contrast;

    this.strength = strength;
  }

  /** As it lies on the plate turned on its side. */
  Spot transposed() {
    return new Spot(
        new double[] {y - height / 2, y + height / 2},
        new double[] {x - width / 2, x + width / 2},
        contrast,
        strength);
  }

  /** How much it catches the eye: its contrast times its size. */
  double bulk() {
    return contrast * Math.sqrt(width * height);
  }

  /** The logarithm of its width over its height. */
  public double flatness() {
    return Math.log(width / height);
  }
}
