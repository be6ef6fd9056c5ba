package org.assayj.plugin.plates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assayj.Problem;
import org.assayj.Warnings;
import org.assayj.plate.PlateAnalysis;
import org.assayj.plate.PlateImage;
import org.assayj.plate.amounts.Quantification;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.plugin.command.AssayLimits;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.assayj.report.PlateFigures;
import org.assayj.report.PlateTables;
import org.assayj.report.Table;
import org.assayj.study.Component;
import org.assayj.study.SampleSheet;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** From the picture of a plate and its sample sheet to amounts. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>HPTLC Plates>Quantify Plate",
    description =
        "Calibrates each named band on the standards of a plate, and gives the amount in every"
            + " lane.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class QuantifyPlateCommand extends PictureCommand {
  @Parameter(
      label = Labels.SHEET,
      description =
          "A file or an open table: a row per lane, with its role and amounts. Default: the open"
              + " sheet that has lanes.",
      style = Styles.SHEET,
      required = false,
      persist = false)
  @Nullable String samples;

  @Parameter(
      label = "Calibration curve",
      description = Amounts.MODEL,
      choices = {"auto", "linear", "quadratic", "michaelis-menten"},
      required = false,
      persist = false)
  String model = "auto";

  @Parameter(
      label = "Weighting",
      description = Amounts.WEIGHTING,
      choices = {"auto", "none", "1/x", "1/x2"},
      style = Styles.RARE,
      required = false,
      persist = false)
  String weighting = "auto";

  @Parameter(
      label = "Response",
      description = Amounts.RESPONSE,
      choices = {"area", "height"},
      style = Styles.RARE,
      required = false,
      persist = false)
  String response = "area";

  @Parameter(
      label = AssayLimits.LABEL,
      description = AssayLimits.DESCRIPTION,
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String specification;

  /** An image that shows an analysis is quantified as it is shown, corrections and all. */
  @Override
  PlateOptions options(Run run, PlateSource source) {
    PlateOptions own = super.options(run, source);
    Map<String, String> taken =
        source
            .openImage()
            .flatMap(ShownPlate::options)
            .map(shown -> shown.without("as"))
            .map(own::gapsFrom)
            .orElse(Collections.emptyMap());
    for (Map.Entry<String, String> shown : taken.entrySet()) {
      own = own.with(shown.getKey(), shown.getValue());
      run.record(shown.getKey(), shown.getValue());
    }
    if (!taken.isEmpty()) {
      run.say(
          "The settings and corrections shown on "
              + source.name
              + " were taken over ("
              + String.join(", ", taken.keySet())
              + ").");
    }
    return own;
  }

  @Override
  Optional<String> lacking() {
    return samples == null && !LaneSheet.current().isPresent()
        ? Optional.of(LaneSheet.NONE_YET)
        : Optional.empty();
  }

  @Override
  List<Table> analyze(Run run, PlateSource source, Warnings warnings) {
    SampleSheet sheet = LaneSheet.read(run, samples, source.name);
    Amounts.judgeBy(run, specification, sheet);
    PlateOptions options = options(run, source);
    int ofSheet = warnings.problems().size();
    PlateImage picture = source.load(warnings);
    List<Problem> ofPicture = warnings.problems().subList(ofSheet, warnings.problems().size());
    if (!options.has("bands")) {
      List<Component> candidates = new ArrayList<>(sheet.components());
      candidates.removeIf(component -> picture.isWithout(component.name()));
      Chromatogram unnamed = options.analyze(picture, new Warnings()).chromatogram();
      options = Amounts.named(run, options, unnamed, candidates);
    }
    PlateAnalysis plate = options.analyze(picture, warnings);
    report(run, plate, !source.inBatch);
    Quantification amounts = Quantification.of(plate, sheet, options.curve(), warnings);
    List<Table> tables = Amounts.report(run, amounts);

    Chromatogram lanes = plate.chromatogram();
    SuitabilityOptions.report(run, options, lanes, Optional.of(amounts)).ifPresent(tables::add);
    tables.add(PlateTables.bands(lanes));
    run.addFigures(() -> PlateFigures.all(lanes));
    if (!source.inBatch) {
      Corrections shown = new Corrections(options.layout(), plate, warnings.problems(), ofPicture);
      run.showing.onScreen(() -> PlateWindow.follow(source.display(), shown));
    }
    return tables;
  }
}
