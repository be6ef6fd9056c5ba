package org.assayj.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assayj.Internal;
import org.assayj.resolve.noise.Roughness;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Range;
import org.assayj.spectrum.SavitzkyGolay;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;

/** The places of a spectrum that methods are built on: maxima, crossings, plateaus, equal pairs. */
@Internal
public final class Landmarks {
  /** A feature below this share of a curve's height is not worth reading at. */
  private static final double FAINT = 0.03;

  /** In nm: no band of a drug in solution is narrower, so smoothing over this keeps them all. */
  private static final double SMOOTHING = 3;

  /** A smoothing window of more points would only cost time. */
  private static final int MOST_POINTS = 100;

  /** On a short scan the window shrinks until this many fit, or it would flatten the bands. */
  private static final int FEWEST_WINDOWS = 40;

  /** Among thousands of points, noise alone seldom rises by more SDs than this. */
  private static final int SIGMAS = 4;

  /**
   * In a curve without noise, a rise below this share of its height is the rounding of its file.
   */
  private static final double RIPPLE = 0.002;

  /** On a plateau the others are below this share of the curve, each taken at its own height. */
  private static final double ABSENT = 0.02;

  /** A shorter stretch could not show that it is flat. */
  private static final int PLATEAU_POINTS = 3;

  /** In nm: places that lie nearer than this are one place. */
  private static final double NEAREST = 2;

  /** A maximum that is so many times lower than the highest is not one to read at. */
  private static final int MINOR = 3;

  private final Axis axis;
  private final double[] smooth;
  private final double height;

  /** What a rise or fall must exceed to be more than noise. */
  private final double threshold;

  public Landmarks(Axis axis, double[] values) {
    this.axis = axis;
    double width =
        Math.min(
            Math.min(SMOOTHING, MOST_POINTS * axis.meanStep()),
            axis.range().width() / FEWEST_WINDOWS);
    double[] smoothed =
        width < 2 * SavitzkyGolay.smallestDelta(axis, 0)
            ? values
            : new SavitzkyGolay(axis, 0, width).apply(values);
    smooth = Vectors.of(values.length, i -> Double.isNaN(smoothed[i]) ? values[i] : smoothed[i]);
    height = Arrays.stream(smooth).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    double noise = Math.sqrt(Vectors.median(Roughness.variances(new double[][] {values}, 1)));
    // On a coarse scan the curve's own bends pass for noise.
    threshold = Math.max(RIPPLE * height, Math.min(FAINT * height, SIGMAS * noise));
  }

  /** The peaks that stand out of the noise; the ends of the scan are none. */
  public double[] maxima() {
    DoubleStream.Builder found = DoubleStream.builder();
    double valley = Double.POSITIVE_INFINITY;
    int peak = -1;
    for (int i = 0; i < smooth.length; i++) {
      double value = smooth[i];
      if (peak >= 0 && value < smooth[peak] - threshold) {
        if (Math.abs(smooth[peak]) > FAINT * height) {
          found.add(vertex(peak));
        }
        peak = -1;
        valley = value;
      } else if (peak >= 0 ? value > smooth[peak] : value > valley + threshold) {
        peak = i;
      } else if (peak < 0 && value < valley) {
        valley = value;
      }
    }
    return found.build().toArray();
  }

  /** The top of the parabola through a point and its neighbours. */
  private double vertex(int i) {
    double before = (smooth[i] - smooth[i - 1]) / (axis.get(i) - axis.get(i - 1));
    double after = (smooth[i + 1] - smooth[i]) / (axis.get(i + 1) - axis.get(i));
    double top =
        (axis.get(i - 1) + axis.get(i)) / 2
            + before / (before - after) * (axis.get(i + 1) - axis.get(i - 1)) / 2;
    return tenth(Double.isFinite(top) ? top : axis.get(i));
  }

  /** Where the curve passes from clearly below a level to clearly above it, or back. */
  public double[] crossings(double level) {
    return crossings(level, Math.max(threshold, FAINT * height));
  }

  private double[] crossings(double level, double clearly) {
    DoubleStream.Builder found = DoubleStream.builder();
    int clear = -1;
    for (int i = 0; i < smooth.length; i++) {
      if (Double.isNaN(smooth[i])) {
        clear = -1;
      } else if (Math.abs(smooth[i] - level) > clearly) {
        if (clear >= 0 && (smooth[i] > level) != (smooth[clear] > level)) {
          IntStream.range(clear, i)
              .filter(j -> (smooth[j] > level) != (smooth[j + 1] > level))
              .mapToDouble(
                  j ->
                      axis.get(j)
                          + (level - smooth[j])
                              / (smooth[j + 1] - smooth[j])
                              * (axis.get(j + 1) - axis.get(j)))
              .average()
              .ifPresent(at -> found.add(tenth(at)));
        }
        clear = i;
      }
    }
    return found.build().toArray();
  }

  /** The other wavelengths at which the curve is as high as at this one. */
  public double[] equalTo(double wavelength) {
    double level = axis.read(smooth, wavelength);
    return level > FAINT * height
        ? Arrays.stream(crossings(level, threshold))
            .filter(at -> Math.abs(at - wavelength) > Math.max(NEAREST, 2 * axis.meanStep()))
            .toArray()
        : new double[0];
  }

  /** Where this curve crosses another, and both are well above zero. */
  public double[] crossingsWith(Landmarks other) {
    return Arrays.stream(new Landmarks(axis, Vectors.plus(smooth, -1, other.smooth)).crossings(0))
        .filter(
            at ->
                axis.range().contains(at)
                    && Math.abs(axis.read(smooth, at)) > FAINT * Math.min(height, other.height))
        .toArray();
  }

  /** The ranges in which this curve absorbs alone, so that a mixture divided by it is flat. */
  public List<Range> plateaus(List<Landmarks> others) {
    List<Range> plateaus = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= smooth.length; i++) {
      int at = i;
      if (i == smooth.length
          || !(Math.abs(smooth[i]) > 2 * FAINT * height)
          || others.stream()
              .anyMatch(
                  other ->
                      !(Math.abs(other.smooth[at]) / other.height
                          < ABSENT * Math.abs(smooth[at]) / height))) {
        if (i - from >= PLATEAU_POINTS && axis.get(i - 1) - axis.get(from) >= NEAREST) {
          plateaus.add(new Range(tenth(axis.get(from)), tenth(axis.get(i - 1))));
        }
        from = i + 1;
      }
    }
    return plateaus;
  }

  /** Instruments set wavelengths to 0.1 nm, so that is how they are chosen. */
  static double tenth(double wavelength) {
    return Math.rint(wavelength * 10) / 10;
  }

  static double[] isoabsorptivePoints(Standards standards, Component one, Component other) {
    return Arrays.stream(of(standards, one).crossingsWith(of(standards, other)))
        .filter(standards.survey.usable::contains)
        .toArray();
  }

  /** The maxima at which a component absorbs at least a third as much as at its highest one. */
  static double[] mainMaxima(Standards standards, Component component) {
    Landmarks unit = of(standards, component);
    double[] maxima =
        Arrays.stream(unit.maxima()).filter(standards.survey.quiet::contains).toArray();
    double highest =
        Arrays.stream(maxima).map(at -> unit.axis.read(unit.smooth, at)).max().orElse(0);
    return Arrays.stream(maxima)
        .filter(at -> unit.axis.read(unit.smooth, at) >= highest / MINOR)
        .toArray();
  }

  /** The longest wavelength at which a component still absorbs well. */
  static double reach(Standards standards, Component component) {
    Landmarks unit = of(standards, component);
    return IntStream.range(0, unit.smooth.length)
        .filter(i -> unit.smooth[i] > FAINT * unit.height)
        .mapToDouble(unit.axis::get)
        .filter(standards.survey.quiet::contains)
        .max()
        .orElse(0);
  }

  private static Landmarks of(Standards standards, Component component) {
    return standards.landmarks.computeIfAbsent(
        component, own -> new Landmarks(standards.axis(), standards.unit(own)));
  }
}
