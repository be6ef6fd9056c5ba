package org.assayj.resolve.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Range;
import org.assayj.stats.Vectors;

/** Brings spectra from another scan onto a method's wavelengths, and allows for what that costs. */
final class Regrid {

  /** A quarter of the 2 % that an assay may usually be off by. Less is not worth a warning. */
  static final double TOLERATED_ERROR = 0.005;

  /** A scan whose step is this many times as long has lost detail that a method may read. */
  private static final double COARSER = 1.5;

  private final Axis own;
  private final Axis theirs;
  private final boolean same;

  Regrid(Axis own, Axis theirs) {
    this.own = own;
    this.theirs = theirs;
    same = own.equals(theirs);
  }

  /** Their values at the method's wavelengths; zero where they do not reach and nothing reads. */
  double[] values(double[] values) {
    return same ? values : read(theirs, values, own, 0);
  }

  BitSet points(BitSet marked) {
    if (same || marked.isEmpty()) {
      return marked;
    }
    double[] near = values(Vectors.of(theirs.size(), i -> marked.get(i) ? 1 : 0));
    BitSet points = new BitSet();
    IntStream.range(0, near.length).filter(i -> near[i] > 0).forEach(points::set);
    return points;
  }

  private static double[] read(Axis from, double[] values, Axis to, double outside) {
    Range covered = from.range();
    return Vectors.of(
        to.size(), i -> covered.contains(to.get(i)) ? from.read(values, to.get(i)) : outside);
  }

  /** The method as it behaves on their grid: a coarser one rounds peaks off and averages less. */
  CalibratedMethod adapt(CalibratedMethod method, Warnings warnings) {
    if (same) {
      return method;
    }
    method.determinations.forEach(this::requireCovered);
    Background background = method.background;
    double[][] seen =
        Arrays.stream(background.units).map(this::thereAndBack).toArray(double[][]::new);
    if (Arrays.stream(background.bands.means(seen[0])).filter(Double::isFinite).count()
        <= seen.length + 1) {
      throw new InputException(
          "The spectra cover "
              + theirs.range()
              + " nm, too little of the method's "
              + own.range()
              + " nm to check them for other substances. Scan the method's whole range.");
    }
    double noise = Vectors.median(background.variances);
    double[] pointNoise =
        Vectors.of(
            own.size(),
            i -> Double.isFinite(background.variances[i]) ? background.variances[i] : noise);
    List<Determination> adapted = new ArrayList<>();
    for (Determination one : method.determinations) {
      Weights weights = one.model.weights();
      double[] bias =
          Vectors.of(seen.length, k -> weights.dot(seen[k]) - weights.dot(background.units[k]));
      double ownError = bias[background.components.indexOf(one.component)];
      if (Math.abs(ownError) > TOLERATED_ERROR) {
        warnings.doubt(
            "The spectra's steps of "
                + Numbers.nm(theirs.meanStep())
                + " are coarse for this method: "
                + one.component
                + " is off by about "
                + Numbers.rounded(100 * ownError, 2)
                + " %. The intervals allow for it.");
      }
      double moreNoise =
          weights.movedTo(own, theirs).variance(read(own, pointNoise, theirs, noise))
              - weights.variance(pointNoise);
      adapted.add(one.with(one.interval.widened(Math.max(0, moreNoise), bias)));
    }
    warnings.adjusted(
        "The spectra ("
            + theirs.range()
            + " nm, "
            + theirs.size()
            + " points) were interpolated onto the method's wavelengths ("
            + own.range()
            + " nm, "
            + own.size()
            + " points).");
    return new CalibratedMethod(
        background.withUnits(seen, Math.max(1, theirs.meanStep() / own.meanStep())),
        adapted,
        method.ceiling,
        method.treatment);
  }

  /** A unit spectrum as it would arrive from their scan; NaN where that does not reach. */
  private double[] thereAndBack(double[] unit) {
    double[] back = read(theirs, read(own, unit, theirs, Double.NaN), own, Double.NaN);
    boolean coarser = theirs.meanStep() > COARSER * own.meanStep();
    return Vectors.of(
        unit.length,
        i ->
            !theirs.range().contains(own.get(i))
                ? Double.NaN
                : coarser && Double.isFinite(back[i]) ? back[i] : unit[i]);
  }

  private void requireCovered(Determination one) {
    Range needed = one.model.weights().span(own);
    if (!theirs.range().contains(needed.from()) || !theirs.range().contains(needed.to())) {
      throw new InputException(
          "The method reads "
              + one.component
              + " over "
              + needed
              + " nm, but the spectra cover only "
              + theirs.range()
              + " nm. Scan that range, or calibrate the method on a narrower one.");
    }
  }
}
