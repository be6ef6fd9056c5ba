package org.assayj.plugin.plates;

import java.util.Collections;
import java.util.List;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.imaging.BandMatch;
import org.assayj.imaging.BandSpectra;
import org.assayj.imaging.ConcentrationMaps;
import org.assayj.imaging.PixelMethod;
import org.assayj.io.SheetFiles;
import org.assayj.io.SpectraExport;
import org.assayj.plate.MapNotes;
import org.assayj.plugin.command.Inputs;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Preview;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.assayj.report.Chart;
import org.assayj.report.Figure;
import org.assayj.report.PlateOverlay;
import org.assayj.report.SpectralImageReport;
import org.assayj.runs.Picture;
import org.assayj.spectrum.Spectrum;
import org.assayj.study.SampleSheet;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** From a stack of wavelengths to a map of each component, and the spectra of its bands. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>HPTLC Plates>Resolve Spectral Image",
    description =
        "Turns a stack of wavelengths, or a colour photo, into a map of each component, and checks"
            + " each band's spectrum for identity and purity.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class ResolveSpectralImageCommand extends LayoutCommand {

  /**
   * The analyst is warned where the standards leave more than this share of the signal unexplained.
   */
  private static final double TOLERATED_RESIDUAL = 0.05;

  /** The same where more than this share of the pixels has no value; a few dead ones are usual. */
  private static final double TOLERATED_MISSING = 0.001;

  @Parameter(
      label = Labels.SHEET,
      description =
          "The amounts by lane, to calibrate on the plate itself. Without it, each named band is"
              + " taken as a pure substance.",
      style = Styles.SOURCE,
      required = false,
      persist = false)
  @Nullable String samples;

  @Parameter(
      label = "Saved method",
      description = "A method's JSON file, in place of standards on the plate.",
      style = Styles.SOURCE,
      required = false,
      persist = false)
  @Nullable String method;

  @Parameter(
      label = "Pixels are",
      description =
          "absorbance: already absorbances. intensity: light, with dark bands. fluorescence: light,"
              + " with bright bands. auto decides only where the values leave no doubt.",
      choices = {"auto", "absorbance", "intensity", "fluorescence"},
      required = false,
      persist = false)
  String pixels = "auto";

  @Parameter(
      label = "Wavelengths (nm)",
      description =
          "One for each slice, or the first and last as 200-400. Default: from the slice labels or"
              + " the calibration.",
      required = false,
      persist = false)
  @Nullable String wavelengths;

  @Parameter(
      label = "Signal",
      description =
          "What intensities become. auto is absorbance, unless the standards of the sheet are"
              + " clearly straighter in kubelka-munk.",
      choices = {"auto", "absorbance", "kubelka-munk"},
      style = Styles.RARE,
      required = false,
      persist = false)
  String signal = "auto";

  @Parameter(
      label = "Blank plate",
      description = "The same scan of a bare plate. Default: the layer between the bands.",
      style = Styles.SOURCE + "," + Styles.RARE,
      required = false,
      persist = false)
  @Nullable String blank;

  @Parameter(
      label = "Spectra to match",
      description = "Standards' spectra for the bands' identity. Default: those of the method.",
      style = Styles.SOURCE + "," + Styles.RARE,
      required = false,
      persist = false)
  @Nullable String standards;

  private SpectralCalibration calibrate(Run run) {
    SpectralStack stack = new SpectralStack(run, "image", image, wavelengths);
    return new SpectralCalibration(run, stack, options(run, stack.source));
  }

  @Override
  public List<String> choices(String key, Run run) {
    switch (key) {
      case "image":
        return PlateSource.openTitles();
      case "blank":
        return orNone(PlateSource.openTitles());
      case "standards":
        return orNone(Inputs.spectraTitles());
      case "samples":
        return orNone(LaneSheet.titles());
      default:
        return Collections.emptyList();
    }
  }

  @Override
  protected void execute(Run run) {
    SpectralCalibration calibrated = calibrate(run);
    if (calibrated.reading == null) {
      run.warnings()
          .leftOut(
              "No maps were made. For maps give a sample sheet, band names or a saved method.");
    } else {
      deliverMaps(run, calibrated, calibrated.reading);
    }
    if (calibrated.found != null) {
      deliverBands(run, calibrated, calibrated.found);
    }
    run.add(calibrated.figure());
  }

  private static void deliverMaps(Run run, SpectralCalibration calibrated, PixelMethod reading) {
    SpectralPlate plate = calibrated.plate;
    ConcentrationMaps maps = new ConcentrationMaps(reading, calibrated.values, run.progress());
    run.add(SpectralImageReport.maps(maps, calibrated.kind.label()));
    List<String> substances = Lists.map(reading.spectra(), Spectrum::name);
    BandSpectra found = calibrated.found;
    MapNotes notes =
        new MapNotes(
            plate.outline,
            found == null ? Collections.emptyList() : found.plate().tracks(),
            found == null ? Collections.emptyList() : found.unexplained(reading),
            substances);
    MapImages.deliver(run, maps, calibrated.stack.image, notes, calibrated.kind.label());
    run.say(
        "Each map is an image of its own. For amounts, run Quantify Plate on a substance's map.");
    if (!maps.residual().isPresent()) {
      run.warnings()
          .doubt(
              "With no more wavelengths than substances there is no residual map, and a foreign"
                  + " substance goes unseen.");
    }
    double missing = maps.withoutValue(plate.outline);
    if (missing > TOLERATED_MISSING) {
      run.warnings()
          .doubt(
              Numbers.rounded(100 * missing, 2)
                  + " % of the pixels are clipped, saturated or without a value. They are NaN in"
                  + " the maps, and a band that has many is flagged saturated.");
    }
    double unexplained = maps.unexplained().orElse(0);
    if (unexplained > TOLERATED_RESIDUAL) {
      run.warnings()
          .doubt(
              "Where the maps are strongest, the standards leave "
                  + Numbers.rounded(100 * unexplained, 2)
                  + " % of the signal unexplained. Look at the residual map for another substance,"
                  + " and check pixels, signal and wavelengths.");
    }
  }

  private void deliverBands(Run run, SpectralCalibration calibrated, BandSpectra found) {
    run.add(
        SpectralImageReport.identity(
            Lists.map(
                found.bands(),
                band -> new BandMatch(band, calibrated.values.axis(), calibrated.known))));
    OpenSpectra set = new OpenSpectra("Band spectra", calibrated.spectra, run.inputs());
    run.files.attach(
        "Band spectra.csv", () -> SpectraExport.bytes("bands.csv", set.spectra(), run.warnings()));
    SampleSheet sheet = calibrated.sheet;
    if (sheet != null) {
      set.setSheet(sheet);
      run.files.attach("Band samples.csv", () -> SheetFiles.bytes(sheet));
    }
    // Drawn now, so that the record does not hold on to the whole stack.
    byte[] png = new PlateOverlay(found.plate()).png();
    run.add(new Picture("Bands overlay.png", Picture.Kind.PHOTO, () -> png));
    // Behind, so that its sheet does not become the current one, which Quantify Plate would take.
    run.opens(set, false);
    run.say("The bands' spectra are offered to the other commands as \"Band spectra\".");
  }

  @Override
  public Preview preview(Run run, String activeKey) {
    Figure figure = calibrate(run).figure();
    return new Preview(
        new Chart(figure),
        String.join(" ", run.summary()) + " " + String.join(" ", run.warnings().list()),
        Collections.emptyMap());
  }
}
