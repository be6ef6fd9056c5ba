package org.assayj;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;

/** The reference data beside the checkout, which is other people's and is never committed. */
public final class SharedData {
  private static final Path ROOT = Paths.get("..", "shared", "data").toAbsolutePath().normalize();

  private SharedData() {}

  /**
   * A file or folder of the data. Without the data the test is skipped, or fails if it is demanded.
   */
  public static Path path(String relative) {
    if (!Files.isDirectory(ROOT)) {
      String notice = "No reference data at " + ROOT;
      if (Boolean.parseBoolean(System.getenv("ASSAYJ_NEEDS_DATA"))) {
        throw new AssertionError(notice);
      }
      System.err.println(notice + ": test skipped.");
      Assumptions.abort(notice);
    }
    return ROOT.resolve(relative);
  }

  /** The rows of a plain CSV or TSV file of the data, each by column name. */
  public static List<Map<String, String>> rows(String relative) {
    try {
      String separator = relative.endsWith(".tsv") ? "\t" : ",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)";
      List<String> lines = Files.readAllLines(path(relative));
      String[] header = lines.get(0).split(separator, -1);
      List<Map<String, String>> rows = new ArrayList<>();
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split(separator, -1);
        Map<String, String> row = new LinkedHashMap<>();
        for (int i = 0; i < header.length; i++) {
          row.put(header[i], i < cells.length ? cells[i].replaceAll("^\"|\"$", "") : "");
        }
        rows.add(row);
      }
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
