package org.assayj.plate;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.plate.bands.Channel;
import org.assayj.plate.grid.Plane;
import org.assayj.plate.lanes.Strokes;

/** The plate cut out of its picture, set square, and reduced to a size that bands need. */
final class Layer {

  /** About 10 pixels in a mm along the lanes. Across them, as many as the overview has will do. */
  private static final int MOST_ROWS = 1200;

  /** A channel with less than this share of the brightest one's light has none to absorb. */
  private static final double DIMMEST_CHANNEL = 0.2;

  /** The share of the plate along a visible edge where the surround shows through. */
  private static final double RIM = 0.012;

  /** A layer whose green is so many times its red and blue holds the indicator for 254 nm. */
  private static final double INDICATOR_GREEN = 1.3;

  /** A side with fewer could not hold one band with bare layer about it. */
  private static final int FEWEST_PIXELS = 12;

  /** A plate that is this many times its part in the picture has corners that are wrong. */
  private static final double MOST_OUTSIDE = 1.5;

  /** The rim is at least so many pixels wide, since interpolation mixes the surround into them. */
  private static final double RIM_PIXELS = 2.0;

  final PlateImage image;
  final Outline outline;
  final int columns;
  final int rows;
  private final Optional<Light> luma;
  private final List<Light> lights = new ArrayList<>();

  Layer(PlateImage image, Outline outline) {
    this.image = image;
    this.outline = outline;
    Rectangle area = outline.bounds().intersection(new Rectangle(image.width(), image.height()));
    if (area.width < FEWEST_PIXELS
        || area.height < FEWEST_PIXELS
        || outline.width() > MOST_OUTSIDE * area.width
        || outline.height() > MOST_OUTSIDE * area.height) {
      throw InputException.at(
          "corners",
          "the plate lies outside "
              + image.name()
              + ", which is "
              + image.width()
              + " by "
              + image.height()
              + " pixels.");
    }
    int blockWidth =
        (int) Math.max(1, Math.sqrt(outline.width() * outline.height() / Overview.MOST_PIXELS));
    int blockHeight = (int) Math.ceil(outline.height() / MOST_ROWS);
    columns = Math.max(FEWEST_PIXELS, (int) (outline.width() / blockWidth));
    rows = Math.max(FEWEST_PIXELS, (int) (outline.height() / blockHeight));
    Plane[] binned = image.pixels.binned(area, blockWidth, blockHeight);
    Plane[] square = image.pixels.planes(columns, rows);
    double[] across = inside(columns, isEdge(0, 0.5), isEdge(1, 0.5));
    double[] down = inside(rows, isEdge(0.5, 0), isEdge(0.5, 1));
    IntStream.range(0, rows)
        .parallel()
        .forEach(
            row -> {
              double[] x = new double[columns];
              double[] y = new double[columns];
              for (int i = 0; i < columns; i++) {
                x[i] = (outline.x(across[i], down[row]) - area.x) / blockWidth - 0.5;
                y[i] = (outline.y(across[i], down[row]) - area.y) / blockHeight - 0.5;
              }
              for (int c = 0; c < square.length; c++) {
                copyRow(binned[c], x, y, square[c], row);
              }
            });
    boolean grey =
        square.length == 1
            || (Arrays.equals(square[0].values, square[1].values)
                && Arrays.equals(square[1].values, square[2].values));
    List<Light> all =
        grey
            ? Collections.singletonList(new Light(Channel.GREY, 1, square[0]))
            : Stream.<Supplier<Light>>of(
                    () -> new Light(Channel.RED, 1, square[0]),
                    () -> new Light(Channel.GREEN, 2, square[1]),
                    () -> new Light(Channel.BLUE, 4, square[2]),
                    () -> new Light(Channel.GREY, 7, luma(square)))
                .parallel()
                .map(Supplier::get)
                .collect(Collectors.toList());
    lights.addAll(all.subList(0, grey ? 1 : 3));
    luma = grey ? Optional.empty() : Optional.of(all.get(3));
  }

  /**
   * The mix that cameras keep best: JPEG stores it finely, and the colours coarsely. The weights
   * are those of ITU-R BT.601, which JPEG uses.
   */
  private static Plane luma(Plane[] rgb) {
    Plane luma = new Plane(rgb[0].width, rgb[0].height);
    for (int i = 0; i < luma.values.length; i++) {
      luma.values[i] =
          0.299f * rgb[0].values[i] + 0.587f * rgb[1].values[i] + 0.114f * rgb[2].values[i];
    }
    return luma;
  }

  /** Empty for a grey picture. */
  Optional<Light> luma() {
    return luma;
  }

  private static void copyRow(Plane from, double[] x, double[] y, Plane to, int row) {

    for (int i = 0; i < x.length; i++) {
      to.values[row * x.length + i] = from.between(x[i], y[i]);
    }
  }

  /** Red, green and blue, or the only channel of a grey picture. */
  List<Light> colours() {
    return lights;
  }

  /** Whether a side of the outline is an edge within the picture, and not the picture's border. */
  private boolean isEdge(double u, double v) {
    double x = outline.x(u, v);
    double y = outline.y(u, v);
    return x > 0.5 && y > 0.5 && x < image.width() - 0.5 && y < image.height() - 0.5;
  }

  /** The places at which to read the picture. Those on a rim repeat the layer just inside it. */
  private static double[] inside(int count, boolean rimBefore, boolean rimAfter) {
    double rim = Math.max(RIM, RIM_PIXELS / count);
    double[] places = new double[count];
    Arrays.setAll(
        places,
        i -> Math.max(rimBefore ? rim : 0, Math.min(rimAfter ? 1 - rim : 1, (i + 0.5) / count)));
    return places;
  }

  /** The channels to measure in. Nothing can be absorbed where the layer gives almost no light. */
  List<Light> lights(Signal kind) {
    List<Light> usable = new ArrayList<>(lights);
    double brightest = brightest().usual;
    if (kind != Signal.FLUORESCENCE && brightest > 0) {
      usable.removeIf(light -> light.usual < DIMMEST_CHANNEL * brightest);
    } else if (kind.isRatio()) {
      throw InputException.at(
          "signal",
          "the layer of "
              + image.name()
              + " gives no light that bands could absorb. Choose fluorescence or difference.");
    }
    return usable;
  }

  private Light brightest() {
    Light brightest = lights.get(0);
    for (Light light : lights) {
      brightest = light.usual > brightest.usual ? light : brightest;
    }
    return brightest;
  }

  /** By the lightness of the bands; on a green layer, by what they do to the indicator's glow. */
  Signal guessSignal() {
    Light brightest = brightest();
    boolean glows =
        brightest.channel == Channel.GREEN
            && lights.stream()
                .allMatch(
                    light -> light == brightest || INDICATOR_GREEN * light.usual < brightest.usual)
            && brightest.departure < 0;
    return !glows && luma.orElse(brightest).departure > 0
        ? Signal.FLUORESCENCE
        : plain(Signal.ABSORBANCE);
  }

  /** The signal in which lanes and peaks are found, whichever is measured. */
  Signal plain(Signal kind) {
    return kind == Signal.FLUORESCENCE
        ? kind
        : brightest().usual > 0 ? Signal.ABSORBANCE : Signal.DIFFERENCE;
  }

  /** Takes handwriting and dust out of every channel. */
  void erase(Strokes strokes) {
    List<Light> all = new ArrayList<>(lights);
    luma.ifPresent(all::add);
    all.parallelStream().forEach(light -> strokes.erase(light.plane));
  }
}
