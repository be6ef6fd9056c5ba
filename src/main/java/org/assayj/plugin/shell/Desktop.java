package org.assayj.plugin.shell;

import ij.IJ;
import ij.ImageJ;
import ij.Menus;
import ij.Prefs;
import java.awt.Menu;
import java.awt.MenuItem;
import java.util.HashMap;
import java.util.Map;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import org.assayj.plugin.options.Catalog;

/** Opens the ImageJ inside assayj.jar, with AssayJ in its menu. */
public final class Desktop {
  private Desktop() {}

  public static void start() {
    // The listener would open a socket and hand files to another running ImageJ.
    Prefs.load(Desktop.class, null);
    Prefs.runSocketListener = false;
    chooseLook();
    ImageJ imagej = new ImageJ(ImageJ.EMBEDDED);
    imagej.exitWhenQuitting(true);
    Map<String, Menu> menus = new HashMap<>();
    menus.put("Plugins", Menus.getImageJMenu("Plugins"));
    for (Catalog.Entry entry : Catalog.entries()) {
      if (install(entry)) {
        MenuItem item = new MenuItem(entry.label);
        item.addActionListener(imagej);
        menu(menus, entry.menu).add(item);
      }
    }
  }

  /**
   * This ImageJ is AssayJ's own; in any other the look is left alone. Java's default has bold text
   * everywhere, and on Windows a file chooser without the user's usual places.
   */
  private static void chooseLook() {
    UIManager.put("swing.boldMetal", false);
    try {
      if (IJ.isWindows()) {
        UIManager.setLookAndFeel(UIManager.getSystemLookAndFeelClassName());
      }
    } catch (ReflectiveOperationException | UnsupportedLookAndFeelException e) {
      System.err.println("AssayJ keeps Java's own look: " + e.getMessage());
    }
  }

  /** Makes the label known to run(); false if a plugins folder has brought it already. */
  @SuppressWarnings(
      "unchecked") // ImageJ's table is untyped; installPlugin would write to its preferences.
  static boolean install(Catalog.Entry entry) {
    Map<String, String> commands = Menus.getCommands();
    return commands.putIfAbsent(entry.label, entry.call) == null;
  }

  private static Menu menu(Map<String, Menu> menus, String path) {
    Menu menu = menus.get(path);
    if (menu == null) {
      int last = path.lastIndexOf('>');
      menu = new Menu(path.substring(last + 1));
      menu(menus, path.substring(0, last)).add(menu);
      menus.put(path, menu);
    }
    return menu;
  }
}
