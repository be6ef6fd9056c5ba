package org.assayj.plugin.widgets;

import java.awt.Color;
import java.util.function.IntSupplier;
import javax.swing.UIManager;

/** The colours of the windows. The theme is ImageJ's, and the user may switch it at any time. */
final class Look {
  private static final int ALERT_ON_DARK = 0xffffa64d;
  private static final int ALERT_ON_LIGHT = 0xffa33200;

  private Look() {}

  /** The colour of ordinary text. */
  static Color ink() {
    return new Themed(Look::text);
  }

  /** The colour of a warning, readable on the theme's background. */
  static Color alert() {
    return new Themed(() -> new Color(text()).getGreen() > 128 ? ALERT_ON_DARK : ALERT_ON_LIGHT);
  }

  private static int text() {
    Color themed = UIManager.getColor("Label.foreground");
    return (themed == null ? Color.BLACK : themed).getRGB();
  }

  /** Looked up whenever it is painted, so that open windows follow the theme too. */
  @SuppressWarnings("serial") // Windows are never serialised.
  private static final class Themed extends Color {
    private final IntSupplier rgb;

    Themed(IntSupplier rgb) {
      super(0);
      this.rgb = rgb;
    }

    @Override
    public int getRGB() {
      return rgb.getAsInt();
    }
  }
}
