package org.assayj.plugin.spectra;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.resolve.Mixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetEditorTest {
  private static void press(JTable table, int key) {
    SwingUtilities.processKeyBindings(
        new KeyEvent(table, KeyEvent.KEY_PRESSED, 0, 0, key, KeyEvent.CHAR_UNDEFINED));
  }

  @ParameterizedTest
  @ValueSource(ints = {KeyEvent.VK_DELETE, KeyEvent.VK_BACK_SPACE})
  void eitherDeleteKeyClearsTheSelectionUnlessACellIsBeingTypedIn(int key) throws Exception {
    Mixtures mixtures = Mixtures.binary(4, 1).standards(4, 8);
    OpenSpectra set = new OpenSpectra("scans", mixtures.spectra(), List.of());
    set.setSheet(mixtures.sheet());
    List<String> second = new ArrayList<>();
    SwingUtilities.invokeAndWait(
        () -> {
          JTable table = new SheetEditor(set).table;
          table.setRowSelectionInterval(0, 1);
          table.setColumnSelectionInterval(2, 2);
          table.editCellAt(0, 2);
          press(table, key);
          second.add(set.rows().get(2).get(2));
          table.getCellEditor().cancelCellEditing();
          press(table, key);
          second.add(set.rows().get(2).get(2));
        });
    assertThat(second).containsExactly("8", "");
  }
}
