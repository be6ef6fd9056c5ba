package org.assayj.plugin.spectra;

import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.EventObject;
import java.util.stream.Stream;
import javax.swing.DefaultCellEditor;
import javax.swing.JComboBox;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.table.TableCellEditor;
import org.assayj.plugin.widgets.Widgets;
import org.assayj.study.Role;
import org.jspecify.annotations.Nullable;

/** The sample sheet's cells, which take typing as a spreadsheet's do. */
@SuppressWarnings("serial") // Windows are never serialised.
final class SheetTable extends JTable {
  SheetTable(SheetModel model) {
    super(model);
    Widgets.dress(this);
    setName("sheet");
    putClientProperty("terminateEditOnFocusLost", true);
  }

  /** Swing would add to the old text, and turn a 4 that is typed over with 5 into 45. */
  @Override
  public boolean editCellAt(int row, int column, @Nullable EventObject event) {
    boolean editing = super.editCellAt(row, column, event);
    if (editing && getEditorComponent() instanceof JTextField && !(event instanceof MouseEvent)) {
      ((JTextField) getEditorComponent()).selectAll();
    }
    return editing;
  }

  @Override
  public TableCellEditor getCellEditor(int row, int column) {
    if (!getColumnName(column).equals("role")) {
      return super.getCellEditor(row, column);
    }
    // A list that lacks the cell's own text, such as a pasted "QC", would turn it into "standard".
    DefaultCellEditor list =
        new DefaultCellEditor(
            new JComboBox<>(
                Stream.concat(
                        Arrays.stream(Role.values()).map(Role::toString),
                        Stream.of(String.valueOf(getValueAt(row, column))))
                    .distinct()
                    .toArray(String[]::new)));
    // At the first click the list would drop down, and end a drag over the rows.
    list.setClickCountToStart(2);
    return list;
  }

  /** Takes what is typed but not yet entered, so that a command works on what the user sees. */
  void finishTyping() {
    if (isEditing()) {
      getCellEditor().stopCellEditing();
    }
  }
}
