package org.assayj.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.resolve.model.CalibratedMethod;
import org.assayj.stats.Matrices;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks and the peers on the same data, and prints the table of the manual. */
public final class Comparison {
  private final Map<String, RunResult> measured = new HashMap<>();

  private Comparison() {}

  /** The argument gives the sizes: "1", or "1,10", for which Java needs 19 GB. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    Path folder = Files.createDirectories(Paths.get("target", "benchmark"));
    Data data = new Data(Data.POINTS, Calibrating.COMPONENTS);
    CalibratedMethod method = Data.method(Data.POINTS);
    double[][] samples = Data.samples();
    Data.write(folder.resolve("standards"), data.standards);
    Data.write(folder.resolve("known"), data.known);
    Data.write(folder.resolve("samples"), samples);
    Data.write(
        folder.resolve("weights"),
        method.determinations().stream()
            .map(one -> one.model().weights().dense(Data.POINTS))
            .toArray(double[][]::new));
    Map<String, double[]> peers = new HashMap<>();
    peers.putAll(
        peer(
            "/usr/bin/python3",
            "src/benchmark/peers.py",
            folder.toString(),
            "" + Data.POINTS,
            "" + Data.SPECTRA));
    peers.putAll(peer("Rscript", "src/benchmark/peers.R", folder.toString()));
    double[] errors = Calibrating.leaveOneOut(data);
    agree("R", peers, errors);
    agree("sklearn", peers, errors);
    agree("numpy", peers, Matrices.transpose(method.concentrations(samples))[0]);
    Comparison comparison = new Comparison();
    for (String size : arguments[0].split(",")) {
      comparison.measure(size);
    }
    comparison.print(peers);
    WholeProcesses.main(new String[0]);
  }

  private static Map<String, double[]> peer(String... command)
      throws IOException, InterruptedException {
    Process process =
        process(List.of(command)).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    Map<String, double[]> lines =
        process
            .inputReader()
            .lines()
            .map(line -> line.trim().split(" +"))
            .collect(
                Collectors.toMap(
                    words -> words[0],
                    words ->
                        Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray()));
    if (process.waitFor() != 0) {
      throw new IOException(
          command[0] + " failed. Install r-cran-pls, python3-sklearn and libopenblas0-pthread.");
    }
    return lines;
  }

  static ProcessBuilder process(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    // Settings that hold OpenBLAS to an older kernel would slow the peers.
    builder.environment().keySet().removeIf(name -> name.startsWith("OPENBLAS_"));
    return builder;
  }

  /** A peer's line holds its time and then its results. */
  private static void agree(String peer, Map<String, double[]> peers, double[] own) {
    double[] line = peers.get(peer);
    System.out.printf(Locale.ROOT, "%s took %.0f ms%n", peer, line[0]);
    agree(peer, Arrays.copyOfRange(line, 1, line.length), own);
  }

  static void agree(String peer, double[] theirs, double[] own) {
    double difference =
        IntStream.range(0, own.length)
            .mapToDouble(i -> Math.abs(own[i] - theirs[i]))
            .max()
            .orElseThrow();
    System.out.printf(Locale.ROOT, "%s: the results differ by at most %.1e%n", peer, difference);
    if (!(difference < 1e-6)) {
      throw new IllegalStateException("The results of " + peer + " differ");
    }
  }

  /** A virtual machine is slow to hand out new memory, so only the rows that need it get 19 GB. */
  private void measure(String size) throws RunnerException {
    measure(size, "Applying|Mapping", size.equals("1") ? "4g" : "19g");
    measure(size, "Calibrating|Previewing|AnalyzingPlates", "4g");
  }

  private void measure(String size, String classes, String heap) throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(classes)
            .param("size", size)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .forks(1)
            .warmupIterations(8)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(5)
            .measurementTime(TimeValue.seconds(1))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .jvmArgs("-Djava.awt.headless=true", "-Xmn500m", "-Xmx" + heap)
            .output("target/benchmark/jmh-" + size + "-" + classes.split("\\|")[0] + ".log");
    for (RunResult result : new Runner(options.build()).run()) {
      measured.put(result.getPrimaryResult().getLabel() + size, result);
    }
  }

  private void print(Map<String, double[]> peers) {
    System.out.println(
        "| Work | ms | Beside | Its ms | Ratio | MB allocated | At ten times the size: time, memory"
            + " |");
    System.out.println("|---|---|---|---|---|---|---|");
    double numpy = peers.get("numpy")[0];
    boolean r = peers.get("R")[0] < peers.get("sklearn")[0];
    row(
        "PLS, leave-one-out, 10 factors, 200 spectra × 2,001 points",
        "leaveOneOut",
        r ? "R pls" : "scikit-learn",
        peers.get(r ? "R" : "sklearn")[0]);
    row("A method on 100,000 spectra × 2,001 points", "concentrations", "NumPy", numpy);
    row("The same with intervals and flags", "withIntervalsAndFlags", "NumPy", numpy);
    row("Maps from a 2,000 × 1,000 × 64 stack", "maps", "a plain sum", ms("sum1"));
    row(
        "Analyze Plate on a 12-megapixel JPEG, decoding included",
        "analyze",
        "ImageJ's opening",
        ms("open1"));
    row("Rank Methods, two components, 2,001 points", "rank", "the target", 1000);
    row("Preview of Ratio Difference", "ratio", "the target", 50);
    row("Preview of Derivative Ratio", "derivative", "the target", 50);
    row("Preview of Derivative Subtraction, all settings automatic", "automatic", "the target", 50);
  }

  private void row(String label, String work, String peer, double peerMs) {
    String growth =
        measured.containsKey(work + "10")
            ? String.format(
                Locale.ROOT,
                "× %.1f, × %.1f",
                ms(work + "10") / ms(work + "1"),
                megabytes(work + "10") / megabytes(work + "1"))
            : "";
    System.out.printf(
        Locale.ROOT,
        "| %s | %.0f | %s | %.0f | %.3f | %.0f | %s |%n",
        label,
        ms(work + "1"),
        peer,
        peerMs,
        ms(work + "1") / peerMs,
        megabytes(work + "1"),
        growth);
  }

  private double ms(String key) {
    return measured.get(key).getPrimaryResult().getStatistics().getPercentile(50);
  }

  private double megabytes(String key) {
    return measured.get(key).getSecondaryResults().get("gc.alloc.rate.norm").getScore() / 1e6;
  }
}
