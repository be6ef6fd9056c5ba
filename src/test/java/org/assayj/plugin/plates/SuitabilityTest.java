package org.assayj.plugin.plates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import javax.imageio.ImageIO;
import org.apache.commons.math3.special.Erf;
import org.assayj.Lists;
import org.assayj.plugin.Call;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Traces of bands whose figures have closed forms. Lanes 1 to 4 are standards, and 5 to 7 one
 * solution.
 */
class SuitabilityTest {
  private static final double[] AMOUNTS = {1, 2, 3, 4, 2.475, 2.5, 2.525};

  @TempDir Path folder;

  @BeforeEach
  void sheet() throws IOException {
    StringBuilder text =
        new StringBuilder(
            "lane,sample,role,A (µg),B (µg),dilution,label claim A (mg),label claim B"
                + " (mg),batch\n");
    for (int lane = 1; lane <= AMOUNTS.length; lane++) {
      text.append(
          lane <= 4
              ? "%d,S,standard,%d,%d\n".formatted(lane, lane, lane)
              : lane + ",tablet,unknown,,,\"20 mL, 2 µL applied\",25,25,B1\n");
    }
    Files.writeString(folder.resolve("sheet.csv"), text);
  }

  @AfterEach
  void close() {
    Call.startAfresh();
  }

  private static DoubleUnaryOperator gaussian(double rf, double sigma) {
    return x -> Math.exp(-Math.pow((x - rf) / sigma, 2) / 2);
  }

  /** An exponentially modified Gaussian that trails towards the origin. */
  private static DoubleUnaryOperator trailing(double rf, double sigma, double tau) {
    return x ->
        Math.exp(Math.pow(sigma / tau, 2) / 2 - (rf - x) / tau)
            * Erf.erfc((sigma / tau - (rf - x) / sigma) / Math.sqrt(2));
  }

  private void traces(DoubleUnaryOperator a, DoubleUnaryOperator b) throws IOException {
    traces(lane -> x -> AMOUNTS[lane - 1] * (a.applyAsDouble(x) + b.applyAsDouble(x)));
  }

  private void traces(IntFunction<DoubleUnaryOperator> lanes) throws IOException {
    Random noise = new Random(1);
    StringBuilder text = new StringBuilder("Rf,1,2,3,4,5,6,7\n".replaceAll("\\d", "track $0"));
    for (int point = 0; point <= 1000; point++) {
      text.append(point / 1000.0);
      for (int lane = 1; lane <= AMOUNTS.length; lane++) {
        text.append(',')
            .append(
                10
                    + 100 * lanes.apply(lane).applyAsDouble(point / 1000.0)
                    + 0.02 * noise.nextGaussian());
      }
      text.append('\n');
    }
    Files.writeString(folder.resolve("traces.csv"), text);
  }

  private Call run(String table, String options) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "Analyze Densitogram",
                "traces=" + folder.resolve("traces.csv"),
                "samples=" + folder.resolve("sheet.csv"),
                "model=linear",
                "peaks=up",
                "table=" + table));
    arguments.addAll(List.of(options.split(" ")));
    return Call.of(arguments.toArray(String[]::new));
  }

  private List<String> batch(String options) {
    return Lists.map(
        run("Assay summary", options + " specification=95-105").rows(), row -> row.get("Verdict"));
  }

  @Test
  void gaussianBands() throws IOException {
    traces(gaussian(0.37, 0.015), gaussian(0.78, 0.025));
    Call call = run("System suitability", "bands=a:0.37,B:0.78");
    assertThat(call.number("Value", "A", "Rf")).isCloseTo(0.37, within(0.0005));
    assertThat(call.number("Value", "A", "k'")).isCloseTo(1.7027, withinPercentage(0.2));
    assertThat(call.number("Value", "B", "k'")).isCloseTo(0.2821, withinPercentage(0.2));
    assertThat(call.number("Value", "B", "Selectivity")).isCloseTo(6.037, withinPercentage(0.2));
    // The widths at the base are four standard deviations.
    assertThat(call.number("Value", "A", "Resolution"))
        .isCloseTo(2 * 0.41 / (4 * 0.015 + 4 * 0.025), withinPercentage(0.5));
    assertThat(call.number("Value", "B", "Tailing")).isCloseTo(1, within(0.01));
    assertThat(call.number("Value", "A", "Replicate RSD %")).isCloseTo(1, within(0.03));
    assertThat(Lists.map(call.rows(), row -> row.get("Verdict"))).containsOnly("pass", "");
    assertThat(batch("bands=a:0.37,B:0.78")).containsExactly("pass", "pass");
  }

  /**
   * The tailing factors come from the closed form, on a grid of a ten-thousandth of the standard
   * deviation.
   */
  @ParameterizedTest
  @CsvSource({"1, 1.228, pass", "2, 1.648, pass", "3, 2.070, fail"})
  void exponentiallyModifiedBands(double ratio, double tailing, String verdict) throws IOException {
    traces(trailing(0.42, 0.01, ratio * 0.01), gaussian(0.75, 0.015));
    Call call = run("System suitability", "bands=A:0.4,B:0.75");
    assertThat(call.number("Value", "A", "Tailing")).isCloseTo(tailing, withinPercentage(2));
    assertThat(call.text("Verdict", "A", "Tailing")).isEqualTo(verdict);
    assertThat(batch("bands=A:0.4,B:0.75"))
        .containsExactly(verdict.equals("pass") ? "pass" : "caution", "pass");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rf=A:0.40-0.45 | caution | pass", "capacity=1 | pass | caution",
            "selectivity=7 | caution | caution", "resolution=B:5.2 | pass | caution",
        "resolution=5.1 | pass | pass", "tailing=0.9 | caution | caution",
            "rsd=0.5;A:none | pass | caution", "rsd=1.0 | pass | pass"
      })
  void aFigureThatFailsItsOwnLimitWithholdsThePass(String limit, String first, String second)
      throws IOException {
    traces(gaussian(0.37, 0.015), gaussian(0.78, 0.025));
    assertThat(batch("bands=A:0.37,B:0.78 " + limit)).containsExactly(first, second);
  }

  @Test
  void aNeighbourInOneLaneConcernsOnlyThatLanesBatch() throws IOException {
    traces(
        lane ->
            x ->
                AMOUNTS[lane - 1]
                        * (gaussian(0.37, 0.012).applyAsDouble(x)
                            + gaussian(0.7, 0.012).applyAsDouble(x))
                    + (lane == 7 ? gaussian(0.435, 0.012).applyAsDouble(x) : 0));
    Path sheet = folder.resolve("sheet.csv");
    Files.writeString(sheet, Files.readString(sheet).replaceFirst("B1\n$", "B2\n"));
    Call call = run("System suitability", "bands=A:0.37,B:0.7");
    assertThat(call.number("Lowest", "A", "Resolution"))
        .isCloseTo(0.065 / (4 * 0.012), withinPercentage(2));
    assertThat(call.text("Note", "A", "Resolution", "caution"))
        .contains("Outside the limits in lane 7");
    assertThat(batch("bands=A:0.37,B:0.7")).containsExactly("pass", "pass", "caution", "pass");
    Files.writeString(
        sheet, Files.readString(sheet).replace("7,tablet,unknown", "7,tablet,excluded"));
    assertThat(run("System suitability", "bands=A:0.37,B:0.7").text("Verdict", "A", "Resolution"))
        .isEqualTo("pass");
  }

  @Test
  void aLimitThatWasSetMustBeTested() throws IOException {
    traces(gaussian(0.37, 0.015), gaussian(0.78, 0.025));
    Path sheet = folder.resolve("sheet.csv");
    Files.writeString(sheet, Files.readString(sheet).replaceAll("(\\d),tablet", "$1,tablet $1"));
    assertThat(batch("bands=A:0.37,B:0.78")).containsExactly("pass", "pass");
    assertThat(batch("bands=A:0.37,B:0.78 rsd=2.0")).containsExactly("caution", "caution");
    assertThat(run("Bands", "bands=A:0.37,B:0.78 tailing=C:2").err())
        .contains("tailing: there is no component \"C\"");
  }

  /** On a picture the baseline of the areas lies close to the band, and would hide its tail. */
  @Test
  void theTailOfABandOnAPicture() throws IOException {
    DoubleUnaryOperator band = trailing(0.55, 0.015, 0.045);
    Random noise = new Random(2);
    BufferedImage picture = new BufferedImage(320, 400, BufferedImage.TYPE_BYTE_GRAY);
    for (int y = 0; y < 400; y++) {
      for (int x = 0; x < 320; x++) {
        double absorbance =
            x % 80 >= 20 && x % 80 < 60 ? 0.3 * band.applyAsDouble((380 - y) / 360.0) : 0;
        picture
            .getRaster()
            .setSample(x, y, 0, 200 * Math.pow(10, -absorbance) + noise.nextGaussian());
      }
    }
    Path file = folder.resolve("plate.png");
    ImageIO.write(picture, "png", file.toFile());
    Call call =
        Call.of(
            "Analyze Plate",
            "image=" + file,
            "origin=380",
            "bands=A:0.3-0.95",
            "table=System suitability");
    assertThat(call.number("Value", "Tailing", "fail")).isCloseTo(2.070, withinPercentage(4));
    // The front was guessed.
    assertThat(call.text("Verdict", "Rf")).isEqualTo("not assessed");
  }
}
