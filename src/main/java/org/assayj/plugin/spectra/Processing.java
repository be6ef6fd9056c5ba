package org.assayj.plugin.spectra;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Standards;
import org.assayj.resolve.noise.Roughness;
import org.assayj.spectrum.Alignment;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Operations;
import org.assayj.spectrum.Range;
import org.assayj.spectrum.Saturation;
import org.assayj.spectrum.SavitzkyGolay;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;
import org.assayj.study.Matching;
import org.assayj.study.Role;
import org.assayj.study.SampleSheet;
import org.assayj.study.Study;
import org.jspecify.annotations.Nullable;

/** Carries out the operation that the options of Process Spectra describe. */
final class Processing {
  static final List<String> OPTIONS =
      Arrays.asList("with", "order", "delta", "scaling", "range", "range2", "step");

  /** The window of a smoothing or a derivative, in nm, unless the scan is too coarse for it. */
  static final double USUAL_DELTA = 4;

  /**
   * A divisor is lost in its noise below so many standard deviations, as at a limit of detection.
   */
  private static final double LEAST_SIGNAL_TO_NOISE = 3;

  /**
   * On a coarse scan a band's own curvature passes for noise. So a point above this share of the
   * divisor's height is always kept.
   */
  private static final double SURELY_SIGNAL = 0.01;

  private final ProcessSpectraCommand options;
  private final List<Spectrum> spectra;
  private final Optional<SampleSheet> sheet;
  private final Warnings warnings;

  Processing(
      ProcessSpectraCommand options,
      List<Spectrum> source,
      Optional<SampleSheet> sheet,
      Warnings warnings) {
    this.options = options;
    this.sheet = sheet;
    this.warnings = warnings;
    spectra = Lists.map(source, Spectrum::toAbsorbance);
  }

  static List<String> optionsOf(String operation) {
    switch (operation) {
      case "smooth":
        return Arrays.asList("delta");
      case "derivative":
        return Arrays.asList("order", "delta", "scaling");
      case "ratio":
      case "blank":
        return Arrays.asList("with");
      case "add":
      case "subtract":
      case "multiply":
        return Arrays.asList("with", "scaling");
      case "baseline":
        return Arrays.asList("range", "range2");
      case "crop":
      case "mean centre":
        return Arrays.asList("range");
      case "resample":
        return Arrays.asList("range", "step");
      default:
        return Collections.emptyList();
    }
  }

  List<Spectrum> result() {
    List<String> saturated =
        spectra.stream()
            .filter(s -> !Saturation.points(s, Saturation.USUAL_CEILING).isEmpty())
            .map(Spectrum::name)
            .collect(Collectors.toList());
    if (!saturated.isEmpty() && !options.operation.matches("crop|resample")) {
      warnings.doubt(
          "Part of "
              + Names.list(saturated)
              + " is saturated, and after this step a method may no longer see and flag it. Crop"
              + " that part off first.");
    }
    double scaling = options.scaling == null ? 1 : options.scaling;
    String times = options.scaling == null ? "" : Numbers.exact(scaling) + " × ";
    switch (options.operation) {
      case "smooth":
        return filtered(0, scaling);
      case "derivative":
        return filtered(options.order == null ? 1 : options.order, scaling);
      case "normalize":
        Standards standards = standards();
        return note(
            standards.components().stream().map(c -> unitSpectrum(standards, c)), "normalized");
      case "ratio":
        return ratio();
      case "add":
        return combined(other(), (a, b) -> a + scaling * b, "plus " + times);
      case "subtract":
        return combined(other(), (a, b) -> a - scaling * b, "minus " + times);
      case "multiply":
        if (options.with != null) {
          return Lists.map(
              combined(other(), (a, b) -> a * scaling * b, "times " + times),
              s -> Operations.derived(s, "Product of spectra"));
        }
        double factor = need("scaling", options.scaling);
        return each(s -> Operations.multiply(s, factor), "times " + Numbers.exact(factor));
      case "blank":
        return combined(options.with == null ? meanBlank() : other(), (a, b) -> a - b, "minus ");
      case "baseline":
        Range first = Range.parse("range", need("range", options.range));
        Range second = options.range2 == null ? null : Range.parse("range2", options.range2);
        return each(
            s ->
                second == null
                    ? Operations.subtractOffset(s, first)
                    : Operations.subtractLine(s, first, second),
            "minus the baseline at " + first + (second == null ? "" : " and " + second) + " nm");
      case "crop":
        Range kept = Range.parse("range", need("range", options.range));
        return Lists.map(spectra, s -> Operations.crop(s, kept));
      case "resample":
        double step = need("step", options.step);
        return Lists.map(spectra, s -> s.resample(Axis.even(range(s), step)));
      default:
        return each(
            s -> Operations.meanCentre(Operations.crop(s, range(s))),
            "mean centred" + (options.range == null ? "" : " over " + options.range + " nm"));
    }
  }

  private <T> T need(String key, @Nullable T value) {
    if (value == null) {
      throw InputException.at(
          key, "the operation " + options.operation + " cannot do without it. Give a value.");
    }
    return value;
  }

  private Range range(Spectrum spectrum) {
    return options.range == null ? spectrum.axis().range() : Range.parse("range", options.range);
  }

  private List<Spectrum> filtered(int order, double scaling) {
    if (order < 1 && options.operation.equals("derivative")) {
      throw InputException.at("order", "choose 1, 2, 3 or 4.");
    }
    double delta =
        options.delta != null
            ? options.delta
            : spectra.stream()
                .map(Spectrum::axis)
                .distinct()
                .mapToDouble(axis -> SavitzkyGolay.smallestDelta(axis, order))
                .reduce(USUAL_DELTA, Math::max);
    Map<Axis, SavitzkyGolay> filters = new HashMap<>();
    return each(
        s -> {
          SavitzkyGolay filter =
              filters.computeIfAbsent(s.axis(), axis -> new SavitzkyGolay(axis, order, delta));
          return order == 0
              ? Operations.smooth(s, filter)
              : Operations.derivative(s, filter, order, scaling);
        },
        (order == 0 ? "smoothed" : SavitzkyGolay.symbol(order))
            + " over "
            + Numbers.nm(delta)
            + (scaling == 1 ? "" : ", times " + Numbers.exact(scaling)));
  }

  /** Where the divisor is lost in its own noise, the ratio has a gap. */
  private List<Spectrum> ratio() {
    Spectrum divisor = other();
    double[] values = divisor.values();
    double[] variances = Roughness.variances(new double[][] {values}, 1);

    double sure =
        SURELY_SIGNAL
            * Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    Spectrum gapped =
        divisor.withValues(
            Vectors.of(
                values.length,
                i ->
                    Math.abs(values[i])
                            > Math.min(sure, LEAST_SIGNAL_TO_NOISE * Math.sqrt(variances[i]))
                        ? values[i]
                        : Double.NaN));
    if (sure == 0) {
      throw InputException.at(
          "with",
          "\""
              + divisor.name()
              + "\" is zero at every wavelength, so nothing can be divided by it.");
    }
    return Lists.map(
        combined(gapped, (a, b) -> a / b, "divided by "),
        s -> Operations.derived(s, "Ratio to " + divisor.name()));
  }

  private List<Spectrum> combined(Spectrum other, DoubleBinaryOperator how, String step) {
    return each(
        s -> {
          List<Spectrum> pair = Alignment.align(Arrays.asList(s, other), warnings);
          return Operations.combine(pair.get(0), pair.get(1), how);
        },
        step + other.name());
  }

  private Spectrum other() {
    String name = need("with", options.with);
    Optional<Spectrum> named = Matching.index(spectra).find("with", name);
    if (named.isPresent()) {
      return named.get();
    }
    if (!sheet.isPresent()
        || sheet.get().components().stream().noneMatch(c -> Names.same(c.name(), name))) {
      throw InputException.at(
          "with",
          "there is no spectrum or component \""
              + name
              + "\". The spectra are "
              + Names.list(spectra, Spectrum::name)
              + ".");
    }
    Standards standards = standards();
    return unitSpectrum(standards, standards.component(Setting.DIVISOR, name));
  }

  private Spectrum meanBlank() {
    Study study = study();
    int[] blanks = study.indicesOf(Role.BLANK);
    if (blanks.length == 0) {
      throw InputException.at(
          "with", "the sample sheet marks no blank. Mark one, or name the spectrum to subtract.");
    }
    return Spectrum.of(
        "the blank",
        study.axis(),
        Vectors.combine(
            Vectors.of(blanks.length, n -> 1.0 / blanks.length),
            Arrays.stream(blanks)
                .mapToObj(row -> study.spectra().get(row).values())
                .toArray(double[][]::new)),
        Unit.ABSORBANCE);
  }

  private Study study() {
    return Study.join(
        spectra,
        sheet.orElseThrow(
            () ->
                InputException.at(
                    "samples",
                    "the operation " + options.operation + " needs a sample sheet here.")),
        warnings);
  }

  private Standards standards() {
    return Standards.of(study());
  }

  private static Spectrum unitSpectrum(Standards standards, Component component) {
    return Operations.derived(
        Spectrum.of(component.name(), standards.axis(), standards.unit(component), Unit.ABSORBANCE),
        "Absorbance per unit of concentration");
  }

  private List<Spectrum> each(UnaryOperator<Spectrum> operation, String step) {
    return note(spectra.stream().map(operation), step);
  }

  /** Cropping and resampling are not noted: a saved method allows for another grid by itself. */
  private static List<Spectrum> note(Stream<Spectrum> made, String step) {
    return made.map(
            s ->
                s.withDetail(
                    Spectrum.PROCESSING,
                    s.detail(Spectrum.PROCESSING).isEmpty()
                        ? step
                        : s.detail(Spectrum.PROCESSING) + "; " + step))
        .collect(Collectors.toList());
  }
}
