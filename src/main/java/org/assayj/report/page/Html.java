package org.assayj.report.page;

import static java.util.Objects.requireNonNull;

import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.Scanner;
import java.util.Set;
import org.assayj.Names;
import org.assayj.report.Chart;
import org.assayj.report.Drawing;
import org.assayj.report.Surface;
import org.assayj.report.SvgSurface;
import org.assayj.report.Table;
import org.assayj.runs.Picture;
import org.owasp.encoder.Encode;

/** A page that is being written. All text is escaped, and no file or script is referred to. */
final class Html {
  private final StringBuilder html = new StringBuilder();
  private final Set<String> columns = new LinkedHashSet<>();

  /** The footer is printed on every page. */
  Html(String title, String footer) {
    raw("<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>\n");
    raw(
        "<meta http-equiv='Content-Security-Policy' content=\"default-src 'none'; img-src data:;"
            + " style-src 'unsafe-inline'\">\n");
    raw(
        "<meta name='viewport' content='width=device-width'>"
            + ReportPage.MARK
            + " content='1'>\n");
    element("title", "", title);
    raw("<style>\n" + style());
    raw(
        "@page { @bottom-left { content: '"
            + Encode.forCssString(footer)
            + "' } }\n</style></head><body>\n");
  }

  private static String style() {
    try (Scanner text =
        new Scanner(requireNonNull(Html.class.getResourceAsStream("report.css")), "UTF-8")) {
      return text.useDelimiter("\\A").next();
    }
  }

  /** Markup, which must hold no text of the user's. */
  void raw(String markup) {
    html.append(markup);
  }

  void element(String tag, String style, String text) {
    raw(
        "<"
            + tag
            + (style.isEmpty() ? ">" : " class='" + style + "'>")
            + Encode.forHtml(text)
            + "</"
            + tag
            + ">\n");
  }

  void anchor(String id) {
    raw("<a id='" + id + "'></a>");
  }

  void link(String id, String text) {
    raw("<a href='#" + id + "'>" + Encode.forHtml(text) + "</a>");
  }

  void table(Table table, String caption) {
    columns.addAll(HtmlTable.write(table, caption, html));
  }

  /** The headers of all columns that have been printed. */
  Set<String> columns() {
    return columns;
  }

  /** As an image, an SVG file from a folder can do nothing but show itself. */
  void picture(Picture picture) {
    raw(picture.kind == Picture.Kind.PHOTO ? "<figure class='photo'>" : "<figure>");
    raw("<img alt='" + Encode.forHtmlAttribute(picture.fileName));
    raw("' src='data:image/" + (picture.fileName.endsWith(".svg") ? "svg+xml" : "png"));
    raw(";base64," + Base64.getEncoder().encodeToString(picture.content.get()) + "'>");
    if (picture.kind == Picture.Kind.PHOTO) {
      element("figcaption", "aside", Names.ofFile(picture.fileName));
    }
    raw("</figure>");
  }

  void drawing(Drawing drawing) {
    boolean chart = drawing instanceof Chart;
    raw(drawing.width() > 2 * drawing.height() && !chart ? "<figure class='photo'>" : "<figure>");
    raw(SvgSurface.of(chart ? smaller(drawing) : drawing).trim() + "</figure>");
  }

  /** Laid out for half a page's width, so that its lettering can still be read in print. */
  private static Drawing smaller(Drawing chart) {
    return new Drawing() {
      @Override
      public String title() {
        return chart.title();
      }

      @Override
      public int width() {
        return 560;
      }

      @Override
      public int height() {
        return 340;
      }

      @Override
      public void paint(Surface surface, double width, double height) {
        chart.paint(surface, width, height);
      }
    };
  }

  String end() {
    return html + "</body></html>\n";
  }
}
