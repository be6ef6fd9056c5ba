package org.assayj.plate.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer.Optimum;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.assayj.Lists;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/**
 * Shares out overlapping peaks by fitting each with an exponential-Gaussian hybrid (Lan and
 * Jorgenson, J. Chromatogr. A 915 (2001) 1), which may tail to either side.
 */
final class PeakShapes {
  /** Height, top, standard deviation and tail. */
  private static final int TERMS = 4;

  /** A form that is off by this share of its width costs as much as all the misfit of the trace. */
  private static final double FORM_LEEWAY = 0.2;

  /** A fit ends when a step gains less than this share, or else after so many steps and trials. */
  private static final double SETTLED = 1e-7;

  private static final int MOST_STEPS = 200;

  private static final int MOST_TRIALS = 400;

  private PeakShapes() {}

  /** Finds each peak's own form, as a start for the one that its substance shares. */
  static void findForms(List<PeakCurve> curves, Channel channel) {
    for (List<PeakCurve> group : groups(curves)) {
      solve(group, 0)
          .ifPresent(
              fit -> {
                for (int i = 0; i < group.size(); i++) {
                  Peak peak = group.get(i).peak;
                  if (peak.channel == channel) {
                    peak.form =
                        new double[] {
                          Math.abs(fit.getPoint().getEntry(TERMS * i + 2)),
                          fit.getPoint().getEntry(TERMS * i + 3)
                        };
                    peak.isAlone = group.size() == 1;
                  }
                }
              });
    }
  }

  /** Gives overlapping peaks their shapes. Where the fit fails they stay split at the valley. */
  static void fit(List<PeakCurve> curves) {
    for (List<PeakCurve> group : Lists.filter(groups(curves), one -> one.size() > 1)) {
      solve(group, 0)
          .map(free -> solve(group, free.getCost()).orElse(free))
          .ifPresent(fit -> setShapes(group, fit.getPoint().toArray()));
    }
  }

  private static void setShapes(List<PeakCurve> group, double[] terms) {
    int from = from(group);
    int to = to(group);
    for (int i = 0; i < group.size(); i++) {
      int at = TERMS * i;
      group.get(i).shape =
          Vectors.of(
              group.get(i).baseline.length,
              place -> place < from || place > to ? 0 : terms[at] * unit(terms, at, place));
    }
  }

  /** Runs of peaks that share their limits. Those that the analyst set stay as they are. */
  private static List<List<PeakCurve>> groups(List<PeakCurve> curves) {
    List<List<PeakCurve>> groups = new ArrayList<>();
    double reached = Double.NEGATIVE_INFINITY;
    for (PeakCurve curve :
        Lists.filter(curves, one -> one.peak.presence == 1 && !one.peak.isManual())) {
      if (curve.from > reached + 1) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(curve);
      reached = curve.to;
    }
    return groups;
  }

  private static int from(List<PeakCurve> group) {
    return (int) Math.round(group.get(0).from);
  }

  private static int to(List<PeakCurve> group) {
    return (int) Math.round(group.get(group.size() - 1).to);
  }

  /** The worse the trace fits free shapes, the more firmly each keeps its substance's form. */
  private static Optional<Optimum> solve(List<PeakCurve> group, double misfit) {
    int from = from(group);
    int to = to(group);
    double[] net = group.get(0).net();
    double[] start = new double[TERMS * group.size()];
    double[] firmness = new double[start.length];
    if (to - from < 2 * start.length) {
      return Optional.empty();
    }
    for (int i = 0; i < group.size(); i++) {
      Peak peak = group.get(i).peak;
      start[TERMS * i] = Profiles.at(net, peak.top);
      start[TERMS * i + 1] = peak.top;
      start[TERMS * i + 2] = Math.max(peak.spread[0], peak.spread[1]) / Peak.SPREAD_IN_DEVIATIONS;
      if (peak.form.length > 0) {
        System.arraycopy(peak.form, 0, start, TERMS * i + 2, 2);
        Arrays.fill(firmness, TERMS * i + 2, TERMS * i + 4, misfit / (FORM_LEEWAY * peak.form[0]));
      }
    }
    try {
      Optimum fit =
          new LevenbergMarquardtOptimizer()
              .withCostRelativeTolerance(SETTLED)
              .optimize(
                  new LeastSquaresBuilder()
                      .start(start)
                      .target(
                          Arrays.copyOf(
                              Arrays.copyOfRange(net, from, to + 1), to - from + 1 + start.length))
                      .model(terms -> model(terms.toArray(), from, to, start, firmness))
                      .maxEvaluations(MOST_TRIALS)
                      .maxIterations(MOST_STEPS)
                      .build());
      return Optional.of(fit).filter(one -> keepsPeaks(group, one.getPoint().toArray()));
    } catch (MathIllegalStateException notConverged) {
      return Optional.empty();
    }
  }

  private static boolean keepsPeaks(List<PeakCurve> group, double[] terms) {
    return IntStream.range(0, group.size())
        .allMatch(
            i ->
                terms[TERMS * i] > 0
                    && terms[TERMS * i + 1] >= group.get(i).from
                    && terms[TERMS * i + 1] <= group.get(i).to);
  }

  private static double spread(double[] terms, int at, int place) {
    return 2 * terms[at + 2] * terms[at + 2] + terms[at + 3] * (place - terms[at + 1]);
  }

  private static double unit(double[] terms, int at, int place) {
    double distance = place - terms[at + 1];
    double spread = spread(terms, at, place);
    return spread > 0 ? Math.exp(-distance * distance / spread) : 0;
  }

  /** A row for each sample, and then one that holds each term near its start. */
  private static Pair<RealVector, RealMatrix> model(
      double[] terms, int from, int to, double[] start, double[] firmness) {
    int samples = to - from + 1;
    double[] values = new double[samples + terms.length];
    double[][] slopes = new double[values.length][terms.length];
    for (int term = 0; term < terms.length; term++) {
      values[samples + term] = firmness[term] * (terms[term] - start[term]);
      slopes[samples + term][term] = firmness[term];
    }
    for (int row = 0; row < samples; row++) {
      for (int at = 0; at < terms.length; at += TERMS) {
        double unit = unit(terms, at, from + row);
        if (unit > 0) {
          double value = terms[at] * unit;
          double distance = from + row - terms[at + 1];
          double ratio = distance / spread(terms, at, from + row);
          values[row] += value;
          slopes[row][at] = unit;
          slopes[row][at + 1] = value * (2 * ratio - ratio * ratio * terms[at + 3]);
          slopes[row][at + 2] = value * ratio * ratio * 4 * terms[at + 2];
          slopes[row][at + 3] = value * ratio * ratio * distance;
        }
      }
    }
    return new Pair<>(new ArrayRealVector(values, false), new Array2DRowRealMatrix(slopes, false));
  }
}
