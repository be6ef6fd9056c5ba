package org.assayj.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.assayj.Internal;
import org.assayj.Lists;

/** Draws a figure: axes, curves, marks and a legend. It never changes; a zoom is another chart. */
@Internal
public final class Chart implements Drawing {
  /** The size of the lettering, to which all else is in proportion. */
  static final double TEXT = 12;

  /** The room for the x axis's numbers and label. */
  static final double BELOW_AXIS = 42;

  /** In place of limits, lets the curves set them. */
  private static final double[] FITTED = {};

  private static final int INK = 0x404040;

  /** On screen the left margin is fixed, so that the plot stays put while its numbers change. */
  private static final double LEFT = 76;

  /** A plot that is smaller than this has no room for its numbers. */
  private static final double SMALLEST = 4 * TEXT;

  /** So many curves of one kind would bury the others, and go behind them. */
  private static final int CROWD = 20;

  private final Figure figure;
  private final Curves curves;
  private final ChartStyle style;
  private final String[] labels;

  /** For x and for y: the limits that were asked for, and those in force. */
  private final double[][] asked;

  private final double[][] limits;

  public Chart(Figure figure) {
    this(
        Curves.usual(figure),
        ChartStyle.SCREEN,
        new String[] {figure.xLabel(), figure.yLabel()},
        FITTED,
        FITTED);
  }

  private Chart(Curves curves, ChartStyle style, String[] labels, double[] x, double[] y) {
    figure = curves.figure();
    this.curves = curves;
    this.style = style;
    this.labels = labels;
    asked = new double[][] {x.clone(), y.clone()};
    double[] across = x.length == 0 ? curves.xLimits() : asked[0];
    limits = new double[][] {across, y.length == 0 ? curves.yLimits(across) : asked[1]};
  }

  public Chart showing(Curves other) {
    return new Chart(other, style, labels, asked[0], asked[1]);
  }

  /** Each axis gets its lowest and highest value, or no values to let the curves decide. */
  public Chart within(double[] x, double[] y) {
    return new Chart(curves, style, labels, x, y);
  }

  public Chart unzoomed() {
    return within(FITTED, FITTED);
  }

  public Chart labelled(String x, String y) {
    return new Chart(curves, style, new String[] {x, y}, asked[0], asked[1]);
  }

  public Chart styled(ChartStyle other) {
    return new Chart(curves, other, labels, asked[0], asked[1]);
  }

  /** This chart with the zoom and the hidden curves of another, if that is of the same things. */
  public Chart inPlaceOf(Chart before) {
    return title().equals(before.title()) && Arrays.equals(labels, before.labels)
        ? new Chart(before.curves.in(figure), style, labels, before.asked[0], before.asked[1])
        : this;
  }

  public Figure figure() {
    return figure;
  }

  public Curves curves() {
    return curves;
  }

  /** The x limits that were asked for; no values where the curves decide. */
  public double[] askedX() {
    return asked[0].clone();
  }

  public double[] askedY() {
    return asked[1].clone();
  }

  /** Whether y counts things, such as lanes, and so has no value to read. */
  public boolean countsY() {
    return figure.counted > 0;
  }

  /** The colour that a series is drawn in. */
  public int colour(Figure.Series series) {
    return curves.palette.colour(series, style.inColour);
  }

  @Override
  public boolean isWorking() {
    return figure.working;
  }

  @Override
  public String title() {
    return figure.title();
  }

  @Override
  public String caption() {
    return captionWithoutCurves() + curveWords();
  }

  String captionWithoutCurves() {
    String marked =
        Lists.join(
            Lists.filter(
                figure.marks(),
                mark ->
                    mark.to() >= limits[0][0]
                        && mark.from() <= limits[0][1]
                        && !mark.label().isEmpty()),
            mark ->
                mark.label() + (mark.from() == mark.to() && !mark.option().isEmpty() ? " nm" : ""),
            ", ");
    return title() + "." + (marked.isEmpty() ? "" : " Marked: " + marked + ".");
  }

  /** The legend as a sentence with a space in front; empty if it has no entries. */
  String curveWords() {
    String named =
        Lists.join(
            curves.legend(),
            entry -> entry.name() + " (" + curves.palette.words(entry, style.inColour) + ")",
            "; ");
    return named.isEmpty() ? "" : " Shown: " + named + ".";
  }

  ChartStyle style() {
    return style;
  }

  @Override
  public int width() {
    return 760;
  }

  @Override
  public int height() {
    return 420;
  }

  /** The margins that it needs at this width: left, top, right and bottom. */
  double[] margins(double width) {
    Legend legend = new Legend(curves, style, width);
    if (!style.printed) {
      return new double[] {
        LEFT,
        figure.marks().isEmpty() ? 32 : 48,
        Math.max(24, legend.width),
        BELOW_AXIS + legend.height + 4
      };
    }
    // The ticks depend on the height, which is not settled yet; a tall plot has the longest.
    double numbers =
        Scale.labels(yTicks(new Scale(limits[1], width, 0))).stream()
            .mapToDouble(text -> Surface.widthOf(text, TEXT))
            .max()
            .orElse(0);
    return new double[] {
      30 + numbers, 20, Math.max(14, legend.width), BELOW_AXIS + legend.height + 2
    };
  }

  /** Where the curves are, when it is drawn at this size. */
  public PlotArea area(double width, double height) {
    return area(width, height, margins(width));
  }

  private PlotArea area(double width, double height, double[] margins) {
    return new PlotArea(
        new Scale(limits[0], margins[0], Math.max(margins[0] + 1, width - margins[2])),
        new Scale(limits[1], Math.max(margins[1] + 1, height - margins[3]), margins[1]));
  }

  /** The legend entry under a pixel. */
  public Optional<String> entryAt(double x, double y, double width, double height) {
    return new Legend(curves, style, width).entryAt(x, y, area(width, height));
  }

  boolean fits(double width, double height, double[] margins) {
    return width - margins[0] - margins[2] >= SMALLEST
        && height - margins[1] - margins[3] >= SMALLEST
        && new Legend(curves, style, width).isWhole(area(width, height, margins));
  }

  /** Whether no visible curve passes within the limits. */
  public boolean isBlank() {
    PlotArea area = area(width(), height());
    List<double[]> pieces = new ArrayList<>();
    for (int i = 0; i < curves.visible().size() && pieces.isEmpty(); i++) {
      area.trace(curves.visible().get(i), 1, (x, y) -> pieces.add(x));
    }
    return pieces.isEmpty();
  }

  /** Whether the legend has more entries than there are kinds of line. */
  public boolean repeatsLooks() {
    return curves.palette.repeats();
  }

  @Override
  public void paint(Surface surface, double width, double height) {
    paint(surface, width, height, margins(width), curves.visible());
  }

  /** Draws only about so many of the curves, to keep up with the mouse. */
  public void sketch(Surface surface, double width, double height, int most) {
    List<Figure.Series> all = curves.visible();
    int count = Math.min(most, all.size());
    paint(
        surface,
        width,
        height,
        margins(width),
        Lists.of(count, i -> all.get(i * all.size() / count)));
  }

  /** Panels share their margins, so that their plots line up. */
  void paint(
      Surface surface, double width, double height, double[] margins, List<Figure.Series> drawn) {
    PlotArea area = area(width, height, margins);
    if (!style.printed) {
      surface.text(
          title(), width / 2, 20, Surface.fitted(title(), 14, width), Surface.Anchor.MIDDLE, false);
    }
    paintAxes(surface, area.x, area.y);
    Map<String, Long> sizes =
        drawn.stream().collect(Collectors.groupingBy(Figure.Series::name, Collectors.counting()));
    drawn.stream()
        .sorted(
            Comparator.comparing((Figure.Series series) -> series.style() != Figure.Style.FAINT)
                .thenComparing(series -> sizes.getOrDefault(series.name(), 0L) < CROWD))
        .forEach(
            series ->
                area.trace(
                    series,
                    style.printed ? 0.25 : 1,
                    (x, y) -> curves.palette.paint(surface, series, style.inColour, x, y)));
    paintMarks(surface, area.x, area.y);
    new Legend(curves, style, width).paint(surface, area);
  }

  private double[] yTicks(Scale y) {
    return figure.counted == 0
        ? y.ticks(style.printed ? 24 : 40)
        : Arrays.stream(y.ticks(12))
            .filter(tick -> tick >= 1 && tick <= figure.counted && tick == Math.rint(tick))
            .toArray();
  }

  private void paintAxes(Surface surface, Scale x, Scale y) {
    int ink = style.printed ? Palette.BLACK : INK;
    double[] ticks = x.ticks(style.printed ? 40 : 70);
    List<String> numbers = Scale.labels(ticks);
    for (int i = 0; i < ticks.length; i++) {
      double at = x.pixel(ticks[i]);
      line(surface, at, y.start, at, y.start + 4, ink);
      surface.text(numbers.get(i), at, y.start + 18, TEXT, Surface.Anchor.MIDDLE, false);
    }
    ticks = yTicks(y);
    numbers = Scale.labels(ticks);
    for (int i = 0; i < ticks.length; i++) {
      double at = y.pixel(ticks[i]);
      if (ticks[i] == 0 || !style.printed) {
        line(surface, x.start, at, x.end, at, ticks[i] == 0 ? Palette.PALE : 0xf0f0f0);
      }
      line(surface, x.start - 4, at, x.start, at, ink);
      surface.text(numbers.get(i), x.start - 7, at + 4, TEXT, Surface.Anchor.END, false);
    }
    surface.stroke(
        new double[] {x.start, x.end, x.end, x.start, x.start, x.end},
        new double[] {y.start, y.start, y.end, y.end, y.start, y.start},
        ink,
        1,
        Dash.SOLID);
    double size = style.printed ? TEXT : TEXT + 1;
    surface.text(
        labels[0],
        (x.start + x.end) / 2,
        y.start + 36,
        Surface.fitted(labels[0], size, x.end - x.start + 28),
        Surface.Anchor.MIDDLE,
        false);
    surface.text(
        labels[1],
        15,
        (y.start + y.end) / 2,
        Surface.fitted(labels[1], size, y.start - y.end + 24),
        Surface.Anchor.MIDDLE,
        true);
  }

  private void paintMarks(Surface surface, Scale x, Scale y) {
    List<Figure.Mark> marks = new ArrayList<>(figure.marks());
    marks.sort(Comparator.comparingDouble(mark -> mark.from() + mark.to()));
    double taken = 0;
    for (Figure.Mark mark : marks) {
      double from = Math.max(x.start, x.pixel(mark.from()));
      double to = Math.min(x.end, x.pixel(mark.to()));
      if (from > to) {
        continue;
      }
      if (to - from < 1) {
        // In print it is thin and solid, so that nobody takes it for one of the dashed curves.
        surface.stroke(
            new double[] {from, from},
            new double[] {y.start, y.end},
            INK,
            style.printed ? 0.5 : 1,
            style.printed ? Dash.SOLID : Dash.DASHED);
      } else if (to - from < x.end - x.start - 1) {
        // A tint over the whole plot would set nothing apart.
        surface.fill(
            new double[] {from, to, to, from},
            new double[] {y.start, y.start, y.end, y.end},
            INK,
            0.13);
      }
      double half = Surface.widthOf(mark.label(), TEXT - 1) / 2;
      double middle = Math.min((from + to) / 2, x.end + TEXT - half);
      if (middle - half >= taken) {
        surface.text(mark.label(), middle, y.end - 5, TEXT - 1, Surface.Anchor.MIDDLE, false);
        taken = middle + half + 5;
      } else {
        double side = (from + to) / 2 + TEXT < x.end ? TEXT : -3;
        surface.text(
            mark.label(), (from + to) / 2 + side, y.end + 4, TEXT - 1, Surface.Anchor.END, true);
      }
    }
  }

  private static void line(
      Surface surface, double x1, double y1, double x2, double y2, int colour) {
    surface.stroke(new double[] {x1, x2}, new double[] {y1, y2}, colour, 1, Dash.SOLID);
  }
}
