package org.assayj.resolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.assayj.Warnings;
import org.assayj.resolve.methods.Methods;
import org.assayj.resolve.model.Upset;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Range;
import org.assayj.stats.Vectors;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mistakes that are planted in simulated standards and samples. */
class BenchMistakesTest {
  private static Mixtures clean() {
    return Mixtures.binary(2, 5).errors(0.0005, 0, 0.003);
  }

  /** Three levels of y, and of x these amounts, typed as 4, 8 and 12. */
  private static Mixtures typed(double... held) {
    Mixtures mixtures = clean();
    for (int i = 0; i < held.length; i++) {
      double factor = held[i] / (4 + 4 * i);
      mixtures.add(
          "X" + i,
          Role.STANDARD,
          new double[] {4 + 4 * i, 0},
          spectrum -> Vectors.times(spectrum, factor));
      mixtures.add("Y" + i, Role.STANDARD, 0, 4 + 4 * i);
    }
    return mixtures.add("tablet", Role.VALIDATION, 8, 8);
  }

  private static List<String> outliers(Assay assay) {
    return assay.results().stream()
        .filter(result -> result.flags().contains(Flag.OUTLIER))
        .map(result -> result.sample().name())
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"4, 0.8, 12, X1, 0.8", "4, 8, 9, X2, 9", "6, 8, 12, X0, 6"})
  void aMistypedStandardAmongThreeLevelsIsNamedWithWhatItHolds(
      double low, double middle, double high, String bad, double held) {
    Warnings warnings = new Warnings();
    assertThat(outliers(Methods.resolve(typed(low, middle, high).study(), warnings)))
        .containsExactly(bad);
    assertThat(warnings.list())
        .noneMatch(text -> text.contains("other settings"))
        .filteredOn(text -> text.contains('"' + bad + '"'))
        .singleElement()
        .satisfies(
            text ->
                assertThat(Double.parseDouble(text.replaceAll(".*its x is ([\\d.]+),.*", "$1")))
                    .isCloseTo(held, withinPercentage(2)));
  }

  @Test
  void swappedStandardsAreBothNamed() {
    Warnings warnings = new Warnings();
    assertThat(outliers(Methods.resolve(typed(4, 12, 8).study(), warnings)))
        .containsExactly("X1", "X2");
    assertThat(warnings.list()).anyMatch(text -> text.contains("swapped"));
  }

  @Test
  void ofTwoLevelsThatDisagreeNeitherIsBlamed() {
    Warnings warnings = new Warnings();
    Assay assay = typed(4, 11).run("Classical Least Squares", "", warnings);
    assertThat(outliers(assay)).isEmpty();
    assertThat(assay.results())
        .filteredOn(result -> result.sample().name().equals("tablet"))
        .hasSize(2)
        .allMatch(result -> result.flags().contains(Flag.DOUBTFUL_STANDARDS));
    assertThat(warnings.list()).anyMatch(text -> text.contains("cannot be told which"));
  }

  @ParameterizedTest
  @CsvSource({"Ratio Difference", "Classical Least Squares", "Partial Least Squares"})
  void anUpsetSampleIsFlaggedWithItsCauseAndItsIntervalHolds(String method) {
    Mixtures mixtures = clean().errors(0.0005, 0, 0).standards(4, 8, 12, 16);
    Axis axis = mixtures.axis();
    Map<Upset, IntToDoubleFunction> upsets =
        new EnumMap<>(
            Map.of(
                Upset.BASELINE, i -> 0.03 + 0.0003 * i,
                Upset.TURBIDITY, i -> 0.1 * Math.pow(200 / axis.get(i), 4),
                Upset.SPIKE, i -> i == 20 ? 0.2 : 0,
                Upset.FOREIGN, i -> 0.05 * Math.exp(-Math.pow((axis.get(i) - 330) / 12, 2))));
    upsets.forEach(
        (upset, shape) ->
            mixtures.add(
                upset.name(),
                Role.VALIDATION,
                new double[] {10, 10},
                spectrum -> Vectors.plus(spectrum, 1, Vectors.of(axis.size(), shape))));
    Assay assay = mixtures.run(method, "");
    assertThat(assay.method().likelyUpsets(mixtures.study()))
        .endsWith(Upset.BASELINE, Upset.TURBIDITY, Upset.SPIKE, Upset.FOREIGN);
    assertThat(assay.results())
        .filteredOn(result -> result.sample().role() == Role.VALIDATION)
        .hasSize(8)
        .allMatch(Mixtures::covers)
        .filteredOn(result -> Math.abs(result.found().orElseThrow() - 10) > 0.1)
        .isNotEmpty()
        .allMatch(result -> result.flags().contains(Flag.UNEXPLAINED));
  }

  @Test
  void resolveMixtureCancelsABaselineWhereThatCostsLittle() {
    Mixtures mixtures =
        clean()
            .standards(4, 8, 12, 16)
            .add(
                "cloudy",
                Role.VALIDATION,
                new double[] {10, 10},
                spectrum -> Vectors.of(spectrum.length, i -> spectrum[i] + 0.05));
    assertThat(Methods.resolve(mixtures.study(), new Warnings()).results())
        .filteredOn(result -> result.sample().name().equals("cloudy"))
        .hasSize(2)
        .allSatisfy(
            result -> assertThat(result.found().orElseThrow()).isCloseTo(10, withinPercentage(1)));
  }

  /** Two broad bands side by side add up to a slope, so a sloping baseline hides among them. */
  @Test
  void aBaselineThatTheSpectrumCannotShowStillWidensTheInterval() {
    Axis axis = Axis.even(new Range(400, 600), 2);
    double[] tilt = Vectors.of(axis.size(), i -> 0.01 * (600 - axis.get(i)) / 200);
    Mixtures mixtures =
        new Mixtures(
                axis, 3, Mixtures.bands(axis, 390, 110, 0.04), Mixtures.bands(axis, 560, 70, 0.04))
            .errors(0.004, 0, 0)
            .standards(4, 8, 12, 16);
    for (int n = 0; n < 20; n++) {
      mixtures.add(
          "cloudy" + n,
          Role.VALIDATION,
          new double[] {8, 8},
          spectrum -> Vectors.plus(spectrum, 1, tilt));
    }
    List<Result> x =
        mixtures.run("Classical Least Squares", "analyte=x").results().stream()
            .filter(result -> result.sample().role() == Role.VALIDATION)
            .toList();
    assertThat(
            x.stream().mapToDouble(result -> result.found().orElseThrow()).average().orElseThrow())
        .isGreaterThan(8.16);
    assertThat(x.stream().filter(Mixtures::covers).count()).isGreaterThanOrEqualTo(18);
  }
}
