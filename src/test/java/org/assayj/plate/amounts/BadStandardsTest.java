package org.assayj.plate.amounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.assayj.Warnings;
import org.assayj.plate.bands.BandName;
import org.assayj.plate.bands.BandSettings;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.plate.bands.PeakDirection;
import org.assayj.plate.bands.ScannerTraces;
import org.assayj.stats.CurveModel;
import org.assayj.stats.Vectors;
import org.assayj.stats.Weighting;
import org.assayj.study.Component;
import org.assayj.study.Flag;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BadStandardsTest {
  private static final Component DRUG = new Component("drug", "µg");

  private final Warnings warnings = new Warnings();

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  /** The standards that are flagged, on a plate whose response is x / (1 + x / 20) to a power. */
  private List<String> flagged(String applied, String typed, double power, CurveSettings settings) {
    double[] rf = Vectors.of(201, i -> i / 200.0);
    ScannerTraces traces = new ScannerTraces("scan", "Rf").peaks(PeakDirection.UP);
    List<Sample> samples = new ArrayList<>();
    for (double amount : numbers(applied)) {
      double height = Math.pow(amount / (1 + amount / 20), power);
      int lane = samples.size() + 1;
      traces.add(
          "T" + lane,
          rf,
          Arrays.stream(rf)
              .map(at -> height * Math.exp(-Math.pow((at - 0.5) / 0.03, 2)))
              .toArray());
      samples.add(
          new Sample(
              "S" + lane,
              Role.STANDARD,
              Map.of(DRUG, numbers(typed)[lane - 1]),
              Map.of("lane", "" + lane)));
    }
    Chromatogram plate =
        traces.analyze(
            new BandSettings().names(List.of(new BandName("drug", 0.5))), new Warnings());
    return Quantification.of(plate, new SampleSheet(List.of(DRUG), samples), settings, warnings)
        .results()
        .stream()
        .filter(result -> result.flags().contains(Flag.OUTLIER))
        .map(result -> result.sample().name())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"1 2 3 4 6.67, S5, 5", "1 2 3 4 4, S5, 5", "1 2 30 4 5, S3, 3", "1 2.6 3 4 5, S2, 2"})
  void aMistypedStandardIsNamedWithWhatWasApplied(String typed, String bad, String applied) {
    assertThat(flagged("1 2 3 4 5", typed, 1, new CurveSettings())).containsExactly(bad);
    assertThat(warnings.list())
        .singleElement()
        .asString()
        .startsWith("The standard \"" + bad + "\" disagrees with the others: ")
        .containsPattern("suggests " + applied + "(\\.0\\d?)?,")
        .contains("role excluded");
  }

  @ParameterizedTest
  @EnumSource(CurveModel.class)
  void noCurveHidesIt(CurveModel model) {
    assertThat(flagged("1 2 3 4 5", "1 2 3 4 6.67", 1, new CurveSettings().model(model)))
        .containsExactly("S5");
  }

  @ParameterizedTest
  @CsvSource({
    "1 2 3 4 5, 1 2 4 3 5",
    "1 2 3 4, 1 2 3.9 4",
    "1 3 5, 1 4.5 5",
    "4 4 4 5 4, 1 2 3 4 5"
  })
  void whereSeveralCouldBeTheBadOneNoneIsNamed(String applied, String typed) {
    assertThat(flagged(applied, typed, 1, new CurveSettings())).isEmpty();
    assertThat(warnings.list())
        .singleElement()
        .asString()
        .contains("the standards disagree", "cannot tell which")
        .doesNotContain("\"S");
  }

  @ParameterizedTest
  @CsvSource({
    "1 2 3 4 5, 1",
    "1 2 3 4 5, 2",
    "1 3 5, 1",
    "1 3 3 5, 1",
    "1 1 3 3 5 5, 1",
    "1 2 4 8 16, 1"
  })
  void soundStandardsRaiseNoAlarm(String applied, double power) {
    assertThat(flagged(applied, applied, power, new CurveSettings())).isEmpty();
    assertThat(warnings.list()).isEmpty();
  }

  @Test
  void aCurveThatDoesNotFitIsWarnedOfWithoutBlame() {
    String wide = "1 2 4 8 16";
    assertThat(
            flagged(
                wide,
                wide,
                2,
                new CurveSettings().model(CurveModel.LINEAR).weighting(Weighting.NONE)))
        .isEmpty();
    assertThat(warnings.list()).singleElement().asString().contains("choice of curve");
  }
}
