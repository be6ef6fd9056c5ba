package org.assayj.plugin.windows;

import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.util.Arrays;
import java.util.Collections;
import org.assayj.io.Csv;
import org.assayj.report.Table;
import org.assayj.report.page.TablePage;

/** A table on the clipboard: as HTML for Word and Excel, and as text with tabs for the rest. */
final class CopiedTable implements Transferable {
  private final Table table;

  CopiedTable(Table table) {
    this.table = table;
  }

  void copy() {
    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(this, null);
  }

  @Override
  public DataFlavor[] getTransferDataFlavors() {
    return new DataFlavor[] {DataFlavor.allHtmlFlavor, DataFlavor.stringFlavor};
  }

  @Override
  public boolean isDataFlavorSupported(DataFlavor flavor) {
    return Arrays.asList(getTransferDataFlavors()).contains(flavor);
  }

  @Override
  public String getTransferData(DataFlavor flavor) throws UnsupportedFlavorException {
    if (!isDataFlavorSupported(flavor)) {
      throw new UnsupportedFlavorException(flavor);
    }
    return flavor.equals(DataFlavor.stringFlavor)
        ? Csv.asShown(table)
        : TablePage.of(Collections.singletonList(table), false);
  }
}
