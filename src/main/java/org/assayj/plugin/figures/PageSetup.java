package org.assayj.plugin.figures;

import java.util.List;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.report.Chart;
import org.assayj.report.Drawing;
import org.assayj.report.Panels;
import org.assayj.report.Print;
import org.assayj.report.Typeface;
import org.jspecify.annotations.Nullable;

/** Sets panels on a page of the size, and in the font, that Export Figure's options ask for. */
final class PageSetup {
  /** A journal's smaller lettering, in points. */
  static final double LETTERING = 8;

  /** A journal's column and its page, in mm. */
  private static final double COLUMN = 84;

  private static final double PAGE = 174;

  /** A pictogram is wide from this ratio of its width to its height. */
  private static final double WIDE = 1.5;

  final Panels panels;
  final Print print;
  final int dpi;
  private final @Nullable String font;
  private final Warnings warnings;

  PageSetup(ExportFigureCommand options, List<Drawing> parts, Warnings warnings) {
    this.warnings = warnings.under("font");
    font = options.font;
    dpi = (int) within("dpi", options.dpi, Print.USUAL_DPI, 50, 2400);
    double unit = Print.unitFor(within("fontsize", options.fontsize, LETTERING, 4, 48));
    int count = parts.size();
    boolean charts = parts.stream().anyMatch(Chart.class::isInstance);
    // A wide pictogram holds several procedures side by side, and fills a row by itself.
    boolean rows = !charts && parts.stream().anyMatch(part -> part.width() > WIDE * part.height());
    int usual = rows || (count == 3 && charts) ? 1 : charts || count == 4 ? 2 : 3;
    int columns = Math.min(count, (int) within("columns", options.columns, usual, 1, Panels.MOST));
    double width = within("width", options.width, columns > 1 || rows ? PAGE : COLUMN, 20, 1000);
    panels = new Panels(parts, columns, width / unit);
    double height = within("height", options.height, Math.ceil(panels.height() * unit), 20, 1000);
    print =
        new Print(panels, width, height, unit, font == null ? Typeface.USUAL : new Typeface(font));
    if (!panels.fit(print.width, print.height)) {
      throw InputException.at(
          options.height == null ? "width" : "height",
          "at "
              + size()
              + " the lettering and the legend leave no room for a plot. Make the figure larger or"
              + " the font smaller, or pick fewer curves.");
    }
  }

  private static double within(
      String key, @Nullable Number given, double usual, int least, int most) {
    if (given != null && !(given.doubleValue() >= least && given.doubleValue() <= most)) {
      throw InputException.at(key, "give a number from " + least + " to " + most + ".");
    }
    return given == null ? usual : given.doubleValue();
  }

  String size() {
    return Numbers.rounded(print.widthMm, 4) + " × " + Numbers.rounded(print.heightMm, 4) + " mm";
  }

  byte[] bytes(Print.Format format) {
    if (format.hasPixels()
        && (double) Print.pixels(print.widthMm, dpi) * Print.pixels(print.heightMm, dpi)
            > InputFile.MOST_PIXELS) {
      throw InputException.at(
          "dpi",
          "the picture would have more than 200 megapixels. Lower the resolution, or save it as"
              + " PDF.");
    }
    if (format != Print.Format.SVG) {
      checkLetters();
    }
    return print.bytes(format, dpi);
  }

  void checkLetters() {
    if (font != null && !Names.same(font, print.typeface.drawnWith())) {
      warnings.adjusted(
          "The font "
              + font
              + " is not installed; the figure has "
              + print.typeface.drawnWith()
              + ".");
    }
    String missing = print.missingLetters();
    if (!missing.isEmpty()) {
      warnings.leftOut(
          "No installed font has the letters "
              + missing
              + ", so the figure shows boxes for them. Install one, or save it as SVG.");
    }
  }
}
