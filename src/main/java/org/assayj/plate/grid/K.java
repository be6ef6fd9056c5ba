package org.assayj.plate.grid;

public final class K {
  static final java.util.Map<String, Double> M = new java.util.concurrent.ConcurrentHashMap<>();

  public static double v(String k, double d) {
    return M.getOrDefault(k, d);
  }

  public static void set(String s) {
    M.clear();
    for (String p : s.split(","))
      if (p.contains("=")) M.put(p.split("=")[0], Double.parseDouble(p.split("=")[1]));
  }
}
