package org.assayj.plugin.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.assayj.plugin.Call;
import org.assayj.resolve.Mixtures;
import org.assayj.study.Role;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExcludedSamplesTest {
  private static final String METHOD = "Classical Least Squares";

  @TempDir Path folder;

  @AfterEach
  void close() {
    Call.startAfresh();
  }

  private static Mixtures sound() {
    return Mixtures.binary(2, 3)
        .errors(0.0005, 0, 0)
        .standards(4, 8, 12)
        .add("mix", Role.VALIDATION, 10, 6);
  }

  /** The first is given a reason. Together they are over a quarter, and saturate the peak of x. */
  private Path withExcluded() throws IOException {
    Mixtures all = sound();
    for (int n = 1; n <= 4; n++) {
      all.add(
          "bad" + n,
          Role.EXCLUDED,
          new double[] {10, 6},
          a -> Arrays.stream(a).map(v -> Math.min(4, 6 * v)).toArray());
    }
    Path set = all.write(folder.resolve("with"));
    Path sheet = set.resolve("samples.csv");
    Files.writeString(
        sheet,
        Files.readString(sheet)
            .replaceFirst("(?m)^(sample,.*)$", "$1,reason")
            .replaceFirst("(?m)^(bad1,.*)$", "$1,not diluted"));
    return set;
  }

  private static void assertSameResults(Call call, Call without) {
    for (String column : List.of("Found", "Uncertainty", "Flags")) {
      assertThat(call.text(column, "mix", "x")).isEqualTo(without.text(column, "mix", "x"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"excluded", "Exclude", "REJECTED"})
  void theRoleHasSeveralWords(String word) {
    assertThat(Role.of(word)).contains(Role.EXCLUDED);
  }

  @Test
  void theResultsAreThoseWithoutThemAndTheyKeepTheirRows() throws IOException {
    Call call = Call.on(withExcluded(), METHOD, "");
    assertSameResults(call, Call.on(sound().write(folder.resolve("without")), METHOD, ""));
    assertThat(call.text("Role", "bad1", "x")).isEqualTo("excluded");
    assertThat(call.text("Reason", "bad1", "x")).isEqualTo("not diluted");
    assertThat(call.text("Recovery %", "bad1", "x")).isEmpty();
    assertThat(call.err())
        .contains("\"bad1\" is excluded (not diluted)", "\"bad2\" is excluded without a reason")
        .doesNotContain("Dilute and measure");
  }

  @ParameterizedTest
  @ValueSource(strings = {METHOD, "Ratio Subtraction", "Resolve Mixture"})
  void aScanThatWasCutShortCostsTheOthersNoWavelengths(String method) throws IOException {
    Path set = sound().add("cut", Role.EXCLUDED, 10, 6).write(folder.resolve("with"));
    List<String> lines = Files.readAllLines(set.resolve("spectra.csv"));
    Files.write(
        set.resolve("spectra.csv"),
        IntStream.range(0, lines.size())
            .mapToObj(n -> n < 30 ? lines.get(n) : lines.get(n).replaceFirst("[^,]*$", ""))
            .toList());
    Call call = Call.on(set, method, "output=" + folder.resolve("out"));
    assertSameResults(call, Call.on(sound().write(folder.resolve("without")), method, ""));
    assertThat(call.text("Found", "cut", "x")).isEmpty();
  }

  @Test
  void theSavedMethodAndTheReportSayWhatWasLeftOut() throws IOException {
    Path saved = folder.resolve("method.json");
    Path output = folder.resolve("out");
    Call.on(withExcluded(), METHOD, "save=" + saved + " output=" + output);
    Call.startAfresh();
    Path report = folder.resolve("report.html");
    assertThat(Call.of("Save Assay Report", "data=" + output, "save=" + report).err())
        .doesNotContain("Error");
    assertThat(Files.readString(report)).contains("is excluded (not diluted)", ">Reason<");
    Call call =
        Call.on(sound().write(folder.resolve("new")), "Apply Saved Method", "method=" + saved);
    assertThat(call.err()).contains("left out \"bad1\", which was excluded (not diluted)");
    assertThat(call.number("Found", "mix", "x")).isCloseTo(10, within(0.05));
  }

  @Test
  void aTestOfResultsLeavesThemOutWhetherTheTableOrASheetSaysSo() throws IOException {
    String rows =
        "sample,role,component,found,added\n"
            + "a,unknown,x,5,0\n"
            + "b,unknown,x,7.01,2\n"
            + "c,unknown,x,8.99,4\n"
            + "d,unknown,x,11,6\n";
    Path without = Files.writeString(folder.resolve("without.csv"), rows);
    Path with = Files.writeString(folder.resolve("with.csv"), rows + "e,excluded,x,9,8\n");
    Path later = Files.writeString(folder.resolve("later.csv"), rows + "e,unknown,x,9,8\n");
    Path sheet =
        Files.writeString(
            folder.resolve("sheet.csv"),
            "sample,role,reason\na,,\nb,,\nc,,\nd,,\ne,excluded,spilt\n");
    String expected = Call.of("Standard Addition", "data=" + without).out();
    assertThat(Call.of("Standard Addition", "data=" + with).out()).isNotEmpty().isEqualTo(expected);
    Call joined = Call.of("Standard Addition", "data=" + later, "samples=" + sheet);
    assertThat(joined.out()).isEqualTo(expected);
    assertThat(joined.err()).contains("\"e\" is excluded (spilt)");
  }

  @Test
  void aStandardCannotBeExcludedAfterwards() throws IOException {
    Path results =
        Files.writeString(
            folder.resolve("results.csv"), "sample,role,component,found,known\na,standard,x,5,5\n");
    Path sheet = Files.writeString(folder.resolve("sheet.csv"), "sample,role\na,excluded\n");
    assertThat(Call.of("Validate Method", "data=" + results, "samples=" + sheet).err())
        .contains("Calibrate again");
  }
}
