package org.assayj.plugin.host;

import ij.ImagePlus;
import ij.gui.Plot;
import java.awt.Color;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.assayj.report.Chart;
import org.assayj.report.Drawing;
import org.assayj.report.Figure;
import org.assayj.report.PixelSurface;
import org.assayj.report.PlotArea;

/** Opens a drawing in one of ImageJ's own windows, where it can be zoomed, restyled and listed. */
public final class ImageJPlots {

  /** A pictogram opens at so many pixels to each unit of its drawing. */
  private static final double ENLARGEMENT = 1.5;

  private ImageJPlots() {}

  public static void open(Drawing drawing) {
    if (!(drawing instanceof Chart)) {
      new ImagePlus(drawing.title(), PixelSurface.image(drawing, ENLARGEMENT)).show();
      return;
    }
    Chart chart = (Chart) drawing;
    Figure figure = chart.figure();
    Plot plot = new Plot(figure.title(), figure.xLabel(), figure.yLabel());
    Set<String> named = new HashSet<>();
    List<String> legend = new ArrayList<>();
    for (Figure.Series series : chart.curves().visible()) {
      plot.setColor(new Color(chart.colour(series)));
      plot.add(series.style() == Figure.Style.POINTS ? "circle" : "line", series.x(), series.y());
      legend.add(named.add(series.name()) ? series.name() : "");
    }
    PlotArea area = chart.area(chart.width(), chart.height());
    double[] limits = {area.x.lowest, area.x.highest, area.y.lowest, area.y.highest};
    plot.setLimits(limits[0], limits[1], limits[2], limits[3]);
    plot.setColor(Color.DARK_GRAY);
    for (Figure.Mark mark : figure.marks()) {
      plot.drawDottedLine(mark.from(), limits[2], mark.from(), limits[3], 3);
      plot.drawDottedLine(mark.to(), limits[2], mark.to(), limits[3], 3);
      plot.addText(mark.label(), mark.from(), limits[3]);
    }
    plot.addLegend(String.join("\n", legend));
    plot.show();
  }
}
