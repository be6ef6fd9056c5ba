package org.assayj.plate.bands;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.assayj.InputException;
import org.assayj.Internal;
import org.jspecify.annotations.Nullable;

/** How peaks are found and integrated, and the analyst's corrections. All have defaults. */
public final class BandSettings {

  /** The signal-to-noise ratio at the limit of detection (ICH Q2). */
  private static final double DETECTION = 3;

  /** In Rf: more would be broader than the bands themselves. */
  private static final double MOST_SMOOTHING = 0.05;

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
  double signalToNoise = DETECTION;
  OptionalDouble smoothing = OptionalDouble.empty();

  /** Starts with the defaults: no names, no corrections, and a split at the valley. */
  public BandSettings() {}

  /**
   * Names bands by their Rf, in addition to those named before.
   *
   * @param bands each substance with its window
   * @return these settings
   */
  public BandSettings names(List<BandName> bands) {
    names.addAll(bands);
    return this;
  }

  /**
   * The names that were given.
   *
   * @hidden
   */
  @Internal
  public List<BandName> names() {
    return new ArrayList<>(names);
  }

  /**
   * Measures all bands in one channel, in place of the one in which each substance is highest.
   *
   * @param only the channel; the analysis is refused if the source has no light in it
   * @return these settings
   */
  public BandSettings channel(Channel only) {
    channel = only;
    return this;
  }

  /**
   * Says how overlapping peaks are parted.
   *
   * @param how the way; the default is {@link Split#VALLEY}
   * @return these settings
   */
  public BandSettings split(Split how) {
    split = how;
    return this;
  }

  /**
   * Sets how far a peak must stand out to be a band. A fainter one is still kept where its
   * substance is plain in another lane.
   *
   * @param least the least 2H/h, which is twice the height over the noise from peak to peak; the
   *     default is 3
   * @return these settings
   * @throws InputException if it is under 1
   */
  public BandSettings signalToNoise(double least) {
    if (!(least >= 1)) {
      throw InputException.at("threshold", "signal over noise must be 1 or more; 3 is usual.");
    }
    signalToNoise = least;
    return this;
  }

  /**
   * Sets the smoothing under which peaks are looked for. The default is 0.003 for a trace, and
   * follows the thickness of the bands in a picture.
   *
   * @param rf the standard deviation of the Gaussian, in Rf
   * @return these settings
   * @throws InputException if it is not from 0 to 0.05
   */
  public BandSettings smoothing(double rf) {
    if (!(rf >= 0 && rf <= MOST_SMOOTHING)) {
      throw InputException.at("smoothing", "give a width in Rf from 0 to 0.05; 0.003 is usual.");
    }
    smoothing = OptionalDouble.of(rf);
    return this;
  }

  /**
   * Integrates a stretch of a lane as one band, whatever was found there. The analysis is refused
   * if the stretch is outside the lane or overlaps another.
   *
   * @param lane the lane's number, from 1
   * @param oneY one limit, as y in pixels, or the position in a scanner's trace
   * @param otherY the other limit, in the same unit
   * @return these settings
   */
  public BandSettings limits(int lane, double oneY, double otherY) {
    limits.add(new Place(lane, oneY, otherY));
    return this;
  }

  /**
   * Leaves out a band. The analysis warns if there is none at that place.
   *
   * @param lane the lane's number, from 1
   * @param y a place within the band, as y in pixels, or the position in a scanner's trace
   * @return these settings
   */
  public BandSettings drop(int lane, double y) {
    dropped.add(new Place(lane, y, y));
    return this;
  }
}
