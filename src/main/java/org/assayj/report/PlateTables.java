package org.assayj.report;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Internal;
import org.assayj.plate.amounts.BandCalibration;
import org.assayj.plate.amounts.Quantification;
import org.assayj.plate.bands.Band;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.plate.bands.Lane;
import org.assayj.stats.CalibrationCurve;
import org.assayj.study.Result;
import org.assayj.study.Role;

/** The tables of a plate. */
public final class PlateTables {
  private PlateTables() {}

  /**
   * Makes the main table of Analyze Plate. X and Y are in pixels of the picture; height and area
   * are in the plate's signal. Selectivity and resolution are against the band below.
   *
   * @param plate the lanes with their bands
   * @return the table "Bands", with a row for each band and one for each lane without bands
   */
  public static Table bands(Chromatogram plate) {
    Table.Builder table =
        Table.builder("Bands", Column.LANE)
            .numbers(Column.Unit.PIXELS, "X")
            .with(Column.BAND)
            .numbers(Column.Unit.PIXELS, "Y")
            .numbers(Column.Unit.NONE, "Rf")
            .numbers(Column.Unit.OF_ROW, "Height", "Area")
            .numbers(Column.Unit.PERCENT, "Area %")
            .with(Column.FLAGS)
            .numbers(
                Column.Unit.NONE, "Start Rf", "End Rf", "Width", "Half width", "k'", "Selectivity")
            .numbers(Column.Unit.NONE, "Resolution", "Tailing", "Plates", "S/N")
            .with(Column.CHANNEL)
            .kind(Table.Kind.WORKING);
    boolean headed = !plate.lanes().get(0).densitogram().name().isEmpty();
    if (headed) {
      table.texts("Trace");
    }
    for (Lane lane : plate.lanes()) {
      for (int i = 0; i < Math.max(1, lane.bands().size()); i++) {
        table.add(lane.number());
        if (lane.bands().isEmpty()) {
          table.add(lane.x()).skip(6).add(plate.flagsWithoutBand()).skip(11);
        } else {
          addBand(table, lane, i);
        }
        if (headed) {
          table.add(lane.densitogram().name());
        }
      }
    }
    return table.build();
  }

  private static void addBand(Table.Builder table, Lane lane, int index) {
    Band band = lane.bands().get(index);
    table
        .add(band.x())
        .add(band.name().isEmpty() ? Cell.of(band.substance()) : Cell.of(band.name()));
    table.add(band.y()).add(band.rf()).add(band.height()).add(band.area());
    table.add(lane.areaPercent(band)).add(band.flags());
    table.add(band.startRf()).add(band.endRf()).add(band.width()).add(band.widthAtHalfHeight());
    table.add(band.capacityFactor());
    if (index == 0) {
      table.add(Cell.EMPTY).add(Cell.EMPTY);
    } else {
      Band below = lane.bands().get(index - 1);
      table.add(band.selectivity(below)).add(band.resolution(below));
    }
    table.add(band.tailing()).add(band.plateNumber()).add(band.signalToNoise());
    table.add(band.channel());
  }

  /**
   * Makes the table of {@link ResultTables#results}, with the lane of each row in a last column.
   *
   * @param amounts the quantified plate
   * @return the table "Results", with a row for each lane and component
   */
  public static Table results(Quantification amounts) {
    Table results = ResultTables.results(amounts.results());
    Table.Builder table = results.like(results.title()).with(Column.LANE);
    for (int row = 0; row < results.rows().size(); row++) {
      results.rows().get(row).forEach(table::add);
      int lane = row / amounts.calibrations().size() + 1;
      table.add(lane);
    }
    return table.build();
  }

  /**
   * Lists each calibration curve with its coefficients, its errors in percent, and its range, LOD
   * and LOQ in the component's unit.
   *
   * @param amounts the quantified plate
   * @return the table "Calibration", with a row for each component
   */
  public static Table calibration(Quantification amounts) {
    Table.Builder table =
        Table.builder("Calibration", Column.COMPONENT)
            .numbers(Column.Unit.NONE, "Rf")
            .with(Column.SIGNAL, Column.CHANNEL)
            .texts("Response", "Model", "Weighting")
            .with(Column.N)
            .numbers(Column.Unit.AMOUNT, "From", "To")
            .numbers(Column.Unit.OF_ROW, "a", "b", "c", "Residual SD")
            .with(Column.R2)
            .numbers(Column.Unit.PERCENT, "Read-back error %", "Cross-validated error %")
            .numbers(Column.Unit.AMOUNT, "LOD", "LOQ")
            .with(Column.UNIT);
    for (BandCalibration calibration : amounts.calibrations()) {
      CalibrationCurve curve = calibration.curve();
      table.add(calibration.component().name());
      table.add(calibration.bands().stream().mapToDouble(Band::rf).average());
      table.add(calibration.chromatogram().signalName()).add(calibration.channel());
      table.add(calibration.response());
      table.add(curve.model()).add(curve.weighting());
      table.add(curve.x().length).add(StatUtils.min(curve.x())).add(StatUtils.max(curve.x()));
      double[] terms = curve.coefficients();
      table.add(terms[0]).add(terms[1]).add(terms.length > 2 ? Cell.of(terms[2]) : Cell.EMPTY);
      table.add(curve.residualSd()).add(curve.rSquared());
      table.add(readBackError(amounts, calibration)).add(curve.crossValidatedError());
      table.add(curve.detectionLimit()).add(curve.quantitationLimit());
      table.add(calibration.component().unit());
    }
    return table.build();
  }

  private static OptionalDouble readBackError(Quantification amounts, BandCalibration calibration) {
    return amounts.results().stream()
        .filter(result -> isStandardOf(calibration, result) && result.recovery().isPresent())
        .mapToDouble(result -> Math.abs(result.recovery().getAsDouble() - 100))
        .average();
  }

  private static boolean isStandardOf(BandCalibration calibration, Result result) {
    return result.component().equals(calibration.component())
        && result.sample().role() == Role.STANDARD
        && result.known().orElse(0) > 0;
  }

  /**
   * Lists each standard with its response, the amount that the curve reads from that, and its error
   * in percent.
   *
   * @param amounts the quantified plate
   * @return the table "Standards", with a row for each component in each standard lane that holds
   *     it
   */
  public static Table standards(Quantification amounts) {
    Table.Builder table =
        Table.builder("Standards", Column.COMPONENT, Column.LANE, Column.SAMPLE, Column.KNOWN)
            .numbers(Column.Unit.OF_ROW, "Response")
            .with(Column.FOUND)
            .numbers(Column.Unit.PERCENT, "Error %")
            .with(Column.FLAGS);
    int components = amounts.calibrations().size();
    for (int c = 0; c < components; c++) {
      BandCalibration calibration = amounts.calibrations().get(c);
      for (int lane = 1; lane <= amounts.samples().size(); lane++) {
        Result result = amounts.results().get((lane - 1) * components + c);
        if (isStandardOf(calibration, result)) {
          table.add(calibration.component().name()).add(lane).add(result.sample().name());
          table.add(result.known()).add(calibration.responseIn(lane)).add(result.found());
          table.add(result.recovery().orElse(Double.NaN) - 100).add(result.flags());
        }
      }
    }
    return table.build();
  }

  /**
   * The like tables of several plates as one, with each plate's name in a last column.
   *
   * @hidden
   */
  @Internal
  public static Table stacked(Map<String, Table> byImage) {
    Table first = byImage.values().iterator().next();
    Table.Builder stacked = first.like(first.title()).texts("Image");
    byImage.forEach(
        (image, table) -> {
          for (List<Cell> row : table.rows()) {
            row.forEach(stacked::add);
            stacked.add(image);
          }
        });
    return stacked.build();
  }
}
