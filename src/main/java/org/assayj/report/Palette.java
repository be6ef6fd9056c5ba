package org.assayj.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.assayj.Lists;

/** Gives each legend entry its look: a colour, or in black and white a dash or a symbol. */
final class Palette {
  static final int BLUE = 0x0072b2;
  static final int RED = 0xd55e00;
  static final int GREEN = 0x009e73;
  static final int BLACK = 0x000000;
  static final int PALE = 0xb4b4b4;
  private static final int GREY = 0x808080;

  /**
   * Okabe and Ito's colours for the colour-blind, the most distinct first. Their yellow is too pale
   * for a thin line, and their purple would look as grey as the green.
   */
  private static final int[] COLOURS = {BLUE, RED, BLACK, 0x56b4e9, 0xe69f00, GREEN};

  private static final int PLACE_OF_BLACK = 2;

  private static final String[] COLOUR_WORDS = {
    "blue", "red", "black", "light blue", "orange", "green"
  };
  private static final String[] SYMBOL_WORDS = {"circles", "squares", "triangles"};
  private static final List<Dash> DASHES = Arrays.asList(Dash.values());
  private static final double SYMBOL = 3.5;

  /** Each colour comes once solid and once dashed; each dash once black and once grey. */
  static final int DISTINCT_LINES = 2 * COLOURS.length;

  private final Figure figure;
  private final Map<String, Integer> places = new HashMap<>();
  private final Set<Integer> taken = new HashSet<>();
  private final NavigableSet<Integer> ofPoints = new TreeSet<>();
  private final NavigableSet<Integer> withoutLine = new TreeSet<>();

  /** An entry has the same look whichever others are in use. */
  Palette(Figure figure, Set<String> inUse) {
    this.figure = figure;
    List<Figure.Series> strong =
        Lists.filter(figure.series(), series -> series.style() != Figure.Style.FAINT);
    int next = 0;
    for (List<Figure.Series> entry : Lists.groups(strong, Figure.Series::name)) {
      next += figure.black.isPresent() && next == PLACE_OF_BLACK ? 1 : 0;
      int place = figure.black.equals(Optional.of(entry.get(0).name())) ? PLACE_OF_BLACK : next++;
      places.put(entry.get(0).name(), place);
      if (inUse.contains(entry.get(0).name())) {
        taken.add(place);
      }
      if (entry.stream().anyMatch(series -> series.style() == Figure.Style.POINTS)) {
        ofPoints.add(place);
      }
      if (entry.stream().allMatch(series -> series.style() == Figure.Style.POINTS)) {
        withoutLine.add(place);
      }
    }
  }

  /** An entry for one sample. It has the look of its kind, unless another entry has that. */
  void add(String entry, String kind) {
    int place = places.getOrDefault(kind, 0);
    while (!taken.add(place)) {
      place++;
    }
    places.put(entry, place);
  }

  /** Whether two entries in use look the same. */
  boolean repeats() {
    return taken.stream().map(place -> place % DISTINCT_LINES).distinct().count() < taken.size();
  }

  private int place(Figure.Series series) {
    return places.getOrDefault(series.name(), 0);
  }

  private int lineNumber(Figure.Series series) {
    return place(series) - withoutLine.headSet(place(series)).size();
  }

  int colour(Figure.Series series, boolean inColour) {
    if (series.style() == Figure.Style.FAINT) {
      return PALE;
    }
    return inColour
        ? figure.colours.getOrDefault(series.name(), COLOURS[place(series) % COLOURS.length])
        : lineNumber(series) / DASHES.size() % 2 == 1 ? GREY : BLACK;
  }

  private Dash dash(Figure.Series series, boolean inColour) {
    if (series.style() == Figure.Style.FAINT) {
      return Dash.SOLID;
    }
    Dash own =
        !inColour
            ? DASHES.get(lineNumber(series) % DASHES.size())
            : place(series) / COLOURS.length % 2 == 1 ? Dash.DASHED : Dash.SOLID;
    return series.style() != Figure.Style.DASHED || (!inColour && own != Dash.SOLID)
        ? own
        : own == Dash.SOLID ? Dash.DASHED : Dash.DOTTED;
  }

  /** Circles, squares and triangles, filled and open by turns. */
  private int symbol(Figure.Series series, boolean inColour) {
    return inColour ? 0 : ofPoints.headSet(place(series)).size() % (2 * SYMBOL_WORDS.length);
  }

  /** The look, for a caption. */
  String words(Figure.Series series, boolean inColour) {
    int colour = colour(series, inColour);
    String tint =
        IntStream.range(0, COLOURS.length)
            .filter(i -> COLOURS[i] == colour)
            .mapToObj(i -> COLOUR_WORDS[i])
            .findFirst()
            .orElse("grey");
    int symbol = symbol(series, inColour);
    String shape =
        series.style() == Figure.Style.POINTS
            ? (symbol % 2 == 0 ? "" : "open ") + SYMBOL_WORDS[symbol % SYMBOL_WORDS.length]
            : series.style() == Figure.Style.SHADED ? "area" : dash(series, inColour).word;
    return inColour || colour != BLACK ? tint + ", " + shape : shape;
  }

  /** Draws a stretch of a series, or its sample in the legend. */
  void paint(Surface surface, Figure.Series series, boolean inColour, double[] x, double[] y) {
    int colour = colour(series, inColour);
    if (series.style() == Figure.Style.POINTS) {
      int symbol = symbol(series, inColour);
      for (int i = 0; i < x.length; i++) {
        paintSymbol(surface, symbol, x[i], y[i], SYMBOL, colour);
        if (symbol % 2 == 1) {
          paintSymbol(surface, symbol, x[i], y[i], 0.65 * SYMBOL, 0xffffff);
        }
      }
    } else if (series.style() == Figure.Style.SHADED) {
      surface.fill(x, y, colour, inColour ? 0.35 : 0.2);
    } else {
      Dash dash = dash(series, inColour);
      // Dots are heavier, so that they still show where they run along a solid line.
      double width =
          series.style() == Figure.Style.FAINT
              ? 0.8
              : dash == Dash.DOTTED ? 2.4 : inColour ? 1.5 : 1.2;
      surface.stroke(x, y, colour, width, dash);
    }
  }

  private static void paintSymbol(
      Surface surface, int symbol, double x, double y, double r, int colour) {
    if (symbol % SYMBOL_WORDS.length == 0) {
      surface.dot(x, y, r, colour);
    } else if (symbol % SYMBOL_WORDS.length == 1) {
      surface.fill(
          new double[] {x - r, x + r, x + r, x - r},
          new double[] {y - r, y - r, y + r, y + r},
          colour,
          1);
    } else {
      surface.fill(
          new double[] {x - 1.3 * r, x + 1.3 * r, x},
          new double[] {y + 0.75 * r, y + 0.75 * r, y - 1.5 * r},
          colour,
          1);
    }
  }
}
