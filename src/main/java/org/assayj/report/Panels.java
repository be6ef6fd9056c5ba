package org.assayj.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.assayj.Internal;
import org.assayj.Lists;

/** Drawings in rows as the panels (a), (b), (c) of one figure. A single one gets no letter. */
@Internal
public final class Panels implements Drawing {
  /** As many as there are letters. */
  public static final int MOST = 26;

  /** The height of a plot for a panel's width, near that of the papers' figures. */
  private static final double PLOT_SHAPE = 0.52;

  private static final double LETTER_ROW = 16;
  private static final double GUTTER = 6;

  private final List<Drawing> parts;

  /** The parts as they are drawn: without their legends where they share one. */
  private final List<Drawing> panels;

  /** The first chart, where all panels show the same curves. */
  private final Optional<Chart> typical;

  private final int columns;

  private final double naturalWidth;

  /** The width is in the units of a chart, whose lettering is twelve high. */
  public Panels(List<Drawing> parts, int columns, double width) {
    this.parts = Lists.copy(parts);
    boolean alike =
        parts.size() > 1
            && parts.stream().allMatch(Chart.class::isInstance)
            && Lists.distinct(parts, part -> ((Chart) part).curveWords()).size() == 1;
    typical = alike ? Optional.of((Chart) parts.get(0)) : Optional.empty();
    panels =
        sharing()
            .map(
                first ->
                    Lists.<Drawing, Drawing>map(
                        parts,
                        part ->
                            ((Chart) part)
                                .styled(
                                    ChartStyle.forPrint(
                                        first.style().inColour, ChartStyle.LegendPlace.NONE))))
            .orElse(this.parts);
    this.columns = columns;
    naturalWidth = width;
  }

  private Optional<Chart> sharing() {
    return typical.filter(first -> first.style().legend == ChartStyle.LegendPlace.BELOW);
  }

  private Optional<Legend> sharedLegend(double width) {
    return sharing().map(first -> new Legend(first.curves(), first.style(), width));
  }

  private double legendHeight(double width) {
    return sharedLegend(width).map(legend -> legend.height).orElse(0.0);
  }

  public List<Drawing> parts() {
    return parts;
  }

  /** The label of a panel, counted from zero; empty if it is the only one. */
  public String letter(int panel) {
    return panels.size() == 1 ? "" : "(" + (char) ('a' + panel) + ")";
  }

  @Override
  public String title() {
    return Lists.join(panels, Drawing::title, "; ");
  }

  @Override
  public String caption() {
    return String.join(
                " ",
                Lists.of(
                    panels.size(),
                    i ->
                        letter(i)
                            + " "
                            + (typical.isPresent()
                                ? ((Chart) parts.get(i)).captionWithoutCurves()
                                : parts.get(i).caption())))
            .trim()
        + typical.map(Chart::curveWords).orElse("");
  }

  @Override
  public int width() {
    return (int) Math.round(naturalWidth);
  }

  @Override
  public int height() {
    return (int)
        Math.ceil(Arrays.stream(rowHeights(naturalWidth)).sum() + legendHeight(naturalWidth));
  }

  private double cellWidth(double width) {
    return (width - GUTTER * (columns - 1)) / columns;
  }

  private double letterRow() {
    return panels.size() == 1 ? 0 : LETTER_ROW;
  }

  /** A chart shares its side margins with those of its column, and the others with its row. */
  private double[] margins(int panel, double cellWidth) {
    double[] shared = new double[4];
    for (int other = 0; other < panels.size(); other++) {
      if (panels.get(other) instanceof Chart) {
        double[] own = ((Chart) panels.get(other)).margins(cellWidth);
        for (int side = 0; side < shared.length; side++) {
          boolean inLine =
              side % 2 == 0
                  ? other % columns == panel % columns
                  : other / columns == panel / columns;
          shared[side] = Math.max(shared[side], inLine ? own[side] : 0);
        }
      }
    }
    return shared;
  }

  private double[] rowHeights(double width) {
    double cell = cellWidth(width);
    double[] heights = new double[(panels.size() + columns - 1) / columns];
    for (int i = 0; i < panels.size(); i++) {
      Drawing panel = panels.get(i);
      double[] margins = margins(i, cell);
      heights[i / columns] =
          Math.max(
              heights[i / columns],
              panel instanceof Chart
                  ? PLOT_SHAPE * cell + margins[1] + margins[3]
                  : letterRow() + cell * panel.height() / panel.width());
    }
    return heights;
  }

  /**
   * Each panel's left, top, width and height. The rows share what height is lacking or to spare.
   */
  private List<double[]> cells(double width, double height) {
    double[] rows = rowHeights(width);
    double extra = (height - legendHeight(width) - Arrays.stream(rows).sum()) / rows.length;
    return Lists.of(
        panels.size(),
        i -> {
          int row = i / columns;
          return new double[] {
            (i % columns) * (cellWidth(width) + GUTTER),
            Arrays.stream(rows, 0, row).sum() + row * extra,
            cellWidth(width),
            rows[row] + extra
          };
        });
  }

  /** Whether every plot has room beside its lettering at this size. */
  public boolean fit(double width, double height) {
    List<double[]> cells = cells(width, height);
    return IntStream.range(0, panels.size())
        .allMatch(
            i ->
                panels.get(i) instanceof Chart
                    ? ((Chart) panels.get(i))
                        .fits(cells.get(i)[2], cells.get(i)[3], margins(i, cells.get(i)[2]))
                    : Math.min(cells.get(i)[2], cells.get(i)[3]) > 2 * LETTER_ROW);
  }

  @Override
  public void paint(Surface surface, double width, double height) {
    sharedLegend(width).ifPresent(legend -> legend.paintAt(surface, height - legend.height - 2));
    List<double[]> cells = cells(width, height);
    for (int i = 0; i < panels.size(); i++) {
      double[] cell = cells.get(i);
      if (panels.get(i) instanceof Chart) {
        Chart chart = (Chart) panels.get(i);
        chart.paint(
            new MovedSurface(surface, cell[0], cell[1]),
            cell[2],
            cell[3],
            margins(i, cell[2]),
            chart.curves().visible());
      } else {
        panels
            .get(i)
            .paint(
                new MovedSurface(surface, cell[0], cell[1] + letterRow()),
                cell[2],
                cell[3] - letterRow());
      }
      if (panels.size() > 1) {
        surface.label(
            letter(i),
            cell[0] + 2,
            cell[1] + 12,
            Chart.TEXT + 1,
            Surface.Anchor.START,
            Palette.BLACK,
            true);
      }
    }
  }
}
