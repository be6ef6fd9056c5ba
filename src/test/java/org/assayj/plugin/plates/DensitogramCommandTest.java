package org.assayj.plugin.plates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.SharedData;
import org.assayj.plugin.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Raw grey traces of six dyes, with the bright surround of the plate at both ends. */
class DensitogramCommandTest {
  private final Path dyes = SharedData.path("varied-plates/forms/traces-pointing-down.csv");

  @TempDir Path folder;

  @Test
  void theDyesAreTheDipsAndTheRunSaysAndRecordsIt() throws IOException {
    Call call = Call.of("Analyze Densitogram", "traces=" + dyes, "output=" + folder);
    // Where they are seen in lane 4 of the picture, whose origin is at 923 and front at 397.
    for (int y : new int[] {907, 885, 837, 808, 734, 650}) {
      assertThat(call.rows())
          .filteredOn(row -> row.containsValue("T4"))
          .anyMatch(row -> Math.abs(Double.parseDouble(row.get("Rf")) - (923 - y) / 526.0) < 0.01);
    }
    assertThat(call.err()).contains("taken to point down").doesNotContain("not clear");
    assertThat(Files.readString(folder.resolve("notes.txt"))).contains("peaks=down");
  }

  @Test
  void aStatedDirectionIsFollowedAndDoubtedIfTheTracesSpeakAgainstIt() {
    assertThat(Call.of("Analyze Densitogram", "traces=" + dyes, "peaks=up").err())
        .contains("taken to point up", "seem to point down");
  }

  @Test
  void aLanePerRowGivesTheSameTable() throws IOException {
    List<String[]> rows = Files.readAllLines(dyes).stream().map(row -> row.split(",")).toList();
    Path turned =
        Files.write(
            folder.resolve("rows.csv"),
            IntStream.range(0, rows.get(0).length)
                .mapToObj(c -> rows.stream().map(row -> row[c]).collect(Collectors.joining(",")))
                .toList());
    assertThat(Call.of("Analyze Densitogram", "traces=" + turned).out())
        .isNotEmpty()
        .isEqualTo(Call.of("Analyze Densitogram", "traces=" + dyes).out());
  }
}
