package org.assayj.plate.bands;

import org.assayj.Internal;
import org.assayj.plate.grid.Profiles;

/** What the picture shows of a lane besides its densitogram. The arrays have a value per sample. */
@Internal
public final class LaneView {
  /** A scanner shows nothing more. */
  static final LaneView NONE = new LaneView(new double[0], new double[0], new double[0]);

  private final double[] writing;
  final double[] erased;
  private final double[] spots;

  /**
   * Keeps the arrays.
   *
   * @param writing how much of the signal is what is left of handwriting and dust, in grey levels
   * @param erased how much was taken out as strokes, in grey levels
   * @param spots the thickness in samples of the thinnest plain spot there, or zero
   */
  public LaneView(double[] writing, double[] erased, double[] spots) {
    this.writing = writing;
    this.erased = erased;
    this.spots = spots;
  }

  double spotAt(Peak peak) {
    return spots[(int) Math.round(peak.top)];
  }

  /** The mean between two samples. */
  double writing(double from, double to) {
    return Profiles.mean(writing, (int) from, (int) Math.ceil(to));
  }
}
