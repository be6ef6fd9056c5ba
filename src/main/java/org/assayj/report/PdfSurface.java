package org.assayj.report;

import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.DeflaterOutputStream;
import org.assayj.Lists;
import org.assayj.Numbers;

/**
 * Draws one page of a PDF file, all in vectors. Letters are drawn as their outlines, so that any
 * script looks the same everywhere and no font has to be embedded.
 */
final class PdfSurface implements Surface {
  /** Letters are shaped at this size and then scaled, since small ones are bent to fit pixels. */
  private static final double SHAPING_SIZE = 1000;

  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

  private final StringBuilder page = new StringBuilder();
  private final Set<Long> opacities = new TreeSet<>();
  private final Typeface typeface;

  private PdfSurface(Typeface typeface) {
    this.typeface = typeface;
  }

  static byte[] of(Print print) {
    PdfSurface surface = new PdfSurface(print.typeface);
    double width = print.widthMm / Print.MM_PER_INCH * Print.POINTS_PER_INCH;
    double height = print.heightMm / Print.MM_PER_INCH * Print.POINTS_PER_INCH;
    // A page's y runs upward, and a surface's downward.
    surface.page.append(
        String.format(
            Locale.ROOT,
            "%.6f 0 0 %.6f 0 %.3f cm 1 j\n",
            width / print.width,
            -height / print.height,
            height));
    print.drawing.paint(surface, print.width, print.height);
    String content = deflated(surface.page.toString());
    return file(
        "<< /Type /Catalog /Pages 2 0 R >>",
        "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
        String.format(
            Locale.ROOT,
            "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 %.3f %.3f] /Contents 4 0 R /Resources <<"
                + " /ExtGState << %s >> >> >>",
            width,
            height,
            Lists.join(
                surface.opacities,
                percent -> "/O" + percent + " << /ca " + Numbers.exact(percent / 100.0) + " >>",
                " ")),
        "<< /Length "
            + content.length()
            + " /Filter /FlateDecode >>\nstream\n"
            + content
            + "\nendstream");
  }

  /** The compressed bytes, a character each. */
  private static String deflated(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.ISO_8859_1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new String(bytes.toByteArray(), StandardCharsets.ISO_8859_1);
  }

  /** Numbers the objects from one, the first being the root, and lists where each starts. */
  private static byte[] file(String... objects) {
    // The letters beyond ASCII tell programs that the file is binary.
    StringBuilder file = new StringBuilder("%PDF-1.4\n%µµµµ\n");
    StringBuilder index =
        new StringBuilder("xref\n0 " + (objects.length + 1) + "\n0000000000 65535 f \n");
    for (int i = 0; i < objects.length; i++) {
      index.append(String.format(Locale.ROOT, "%010d 00000 n \n", file.length()));
      file.append(i + 1).append(" 0 obj\n").append(objects[i]).append("\nendobj\n");
    }
    index
        .append("trailer\n<< /Size ")
        .append(objects.length + 1)
        .append(" /Root 1 0 R >>\nstartxref\n")
        .append(file.length());
    return file.append(index).append("\n%%EOF\n").toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  @Override
  public void stroke(double[] x, double[] y, int colour, double width, Dash dash) {
    ink(colour, "G", "RG");
    write("w", width);
    page.append('[').append(dash.listed()).append("] 0 d\n");
    trace(PixelSurface.path(x, y), "S");
  }

  @Override
  public void fill(double[] x, double[] y, int colour, double opacity) {
    page.append("q\n");
    if (opacity < 1) {
      long percent = Math.round(100 * opacity);
      opacities.add(percent);
      page.append("/O").append(percent).append(" gs\n");
    }
    fill(PixelSurface.path(x, y), colour);
    page.append("Q\n");
  }

  @Override
  public void dot(double x, double y, double radius, int colour) {
    fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), colour);
  }

  @Override
  public void text(String text, double x, double y, double size, Anchor anchor, boolean upright) {
    AffineTransform place = AffineTransform.getTranslateInstance(x, y);
    place.quadrantRotate(upright ? -1 : 0);
    fill(place.createTransformedShape(outline(text, size, anchor, false)), Palette.BLACK);
  }

  @Override
  public void label(
      String text, double x, double y, double size, Anchor anchor, int colour, boolean bold) {
    fill(
        AffineTransform.getTranslateInstance(x, y)
            .createTransformedShape(outline(text, size, anchor, bold)),
        colour);
  }

  private Shape outline(String text, double size, Anchor anchor, boolean bold) {
    TextLayout layout = typeface.layout(text, SHAPING_SIZE, bold, EXACT);
    AffineTransform place =
        AffineTransform.getScaleInstance(size / SHAPING_SIZE, size / SHAPING_SIZE);
    place.translate(-anchor.share * layout.getAdvance(), 0);
    return layout.getOutline(place);
  }

  private void fill(Shape shape, int colour) {
    ink(colour, "g", "rg");
    trace(shape, "f");
  }

  /** Greys are given as greys, so that a press prints them with black ink alone. */
  private void ink(int colour, String asGrey, String asColour) {
    if (colour == (colour & 255) * 0x010101) {
      write(asGrey, (colour & 255) / 255.0);
    } else {
      write(asColour, (colour >> 16) / 255.0, (colour >> 8 & 255) / 255.0, (colour & 255) / 255.0);
    }
  }

  private void trace(Shape shape, String painting) {
    PathIterator path = shape.getPathIterator(null);
    if (path.isDone()) {
      return;
    }
    double[] p = new double[6];
    double x = 0;
    double y = 0;
    for (; !path.isDone(); path.next()) {
      int kind = path.currentSegment(p);
      int end = 0;
      if (kind == PathIterator.SEG_CLOSE) {
        write("h");
      } else if (kind == PathIterator.SEG_CUBICTO) {
        write("c", p);
        end = 4;
      } else if (kind == PathIterator.SEG_QUADTO) {
        // PDF has only cubic curves; this one is the same as the quadratic.
        write(
            "c",
            (x + 2 * p[0]) / 3,
            (y + 2 * p[1]) / 3,
            (p[2] + 2 * p[0]) / 3,
            (p[3] + 2 * p[1]) / 3,
            p[2],
            p[3]);
        end = 2;
      } else {
        write(kind == PathIterator.SEG_MOVETO ? "m" : "l", p[0], p[1]);
      }
      x = p[end];
      y = p[end + 1];
    }
    write(painting);
  }

  private void write(String operator, double... operands) {
    for (double operand : operands) {
      page.append(BigDecimal.valueOf(Math.round(1000 * operand), 3).toPlainString()).append(' ');
    }
    page.append(operator).append('\n');
  }
}
