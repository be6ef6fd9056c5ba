package org.assayj.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.resolve.model.Background;
import org.assayj.resolve.noise.Known;
import org.assayj.resolve.noise.Noise;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Range;
import org.assayj.spectrum.Saturation;
import org.assayj.spectrum.SavitzkyGolay;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.Study;

/** What a study's spectra show before any method is chosen: its standards, noise and scale. */
final class Survey {
  /** Beyond this many, more samples tell nothing new about the noise. */
  private static final int MOST_SAMPLES = 300;

  /** A blend of concentrations that varies by less than this share is taken as fixed. */
  private static final double UNVARIED = 0.02;

  /** A point that is saturated in more than this share of all samples is left out for all. */
  private static final double MOST_SATURATED = 0.25;

  /** The slope of a unit spectrum is taken over this many nm, which is narrower than any band. */
  private static final double SLOPE_WINDOW = 4;

  /** On a very fine scan the window ends at this many points, to save time. */
  private static final int MOST_SLOPE_POINTS = 100;

  /** Fewer points are readings at single wavelengths, which have no slope. */
  private static final int FEWEST_FOR_SLOPE = 5;

  final Study study;

  /** The components that have standards. */
  final List<Component> components = new ArrayList<>();

  final int[] standardRows;
  final Known known;

  /**
   * The spectra of the validation samples and unknowns that are not saturated; of very many, a
   * part.
   */
  final double[][] samples;

  final Noise noise;
  final Background background;

  /** Per component: the mean of its standards, their spread, and dA/dλ of its unit spectrum. */
  final double[] typical;

  final double[] spread;
  final double[][] slopes;

  /** Whether some standard holds several components, or there is only one. */
  final boolean hasMixtures;

  /**
   * Per component: how the spectrum, and each concentration, change with it about the standards'
   * mean.
   */
  final double[][] changes;

  final double[][] follows;

  /** The covariance of the concentrations among the standards. */
  final double[][] covariance;

  /** The longest stretch without saturation, and the same without noisy ends. */
  final Range usable;

  final Range quiet;
  final List<String> notes = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  private final Map<List<Double>, SavitzkyGolay> filters = new ConcurrentHashMap<>();

  Survey(Study study, boolean samplesShowNoise) {
    this.study = study;
    standardRows = study.indicesOf(Role.STANDARD);
    known = readStandards();
    Axis axis = study.axis();
    List<BitSet> saturation =
        Lists.map(study.spectra(), s -> Saturation.points(s, study.ceiling()));
    BitSet saturated = sharedSaturation(saturation);
    samples =
        unsaturated(saturation, saturated, role -> role == Role.VALIDATION || role == Role.UNKNOWN);
    noise =
        new Noise(
            axis,
            known,
            unsaturated(saturation, saturated, role -> role == Role.BLANK),
            samplesShowNoise ? samples : new double[0][],
            saturated);
    background =
        new Background(
            axis,
            components,
            known.units(),
            noise.usableVariances(),
            noise.bands(),
            noise.screen());
    double[][] levels =
        Arrays.stream(Matrices.transpose(known.concentrations()))
            .map(column -> Arrays.stream(column).filter(c -> c > 0).toArray())
            .toArray(double[][]::new);
    typical = Vectors.of(levels.length, k -> StatUtils.mean(levels[k]));
    spread = Vectors.of(levels.length, k -> Math.sqrt(StatUtils.populationVariance(levels[k])));
    slopes = Arrays.stream(known.units()).map(this::slope).toArray(double[][]::new);
    hasMixtures =
        levels.length == 1
            || Arrays.stream(known.concentrations())
                .anyMatch(row -> Arrays.stream(row).filter(c -> c > 0).count() > 1);
    double[][] centred =
        Arrays.stream(Matrices.transpose(known.concentrations()))
            .map(Vectors::centred)
            .toArray(double[][]::new);
    covariance =
        Arrays.stream(Matrices.dots(centred, centred))
            .map(row -> Vectors.times(row, 1.0 / known.size()))
            .toArray(double[][]::new);
    double[][] about = aboutMean(centred);
    changes = Matrices.times(about, known.spectra());
    follows = Matrices.times(about, known.concentrations());
    BitSet useless = noise.useless();
    int[] stretch = longestStretch(saturated);
    usable = new Range(axis.get(stretch[0]), axis.get(stretch[1]));
    quiet =
        new Range(
            axis.get(Math.min(stretch[1], useless.nextClearBit(stretch[0]))),
            axis.get(Math.max(stretch[0], useless.previousClearBit(stretch[1]))));
    if (!saturated.isEmpty()) {
      notes.add(
          "Automatic settings leave out "
              + regions(saturated)
              + " nm, where the spectra are saturated.");
    }
    if (!useless.isEmpty()) {
      notes.add(
          "At "
              + regions(useless)
              + " nm the spectra are over ten times noisier than elsewhere, so automatic settings"
              + " do not rely on it.");
    }
  }

  private Known readStandards() {
    if (standardRows.length == 0) {
      throw new InputException(
          "The sample sheet has no standards. Give the role standard, and the concentrations, to"
              + " the spectra that calibrate.");
    }
    for (Component component : study.components()) {
      if (Arrays.stream(standardRows)
          .anyMatch(row -> study.samples().get(row).known(component).orElse(0) > 0)) {
        components.add(component);
      } else {
        warnings.add(
            "No standard holds " + component + ", so it is neither measured nor allowed for.");
      }
    }
    if (components.isEmpty()) {
      throw new InputException(
          "No standard has a concentration above zero. Add a column per component to the sample"
              + " sheet, and fill it in for the standards.");
    }
    double[][] concentrations =
        Arrays.stream(standardRows)
            .mapToObj(
                row ->
                    components.stream()
                        .mapToDouble(c -> study.samples().get(row).known(c).orElse(0))
                        .toArray())
            .toArray(double[][]::new);
    if (!Known.separates(concentrations)) {
      throw new InputException(
          "The standards cannot tell "
              + Standards.names(components)
              + " apart: there are too few, or two components are in the same ratio in all of them."
              + " Add standards of each component alone, or in other ratios.");
    }
    Known standards =
        new Known(
            concentrations,
            Arrays.stream(standardRows)
                .mapToObj(row -> study.spectra().get(row).values())
                .toArray(double[][]::new));
    for (int k = 0; k < components.size(); k++) {
      if (Arrays.stream(standards.units()[k]).allMatch(value -> value == 0)) {
        throw new InputException(
            "The standards of "
                + components.get(k)
                + " are zero at every wavelength. Check that the sample sheet names the right"
                + " spectra.");
      }
    }
    return standards;
  }

  /** One strong sample must not cost the others a region; it gets a flag instead. */
  private BitSet sharedSaturation(List<BitSet> saturation) {
    BitSet shared = new BitSet();
    Arrays.stream(standardRows).forEach(row -> shared.or(saturation.get(row)));
    int[] counts = new int[study.axis().size()];
    List<Integer> rows =
        Lists.filter(Lists.places(saturation.size()), i -> !study.samples().get(i).isExcluded());
    rows.forEach(row -> saturation.get(row).stream().forEach(i -> counts[i]++));
    IntStream.range(0, counts.length)
        .filter(i -> counts[i] > MOST_SATURATED * rows.size())
        .forEach(shared::set);
    if (shared.cardinality() == counts.length) {
      throw new InputException(
          "At every wavelength some standard is saturated (absorbance of "
              + Numbers.exact(study.ceiling())
              + " or more). Dilute the standards; or, if the values are sound, raise ceiling=.");
    }
    return shared;
  }

  private double[][] unsaturated(List<BitSet> saturation, BitSet shared, Predicate<Role> roles) {
    int[] rows =
        IntStream.range(0, saturation.size())
            .filter(
                row ->
                    roles.test(study.samples().get(row).role())
                        && saturation.get(row).stream().allMatch(shared::get))
            .toArray();
    int every = Math.max(1, rows.length / MOST_SAMPLES);
    return IntStream.range(0, rows.length / every)
        .mapToObj(n -> study.spectra().get(rows[n * every]).values())
        .toArray(double[][]::new);
  }

  private double[] slope(double[] unit) {
    if (unit.length < FEWEST_FOR_SLOPE) {
      return new double[unit.length];
    }
    double delta =
        Math.max(
            Math.min(SLOPE_WINDOW, MOST_SLOPE_POINTS * study.axis().meanStep()),
            2 * SavitzkyGolay.smallestDelta(study.axis(), 1));
    double[] slope = filter(1, delta).apply(unit);
    return Arrays.stream(slope).map(value -> Double.isNaN(value) ? 0 : value).toArray();
  }

  SavitzkyGolay filter(int order, double delta) {
    return filters.computeIfAbsent(
        Arrays.asList((double) order, delta), key -> new SavitzkyGolay(study.axis(), order, delta));
  }

  private int[] longestStretch(BitSet marked) {
    int size = study.axis().size();
    int[] longest = {0, -1};
    int from = marked.nextClearBit(0);
    while (from < size) {
      int end = marked.nextSetBit(from) < 0 ? size : marked.nextSetBit(from);
      longest = end - 1 - from > longest[1] - longest[0] ? new int[] {from, end - 1} : longest;
      from = marked.nextClearBit(end);
    }
    return longest;
  }

  private String regions(BitSet marked) {
    List<String> regions = new ArrayList<>();
    // Regions less than a hundredth of the scan apart are named as one.
    int bridge = 1 + study.axis().size() / 100;
    int from = marked.nextSetBit(0);
    while (from >= 0) {
      int end = marked.nextClearBit(from);
      while (marked.nextSetBit(end) >= 0 && marked.nextSetBit(end) - end <= bridge) {
        end = marked.nextClearBit(marked.nextSetBit(end));
      }
      regions.add(
          Numbers.rounded(study.axis().get(from), 4)
              + (end - 1 > from ? "-" + Numbers.rounded(study.axis().get(end - 1), 4) : ""));
      from = marked.nextSetBit(end);
    }
    return Names.list(regions);
  }

  Sample standard(int index) {
    return study.samples().get(standardRows[index]);
  }

  /**
   * The regression on the centred concentrations. A slight penalty gives it an answer where they
   * have a fixed sum.
   */
  private double[][] aboutMean(double[][] centred) {
    double[][] scaled =
        IntStream.range(0, centred.length)
            .mapToObj(k -> Vectors.times(centred[k], 1 / typical[k]))
            .toArray(double[][]::new);
    double[][] dots = Matrices.dots(scaled, scaled);
    IntStream.range(0, dots.length).forEach(k -> dots[k][k] += UNVARIED * UNVARIED * known.size());
    double[][] fit = Matrices.times(Matrices.symmetricInverse(dots), scaled);
    return IntStream.range(0, fit.length)
        .mapToObj(k -> Vectors.times(fit[k], 1 / typical[k]))
        .toArray(double[][]::new);
  }
}
