package org.assayj.stats;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.assayj.SharedData;

/**
 * The shared tables whose results are certified or printed. A row is x and y, or a group and its
 * value.
 */
public enum ReferenceData {
  NORRIS,
  PONTIUS,
  SIRSTV,
  ATMWTAG,
  DIN32645,
  MASSART97EX1;

  public double[] x() {
    return column("x", "group");
  }

  public double[] y() {
    return column("y", "value");
  }

  private double[] column(String name, String otherName) {
    List<Map<String, String>> rows =
        SharedData.rows("reference/" + name().toLowerCase(Locale.ROOT) + ".csv");
    return rows.stream()
        .mapToDouble(row -> Double.parseDouble(row.getOrDefault(name, row.get(otherName))))
        .toArray();
  }
}
