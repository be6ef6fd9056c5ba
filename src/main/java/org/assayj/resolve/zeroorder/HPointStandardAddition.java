package org.assayj.resolve.zeroorder;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.resolve.Method;
import org.assayj.resolve.Plan;
import org.assayj.resolve.Readout;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Sketch;
import org.assayj.resolve.Steps;
import org.assayj.resolve.Working;
import org.assayj.resolve.model.Determination;
import org.assayj.resolve.model.HPoint;
import org.assayj.stats.Line;
import org.assayj.stats.Vectors;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Study;
import org.assayj.validation.Addition;

/**
 * HPSAM: a sample is spiked, and read at two wavelengths at which the interferent absorbs equally.
 * The two lines of absorbance on the amount added cross at minus the sample's concentration.
 */
public final class HPointStandardAddition extends Method {
  @Internal public static final String NAME = "H-Point Standard Addition";

  /** More plots than this would bury the others. */
  private static final int MOST_PLOTS = 12;

  public HPointStandardAddition() {
    super(NAME);
  }

  @Override
  protected void plan(Plan plan) {
    plan.wavelengths(2);
  }

  @Override
  protected Readout steps(Steps steps) {
    Readout difference = steps.difference(steps.sample());
    Line inStandards =
        steps.line(steps.analyte(), difference, () -> steps.differenceLabel("A", "")).line();
    Readout concentration = difference.times(1 / inStandards.slope());
    steps.refine(Determination::byAdditions);
    steps.show(
        working -> {
          working.spectra(Setting.WAVELENGTHS);
          List<Addition> all = HPoint.series(results(steps, concentration), steps.analyte());
          for (int n = 0; n < all.size(); n++) {
            show(steps, working, all.get(n), n < MOST_PLOTS);
          }
        });
    return concentration;
  }

  private List<Result> results(Steps steps, Readout signal) {
    Study study = steps.standards().study();
    return Lists.of(
        study.samples().size(),
        i ->
            new Result(
                study.samples().get(i),
                steps.analyte(),
                name(),
                OptionalDouble.of(signal.of(study.spectra().get(i).values())),
                OptionalDouble.empty(),
                EnumSet.noneOf(Flag.class)));
  }

  private static void show(Steps steps, Working working, Addition series, boolean plotted) {
    Study study = steps.standards().study();
    Line found = series.line.get();
    List<Line> lines =
        Lists.of(
            2,
            n ->
                Line.fit(
                    found.x(),
                    series.readings.stream()
                        .map(
                            one ->
                                study.spectra().get(study.samples().indexOf(one.sample())).values())
                        .mapToDouble(steps.sample().at(steps.wavelength(n + 1))::of)
                        .toArray()));
    double crossing = -series.content();
    String of = series.name.isEmpty() ? "" : ", " + series.name;
    working.factor("Concentration at the H-point" + of, series.content());
    working.factor("Absorbance of the interferents at the H-point" + of, lines.get(0).at(crossing));
    working.factor("Slope in the sample over that in the standards" + of, found.slope());
    if (plotted) {
      Sketch sketch =
          working.sketch(
              steps.analyte() + ": H-point" + of,
              "Added " + steps.analyte().header(),
              "Absorbance");
      double[] ends = {Math.min(0, crossing), StatUtils.max(found.x())};
      for (int n = 0; n < 2; n++) {
        Line line = lines.get(n);
        String name = Steps.label("A", steps.wavelength(n + 1));
        sketch.add(name, Sketch.Pen.LINE, ends, Vectors.of(2, end -> line.at(ends[end])));
        sketch.add(name, Sketch.Pen.POINTS, line.x(), line.y());
      }
      sketch.add(
          "H-point",
          Sketch.Pen.POINTS,
          new double[] {crossing},
          new double[] {lines.get(0).at(crossing)});
    }
  }
}
