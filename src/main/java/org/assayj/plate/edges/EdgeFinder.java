package org.assayj.plate.edges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.assayj.Lists;
import org.assayj.plate.grid.LeaningLine;
import org.assayj.plate.grid.Plane;
import org.assayj.plate.grid.Profiles;

/** Finds the straight changes of colour that run down a picture, by Hough's voting. */
final class EdgeFinder {
  /** The least change of tone that is an edge: about 7 grey levels on a pale ground. */
  private static final double FAINTEST_STEP = 0.014;

  /** A change of tone from which on an edge gains little by being stronger. */
  private static final double PLAIN_STEP = 0.05;

  /** A side may lean by this tangent, as in a photo taken at a slant. */
  private static final double MOST_SLOPE = 0.4;

  /** Enough for a plate, a tray and a few more plates. */
  private static final int MOST_LINES = 20;

  /** How many pixels a side may stray from its line, as a bent sheet or a cheap lens makes it. */
  private static final int STRAY = 2;

  /** So many pixels inside a true edge, the layer has become even. */
  private static final int INSIDE = 6;

  /** In pixels: the changes are smoothed along the edge, so that texture and grain average out. */
  private static final int SMOOTHING = 2;

  /** The search ends at a line with fewer points than the picture's height over this. */
  private static final int SHORTEST_PARTS = 25;

  /** The line and its points' weights depend on each other, so the fit is made so many times. */
  private static final int FIT_ROUNDS = 3;

  /** A point that misses the line by so many pixels counts half. */
  private static final double HALF_WEIGHT_MISS = 0.5;

  /** An edge changes the tone so many times as much as the layer inside it does. */
  private static final int OVER_INSIDE = 2;

  /** The change of each channel across two pixels, scaled to the height of a sharp step. */
  private final Plane[] changes;

  private final Plane size;
  private final int width;
  private final int height;

  /** A pixel at which the colour changes most. */
  private static final class Point {
    final double across;
    final int along;
    final float[] vote;

    Point(double across, int along, float[] vote) {
      this.across = across;
      this.along = along;
      this.vote = vote;
    }
  }

  /** Takes the tone of each channel, already freed from thin lines. */
  EdgeFinder(Plane[] tones) {
    width = tones[0].width;
    height = tones[0].height;
    changes = new Plane[tones.length];
    Plane squares = new Plane(width, height);
    for (int c = 0; c < tones.length; c++) {
      changes[c] = tones[c].alongRows(EdgeFinder::change).smoothedDown(SMOOTHING);
      squares = squares.with(changes[c], (sum, change) -> sum + change * change);
    }
    size = squares.with(squares, (sum, same) -> Math.sqrt(sum / tones.length));
  }

  private static double[] change(double[] row) {
    double[] change = new double[row.length];
    for (int x = 0; x < row.length; x++) {
      double near = row[Math.min(row.length - 1, x + 1)] - row[Math.max(0, x - 1)];
      double far = row[Math.min(row.length - 1, x + 2)] - row[Math.max(0, x - 2)];
      change[x] = (2 * near + far) / 3;
    }
    return change;
  }

  /** From 0 to 1: how much a change of tone counts. */
  static double weight(double step) {
    return step / (step + PLAIN_STEP);
  }

  /** Each line twice, with the plate on either side of it, and the picture's two borders. */
  List<Edge> edges() {
    List<Edge> edges =
        new ArrayList<>(Arrays.asList(Edge.border(-0.5, 1), Edge.border(width - 0.5, -1)));
    List<Point> points = points();
    Votes votes = new Votes();
    points.forEach(point -> votes.add(point, 1));
    for (int n = 0; n < MOST_LINES; n++) {
      double[] rough = votes.best();
      List<Point> own = near(points, rough, STRAY);
      if (own.size() < Math.max(INSIDE, height / SHORTEST_PARTS)) {
        break;
      }
      double[] line = fitted(own, rough);
      own.forEach(point -> votes.add(point, -1));
      points.removeAll(new HashSet<>(own));
      for (int inwards = -1; inwards <= 1; inwards += 2) {
        edges.add(new Edge(line[0], line[1], inwards, steps(line, inwards)));
      }
    }
    return edges;
  }

  private List<Point> points() {
    List<Point> points = new ArrayList<>();
    // The changes are smoothed along the edge, so every second row tells all.
    for (int y = 0; y < height; y += 2) {
      for (int x = 1; x < width - 1; x++) {
        double step = size.get(x, y);
        double before = size.get(x - 1, y);
        double after = size.get(x + 1, y);
        if (step > FAINTEST_STEP && step > before && step >= after) {
          float[] vote = new float[changes.length];
          for (int c = 0; c < vote.length; c++) {
            vote[c] = (float) (changes[c].get(x, y) / step * weight(step));
          }
          points.add(new Point(x + Profiles.vertex(before, step, after), y, vote));
        }
      }
    }
    return points;
  }

  private static List<Point> near(List<Point> points, double[] line, double reach) {
    return Lists.filter(points, p -> Math.abs(p.across - line[0] - line[1] * p.along) <= reach);
  }

  /** Least squares, in which faint points and those that stray count for less. */
  private static double[] fitted(List<Point> points, double[] rough) {
    double[] line = rough;
    for (int round = 0; round < FIT_ROUNDS; round++) {
      LeaningLine fit = new LeaningLine(line[1], 1);
      for (Point point : points) {
        double miss = point.across - line[0] - line[1] * point.along;
        double plain = 0;
        for (float vote : point.vote) {
          plain += vote * vote;
        }
        fit.add(
            point.along,
            point.across,
            plain * plain / (1 + miss * miss / (HALF_WEIGHT_MISS * HALF_WEIGHT_MISS)));
      }
      line = new double[] {fit.at(0), fit.slope()};
    }
    return line;
  }

  /** The step at each place, where it is sharp and the side towards the plate is even. */
  private double[] steps(double[] line, int inwards) {
    double[] steps = new double[height];
    for (int y = 0; y < height; y++) {
      int x = (int) Math.round(line[0] + line[1] * y);
      double step = 0;
      for (int near = Math.max(0, x - STRAY); near <= Math.min(width - 1, x + STRAY); near++) {
        step = Math.max(step, size.get(near, y));
      }
      int inside = Math.max(0, Math.min(width - 1, x + inwards * INSIDE));
      steps[y] = step > FAINTEST_STEP && step > OVER_INSIDE * size.get(inside, y) ? step : 0;
    }
    return steps;
  }

  /** Votes are changes of colour, so those of a textured ground cancel each other. */
  private final class Votes {
    private final int slopes = (int) (MOST_SLOPE * height / STRAY / 2);
    private final int places = width + height;
    private final int channels = changes.length;
    private final float[] sums = new float[(2 * slopes + 1) * places * channels];

    private double slope(int index) {
      return MOST_SLOPE * (index - slopes) / Math.max(1, slopes);
    }

    void add(Point point, int sign) {
      for (int s = 0; s <= 2 * slopes; s++) {
        double place = point.across - slope(s) * (point.along - height / 2.0) + height / 2.0;
        int at = (s * places + (int) place) * channels;
        // Two neighbouring places share each vote in full, which allows for a bent side.
        for (int c = 0; c < channels; c++) {
          sums[at + c] += sign * point.vote[c];
          sums[at + channels + c] += sign * point.vote[c];
        }
      }
    }

    /** The offset and slope of the line with the most votes. */
    double[] best() {
      int best = 0;
      double most = 0;
      for (int at = 0; at < sums.length; at += channels) {
        double votes = 0;
        for (int c = 0; c < channels; c++) {
          votes += sums[at + c] * sums[at + c];
        }
        if (votes > most) {
          most = votes;
          best = at / channels;
        }
      }
      double slope = slope(best / places);
      return new double[] {best % places - height / 2.0 * (1 + slope), slope};
    }
  }
}
