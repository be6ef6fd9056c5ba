package org.assayj;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lists of what releases have promised to keep. A line may be added, and never removed. */
public final class Released {
  private Released() {}

  /** The present list is written to the build folder, for copying new lines from. */
  public static void check(String file, Stream<String> present) throws IOException {
    Set<String> now = present.collect(Collectors.toCollection(TreeSet::new));
    Path copy =
        Files.write(Files.createDirectories(Paths.get("target", "released")).resolve(file), now);
    Path list = Paths.get("src", "test", "released", file);
    List<String> promised = Files.readAllLines(list);
    assertThat(promised.stream().filter(line -> !now.contains(line)))
        .as("Released, so it must stay")
        .isEmpty();
    assertThat(now.stream().filter(line -> !promised.contains(line)))
        .as("New. If it is to be kept for good, add it to %s from %s", list, copy)
        .isEmpty();
  }
}
