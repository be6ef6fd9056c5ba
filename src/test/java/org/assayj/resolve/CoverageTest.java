package org.assayj.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How often the 95 % intervals hold the truth, over many simulated calibrations. */
@Tag("slow")
class CoverageTest {
  private static final int CALIBRATIONS = Integer.getInteger("calibrations", 300);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ratio Difference | analyte=x wavelengths=243,280 | 0 | 0",
        "Ratio Difference | analyte=x wavelengths=243,280 | 0.002 | 0.005",
        "Independent Concentration Extraction | analyte=y wavelengths=243,280 | 0.002 | 0",
        "Derivative Ratio | analyte=x divisor=y order=1 delta=8 read=258 | 0 | 0.005",
        "Classical Least Squares | analyte=x range=200-400 | 0 | 0",
        "Classical Least Squares | analyte=x weighting=gls | 0 | 0",
        "Classical Least Squares | analyte=x weighting=gls | 0.002 | 0",
        "Classical Least Squares | analyte=x weighting=gls | 0.002 | 0.005",
        "Partial Least Squares | analyte=x factors=2 | 0 | 0"
      })
  void intervalsCoverNineteenInTwenty(
      String method, String options, double baseline, double pipetting) {
    List<Result> results =
        IntStream.range(0, CALIBRATIONS)
            .parallel()
            .boxed()
            .flatMap(
                seed ->
                    Mixtures.binary(2, 7919L * seed)
                        .errors(0.0005, baseline, pipetting)
                        .standards(4, 8, 12, 16, 20)
                        .random(Role.VALIDATION, 20, 4, 20)
                        .run(method, options)
                        .results()
                        .stream())
            .filter(result -> result.sample().role() == Role.VALIDATION)
            .toList();
    double coverage = 100.0 * results.stream().filter(Mixtures::covers).count() / results.size();
    long flagged =
        results.stream()
            .filter(
                r -> r.flags().contains(Flag.UNEXPLAINED) || r.flags().contains(Flag.INTERFERENCE))
            .count();
    System.out.printf(
        Locale.ROOT,
        "%s %s, baseline %s, pipetting %s: covered %.1f %%, falsely flagged %d of %d%n",
        method,
        options,
        baseline,
        pipetting,
        coverage,
        flagged,
        results.size());
    // Users need 95 %. The results of one calibration err together, so 300 calibrations show that
    // to about 2 points.
    assertThat(coverage).isGreaterThanOrEqualTo(93.0);
    // An interval that follows its own sample's baseline may hold more often, but must not be much
    // wider.
    double error =
        Math.sqrt(
            results.stream()
                .mapToDouble(r -> Math.pow(r.found().getAsDouble() - r.known().getAsDouble(), 2))
                .average()
                .orElseThrow());
    assertThat(
            results.stream()
                .mapToDouble(r -> r.uncertainty().getAsDouble())
                .average()
                .orElseThrow())
        .isLessThan(1.5 * 1.96 * error);
    assertThat(flagged).isLessThan(results.size() / 100);
  }
}
