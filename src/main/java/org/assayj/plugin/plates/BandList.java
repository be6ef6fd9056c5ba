package org.assayj.plugin.plates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.table.AbstractTableModel;
import org.assayj.Lists;
import org.assayj.plate.bands.Band;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.plate.bands.Lane;
import org.assayj.report.Cell;
import org.assayj.report.PlateTables;
import org.assayj.report.Table;

/** The everyday columns of the band table, rounded to read, for one lane or for all. */
@SuppressWarnings("serial") // Windows are never serialised.
final class BandList extends AbstractTableModel {
  private static final List<String> COLUMNS =
      Arrays.asList(
          "Lane",
          "Band",
          "Rf",
          "Height",
          "Area",
          "Area %",
          "Channel",
          "Resolution",
          "Tailing",
          "Flags");

  /** For each column; below zero, as many as give its largest number four digits. */
  private static final int[] DECIMALS = {0, 0, 3, -1, -1, 1, 0, 2, 2, 0};

  private final List<String[]> rows = new ArrayList<>();

  /** The band of each row; none for the row of an empty lane. */
  private final List<Optional<Band>> bandsInRows = new ArrayList<>();

  /** Lane zero stands for all. */
  void show(Chromatogram plate, int lane) {
    Table bands = PlateTables.bands(plate);
    int[] decimals = new int[DECIMALS.length];
    Arrays.setAll(decimals, c -> DECIMALS[c] < 0 ? decimals(bands, COLUMNS.get(c)) : DECIMALS[c]);
    rows.clear();
    bandsInRows.clear();
    for (int row = 0; row < bands.rows().size(); row++) {
      if (lane == 0 || bands.cell(row, "Lane").number() == lane) {
        String[] texts = new String[decimals.length];
        for (int c = 0; c < texts.length; c++) {
          Cell cell = bands.cell(row, COLUMNS.get(c));
          texts[c] =
              cell.isNumber()
                  ? String.format(Locale.ROOT, "%." + decimals[c] + "f", cell.number())
                  : cell.toString();
        }
        rows.add(texts);
        double rf = bands.cell(row, "Rf").number();
        Lane own = plate.lanes().get((int) bands.cell(row, "Lane").number() - 1);
        bandsInRows.add(Lists.first(own.bands(), band -> band.rf() == rf));
      }
    }
    fireTableDataChanged();
  }

  /** Empty for a row that is not there. */
  Optional<Band> bandIn(int row) {
    return row >= 0 && row < rows.size() ? bandsInRows.get(row) : Optional.empty();
  }

  int rowOf(Band band) {
    return bandsInRows.indexOf(Optional.of(band));
  }

  private static int decimals(Table bands, String column) {
    double largest =
        IntStream.range(0, bands.rows().size())
            .mapToDouble(row -> bands.cell(row, column).number())
            .filter(value -> value > 0)
            .max()
            .orElse(1);
    return Math.max(0, 3 - (int) Math.floor(Math.log10(largest)));
  }

  @Override
  public int getRowCount() {
    return rows.size();
  }

  @Override
  public int getColumnCount() {
    return COLUMNS.size();
  }

  @Override
  public String getColumnName(int column) {
    return COLUMNS.get(column);
  }

  @Override
  public String getValueAt(int row, int column) {
    return rows.get(row)[column];
  }
}
