package org.assayj.resolve.ratio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.resolve.Curve;
import org.assayj.resolve.Divisor;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Steps;
import org.assayj.resolve.Unworkable;
import org.assayj.resolve.model.Weights;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Range;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;

/** MCR: each interferent in turn is made a constant by division, and removed with the mean. */
public final class MeanCentering extends Method {

  /** These are all the orders of four interferents. Of more, only some are tried. */
  private static final int MOST_ORDERS = 24;

  /**
   * The usual size of a divisor is taken from about this many points, since every trial needs it.
   */
  private static final int ENOUGH_FOR_MEDIAN = 50;

  public MeanCentering() {
    super("Mean Centering of Ratio Spectra", Trait.CHOSEN_DIVISOR);
  }

  @Override
  protected void plan(Plan plan) {
    List<Component> interferents = plan.interferents();
    if (interferents.isEmpty()) {
      throw new Unworkable(
          "Mean centering removes interferents, and here there is none. Use Direct Absorbance.");
    }
    if (interferents.size() > 1) {
      plan.oneOf(
          Setting.INTERFERENTS,
          orders(interferents).limit(MOST_ORDERS).collect(Collectors.toList()));
    }
    plan.search(Setting.RANGE);
    plan.search(Setting.READ);
  }

  /** The sheet's order first, then the others; of very many, those that start differently. */
  private static Stream<String> orders(List<Component> components) {
    if (components.size() == 1) {
      return Stream.of(components.get(0).name());
    }
    return components.stream()
        .flatMap(
            first -> {
              List<Component> rest = new ArrayList<>(components);
              rest.remove(first);
              return orders(rest)
                  .limit(Math.max(1, MOST_ORDERS / components.size()))
                  .map(order -> first.name() + ";" + order);
            });
  }

  @Override
  protected Readout steps(Steps steps) {
    Axis axis = steps.standards().axis();
    Range range = steps.settings().range(Setting.RANGE);
    if (!range.contains(steps.read())) {
      throw Unworkable.at(
          "read",
          Numbers.nm(steps.read())
              + " is outside the range "
              + range
              + " nm that is mean centred. Read within it.");
    }
    List<Component> interferents = steps.interferents();
    if (steps.divisorComponents().contains(steps.analyte())) {
      throw Unworkable.at(
          "divisor", steps.analyte() + " is the analyte. Name standards of the interferents.");
    }
    List<Divisor> divisors = Lists.map(interferents, steps::divisor);
    int[] points = axis.indices(range);
    Curve curve = steps.sample();
    for (int step = 0; step < divisors.size(); step++) {
      Divisor divisor = divisors.get(step);
      int[] kept = keep(points, divisor, step > 0);
      if (kept.length <= divisors.size()) {
        throw Unworkable.at(
            "range",
            "in "
                + range
                + " nm the divisor "
                + divisor.name()
                + " is zero or lost in noise. Choose a range in which every interferent absorbs.");
      }
      Curve ratio = curve.dividedBy(divisor).only(kept);
      Curve centred = ratio.meanCentred(kept);
      for (int later = step + 1; later < divisors.size(); later++) {
        divisors.set(later, transformed(divisors.get(later), divisor, kept));
      }
      show(steps, step, divisor, ratio, centred);
      curve = centred;
      points = kept;
    }
    Weights reading = Weights.at(axis, steps.read());
    for (int n = 0; n < reading.size(); n++) {
      if (Arrays.binarySearch(points, reading.point(n)) < 0) {
        throw Unworkable.at(
            "read",
            "the curve has a gap at this wavelength, where a divisor is zero or the range"
                + " ends. Read a little to either side.");
      }
    }
    return steps.fromLine(curve.weigh(reading), () -> Steps.label("Mean-centred P", steps.read()));
  }

  private static int[] keep(int[] points, Divisor divisor, boolean crossesZero) {
    double[] values = divisor.values();
    int every = Math.max(1, points.length / ENOUGH_FOR_MEDIAN);
    double least =
        crossesZero
            ? Divisor.NEAR_ZERO
                * Vectors.median(
                    Vectors.of(points.length / every, n -> Math.abs(values[points[n * every]])))
            : 0;
    int[] kept = new int[points.length];
    int size = 0;
    for (int point : points) {
      if (divisor.isDefinedAt(point) && Math.abs(values[point]) >= least) {
        kept[size++] = point;
      }
    }
    return Arrays.copyOf(kept, size);
  }

  /** A later interferent's spectrum, as this step leaves it. */
  private static Divisor transformed(Divisor later, Divisor divisor, int[] kept) {
    double[] values = new double[later.values().length];
    double mean = 0;
    for (int point : kept) {
      values[point] = later.values()[point] / divisor.values()[point];
      mean += values[point] / kept.length;
    }
    for (int point : kept) {
      values[point] -= mean;
    }
    return new Divisor(later.name(), values, new double[values.length]);
  }

  private static void show(Steps steps, int step, Divisor divisor, Curve ratio, Curve centred) {
    steps.show(
        working -> {
          int count = steps.interferents().size();
          String number = count == 1 ? "" : ", step " + (step + 1);
          working.curve(
              "Ratio spectra" + number,
              (step == 0 ? "A / " : "Previous step / ") + divisor.name(),
              ratio);
          working.curve(
              "Mean-centred ratio spectra" + number,
              "Mean-centred ratio",
              centred,
              step == count - 1 ? new Setting[] {Setting.READ} : new Setting[0]);
        });
  }
}
