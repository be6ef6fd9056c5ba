package org.assayj.plugin.widgets;

import ij.IJ;
import ij.plugin.BrowserLauncher;
import java.awt.Desktop;
import java.io.IOException;
import java.nio.file.Path;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import org.assayj.InputException;

/** Offers to open a page that has just been saved. Nothing waits for the answer. */
public final class OpenOffer {
  private static final String OPEN = "Open in browser";

  private OpenOffer() {}

  public static void show(String news, Path page) {
    Widgets.onSwing(
        () -> {
          JOptionPane pane = new JOptionPane(news, JOptionPane.PLAIN_MESSAGE);
          pane.setOptions(new String[] {OPEN, "Not now"});
          pane.setInitialValue(OPEN);
          JDialog dialog = pane.createDialog(IJ.getInstance(), "AssayJ");
          dialog.setModal(false);
          pane.addPropertyChangeListener(
              JOptionPane.VALUE_PROPERTY,
              event -> {
                if (JOptionPane.UNINITIALIZED_VALUE.equals(pane.getValue())) {
                  return;
                }
                dialog.dispose();
                if (OPEN.equals(pane.getValue())) {
                  Widgets.inBackground(pane, "Opening the page", () -> open(page));
                }
              });
          dialog.setVisible(true);
        });
  }

  private static void open(Path page) {
    try {
      if (Desktop.isDesktopSupported() && Desktop.getDesktop().isSupported(Desktop.Action.BROWSE)) {
        Desktop.getDesktop().browse(page.toUri());
      } else {
        BrowserLauncher.openURL(page.toUri().toString());
      }
    } catch (IOException e) {
      throw new InputException("No web browser could be started. Open " + page + " in one.", e);
    }
  }
}
