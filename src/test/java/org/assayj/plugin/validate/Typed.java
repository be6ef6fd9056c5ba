package org.assayj.plugin.validate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assayj.plugin.Call;
import org.assayj.plugin.command.Session;
import org.assayj.report.Table;
import org.assayj.runs.RunRecord;

/** A command on a table that is typed into the test. */
final class Typed {
  private Typed() {}

  /** Slashes part the rows. */
  static Call on(String label, String rows, String... options) {
    try {
      Path file = Files.createTempDirectory("typed").resolve("table.csv");
      try {
        Files.writeString(file, rows.replace(" / ", "\n") + "\n");
        return Call.of(
            Stream.concat(Stream.of(label, "data=" + file), Stream.of(options))
                .toArray(String[]::new));
      } finally {
        Files.delete(file);
        Files.delete(file.getParent());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The tables of the last run. */
  static List<Table> tables() {
    List<RunRecord> runs = Session.current().runs.all();
    return runs.get(runs.size() - 1).tables;
  }
}
