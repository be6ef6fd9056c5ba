package org.assayj.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.resolve.Assay;
import org.assayj.resolve.Calibration;
import org.assayj.resolve.CalibrationLine;
import org.assayj.resolve.Setting;
import org.assayj.resolve.Settings;
import org.assayj.resolve.Sketch;
import org.assayj.resolve.Standards;
import org.assayj.resolve.Working;
import org.assayj.resolve.model.CalibratedMethod;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Spectrum;
import org.assayj.stats.Line;
import org.assayj.stats.Vectors;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.Study;

/** A method's steps, plotted as the papers do. */
@Internal
public final class StepFigures {
  private static final int MOST_CURVES = 60;

  private StepFigures() {}

  /** For each component: its intermediate curves, auxiliary lines, and calibration. */
  public static List<Figure> of(Assay assay) {
    List<Figure> figures = new ArrayList<>();
    Set<String> sketched = new HashSet<>();
    for (Calibration calibration : assay.calibrations()) {
      Working working = calibration.working();
      String analyte = calibration.analyte() + ": ";
      working.views().forEach(view -> figures.add(curves(assay.standards(), calibration, view)));
      working.sketches().stream()
          .filter(sketch -> sketched.add(sketch.title))
          .forEach(sketch -> figures.add(drawn(sketch)));
      working
          .auxiliaryLines()
          .forEach(
              (title, line) ->
                  figures.add(
                      line(
                          analyte + "auxiliary line",
                          title.replaceFirst(".* against ", ""),
                          title.replaceFirst(" against .*", ""),
                          line)));
      if (working.crossValidation().length > 0) {
        figures.add(crossValidation(calibration));
      }
      CalibrationLine line = calibration.line();
      figures.add(
          line(analyte + "calibration", line.component().header(), line.signal(), line.line()));
    }
    if (assay.calibrations().stream()
        .anyMatch(calibration -> calibration.working().showsUnitSpectra())) {
      Standards standards = assay.standards();
      Figure.Builder units =
          Figure.builder(
              "Unit spectra", SpectraFigures.WAVELENGTH, "Absorbance per unit of concentration");
      standards
          .components()
          .forEach(
              c ->
                  units.add(
                      c.name(),
                      Figure.Style.LINE,
                      standards.axis().toArray(),
                      standards.all().units()[standards.components().indexOf(c)]));
      figures.add(units.build());
    }
    return figures;
  }

  private static Figure drawn(Sketch sketch) {
    Figure.Builder figure = Figure.builder(sketch.title, sketch.xLabel, sketch.yLabel);
    sketch
        .traces()
        .forEach(
            trace ->
                figure.add(trace.name, Figure.Style.valueOf(trace.pen.name()), trace.x, trace.y));
    return figure.build();
  }

  /** The first curve that a setting reads on, with every wavelength setting marked. */
  public static Figure preview(
      Standards standards, Calibration calibration, Optional<Setting> reading) {
    List<Working.View> views = calibration.working().views();
    Working.View view =
        Lists.first(
                views,
                v -> reading.isPresent() ? v.marks.contains(reading.get()) : !v.marks.isEmpty())
            .orElse(views.get(views.size() - 1));
    return curves(standards, calibration, view);
  }

  /** The measured spectra by kind of sample, for where no method has been calibrated. */
  public static Figure spectra(Standards standards, Settings settings) {
    return curves(
        standards,
        "Spectra",
        "Absorbance",
        standards.sample()::of,
        settings,
        Arrays.asList(
            Setting.WAVELENGTHS,
            Setting.READ,
            Setting.PLATEAU,
            Setting.PLATEAU2,
            Setting.RANGE,
            Setting.RANGES));
  }

  private static Figure curves(Standards standards, Calibration calibration, Working.View view) {
    return curves(
        standards,
        calibration.analyte()
            + ": "
            + view.title.substring(0, 1).toLowerCase(Locale.ROOT)
            + view.title.substring(1).replace(" of " + calibration.analyte(), ""),
        view.quantity,
        view.curve,
        calibration.settings(),
        view.marks);
  }

  private static Figure curves(
      Standards standards,
      String title,
      String quantity,
      UnaryOperator<double[]> curve,
      Settings settings,
      List<Setting> marked) {
    Study study = standards.study();
    Axis axis = study.axis();
    Figure.Builder figure = Figure.builder(title, SpectraFigures.WAVELENGTH, quantity);
    int every = (study.samples().size() + MOST_CURVES - 1) / MOST_CURVES;
    int[] rows =
        IntStream.range(0, study.samples().size())
            .filter(
                i ->
                    i % every == 0 || (every < 8 && study.samples().get(i).role() == Role.STANDARD))
            .boxed()
            .sorted(
                Comparator.comparingInt(
                    i -> SampleKinds.order(study.components(), study.samples().get(i))))
            .mapToInt(i -> i)
            .toArray();
    double[][] curves =
        Arrays.stream(rows)
            .mapToObj(i -> curve.apply(study.spectra().get(i).values()))
            .toArray(double[][]::new);
    int[] shown = shownPoints(curves);
    for (int n = 0; n < rows.length; n++) {
      Sample sample = study.samples().get(rows[n]);
      figure.add(
          SampleKinds.name(study.components(), sample),
          sample.role() == Role.VALIDATION || sample.role() == Role.BLANK || sample.isExcluded()
              ? Figure.Style.FAINT
              : Figure.Style.LINE,
          Arrays.copyOfRange(axis.toArray(), shown[0], shown[1]),
          Arrays.copyOfRange(curves[n], shown[0], shown[1]));
    }
    List<Double> read = new ArrayList<>();
    for (Setting setting : marked) {
      double[] at = settings.numbers(setting);
      if (setting == Setting.WAVELENGTHS || setting == Setting.READ) {
        Arrays.stream(at)
            .forEach(wavelength -> figure.mark(wavelength, Numbers.rounded(wavelength, 6)));
      }
      settings
          .ranges(setting)
          .forEach(range -> figure.mark(range.from(), range.to(), range + " nm"));
      Arrays.stream(at).filter(axis.range()::contains).forEach(read::add);
    }
    limit(figure, axis, curves, read);
    return figure.build();
  }

  /** From the first to the last point at which there is a curve. */
  private static int[] shownPoints(double[][] curves) {
    int[] defined =
        IntStream.range(0, curves[0].length)
            .filter(i -> Arrays.stream(curves).anyMatch(curve -> Double.isFinite(curve[i])))
            .toArray();
    if (defined.length == 0) {
      return new int[] {0, curves[0].length};
    }
    // Out where a divisor is noise, a stray point passes its test now and then.
    int run = Math.min(defined.length - 1, curves[0].length / 200);
    int[] starts =
        IntStream.range(0, defined.length - run)
            .filter(n -> defined[n + run] - defined[n] == run)
            .toArray();
    return starts.length == 0
        ? new int[] {0, curves[0].length}
        : new int[] {defined[starts[0]], defined[starts[starts.length - 1] + run] + 1};
  }

  /** A ratio runs wild where its divisor fades, and would flatten the part that is read. */
  private static void limit(
      Figure.Builder figure, Axis axis, double[][] curves, List<Double> read) {
    double[] sizes =
        Vectors.of(
            axis.size(),
            i -> Arrays.stream(curves).mapToDouble(curve -> Math.abs(curve[i])).max().orElse(0));
    boolean hasGaps = Arrays.stream(sizes).filter(Double::isNaN).count() > axis.size() / 50;
    double atMarks =
        read.stream()
            .mapToDouble(at -> axis.read(sizes, at))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double bound = Math.max(1.6 * atMarks, 5 * Vectors.median(sizes));
    java.util.DoubleSummaryStatistics all =
        Arrays.stream(curves)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    if (hasGaps && bound > 0 && Math.max(all.getMax(), -all.getMin()) > 1.5 * bound) {
      figure.limitY(Math.max(all.getMin(), -bound), Math.min(all.getMax(), bound));
    }
  }

  private static Figure line(String title, String xLabel, String yLabel, Line line) {
    double[] ends = {Math.min(0, StatUtils.min(line.x())), Math.max(0, StatUtils.max(line.x()))};
    ends[0] =
        StatUtils.min(line.x()) > 0.6 * ends[1] && line.hasIntercept()
            ? StatUtils.min(line.x())
            : ends[0];
    String equation =
        "y = "
            + Numbers.rounded(line.slope(), 4)
            + "x"
            + (line.intercept() == 0
                ? ""
                : (line.intercept() < 0 ? " − " : " + ")
                    + Numbers.rounded(Math.abs(line.intercept()), 3));
    return Figure.builder(title, xLabel, yLabel)
        .add(equation, Figure.Style.LINE, ends, new double[] {line.at(ends[0]), line.at(ends[1])})
        .add(
            line.r().isPresent()
                ? "standards, r = " + Numbers.correlation(line.r().getAsDouble())
                : "standards",
            Figure.Style.POINTS,
            line.x(),
            line.y())
        .build();
  }

  private static Figure crossValidation(Calibration calibration) {
    double[] errors = calibration.working().crossValidation();
    double[] factors = Vectors.of(errors.length, f -> f + 1);
    return Figure.builder(calibration.analyte() + ": cross-validation", "Factors", "RMSECV")
        .add("RMSECV", Figure.Style.LINE, factors, errors)
        .add("RMSECV", Figure.Style.POINTS, factors, errors)
        .mark(calibration.settings().number(Setting.FACTORS), "used")
        .build();
  }

  /** What the components leave unexplained; the flagged samples stand out by name. */
  public static Figure residuals(CalibratedMethod method, Study study, List<Result> results) {
    Set<String> flagged =
        results.stream()
            .filter(result -> result.flags().contains(Flag.UNEXPLAINED))
            .map(result -> result.sample().name())
            .collect(Collectors.toSet());
    return SpectraFigures.overlay(
            "Residual spectra",
            method.residuals(study),
            Spectrum::name,
            spectrum -> flagged.contains(spectrum.name()))
        .build();
  }
}
