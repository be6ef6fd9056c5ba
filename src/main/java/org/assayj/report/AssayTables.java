package org.assayj.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assayj.Internal;
import org.assayj.resolve.Assay;
import org.assayj.resolve.Calibration;
import org.assayj.resolve.CalibrationLine;
import org.assayj.resolve.Prediction;
import org.assayj.resolve.Ranking;
import org.assayj.resolve.Recovered;
import org.assayj.resolve.Working;
import org.assayj.resolve.model.Determination;
import org.assayj.resolve.model.FeasibleRange;
import org.assayj.spectrum.Spectrum;
import org.assayj.stats.Line;
import org.assayj.study.Component;
import org.assayj.study.SampleSheet;

/** The tables of a spectral assay, beside the results. */
@Internal
public final class AssayTables {
  private AssayTables() {}

  /** A row per component: its line, range and limits. */
  public static Table calibration(List<Calibration> calibrations) {
    Table.Builder table =
        Table.builder("Calibration", Column.COMPONENT, Column.METHOD, Column.SIGNAL, Column.N)
            .numbers(Column.Unit.OF_ROW, "Slope", "Slope SE", "Intercept", "Intercept SE")
            .with(Column.R)
            .numbers(Column.Unit.OF_ROW, "Residual SD")
            .numbers(Column.Unit.AMOUNT, "From", "To", "LOD", "LOQ")
            .texts("Limits from", "Settings");
    for (Calibration calibration : calibrations) {
      CalibrationLine own = calibration.line();
      Line line = own.line();
      Determination.Limits limits = calibration.limits();
      table
          .add(calibration.analyte().name())
          .add(calibration.methodName())
          .add(
              own.signal()
                  + (own.component().equals(calibration.analyte()) ? "" : " of " + own.component()))
          .add(line.x().length);
      table
          .add(line.slope())
          .add(line.slopeError())
          .add(line.intercept())
          .add(line.interceptError())
          .add(line.r())
          .add(line.residualSd());
      table
          .add(limits.lowest())
          .add(limits.highest())
          .add(limits.lod())
          .add(limits.loq())
          .add(calibration.hasLodFromLine() ? "residual SD" : "noise of a result")
          .add(calibration.determination().settings());
    }
    return table.build();
  }

  /** Equality factors and auxiliary lines, then each leak and the parts of the predicted error. */
  public static Table factors(Assay assay) {
    Table.Builder table =
        Table.builder("Factors", Column.COMPONENT).texts("Factor").with(Column.VALUE);
    for (Calibration calibration : assay.calibrations()) {
      String analyte = calibration.analyte().name();
      Prediction prediction = calibration.prediction();
      calibration
          .working()
          .factors()
          .forEach((name, value) -> table.add(analyte).add(name).add(value));
      for (Component other : assay.standards().components()) {
        if (!other.equals(calibration.analyte())) {
          table.add(analyte).add("Leak of " + other + ", %").add(100 * prediction.leak(other));
        }
      }
      table.add(analyte).add("Error from noise, %").add(100 * prediction.noise());
      table.add(analyte).add("Error from a shift of 0.5 nm, %").add(100 * prediction.shift());
    }
    return table.build();
  }

  /** Each sample's constants, with the RSD of a plateau; no rows for a method without any. */
  public static Table constants(Assay assay) {
    Table.Builder table =
        Table.builder("Constants", Column.SAMPLE, Column.COMPONENT)
            .texts("Constant")
            .with(Column.VALUE)
            .numbers(Column.Unit.PERCENT, "Plateau RSD %")
            .kind(Table.Kind.WORKING);
    for (Calibration calibration : assay.calibrations()) {
      for (Working.Constant constant : calibration.working().constants()) {
        for (Spectrum spectrum : assay.standards().study().spectra()) {
          table
              .add(spectrum.name())
              .add(calibration.analyte().name())
              .add(constant.name)
              .add(constant.value.of(spectrum.values()))
              .add(constant.rsd(spectrum.values()));
        }
      }
    }
    return table.build();
  }

  /** The error for each number of factors; no rows but for PCR and PLS. */
  public static Table crossValidation(Assay assay) {
    Table.Builder table =
        Table.builder("Cross-validation", Column.COMPONENT)
            .numbers(Column.Unit.COUNT, "Factors")
            .numbers(Column.Unit.AMOUNT, "RMSECV");
    for (Calibration calibration : assay.calibrations()) {
      double[] errors = calibration.working().crossValidation();
      IntStream.range(0, errors.length)
          .forEach(f -> table.add(calibration.analyte().name()).add(f + 1).add(errors[f]));
    }
    return table.build();
  }

  /** The concentrations that fit each sample's spectrum equally well, beside foreign matter. */
  public static Table feasible(List<FeasibleRange> ranges) {
    Table.Builder table =
        Table.builder("Feasible range", Column.SAMPLE, Column.COMPONENT)
            .numbers(Column.Unit.AMOUNT, "Likely", "From", "To");
    ranges.forEach(
        range ->
            table
                .add(range.sample.name())
                .add(range.component.name())
                .add(range.found)
                .add(range.lowest)
                .add(range.highest));
    return table.build();
  }

  /** How alike each recovered spectrum and the pure standard's are. */
  public static Table contrast(Assay assay) {
    Table.Builder table =
        Table.builder("Spectral contrast")
            .texts("Spectra")
            .with(Column.SAMPLE)
            .numbers(Column.Unit.DEGREES, "Contrast angle (degrees)")
            .kind(Table.Kind.WORKING);
    for (Recovered recovered : assay.recovered()) {
      List<Spectrum> spectra = recovered.spectra();
      SampleSheet sheet = recovered.sheet();
      for (int i = 0; i < spectra.size() && sheet.components().size() == 1; i++) {
        // Where the component is known to be absent, only noise is left to compare.
        if (sheet.samples().get(i).known(sheet.components().get(0)).orElse(1) > 0) {
          table
              .add(recovered.name())
              .add(spectra.get(i).name())
              .add(recovered.contrastAngle(spectra.get(i)));
        }
      }
    }
    return table.build();
  }

  /** Every method by component, the best first. */
  public static Table ranking(Ranking ranking) {

    Table.Builder table =
        Table.builder("Ranking", Column.COMPONENT)
            .with(new Column("Rank", Column.Meaning.RANK, Column.Unit.COUNT), Column.METHOD)
            .numbers(Column.Unit.NONE, "Score")
            .numbers(Column.Unit.PERCENT, "Predicted error %", "Cross-validated error %")
            .numbers(Column.Unit.AMOUNT, "LOD")
            .numbers(Column.Unit.PERCENT, "Leak %", "Validation RSE %")
            .texts("Settings")
            .with(new Column("Reason", Column.Meaning.NOTE, Column.Unit.NONE))
            .kind(Table.Kind.WORKING);
    Map<Component, Integer> ranks = new HashMap<>();
    for (Ranking.Entry entry : ranking.entries()) {
      table.add(entry.component().name());
      if (entry.calibration().isPresent()) {
        Calibration calibration = entry.calibration().get();
        table
            .add(ranks.merge(entry.component(), 1, Integer::sum))
            .add(entry.method())
            .add(100 * entry.score())
            .add(100 * calibration.prediction().total())
            .add(100 * calibration.crossValidatedError().orElse(Double.NaN));
        table
            .add(calibration.limits().lod())
            .add(100 * calibration.largestLeak())
            .add(ranking.validationError(calibration))
            .add(calibration.settings().toString())
            .add("");
      } else {
        table.skip(1).add(entry.method()).skip(7).add(entry.reason());
      }
    }
    return table.build();
  }
}
