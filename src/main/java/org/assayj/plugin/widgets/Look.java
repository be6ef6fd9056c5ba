package org.assayj.plugin.widgets;

import ij.IJ;
import java.awt.Color;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import javax.swing.plaf.metal.MetalLookAndFeel;

/** The colours of the windows, and their look where nobody has chosen one. */
final class Look {
  private static boolean prepared;

  private Look() {}

  /**
   * Fiji's look, or one that the user chose, stays. Java's default has bold text everywhere, and on
   * Windows a file chooser without the user's usual places.
   */
  static void prepare() {
    if (!prepared && UIManager.getLookAndFeel().getClass() == MetalLookAndFeel.class) {
      UIManager.put("swing.boldMetal", false);
      try {
        UIManager.setLookAndFeel(
            IJ.isWindows()
                ? UIManager.getSystemLookAndFeelClassName()
                : MetalLookAndFeel.class.getName());
      } catch (ReflectiveOperationException | UnsupportedLookAndFeelException e) {
        IJ.showStatus("AssayJ keeps Java's own look: " + e.getMessage());
      }
    }
    prepared = true;
  }

  /** The colour of ordinary text. Fiji may have a dark theme. */
  static Color ink() {
    Color themed = UIManager.getColor("Label.foreground");
    return themed == null ? Color.BLACK : new Color(themed.getRGB());
  }

  /** The colour of a warning, readable on the theme's background. */
  static Color alert() {
    return new Color(ink().getGreen() > 128 ? 0xffa64d : 0xa33200);
  }
}
