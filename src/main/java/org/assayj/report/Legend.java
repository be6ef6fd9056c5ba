package org.assayj.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A chart's legend at one size: a column beside the plot, or rows below it. */
final class Legend {
  private static final double ROW = 17;
  private static final double SAMPLE = 24;
  private static final double INDENT = SAMPLE + 5;
  private static final double GAP = 12;

  /** A legend beside the plot leaves it at least the rest of the width. */
  private static final double WIDEST_SHARE = 0.4;

  /** On screen a legend that is wider than this share goes below, if it needs few rows there. */
  private static final double NARROW_SHARE = 0.25;

  private static final int FEW_ROWS = 2;

  private final Curves curves;
  private final ChartStyle style;
  private final List<Figure.Series> entries;

  /** The left edge of each entry and the middle of its row, from the legend's own corner. */
  private final List<double[]> places = new ArrayList<>();

  private final double room;

  /** What it takes from the right and from the bottom of the chart. */
  final double width;

  final double height;

  Legend(Curves curves, ChartStyle style, double chartWidth) {
    this.curves = curves;
    this.style = style;
    entries =
        style.legend == ChartStyle.LegendPlace.NONE ? Collections.emptyList() : curves.legend();
    double longest = entries.stream().mapToDouble(Legend::widthOf).max().orElse(0);
    List<List<Figure.Series>> below = rows(chartWidth - GAP);
    boolean beside =
        style.legend == ChartStyle.LegendPlace.BESIDE
            && (style.printed || longest <= NARROW_SHARE * chartWidth || below.size() > FEW_ROWS);
    room = beside ? Math.min(WIDEST_SHARE * chartWidth, longest) : chartWidth - GAP;
    width = beside && !entries.isEmpty() ? room + GAP + 4 : 0;
    List<List<Figure.Series>> rows = beside ? rows(0) : below;
    double widest = rows.stream().mapToDouble(Legend::widthOf).max().orElse(0);
    for (int row = 0; row < rows.size(); row++) {
      double left = beside ? 0 : Math.max(0, (chartWidth - widest) / 2);
      for (Figure.Series entry : rows.get(row)) {
        places.add(new double[] {left, (row + 0.5) * ROW});
        left += widthOf(entry) + GAP;
      }
    }
    height = beside ? 0 : rows.size() * ROW;
  }

  /** The entries in rows of this width; each row has at least one. */
  private List<List<Figure.Series>> rows(double length) {
    List<List<Figure.Series>> rows = new ArrayList<>();
    for (Figure.Series entry : entries) {
      if (rows.isEmpty() || widthOf(rows.get(rows.size() - 1)) + GAP + widthOf(entry) > length) {
        rows.add(new ArrayList<>());
      }
      rows.get(rows.size() - 1).add(entry);
    }
    return rows;
  }

  private static double widthOf(Figure.Series entry) {
    return INDENT + Surface.widthOf(entry.name(), Chart.TEXT);
  }

  private static double widthOf(List<Figure.Series> row) {
    return row.stream().mapToDouble(entry -> widthOf(entry) + GAP).sum() - GAP;
  }

  private double[] place(int entry, PlotArea area) {
    double[] own = places.get(entry);
    return width > 0
        ? new double[] {area.x.end + GAP, area.y.end + own[1]}
        : new double[] {own[0], area.y.start + Chart.BELOW_AXIS + own[1]};
  }

  /** How many entries are named. The last row of a column that is too long counts the rest. */
  private int named(PlotArea area) {
    int rows = Math.max(1, (int) ((area.y.start - area.y.end + Chart.BELOW_AXIS) / ROW));
    return width == 0 || entries.size() <= rows ? entries.size() : rows - 1;
  }

  boolean isWhole(PlotArea area) {
    return named(area) == entries.size();
  }

  Optional<String> entryAt(double x, double y, PlotArea area) {
    return IntStream.range(0, named(area))
        .filter(
            i -> {
              double[] at = place(i, area);
              return Math.abs(y - at[1]) <= ROW / 2
                  && x >= at[0]
                  && x <= at[0] + widthOf(entries.get(i));
            })
        .mapToObj(i -> entries.get(i).name())
        .findFirst();
  }

  void paint(Surface surface, PlotArea area) {
    int named = named(area);
    for (int i = 0; i < named; i++) {
      paintEntry(surface, entries.get(i), place(i, area)[0], place(i, area)[1]);
    }
    if (named < entries.size()) {
      double[] at = place(named, area);
      surface.text(
          (entries.size() - named) + " more",
          at[0] + INDENT,
          at[1] + 4,
          Chart.TEXT,
          Surface.Anchor.START,
          false);
    }
  }

  /** As rows that several panels share. */
  void paintAt(Surface surface, double top) {
    for (int i = 0; i < entries.size(); i++) {
      paintEntry(surface, entries.get(i), places.get(i)[0], top + places.get(i)[1]);
    }
  }

  private void paintEntry(Surface surface, Figure.Series entry, double left, double y) {
    boolean hidden = curves.hides(entry.name());
    double right = left + SAMPLE;
    if (!hidden) {
      double[][] sample =
          entry.style() == Figure.Style.POINTS
              ? new double[][] {{left + SAMPLE / 2}, {y}}
              : entry.style() == Figure.Style.SHADED
                  ? new double[][] {{left, right, right, left}, {y - 5, y - 5, y + 5, y + 5}}
                  : new double[][] {{left, right}, {y, y}};
      curves.palette.paint(surface, entry, style.inColour, sample[0], sample[1]);
    }
    // In print a long name gets small letters, since nobody can point at it to read the rest.
    double size =
        Math.max(
            style.printed ? 1 : 0.85 * Chart.TEXT,
            Surface.fitted(entry.name(), Chart.TEXT, room - INDENT));
    surface.label(
        shortened(entry.name(), size),
        left + INDENT,
        y + 4,
        size,
        Surface.Anchor.START,
        hidden ? Palette.PALE : Palette.BLACK,
        false);
  }

  private String shortened(String name, double size) {
    int end = 0;
    while (end < name.length()
        && Surface.widthOf(name.substring(0, name.offsetByCodePoints(end, 1)), size)
            <= room - INDENT + 1) {
      end = name.offsetByCodePoints(end, 1);
    }
    return end == name.length() || end == 0
        ? name
        : name.substring(0, name.offsetByCodePoints(end, -1)) + "…";
  }
}
