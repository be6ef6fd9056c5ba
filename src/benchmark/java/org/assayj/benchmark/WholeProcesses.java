package org.assayj.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.assayj.Warnings;
import org.assayj.io.SheetFiles;
import org.assayj.io.SpectraExport;
import org.assayj.stats.Vectors;
import org.assayj.study.Study;

/**
 * Times commands from the shell, start to end, as a user meets them: in a Java that is not warm.
 */
public final class WholeProcesses {
  private static final int RUNS = 5;

  private final Path folder;

  /** One process: its seconds, the most memory that it held, and what it printed. */
  private record Timing(double seconds, double megabytes, List<String> printed) {}

  private WholeProcesses(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    new WholeProcesses(Files.createDirectories(Paths.get("target", "benchmark"))).print();
  }

  private void print() throws IOException, InterruptedException {
    Path[] mixed = write("mixed", new Data(Data.POINTS, 3).study());
    Path[] binary = write("binary", Data.binary(Data.POINTS));
    List<Timing> own = new ArrayList<>();
    List<Timing> script = new ArrayList<>();
    // They take turns, so that other work on the machine slows both alike.
    for (int run = 0; run < RUNS; run++) {
      own.add(time(command("Partial Least Squares", mixed, "analyte=c0")));
      script.add(
          time(
              List.of(
                  "/usr/bin/python3",
                  "src/benchmark/whole.py",
                  mixed[0].toString(),
                  mixed[1].toString())));
    }
    Comparison.agree("The script", found(script.get(0)), found(own.get(0)));
    System.out.println("| Whole process | Seconds | MB held |");
    System.out.println("|---|---|---|");
    row("PLS of one component, 200 spectra × 2,001 points", own);
    row("The same job as a scikit-learn script", script);
    row(
        "Ratio Difference, 20 spectra × 2,001 points",
        repeated(command("Ratio Difference", binary)));
    row("Resolve Mixture on the same spectra", repeated(command("Resolve Mixture", binary)));
  }

  private Path[] write(String name, Study study) throws IOException {
    return new Path[] {
      Files.write(
          folder.resolve(name + ".csv"),
          SpectraExport.bytes(name + ".csv", study.spectra(), new Warnings())),
      Files.write(folder.resolve(name + "-samples.csv"), SheetFiles.bytes(study.sheet()))
    };
  }

  private static List<String> command(String label, Path[] files, String... options) {
    String java = Paths.get(System.getProperty("java.home"), "bin", "java").toString();
    List<String> words =
        new ArrayList<>(
            List.of(
                java,
                "-jar",
                "target/assayj.jar",
                label,
                "spectra=" + files[0],
                "samples=" + files[1]));
    words.addAll(List.of(options));
    return words;
  }

  private Timing time(List<String> command) throws IOException, InterruptedException {
    Path usage = folder.resolve("usage.txt");
    Path printed = folder.resolve("printed.csv");
    Path said = folder.resolve("said.txt");
    List<String> timed =
        new ArrayList<>(List.of("/usr/bin/time", "-f", "%e %M", "-o", usage.toString()));
    timed.addAll(command);
    if (Comparison.process(timed)
            .redirectOutput(printed.toFile())
            .redirectError(said.toFile())
            .start()
            .waitFor()
        != 0) {
      throw new IOException(command + " failed: " + Files.readString(said));
    }
    String[] figures = Files.readString(usage).trim().split(" ");
    return new Timing(
        Double.parseDouble(figures[0]),
        Double.parseDouble(figures[1]) / 1000,
        Files.readAllLines(printed));
  }

  private static double[] found(Timing timing) {
    int column = Arrays.asList(timing.printed.get(0).split(",")).indexOf("Found");
    return timing.printed.stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",")[column]))
        .toArray();
  }

  private List<Timing> repeated(List<String> command) throws IOException, InterruptedException {
    List<Timing> timings = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      timings.add(time(command));
    }
    return timings;
  }

  private static void row(String label, List<Timing> timings) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f | %.0f |%n",
        label,
        Vectors.median(timings.stream().mapToDouble(Timing::seconds).toArray()),
        Vectors.median(timings.stream().mapToDouble(Timing::megabytes).toArray()));
  }
}
