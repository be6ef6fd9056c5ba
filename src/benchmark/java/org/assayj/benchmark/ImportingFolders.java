package org.assayj.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** Times Import Spectra as a whole process, on folders of text exports of 2,001 points each. */
final class ImportingFolders {
  private ImportingFolders() {}

  /** Run from the project's root, after {@code mvn package}. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    StringBuilder scan = new StringBuilder("\"scan - RawData\"\r\n\"Wavelength nm.\",\"Abs.\"\r\n");
    for (int i = 0; i <= 2000; i++) {
      double absorbance = Math.exp(-Math.pow((i - 500) / 300.0, 2));
      scan.append(String.format(Locale.ROOT, "%.2f,%.4f\r\n", 200 + i / 10.0, absorbance));
    }
    Path folder = Files.createTempDirectory("scans");
    try {
      for (int files : new int[] {1000, 10_000}) {
        for (int i = 0; i < files; i++) {
          Files.writeString(folder.resolve("scan " + i + ".txt"), scan);
        }
        double best = Math.min(seconds(folder), Math.min(seconds(folder), seconds(folder)));
        System.out.printf(Locale.ROOT, "%d files: %.1f s, best of 3%n", files, best);
      }
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        files.forEach(file -> file.toFile().delete());
      }
      Files.delete(folder);
    }
  }

  private static double seconds(Path folder) throws IOException, InterruptedException {
    long start = System.nanoTime();
    ProcessBuilder command =
        new ProcessBuilder(
            "java", "-jar", "target/assayj.jar", "Import Spectra", "spectra=" + folder);
    if (command.inheritIO().redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor()
        != 0) {
      throw new IllegalStateException("Import Spectra failed");
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
