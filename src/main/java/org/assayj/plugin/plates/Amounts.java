package org.assayj.plugin.plates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.plate.amounts.BandCalibration;
import org.assayj.plate.amounts.Quantification;
import org.assayj.plate.bands.BandName;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.plugin.command.AssayLimits;
import org.assayj.plugin.command.Run;
import org.assayj.report.PlateFigures;
import org.assayj.report.PlateTables;
import org.assayj.report.ResultTables;
import org.assayj.report.Table;
import org.assayj.runs.Findings;
import org.assayj.stats.CalibrationCurve;
import org.assayj.study.Component;
import org.assayj.study.SampleSheet;
import org.assayj.study.Specifications;
import org.assayj.validation.Criteria;
import org.assayj.validation.Reservation;
import org.assayj.validation.Responses;
import org.jspecify.annotations.Nullable;

/** What a run says and shows of the amounts, from a picture or from traces. */
final class Amounts {
  // Two commands that share no other options take these three.
  static final String MODEL =
      "auto takes the curve that best predicts each standard from the others. Fix it in a validated"
          + " method.";
  static final String WEIGHTING =
      "Of the standards, by their amount x. auto is chosen with the curve.";
  static final String RESPONSE = "Whether the peaks' areas or heights are calibrated.";

  private Amounts() {}

  /** Names the band where there can be no doubt which it is. */
  static PlateOptions named(
      Run run, PlateOptions options, Chromatogram plate, List<Component> candidates) {
    BandName name = Quantification.evidentName(plate, candidates);
    String rf = Numbers.rounded(name.rf(), 2);
    run.say("The one main band, at Rf " + rf + ", was taken as " + name.name() + ".");
    return options.with("bands", name.name() + ":" + rf);
  }

  static void judgeBy(Run run, @Nullable String specification, SampleSheet sheet) {
    run.judgeBy(
        new Criteria(AssayLimits.read(specification, sheet.components()), Specifications.NONE),
        Criteria.NONE);
  }

  /** Hands the calibration plots to the run, and gives the tables, the results first. */
  static List<Table> report(Run run, Quantification amounts) {
    for (BandCalibration calibration : amounts.calibrations()) {
      run.add(PlateFigures.calibration(amounts, calibration));
      run.restate(
          calibration.component()
              + ": "
              + calibration.curve().model()
              + " curve of peak "
              + calibration.response()
              + " ("
              + calibration.chromatogram().signalName()
              + "), weighting "
              + calibration.curve().weighting()
              + ", on "
              + calibration.curve().x().length
              + " standards.");
    }
    run.used("model", each(amounts, curve -> curve.model().toString()));
    run.used("weighting", each(amounts, curve -> curve.weighting().toString()));
    run.found(Findings.of(amounts.results(), responses(amounts), Collections.emptyMap()));
    Reservation.ofStandards(amounts.results()).forEach(run::withhold);

    List<Table> tables = new ArrayList<>();
    tables.add(PlateTables.results(amounts));
    tables.add(PlateTables.calibration(amounts));
    tables.add(PlateTables.standards(amounts));
    tables.add(ResultTables.recovery(amounts.results()));
    return tables;
  }

  private static String each(Quantification amounts, Function<CalibrationCurve, String> word) {
    return Lists.join(
        amounts.calibrations(), one -> word.apply(one.curve()) + " for " + one.component(), ", ");
  }

  private static List<Responses> responses(Quantification amounts) {
    List<Responses> all = new ArrayList<>();
    for (BandCalibration one : amounts.calibrations()) {
      CalibrationCurve curve = one.curve();
      all.add(
          new Responses(
              one.component(),
              "Peak " + one.response(),
              curve.x(),
              curve.y(),
              curve.model(),
              curve.weighting()));
    }
    return all;
  }
}
