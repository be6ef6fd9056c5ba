package org.assayj.report;

import java.util.Locale;
import java.util.StringJoiner;
import org.assayj.Internal;
import org.owasp.encoder.Encode;

/** Draws into SVG text. It needs no fonts, so it works on a bare server. */
@Internal
public final class SvgSurface implements Surface {
  private final StringBuilder svg = new StringBuilder();

  private final StringBuilder lettering = new StringBuilder();

  private SvgSurface(Drawing drawing, double width, double height) {
    add(
        "<title>"
            + Encode.forXml(drawing.title())
            + "</title><rect width='100%' height='100%' fill='#fff'/>");
    drawing.paint(this, width, height);
  }

  /** An svg element that serves as a file and inside an HTML page. */
  public static String of(Drawing drawing) {
    return new SvgSurface(drawing, drawing.width(), drawing.height())
        .element(
            String.format(
                Locale.ROOT,
                "width='%d' height='%d' viewBox='0 0 %1$d %2$d'",
                drawing.width(),
                drawing.height()),
            Typeface.USUAL);
  }

  static String of(Print print) {
    return new SvgSurface(print.drawing, print.width, print.height)
        .element(
            String.format(
                Locale.ROOT,
                "width='%.2fmm' height='%.2fmm' viewBox='0 0 %.3f %.3f'",
                print.widthMm,
                print.heightMm,
                print.width,
                print.height),
            print.typeface);
  }

  /** All the text that a print shows. */
  static String lettering(Print print) {
    return new SvgSurface(print.drawing, print.width, print.height).lettering.toString();
  }

  private String element(String size, Typeface typeface) {
    return "<svg xmlns='http://www.w3.org/2000/svg' "
        + size
        + " font-family='"
        + typeface.css()
        + "' role='img'>\n"
        + svg
        + "</svg>\n";
  }

  @Override
  public void stroke(double[] x, double[] y, int colour, double width, Dash dash) {
    add(
        String.format(
            Locale.ROOT,
            "<polyline points='%s' fill='none' stroke='#%06x' stroke-width='%.1f'"
                + " stroke-linejoin='round'%s/>",
            points(x, y),
            colour,
            width,
            dash == Dash.SOLID ? "" : " stroke-dasharray='" + dash.listed() + "'"));
  }

  @Override
  public void fill(double[] x, double[] y, int colour, double opacity) {
    add(
        String.format(
            Locale.ROOT,
            "<polygon points='%s' fill='#%06x' fill-opacity='%.2f'/>",
            points(x, y),
            colour,
            opacity));
  }

  @Override
  public void dot(double x, double y, double radius, int colour) {
    add(
        String.format(
            Locale.ROOT,
            "<circle cx='%.1f' cy='%.1f' r='%.1f' fill='#%06x'/>",
            x,
            y,
            radius,
            colour));
  }

  @Override
  public void text(String text, double x, double y, double size, Anchor anchor, boolean upright) {
    lettering.append(text);
    add(
        String.format(
            Locale.ROOT,
            "<text transform='translate(%.1f %.1f)%s' font-size='%.1f' text-anchor='%s'>%s</text>",
            x,
            y,
            upright ? " rotate(-90)" : "",
            size,
            anchor.name().toLowerCase(Locale.ROOT),
            Encode.forXml(text)));
  }

  @Override
  public void label(
      String text, double x, double y, double size, Anchor anchor, int colour, boolean bold) {
    lettering.append(text);
    add(
        String.format(
            Locale.ROOT,
            "<text x='%.1f' y='%.1f' font-size='%.1f' text-anchor='%s' fill='#%06x'%s>%s</text>",
            x,
            y,
            size,
            anchor.name().toLowerCase(Locale.ROOT),
            colour,
            bold ? " font-weight='bold'" : "",
            Encode.forXml(text)));
  }

  private void add(String element) {
    svg.append(element).append('\n');
  }

  private static String points(double[] x, double[] y) {
    StringJoiner points = new StringJoiner(" ");
    for (int i = 0; i < x.length; i++) {
      points.add(Math.round(x[i] * 10) / 10.0 + "," + Math.round(y[i] * 10) / 10.0);
    }
    return points.toString();
  }
}
