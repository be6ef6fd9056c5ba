package org.assayj.plugin.plates;

import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import javax.swing.JFrame;
import org.assayj.plugin.widgets.Screen;

/** Puts a plate's image and its window beside each other, below ImageJ's tools. */
final class SideBySide {

  /** Within this share the zoom is still the one that was set, and not the analyst's. */
  private static final double SAME_ZOOM = 0.01;

  private static final Dimension WINDOW = new Dimension(700, 760);
  private static final int NARROWEST_IMAGE = 200;
  private static final int WIDEST_IMAGE = 1100;

  private SideBySide() {}

  /** The image is zoomed to show the given area. */
  static void arrange(ImageWindow image, Rectangle area, JFrame frame) {
    Rectangle screen = Screen.roomAround(image);
    int height = Math.min(WINDOW.height, screen.height);
    int width = Math.min(WINDOW.width, screen.width * 3 / 5);
    // The border and the line of text above the pixels, and a stack's sliders.
    int beside = 24;
    int around = 64 + image.getSliderHeight();
    double zoom =
        Math.min(
            (Math.min(WIDEST_IMAGE, screen.width - width) - beside) / area.getWidth(),
            (height - around) / area.getHeight());
    ImageCanvas canvas = image.getCanvas();
    int shown = (int) (zoom * area.width);

    canvas.setSize(shown, (int) (zoom * area.height));
    canvas.setSourceRect(area);
    keepInView(canvas, area);
    canvas.hideZoomIndicator(true);
    image.pack();
    image.setLocation(screen.x, screen.y);
    canvas.repaint();
    image.toFront();
    frame.setBounds(
        screen.x + Math.min(Math.max(NARROWEST_IMAGE, shown + beside), screen.width - width),
        screen.y,
        width,
        height);
  }

  /**
   * While the window shrinks, ImageJ lays it out at its old size once more, and scrolls the plate
   * away.
   */
  private static void keepInView(ImageCanvas canvas, Rectangle area) {
    Dimension size = canvas.getSize();
    double zoom = canvas.getMagnification();
    canvas.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            if (Math.abs(canvas.getWidth() - size.width) <= 2
                && Math.abs(canvas.getMagnification() / zoom - 1) < SAME_ZOOM) {
              canvas.setSourceRect(area);
              canvas.repaint();
            }
          }
        });
  }
}
