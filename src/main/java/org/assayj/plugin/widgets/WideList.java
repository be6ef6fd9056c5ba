package org.assayj.plugin.widgets;

import java.awt.Dimension;
import javax.swing.JComboBox;

/** A drop-down list that shows its entries whole, where they are longer than its box. */
@SuppressWarnings("serial") // Windows are never serialised.
public final class WideList extends JComboBox<String> {
  private static final int WIDEST = 800;
  private boolean layingOut;

  @Override
  public void doLayout() {
    layingOut = true;
    super.doLayout();
    layingOut = false;
  }

  /** Swing makes the list as wide as this says. */
  @Override
  public Dimension getSize() {
    Dimension size = super.getSize();
    for (int i = 0; i < getItemCount() && !layingOut; i++) {
      size.width =
          Math.max(
              size.width,
              Math.min(WIDEST, getFontMetrics(getFont()).stringWidth(getItemAt(i)) + 30));
    }
    return size;
  }
}
