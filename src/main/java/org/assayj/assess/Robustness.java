package org.assayj.assess;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Progress;
import org.assayj.Warnings;
import org.assayj.resolve.Assay;
import org.assayj.resolve.Calibration;
import org.assayj.resolve.Method;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Settings;
import org.assayj.resolve.Standards;
import org.assayj.spectrum.Range;
import org.assayj.study.Component;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.validation.Variation;

/** Calibrates again with one setting changed at a time. */
final class Robustness {
  /** A smaller move, in nm, is within the wavelength accuracy that an instrument is allowed. */
  private static final double LEAST_SHIFT = 0.5;

  /** A range whose width changes by a smaller share holds nearly the same readings. */
  private static final double LEAST_SHARE = 0.05;

  /** The share by which Δλ is made smaller and larger. */
  private static final double DELTA_CHANGE = 0.25;

  /** Results that differ by less than this share of the highest standard are the same. */
  private static final double ROUNDING = 1e-9;

  private final Assay assay;
  private final Calibration calibration;
  private final Settings settings;
  private final List<Result> before;
  private final Progress progress;
  private final List<Variation> variations = new ArrayList<>();

  private Robustness(
      Assay assay, Calibration calibration, Function<Result, Result> treatment, Progress progress) {
    this.assay = assay;
    this.calibration = calibration;
    this.progress = progress;
    settings = calibration.settings();
    before = Lists.map(own(assay, calibration), treatment);
  }

  /** The shift is in nm. */
  static List<Variation> of(
      Assay assay,
      Calibration calibration,
      double shift,
      Function<Result, Result> treatment,
      Progress progress) {
    Robustness robustness = new Robustness(assay, calibration, treatment, progress);
    for (int sign : new int[] {-1, 1}) {
      robustness.numbers(sign, shift);
    }
    robustness.divisor();
    robustness.variations.sort(Comparator.comparing(one -> one.setting));
    return robustness.variations;
  }

  private static List<Result> own(Assay assay, Calibration calibration) {
    return Lists.filter(assay.results(), one -> one.component().equals(calibration.analyte()));
  }

  private void numbers(int sign, double shift) {
    for (Setting setting : Arrays.asList(Setting.WAVELENGTHS, Setting.READ)) {
      for (int i = 0; i < settings.numbers(setting).length; i++) {
        double[] moved = settings.numbers(setting);
        moved[i] = tidy(moved[i] + sign * shift);
        vary("wavelength", setting, settings.with(setting, moved)).slight(shift < LEAST_SHIFT);
      }
    }
    for (Setting setting :
        Arrays.asList(Setting.PLATEAU, Setting.PLATEAU2, Setting.RANGE, Setting.RANGES)) {
      double[] ends = settings.numbers(setting);
      for (int i = 0; i < ends.length; i += 2) {
        // Narrower and wider, since a range often starts where the scan does.
        Range scan = assay.standards().axis().range();
        double[] moved = ends.clone();
        moved[i] = Math.max(scan.from(), tidy(ends[i] + sign * shift));
        moved[i + 1] = Math.min(scan.to(), tidy(ends[i + 1] - sign * shift));
        if (moved[i] < moved[i + 1] && !Arrays.equals(ends, moved)) {
          double share = tidy(Math.abs((moved[i + 1] - moved[i]) / (ends[i + 1] - ends[i]) - 1));
          vary("wavelength", setting, settings.with(setting, moved))
              .slight(shift < LEAST_SHIFT || share < LEAST_SHARE);
        }
      }
    }
    if (settings.has(Setting.DELTA)) {
      vary(
          "Δλ",
          Setting.DELTA,
          settings.with(
              Setting.DELTA, tidy(settings.number(Setting.DELTA) * (1 + sign * DELTA_CHANGE))));
    }
  }

  /** Rounded to six decimals, so that a moved setting prints as it would be typed. */
  private static double tidy(double value) {
    return Math.rint(value * 1e6) / 1e6;
  }

  /** Tries the lowest and the highest pure standard of the divisor as the divisor. */
  private void divisor() {
    if (!calibration.method().has(Method.Trait.CHOSEN_DIVISOR)) {
      return;
    }
    Standards standards = assay.standards();
    List<Sample> pure =
        Lists.filter(
            standards.study().samples(),
            sample ->
                sample.role() == Role.STANDARD && standards.pureNames().contains(sample.name()));
    for (Component component : standards.components()) {
      List<Sample> own =
          pure.stream()
              .filter(sample -> sample.known(component).orElse(0) > 0)
              .sorted(Comparator.comparingDouble(sample -> sample.known(component).orElse(0)))
              .collect(toList());
      if (!own.isEmpty()
          && (own.stream()
                  .anyMatch(sample -> Names.same(sample.name(), settings.text(Setting.DIVISOR)))
              || isDivisor(component))) {
        Stream.of(own.get(0).name(), own.get(own.size() - 1).name())
            .distinct()
            .filter(name -> !Names.same(name, settings.text(Setting.DIVISOR)))
            .forEach(
                name -> vary("divisor", Setting.DIVISOR, settings.with(Setting.DIVISOR, name)));
        return;
      }
    }
    variations.add(
        Variation.refused(
            "divisor",
            settings.text(Setting.DIVISOR),
            "",
            "It is not one component with pure standards."));
  }

  /** A divisor that the method implies shows itself by giving the same results when it is named. */
  private boolean isDivisor(Component component) {
    try {
      List<Result> original = own(assay, calibration);
      List<Result> named = calibrate(settings.with(Setting.DIVISOR, component.name()));
      return IntStream.range(0, named.size())
          .allMatch(
              i ->
                  Math.abs(named.get(i).found().orElse(0) - original.get(i).found().orElse(0))
                      < ROUNDING * calibration.limits().highest());
    } catch (InputException refused) {
      return false;
    }
  }

  private List<Result> calibrate(Settings changed) {
    return own(
        Assay.calibrate(calibration.method(), assay.standards(), changed, new Warnings(), progress),
        calibration);
  }

  private Variation vary(String kind, Setting setting, Settings changed) {
    String from = settings.has(setting) ? settings.text(setting) : "the unit spectrum";
    String to = setting.key() + "=" + changed.text(setting);
    Variation variation;
    try {
      variation = Variation.of(kind, from, to, before, calibrate(changed));
    } catch (InputException e) {
      variation = Variation.refused(kind, from, to, String.valueOf(e.getMessage()));
    }
    variations.add(variation);
    return variation;
  }
}
