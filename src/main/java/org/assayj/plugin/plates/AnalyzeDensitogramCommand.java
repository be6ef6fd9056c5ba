package org.assayj.plugin.plates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.plate.amounts.Quantification;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.plate.bands.ScannerTraces;
import org.assayj.plugin.command.AssayLimits;
import org.assayj.plugin.command.Inputs;
import org.assayj.plugin.command.Preview;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.host.ImageJTables;
import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.assayj.report.Chart;
import org.assayj.report.PlateFigures;
import org.assayj.report.PlateTables;
import org.assayj.report.Table;
import org.assayj.study.SampleSheet;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** From a scanner's traces, or the picture of one, to bands and amounts. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>HPTLC Plates>Analyze Densitogram",
    description =
        "Finds the bands in a scanner's traces, or in the picture of a plotted trace. With a sample"
            + " sheet it also gives amounts.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class AnalyzeDensitogramCommand extends BandsCommand {
  @Parameter(
      label = "Traces",
      description =
          "A file or an open table: Rf, hRf or distance, and a column or a row of signal for each"
              + " lane.",
      style = Styles.SOURCE,
      required = false,
      persist = false)
  @Nullable String traces;

  @Parameter(
      label = "Origin",
      description =
          "For traces against distance: the origin's position, in their unit. Default: the start of"
              + " the trace, flagged.",
      required = false,
      persist = false)
  @Nullable String origin;

  @Parameter(
      label = "Front",
      description = "The position of the solvent front. Default: the end of the trace, flagged.",
      required = false,
      persist = false)
  @Nullable String front;

  @Parameter(
      label = "Peaks point",
      description =
          "up for absorbance or fluorescence, down for the light that dark bands take away. auto"
              + " tells by the shape of the traces, and warns if that is not clear.",
      choices = {"auto", "up", "down"},
      required = false,
      persist = false)
  String peaks = "auto";

  @Parameter(label = "Band names", description = BAND_NAMES, required = false, persist = false)
  @Nullable String bands;

  @Parameter(
      label = Labels.SHEET,
      description = "With a sheet, the named bands are also quantified as in Quantify Plate.",
      style = Styles.SHEET,
      required = false,
      persist = false)
  @Nullable String samples;

  @Parameter(
      label = "Picture of a plot",
      description = "In place of traces: an open image or a file that shows one plotted trace.",
      style = Styles.SOURCE + "," + Styles.RARE,
      required = false,
      persist = false)
  @Nullable String image;

  @Parameter(
      label = "Axes in the picture",
      description =
          "The rectangle on the axes as x,y,width,height in pixels. Default: the selection.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String axes;

  @Parameter(
      label = "Limits of the x axis",
      description = "The values at the left and right of the rectangle, such as 0,1.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String xaxis;

  @Parameter(
      label = "Limits of the y axis",
      description = "The values at its bottom and top, such as 0,800.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String yaxis;

  @Parameter(
      label = "Calibration curve",
      description = Amounts.MODEL,
      choices = {"auto", "linear", "quadratic", "michaelis-menten"},
      style = Styles.RARE,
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

  @Parameter(
      label = "Limits of Rf",
      description = SuitabilityOptions.RF,
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String rf;

  @Parameter(
      label = "Limits of k'",
      description = SuitabilityOptions.CAPACITY,
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String capacity;

  @Parameter(
      label = "Least selectivity",
      description = SuitabilityOptions.SELECTIVITY,
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String selectivity;

  @Parameter(
      label = "Least resolution",
      description = SuitabilityOptions.RESOLUTION,
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String resolution;

  @Parameter(
      label = "Limits of tailing",
      description = SuitabilityOptions.TAILING,
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String tailing;

  @Parameter(
      label = "Highest replicate RSD (%)",
      description = SuitabilityOptions.RSD,
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String rsd;

  @Override
  public List<String> choices(String key, Run run) {
    return orNone(
        key.equals("samples")
            ? LaneSheet.titles()
            : key.equals("image") ? PlateSource.openTitles() : ImageJTables.openTitles());
  }

  @Override
  protected void execute(Run run) {
    PlateOptions options = new PlateOptions(given());
    ScannerTraces scans = TraceSource.read(run, options);
    Chromatogram plate = scans.analyze(options.bands(), run.warnings());
    List<Table> more = new ArrayList<>();
    Optional<Quantification> amounts = Optional.empty();
    if (samples != null) {
      SampleSheet sheet = Inputs.sheet(run, samples);
      Amounts.judgeBy(run, specification, sheet);
      if (!options.has("bands")) {
        plate =
            scans.analyze(
                Amounts.named(run, options, plate, sheet.components()).bands(), run.warnings());
      }

      amounts = Optional.of(Quantification.of(plate, sheet, options.curve(), run.warnings()));
      more = Amounts.report(run, amounts.get());
    } else if (specification != null) {
      throw InputException.at(
          "specification", "there are no amounts to judge. Give a sample sheet too.");
    }
    String direction = PlateOptions.word(scans.direction());
    run.record("peaks", direction);
    run.say(summary(plate, direction));
    run.add(PlateTables.bands(plate));
    more.forEach(run::add);
    SuitabilityOptions.report(run, options, plate, amounts).ifPresent(run::add);
    PlateFigures.all(plate).forEach(run::add);
  }

  @Override
  public Preview preview(Run run, String activeKey) {
    PlateOptions options = new PlateOptions(given());
    ScannerTraces scans = TraceSource.read(run, options);
    Chromatogram plate = scans.analyze(options.bands(), run.warnings());
    String direction = PlateOptions.word(scans.direction());
    return new Preview(
        new Chart(PlateFigures.all(plate).get(plate.lanes().size() == 1 ? 1 : 0)),
        summary(plate, direction) + " " + String.join(" ", run.warnings().list()),
        Collections.singletonMap("peaks", direction));
  }

  private static String summary(Chromatogram plate, String direction) {
    return PlateSummary.of(plate) + " The peaks were taken to point " + direction + ".";
  }
}
