package org.assayj.io.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.content.InputFiles;
import org.assayj.study.Component;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;

/** Turns the rows under a sample sheet's header into samples. */
public final class SheetReader {
  private static final int MOST_TITLE_ROWS = 200;

  private final CellGrid grid;
  private final int header;
  private final Warnings warnings;
  private final int nameColumn;
  private final Map<String, Integer> documented = new LinkedHashMap<>();
  private final Map<Component, Integer> components = new LinkedHashMap<>();
  private final List<String> takenAsZero = new ArrayList<>();
  private boolean roleGuessed;

  private SheetReader(CellGrid grid, int header, Warnings warnings) {
    this.grid = grid;
    this.header = header;
    this.warnings = warnings;
    nameColumn = nameColumn(grid, header);
  }

  public static SampleSheet read(CellGrid grid, Warnings warnings) {
    int header = findHeader(grid);
    if (header < 0) {
      throw new InputException(
          grid.source()
              + " is not a sample sheet: no column is headed \"sample\" or \"lane\". Start it with"
              + " a row such as: sample,role,paracetamol,caffeine");
    }
    grid.report(warnings);
    return new SheetReader(grid, header, warnings).read();
  }

  /** The first row that has the most of the sample, lane and role headers; -1 if none has any. */
  static int findHeader(CellGrid grid) {
    int best = -1;
    int bestScore = 0;
    for (int row = 0; row < Math.min(grid.height(), MOST_TITLE_ROWS); row++) {
      boolean named =
          grid.numbersIn(row) < grid.width(row)
              && (nameColumn(grid, row) >= 0 || has(grid, row, SheetWords.LANE));
      int score = !named ? 0 : has(grid, row, SheetWords.ROLE) ? 3 : grid.width(row) > 1 ? 2 : 1;
      if (score > bestScore) {
        best = row;
        bestScore = score;
      }
    }
    return best;
  }

  /** Whether a grid is beyond doubt a sheet: it has a role column, with a role in it. */
  public static boolean isSheet(CellGrid grid) {
    // A sheet has words in its header and below it; most scans have them only once.
    int worded = 0;
    for (int row = 0; row < Math.min(grid.height(), MOST_TITLE_ROWS); row++) {
      worded += grid.width(row) > 1 && grid.numbersIn(row) < grid.width(row) ? 1 : 0;
    }
    int header = worded < 2 ? -1 : findHeader(grid);
    if (header < 0 || !has(grid, header, SheetWords.ROLE)) {
      return false;
    }
    // Spectra in rows may have a role column too, but no sheet has dozens of components.
    return grid.width(header) < 40
        && IntStream.range(header + 1, Math.min(grid.height(), header + 10))
            .anyMatch(
                row ->
                    IntStream.range(0, grid.width(row))
                        .anyMatch(column -> SheetWords.role(grid.text(row, column)).isPresent()));
  }

  private static boolean has(CellGrid grid, int row, String key) {
    return IntStream.range(0, grid.width(row))
        .filter(column -> !grid.isNumber(row, column))
        .anyMatch(column -> SheetWords.documented(grid.text(row, column)).equals(Optional.of(key)));
  }

  private static int nameColumn(CellGrid grid, int row) {
    int best = -1;
    int bestRank = Integer.MAX_VALUE;
    for (int column = 0; column < grid.width(row); column++) {
      int rank = grid.isNumber(row, column) ? -1 : nameRank(grid.text(row, column));
      if (rank >= 0 && rank < bestRank) {
        best = column;
        bestRank = rank;
      }
    }
    return best;
  }

  private static int nameRank(String header) {
    return SheetWords.SAMPLE_HEADERS.indexOf(SheetWords.plain(header));
  }

  private SampleSheet read() {
    readHeader();
    List<Sample> samples = new ArrayList<>();
    int footer = grid.height();
    while (footer > header + 1 && grid.firstFilled(footer - 1) >= grid.width(footer - 1) - 1) {
      footer--;
    }
    for (int row = header + (hasUnitsRow() ? 2 : 1); row < grid.height(); row++) {
      if (isSample(row, row >= footer)) {
        samples.add(sample(row));
      }
    }
    if (roleGuessed) {
      warnings.add(
          grid.source()
              + ": rows with concentrations but no role were taken as standards. State the roles"
              + " in a column \"role\".");
    }
    if (!takenAsZero.isEmpty()) {
      warnings.add(
          grid.source()
              + ": an empty concentration was taken as 0 in standard "
              + Names.list(takenAsZero)
              + ". Type 0 to confirm it.");
    }
    return new SampleSheet(new ArrayList<>(components.keySet()), samples);
  }

  /** A row under the header that has words, and nothing under the sample, role or lane. */
  private boolean hasUnitsRow() {
    int row = header + 1;
    return row < grid.height()
        && grid.width(row) > 0
        && grid.numbersIn(row) == 0
        && grid.firstFilled(row) > Math.max(nameColumn, grid.firstFilled(header))
        && IntStream.range(0, grid.width(row))
            .noneMatch(column -> SheetWords.role(grid.text(row, column)).isPresent());
  }

  private void readHeader() {
    boolean unitsBelow = hasUnitsRow();
    Map<String, Integer> seen = new HashMap<>();
    for (int column = 0; column < grid.width(header); column++) {
      String text = grid.text(header, column);
      if (text.isEmpty()) {
        continue;
      }
      Optional<String> key =
          nameRank(text) >= 0 ? Optional.of(SheetWords.plain(text)) : SheetWords.documented(text);
      Component component = SheetWords.component(text);
      if (unitsBelow && component.unit().isEmpty()) {
        component =
            new Component(text, grid.text(header + 1, column).replaceAll("^[(\\[]|[)\\]]$", ""));
      }
      Integer earlier = seen.put(key.orElse(Names.key(component.name())), column);
      if (earlier != null) {
        throw grid.error(
            header, column, "repeats column " + (earlier + 1) + ". Remove or rename one of them.");
      }
      if (!key.isPresent()) {
        components.put(component, column);
      } else if (column != nameColumn && !key.get().equals(SheetWords.COUNTER)) {
        documented.put(key.get(), column);
      }
    }
  }

  /** Passes over empty rows, comments, a repeated header and a footnote. */
  private boolean isSample(int row, boolean inFooter) {
    int first = grid.firstFilled(row);
    if (grid.width(row) == 0 || grid.text(row).equals(grid.text(header))) {
      return false;
    }
    boolean alone = first == grid.width(row) - 1;
    if (grid.text(row, first).startsWith("#")
        && !SheetWords.role(cell(row, SheetWords.ROLE)).isPresent()) {
      return !alone && !grid.text(row, first).startsWith("# ");
    }
    boolean footnote = inFooter && grid.width(row - 1) == 0;
    if (footnote) {
      warnings.add(
          grid.place(row)
              + ": "
              + InputFiles.quote(grid.text(row))
              + " was taken as a note, not a sample.");
    }
    return !footnote;
  }

  private String cell(int row, String key) {
    Integer column = documented.get(key);
    return column == null ? "" : grid.text(row, column);
  }

  private Sample sample(int row) {
    for (int column = grid.firstFilled(header); column < grid.width(row); column++) {
      if (grid.isEmpty(header, column) && grid.isNumber(row, column)) {
        throw grid.error(
            row,
            column,
            "has no header. Name the column; or, if a decimal comma has split a number in two, use"
                + " decimal points.");
      }
    }
    String name = nameColumn < 0 ? "" : grid.text(row, nameColumn);
    if (name.isEmpty() && cell(row, SheetWords.LANE).isEmpty()) {
      throw new InputException(
          grid.place(row) + " has no sample name or lane. Fill it in, or delete the row.");
    }
    name = name.isEmpty() ? "Lane " + cell(row, SheetWords.LANE) : name;
    Map<Component, Double> known = known(row);
    Role role = role(row, known);
    if (role == Role.STANDARD && known.isEmpty()) {
      throw new InputException(
          grid.place(row)
              + ": standard "
              + InputFiles.quote(name)
              + " has no concentration. Type one in its component's column, or change the role.");
    }
    if (role == Role.STANDARD && known.size() < components.size()) {
      takenAsZero.add(name);
    }
    Map<String, String> details = new LinkedHashMap<>();
    documented.forEach(
        (key, column) -> {
          if (!key.equals(SheetWords.ROLE) && !grid.isEmpty(row, column)) {
            boolean number = SheetWords.holdsNumbers(key) && grid.isNumber(row, column);
            details.put(
                key, number ? Numbers.exact(grid.number(row, column)) : grid.text(row, column));
          }
        });
    return new Sample(name, role, known, details);
  }

  private Map<Component, Double> known(int row) {
    Map<Component, Double> known = new LinkedHashMap<>();
    components.forEach(
        (component, column) -> {
          if (grid.isEmpty(row, column) || SheetWords.isNone(grid.text(row, column))) {
            return;
          }
          double value = grid.number(row, column);
          if (!(value >= 0)) {
            throw grid.error(
                row,
                column,
                component.name(),
                value < 0
                    ? "is negative. A concentration must be zero or more."
                    : "is not a number. Type the concentration alone, with its unit in the header;"
                        + " or, if the column is not a component, head it \"notes\".");
          }
          known.put(component, value + 0.0);
        });
    return known;
  }

  private Role role(int row, Map<Component, Double> known) {
    Integer column = documented.get(SheetWords.ROLE);
    if (column == null) {
      roleGuessed |= !known.isEmpty();
      return known.isEmpty() ? Role.UNKNOWN : Role.STANDARD;
    }
    if (grid.isEmpty(row, column) && known.isEmpty()) {
      return Role.UNKNOWN;
    }
    return SheetWords.role(grid.text(row, column))
        .orElseThrow(
            () ->
                grid.error(
                    row,
                    column,
                    SheetWords.ROLE,
                    "is not a role. Use standard, validation, unknown or blank."));
  }
}
