package org.assayj.plugin.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.SharedData;
import org.assayj.plugin.Call;
import org.assayj.plugin.command.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The shared folder's small tables, whose answers come from R, SciPy or a closed form. {@link
 * WrongPassesTest} and {@link CharacteristicsTest} have their kinds of wrong pass on made-up data.
 */
class KnownAnswersTest {

  /** The quotes in the options are the shell's, so the lines are split at their tabs alone. */
  static List<Map<String, String>> cases() throws IOException {
    List<String[]> lines =
        Files.readAllLines(SharedData.path("verdicts/cases.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .toList();
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, cells.length)
                    .boxed()
                    .collect(Collectors.toMap(n -> lines.get(0)[n], n -> cells[n])))
        .toList();
  }

  private static Call run(String command, String options) {
    Session.restart();
    List<String> arguments = new ArrayList<>(List.of(command));
    for (Matcher option = Pattern.compile("\"[^\"]+\"|\\S+").matcher(options); option.find(); ) {
      arguments.add(
          option
              .group()
              .replace("\"", "")
              .replaceFirst(
                  "(?<==)(?=.*\\.csv)",
                  Matcher.quoteReplacement(SharedData.path("verdicts") + File.separator)));
    }
    return Call.of(arguments.toArray(String[]::new));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void holds(Map<String, String> one) {
    String expected = one.get("expected");
    Call call = run(one.get("command"), one.get("options"));
    if (expected.equals("refusal")) {
      assertThat(call.exit()).isOne();
      assertThat(call.out()).isEmpty();
      assertThat(call.err()).startsWith("Error").doesNotContain("fault of its own");
      return;
    }
    List<String> cells =
        call.rows().stream()
            .filter(
                row ->
                    Stream.of(one.get("row").split("; "))
                        .map(pair -> pair.split("=", 2))
                        .allMatch(pair -> pair[1].equals(row.get(pair[0]))))
            .map(row -> row.get(one.get("column")))
            .toList();
    assertThat(cells)
        .as(one.get("why"))
        .anyMatch(
            cell ->
                expected.matches("-?\\d.*")
                    ? !cell.isEmpty()
                        && Math.abs(Double.parseDouble(cell) / Double.parseDouble(expected) - 1)
                            < 0.002
                    : cell.matches(expected));
  }

  @Test
  void theBlankIsTheOneThatIsNamed() {
    run("Process Spectra", "spectra=dotted-blanks.csv operation=blank with=blank.MeOH");
    assertThat(Session.current().sets().get(0).spectra().get(2).at(201))
        .isCloseTo(0.7, within(1e-12));
  }
}
