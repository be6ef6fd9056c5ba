package org.assayj.plugin.plates;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.assayj.Warnings;
import org.assayj.plate.PlateAnalysis;
import org.assayj.plate.PlateImage;
import org.assayj.plate.amounts.Quantification;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.plugin.Inputs;
import org.assayj.plugin.Run;
import org.assayj.plugin.Styles;
import org.assayj.report.PlateFigures;
import org.assayj.report.PlateOverlay;
import org.assayj.report.PlateTables;
import org.assayj.report.Table;
import org.assayj.study.SampleSheet;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** From the picture of a plate and its sample sheet to amounts. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Plates>Quantify Plate",
    description =
        "Calibrates each named band on the standards of a plate, and gives the amount in every"
            + " lane.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class QuantifyPlateCommand extends PictureCommand {
  @Parameter(
      label = "Sample sheet",
      description = "A file or an open table with a lane column. Default: the current sheet.",
      style = Styles.SHEET,
      required = false,
      persist = false)
  @Nullable String samples;

  @Parameter(
      label = "Curve",
      description = "auto takes the one that reads left-out standards back best.",
      choices = {"auto", "linear", "quadratic", "michaelis-menten"},
      required = false,
      persist = false)
  String model = "auto";

  @Parameter(
      label = "Weighting",
      description = "By the amount x. auto is chosen with the curve.",
      choices = {"auto", "none", "1/x", "1/x2"},
      style = Styles.RARE,
      required = false,
      persist = false)
  String weighting = "auto";

  @Parameter(
      label = "Response",
      description = "What is measured of each peak.",
      choices = {"area", "height"},
      style = Styles.RARE,
      required = false,
      persist = false)
  String response = "area";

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
          "Taken from the analysis shown on "
              + source.name
              + ": "
              + String.join(", ", taken.keySet())
              + ".");
    }
    return own;
  }

  @Override
  List<Table> analyze(Run run, PlateSource source, Warnings warnings) {
    SampleSheet sheet = Inputs.sheet(run, samples);
    PlateOptions options = options(run, source);
    PlateImage picture = source.load(warnings);
    if (!options.has("bands")) {
      options =
          Amounts.named(
              run, options, options.analyze(picture, new Warnings()).chromatogram(), sheet);
    }
    PlateAnalysis plate = options.analyze(picture, warnings);
    report(run, plate);
    Quantification amounts = Quantification.of(plate, sheet, options.curve(), warnings);
    List<Table> tables = Amounts.report(run, amounts);

    Chromatogram lanes = plate.chromatogram();
    tables.add(PlateTables.bands(lanes));
    run.addFigures(() -> PlateFigures.all(lanes));
    if (!source.inBatch) {
      // Drawn now, so that the record of the run does not hold on to the picture.
      if (!given().containsKey("output")) {
        byte[] overlay = new PlateOverlay(plate).png();
        run.attach(plate.image().name() + " overlay.png", () -> overlay);
      }
      Corrections shown = new Corrections(options.layout(), plate, warnings.list());
      run.onScreen(() -> ShownPlate.show(source.display(), shown));
    }
    return tables;
  }
}
