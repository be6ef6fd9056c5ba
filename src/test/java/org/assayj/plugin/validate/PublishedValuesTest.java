package org.assayj.plugin.validate;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assayj.plugin.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The commands on values that papers print, and against NIST's certified results. Where a paper's
 * own statistic is a slip, the expected value is SciPy's, and the comment says what is printed.
 */
class PublishedValuesTest {
  /**
   * Chlorphenoxamine by three methods and a reference: Mohsen, Lotfy, Badawey, Salem and Elkhateeb,
   * Int. J. Pharm. Pharm. Sci. 2013, 5 (Suppl. 1).
   */
  static final String CHLORPHENOXAMINE =
      "component,method,mean,sd,n / CPX,RSM,99.91,1.073,5 / CPX,RD,99.41,0.726,5 /"
          + " CPX,MCR,99.88,1.245,5 / CPX,reference,100.62,0.605,5";

  /**
   * Paracetamol by four methods and a reference: Lotfy, Ahmed, Abdel Rahman and Weshahy, Heliyon
   * 2019, doi:10.1016/j.heliyon.2019.e01669.
   */
  static final String PARACETAMOL =
      "component,method,mean,sd,n / PAR,RD,99.32,1.84,5 / PAR,CC,99.4,1.99,5 / PAR,DW,99.25,2.2,5 /"
          + " PAR,DS-CM,99.95,1.88,5 / PAR,reference,99.07,1.33,5";

  /** To the digits that the expected value is given with. */
  static void assertPrinted(double actual, String expected) {
    assertThat(actual)
        .isCloseTo(
            Double.parseDouble(expected),
            within(0.51 * new BigDecimal(expected).ulp().doubleValue()));
  }

  /** A row for each of the values, which spaces part. */
  private static String rows(String before, String values) {
    return Stream.of(values.split(" ")).map(value -> " / " + before + value).collect(joining());
  }

  /**
   * Chlorpheniramine, pure and in syrup: BMC Chemistry 2024, doi:10.1186/s13065-024-01260-w. Each t
   * is as printed.
   */
  @ParameterizedTest
  @CsvSource({
    "99.33 101.63 99.83 100.56 99.59 101.11, 100.44 99.56 100.15, 0.51, 2.3646",
    "102.4 98.37 100.91 99.98 99.48 100.28, 100.44 99.56 100.15, 0.22, 2.3646",
    "98.89 99.92 98.45, 101.38 98.24 99.83, 0.73, 2.7764",
    "101.77 98.25 98.63, 101.38 98.24 99.83, 0.19, 2.7764"
  })
  void pooledTAgainstHplc(String own, String hplc, String t, String critical) {
    Call call =
        Typed.on("Compare Results", "method,recovery" + rows("own,", own) + rows("HPLC,", hplc));
    assertPrinted(call.number("Statistic", "Pooled t"), t);
    assertPrinted(call.number("Critical", "Pooled t"), critical);
  }

  /** Under t, the paper prints values near the p-values. Its F are 3.145, 1.442 and 4.237. */
  @ParameterizedTest
  @CsvSource({"RSM, 1.289, 3.146, pass", "RD, 2.863, 1.440, fail", "MCR, 1.195, 4.235, pass"})
  void tAndFFromPublishedSummaries(String method, String t, String f, String verdict) {
    Call call = Typed.on("Compare Results", CHLORPHENOXAMINE);
    assertPrinted(call.number("Statistic", method, "Pooled t"), t);
    assertPrinted(call.number("Critical", method, "Pooled t"), "2.306");
    assertThat(call.text("Verdict", method, "Pooled t")).isEqualTo(verdict);
    assertPrinted(call.number("Statistic", method, "F"), f);
    assertPrinted(call.number("Critical", method, "F"), "6.388");
  }

  /** From its unrounded data, the paper has F = 0.1571 and p = 0.9575. */
  @Test
  void statisticAndPStandApart() {
    Call anova = Typed.on("Compare Results", PARACETAMOL);
    assertPrinted(anova.number("Statistic", "ANOVA"), "0.1573");
    assertPrinted(anova.number("p", "ANOVA"), "0.9574");
    assertPrinted(anova.number("Critical", "ANOVA"), "2.8661");
    assertPrinted(
        Typed.on("Compare Results", CHLORPHENOXAMINE).number("p", "RD", "Pooled t"), "0.021");
  }

  /**
   * Ipratropium: Ali, Saad, Fayed and Marzouk, Scientific Reports 2024,
   * doi:10.1038/s41598-024-72431-x. It prints 4.26 and 3.98, from an SD over n where USP 905 takes
   * n − 1.
   */
  @ParameterizedTest
  @CsvSource({
    "99.99 103.63 100.04 98.37 102.73 99.46 101.32 103.05 99.59 103.05, 4.489",
    "99.89 100.26 98.89 101.25 99.52 103.97 101.99 102.26 103.38 102.98, 4.198"
  })
  void acceptanceValues(String units, String value) {
    assertPrinted(Typed.on("Dose Uniformity", "value" + rows("", units)).number("AV"), value);
  }

  /**
   * PP and CH, each as known and found: Issa, Nejem, Abu Shanab and Shaat, Chemistry Central
   * Journal 2013, 7:152. Each RSE is as printed.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.16,0.158 4,4.1 2,2.02 2,2.06 2,1.9 0.16,0.16 3,3.08 0.16,0.157 | 2.864",
        "5,5.14 2,2.12 0.16,0.17 5,4.91 4,3.93 0.16,0.155 5,5.19 0.16,0.157 | 2.959"
      })
  void relativeStandardErrors(String mixtures, String rse) {
    assertPrinted(
        Typed.on("Validate Method", "known,found" + rows("", mixtures)).number("Value", "RSE %"),
        rse);
  }

  /**
   * SmLs01 and SmLs04 of NIST's Statistical Reference Datasets, which follow a rule: nine groups of
   * a centre and ten values a tenth to either side. The second has seven constant digits, on which
   * a shortcut for the sums of squares fails.
   */
  @ParameterizedTest
  @ValueSource(strings = {"1.", "1000000."})
  void nistAnalysesOfVariance(String whole) {
    StringBuilder table = new StringBuilder("group,value");
    for (int group = 1; group <= 9; group++) {
      int tenths = group == 1 ? 4 : group % 2 == 0 ? 3 : 5;
      table.append(
          rows(group + "," + whole, tenths + (" " + (tenths - 1) + " " + (tenths + 1)).repeat(10)));
    }
    for (String label : List.of("Compare Results", "Validate Method")) {
      Call call = Typed.on(label, table.toString(), "table=ANOVA");
      Map.of("SS between", 1.68, "SS within", 1.8, "MS between", 0.21, "MS within", 0.01, "F", 21.0)
          .forEach(
              (column, certified) ->
                  assertThat(call.number(column) / certified)
                      .as(column)
                      .isCloseTo(1, within(1e-8)));
    }
  }
}
