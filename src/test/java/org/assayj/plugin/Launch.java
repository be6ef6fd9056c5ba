package org.assayj.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Another Java process, run to its end. */
public record Launch(int exit, String out, String err) {
  public static Launch java(Path folder, String... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Paths.get(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.home=" + folder,
                "-Dassayj.recovery=off",
                // A short process ends sooner without the optimising compiler.
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder));
    command.addAll(List.of(arguments));
    Path out = Files.createTempFile(folder, "out", ".log");
    Path err = Files.createTempFile(folder, "err", ".log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    boolean ended = process.waitFor(3, TimeUnit.MINUTES);
    process.destroyForcibly();
    Launch launch =
        new Launch(ended ? process.exitValue() : -1, Files.readString(out), Files.readString(err));
    assertThat(ended).as("The process hung: " + launch).isTrue();
    return launch;
  }

  /** The built assayj.jar. */
  public static Launch assayj(Path folder, String... arguments)
      throws IOException, InterruptedException {
    return java(
        folder,
        Stream.concat(
                Stream.of("-jar", Paths.get("target", "assayj.jar").toAbsolutePath().toString()),
                Arrays.stream(arguments))
            .toArray(String[]::new));
  }
}
