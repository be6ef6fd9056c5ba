package org.assayj.plate.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.assayj.Internal;
import org.assayj.plate.grid.Profiles;

/** One lane's signal in each channel, evenly sampled from below the origin towards the front. */
public final class Densitogram {
  /**
   * The samples of one channel. It keeps the arrays that it is given.
   *
   * @hidden
   */
  @Internal
  public static final class Trace {
    final double[] plain;
    final double[] signal;
    final double resolution;
    double[] clipped;
    double[] nudged;
    double[] middle;
    List<double[]> beside = Collections.emptyList();
    final List<double[]> margins = new ArrayList<>();
    boolean contrary;

    /**
     * As a scanner gives it.
     *
     * @param plain the signal in which peaks and their limits are found, whichever is measured
     * @param signal the signal that is measured
     * @param resolution the plain signal of one grey level or last digit, or zero
     */
    public Trace(double[] plain, double[] signal, double resolution) {
      this.plain = plain;
      this.signal = signal;
      this.resolution = resolution;
      clipped = new double[plain.length];
      nudged = clipped;
      middle = plain;
    }

    /**
     * Adds what only a picture shows.
     *
     * @param clippedShare the share of the lane's pixels that are at the detector's limit
     * @param left the plain signal of the layer beside the lane, as is right
     * @param core the plain signal of the middle half of the lane
     * @param change how the plain signal changes when the lane is moved a little sideways
     * @param otherWay whether bands depart the other way in this channel than the signal expects
     */
    public Trace ofPicture(
        double[] clippedShare,
        double[] left,
        double[] right,
        double[] change,
        double[] core,
        boolean otherWay) {
      middle = core;
      clipped = clippedShare;
      beside = Arrays.asList(left, right);
      nudged = change;
      contrary = otherWay;
      return this;
    }

    /** Adds the plain signal of the plate's margin, for an outer lane that has one beside it. */
    public void addMargin(double[] margin) {
      margins.add(margin);
    }
  }

  /** In Rf; a fifth of the standard deviation of a sharp band. */
  private static final double USUAL_SMOOTHING = 0.003;

  private final String name;
  private final double firstRf;
  private final double rfStep;
  final double[] x;
  final double[] y;
  private final Map<Channel, Trace> traces;

  /** The smoothing, in samples, that takes out the grain and leaves the bands. */
  double grain;

  LaneView view = LaneView.NONE;

  /**
   * Takes the place of each sample in the source, as x and y; x is NaN for a scanner's trace.
   *
   * @hidden
   */
  @Internal
  public Densitogram(
      String name,
      double firstRf,
      double rfStep,
      double[] x,
      double[] y,
      Map<Channel, Trace> traces) {
    this.name = name;
    this.firstRf = firstRf;
    this.rfStep = rfStep;
    this.x = x;
    this.y = y;
    this.traces = new EnumMap<>(traces);
    grain = USUAL_SMOOTHING / rfStep;
  }

  /**
   * A picture's smoothing follows from its plate, so that moving origin or front changes no band.
   *
   * @hidden
   */
  @Internal
  public Densitogram ofPicture(double grainInSamples, LaneView seen) {
    view = seen;
    grain = grainInSamples;

    return this;
  }

  /** {@return the name of a scanner's trace; empty for a lane of a picture} */
  public String name() {
    return name;
  }

  /** {@return the channels that have a signal; only grey for a scanner or a grey picture} */
  public List<Channel> channels() {
    return new ArrayList<>(traces.keySet());
  }

  /**
   * Gives the signal of one channel, unsmoothed and with its baseline. In a picture it is the mean
   * across the lane.
   *
   * @param channel one of {@link #channels}
   * @return a copy of the values, one for each of {@link #rf}
   * @throws NullPointerException if the densitogram has no such channel
   */
  public double[] signal(Channel channel) {
    return trace(channel).signal.clone();
  }

  /** {@return the Rf of every sample, which rises evenly and may begin below 0 and end above 1} */
  public double[] rf() {
    double[] rf = new double[size()];
    for (int i = 0; i < rf.length; i++) {
      rf[i] = rfAt(i);
    }
    return rf;
  }

  /**
   * Finds where an Rf lies in the source.
   *
   * @param rf the Rf; one beyond the densitogram stands for its end
   * @return y in pixels, or the position in a scanner's trace
   */
  public double y(double rf) {
    return Profiles.at(y, sampleAt(rf));
  }

  Trace trace(Channel channel) {
    return Objects.requireNonNull(traces.get(channel), () -> "No " + channel + " channel");
  }

  boolean isFromPicture() {
    return !Double.isNaN(x[0]);
  }

  int size() {
    return y.length;
  }

  double rfStep() {
    return rfStep;
  }

  double rfAt(double sample) {
    return firstRf + sample * rfStep;
  }

  double sampleAt(double rf) {
    return (rf - firstRf) / rfStep;
  }

  /** The sample nearest to a place in the source, or -1 if the lane does not reach it. */
  int sampleAtY(double place) {
    int best = 0;
    for (int i = 0; i < y.length; i++) {
      best = Math.abs(y[i] - place) < Math.abs(y[best] - place) ? i : best;
    }
    return Math.abs(y[best] - place) <= 2 * Math.abs(y[y.length - 1] - y[0]) / y.length ? best : -1;
  }
}
