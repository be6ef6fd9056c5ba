package org.assayj.plugin.widgets;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.assayj.report.Chart;
import org.assayj.report.Drawing;
import org.assayj.report.PixelSurface;
import org.assayj.report.Print;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the picture of a panel's drawing, so that following the cursor costs no redrawing. Very
 * many curves are drawn in the background, and meanwhile a few stand for them.
 */
final class PlotImage {
  /** Up to this many curves are drawn at once, fast enough to follow the mouse. */
  private static final int FEW = 30;

  /** The full picture waits until the mouse has rested for so many milliseconds. */
  private static final int REST = 120;

  /** A page for print fills this share of the panel, so that its edges show. */
  private static final double PAGE_SHARE = 0.97;

  private static final ScheduledExecutorService PAINTER =
      Executors.newSingleThreadScheduledExecutor(Widgets.daemons("AssayJ plot"));

  private final JComponent panel;
  private @Nullable Drawing drawn;
  private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
  private Future<?> pending = CompletableFuture.completedFuture(true);

  PlotImage(JComponent panel) {
    this.panel = panel;
  }

  void paint(Graphics2D graphics, Drawing drawing, int width, int height) {
    // A screen of high density has several pixels to Swing's one.
    double density = Math.max(1, graphics.getTransform().getScaleX());
    if (!drawing.equals(drawn)
        || image.getWidth() != (int) (width * density)
        || image.getHeight() != (int) (height * density)) {
      drawn = drawing;
      pending.cancel(false);
      boolean many = drawing instanceof Chart && ((Chart) drawing).curves().visible().size() > FEW;
      BufferedImage first = draw(drawing, width, height, density, many);
      image = first;
      if (many) {
        pending =
            PAINTER.schedule(
                () -> {
                  BufferedImage full = draw(drawing, width, height, density, false);
                  SwingUtilities.invokeLater(
                      () -> {
                        image = image.equals(first) ? full : image;
                        panel.repaint();
                      });
                },
                REST,
                TimeUnit.MILLISECONDS);
      }
    }
    graphics.drawImage(image, 0, 0, width, height, null);
  }

  private static BufferedImage draw(
      Drawing drawing, int width, int height, double density, boolean sketch) {
    BufferedImage image =
        new BufferedImage(
            (int) (width * density), (int) (height * density), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(drawing instanceof Print ? Color.LIGHT_GRAY : Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    if (drawing instanceof Print) {
      Print print = (Print) drawing;
      double scale =
          PAGE_SHARE * Math.min(image.getWidth() / print.width, image.getHeight() / print.height);
      BufferedImage page =
          PixelSurface.image(
              print, (int) Math.ceil(scale * print.width), (int) Math.ceil(scale * print.height));
      graphics.drawImage(
          page,
          (image.getWidth() - page.getWidth()) / 2,
          (image.getHeight() - page.getHeight()) / 2,
          null);
    } else {
      graphics.scale(density, density);
      if (sketch) {
        ((Chart) drawing).sketch(new PixelSurface(graphics), width, height, FEW);
      } else {
        drawing.paint(new PixelSurface(graphics), width, height);
      }
    }
    graphics.dispose();
    return image;
  }
}
