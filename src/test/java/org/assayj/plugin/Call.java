package org.assayj.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assayj.Progress;
import org.assayj.SharedData;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Runner;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.options.OptionText;
import org.assayj.plugin.shell.Shell;

/** A command run as from the shell, inside the test's process. */
public record Call(int exit, String out, String err) {
  public static Call of(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        Shell.run(
            List.of(arguments),
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8));
    return new Call(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** A command with options parted by spaces, on a folder with spectra.csv and samples.csv. */
  public static Call on(Path folder, String label, String options) {
    List<String> arguments =
        new ArrayList<>(List.of(label, "spectra=" + folder.resolve("spectra.csv")));
    if (!options.contains("samples=")) {
      arguments.add("samples=" + folder.resolve("samples.csv"));
    }
    arguments.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ")));
    return of(arguments.toArray(String[]::new));
  }

  /** The same on one of the measured sets. */
  public static Call on(String set, String label, String options) {
    return on(SharedData.path("mixtures/" + set), label, options);
  }

  /** A command with the options of a macro, whose whole run is wanted. */
  public static Run perform(String label, String options) {
    Run run = new Run(label, Progress.NONE);
    Runner.perform(Invocation.of(label, OptionText.parse(options)).command(), run);
    return run;
  }

  public static void startAfresh() {
    Session.restart();
  }

  /** The printed table, each row by column name. */
  public List<Map<String, String>> rows() {
    assertThat(exit).as(err).isZero();
    return parse(out);
  }

  public static List<Map<String, String>> parse(String csv) {
    List<String[]> lines =
        csv.lines().map(line -> line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1)).toList();
    List<Map<String, String>> rows = new ArrayList<>();
    for (String[] cells : lines.subList(1, lines.size())) {
      Map<String, String> row = new LinkedHashMap<>();
      IntStream.range(0, cells.length)
          .forEach(
              c ->
                  row.put(
                      lines.get(0)[c], cells[c].replaceAll("^\"|\"$", "").replace("\"\"", "\"")));
      rows.add(row);
    }
    return rows;
  }

  /** A column of the first row that has all these cells. */
  public String text(String column, String... cells) {
    return rows().stream()
        .filter(row -> row.values().containsAll(List.of(cells)))
        .findFirst()
        .orElseThrow(
            () -> new AssertionError("No row with " + List.of(cells) + " in\n" + out + err))
        .get(column);
  }

  public double number(String column, String... cells) {
    return Double.parseDouble(text(column, cells));
  }
}
