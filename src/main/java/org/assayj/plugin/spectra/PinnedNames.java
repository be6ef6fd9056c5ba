package org.assayj.plugin.spectra;

import java.awt.Dimension;
import java.awt.Rectangle;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import org.assayj.Lists;
import org.assayj.plugin.widgets.Widgets;

/** Keeps the samples' names in sight, so that a value far to the right gets into the right row. */
final class PinnedNames {
  private PinnedNames() {}

  /** The sheet in a scroll pane that shows the names at its left once their column has left it. */
  static JScrollPane around(JTable sheet, SheetModel model) {
    JScrollPane scroll = new JScrollPane(sheet);
    JList<String> names = new JList<>();
    names.setName("names");
    names.setCellRenderer(Widgets.plainListCells());
    names.setFocusable(false);
    names.setBackground(scroll.getBackground());
    scroll.setRowHeaderView(names);
    Runnable follow =
        () -> {
          int column = model.column("sample");
          Rectangle cell = sheet.getCellRect(0, column, true);
          boolean hidden = column >= 0 && scroll.getViewport().getViewPosition().x > cell.x;
          // They are filled in while out of sight too, so that they scroll along with their rows.
          if (column >= 0) {
            names.setListData(
                Lists.of(model.getRowCount(), row -> String.valueOf(model.getValueAt(row, column)))
                    .toArray(new String[0]));
            names.setFixedCellHeight(sheet.getRowHeight());
            names.setFixedCellWidth(cell.width);
          }
          scroll.getRowHeader().setPreferredSize(new Dimension(hidden ? cell.width : 0, 0));
          scroll.revalidate();
        };
    Runnable soon = Widgets.soon(follow);
    scroll.getHorizontalScrollBar().addAdjustmentListener(event -> soon.run());
    model.addTableModelListener(event -> soon.run());
    follow.run();
    return scroll;
  }
}
