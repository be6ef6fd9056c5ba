package org.assayj.plugin.plates;

import java.util.ArrayList;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Warnings;
import org.assayj.imaging.BandSpectra;
import org.assayj.imaging.PixelMethod;
import org.assayj.imaging.PlateStandards;
import org.assayj.imaging.SpectralImage;
import org.assayj.io.method.MethodFiles;
import org.assayj.plate.PlateAnalysis;
import org.assayj.plate.Signal;
import org.assayj.plate.bands.BandName;
import org.assayj.plugin.command.Inputs;
import org.assayj.plugin.command.Run;
import org.assayj.report.Figure;
import org.assayj.report.SpectralImageReport;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.assayj.study.SampleSheet;
import org.jspecify.annotations.Nullable;

/**
 * A spectral image's signal, bands and standards: all but the maps, which a preview does without.
 */
final class SpectralCalibration {
  final SpectralStack stack;
  final SpectralPlate plate;
  final List<Spectrum> known = new ArrayList<>();
  final List<Spectrum> spectra = new ArrayList<>();
  @Nullable PixelMethod reading;
  @Nullable BandSpectra found;
  @Nullable SampleSheet sheet;
  Signal kind;
  SpectralImage values;

  SpectralCalibration(Run run, SpectralStack stack, PlateOptions options) {
    this.stack = stack;
    plate = new SpectralPlate(run, stack, options);
    kind = plate.signal();
    values = plate.in(kind);
    if (options.has("method")) {
      reading = saved(run, options.get("method").orElse(""));
    }
    if (reading == null || plate.hasLayout()) {
      takeBands(run, options);
    }
    run.say(plate.describe(kind));
    if (options.has("standards")) {
      Inputs.spectra(run, "standards", options.get("standards").orElse(""))
          .spectra()
          .forEach(one -> known.add(one.toAbsorbance()));
    } else if (reading != null) {
      known.addAll(reading.spectra());
    }
  }

  private PixelMethod saved(Run run, String file) {
    if (kind != Signal.ABSORBANCE) {
      throw InputException.at(
          "method",
          "a saved method reads absorbance, not "
              + PlateOptions.word(kind)
              + ". Calibrate on the plate's own lanes, with a sample sheet or band names.");
    }
    return PixelMethod.of(
        run.files.read("method", file, MethodFiles::read), values, run.warnings());
  }

  private void takeBands(Run run, PlateOptions options) {
    PlateAnalysis lanes = plate.analyze(run.warnings());
    run.say(PlateSummary.of(lanes.chromatogram()));
    BandSpectra taken = new BandSpectra(values, lanes, run.progress());
    if (options.has("samples") || options.has("bands")) {
      List<BandName> names = options.bands().names();
      SampleSheet amounts =
          options.get("samples").map(text -> Inputs.sheet(run, text)).orElse(null);
      PlateStandards applied = new PlateStandards(taken, names, amounts, run.warnings());
      if (reading == null && amounts != null && plate.leavesSignalOpen()) {
        SpectralImage scattered = plate.in(Signal.KUBELKA_MUNK);
        BandSpectra again = new BandSpectra(scattered, lanes, run.progress());
        PlateStandards rival = new PlateStandards(again, names, amounts, new Warnings());
        if (rival.isStraighterThan(applied)) {
          kind = Signal.KUBELKA_MUNK;
          values = scattered;
          taken = again;
          applied = rival;
        }
      }
      sheet = amounts == null ? null : applied.sheet();
      reading = reading == null ? applied.calibrate(run.warnings()) : reading;
    }
    found = taken;
    spectra.addAll(
        taken.spectra(
            kind == Signal.ABSORBANCE
                ? Unit.ABSORBANCE
                : new Unit(Unit.Kind.DERIVED, kind.label())));
  }

  Figure figure() {
    return SpectralImageReport.shapes(spectra, known);
  }
}
