package org.assayj.resolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.io.method.MethodFiles;
import org.assayj.report.Figure;
import org.assayj.report.StepFigures;
import org.assayj.resolve.model.CalibratedMethod;
import org.assayj.resolve.model.FeasibleRange;
import org.assayj.spectrum.Axis;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Multivariate Curve Resolution beside simulated impurities. It prints the figures of the manual.
 */
class CurveResolutionTest {
  private static final String METHOD = "Multivariate Curve Resolution";
  private static final int BATCHES = Integer.getInteger("batches", 4);
  private static final int SAMPLES = 8;

  /** What is foreign in a batch. Each batch draws its own shapes. */
  enum Impurity {
    NARROW,
    BROAD,
    NEARLY_THE_ANALYTE,
    IN_EVERY_SAMPLE,
    EQUAL_IN_EVERY_SAMPLE,
    TWO_OF_WHICH_ONE_NEARLY_THE_ANALYTE;

    List<double[]> shapes(Axis axis, Random random) {
      double shift = (random.nextBoolean() ? 1 : -1) * random.nextDouble(1, 3);
      double[] alike = Mixtures.bands(axis, 205, 10, 0.05, 243 + shift, 14, 0.06);
      double[] broad =
          Mixtures.bands(
              axis,
              200,
              random.nextDouble(8, 20),
              random.nextDouble(),
              random.nextDouble(230, 300),
              random.nextDouble(15, 40),
              0.5);
      return switch (this) {
        case NARROW ->
            List.of(Mixtures.bands(axis, random.nextDouble(215, 330), random.nextDouble(5, 12), 1));
        case NEARLY_THE_ANALYTE -> List.of(alike);
        case TWO_OF_WHICH_ONE_NEARLY_THE_ANALYTE -> List.of(alike, broad);
        default -> List.of(broad);
      };
    }

    /** Of the area under the sample's spectrum. */
    double share(int sample, int shape, Random random) {
      boolean every = this == IN_EVERY_SAMPLE || this == EQUAL_IN_EVERY_SAMPLE;
      double share = this == EQUAL_IN_EVERY_SAMPLE ? 0.05 : random.nextDouble(0.02, 0.1);
      return every || (sample >> shape) % 2 == 1 ? share : 0;
    }
  }

  private static Mixtures standards(long seed) {
    return Mixtures.binary(2, seed).errors(0.0005, 0, 0.002).standards(4, 8, 12, 16);
  }

  private static UnaryOperator<double[]> adding(double[] shape, double share) {
    return spectrum ->
        Vectors.plus(spectrum, share * StatUtils.sum(spectrum) / StatUtils.sum(shape), shape);
  }

  private static Mixtures batch(Impurity impurity, long seed) {
    Random random = new Random(new SplittableRandom(seed * 10 + impurity.ordinal()).nextLong());
    Mixtures mixtures = standards(random.nextLong());
    List<double[]> shapes = impurity.shapes(mixtures.axis(), random);
    for (int n = 0; n < SAMPLES; n++) {
      Function<double[], double[]> change = spectrum -> spectrum;
      boolean impure = false;
      for (int shape = 0; shape < shapes.size(); shape++) {
        double share = impurity.share(n, shape, random);
        change = change.andThen(adding(shapes.get(shape), share));
        impure |= share > 0;
      }
      mixtures.add(
          (impure ? "impure" : "clean") + n,
          Role.VALIDATION,
          random.doubles(2, 5, 15).toArray(),
          change::apply);
    }
    return mixtures;
  }

  private static List<Result> results(Impurity impurity, String method, String options) {
    int first = Integer.getInteger("first", 0);
    return IntStream.range(first, first + BATCHES)
        .mapToObj(seed -> batch(impurity, seed).run(method, options).results())
        .flatMap(List::stream)
        .filter(result -> result.sample().role() == Role.VALIDATION)
        .toList();
  }

  private static double coverage(List<Result> results, String kind) {
    return results.stream()
        .filter(one -> one.sample().name().startsWith(kind))
        .mapToDouble(one -> Mixtures.covers(one) ? 100 : 0)
        .average()
        .orElse(100);
  }

  private static double medianWidth(List<Result> results, String kind) {
    return Vectors.median(
        results.stream()
            .filter(one -> one.sample().name().startsWith(kind))
            .mapToDouble(one -> 100 * one.uncertainty().getAsDouble() / one.known().getAsDouble())
            .toArray());
  }

  private static String figures(List<Result> results) {
    return String.format(
        Locale.ROOT,
        "covered %.1f and %.1f %%, width %.1f and %.1f %%, RSE %.1f %%",
        coverage(results, "impure"),
        coverage(results, "clean"),
        medianWidth(results, "impure"),
        medianWidth(results, "clean"),
        Result.recoveryOf(results).rse().getAsDouble());
  }

  @ParameterizedTest
  @EnumSource(Impurity.class)
  void intervalsHoldTheTruthAndALimitOnTheForeignShareNarrowsThem(Impurity impurity) {
    List<Result> open = results(impurity, METHOD, "range=200-400");
    List<Result> limited =
        results(
            impurity,
            METHOD,
            "range=200-400 share="
                + (impurity == Impurity.TWO_OF_WHICH_ONE_NEARLY_THE_ANALYTE ? 20 : 10));
    List<Result> plain = results(impurity, "Classical Least Squares", "range=200-400");
    System.out.printf(
        "%s, impure and clean: %s; with share: %s; CLS: %s%n",
        impurity, figures(open), figures(limited), figures(plain));
    assertThat(Result.recoveryOf(open).rse().getAsDouble())
        .isLessThan(Result.recoveryOf(plain).rse().getAsDouble());
    for (List<Result> results : List.of(open, limited)) {
      assertThat(coverage(results, "impure")).isGreaterThanOrEqualTo(90);
      assertThat(coverage(results, "clean")).isGreaterThanOrEqualTo(90);
    }
    assertThat(medianWidth(limited, "impure")).isLessThan(medianWidth(open, "impure") * 0.7);
  }

  /** The foreign spectrum may be the band at 320 nm plus any part of the analyte's own. */
  @Test
  void theRangeReachesDownToNoAnalyteAtAll() {
    Mixtures mixtures = standards(1);
    mixtures.add(
        "impure",
        Role.UNKNOWN,
        new double[] {10, 8},
        adding(Mixtures.bands(mixtures.axis(), 320, 10, 1), 0.03));
    Assay assay = mixtures.run(METHOD, "");
    FeasibleRange range = range(assay, "impure");
    assertThat(range.found).isCloseTo(10, within(0.15));
    assertThat(range.lowest).isLessThan(0.01);
    assertThat(range.highest).isGreaterThan(10);
    assertThat(Mixtures.result(assay.results(), "impure", Mixtures.X).uncertainty().getAsDouble())
        .isGreaterThan(range.found);
  }

  private static FeasibleRange range(Assay assay, String sample) {
    return Lists.first(
            assay.method().feasibleRanges(assay.standards().study()),
            one -> one.sample.name().equals(sample) && one.component.equals(Mixtures.X))
        .orElseThrow();
  }

  @Test
  void aPlaceboNarrowsTheRangeAndShowsTheForeignSpectrum() {
    Mixtures mixtures = standards(2);
    double[] excipient = Mixtures.bands(mixtures.axis(), 275, 12, 0.1);
    mixtures.add(
        "tablet",
        Role.VALIDATION,
        new double[] {10, 8},
        spectrum -> Vectors.plus(spectrum, 1, excipient));
    mixtures.add(
        "placebo", Role.UNKNOWN, new double[2], spectrum -> Vectors.plus(spectrum, 2, excipient));
    Assay assay = mixtures.run(METHOD, "");
    for (Component component : List.of(Mixtures.X, Mixtures.Y)) {
      Result tablet = Mixtures.result(assay.results(), "tablet", component);
      assertThat(Mixtures.covers(tablet)).isTrue();
      assertThat(tablet.uncertainty().getAsDouble()).isLessThan(0.1 * tablet.known().getAsDouble());
    }
    Figure foreign =
        Lists.first(StepFigures.of(assay), one -> one.title().equals("Likely foreign spectra"))
            .orElseThrow();
    assertThat(foreign.series().get(0).y())
        .containsExactly(Vectors.times(excipient, 2), within(0.005));
  }

  @Test
  void aSavedMethodGivesTheWholeRangeForAnImpurityThatItHasNotMet(@TempDir Path folder)
      throws IOException {
    Assay assay = batch(Impurity.NARROW, 1).run(METHOD, "");
    CalibratedMethod saved =
        MethodFiles.read(
            Files.write(folder.resolve("method.json"), MethodFiles.bytes(assay, List.of())),
            new Warnings());
    assertThat(
            Lists.map(saved.apply(assay.standards().study(), new Warnings()), Result::uncertainty))
        .isEqualTo(Lists.map(assay.results(), Result::uncertainty));
    Mixtures later = Mixtures.binary(1, 5).errors(0.0005, 0, 0);
    later.add(
        "new",
        Role.VALIDATION,
        new double[] {10, 8},
        adding(Mixtures.bands(later.axis(), 205, 10, 0.05, 248, 14, 0.06), 0.1));
    Result result = Mixtures.result(saved.apply(later.study(), new Warnings()), "new", Mixtures.X);
    assertThat(result.flags()).contains(Flag.UNEXPLAINED);
    assertThat(result.uncertainty().getAsDouble()).isGreaterThan(result.found().getAsDouble());
  }

  @Test
  void aLimitThatTheSpectrumContradictsIsNotUsed() {
    Mixtures mixtures = standards(3);
    mixtures.add(
        "impure",
        Role.UNKNOWN,
        new double[] {10, 8},
        adding(Mixtures.bands(mixtures.axis(), 330, 10, 1), 0.3));
    FeasibleRange range = range(mixtures.run(METHOD, "share=5"), "impure");
    assertThat(range.foreign).isEqualTo(FeasibleRange.Foreign.BEYOND_SHARE);
    assertThat(range.lowest).isLessThan(0.01);
  }

  @Test
  void cleanSamplesKeepNarrowIntervals() {
    Assay assay = standards(4).random(Role.VALIDATION, 20, 5, 15).run(METHOD, "");
    assertThat(assay.calibrations().get(0).settings().number(Setting.FOREIGN)).isZero();
    assertThat(assay.results()).allMatch(result -> result.uncertainty().getAsDouble() < 0.2);
  }

  /** With so few standards, other methods let the samples say how much misfit is usual. */
  @Test
  void anImpurityInEverySampleIsSeenBesideThreeStandards() {
    Axis axis = Mixtures.binary(2, 1).axis();
    Mixtures mixtures =
        new Mixtures(axis, 6, Mixtures.bands(axis, 243, 14, 0.06))
            .errors(0.0005, 0, 0)
            .standards(5, 10, 15);
    for (int n = 0; n < 10; n++) {
      mixtures.add(
          "impure" + n,
          Role.VALIDATION,
          new double[] {5 + n},
          adding(Mixtures.bands(axis, 250, 16, 1), 0.1));
    }
    assertThat(mixtures.run(METHOD, "").results())
        .filteredOn(one -> one.sample().role() == Role.VALIDATION)
        .hasSize(10)
        .allMatch(one -> Mixtures.covers(one) && one.flags().contains(Flag.UNEXPLAINED));
  }

  @Test
  void anImpurityThatIsAskedForAndDoesNotShowLeavesTheWholeRange() {
    Mixtures mixtures = standards(7).add("twin", Role.UNKNOWN, 10, 8);
    Warnings warnings = new Warnings();
    assertThat(range(mixtures.run(METHOD, "foreign=1", warnings), "twin").lowest).isZero();
    assertThat(warnings.list()).anyMatch(text -> text.contains("show 0 of the 1"));
  }
}
