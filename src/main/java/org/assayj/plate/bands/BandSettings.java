package org.assayj.plate.bands;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.assayj.InputException;
import org.assayj.Internal;
import org.jspecify.annotations.Nullable;

/** How peaks are found and integrated, and the analyst's corrections. All have defaults. */
public final class BandSettings {
  /** How the area of neighbours that overlap is shared out. */
  public enum Split {
    /** A drop line from the valley to the baseline that the neighbours share. */
    VALLEY,
    /** Peak shapes that may tail, fitted together above the shared baseline. */
    FIT,
    /** No shared baseline: each peak's runs from valley to valley. */
    SKIM
  }

  /** A stretch of one lane, in the source's own y. */
  static final class Place {
    final int lane;
    final double from;
    final double to;

    Place(int lane, double from, double to) {
      this.lane = lane;
      this.from = from;
      this.to = to;
    }
  }

  final List<BandName> names = new ArrayList<>();
  final List<Place> limits = new ArrayList<>();
  final List<Place> dropped = new ArrayList<>();
  @Nullable Channel channel;
  Split split = Split.VALLEY;
  double signalToNoise = 3;
  OptionalDouble smoothing = OptionalDouble.empty();

  public BandSettings names(List<BandName> bands) {
    names.addAll(bands);
    return this;
  }

  @Internal
  public List<BandName> names() {
    return new ArrayList<>(names);
  }

  /** One channel for all bands, in place of the best for each. */
  public BandSettings channel(Channel only) {
    channel = only;
    return this;
  }

  public BandSettings split(Split how) {
    split = how;
    return this;
  }

  /** The least 2H/h of a band: twice its height over the noise from peak to peak. */
  public BandSettings signalToNoise(double least) {
    if (!(least >= 1)) {
      throw InputException.at("threshold", "signal over noise must be 1 or more; 3 is usual.");
    }
    signalToNoise = least;
    return this;
  }

  /** The standard deviation, in Rf, of the smoothing under which peaks are looked for. */
  public BandSettings smoothing(double rf) {
    if (!(rf >= 0 && rf <= 0.05)) {
      throw InputException.at("smoothing", "give a width in Rf from 0 to 0.05; 0.003 is usual.");
    }
    smoothing = OptionalDouble.of(rf);
    return this;
  }

  /** Integrates a lane between two places as one band, whatever was found there. */
  public BandSettings limits(int lane, double oneY, double otherY) {
    limits.add(new Place(lane, oneY, otherY));
    return this;
  }

  /** Leaves out the band at a place. */
  public BandSettings drop(int lane, double y) {
    dropped.add(new Place(lane, y, y));
    return this;
  }
}
