package org.assayj.paper;

import java.util.Arrays;
import java.util.List;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.assess.MethodColumn;
import org.assayj.assess.Selection;
import org.assayj.report.Cell;
import org.assayj.report.Digits;
import org.assayj.stats.Summary;
import org.assayj.stats.Weighting;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.validation.Characteristic;
import org.assayj.validation.Finding;
import org.assayj.validation.Protocol;
import org.assayj.validation.Responses;
import org.assayj.validation.Samples;
import org.assayj.validation.Validation;

/** The regression and validation parameters of each method, as Validate Method finds them. */
final class Parameters {

  private static final List<String> OF_THE_LINE =
      Arrays.asList(
          "Slope",
          "Slope SE",
          "Intercept",
          "Intercept SE",
          "Curvature",
          "r",
          "Residual SD",
          "LOD",
          "LOQ");

  private Parameters() {}

  static MethodTable of(List<MethodColumn> columns, Selection selection, Warnings warnings) {
    MethodTable table = new MethodTable("Validation parameters", "Parameter");
    for (MethodColumn column : columns) {
      Validation validation = column.validation(selection, Protocol.USUAL_SHIFT, warnings);
      List<Finding> findings = validation.findings();
      MethodTable.Filler cells = table.column(column.component.name(), column.name);
      validation.calibrations().stream().findFirst().ifPresent(line -> addLine(line, cells));
      for (String figure : OF_THE_LINE) {
        Lists.first(findings, one -> one.figure.equals(figure))
            .ifPresent(
                one ->
                    cells.put(
                        figure, one.value, one.isCorrelation() ? Digits.CORRELATION : Digits.FOUR));
      }
      Summary recoveries = Summary.of(Samples.values(validation.known(), Result::recovery));
      cells.put(
          "Accuracy (mean recovery % ± SD)",
          MethodTable.meanAndSd(recoveries, Digits.TWO_DECIMALS));
      cells.put(
          "Validation samples", recoveries.n == 0 ? Double.NaN : recoveries.n, Digits.AS_IT_IS);
      for (Characteristic precision :
          Arrays.asList(Characteristic.REPEATABILITY, Characteristic.INTERMEDIATE)) {
        // The first figure is that over all levels and factors.
        Lists.first(findings, one -> one.is(precision))
            .ifPresent(one -> cells.put(precision + " (RSD %)", one.value, Digits.TWO_DECIMALS));
      }
      cells.put(
          "Robustness (largest mean change %)",
          findings.stream()
              .filter(one -> one.is(Characteristic.ROBUSTNESS) && !Double.isNaN(one.value))
              .mapToDouble(one -> one.value)
              .max()
              .orElse(Double.NaN),
          Digits.TWO_DECIMALS);
      cells.restsOn(validation.known());
      cells.restsOn(
          Lists.filter(
              column.results, one -> one.sample().role() == Role.STANDARD && !Samples.lacks(one)));
    }
    return table;
  }

  private static void addLine(Responses line, MethodTable.Filler cells) {
    double[] levels = Arrays.stream(line.x()).filter(amount -> amount > 0).sorted().toArray();
    cells.put("Signal", Cell.of(line.signal));
    if (levels.length > 0) {
      cells.put(
          "Range",
          Cell.of(
              Numbers.rounded(levels[0], 4)
                  + " to "
                  + Numbers.rounded(levels[levels.length - 1], 4)));
    }
    cells.put("Unit", Cell.of(line.component.unit()));
    cells.put(
        "Curve",
        Cell.of(
            line.model + (line.weighting == Weighting.NONE ? "" : ", weighted " + line.weighting)));
    cells.put("Standards", line.x().length, Digits.AS_IT_IS);
  }
}
