package org.assayj.plugin.widgets;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import javax.swing.JPanel;
import org.assayj.Numbers;
import org.assayj.report.Chart;
import org.assayj.report.Drawing;
import org.assayj.report.PixelSurface;
import org.jspecify.annotations.Nullable;

/** Shows a drawing at the panel's size. */
@SuppressWarnings("serial") // Windows are never serialised.
public final class DrawingPanel extends JPanel {
  private @Nullable Drawing drawing;

  public DrawingPanel(int width, int height) {
    setBackground(Color.WHITE);
    setPreferredSize(new Dimension(width, height));
    setMinimumSize(new Dimension(320, 220));
    setToolTipText("");
  }

  public void display(@Nullable Drawing newDrawing) {
    drawing = newDrawing;
    repaint();
  }

  /** The plot's x value under the pointer. */
  public OptionalDouble xAt(MouseEvent event) {
    return drawing instanceof Chart
        ? ((Chart) drawing).xAt(event.getX(), getWidth())
        : OptionalDouble.empty();
  }

  /** The index of the curve under the pointer. */
  public OptionalInt seriesAt(MouseEvent event) {
    return drawing instanceof Chart
        ? ((Chart) drawing).seriesAt(event.getX(), event.getY(), getWidth(), getHeight())
        : OptionalInt.empty();
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    return xAt(event).isPresent() ? Numbers.rounded(xAt(event).getAsDouble(), 4) : null;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (drawing != null) {
      Graphics2D copy = (Graphics2D) graphics.create();
      drawing.paint(new PixelSurface(copy), getWidth(), getHeight());
      copy.dispose();
    }
  }
}
