package org.assayj.plate;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.assayj.Lists;
import org.assayj.plate.grid.Plane;
import org.assayj.plate.grid.Profiles;
import org.assayj.plate.lanes.LaneFinder;
import org.assayj.plate.lanes.Lanes;
import org.assayj.plate.lanes.Spot;
import org.assayj.plate.lanes.SpotFinder;
import org.assayj.plate.lanes.Strokes;
import org.assayj.stats.Vectors;

/**
 * The layer in one plane of square pixels, with its strokes and spots: all that shows where the
 * lanes are.
 */
final class Overview {
  /** About 3 pixels in a mm on a plate of 20 by 10 cm. */
  static final double MOST_PIXELS = 180_000;

  /**
   * Compression leaves an even layer in terraces, so a change under this share of a grey level
   * means nothing.
   */
  private static final double TERRACE = 0.3;

  /** No layer is even to better than this share of its light. */
  private static final double EVENEST_LAYER = 0.001;

  final int width;
  final int height;

  /** How much darker than the layer each place is, in grey levels. */
  final Plane darkness;

  /** The faintest change that is more than rounding, in grey levels. */
  final double faintest;

  /** The channels mixed so that bands are high. */
  final Plane mix;

  final Strokes strokes;
  final List<Spot> spots;

  /**
   * Where the analyst has counted lanes that show no spots, their bands may be as small as strokes.
   */
  Overview(Layer layer, Signal kind, boolean lanesCounted) {
    double across = layer.outline.width();
    double down = layer.outline.height();
    double scale =
        Math.min(
            Math.sqrt(MOST_PIXELS / across / down),
            Math.min(layer.columns / across, layer.rows / down));
    width = (int) Math.max(1, Math.round(scale * across));
    height = (int) Math.max(1, Math.round(scale * down));
    List<Light> lights = layer.colours();
    List<Plane> rises =
        lights.parallelStream()
            .map(
                light ->
                    light.bare.under(
                        light.plane.reduced(width, height), (pixel, bare) -> pixel - bare))
            .collect(Collectors.toList());
    // Each channel counts by the size of its bands, and with their sign in it.
    // Where the analyst has overruled the guess, all count alike in the direction given.
    boolean bright = kind == Signal.FLUORESCENCE;
    boolean agreed = bright == (layer.guessSignal() == Signal.FLUORESCENCE);
    double[] weights =
        Vectors.of(lights.size(), c -> agreed ? lights.get(c).departure : bright ? 1 : -1);
    Plane all = mix(rises, weights);
    // On a map a foreign substance may read below zero, and the layer beside such a dip is no spot.
    mix = layer.image.map.isPresent() ? all.with(all, (amount, same) -> Math.max(0, amount)) : all;
    darkness = mix(rises, Vectors.of(lights.size(), c -> -Math.abs(lights.get(c).usual)));
    double light = lights.stream().mapToDouble(one -> Math.abs(one.usual)).max().orElse(0);
    faintest =
        Math.max(
                TERRACE * layer.image.pixels.greyLevel(),
                EVENEST_LAYER * Math.max(light, Profiles.max(mix.sample())))
            + Float.MIN_NORMAL;
    strokes = new Strokes(mix, faintest / TERRACE);
    List<Spot> large = new SpotFinder(strokes.shaved, strokes.depth, faintest).find();
    spots =
        lanesCounted && !new LaneFinder(large, mix, faintest).find().isPresent()
            ? new SpotFinder(mix, new Plane(width, height), faintest).find()
            : large;
  }

  private static Plane mix(List<Plane> planes, double[] weights) {
    double total = Arrays.stream(weights).map(Math::abs).sum() + Double.MIN_NORMAL;
    Plane mix = new Plane(planes.get(0).width, planes.get(0).height);
    for (int c = 0; c < weights.length; c++) {
      double weight = weights[c] / total;
      float[] rise = planes.get(c).values;
      for (int i = 0; i < rise.length; i++) {
        mix.values[i] = (float) (mix.values[i] + weight * rise[i]);
      }
    }
    return mix;
  }

  /** The lanes in the plate's own places. */
  List<Track> tracks(Lanes lanes) {
    return Lists.of(
        lanes.count(),
        i ->
            new Track(
                lanes.x(i, height / 2.0) / width,
                (lanes.x(i, height) - lanes.x(i, 0)) / width,
                lanes.width / width));
  }

  Level level(double y, double slope) {
    return new Level(y / height, slope * width / height);
  }

  /** Whether a lane, counted from 0, has a spot at a height on the plate. */
  BiPredicate<Integer, Double> spotted(Lanes lanes, Rulings rulings) {
    int rows = height;
    return (lane, v) ->
        lanes.spots(lane, 0).stream()
            .anyMatch(
                spot -> Math.abs(spot.y - v * rows) < spot.height / 2 && !rulings.explains(spot));
  }
}
