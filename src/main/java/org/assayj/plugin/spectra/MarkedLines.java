package org.assayj.plugin.spectra;

import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.Point;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.assayj.io.table.CellMarks;
import org.assayj.plugin.widgets.Widgets;

/** The first lines of a table, with each cell coloured by what it was taken for. */
final class MarkedLines {
  /** So many lines of the table are shown, after all that stand above it in the file. */
  private static final int LINES_OF_THE_TABLE = 60;

  private static final int MOST_LINES = 2000;
  private static final int MOST_COLUMNS = 1000;
  private static final int WIDEST = 180;

  private final Cells cells = new Cells();
  final JTable table = Widgets.table(cells);
  final JScrollPane pane = new JScrollPane(table);
  private CellMarks marks;
  private int height;
  private int width;

  MarkedLines(CellMarks first) {
    marks = first;
    table.setName("lines");
    table.setDefaultRenderer(table.getColumnClass(0), Widgets.plainText(new Painter()));
    show(first);
  }

  static Color colour(CellMarks.Part part) {
    switch (part) {
      case HEADER:
        return new Color(0xffe3a3);
      case AXIS:
        return new Color(0xb5d7f5);
      case VALUES:
        return new Color(0xd3efcf);
      default:
        return Color.WHITE;
    }
  }

  void show(CellMarks shown) {
    marks = shown;
    int start = Math.max(0, marks.firstRow());
    height = Math.min(Math.min(marks.grid.height(), MOST_LINES), start + LINES_OF_THE_TABLE);
    width =
        Math.min(MOST_COLUMNS, IntStream.range(0, height).map(marks.grid::width).max().orElse(0));
    cells.fireTableStructureChanged();
    Widgets.fitColumns(table);
    Collections.list(table.getColumnModel().getColumns())
        .forEach(column -> column.setPreferredWidth(Math.min(WIDEST, column.getPreferredWidth())));
    SwingUtilities.invokeLater(
        () ->
            pane.getViewport()
                .setViewPosition(
                    new Point(
                        0, Math.max(0, Math.min(start, height - 1) - 2) * table.getRowHeight())));
  }

  /** As the file counts them. */
  int[] selectedLines() {
    return Arrays.stream(table.getSelectedRows()).map(marks.grid::line).toArray();
  }

  /** Counted from 1, since the table's own first column has the numbers of the lines. */
  int[] selectedColumns() {
    return Arrays.stream(table.getSelectedColumns()).filter(column -> column > 0).toArray();
  }

  private final class Cells extends AbstractTableModel {
    private static final long serialVersionUID = 1L;

    @Override
    public int getRowCount() {
      return height;
    }

    @Override
    public int getColumnCount() {
      return width + 1;
    }

    @Override
    public String getColumnName(int column) {
      return column == 0 ? "Line" : Integer.toString(column);
    }

    @Override
    public String getValueAt(int row, int column) {
      return column == 0
          ? Integer.toString(marks.grid.line(row))
          : marks.grid.text(row, column - 1);
    }
  }

  private final class Painter extends DefaultTableCellRenderer {
    private static final long serialVersionUID = 1L;

    @Override
    public Component getTableCellRendererComponent(
        JTable shown, Object value, boolean selected, boolean focused, int row, int column) {
      CellMarks.Part part = column == 0 ? CellMarks.Part.NONE : marks.at(row, column - 1);
      setBackground(colour(part));
      setForeground(part == CellMarks.Part.NONE ? Color.GRAY : Color.BLACK);
      super.getTableCellRendererComponent(shown, value, selected, focused, row, column);
      // The marks must be told apart without their colours too.
      setFont(
          getFont()
              .deriveFont(
                  part == CellMarks.Part.HEADER
                      ? Font.BOLD
                      : part == CellMarks.Part.AXIS ? Font.ITALIC : Font.PLAIN));
      return this;
    }
  }
}
