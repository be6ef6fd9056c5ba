package org.assayj.plate.lanes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.assayj.Lists;
import org.assayj.plate.grid.LeaningLine;
import org.assayj.stats.Vectors;

/** A layout of lanes, each drawn through its own spots. Places are in pixels of the overview. */
public final class Lanes {
  /** The evidence from which a spot is plain to see. */
  public static final double PLAIN = 1.5;

  /** A lane is so many times as wide as its spots at half height, to take in their flanks. */
  private static final double WIDER = 1.3;

  /** The spots of a lane must spread over about this share of the plate to give it its own lean. */
  private static final double OWN_LEAN = 0.15;

  /** Lanes may fan out, so for a lane's lean each further neighbour counts less by this factor. */
  private static final double NEIGHBOURLY = 0.7;

  /**
   * The weight of a lane's place in the chain beside that of its spots. It keeps a blank or faint
   * lane in its place.
   */
  private static final double IN_STEP = 0.3;

  /** A plate that is turned by less than this tangent lies square. */
  private static final double SQUARE = 0.008;

  /**
   * A lane takes at most this share of the spacing, which leaves a gap in which to read the layer.
   */
  private static final double WIDEST = 0.9;

  /** A spot with this much evidence helps to show the slope of its row. */
  private static final double SHOWS_ROW = 1;

  /** Rows and lanes are tilted alike if their tilts differ by less than this share. */
  private static final double TILTED_ALIKE = 0.5;

  /** The evidence that the layout explains, less the cost of its lanes. */
  public final double score;

  /** The number of lanes in a layout that is nearly as good; empty if there is none. */
  public final OptionalInt rival;

  /** The width over which to measure. */
  public final double width;

  /** The change of x with y that the lanes have in common. */
  public final double lean;

  private final List<LeaningLine> lines = new ArrayList<>();
  private final List<Map<Spot, Double>> spots = new ArrayList<>();

  /** Takes each lane's x at the evidence's level. */
  Lanes(LaneEvidence evidence, double[] places, int height, double score, OptionalInt rival) {
    this.score = score;
    this.rival = rival;
    for (double place : places) {
      spots.add(evidence.near(y -> place + evidence.lean * (y - evidence.level)));
    }
    lean = lean(evidence.lean, height, lane -> 1);
    for (int i = 0; i < places.length; i++) {
      int self = i;
      Map<Spot, Double> own = spots.get(i);
      double weight = IN_STEP + own.values().stream().mapToDouble(w -> w).sum();
      LeaningLine line =
          new LeaningLine(
              lean(lean, height, lane -> Math.pow(NEIGHBOURLY, Math.abs(lane - self))),
              weight * Math.pow(OWN_LEAN * height, 2));
      line.add(evidence.level, places[i], IN_STEP);
      own.forEach((spot, w) -> line.add(spot.y, spot.x, w));
      lines.add(line);
    }
    double[] steps = Vectors.of(count() - 1, i -> x(i + 1, evidence.level) - x(i, evidence.level));
    double spotWidth = usual(spot -> spot.width).orElse(evidence.width);
    width =
        Math.min(
            WIDER * spotWidth,
            steps.length == 0 ? Double.POSITIVE_INFINITY : WIDEST * Vectors.median(steps));
  }

  /** The mean of the lanes' own leans, each weighted by how far its spots spread. */
  private double lean(double rough, int height, IntToDoubleFunction counts) {
    LeaningLine common = new LeaningLine(rough, Math.pow(OWN_LEAN * height, 2));
    common.add(0, 0, 1);
    for (int lane = 0; lane < spots.size(); lane++) {
      Map<Spot, Double> own = spots.get(lane);
      double share = counts.applyAsDouble(lane);
      double[] sums = {Double.MIN_NORMAL, 0, 0};
      own.forEach((spot, w) -> Vectors.addTo(sums, w, new double[] {1, spot.y, spot.x}));
      own.forEach(
          (spot, w) ->
              common.add(spot.y - sums[1] / sums[0], spot.x - sums[2] / sums[0], share * w));
    }
    return common.slope();
  }

  public int count() {
    return lines.size();
  }

  /** The middle of a lane, counted from 0, at a height. */
  public double x(int lane, double y) {
    return lines.get(lane).at(y);
  }

  /** The spots of a lane with at least so much evidence. */
  public List<Spot> spots(int lane, double least) {
    return Lists.filter(
        spots.get(lane).keySet(), spot -> spots.get(lane).getOrDefault(spot, 0.0) >= least);
  }

  /** The mean of a measure over the lanes' spots, in which the strong ones count most. */
  public OptionalDouble usual(ToDoubleFunction<Spot> measure) {
    double[] sums = new double[2];
    for (Map<Spot, Double> own : spots) {
      own.forEach(
          (spot, w) ->
              Vectors.addTo(
                  sums, w * spot.contrast, new double[] {1, measure.applyAsDouble(spot)}));
    }
    return sums[0] > 0 ? OptionalDouble.of(sums[1] / sums[0]) : OptionalDouble.empty();
  }

  /**
   * The change of y with x along the rows, where the whole plate lies turned. A front may slant and
   * lanes may lean by themselves; only a turned plate tilts both alike.
   */
  public double turn() {
    List<Double> slopes = new ArrayList<>();
    for (int lane = 1; lane < count(); lane++) {
      for (Spot spot : spots(lane, SHOWS_ROW)) {
        spots(lane - 1, SHOWS_ROW).stream()
            .min(Comparator.comparingDouble(other -> Math.abs(other.y - spot.y)))
            .filter(
                other -> Math.abs(other.y - spot.y) < LaneEvidence.MOST_LEAN * (spot.x - other.x))
            .ifPresent(other -> slopes.add((spot.y - other.y) / (spot.x - other.x)));
      }
    }
    double rows =
        slopes.isEmpty()
            ? 0
            : Vectors.median(slopes.stream().mapToDouble(slope -> slope).toArray());
    return Math.abs(rows) > SQUARE && Math.abs(rows + lean) < TILTED_ALIKE * Math.abs(rows)
        ? rows
        : 0;
  }

  public List<Spot> plainSpots() {
    List<Spot> plain = new ArrayList<>();
    Lists.of(count(), lane -> spots(lane, PLAIN)).forEach(plain::addAll);
    return plain;
  }
}
