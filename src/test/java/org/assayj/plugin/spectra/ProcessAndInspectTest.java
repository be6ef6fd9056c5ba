package org.assayj.plugin.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.plugin.Call;
import org.assayj.plugin.command.Session;
import org.assayj.resolve.Mixtures;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Range;
import org.assayj.stats.Vectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Process Spectra and Inspect Spectra, on curves whose answers are known in closed form. */
class ProcessAndInspectTest {
  @TempDir Path folder;

  @AfterEach
  void close() {
    Call.startAfresh();
  }

  /** With t the distance from 200 nm: a is t²/1000, b is 0.5, and the blank is 0.1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "operation=smooth delta=6 | a | 0.1",
        "operation=derivative | a | 0.02",
        "operation=derivative order=2 delta=8 scaling=100 | a | 0.2",
        "operation=normalize | drug | 0.025",
        "operation=ratio with=b | a | 0.2",
        "operation=ratio with=drug | a | 4",
        "operation=add with=b | a | 0.6",
        "operation=subtract with=b scaling=2 | a | -0.9",
        "operation=multiply scaling=3 | a | 0.3",
        "operation=multiply with=b | a | 0.05",
        "operation=blank | b | 0.4",
        "operation=baseline range=220-220 | a | -0.3",
        "operation=baseline range=200-200 range2=220-220 | a | -0.1",
        "operation=crop range=205-215 | a | 0.1",
        "operation=resample step=4 | a | 0.104"
      })
  void eachOperationGivesItsClosedForm(String options, String name, double at210)
      throws IOException {
    writeParabola();
    assertThat(Call.on(folder, "Process Spectra", options).err()).doesNotContain("Error");
    assertThat(Session.current().sets().get(0).spectra())
        .filteredOn(spectrum -> spectrum.name().equals(name))
        .singleElement()
        .satisfies(spectrum -> assertThat(spectrum.at(210)).isCloseTo(at210, within(1e-12)));
  }

  private void writeParabola() throws IOException {
    Files.writeString(
        folder.resolve("spectra.csv"),
        "nm,a,b,solvent\n"
            + IntStream.rangeClosed(0, 30)
                .mapToObj(t -> (200 + t) + "," + t * t / 1000.0 + ",0.5,0.1\n")
                .collect(Collectors.joining()));
    Files.writeString(
        folder.resolve("samples.csv"), "sample,role,drug\na,standard,4\nsolvent,blank,0\n");
  }

  @Test
  void meanCentringSubtractsTheMeanOfTheRange() throws IOException {
    writeParabola();
    Call.of(
        "Process Spectra",
        "spectra=" + folder.resolve("spectra.csv"),
        "operation=mean centre",
        "range=209-211");
    assertThat(Session.current().sets().get(0).spectra().get(0).at(210))
        .isCloseTo(0.1 - (0.081 + 0.1 + 0.121) / 3, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "operation=crop | range: the operation crop cannot do without it",
        "operation=smooth order=2 | does not take",
        "operation=derivative order=3 delta=2 | smallest delta that works is 4 nm",
        "operation=add with=c | no spectrum or component"
      })
  void aMistakeIsNamed(String options, String message) throws IOException {
    writeParabola();
    assertThat(Call.on(folder, "Process Spectra", options).err()).contains("Error", message);
  }

  @Test
  void theLandmarksOfTwoNoisyGaussiansAreFound() throws IOException {
    Axis axis = Axis.even(new Range(200, 400), 0.1);
    new Mixtures(axis, 1, Mixtures.bands(axis, 250, 12, 0.05), Mixtures.bands(axis, 274, 12, 0.05))
        .errors(0.0005, 0, 0)
        .standards(5, 10, 15)
        .write(folder);
    Call call = Call.on(folder, "Inspect Spectra", "");
    assertThat(call.rows())
        .extracting(row -> row.get("Feature") + " " + row.get("Of"))
        .containsExactlyInAnyOrder(
            "maximum x",
            "maximum y",
            "zero crossing of D¹ x",
            "zero crossing of D¹ y",
            "isoabsorptive point x",
            "plateau x",
            "plateau y",
            "equal absorbance x",
            "equal absorbance y");
    assertThat(call.number("Wavelength", "maximum", "y")).isCloseTo(274, within(0.3));
    assertThat(call.number("Wavelength", "zero crossing of D¹", "x")).isCloseTo(250, within(0.2));
    assertThat(call.number("Wavelength", "isoabsorptive point")).isCloseTo(262, within(0.11));
    assertThat(call.number("Wavelength 2", "equal absorbance")).isCloseTo(226, within(0.4));
    // x is under 2 % of y from 262 + 6·ln(50) on.
    assertThat(call.number("Wavelength", "plateau", "y")).isCloseTo(285.5, within(0.5));
  }

  @Test
  void equalAbsorbanceIsFoundAcrossAShallowDip() throws IOException {
    Axis axis = Axis.even(new Range(200, 400), 0.1);
    double[] twoBands =
        Vectors.plus(Mixtures.bands(axis, 220, 12, 0.05), 1, Mixtures.bands(axis, 280, 12, 0.05));
    new Mixtures(axis, 1, Mixtures.bands(axis, 247, 12, 0.05), twoBands)
        .standards(5, 10, 15)
        .write(folder);
    // The dip is symmetric about 250 nm, and at 247 nm under 3 % of the height above its floor.
    assertThat(
            Call.on(folder, "Inspect Spectra", "")
                .number("Wavelength 2", "equal absorbance", "247"))
        .isCloseTo(253, within(0.11));
  }

  @Test
  void aBlankThatIsMarkedBeforeAnyDrugIsNamedCanBeSubtracted() throws IOException {
    writeParabola();
    Files.writeString(folder.resolve("samples.csv"), "sample,role\nsolvent,blank\n");
    Call.on(folder, "Import Spectra", "").rows();
    Call.of("Process Spectra", "operation=blank").rows();
    assertThat(Session.current().sets().get(0).spectra().get(1).at(210))
        .isCloseTo(0.4, within(1e-12));
    assertThat(Call.of("Inspect Spectra").exit()).isZero();
  }
}
