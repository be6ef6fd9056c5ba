package org.assayj.plate.bands;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.assayj.Internal;
import org.assayj.plate.grid.Profiles;

/** A lane with its densitogram and its bands. */
public final class Lane {
  private final int number;
  private final Densitogram densitogram;
  private final List<Band> bands;

  Lane(int number, Densitogram densitogram, List<Band> bands) {
    this.number = number;
    this.densitogram = densitogram;
    this.bands = Collections.unmodifiableList(bands);
  }

  /** {@return its number, counted from 1 from the left} */
  public int number() {
    return number;
  }

  /** {@return x of its centre at the origin, in pixels; empty for a scanner's trace} */
  public OptionalDouble x() {
    double x = Profiles.at(densitogram.x, densitogram.sampleAt(0));
    return Double.isNaN(x) ? OptionalDouble.empty() : OptionalDouble.of(x);
  }

  /** {@return its signal against Rf} */
  public Densitogram densitogram() {
    return densitogram;
  }

  /** {@return its bands from the origin to the front; none for a blank lane} */
  public List<Band> bands() {
    return bands;
  }

  /**
   * Computes a band's share of the area of all bands in this lane. For this, all are measured in
   * the one channel in which the plate's main substances all show best.
   *
   * @param band one of {@link #bands}
   * @return the share in percent
   */
  public double areaPercent(Band band) {
    return 100 * band.commonArea / bands.stream().mapToDouble(one -> one.commonArea).sum();
  }

  /**
   * Whether the detector was at its limit on the layer beside a band.
   *
   * @hidden
   */
  @Internal
  public boolean isLayerClipped() {
    return bands.stream().anyMatch(band -> band.onClippedLayer);
  }
}
