package org.assayj.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.stats.Vectors;

/** Known spectra, written in a random combination of the layouts that laboratories use. */
final class RandomLayout {
  enum Shape {
    COLUMNS,
    PAIRS,
    STACKED,
    ROWS,
    POINTS,
    WELLS
  }

  enum UnitPlace {
    EACH_COLUMN,
    OVER_SEVERAL,
    IN_THE_NAME,
    OWN_LINE,
    SETTING
  }

  /** The word in the file, what its values are multiplied by, and what must come out. */
  enum Quantity {
    ABSORBANCE("Absorbance", 1, 1, "Absorbance"),
    MILLI("mAU", 1000, 1, "Absorbance"),
    PERCENT("%T", 50, 50, "%T"),
    FLUORESCENCE("Fluorescence", 2000, 2000, "Fluorescence"),
    COUNTS("Counts", 20000, 20000, "Counts");

    final String word;
    final double written;
    final double read;
    final String label;

    Quantity(String word, double written, double read, String label) {
      this.word = word;
      this.written = written;
      this.read = read;
      this.label = label;
    }
  }

  final Shape shape;
  final Quantity quantity;
  final double[] x;
  final List<String> names;

  /** Words that the warnings must have, one for each part that is no spectrum. */
  final List<String> leftOut = new ArrayList<>();

  private final Random random;
  private final UnitPlace place;
  private final double[][] values;
  private final String separator;
  private final boolean commas;
  private final String axis;
  private final List<List<String>> lines = new ArrayList<>();

  RandomLayout(long seed) {
    random = new Random(seed);
    shape = pick(Shape.values());
    quantity = pick(Quantity.values());
    place =
        shape == Shape.WELLS
            ? pick(UnitPlace.OWN_LINE, UnitPlace.SETTING)
            : pick(UnitPlace.values());
    separator = pick(",", ";", "\t", "\t");
    commas = !separator.equals(",") && random.nextInt(3) == 0;
    axis = pick("Wavelength", "Wavelength (nm)", "nm", "Wavel.", "w.length", "λ [nm]");
    int points = 14 + random.nextInt(30);
    double step = pick(0.5, 1.0, 2.0, 5.0) * pick(1, -1);
    int start = 430 + random.nextInt(200);
    x = Vectors.of(points, i -> start + i * step);
    int count = shape == Shape.WELLS ? 3 * (2 + random.nextInt(3)) : 2 + random.nextInt(5);
    String form = pick("std %d", "PAR_%d", "%d", "%d00", "Lot 7 #%d");
    names =
        Lists.of(
            count,
            i ->
                shape == Shape.WELLS
                    ? "" + (char) ('A' + i / 3) + (i % 3 + 1)
                    : String.format(Locale.ROOT, shape == Shape.ROWS ? "tablet %d" : form, i + 2));
    values = new double[count][];
    Arrays.setAll(values, s -> Vectors.of(points, i -> (1000 + random.nextInt(14000)) / 1e4));
    writePreamble();
    switch (shape) {
      case COLUMNS -> writeColumns();
      case PAIRS -> writePairs();
      case STACKED -> writeStacked();
      case ROWS -> writeRows();
      case POINTS -> writePoints();
      default -> writeWells();
    }
    writeTrailer();
  }

  double expected(int spectrum, int point) {
    return values[spectrum][point] * quantity.read;
  }

  /** Some rows of numbers in a table of tabs get spaces in their place. */
  String text() {
    boolean mixed = separator.equals("\t") && shape != Shape.ROWS && random.nextBoolean();
    return Lists.join(
            lines,
            line ->
                String.join(
                    mixed && isPoint(line) && random.nextInt(3) == 0 ? pick(" ", "  ") : separator,
                    line),
            pick("\n", "\r\n"))
        + "\n";
  }

  private boolean isPoint(List<String> line) {
    return line.size() > 1
        && line.stream().allMatch(cell -> cell.matches("[\\d.,]+"))
        && line.get(0).matches("\\d{3}[.,]\\d")
        && shape != Shape.WELLS;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String number(double value, int decimals) {
    String text = Numbers.fixed(value, decimals);
    return commas ? text.replace('.', ',') : text;
  }

  private String value(int spectrum, int point) {
    return number(values[spectrum][point] * quantity.written, 4);
  }

  private String nm(int point) {
    return number(x[point], 1);
  }

  private String name(int spectrum) {
    return names.get(spectrum) + (place == UnitPlace.IN_THE_NAME ? " (" + quantity.word + ")" : "");
  }

  private List<String> line(String... cells) {
    lines.add(new ArrayList<>(List.of(cells)));
    return lines.get(lines.size() - 1);
  }

  private List<String> each(IntFunction<String> cell) {
    return Lists.of(names.size(), cell);
  }

  private void writePreamble() {
    List<List<String>> settings =
        new ArrayList<>(
            List.of(
                List.of("Operator", "QC lab"),
                List.of("Date", "3/4/2025"),
                List.of("Slit width", "2"),
                List.of("Time", "10:15"),
                List.of("X units", "nm"),
                List.of("Wavelength", "254"),
                List.of("Temperature", "25"),
                List.of("Scan report")));
    Collections.shuffle(settings, random);
    lines.addAll(settings.subList(0, random.nextInt(5)));
    if (shape != Shape.STACKED) {
      writeUnitLine();
    }
    if (random.nextBoolean()) {
      line();
    }
  }

  private void writeUnitLine() {
    if (place == UnitPlace.OWN_LINE) {
      line(quantity.word);
    } else if (place == UnitPlace.SETTING) {
      line(pick("Mode", "Y units", "Data mode:"), quantity.word);
    }
  }

  private void writeColumns() {
    boolean temperature = random.nextInt(3) == 0;
    boolean spread = random.nextInt(3) == 0;
    boolean counted = random.nextInt(4) == 0;
    IntFunction<List<String>> start =
        kind -> {
          List<String> cells = line();
          if (counted) {
            cells.add(kind == -1 ? "No." : kind < 0 ? "" : Integer.toString(kind + 1));
          }
          cells.add(kind == -1 ? axis : kind < 0 ? "" : nm(kind));
          if (temperature) {
            cells.add(
                kind == -1 ? "Temperature (°C)" : kind < 0 ? "" : number(25 + kind % 3 / 10.0, 1));
          }
          return cells;
        };
    if (place == UnitPlace.OVER_SEVERAL) {
      start.apply(-2).add(quantity.word);
    }
    List<String> header = start.apply(-1);
    header.addAll(each(this::name));
    if (spread) {
      header.add("Std. Dev.");
      leftOut.add("Std. Dev.");
    }
    if (temperature) {
      leftOut.add("Temperature");
    }
    if (place == UnitPlace.EACH_COLUMN) {
      start.apply(-2).addAll(each(s -> quantity.word));
    }
    for (int i = 0; i < x.length; i++) {
      int point = i;
      List<String> cells = start.apply(point);
      cells.addAll(each(s -> value(s, point)));
      if (spread) {
        cells.add(number(0.001 * (1 + point % 7), 4));
      }
    }
  }

  private String unitOfColumn() {
    return place == UnitPlace.EACH_COLUMN || place == UnitPlace.OVER_SEVERAL
        ? quantity.word
        : "Value";
  }

  private void writePairs() {
    boolean overTheAxis = random.nextBoolean();
    List<String> above = line();
    List<String> header = line();
    for (int s = 0; s < names.size(); s++) {
      above.addAll(overTheAxis ? List.of(name(s), "") : List.of("", name(s)));
      header.addAll(List.of(axis, unitOfColumn()));
    }
    for (int point = 0; point < x.length; point++) {
      List<String> cells = line();
      for (int s = 0; s < names.size(); s++) {
        cells.addAll(List.of(nm(point), value(s, point)));
      }
    }
  }

  private void writeStacked() {
    boolean apart = random.nextBoolean();
    for (int s = 0; s < names.size(); s++) {
      if (place != UnitPlace.IN_THE_NAME) {
        line("Sample name:", name(s));
      }
      writeUnitLine();
      line(axis, place == UnitPlace.IN_THE_NAME ? name(s) : unitOfColumn());
      for (int point = 0; point < x.length; point++) {
        line(nm(point), value(s, point));
      }
      if (apart) {
        line();
      }
    }
  }

  private void writeRows() {
    List<String> before =
        random.nextBoolean()
            ? List.of("Sample")
            : List.of("Date", "Sample name", "Conc. (mg/L)", "A260/A280");
    boolean after = random.nextBoolean();
    if (place == UnitPlace.OVER_SEVERAL) {
      List<String> above = line();
      before.forEach(cell -> above.add(""));
      above.add(quantity.word);
    }
    List<String> header = line(before.toArray(new String[0]));
    header.addAll(
        Lists.of(
            x.length,
            point ->
                place == UnitPlace.EACH_COLUMN
                    ? nm(point) + " nm (" + quantity.word + ")"
                    : nm(point)));
    if (after) {
      header.addAll(List.of("Operator", "Baseline (nm)"));
    }
    for (int i = 0; i < names.size(); i++) {
      int s = i;
      List<String> cells =
          before.size() == 1
              ? line(name(s))
              : line("3/4/2025", name(s), number(700 + 90.5 * s, 1), number(1.8, 2));
      cells.addAll(Lists.of(x.length, point -> value(s, point)));
      if (after) {
        cells.addAll(List.of("QC", "340"));
      }
    }
  }

  private void writePoints() {
    boolean interleaved = random.nextBoolean();
    line("Sample", axis, unitOfColumn());
    for (int i = 0; i < names.size() * x.length; i++) {
      int s = interleaved ? i % names.size() : i / x.length;
      int point = interleaved ? i / names.size() : i % x.length;
      line(name(s), nm(point), value(s, point));
    }
  }

  private void writeWells() {
    boolean lettered = random.nextBoolean();
    if (!lettered) {
      line("", "Temperature(°C)", "1", "2", "3");
    }
    for (int i = 0; i < x.length; i++) {
      int point = i;
      if (lettered) {
        line("Wavelength: " + nm(point) + " nm");
        line("<>", "1", "2", "3");
      }
      for (int r = 0; r < names.size() / 3; r++) {
        int row = r;
        List<String> cells =
            lettered
                ? line("" + (char) ('A' + row))
                : row == 0 ? line(nm(point), number(23.5, 1)) : line("", "");
        cells.addAll(Lists.of(3, well -> value(3 * row + well, point)));
      }
      line();
    }
  }

  /** A list of peaks, or another measurement in another unit. */
  private void writeTrailer() {
    int kind = random.nextInt(4);
    if (kind == 0) {
      line();
      line("Peaks");
      line("No.", "Wavelength", "Abs");
      leftOut.add("line");
      line("1", nm(3), number(0.5, 4));
      line("2", nm(9), number(0.7, 4));
    } else if (kind == 1) {
      line();
      line("Mode", quantity == Quantity.ABSORBANCE ? "Luminescence" : "Absorbance");
      line("Well", "Reading", "Repeat", "Mean");
      line("H1", number(0.5, 4), number(0.7, 4), number(0.6, 4));
      leftOut.add("line " + lines.size());
    } else if (kind == 2) {
      line("End of report");
    }
  }
}
