package org.assayj.plugin.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import org.assayj.plugin.Call;
import org.assayj.resolve.Mixtures;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Range;
import org.assayj.stats.Vectors;
import org.assayj.study.Role;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedMethodTest {
  private static final Path FORMAT_ONE = Paths.get("src/test/resources/formats/method-1.json");

  @TempDir Path folder;

  @AfterEach
  void close() {
    Call.startAfresh();
  }

  private Call apply(Path method, Mixtures mixtures) throws IOException {
    return Call.on(mixtures.write(folder.resolve("new")), "Apply Saved Method", "method=" + method);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.7, 2})
  void aMethodOfFormatOneAssaysAndFlagsSpectraOnAnyGrid(double step) throws IOException {
    Mixtures today =
        Mixtures.binary(step, 9)
            .errors(0.0005, 0, 0)
            .add("clean", Role.VALIDATION, 10, 6)
            .add("strong", Role.UNKNOWN, 24, 6);
    today.add(
        "impure",
        Role.UNKNOWN,
        new double[] {10, 6},
        spectrum -> Vectors.plus(spectrum, 1, Mixtures.bands(today.axis(), 300, 10, 0.02)));
    Call call = apply(FORMAT_ONE, today);
    assertThat(call.number("Found", "clean", "x"))
        .isCloseTo(10, within(Math.min(0.05, 2 * call.number("Uncertainty", "clean", "x"))));
    assertThat(call.number("Recovery %", "clean", "y")).isCloseTo(100, within(0.5));
    assertThat(call.text("Flags", "clean", "x")).isEmpty();
    assertThat(call.text("Flags", "strong", "x")).isEqualTo("out-of-range");
    assertThat(call.text("Flags", "impure", "x")).contains("unexplained");
  }

  @Test
  void aCoarseGridWidensTheIntervalAndRaisesNoFalseAlarm() throws IOException {
    Call call =
        apply(
            FORMAT_ONE,
            Mixtures.binary(8, 9).errors(0.0005, 0, 0).add("clean", Role.VALIDATION, 10, 6));
    assertThat(call.err()).contains("coarse");
    assertThat(call.number("Found", "clean", "x"))
        .isCloseTo(10, within(call.number("Uncertainty", "clean", "x")));
    assertThat(call.text("Flags", "clean", "x")).doesNotContain("unexplained");
  }

  @Test
  void aChainIsSavedWholeAndAppliesToTheMeasuredSpectra() throws IOException {
    Path saved = folder.resolve("chain.json");
    Call.of("Open AssayJ Example", "example=stability");
    Call.of("Concentration Value", "analyte=4-aminophenol", "order=0", "plateau=324-330");
    Call chain =
        Call.of(
            "Ratio Difference",
            "spectra=Remainder",
            "analyte=paracetamol",
            "wavelengths=249,280",
            "save=" + saved);
    assertThat(chain.number("Recovery %", "mixture 3")).isCloseTo(100, within(1.0));
    assertThat(Files.readString(saved))
        .contains(
            "Concentration Value analyte=4-aminophenol order=0 plateau=324-330; then Ratio"
                + " Difference");
    assertThat(Call.of("Apply Saved Method", "method=" + saved).out()).isEqualTo(chain.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\": 1 | \"version\": 4 | newer AssayJ",
        "\"highest\": 20 | \"highest\": 30 | checksum",
        "(?s)\"bias\".* | '' | cut short",
        "AssayJ method | other | not a saved AssayJ method",
        "(?s).+ | [1] | not a saved AssayJ method"
      })
  void aChangedFileIsRefused(String from, String to, String reason) throws IOException {
    Path changed =
        Files.writeString(
            folder.resolve("changed.json"), Files.readString(FORMAT_ONE).replaceFirst(from, to));
    Call call = apply(changed, Mixtures.binary(1, 1).add("a", Role.UNKNOWN, 5, 5));
    assertThat(call.exit()).isEqualTo(1);
    assertThat(call.err()).contains("changed.json", reason);
  }

  @Test
  void otherLineEndsAreNoDamage() throws IOException {
    Path windows =
        Files.writeString(
            folder.resolve("windows.json"),
            "\uFEFF" + Files.readString(FORMAT_ONE).replace("\n", "\r\n"));
    assertThat(
            apply(windows, Mixtures.binary(1, 1).add("a", Role.UNKNOWN, 5, 7)).number("Found", "y"))
        .isCloseTo(7, within(0.02));
  }

  @Test
  void spectraThatDoNotCoverTheMethodAreRefused() throws IOException {
    Axis axis = Axis.even(new Range(250, 400), 1);
    assertThat(
            apply(
                    FORMAT_ONE,
                    new Mixtures(axis, 1, Mixtures.bands(axis, 280, 10, 0.05))
                        .add("a", Role.UNKNOWN, 5))
                .err())
        .contains("Error", "250-400");
  }

  @Test
  void aSheetOfRolesAloneStillExcludes() throws IOException {
    Mixtures.binary(1, 1)
        .add("good", Role.UNKNOWN, 5, 7)
        .add("spilt", Role.UNKNOWN, 2, 3)
        .write(folder);
    Files.writeString(folder.resolve("samples.csv"), "sample,role\ngood,unknown\nspilt,excluded\n");
    Call.on(folder, "Import Spectra", "").rows();
    assertThat(Call.of("Apply Saved Method", "method=" + FORMAT_ONE).text("Role", "spilt"))
        .isEqualTo("excluded");
  }
}
