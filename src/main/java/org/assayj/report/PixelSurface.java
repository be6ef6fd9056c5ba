package org.assayj.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import org.assayj.Internal;

/** Draws with Java 2D, for the screen and for PNG and TIFF files. */
@Internal
public final class PixelSurface implements Surface {
  private final Graphics2D graphics;
  private final Typeface typeface;

  public PixelSurface(Graphics2D graphics) {
    this(graphics, Typeface.SCREEN);
  }

  private PixelSurface(Graphics2D graphics, Typeface typeface) {
    this.graphics = graphics;
    this.typeface = typeface;
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  /** The drawing as a picture, at so many times its natural size. */
  public static BufferedImage image(Drawing drawing, double scale) {
    return image(
        Print.natural(drawing), (int) (drawing.width() * scale), (int) (drawing.height() * scale));
  }

  /** A print as a picture of so many pixels. */
  public static BufferedImage image(Print print, int width, int height) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    graphics.scale(width / print.width, height / print.height);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    print.drawing.paint(new PixelSurface(graphics, print.typeface), print.width, print.height);
    graphics.dispose();
    return image;
  }

  @Override
  public void stroke(double[] x, double[] y, int colour, double width, Dash dash) {
    int[] lengths = dash.lengths();
    float[] pattern = new float[lengths.length];
    for (int i = 0; i < lengths.length; i++) {
      pattern[i] = lengths[i];
    }
    graphics.setColor(new Color(colour));
    graphics.setStroke(
        new BasicStroke(
            (float) width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_BEVEL,
            1,
            dash == Dash.SOLID ? null : pattern,
            0));
    graphics.draw(path(x, y));
  }

  @Override
  public void fill(double[] x, double[] y, int colour, double opacity) {
    graphics.setColor(new Color((int) (255 * opacity) << 24 | colour, true));
    graphics.fill(path(x, y));
  }

  @Override
  public void dot(double x, double y, double radius, int colour) {
    graphics.setColor(new Color(colour));
    graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
  }

  @Override
  public void text(String text, double x, double y, double size, Anchor anchor, boolean upright) {
    AffineTransform before = graphics.getTransform();
    graphics.translate(x, y);
    graphics.rotate(upright ? -Math.PI / 2 : 0);
    label(text, 0, 0, size, anchor, Palette.BLACK, false);
    graphics.setTransform(before);
  }

  @Override
  public void label(
      String text, double x, double y, double size, Anchor anchor, int colour, boolean bold) {
    TextLayout layout = typeface.layout(text, size, bold, graphics.getFontRenderContext());
    graphics.setColor(new Color(colour));
    layout.draw(graphics, (float) (x - anchor.share * layout.getAdvance()), (float) y);
  }

  static Path2D path(double[] x, double[] y) {
    Path2D path = new Path2D.Double();
    for (int i = 0; i < x.length; i++) {
      if (i == 0) {
        path.moveTo(x[i], y[i]);
      } else {
        path.lineTo(x[i], y[i]);
      }
    }
    return path;
  }
}
