package org.assayj.io.cells;

/** Keeps text from being run as a formula when a spreadsheet opens a CSV file. */
public final class Formulas {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private Formulas() {}

  /** Puts an apostrophe in front, which reading takes off again. */
  public static String neutralise(String text) {
    return isFormula(text) ? "'" + text : text;
  }

  /** Looks past apostrophes, so that a name that itself starts with one comes back unchanged. */
  static boolean isFormula(String text) {
    int first = 0;
    while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) == ' ')) {
      first++;
    }
    return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
  }
}
