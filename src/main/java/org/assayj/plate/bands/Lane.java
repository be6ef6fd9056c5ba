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

  /** From 1, left to right. */
  public int number() {
    return number;
  }

  /** The centre at the origin, in pixels; empty for a scanner's trace. */
  public OptionalDouble x() {
    double x = Profiles.at(densitogram.x, densitogram.sampleAt(0));
    return Double.isNaN(x) ? OptionalDouble.empty() : OptionalDouble.of(x);
  }

  public Densitogram densitogram() {
    return densitogram;
  }

  /** From the origin to the front. */
  public List<Band> bands() {
    return bands;
  }

  /** A band's share of the area of all bands in this lane, all measured in one channel for this. */
  public double areaPercent(Band band) {
    return 100 * band.commonArea / bands.stream().mapToDouble(one -> one.commonArea).sum();
  }

  /** Whether the detector was at its limit on the layer beside a band. */
  @Internal
  public boolean isLayerClipped() {
    return bands.stream().anyMatch(band -> band.onClippedLayer);
  }
}
