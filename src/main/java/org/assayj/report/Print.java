package org.assayj.report;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Names;

/** A drawing at a size in millimetres and in a typeface, ready to be saved. */
@Internal
public final class Print implements Drawing {
  /** The kinds of file. */
  public enum Format {
    SVG,
    PDF,
    PNG,
    TIFF;

    /** The one that a file's ending stands for. */
    public static Optional<Format> of(String fileName) {
      String ending = Names.key(fileName).replaceFirst("(?s).*\\.|.*", "");
      return Lists.first(
          Arrays.asList(values()),
          format -> Names.same(format.name(), ending.equals("tif") ? "tiff" : ending));
    }

    public boolean hasPixels() {
      return this == PNG || this == TIFF;
    }
  }

  /** What journals ask of line drawings. */
  public static final int USUAL_DPI = 600;

  static final double MM_PER_INCH = 25.4;
  static final double POINTS_PER_INCH = 72;
  private static final double SCREEN_DPI = 96;

  public final Drawing drawing;
  public final Typeface typeface;
  public final double widthMm;
  public final double heightMm;

  /** The size in the drawing's own units. */
  public final double width;

  public final double height;

  /** The unit is the length of one of the drawing's own, in mm. */
  public Print(Drawing drawing, double widthMm, double heightMm, double unit, Typeface typeface) {
    this.drawing = drawing;
    this.typeface = typeface;
    this.widthMm = widthMm;
    this.heightMm = heightMm;
    width = widthMm / unit;
    height = heightMm / unit;
  }

  /** At the size that it has on screen. */
  public static Print natural(Drawing drawing) {
    double unit = MM_PER_INCH / SCREEN_DPI;
    return new Print(
        drawing, drawing.width() * unit, drawing.height() * unit, unit, Typeface.SCREEN);
  }

  /** The unit, in mm, at which a chart's lettering has this size in points. */
  public static double unitFor(double points) {
    return points / Chart.TEXT * MM_PER_INCH / POINTS_PER_INCH;
  }

  public static int pixels(double mm, int dpi) {
    return (int) Math.round(mm / MM_PER_INCH * dpi);
  }

  @Override
  public String title() {
    return drawing.title();
  }

  @Override
  public int width() {
    return (int) Math.round(width);
  }

  @Override
  public int height() {
    return (int) Math.round(height);
  }

  @Override
  public void paint(Surface surface, double atWidth, double atHeight) {
    drawing.paint(surface, atWidth, atHeight);
  }

  /** The file. Only PNG and TIFF have a use for the dpi. */
  public byte[] bytes(Format format, int dpi) {
    if (format.hasPixels()) {
      BufferedImage image = PixelSurface.image(this, pixels(widthMm, dpi), pixels(heightMm, dpi));
      return format == Format.PNG ? PixelFiles.png(image, dpi) : PixelFiles.tiff(image, dpi);
    }
    return format == Format.PDF
        ? PdfSurface.of(this)
        : SvgSurface.of(this).getBytes(StandardCharsets.UTF_8);
  }

  /** The characters of its lettering that no installed font has. */
  public String missingLetters() {
    return typeface.missing(SvgSurface.lettering(this));
  }
}
