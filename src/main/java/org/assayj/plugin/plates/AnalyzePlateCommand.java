package org.assayj.plugin.plates;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.assayj.Problem;
import org.assayj.Warnings;
import org.assayj.plate.PlateAnalysis;
import org.assayj.plate.PlateImage;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Runner;
import org.assayj.report.PlateFigures;
import org.assayj.report.PlateTables;
import org.assayj.report.Table;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** From the picture of a plate to its table of bands. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>HPTLC Plates>Analyze Plate",
    description =
        "Finds the lanes and bands in the picture of a plate, with their Rf and areas. Give origin"
            + " and front as 8mm from the lower edge or as y in pixels, or drag them into place"
            + " afterwards.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class AnalyzePlateCommand extends PictureCommand {
  @Override
  List<Table> analyze(Run run, PlateSource source, Warnings warnings) {
    PlateOptions options = options(run, source);
    PlateImage picture = source.load(warnings);
    List<Problem> ofPicture = warnings.problems();
    PlateAnalysis plate = options.analyze(picture, warnings);
    report(run, plate, false);
    Chromatogram lanes = plate.chromatogram();
    run.addFigures(() -> PlateFigures.all(lanes));
    if (!source.inBatch) {
      Corrections corrections =
          new Corrections(options.layout(), plate, warnings.problems(), ofPicture);
      run.about(source.name);
      run.showing.inOwnWindow(true);
      run.showing.onSuccess(
          () -> source.openImage().ifPresent(open -> ShownPlate.show(open, corrections)));
      run.showing.onScreen(
          () ->
              PlateWindow.open(
                  source, corrections, corrected -> amend(run, source.name, corrected)));
    }
    return tables(run, options, lanes);
  }

  private static List<Table> tables(Run run, PlateOptions options, Chromatogram lanes) {
    List<Table> tables = new ArrayList<>();
    tables.add(PlateTables.bands(lanes));
    SuitabilityOptions.report(run, options, lanes, Optional.empty()).ifPresent(tables::add);
    return tables;
  }

  static void amend(Run run, String name, Corrections corrected) {
    Chromatogram lanes = corrected.plate.chromatogram();
    Runner.amend(
        run,
        corrected.options.text(),
        amended -> {
          amended.about(name);
          amended.say(PlateSummary.of(corrected.plate));
          corrected.warnings.forEach(amended.warnings()::add);
          tables(amended, corrected.options, lanes).forEach(amended::add);
          amended.addFigures(() -> PlateFigures.all(lanes));
        });
  }
}
