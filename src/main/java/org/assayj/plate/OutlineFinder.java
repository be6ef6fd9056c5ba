package org.assayj.plate;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.assayj.stats.Vectors;

/**
 * Finds a plate that does not fill its picture: an even area, brighter or darker than its surround,
 * with four straight and sharp sides.
 */
final class OutlineFinder {
  private static final int SIZE = 320;

  private final Plane light;
  private final int block;

  /** The part of the picture that is searched, in pixels. */
  private final Rectangle area;

  private OutlineFinder(Plane light, int block, Rectangle area) {
    this.light = light;
    this.block = block;
    this.area = area;
  }

  /** The plate, or else the whole picture. */
  static Outline find(Pixels pixels) {
    int longer = Math.max(pixels.width, pixels.height);
    int block = Math.max(1, Math.min(longer / SIZE, Math.min(pixels.width, pixels.height) / 16));
    Plane[] planes = pixels.glance(block);
    Plane light = planes[0];
    for (int c = 1; c < planes.length; c++) {
      for (int i = 0; i < light.values.length; i++) {
        light.values[i] = Math.max(light.values[i], planes[c].values[i]);
      }
    }
    OutlineFinder finder =
        new OutlineFinder(light, block, new Rectangle(pixels.width, pixels.height));
    return finder
        .search(1)
        .map(finder::innermost)
        .orElse(Outline.whole(pixels.width, pixels.height));
  }

  /** What was found may be a tray or a sheet of paper, with the plate on it. */
  private Outline innermost(Outline outer) {
    Rectangle bounds = outer.bounds().intersection(area);
    int left = bounds.x / block + 2;
    int top = bounds.y / block + 2;
    if (bounds.width / block < 40 || bounds.height / block < 40) {
      return outer;
    }
    Plane part = new Plane(bounds.width / block - 4, bounds.height / block - 4);
    for (int y = 0; y < part.height; y++) {
      System.arraycopy(
          light.values, (top + y) * light.width + left, part.values, y * part.width, part.width);
    }
    Rectangle within =
        new Rectangle(left * block, top * block, part.width * block, part.height * block);
    return new OutlineFinder(part, block, within)
        .search(3)
        .filter(inner -> inner.width() * inner.height() < 0.75 * outer.width() * outer.height())
        .orElse(outer);
  }

  private Optional<Outline> search(int leastEdges) {
    double[] levels = light.sample();
    Arrays.sort(levels);
    int middle = split(levels, 0, levels.length);
    // Three levels, in case a lamp, a label or a second surround shares the picture.
    int[] splits = {middle, split(levels, 0, middle), split(levels, middle, levels.length)};
    for (int split : splits) {
      for (int sign = 1; sign >= -1 && split > 0 && split < levels.length; sign -= 2) {
        Optional<Outline> found = plate((levels[split - 1] + levels[split]) / 2, sign, leastEdges);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** Where sorted values part best into two classes (Otsu's rule). */
  private static int split(double[] sorted, int from, int to) {
    double total = Arrays.stream(sorted, from, to).sum();
    double below = 0;
    double bestScore = 0;
    int best = from;
    for (int i = from + 1; i < to; i++) {
      below += sorted[i - 1];
      double gap = (total - below) / (to - i) - below / (i - from);
      double score = gap * gap * (i - from) * (to - i);
      if (score > bestScore && sorted[i] > sorted[i - 1]) {
        bestScore = score;
        best = i;
      }
    }
    return best;
  }

  private Optional<Outline> plate(double level, int sign, int leastEdges) {
    int[] region = largestRegion(level, sign);
    if (region.length < 0.02 * light.values.length) {
      return Optional.empty();
    }
    Side top = new Side(region, false, -1, level);
    Side right = new Side(region, true, 1, level);
    Side bottom = new Side(region, false, 1, level);
    Side left = new Side(region, true, -1, level);
    double roughness = roughness(region);
    int edges = 0;
    for (Side side : Arrays.asList(top, right, bottom, left)) {
      if (!side.atBorder) {
        if (!side.straight || sign * side.step < 12 * roughness || sign * side.sharpness < 0) {
          return Optional.empty();
        }
        edges++;
      }
    }
    double[] xy = new double[8];
    Side[][] meeting = {{left, top}, {right, top}, {right, bottom}, {left, bottom}};
    for (int i = 0; i < 4; i++) {
      Side upright = meeting[i][0];
      Side flat = meeting[i][1];
      double x = (upright.offset + upright.slope * flat.offset) / (1 - upright.slope * flat.slope);
      xy[2 * i] = area.x + x * block;
      xy[2 * i + 1] = area.y + (flat.offset + flat.slope * x) * block;
    }
    if (edges < leastEdges || !Outline.isConvex(xy)) {
      return Optional.empty();
    }
    Outline outline = new Outline(xy);
    double size = outline.width() * outline.height() / block / block;
    boolean slim = outline.width() < 0.08 * area.width || outline.height() < 0.15 * area.height;
    // What lies along the border with one or two edges, and is the lesser part, is the surround.
    boolean surround = edges < 3 && size < 0.4 * light.values.length;
    return slim || surround || region.length < 0.6 * size ? Optional.empty() : Optional.of(outline);
  }

  /** The pixels of the largest connected area on one side of a level. */
  private int[] largestRegion(double level, int sign) {
    boolean[] open = new boolean[light.values.length];
    for (int i = 0; i < open.length; i++) {
      open[i] = sign * (light.values[i] - level) > 0;
    }
    int[] queue = new int[open.length];
    int[] largest = {};
    for (int seed = 0; seed < open.length; seed++) {
      if (open[seed]) {
        int size = flood(seed, open, queue);
        largest = size > largest.length ? Arrays.copyOf(queue, size) : largest;
      }
    }
    return largest;
  }

  private int flood(int seed, boolean[] open, int[] queue) {
    int size = 1;
    queue[0] = seed;
    open[seed] = false;
    // Steps of two pixels up and down cross a pencil line.
    int[] steps = {-1, 1, -light.width, light.width, -2 * light.width, 2 * light.width};
    for (int head = 0; head < size; head++) {
      int x = queue[head] % light.width;
      for (int step : steps) {
        int next = queue[head] + step;
        boolean wraps = (step == -1 && x == 0) || (step == 1 && x == light.width - 1);
        if (!wraps && next >= 0 && next < open.length && open[next]) {
          open[next] = false;
          queue[size++] = next;
        }
      }
    }
    return size;
  }

  /** The usual change over two rows: small on a plate, large in a block of touching lanes. */
  private double roughness(int[] region) {
    double[] changes = new double[Math.min(region.length, 1500)];
    for (int i = 0; i < changes.length; i++) {
      int at = region[(int) ((long) i * region.length / changes.length)];
      int below = Math.min(light.values.length - 1, at + 2 * light.width);
      changes[i] = Math.abs(light.values[at] - light.values[below]);
    }
    return Vectors.median(changes);
  }

  /** One side of a region as a line: across = offset + slope * along. */
  private final class Side {
    private final boolean upright;
    double offset;
    double slope;
    final boolean atBorder;
    boolean straight;

    /** The light just inside less that just outside. */
    double step;

    /** Of the sign of the step if most of it is made at the edge, and not by slow shading. */
    double sharpness;

    Side(int[] region, boolean upright, int outwards, double level) {
      this.upright = upright;
      int[] outermost = new int[upright ? light.height : light.width];
      Arrays.fill(outermost, -1);
      for (int pixel : region) {
        int along = upright ? pixel / light.width : pixel % light.width;
        int across = upright ? pixel % light.width : pixel / light.width;
        if (outermost[along] < 0 || outwards * (across - outermost[along]) > 0) {
          outermost[along] = across;
        }
      }
      int border = outwards < 0 ? 0 : (upright ? light.width : light.height) - 1;
      int[] present = IntStream.range(0, outermost.length).filter(i -> outermost[i] >= 0).toArray();
      int skip = present.length / 7;
      List<double[]> points = new ArrayList<>();
      for (int along : Arrays.copyOfRange(present, skip, present.length - skip)) {
        if (outermost[along] != border) {
          double inside = light(along, outermost[along]);
          double outside = light(along, outermost[along] + outwards);
          double part = inside == outside ? 0.5 : (inside - level) / (inside - outside);
          points.add(
              new double[] {along, outermost[along] + outwards * Math.max(0, Math.min(1, part))});
        }
      }
      atBorder = points.size() < Math.max(4, 0.4 * (present.length - 2 * skip));
      if (atBorder) {
        offset = outwards < 0 ? 0 : (double) (upright ? area.width : area.height) / block;
      } else {
        fit(points);
        measureStep(points, outwards);
        offset += 0.5 - 0.5 * slope;
      }
    }

    private double light(double along, double across) {
      return upright ? light.at(across, along) : light.at(along, across);
    }

    /** By medians, which a chipped corner or a label on the edge does not sway. */
    private void fit(List<double[]> points) {
      int apart = points.size() / 3;
      double[] slopes = new double[points.size() - apart];
      for (int i = 0; i < slopes.length; i++) {
        double[] one = points.get(i);
        double[] other = points.get(i + apart);
        slopes[i] = (other[1] - one[1]) / (other[0] - one[0]);
      }
      slope = Vectors.median(slopes);
      offset = Vectors.median(points.stream().mapToDouble(p -> p[1] - slope * p[0]).toArray());
      double[] misses =
          points.stream().mapToDouble(p -> Math.abs(p[1] - offset - slope * p[0])).toArray();
      straight =
          Math.abs(slope) < 0.5 && Vectors.quantile(misses, 0.7) < 0.6 + 0.008 * points.size();
    }

    private void measureStep(List<double[]> points, int outwards) {
      step = contrast(points, 2.5 * outwards);
      sharpness = step - 0.5 * contrast(points, 9 * outwards);
    }

    private double contrast(List<double[]> points, double out) {
      return Vectors.median(
          points.stream()
              .mapToDouble(p -> light(p[0], p[1] - out) - light(p[0], p[1] + out))
              .toArray());
    }
  }
}
