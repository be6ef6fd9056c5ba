package org.assayj.plugin.validate;

import static org.assayj.plugin.validate.PublishedValuesTest.assertPrinted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assayj.SharedData;
import org.assayj.plugin.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The commands on whole tables in the shared folder: NIST's observations, the examples of the R
 * package chemCal, and the rest of the papers' tables. {@link PublishedValuesTest} runs without it.
 */
class ReferenceFilesTest {
  private static Call on(String label, String file, String... options) {
    return Call.of(
        Stream.concat(Stream.of(label, "data=" + SharedData.path(file)), Stream.of(options))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "recoveries-pure, LCF, UV, 0.4884, 2.3646", "recoveries-pure, LCF, HPTLC, 0.0342, 2.3646",
    "recoveries-syrup, LCF, UV, 0.6198, 2.7764", "recoveries-syrup, LCF, HPTLC, 0.4598, 2.7764"
  })
  void pooledTAgainstHplc(String file, String component, String method, String t, String critical) {
    Call call = on("Compare Results", "papers/" + file + ".csv");
    assertPrinted(call.number("Statistic", component, method, "HPLC", "Pooled t"), t);
    assertPrinted(call.number("Critical", component, method, "Pooled t"), critical);
  }

  @ParameterizedTest
  @CsvSource({
    "ACE, RD, 0.3196, 1.541, 5.1922, pass",
    "ACE, CC, 0.0345, 1.014, 5.1922, pass",
    "ACE, IDW, 0.1177, 3.408, 5.1922, pass",
    "ACE, DS-CM, 0.0993, 1.144, 6.2561, pass",
    "ACE, UDD, 0.9220, 4.232, 5.1922, pass"
  })
  void tAndFFromPublishedSummaries(
      String component, String method, String t, String f, String criticalF, String verdict) {
    Call call = on("Compare Results", "papers/method-summaries.csv");
    assertPrinted(call.number("Statistic", component, method, "Pooled t"), t);
    assertThat(call.text("Verdict", component, method, "Pooled t")).isEqualTo(verdict);
    assertPrinted(call.number("Statistic", component, method, "F"), f);
    assertPrinted(call.number("Critical", component, method, "F"), criticalF);
  }

  @ParameterizedTest
  @CsvSource({"ACE, all 6, ANOVA, 0.2735, 0.9239, 2.5454"})
  void statisticAndPStandApart(
      String component, String group, String test, String statistic, String p, String critical) {
    Call call = on("Compare Results", "papers/method-summaries.csv");
    assertPrinted(call.number("Statistic", component, group, test), statistic);
    assertPrinted(call.number("p", component, group, test), p);
    assertPrinted(call.number("Critical", component, group, test), critical);
  }

  @ParameterizedTest
  @CsvSource({"IPR IAM, 5.068", "FEN ICS, 3.325", "FEN IDW, 4.497", "FEN IAM, 4.945"})
  void acceptanceValues(String column, String value) {
    assertPrinted(on("Dose Uniformity", "papers/dose-uniformity.csv").number("AV", column), value);
  }

  @ParameterizedTest
  @CsvSource({"PA, 1.486", "MP, 2.955", "PS, 2.183", "All components, 1.670"})
  void relativeStandardErrors(String component, String rse) {
    assertPrinted(
        on("Validate Method", "papers/five-component-found.csv")
            .number("Value", component, "RSE %"),
        rse);
  }

  @ParameterizedTest
  @CsvSource({
    "norris, linear, Intercept, -0.262323073774029",
    "norris, linear, Intercept SE, 0.232818234301152",
    "norris, linear, Slope, 1.00211681802045",
    "norris, linear, Slope SE, 0.429796848199937E-03",
    "norris, linear, Residual SD, 0.884796396144373",
    "norris, linear, R², 0.999993745883712",
    "norris, linear, F of the regression, 5436385.54079785",
    "pontius, quadratic, Intercept, 0.673565789473684E-03",
    "pontius, quadratic, Intercept SE, 0.107938612033077E-03",
    "pontius, quadratic, Slope, 0.732059160401003E-06",
    "pontius, quadratic, Slope SE, 0.157817399981659E-09",
    "pontius, quadratic, Curvature, -0.316081871345029E-14",
    "pontius, quadratic, Curvature SE, 0.486652849992036E-16",
    "pontius, quadratic, Residual SD, 0.205177424076185E-03",
    "pontius, quadratic, R², 0.999999900178537",
    "pontius, quadratic, F of the regression, 185330865.995752"
  })
  void nistRegressionsToNineDigits(String file, String model, String figure, double certified) {
    assertThat(
            on("Validate Method", "reference/" + file + ".csv", "model=" + model)
                    .number("Value", figure)
                / certified)
        .isCloseTo(1, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({
    "sirstv, 1e-10, 5.11462616E-02, 2.1663656E-01, 1.27865654E-02, 1.0831828E-02, 1.18046237440255",
    "atmwtag, 1e-8, 3.638341875E-09, 1.04951729166667E-08, 3.638341875E-09, 2.28155932971014E-10,"
        + " 15.9467335677930"
  })
  void nistAnalysesOfVariance(
      String file,
      double tolerance,
      double ssBetween,
      double ssWithin,
      double msBetween,
      double msWithin,
      double f) {
    for (String label : List.of("Compare Results", "Validate Method")) {
      Call call = on(label, "reference/" + file + ".csv", "table=ANOVA");
      Map.of(
              "SS between",
              ssBetween,
              "SS within",
              ssWithin,
              "MS between",
              msBetween,
              "MS within",
              msWithin,
              "F",
              f)
          .forEach(
              (column, certified) ->
                  assertThat(call.number(column) / certified)
                      .as(column)
                      .isCloseTo(1, within(tolerance)));
    }
  }

  @Test
  void din32645() {
    Call call = on("Validate Method", "reference/din32645.csv", "lod=din32645", "signals=3500");
    assertPrinted(call.number("Value", "Decision limit"), "0.0698127");
    assertPrinted(call.number("Value", "LOD"), "0.139625");
    assertPrinted(call.number("Value", "LOQ"), "0.211950");
    assertPrinted(call.number("Value", "Amount"), "0.105479");
    assertPrinted(call.number("Upper", "Amount") - call.number("Value", "Amount"), "0.0743426");
  }

  @ParameterizedTest
  @CsvSource({"15, 6.09381, 4.90675", "90, 43.93983, 4.90805", "90 90 90 90 90, 43.93983, 3.16849"})
  void massartsInversePredictions(String signals, String amount, String halfWidth) {
    Call call = on("Validate Method", "reference/massart97ex1.csv", "signals=" + signals);
    assertPrinted(call.number("Value", "Amount"), amount);
    assertPrinted(call.number("Upper", "Amount") - call.number("Value", "Amount"), halfWidth);
  }

  /** The expected values are NumPy's. */
  @Test
  void lackOfFitAgainstReplicatesAndAgainstAParabola() {
    Call replicated = on("Validate Method", "reference/massart97ex3.csv");
    assertPrinted(replicated.number("Value", "Lack of fit F"), "14.20166");
    assertThat(replicated.text("Verdict", "Lack of fit F")).isEqualTo("caution");
    assertPrinted(
        on("Validate Method", "reference/din32645.csv").number("Value", "Lack of fit F"),
        "0.076808");
  }
}
