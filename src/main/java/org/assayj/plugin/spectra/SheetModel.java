package org.assayj.plugin.spectra;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.swing.table.AbstractTableModel;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.io.SheetFiles;
import org.assayj.io.SheetFromNames;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.cells.HeaderRow;
import org.assayj.io.sheet.SheetReader;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.spectrum.Spectrum;
import org.assayj.study.Component;
import org.assayj.study.Header;
import org.assayj.study.Heading;
import org.assayj.study.Role;
import org.assayj.study.SampleSheet;
import org.jspecify.annotations.Nullable;

/** The sample sheet's cells under edit. Every change goes straight to the open spectra. */
@SuppressWarnings("serial") // Windows are never serialised.
final class SheetModel extends AbstractTableModel {
  /**
   * A copied cell, and what ends it. A spreadsheet quotes a cell that holds a tab or a line break.
   */
  private static final Pattern CELL =
      Pattern.compile("(?:\"((?:[^\"]++|\"\")*+)\"|([^\\t\\v]*))(\\t|\\R|\\z)");

  private final OpenSpectra set;
  private final Deque<List<List<String>>> earlier = new ArrayDeque<>();

  SheetModel(OpenSpectra set) {
    this.set = set;
  }

  static SampleSheet fromNames(OpenSpectra set) {
    return SheetFromNames.guess(Lists.map(set.spectra(), Spectrum::name))
        .orElseThrow(
            () ->
                new InputException(
                    "The names hold no concentrations. They would have to read like \"PAR 10\" or"
                        + " \"PAR 10 + CAF 4\"."));
  }

  @Override
  public int getRowCount() {
    return set.rows().size() - 1;
  }

  @Override
  public int getColumnCount() {
    return set.rows().get(0).size();
  }

  @Override
  public String getColumnName(int column) {
    return set.rows().get(0).get(column);
  }

  @Override
  public String getValueAt(int row, int column) {
    return set.rows().get(row + 1).get(column);
  }

  @Override
  public boolean isCellEditable(int row, int column) {
    return true;
  }

  @Override
  public void setValueAt(@Nullable Object value, int row, int column) {
    fill(new int[] {row}, new int[] {column}, Objects.toString(value, ""));
  }

  int column(String header) {
    return set.rows().get(0).indexOf(header);
  }

  void fill(int[] rows, int[] columns, String text) {
    change(
        cells ->
            Arrays.stream(rows)
                .forEach(
                    row ->
                        Arrays.stream(columns)
                            .forEach(column -> cells.get(row + 1).set(column, text))));
    fireTableRowsUpdated(0, getRowCount() - 1);
  }

  void mark(int[] rows, Role role) {
    if (role == Role.EXCLUDED) {
      exclude(rows, "");
    } else {
      fill(rows, new int[] {column("role")}, role.toString());
    }
  }

  boolean isStandard(int row) {
    return Role.of(getValueAt(row, column("role"))).equals(Optional.of(Role.STANDARD));
  }

  /**
   * An exclusion needs its reason, so it brings that column along. All is one change, for the
   * journal and for undo. An empty reason leaves the rows' own.
   */
  void exclude(int[] rows, String reason) {
    int known =
        Lists.map(set.rows().get(0), text -> Header.of(text).heading).indexOf(Heading.REASON);
    int place = known < 0 ? getColumnCount() : known;
    change(
        cells -> {
          if (known < 0) {
            cells.forEach(row -> row.add(""));
            cells.get(0).set(place, Heading.REASON.toString());
          }
          for (int row : rows) {
            cells.get(row + 1).set(column("role"), Role.EXCLUDED.toString());
            if (!reason.isEmpty()) {
              cells.get(row + 1).set(place, reason);
            }
          }
        });
    fireTableStructureChanged();
  }

  void addComponent(String name, String unit) {
    if (name.trim().isEmpty()) {
      throw new InputException("Type the drug's name first, such as paracetamol.");
    }
    boolean asTyped = unit.trim().isEmpty() || name.trim().matches("(?s).*[(\\[].*/.*[)\\]]");
    addColumn(asTyped ? name.trim() : name.trim() + " (" + unit.trim() + ")");
  }

  /** Adds a column; or where each component has its own, one for each that has none yet. */
  void addOther(String word) {
    Heading heading = Header.of(word).heading;
    if (!heading.isPerComponent()) {
      addColumn(word);
      return;
    }
    List<Component> components = components();
    if (components.isEmpty()) {
      throw new InputException(
          "Add the drugs first, even with no concentrations: each gets its own " + word + ".");
    }
    List<Header> present =
        Lists.filter(Lists.map(set.rows().get(0), Header::of), header -> header.heading == heading);
    String unit = heading == Heading.CLAIM ? " (mg)" : heading == Heading.SALT_FACTOR ? "" : " (%)";
    components.stream()
        .filter(component -> present.stream().noneMatch(header -> header.isOf(component)))
        .forEach(component -> addColumn(word + " " + component.name() + unit));
  }

  /** The header alone names the drugs while a row that is half typed makes the sheet unreadable. */
  private List<Component> components() {
    try {
      return set.sheet(new Warnings()).components();
    } catch (InputException e) {
      return SheetFiles.fromGrid(
              CellGrid.ofEditor("The sample sheet", set.rows().subList(0, 1)), new Warnings())
          .components();
    }
  }

  void addColumn(String header) {
    if (set.rows().get(0).stream().anyMatch(other -> Names.same(other, header))) {
      throw new InputException("The sheet has a column " + header + " already.");
    }
    change(
        cells ->
            IntStream.range(0, cells.size())
                .forEach(row -> cells.get(row).add(row == 0 ? header : "")));
    fireTableStructureChanged();
  }

  /** An empty header removes the column. */
  void renameColumn(int column, String header) {
    change(
        cells -> {
          cells.get(0).set(column, header);
          if (header.isEmpty()) {
            cells.forEach(row -> row.remove(column));
          }
        });
    fireTableStructureChanged();
  }

  void addRow() {
    change(cells -> cells.add(new ArrayList<>(Collections.nCopies(getColumnCount(), ""))));
    fireTableDataChanged();
  }

  void replace(SampleSheet sheet) {
    earlier.push(set.rows());
    set.edit(set.rowsOf(sheet));
    fireTableStructureChanged();
  }

  /** Text with a header row replaces the sheet; any other block goes in at the selected cell. */
  void paste(String text, int row, int column, Warnings warnings) {
    List<List<String>> block = cellsOf(text);
    if (block.size() > 1 && startsWithHeader(text)) {
      replace(SheetFiles.fromGrid(CellGrid.parse("The pasted table", text), warnings));
      return;
    }
    int width = block.stream().mapToInt(List::size).max().orElse(0);
    if (row < 0 || column + width > getColumnCount()) {
      throw new InputException(
          row < 0
              ? "Select the cell to paste at, or copy the table with its header row (sample, role,"
                  + " ...)."
              : "The "
                  + width
                  + " copied columns do not fit there. Add the components first, or copy the table"
                  + " with its header row.");
    }
    change(
        cells -> {
          for (int r = 0; r < block.size(); r++) {
            if (row + r + 1 == cells.size()) {
              cells.add(new ArrayList<>(Collections.nCopies(getColumnCount(), "")));
            }
            for (int c = 0; c < block.get(r).size(); c++) {
              cells.get(row + r + 1).set(column + c, block.get(r).get(c));
            }
          }
        });
    fireTableDataChanged();
  }

  /** The rows of cells that a spreadsheet has put on the clipboard. */
  private static List<List<String>> cellsOf(String text) {
    List<List<String>> block = new ArrayList<>();
    List<String> row = new ArrayList<>();
    Matcher cell = CELL.matcher(text.replaceFirst("\\R$", ""));
    while (cell.find()) {
      String content = cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\"");
      row.add(content.replaceAll("[\\t\\v]+", " ").trim());
      if (!cell.group(3).equals("\t")) {
        block.add(row);
        row = new ArrayList<>();
      }
      if (cell.group(3).isEmpty()) {
        break;
      }
    }
    return block;
  }

  /**
   * Shows the sheet again. Once a command has replaced it, no undo leads back to the edits before.
   */
  void reload() {
    if (!set.isEdited()) {
      earlier.clear();
    }
    fireTableStructureChanged();
  }

  void undo() {
    if (!earlier.isEmpty()) {
      set.edit(earlier.pop());
      fireTableStructureChanged();
    }
  }

  private void change(Consumer<List<List<String>>> edit) {
    List<List<String>> cells = new ArrayList<>();
    set.rows().forEach(row -> cells.add(new ArrayList<>(row)));
    edit.accept(cells);
    if (!cells.equals(set.rows())) {
      earlier.push(set.rows());
      set.edit(cells);
    }
  }

  /**
   * The word "sample" is a header, but also a role. It is the role if its row has a number, or if
   * the next row is the same.
   */
  private static boolean startsWithHeader(String text) {
    CellGrid grid = CellGrid.parse("The pasted table", text);
    return grid.height() > 1
        && !Collections.disjoint(HeaderRow.headings(grid, 0), SheetReader.KEY_COLUMNS)
        && grid.numbersIn(0) == 0
        && !grid.text(0).equals(grid.text(1));
  }
}
