package org.assayj.io.sheet;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Problem;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.cells.DosageCells;
import org.assayj.io.cells.HeaderRow;
import org.assayj.io.cells.NamedTable;
import org.assayj.io.content.InputFiles;
import org.assayj.study.AmountUnit;
import org.assayj.study.Component;
import org.assayj.study.Correction;
import org.assayj.study.Detail;
import org.assayj.study.Header;
import org.assayj.study.Heading;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;
import org.assayj.study.Specification;

/** Turns a table into a sample sheet. A column that does not describe the sample is a component. */
public final class SheetReader {
  /** A sheet is known by these. */
  public static final Set<Heading> KEY_COLUMNS =
      Collections.unmodifiableSet(EnumSet.of(Heading.SAMPLE, Heading.LANE, Heading.ROLE));

  /** Spectra in rows may have a role column too, but no sheet has dozens of components. */
  private static final int MOST_COLUMNS = 40;

  /** A sheet states a role within so many rows of its header. */
  private static final int ROWS_TRIED = 10;

  private final NamedTable table;
  private final Warnings warnings;
  private final Map<Component, Integer> components = new LinkedHashMap<>();
  private final List<Integer> details = new ArrayList<>();
  private final List<String> takenAsZero = new ArrayList<>();
  private boolean roleGuessed;

  private SheetReader(NamedTable table, Warnings warnings) {
    this.table = table;
    this.warnings = warnings.on(table.source());
  }

  public static SampleSheet read(CellGrid typed, Warnings warnings) {
    CellGrid grid = TurnedSheet.upright(typed);
    int header = HeaderRow.find(grid, KEY_COLUMNS);
    if (header < 0 || !namesSamples(grid, header)) {
      throw InputException.in(
          grid.source(),
          " is not a sample sheet: no column is headed \"sample\" or \"lane\". Start it with"
              + " a row such as: sample,role,paracetamol,caffeine");
    }
    return new SheetReader(new NamedTable(grid, header, warnings), warnings).read();
  }

  /** Whether a grid has a role column with a role in it, and so holds no curves. */
  public static boolean isSheet(CellGrid typed) {
    CellGrid grid = TurnedSheet.upright(typed);

    int rows = Math.min(grid.height(), HeaderRow.MOST_TITLE_ROWS + ROWS_TRIED);
    // Scans have no role among their words, and are told much sooner by that than by their header.
    int header = hasRole(grid, 1, rows) ? HeaderRow.find(grid, KEY_COLUMNS) : -1;
    return header >= 0
        && grid.width(header) < MOST_COLUMNS
        && HeaderRow.headings(grid, header).contains(Heading.ROLE)
        && namesSamples(grid, header)
        && hasRole(grid, header + 1, Math.min(grid.height(), header + ROWS_TRIED));
  }

  private static boolean namesSamples(CellGrid grid, int header) {
    return !Collections.disjoint(
        HeaderRow.headings(grid, header), EnumSet.of(Heading.SAMPLE, Heading.LANE));
  }

  private static boolean hasRole(CellGrid grid, int from, int to) {
    for (int row = from; row < to; row++) {
      for (int column = 0; column < grid.width(row); column++) {
        if (!grid.isNumber(row, column) && Role.of(grid.text(row, column)).isPresent()) {
          return true;
        }
      }
    }
    return false;
  }

  private SampleSheet read() {
    if (!table.has(Heading.ROLE)
        && table.texts(table.column(Heading.SAMPLE)).stream()
            .anyMatch(name -> Names.same(name, "role"))) {
      throw InputException.in(
          table.source(),
          ": the samples seem to run across the sheet. Give each sample a row, under a header"
              + " such as: sample,role,paracetamol,caffeine");
    }
    if (table.has(Heading.ROLE)) {
      table.leaveOutSums();
    }
    table
        .columns()
        .filter(column -> isDrug(column) || isRemark(column))
        .forEach(column -> table.rehead(column, table.header(column).unrecognised()));
    sortColumns();
    details.forEach(this::warnIfOfNoComponent);
    DosageCells.warnOfUnlikeWeights(table, warnings);
    List<Sample> samples = Lists.map(table.rowNumbers(), this::sample);
    if (roleGuessed) {
      warnings.assumed(
          ": rows with concentrations but no role were taken as standards. State the roles in a"
              + " column \"role\".");
    }
    if (!takenAsZero.isEmpty()) {
      warnings.assumed(
          ": an empty concentration was taken as 0 in standard "
              + Names.list(takenAsZero)
              + ". Type 0 to confirm it.");
    }
    components.keySet().forEach(component -> warnIfOnlyInUnknowns(component, samples));
    return new SampleSheet(new ArrayList<>(components.keySet()), samples);
  }

  /**
   * "REP" may be a replicate or repaglinide. A unit tells, and only a concentration is ever zero.
   */
  private boolean isDrug(int column) {
    Header header = table.header(column);
    boolean alone =
        table.columns().allMatch(other -> table.header(other).heading.describesSample());
    if (header.heading == Heading.PURITY) {
      // A column "potency (IU/mL)" holds what is assayed.
      AmountUnit unit = new AmountUnit(header.unit);
      return (!header.unit.isEmpty() && !header.unit.contains("%") && !unit.isPerMass())
          || (alone
              && table.rowNumbers().stream()
                  .anyMatch(row -> table.role(row).equals(Optional.of(Role.STANDARD))));
    }
    if (header.heading == Heading.LEVEL) {
      boolean concentration = !header.unit.isEmpty() && !new AmountUnit(header.unit).isPercent();
      return table.rowNumbers().stream()
          .filter(row -> table.role(row).equals(Optional.of(Role.STANDARD)))
          .anyMatch(
              row ->
                  alone
                      || (concentration
                          && table.isNumber(row, column)
                          && table.required(row, column) == 0));
    }
    List<Integer> numbered = Lists.filter(table.rowNumbers(), row -> table.isNumber(row, column));
    if (!header.text.matches("DF|DIL|REP|LOT") || numbered.isEmpty()) {
      return header.name.length() <= 3 && header.heading != Heading.DAY && !header.unit.isEmpty();
    }
    if (numbered.stream().anyMatch(row -> table.required(row, column) == 0)) {
      return true;
    }
    warnings.assumed(
        ": the column "
            + header.text
            + " was taken as \""
            + header.key
            + "\". Head it so to confirm it; or, if it is a component, add its unit, as in \""
            + header.text
            + " (µg/mL)\".");
    return false;
  }

  /** A column may only name the specification or the grade, as "USP" does. */
  private boolean isRemark(int column) {
    return EnumSet.of(Heading.SPECIFICATION, Heading.PURITY).contains(table.header(column).heading)
        && holdsOnlyWords(column)
        && table.texts(column).stream()
            .noneMatch(cell -> Specification.parse(cell, Specification.Single.REFUSED).isPresent());
  }

  private void sortColumns() {
    Map<String, Integer> seen = new HashMap<>();
    for (int column : table.columns().toArray()) {
      Header header = table.header(column);
      if (header.heading == Heading.NOTE
          && table.headers().stream()
              .anyMatch(other -> other.key.equals(header.key) && !other.word.equals(header.word))) {
        table.rehead(column, header.under(header.word));
      }
      if (header.heading == Heading.NOTE && seen.containsKey(table.header(column).key)) {
        table.rehead(column, header.under(header.word + " (" + (column + 1) + ")"));
      }
      boolean described = header.heading.describesSample();
      Integer earlier =
          header.text.isEmpty()
              ? null
              : seen.put(described ? table.header(column).key : Names.key(header.name), column);
      if (earlier != null) {
        throw table.repeated(column, earlier);
      }
      if (header.text.isEmpty() || (!described && holdsOnlyWords(column))) {
        keepUnused(column);
      } else if (!described) {
        components.put(new Component(header.name, header.unit), column);
      } else if (column != table.column(Heading.SAMPLE)
          && header.heading != Heading.ROLE
          && header.heading != Heading.ROW_NUMBER) {
        details.add(column);
      }
    }
  }

  /**
   * A column such as "supplier". One that could be a component with a slip in it is refused later.
   */
  private boolean holdsOnlyWords(int column) {
    List<String> cells = table.texts(column);
    return table.header(column).unit.isEmpty()
        && table.header(column).heading != Heading.COMPONENT
        && cells.size() > 1
        && cells.stream().allMatch(cell -> cell.matches("(?s)(?!NaN)\\p{L}.*"));
  }

  private void keepUnused(int column) {
    if (!table.texts(column).isEmpty()) {
      String header = table.header(column).text;
      warnings.add(
          Problem.Code.UNUSED_COLUMN,
          ": "
              + (header.isEmpty()
                  ? "column " + (column + 1) + " has no header"
                  : "the column " + InputFiles.quote(header) + " holds no concentrations")
              + ", and is not used. Head it \"notes\" to confirm that.");
      if (!header.isEmpty()) {
        details.add(column);
      }
    }
  }

  /** As a misspelt "dilution" is. */
  private void warnIfOnlyInUnknowns(Component component, List<Sample> samples) {
    Set<Role> holding =
        samples.stream()
            .filter(sample -> sample.known(component).orElse(0) > 0)
            .map(Sample::role)
            .collect(toSet());
    if (holding.equals(EnumSet.of(Role.UNKNOWN))
        && samples.stream().anyMatch(sample -> sample.role() == Role.STANDARD)) {
      warnings.assumed(
          ": the column "
              + InputFiles.quote(component.name())
              + " was taken as a component, but only unknowns have a number in it. If it is none,"
              + " head it \"dilution\" or \"notes\", or remove it.");
    }
  }

  private Sample sample(int row) {
    String name = table.text(row, table.column(Heading.SAMPLE));
    String lane = table.text(row, table.column(Heading.LANE));
    if (name.isEmpty() && lane.isEmpty()) {
      throw new InputException(
          table.place(row) + " has no sample name or lane. Fill it in, or delete the row.");
    }
    name = name.isEmpty() ? "Lane " + lane : name;
    Map<Component, Double> known = known(row);
    Role role = table.role(row).orElseGet(() -> unstatedRole(row, known));
    if (role == Role.STANDARD && known.isEmpty()) {
      throw new InputException(
          table.place(row)
              + ": standard "
              + InputFiles.quote(name)
              + " has no concentration. Type one in its component's column, or change the role.");
    }
    if (role == Role.STANDARD && known.size() < components.size()) {
      takenAsZero.add(name);
    }
    List<Integer> filled = new ArrayList<>();
    for (int column : details) {
      requireLimits(row, column);
      DosageCells.check(table, row, column);
      // The sheet still opens, and gives every result but this sample's amount.
      DosageCells.ofSteps(table, row, column)
          .filter(error -> role == Role.UNKNOWN)
          .ifPresent(error -> warnings.add(error.problem().after("", Problem.Code.LEFT_OUT)));
      if (!Correction.of(table.header(column).heading).isPresent()
          || !NamedTable.isNone(table.text(row, column))) {
        filled.add(column);
      }
    }
    return new Sample(name, role, known, Detail.inOneUnit(table.details(row, filled, "")));
  }

  private void requireLimits(int row, int column) {
    String text = table.text(row, column);
    if (table.header(column).heading == Heading.SPECIFICATION
        && !NamedTable.isNone(text)
        && !Specification.parse(text, Specification.Single.REFUSED)
            .filter(Specification::isInPercent)
            .isPresent()) {
      throw table.error(
          row,
          column,
          "gives no limits in percent of the label claim. Type them as 95.0-105.0, the lower"
              + " first.");
    }
  }

  /** A sheet for a saved method may have no components at all. */
  private void warnIfOfNoComponent(int column) {
    Header header = table.header(column);
    if (header.heading == Heading.SPECIFICATION
        && !header.component().isEmpty()
        && !components.isEmpty()
        && components.keySet().stream().noneMatch(header::isOf)) {
      warnings.add(
          Problem.Code.UNUSED_COLUMN,
          ": the column "
              + InputFiles.quote(header.text)
              + " is for none of the components "
              + Names.list(components.keySet(), Component::name)
              + ". Check the name in its header.");
    }
  }

  private Map<Component, Double> known(int row) {
    Map<Component, Double> known = new LinkedHashMap<>();
    components.forEach(
        (component, column) -> {
          if (table.isNumber(row, column)) {
            known.put(component, table.amount(row, column));
          } else if (!NamedTable.isNone(table.text(row, column))) {
            throw table.error(
                row,
                column,
                table.header(column).heading == Heading.COMPONENT
                    ? "is not a number. Give each component a column of its own, headed by its"
                        + " name, as in: sample,role,paracetamol,caffeine"
                    : "is not a number. Type the concentration alone, with its unit in the header;"
                        + " or, if the column is not a component, head it \"notes\".");
          }
        });
    return known;
  }

  private Role unstatedRole(int row, Map<Component, Double> known) {
    if (!known.isEmpty() && table.has(Heading.ROLE)) {
      throw new InputException(
          table.place(row)
              + " has a concentration but no role. Type standard, validation or unknown in column "
              + (table.column(Heading.ROLE) + 1)
              + ".");
    }
    roleGuessed |= !known.isEmpty();
    return known.isEmpty() ? Role.UNKNOWN : Role.STANDARD;
  }
}
