package org.assayj.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.stats.CalibrationCurve;
import org.assayj.stats.Line;
import org.assayj.stats.Summary;
import org.assayj.stats.Vectors;
import org.assayj.study.Result;
import org.assayj.validation.Addition;
import org.assayj.validation.Comparison;
import org.assayj.validation.Pairs;
import org.assayj.validation.Protocol;
import org.assayj.validation.Responses;
import org.assayj.validation.Series;
import org.assayj.validation.Uniformity;
import org.assayj.validation.Validation;

/** The plots of validation, comparison, standard addition and dose uniformity. */
@Internal
public final class ValidationFigures {

  /** In letters: two methods' names that are longer together do not fit along an axis. */
  private static final int LONGEST_NAMES = 40;

  private ValidationFigures() {}

  private static String titled(String subject, String what) {
    return subject.isEmpty()
        ? Character.toUpperCase(what.charAt(0)) + what.substring(1)
        : subject + ": " + what;
  }

  private static void level(
      Figure.Builder figure, String name, Figure.Style style, double[] x, double y) {
    figure.add(name, style, new double[] {StatUtils.min(x), StatUtils.max(x)}, new double[] {y, y});
  }

  /** Each calibration with its residuals, then the recoveries between their limits. */
  public static List<Figure> of(Validation validation, Protocol protocol) {
    List<Figure> figures = new ArrayList<>();
    String name = validation.component.name();
    String amount = name.isEmpty() ? "Concentration" : validation.component.header();
    for (Responses responses : validation.calibrations()) {
      responses
          .curve()
          .ifPresent(
              curve -> {
                double[] x = curve.x();
                double[] y = curve.y();
                double[] along =
                    Vectors.of(
                        51, i -> StatUtils.min(x) + i * (StatUtils.max(x) - StatUtils.min(x)) / 50);
                figures.add(
                    Figure.builder(titled(name, "linearity"), amount, responses.signal)
                        .add("standards", Figure.Style.POINTS, x, y)
                        .add(
                            curve.model().toString(),
                            Figure.Style.LINE,
                            along,
                            Arrays.stream(along).map(curve::at).toArray())
                        .build());
                Figure.Builder residuals =
                    Figure.builder(titled(name, "residuals"), amount, "Measured − fitted")
                        .add(
                            "",
                            Figure.Style.POINTS,
                            x,
                            Vectors.of(x.length, i -> y[i] - curve.at(x[i])));
                level(residuals, "", Figure.Style.FAINT, x, 0);
                figures.add(residuals.build());
              });
    }
    List<Result> known = Lists.filter(validation.known(), one -> one.recovery().isPresent());
    double[] x = known.stream().mapToDouble(one -> one.known().orElse(0)).toArray();
    if (CalibrationCurve.levels(x) > 1) {
      Figure.Builder figure = Figure.builder(titled(name, "recovery"), amount, "Recovery %");
      Lists.groups(known, one -> one.flags().isEmpty())
          .forEach(
              some ->
                  figure.add(
                      some.get(0).flags().isEmpty() ? "samples" : "flagged",
                      Figure.Style.POINTS,
                      some.stream().mapToDouble(one -> one.known().orElse(0)).toArray(),
                      some.stream().mapToDouble(one -> one.recovery().orElse(0)).toArray()));
      level(figure, "", Figure.Style.FAINT, x, 100);
      level(figure, "limits", Figure.Style.DASHED, x, protocol.lowestRecovery);
      level(figure, "limits", Figure.Style.DASHED, x, protocol.highestRecovery);
      figures.add(figure.build());
    }
    return figures;
  }

  /** Bland and Altman's plot for each series that pairs with the reference. */
  public static List<Figure> agreement(Comparison comparison) {
    List<Figure> figures = new ArrayList<>();
    for (Series one : comparison.others()) {
      Pairs pairs = comparison.pairs(one);
      if (pairs.suffice()) {
        double[] means = pairs.means();
        double[] differences = pairs.differences();
        Summary summary = Summary.of(differences);
        Figure.Builder figure =
            Figure.builder(
                    titled(
                        one.component,
                        "agreement in " + one.quantity.toString().toLowerCase(Locale.ROOT)),
                    "Mean of both methods",
                    one.name.length() + comparison.reference.name.length() > LONGEST_NAMES
                        ? "Method − reference"
                        : one.name + " − " + comparison.reference.name)
                .add("samples", Figure.Style.POINTS, means, differences);
        level(figure, "", Figure.Style.FAINT, means, 0);
        level(figure, "mean difference", Figure.Style.LINE, means, summary.mean);
        level(
            figure, "mean ± 1.96 SD", Figure.Style.DASHED, means, summary.mean - 1.96 * summary.sd);
        level(
            figure, "mean ± 1.96 SD", Figure.Style.DASHED, means, summary.mean + 1.96 * summary.sd);
        figures.add(figure.build());
      }
    }
    return figures;
  }

  /** The line through the additions, drawn back to the axis where that gives a content. */
  public static Optional<Figure> of(Addition addition) {
    return addition.line.map(line -> of(addition, line));
  }

  private static Figure of(Addition addition, Line line) {
    double last = StatUtils.max(line.x());
    String unit = addition.component.unit();
    Figure.Builder figure =
        Figure.builder(
                titled(addition.title(), "standard addition"),
                unit.isEmpty() ? "Added" : "Added (" + unit + ")",
                addition.kind == Addition.Reading.SIGNAL ? "Signal" : "Found")
            .add("readings", Figure.Style.POINTS, line.x(), line.y())
            .add(
                "line",
                Figure.Style.LINE,
                new double[] {0, last},
                new double[] {line.at(0), line.at(last)});
    if (addition.kind != Addition.Reading.NET) {
      figure
          .add(
              "line",
              Figure.Style.DASHED,
              new double[] {-addition.content(), 0},
              new double[] {0, line.at(0)})
          .mark(-addition.content(), "content " + Numbers.rounded(addition.content(), 4));
    }
    return figure.build();
  }

  /** The units in their order, with the limits that lie so many percent about the reference. */
  public static Figure of(Uniformity stage) {
    double[] values = stage.series.values();
    double[] x = Vectors.of(values.length, i -> i + 1);
    Figure.Builder figure =
        Figure.builder(titled(stage.series.title(), "units"), "Unit", Series.CLAIM)
            .add("units", Figure.Style.POINTS, x, values);
    level(figure, "reference value", Figure.Style.LINE, x, stage.reference);
    stage
        .bands()
        .forEach(
            (name, percent) -> {
              level(figure, name, Figure.Style.DASHED, x, stage.reference * (1 - percent / 100));
              level(figure, name, Figure.Style.DASHED, x, stage.reference * (1 + percent / 100));
            });
    return figure.build();
  }
}
