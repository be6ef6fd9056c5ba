package org.assayj.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.assayj.InputException;
import org.assayj.plugin.methods.RatioDifferenceCommand;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scijava.Context;
import org.scijava.command.CommandService;

/** The command line: what it prints and writes, and how it refuses bad input. */
class ShellTest {
  private static final String SPECTRA =
      "nm,x1,x2,x3,y1,y2,mix\n"
          + "240,0.11,0.19,0.31,0.05,0.1,0.3\n"
          + "250,0.2,0.4,0.6,0.1,0.2,0.6\n"
          + "260,0.2,0.4,0.6,0.15,0.3,0.7\n"
          + "270,0.1,0.2,0.3,0.2,0.4,0.6\n"
          + "280,0,0,0,0.15,0.3,0.3\n"
          + "290,0,0,0,0.1,0.2,0.2\n"
          + "300,0,0,0,0,0,0\n";
  private static final String SAMPLES =
      "sample,role,x (mg/L),y (mg/L)\n"
          + "X1.csv,standard,1,0\n"
          + " x2 ,standard,2,0\n"
          + "x3,standard,3,0\n"
          + "y1,standard,0,1\n"
          + "y2,standard,0,2\n";

  @TempDir Path folder;

  @BeforeEach
  void write() throws IOException {
    Call.startAfresh();
    Files.writeString(folder.resolve("spectra.csv"), SPECTRA);
    Files.writeString(folder.resolve("samples.csv"), SAMPLES);
  }

  @Test
  void printsTheResultsTable() {
    Call call = Call.on(folder, "Ratio Difference", "wavelengths=250,270");
    assertThat(call.out())
        .startsWith("Sample,Role,Component,Method,Found,Uncertainty,Known,Recovery %,Flags");
    assertThat(call.rows()).hasSize(12);
    assertThat(call.number("Found", "mix", "x", "unknown")).isCloseTo(2, within(1e-12));
    assertThat(call.number("Found", "mix", "y")).isCloseTo(2, within(1e-12));
  }

  @Test
  void theCalibrationTableHoldsTheClosedFormsOfALine() {
    // 0.11, 0.19 and 0.31 at 1, 2 and 3: residuals of 1, -2 and 1 times 1/150.
    Call call = Call.on(folder, "Direct Absorbance", "analyte=x read=240 table=calibration");
    double sd = Math.sqrt(6) / 150;
    Map.of(
            "Slope",
            0.1,
            "Intercept",
            0.01 / 3,
            "Slope SE",
            sd / Math.sqrt(2),
            "Intercept SE",
            sd * Math.sqrt(7 / 3.0),
            "r",
            Math.sqrt(0.02 / (0.02 + sd * sd)),
            "LOD",
            33 * sd,
            "LOQ",
            100 * sd,
            "From",
            1.0,
            "To",
            3.0)
        .forEach(
            (column, value) ->
                assertThat(call.number(column, "x")).as(column).isCloseTo(value, within(1e-12)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "analyte=x wavelengths=250,350 | 1 | 350 nm is outside the scan | 240-300",
        "analyte=x wavelengths=250,300 | 1 | divisor y is zero | 300",
        "analyte=x wavelengths=280,290 | 1 | x gives no signal | Choose wavelengths",
        "analyte=x wavelengths=250,250 | 1 | twice | different",
        "analyte=x wavelengths=250 | 1 | needs 2 | commas",
        "analyte=x wavelengths=250,5,270,5 | 1 | 5 nm is outside | decimal points",
        "analyte=x wavelengths=abc,270 | 1 | abc | not a number",
        "analyte=w | 1 | no component \"w\" | x, y",
        "analyte=x divisor=x1 wavelengths=250,270 | 1 | divisor | divides by y",
        "analyte=x divisor=mix | 1 | mix | y1",
        "unit=counts | 1 | counts | absorbance",
        "table=nothing wavelengths=250,270 | 1 | nothing | Calibration",
        "samples=missing.csv | 1 | samples | missing.csv",
        "wavelength=250,270 | 2 | \"wavelength\" | wavelengths"
      })
  void aBadOptionIsNamedWithTheWayOut(String options, int exit, String cause, String wayOut) {
    Call call = Call.on(folder, "Ratio Difference", options);
    assertThat(call.exit()).isEqualTo(exit);
    assertThat(call.out()).isEmpty();
    assertThat(call.err()).contains(cause, wayOut).doesNotContain("Exception");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "samples.csv | x3,standard | x9,standard | row \"x9\", but no spectrum",
        "samples.csv | x3,standard | x1,standard | two rows",
        "samples.csv | standard,3 | standard,-3 | -3",
        "samples.csv | standard,3 | standard,three | three",
        "samples.csv | standard,(\\d),0 | validation,$1,0 | no standards for x",
        "samples.csv | standard,(\\d),(\\d) | standard,1,1 | cannot tell x and y apart",
        "spectra.csv | y2,mix | y2,X3 | Two spectra are named"
      })
  void aBadFileIsNamed(String file, String from, String to, String cause) throws IOException {
    Files.writeString(
        folder.resolve(file), Files.readString(folder.resolve(file)).replaceAll(from, to));
    Call call = Call.on(folder, "Ratio Difference", "analyte=x wavelengths=250,270");
    assertThat(call.exit()).isEqualTo(1);
    assertThat(call.err()).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"250.5,270", "250,5; 270", "250.5 nm, 270 nm", "٢٥٠٫٥،٢٧٠", "[250.5 270]"})
  void wavelengthsMeanTheSameHoweverTheyAreTyped(String typed) {
    Call call =
        Call.of(
            "ratio difference",
            "SPECTRA=" + folder.resolve("spectra.csv"),
            "samples=" + folder.resolve("samples.csv"),
            "analyte= X ",
            "wavelengths=" + typed,
            "table=calibration");
    assertThat(call.text("Signal", "x")).isEqualTo("P(250.5) − P(270)");
  }

  @Test
  void theOutputFolderGetsEveryTableFigureAndRecoveredSpectrum() throws IOException {
    Path output = folder.resolve("new/out");
    Call call = Call.on(folder, "Ratio Subtraction", "plateau=280-290 read=250 output=" + output);
    assertThat(output.resolve("results.csv"))
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(call.out());
    assertThat(output.toFile().list())
        .contains(
            "calibration.csv",
            "recovery.csv",
            "constants.csv",
            "spectral-contrast.csv",
            "x-ratio-spectra.svg",
            "x-after-subtracting-the-constant.svg",
            "notes.txt")
        .noneMatch(name -> name.endsWith(".part"));
    Call next =
        Call.of(
            "Direct Absorbance",
            "spectra=" + output.resolve("recovered-x.csv"),
            "samples=" + output.resolve("recovered-x-samples.csv"),
            "read=260");
    assertThat(next.number("Found", "mix")).isCloseTo(2, within(1e-12));
    assertThat(Call.parse(Files.readString(output.resolve("spectral-contrast.csv"))))
        .filteredOn(row -> row.get("Sample").equals("mix"))
        .singleElement()
        .satisfies(
            row ->
                assertThat(Double.parseDouble(row.get("Contrast angle (degrees)"))).isLessThan(1));
  }

  @Test
  void noOutputReplacesAnInput() {
    Call call =
        Call.on(
            folder,
            "Ratio Difference",
            "wavelengths=250,270 output="
                + folder
                + " save="
                + folder.resolve("sub/../samples.csv"));
    assertThat(call.exit()).isEqualTo(1);
    assertThat(call.err()).contains("Nothing was written");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("spectra.csv", "samples.csv");
    assertThat(folder.resolve("samples.csv")).hasContent(SAMPLES);
  }

  @Test
  void namesStayTextInFiguresTablesAndFileNames() throws IOException {
    Files.writeString(folder.resolve("spectra.csv"), SPECTRA.replace("mix", "=1+1"));
    Files.writeString(folder.resolve("samples.csv"), SAMPLES.replace("x (mg/L)", "../<b>x</b>"));
    Call call =
        Call.on(folder, "Ratio Difference", "wavelengths=250,270 output=" + folder.resolve("out"));
    assertThat(call.out()).contains("=1+1").doesNotContain("\n=1+1");
    assertThat(Files.readString(folder.resolve("out/b-x-b-ratio-spectra.svg")))
        .contains("&lt;b&gt;x")
        .doesNotContain("<b>");
  }

  @Test
  void aScriptGetsTheSameResultsThroughCommandService() throws Exception {
    try (Context context = new Context(CommandService.class)) {
      CommandService commands = context.service(CommandService.class);
      Map<String, Object> inputs =
          new HashMap<>(
              Map.of(
                  "spectra",
                  folder.resolve("spectra.csv").toString(),
                  "samples",
                  folder.resolve("samples.csv").toFile(),
                  "analyte",
                  "x",
                  "wavelengths",
                  "250,270"));
      ResultsTable results =
          (ResultsTable)
              commands.run(RatioDifferenceCommand.class, false, inputs).get().getOutput("results");
      assertThat(results.getStringValue("Sample", 5)).isEqualTo("mix");
      assertThat(results.getValue("Found", 5)).isCloseTo(2, within(1e-12));
      inputs.put("unit", "counts");
      assertThatThrownBy(() -> commands.run(RatioDifferenceCommand.class, false, inputs).get())
          .hasRootCauseInstanceOf(InputException.class);
    }
  }

  @Test
  void helpListsTheCommandsAndAnUnknownOneIsBadUsage() {
    assertThat(Call.of("--help").out()).contains("Ratio Difference", "macro FILE");
    assertThat(Call.of("Ratio").exit()).isEqualTo(2);
    assertThat(Call.of("Ratio").err()).contains("Ratio Subtraction");
    assertThat(Call.of("Ratio Difference").err()).contains("no spectra are open");
  }

  @Test
  void whatAnEarlierRunRecoveredIsNeverTakenUnasked() {
    Call.on(folder, "Ratio Subtraction", "plateau=280-290 read=250");
    assertThat(Call.of("Direct Absorbance", "read=250").err()).contains("no spectra are open");
    assertThat(Call.of("Direct Absorbance", "spectra=" + folder.resolve("spectra.csv")).err())
        .contains("no sample sheet");
    assertThat(
            Call.of("Direct Absorbance", "spectra=Recovered x", "read=250").number("Found", "mix"))
        .isCloseTo(2, within(1e-12));
  }
}
