package org.assayj.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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
import org.assayj.spectrum.Range;
import org.assayj.stats.Line;
import org.assayj.stats.Vectors;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Sample;
import org.assayj.study.Study;

/** A method's steps, plotted as the papers do. */
@Internal
public final class StepFigures {

  /**
   * A line is drawn back to zero, unless its lowest standard lies above this share of the highest.
   */
  private static final double FAR_FROM_ZERO = 0.6;

  private StepFigures() {}

  /** For each component: its intermediate curves, auxiliary lines, and calibration. */
  public static List<Figure> of(Assay assay) {
    List<Figure> figures = new ArrayList<>();
    Set<String> sketched = new HashSet<>();
    for (Calibration calibration : assay.calibrations()) {
      Working working = calibration.working();
      String analyte = calibration.analyte() + ": ";
      working
          .views()
          .forEach(view -> figures.add(curves(assay.standards(), calibration, view, true)));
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
    return curves(standards, calibration, view, false);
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
            Setting.RANGES),
        false);
  }

  private static Figure curves(
      Standards standards, Calibration calibration, Working.View view, boolean asInPapers) {
    return curves(
        standards,
        calibration.analyte()
            + ": "
            + view.title.substring(0, 1).toLowerCase(Locale.ROOT)
            + view.title.substring(1).replace(" of " + calibration.analyte(), ""),
        view.quantity,
        view.curve,
        calibration.settings(),
        view.marks,
        asInPapers);
  }

  private static Figure curves(
      Standards standards,
      String title,
      String quantity,
      UnaryOperator<double[]> curve,
      Settings settings,
      List<Setting> marked,
      boolean asInPapers) {
    Study study = standards.study();
    double[] wavelengths = study.axis().toArray();
    Figure.Builder figure = Figure.builder(title, SpectraFigures.WAVELENGTH, quantity);
    Function<Sample, double[]> spectrum =
        sample -> study.spectra().get(study.samples().indexOf(sample)).values();
    // A step may have no curve for a standard, such as one that divides by the other drug's amount.
    List<Sample> leads =
        Lists.filter(
            SampleKinds.leads(study.components(), study.samples()),
            sample ->
                Arrays.stream(curve.apply(spectrum.apply(sample))).anyMatch(Double::isFinite));
    SampleKinds.plot(
        figure,
        study.components(),
        study.samples(),
        lead -> asInPapers && leads.contains(lead),
        row -> wavelengths,
        row -> curve.apply(study.spectra().get(row).values()));
    List<double[]> read = new ArrayList<>();
    for (Setting setting : marked) {
      double[] at = settings.numbers(setting);
      if (setting == Setting.WAVELENGTHS || setting == Setting.READ) {
        for (double wavelength : at) {
          figure.mark(wavelength, wavelength, Numbers.rounded(wavelength, 6), setting.key());
          read.add(new double[] {wavelength, wavelength});
        }
      }
      for (Range range : settings.ranges(setting)) {
        figure.mark(range.from(), range.to(), range + " nm", setting.key());
        // The range of a fit or a mean may well end in noise; a plateau is there to be looked at.
        if (setting != Setting.RANGE) {
          read.add(new double[] {range.from(), range.to()});
        }
      }
    }
    List<double[]> typical =
        Lists.map(leads.isEmpty() ? study.samples().subList(0, 1) : leads, spectrum);
    double noise = Math.sqrt(Vectors.median(standards.noise().variances()));
    return figure.signalAt(SignalPoints.of(curve, typical, noise, wavelengths, read)).build();
  }

  private static Figure line(String title, String xLabel, String yLabel, Line line) {
    double[] ends = {Math.min(0, StatUtils.min(line.x())), Math.max(0, StatUtils.max(line.x()))};
    ends[0] =
        StatUtils.min(line.x()) > FAR_FROM_ZERO * ends[1] && line.hasIntercept()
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
            spectrum -> flagged.contains(spectrum.name()))
        .build();
  }
}
