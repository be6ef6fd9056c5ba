package org.assayj.plugin.widgets;

import ij.IJ;
import java.util.HashMap;
import java.util.Map;
import javax.swing.JButton;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.assayj.plugin.options.Catalog;

/** A button that drops down one of AssayJ's menus, where its commands are the next step. */
public final class CommandMenu {
  private CommandMenu() {}

  /** The commands under Plugins, AssayJ, and this submenu. */
  public static JButton button(String label, String submenu) {
    JPopupMenu popup = new JPopupMenu();
    Map<String, JMenu> families = new HashMap<>();
    String path = "Plugins>AssayJ>" + submenu;
    for (Catalog.Entry entry : Catalog.entries()) {
      JMenuItem item = new JMenuItem(entry.label);
      item.addActionListener(event -> IJ.doCommand(entry.label));
      if (entry.menu.equals(path)) {
        popup.add(item);
      } else if (entry.menu.startsWith(path + ">")) {
        families
            .computeIfAbsent(
                entry.menu.substring(path.length() + 1),
                family -> (JMenu) popup.add(new JMenu(family)))
            .add(item);
      }
    }
    return Widgets.dropDown(label, popup);
  }
}
