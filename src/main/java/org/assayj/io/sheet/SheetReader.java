package org.assayj.io.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
  private final CellGrid grid;
  private final SheetHeader header;
  private final Warnings warnings;
  private final List<String> takenAsZero = new ArrayList<>();
  private boolean roleGuessed;

  private SheetReader(CellGrid grid, int header, Warnings warnings) {
    this.grid = grid;
    this.header = new SheetHeader(grid, header, warnings);
    this.warnings = warnings;
  }

  public static SampleSheet read(CellGrid grid, Warnings warnings) {
    int header = SheetHeader.find(grid);
    if (header < 0) {
      throw InputException.in(
          grid.source(),
          " is not a sample sheet: no column is headed \"sample\" or \"lane\". Start it with"
              + " a row such as: sample,role,paracetamol,caffeine");
    }
    grid.report(warnings);
    return new SheetReader(grid, header, warnings).read();
  }

  /** Whether a grid is beyond doubt a sheet, and so holds no curves. */
  public static boolean isSheet(CellGrid grid) {
    return SheetHeader.isSheet(grid);
  }

  private SampleSheet read() {
    List<Sample> samples = new ArrayList<>();
    int footer = grid.height();
    while (footer > header.firstSample
        && grid.firstFilled(footer - 1) >= grid.width(footer - 1) - 1) {
      footer--;
    }
    for (int row = header.firstSample; row < grid.height(); row++) {
      if (isSample(row, row >= footer)) {
        samples.add(sample(row));
      }
    }
    if (roleGuessed) {
      warnings
          .on(grid.source())
          .assumed(
              ": rows with concentrations but no role were taken as standards. State the roles"
                  + " in a column \"role\".");
    }
    if (!takenAsZero.isEmpty()) {
      warnings
          .on(grid.source())
          .assumed(
              ": an empty concentration was taken as 0 in standard "
                  + Names.list(takenAsZero)
                  + ". Type 0 to confirm it.");
    }
    header.components.keySet().forEach(component -> warnIfOnlyInUnknowns(component, samples));
    return new SampleSheet(new ArrayList<>(header.components.keySet()), samples);
  }

  /** As a misspelt "dilution" is. */
  private void warnIfOnlyInUnknowns(Component component, List<Sample> samples) {
    List<Sample> holding =
        samples.stream()
            .filter(sample -> sample.known(component).orElse(0) > 0)
            .collect(Collectors.toList());
    if (!holding.isEmpty()
        && holding.stream().allMatch(sample -> sample.role() == Role.UNKNOWN)
        && samples.stream().anyMatch(sample -> sample.role() == Role.STANDARD)) {
      warnings
          .on(grid.source())
          .assumed(
              ": the column "
                  + InputFiles.quote(component.name())
                  + " was taken as a component, but only unknowns have a number in it. If it is"
                  + " none, head it \"dilution\" or \"notes\", or remove it.");
    }
  }

  /** Passes over empty rows, comments, a repeated header and a footnote. */
  private boolean isSample(int row, boolean inFooter) {
    int first = grid.firstFilled(row);
    if (grid.width(row) == 0 || grid.text(row).equals(grid.text(header.row))) {
      return false;
    }
    boolean alone = first == grid.width(row) - 1;
    if (grid.text(row, first).startsWith("#")
        && !SheetWords.role(cell(row, SheetWords.ROLE)).isPresent()) {
      return !alone && !grid.text(row, first).startsWith("# ");
    }
    boolean footnote = inFooter && grid.width(row - 1) == 0;
    if (footnote) {
      warnings.leftOut(
          grid.place(row)
              + ": "
              + InputFiles.quote(grid.text(row))
              + " was taken as a note, not a sample.");
    }
    return !footnote;
  }

  private String cell(int row, String key) {
    Integer column = header.documented.get(key);
    return column == null ? "" : grid.text(row, column);
  }

  private Sample sample(int row) {
    for (int column = grid.firstFilled(header.row); column < grid.width(row); column++) {
      if (!header.heads(column) && grid.isNumber(row, column)) {
        throw grid.error(
            row,
            column,
            "has no header. Name the column; or, if a decimal comma has split a number in two, use"
                + " decimal points.");
      }
    }
    String name = header.nameColumn < 0 ? "" : grid.text(row, header.nameColumn);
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
    if (role == Role.STANDARD && known.size() < header.components.size()) {
      takenAsZero.add(name);
    }
    Map<String, String> details = new LinkedHashMap<>();
    header.documented.forEach(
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
    header.components.forEach(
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
                    : notANumber(component));
          }
          known.put(component, value + 0.0);
        });
    return known;
  }

  private static String notANumber(Component component) {
    return Names.key(component.name()).matches("component|analyte|drug|compound|substance")
        ? "is not a number. Give each component a column of its own, headed by its name, as in:"
            + " sample,role,paracetamol,caffeine"
        : "is not a number. Type the concentration alone, with its unit in the header; or, if the"
            + " column is not a component, head it \"notes\".";
  }

  private Role role(int row, Map<Component, Double> known) {
    Integer column = header.documented.get(SheetWords.ROLE);
    if (column == null) {
      roleGuessed |= !known.isEmpty();
      return known.isEmpty() ? Role.UNKNOWN : Role.STANDARD;
    }
    if (grid.isEmpty(row, column)) {
      if (known.isEmpty()) {
        return Role.UNKNOWN;
      }
      throw new InputException(
          grid.place(row)
              + " has a concentration but no role. Type standard, validation or unknown in column "
              + (column + 1)
              + ".");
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
