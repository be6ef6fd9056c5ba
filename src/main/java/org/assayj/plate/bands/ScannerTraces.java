package org.assayj.plate.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/** The traces of a slit scanner, a lane each, against Rf or against distance. */
public final class ScannerTraces {

  /** Fewer cannot show a peak with its baseline. */
  private static final int FEWEST_POINTS = 10;

  /**
   * A longer trace is averaged down to this many points, which is ample for any band and keeps the
   * analysis quick.
   */
  private static final int MOST_POINTS = 4000;

  /**
   * A scanner steps about evenly; steps that differ so many times are a signal taken for the
   * positions.
   */
  private static final int UNEVEN_STEPS = 10;

  /**
   * This share of the longest steps and of the shortest is passed over, since a trace may have
   * gaps.
   */
  private static final double ODD_STEPS = 0.15;

  /** A run that is so many times as long as the trace was given in another unit. */
  private static final int LONGEST_RUN = 20;

  /**
   * Positions without a header are taken for Rf if they reach less than this below 0 and above 1.
   */
  private static final double MOST_OVERRUN = 0.5;

  /** A column that is headed Rf and runs beyond this holds hRf or a distance. */
  private static final int HIGHEST_RF = 3;

  private final String source;
  private final String axis;
  private final List<String> names = new ArrayList<>();
  private final List<double[]> places = new ArrayList<>();
  private final List<double[]> signals = new ArrayList<>();
  private OptionalDouble origin = OptionalDouble.empty();
  private OptionalDouble front = OptionalDouble.empty();
  private Optional<PeakDirection> stated = Optional.empty();

  /**
   * Starts without any trace.
   *
   * @param source what messages and tables call the traces, such as their file's name
   * @param axis the header of the positions, such as Rf, hRf or Distance (mm); if it is empty,
   *     positions that run from about 0 to 1 are taken as Rf
   */
  public ScannerTraces(String source, String axis) {
    this.source = source;
    this.axis = Names.key(axis);
  }

  /**
   * Adds the next lane. The arrays are copied.
   *
   * @param name the lane's name, by which a sample sheet may find it
   * @param positions at least 10, rising in about even steps, in the unit of the axis
   * @param signal the value at each position, in any unit
   * @return these traces
   * @throws InputException if the arrays differ in length, are too short or not finite, or the
   *     positions do not rise about evenly
   */
  public ScannerTraces add(String name, double[] positions, double[] signal) {
    boolean usable = positions.length == signal.length && positions.length >= FEWEST_POINTS;
    for (int i = 0; usable && i < signal.length; i++) {
      usable =
          Double.isFinite(signal[i] + positions[i]) && (i == 0 || positions[i] > positions[i - 1]);
    }
    if (!usable) {
      throw new InputException(
          source + ": trace \"" + name + "\" needs a signal at 10 or more rising positions.");
    }
    double[] steps = new double[positions.length - 1];
    Arrays.setAll(steps, i -> positions[i + 1] - positions[i]);
    if (Vectors.quantile(steps, 1 - ODD_STEPS) > UNEVEN_STEPS * Vectors.quantile(steps, ODD_STEPS)
        || Names.key(name).matches("(h?rf|distance|position)( ?[(\\[].*)?")) {
      throw new InputException(
          source
              + ": no column holds the distance or Rf as plain numbers in about even steps. Head"
              + " that column \"Distance (mm)\" or \"Rf\".");
    }
    names.add(name);
    places.add(positions.clone());
    signals.add(signal.clone());
    return this;
  }

  /**
   * Says where the samples were applied. Otherwise that is Rf 0, or for distances the start of the
   * traces, and then every band is flagged.
   *
   * @param position in the unit of the positions
   * @return these traces
   */
  public ScannerTraces origin(double position) {
    origin = OptionalDouble.of(position);
    return this;
  }

  /**
   * Says how far the solvent ran. Otherwise that is Rf 1, or for distances the end of the traces,
   * and then every band is flagged.
   *
   * @param position in the unit of the positions
   * @return these traces
   */
  public ScannerTraces front(double position) {
    front = OptionalDouble.of(position);
    return this;
  }

  /**
   * Says which way the peaks point. Otherwise the shape of the traces tells.
   *
   * @param direction the way; traces whose peaks point down are turned over
   * @return these traces
   */
  public ScannerTraces peaks(PeakDirection direction) {
    stated = Optional.of(direction);
    return this;
  }

  /**
   * The way in which {@link #analyze} takes the peaks.
   *
   * @hidden
   */
  @Internal
  public PeakDirection direction() {
    return stated.orElseGet(() -> skew().direction());
  }

  /**
   * A length in mm in the unit of the positions, which is mm unless their header says cm or µm.
   *
   * @hidden
   */
  @Internal
  public double fromMm(double mm) {
    if (axis.matches(".*\\bh?r[ _]?f\\b.*")) {
      throw new InputException(source + " is against Rf, so origin and front cannot be in mm.");
    }
    return axis.matches(".*\\bcm\\b.*")
        ? mm / 10
        : axis.matches("(.*\\W)?[uμ]m\\b.*") ? 1000 * mm : mm;
  }

  /**
   * Finds and integrates the bands.
   *
   * @param settings how bands are found, named and corrected
   * @param warnings receives what was guessed or is in doubt
   * @return the lanes, in the order in which they were added
   * @throws InputException if there is no trace or no band, or if origin, front or a correction
   *     does not fit the traces
   */
  public Chromatogram analyze(BandSettings settings, Warnings warnings) {
    double first = first();
    double last = last();
    double unit = rfUnit();
    double start = start();
    double end = end();
    if (!(end > start) || start >= last || end <= first) {
      throw new InputException(
          source
              + ": the front must lie beyond the origin, and the trace between them. It runs from "
              + Numbers.rounded(first, 5)
              + " to "
              + Numbers.rounded(last, 5)
              + ".");
    }
    boolean guessed = unit == 0 && !(origin.isPresent() && front.isPresent());
    if (guessed) {
      warnings
          .on(source)
          .assumed(": an end of the trace was taken as origin or front. Give both for a true Rf.");
    }
    double step = Double.POSITIVE_INFINITY;
    for (double[] x : places) {
      step = Math.min(step, (x[x.length - 1] - x[0]) / (x.length - 1));
    }
    step *= Math.max(1, Math.ceil((last - first) / step / MOST_POINTS));
    if (end - start < FEWEST_POINTS * step - step || end - start > LONGEST_RUN * (last - first)) {
      throw new InputException(
          source
              + ": origin and front do not fit the trace. Give them in the unit of its positions.");
    }
    warnOfDirection(warnings.on(source));
    int sign = direction() == PeakDirection.DOWN ? -1 : 1;
    List<Densitogram> lanes = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      lanes.add(densitogram(i, step, sign, start, end - start));
    }
    return Chromatogram.of(
        source,
        "Signal",
        lanes,
        unit == 0 && !origin.isPresent(),
        unit == 0 && !front.isPresent(),
        settings,
        warnings);
  }

  private double first() {
    return places.stream().mapToDouble(x -> x[0]).min().orElseThrow(this::noTraces);
  }

  private double last() {
    return places.stream().mapToDouble(x -> x[x.length - 1]).max().orElseThrow(this::noTraces);
  }

  private double start() {
    return origin.orElse(rfUnit() > 0 ? 0 : first());
  }

  private double end() {
    return front.orElse(rfUnit() > 0 ? rfUnit() : last());
  }

  private InputException noTraces() {
    return new InputException(source + " holds no traces.");
  }

  /** The position of the front where the positions are Rf; zero where they are distances. */
  private double rfUnit() {
    double first = first();
    double last = last();
    if (axis.matches(".*\\b(hr[ _]?f\\b|r[ _]?f ?[x×*] ?100).*")) {
      return 100;
    }
    boolean small = first > -MOST_OVERRUN && last < 1 + MOST_OVERRUN;
    if (axis.matches(".*\\br[ _]?f\\b.*")) {
      if (last > HIGHEST_RF && !front.isPresent()) {
        throw new InputException(
            source
                + ": its Rf runs up to "
                + Numbers.rounded(last, 4)
                + ". Head the column hRf, or give origin and front.");
      }
      return 1;
    }
    return small && !axis.matches(".*(dist|pos|\\b[cm]?m\\b).*") ? 1 : 0;
  }

  private Skew skew() {
    List<double[]> runs = Lists.of(places.size(), this::betweenOriginAndFront);
    return new Skew(Lists.filter(runs, run -> run.length > 2));
  }

  private double[] betweenOriginAndFront(int lane) {
    double[] x = places.get(lane);
    double start = start();
    double end = end();
    return IntStream.range(0, x.length)
        .filter(i -> x[i] >= start && x[i] <= end)
        .mapToDouble(i -> signals.get(lane)[i])
        .toArray();
  }

  private void warnOfDirection(Warnings warnings) {
    Skew skew = skew();
    String seen = skew.direction() == PeakDirection.UP ? "up" : "down";
    if (stated.isPresent()) {
      if (skew.isClear() && skew.direction() != stated.get()) {
        warnings.doubt(
            ": the peaks seem to point "
                + seen
                + ", against the option peaks. Check in the plot that the bands are no gaps.");
      }
    } else if (!skew.isClear()) {
      warnings.doubt(
          ": it is not clear which way the peaks point. They were taken to point "
              + seen
              + ". Check the plot, and say peaks=up or peaks=down.");
    } else if (skew.direction() == PeakDirection.DOWN) {
      warnings.adjusted(": the peaks point downwards, so the traces were turned over.");
    }
  }

  private Densitogram densitogram(int lane, double step, int sign, double start, double run) {
    double[] x = places.get(lane);
    double[] y = signals.get(lane);
    int size = (int) ((x[x.length - 1] - x[0]) / step + 1e-6) + 1;
    if (size < FEWEST_POINTS) {
      throw new InputException(
          source + ": trace \"" + names.get(lane) + "\" is far shorter than the others.");
    }
    double[] even = new double[size];
    double[] signal = new double[size];
    for (int i = 0; i < size; i++) {
      even[i] = x[0] + i * step;
      int from = (int) Math.ceil(index(x, even[i] - step / 2));
      int to = (int) Math.ceil(index(x, even[i] + step / 2)) - 1;
      signal[i] =
          sign * (to > from + 1 ? Profiles.mean(y, from, to) : Profiles.at(y, index(x, even[i])));
    }

    double[] nowhere = new double[size];
    Arrays.fill(nowhere, Double.NaN);
    Densitogram.Trace trace = new Densitogram.Trace(signal, signal, resolution(y));
    return new Densitogram(
        names.get(lane),
        (x[0] - start) / run,
        step / run,
        nowhere,
        even,
        Collections.singletonMap(Channel.GREY, trace));
  }

  private static double index(double[] x, double place) {
    int found = Arrays.binarySearch(x, place);
    int above = Math.max(1, Math.min(x.length - 1, -found - 1));
    return found >= 0 ? found : above - (x[above] - place) / (x[above] - x[above - 1]);
  }

  /** The last digit that the values were written with. */
  private static double resolution(double[] signal) {
    double[] levels = Arrays.stream(signal).sorted().distinct().toArray();
    double least = levels.length < FEWEST_POINTS ? 0 : Double.POSITIVE_INFINITY;
    for (int i = 1; i < levels.length; i++) {
      least = Math.min(least, levels[i] - levels[i - 1]);
    }
    // Computed values have no last digit, but are no surer than a double.
    return Math.max(least, Math.ulp(levels[levels.length - 1] - levels[0]));
  }
}
