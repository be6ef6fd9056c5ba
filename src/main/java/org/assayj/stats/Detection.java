package org.assayj.stats;

import org.assayj.Internal;

/** The limits of detection and quantification of ICH Q2(R2). */
@Internal
public final class Detection {
  private static final double LOD_IN_SD = 3.3;
  private static final double LOQ_IN_SD = 10;

  private Detection() {}

  /** From σ/S, the standard deviation of an amount near zero. */
  public static double lod(double sd) {
    return LOD_IN_SD * sd;
  }

  /** The LOQ that goes with a LOD. */
  public static double loq(double lod) {
    return lod * LOQ_IN_SD / LOD_IN_SD;
  }
}
