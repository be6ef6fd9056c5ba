package org.assayj.plate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assayj.Lists;
import org.assayj.plate.bands.Channel;
import org.assayj.plate.bands.Densitogram;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/** Scans the lanes of a layer from its lower edge to its upper, as a slit scanner would. */
final class LaneSampler {
  /** How many pixels across a lane are looked at for clipping. */
  private static final int PROBES = 12;

  /**
   * The bare layer is read midway to the next lane, but at most so many lane widths from the
   * middle.
   */
  private static final double FURTHEST_STRIP = 0.9;

  /** The strip in which it is read is at least this share of a lane's width. */
  private static final double NARROWEST_STRIP = 0.08;

  /** Corners that are a little off move a lane by about this share of its width. */
  private static final double NUDGE = 0.04;

  /**
   * Peaks are looked for under a smoothing of at least these shares of the plate's height and of
   * its spots' thickness.
   */
  private static final double GRAIN_OF_PLATE = 0.002;

  private static final double GRAIN_OF_SPOTS = 0.07;

  /**
   * A rise is the layer's drift if it reaches further to either side than the plate's height over
   * this.
   */
  private static final int DRIFT_PARTS = 7;

  /**
   * The margin is read so many lane widths from an outer lane's middle, or nearer if the plate ends
   * before.
   */
  private static final double MARGIN = 1.1;

  /** Nearer than so many lane widths it would show the bands themselves, and is not read. */
  private static final double NEAREST_MARGIN = 0.7;

  /** The width of that strip, in lane widths. */
  private static final double MARGIN_WIDTH = 0.15;

  /**
   * A channel is passed over if its bands depart the wrong way by this share of the largest
   * departure.
   */
  private static final double CONTRARY = 0.1;

  /**
   * The drift is taken under a smoothing of this share of the plate's height, so that noise does
   * not pull it down.
   */
  private static final double DRIFT_SMOOTHING = 3 * GRAIN_OF_PLATE;

  private final Layer layer;
  private final Layout layout;
  private final Writing writing;
  private final Signal plainKind;
  private final int colours;
  private final double grain;
  private final List<Track> margins = new ArrayList<>();
  private final List<Light> lights;

  /** By light and lane. */
  private final List<List<Densitogram.Trace>> traces;

  /** The means of the strips in and beside one lane, by sample. */
  private static final class Strips {
    final double[] whole;
    final double[] left;
    final double[] right;

    /** The middle half of the lane. */
    final double[] middle;

    /** How the mean of the whole lane changes when the lane is moved a little. */
    final double[] nudged;

    Strips(int samples) {
      whole = new double[samples];
      left = new double[samples];
      right = new double[samples];
      middle = new double[samples];
      nudged = new double[samples];
    }
  }

  LaneSampler(Layer layer, Signal kind, Layout layout, Writing writing) {
    this.writing = writing;
    this.layer = layer;
    this.layout = layout;
    plainKind = layer.plain(kind);
    grain = layer.rows * Math.max(GRAIN_OF_PLATE, GRAIN_OF_SPOTS * layout.thickness);
    lights = layer.lights(kind);
    addMargin(layout.tracks.get(0), -1);
    addMargin(layout.tracks.get(layout.tracks.size() - 1), 1);
    colours = lights.stream().mapToInt(light -> light.bits).sum();
    layer.luma().ifPresent(lights::add);

    List<int[][]> clipped =
        layout.tracks.parallelStream().map(this::probe).collect(Collectors.toList());
    double largest = lights.stream().mapToDouble(light -> light.departure(kind)).max().orElse(0);
    traces =
        lights.parallelStream()
            .map(
                light ->
                    scan(
                        light,
                        kind,
                        clipped,
                        largest > 0 && light.departure(kind) < -CONTRARY * largest))
            .collect(Collectors.toList());
  }

  private void addMargin(Track outer, int side) {
    double room = (side < 0 ? outer.centre : 1 - outer.centre) / outer.width - MARGIN_WIDTH;
    if (room > NEAREST_MARGIN) {
      margins.add(
          new Track(
              outer.centre + side * Math.min(room, MARGIN) * outer.width,
              outer.lean,
              MARGIN_WIDTH * outer.width));
    }
  }

  /** One for each lane. */
  List<Densitogram> densitograms() {
    return Lists.of(layout.tracks.size(), this::densitogram);
  }

  private Densitogram densitogram(int lane) {
    Track track = layout.tracks.get(lane);
    double[] x = Vectors.of(layer.rows, i -> layer.outline.x(track.at(height(i)), height(i)));
    double[] y = Vectors.of(layer.rows, i -> layer.outline.y(track.at(height(i)), height(i)));
    Map<Channel, Densitogram.Trace> own = new EnumMap<>(Channel.class);
    for (int c = 0; c < lights.size(); c++) {
      own.put(lights.get(c).channel, traces.get(c).get(lane));
    }
    double origin = layout.origin.on(track);
    double run = origin - layout.front.on(track);

    return new Densitogram("", (origin - height(0)) / run, 1 / (run * layer.rows), x, y, own)
        .ofPicture(grain, writing.along(lane));
  }

  private double height(int sample) {
    return 1 - (sample + 0.5) / layer.rows;
  }

  private List<Densitogram.Trace> scan(
      Light light, Signal kind, List<int[][]> clipped, boolean contrary) {
    int lanes = layout.tracks.size();
    List<Strips> means = Lists.of(lanes, lane -> new Strips(layer.rows));
    double[][] outside = new double[margins.size()][layer.rows];
    for (int i = 0; i < layer.rows; i++) {
      double[] row = signal(light, plainKind, i, 1, 0, layer.columns);
      for (int lane = 0; lane < lanes; lane++) {
        readRow(row, lane, i, means.get(lane));
      }
      for (int side = 0; side < outside.length; side++) {
        outside[side][i] = margins.get(side).mean(row, height(i));
      }
    }
    double resolution = light.resolution(plainKind, layer.image.pixels.greyLevel());
    List<Densitogram.Trace> scanned =
        Lists.of(
            lanes,
            lane -> {
              Strips strips = means.get(lane);
              double[] plain = strips.whole;
              double[] signal =
                  kind == plainKind ? plain : measure(light, kind, layout.tracks.get(lane), plain);
              return new Densitogram.Trace(plain, signal, resolution)
                  .ofPicture(
                      clipped(clipped.get(lane), light),
                      strips.left,
                      strips.right,
                      strips.nudged,
                      strips.middle,
                      contrary);
            });
    for (int side = 0; side < outside.length; side++) {
      scanned
          .get(margins.get(side).centre < layout.tracks.get(0).centre ? 0 : lanes - 1)
          .addMargin(outside[side]);
    }
    return scanned;
  }

  private void readRow(double[] row, int lane, int sample, Strips means) {
    Track track = layout.tracks.get(lane);
    double v = height(sample);
    double middle = track.at(v);
    means.whole[sample] = Track.mean(row, middle, track.width);
    for (int side = -1; side <= 1; side += 2) {
      int next = lane + side >= 0 && lane + side < layout.tracks.size() ? lane + side : lane - side;
      double spacing =
          next < 0 || next >= layout.tracks.size()
              ? 1
              : Math.abs(layout.tracks.get(next).at(v) - middle);
      double offset = Math.min(FURTHEST_STRIP * track.width, spacing / 2);
      double strip = Math.max(NARROWEST_STRIP * track.width, offset - track.width / 2);
      double[] beside = side < 0 ? means.left : means.right;
      beside[sample] = Track.mean(row, middle + side * offset, strip);
    }
    means.middle[sample] = Track.mean(row, middle, track.width / 2);
    double nudge = NUDGE * track.width;
    means.nudged[sample] =
        (Track.mean(row, middle + nudge, track.width)
                - Track.mean(row, middle - nudge, track.width))
            / 2;
  }

  /**
   * A row of the layer as a signal, between two columns, against a layer that is shaded by a
   * factor.
   */
  private double[] signal(Light light, Signal kind, int sample, double shade, int from, int to) {
    int y = layer.rows - 1 - sample;
    double[] row = light.layer(kind, y);
    for (int x = Math.max(0, from); x < Math.min(row.length, to); x++) {
      row[x] = kind.of(light.plane.get(x, y), shade * row[x]);
    }
    return row;
  }

  /** Other signals than absorbance depend on the layer's level, so the lane's own is used. */
  private double[] measure(Light light, Signal kind, Track track, double[] absorbance) {
    double[] drift =
        Profiles.floor(
            Profiles.smooth(absorbance, DRIFT_SMOOTHING * layer.rows), layer.rows / DRIFT_PARTS);
    return Vectors.of(
        layer.rows,
        i -> {
          double middle = track.at(height(i));
          int from = (int) ((middle - track.width / 2) * layer.columns) - 1;
          int to = (int) ((middle + track.width / 2) * layer.columns) + 2;
          return Track.mean(
              signal(light, kind, i, Math.pow(10, -drift[i]), from, to), middle, track.width);
        });
  }

  /** By sample and probe, a bit for each channel of the picture that is at the detector's limit. */
  private int[][] probe(Track track) {
    Pixels pixels = layer.image.pixels;
    int[][] clipped = new int[layer.rows][PROBES];
    for (int i = 0; i < layer.rows; i++) {
      double v = height(i);
      for (int k = 0; k < PROBES; k++) {
        double u = track.at(v) + track.width * ((k + 0.5) / PROBES - 0.5);
        int x = (int) layer.outline.x(u, v);
        int y = (int) layer.outline.y(u, v);
        int bits =
            x >= 0 && y >= 0 && x < pixels.width && y < pixels.height ? pixels.clipped(x, y) : 0;
        // Black is the ground of a bright band, but the end of the scale for a dark one.
        clipped[i][k] = plainKind == Signal.FLUORESCENCE ? bits : bits | bits >> Pixels.BOTTOM_BITS;
      }
    }
    return clipped;
  }

  private double[] clipped(int[][] probes, Light light) {
    return Vectors.of(
        probes.length,
        i -> {
          int count = 0;
          for (int bits : probes[i]) {
            count += (bits & colours & light.bits) == 0 ? 0 : 1;
          }
          return (double) count / PROBES;
        });
  }
}
