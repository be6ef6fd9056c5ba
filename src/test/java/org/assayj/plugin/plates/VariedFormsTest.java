package org.assayj.plugin.plates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assayj.SharedData;
import org.assayj.plugin.Call;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** One plate at 254 nm, in other forms and under the corrections of an earlier release. */
@Tag("slow")
class VariedFormsTest {
  private static Call analyze(String file, String... options) {
    return Call.of(
        Stream.concat(
                Stream.of("Analyze Plate", "image=" + SharedData.path("varied-plates/" + file)),
                Stream.of(options))
            .toArray(String[]::new));
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  /** The band that every lane has. */
  private static List<Map<String, String>> main(Call call) {
    return call.rows().stream().filter(row -> Math.abs(number(row, "Y") - 978) < 20).toList();
  }

  @Test
  void sixteenBitsGiveTheAreasOfTheJpeg() {
    List<Map<String, String>> eight = main(analyze("254-bands.jpg"));
    List<Map<String, String>> sixteen = main(analyze("forms/rgb16.png"));
    assertThat(sixteen)
        .hasSize(10)
        .zipSatisfy(
            eight,
            (one, other) ->
                assertThat(number(one, "Area"))
                    .isCloseTo(number(other, "Area"), withinPercentage(0.1)));
    assertThat(eight).noneMatch(row -> row.get("Flags").contains("saturated"));
  }

  @Test
  void aClippedLayerIsFlaggedAndWarnedOf() {
    Call call = analyze("forms/overexposed.png");
    assertThat(call.err()).contains("overexposed: the bare layer");
    assertThat(main(call))
        .hasSize(10)
        .filteredOn(row -> row.get("Flags").contains("saturated"))
        .hasSizeGreaterThan(5);
  }

  @Test
  void theSummarySaysThatNoEdgeWasSeen() {
    assertThat(analyze("stained-herbal.jpg").err()).contains("No edge of the plate was seen");
  }

  @Test
  void correctionsThatReleaseOneRecordedStillReplay() {
    // Release 1.0.0 found bands at these places, of which the one at 479.8 is a wave in the layer.
    Call call =
        analyze(
            "254-bands.jpg",
            "origin=1058",
            "front=400",
            "limits=5:945-1003",
            "drop=2:920.7;1:479.8;9:612.8");
    assertThat(main(call)).hasSize(10);
    assertThat(number(main(call).get(4), "Start Rf"))
        .isCloseTo((1058 - 1003) / 658.0, within(0.003));
    assertThat(number(main(call).get(4), "End Rf")).isCloseTo((1058 - 945) / 658.0, within(0.003));
    assertThat(number(main(call).get(4), "Area") / number(main(call).get(5), "Area"))
        .isCloseTo(0.004396 / 0.005298, withinPercentage(5));
    assertThat(call.rows())
        .noneMatch(row -> row.get("Lane").equals("9") && Math.abs(number(row, "Y") - 613) < 20);
  }
}
