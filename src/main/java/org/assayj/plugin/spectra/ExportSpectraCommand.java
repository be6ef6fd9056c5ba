package org.assayj.plugin.spectra;

import ij.ImagePlus;
import java.util.Locale;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.io.SpectraExport;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.SpectraCommand;
import org.assayj.plugin.host.SpectraImage;
import org.assayj.plugin.host.TiffFiles;
import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.assayj.runs.RunRecord;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Saves spectra as a table, or turns them into a calibrated image. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>UV Spectra>Export Spectra",
    description =
        "Saves spectra as a file, or opens them as a calibrated image with one spectrum per row.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class ExportSpectraCommand extends SpectraCommand {
  @Parameter(
      label = Labels.SAVE,
      description = "The file to write. Its ending picks the format: .csv, .xlsx, .jdx or .tif.",
      style = Styles.SAVE + "," + Styles.NAMED + "spectra.csv",
      required = false,
      persist = false)
  @Nullable String save;

  @Parameter(
      label = "Open as image",
      description = "Opens the image in ImageJ. Saved as TIFF, it imports again exactly.",
      required = false,
      persist = false)
  boolean image;

  @Override
  protected void execute(Run run) {
    run.is(RunRecord.Kind.INSPECTION);
    OpenSpectra set = spectra(run);
    if (save == null && !image && !given().containsKey("output")) {
      throw InputException.at(
          "save", "give the file to write, such as spectra.csv, or ask for the image.");
    }
    run.add(SpectraTables.listing(set.spectra(), null, run.warnings()));
    run.files.attach(
        "exported.csv", () -> SpectraExport.bytes("exported.csv", set.spectra(), run.warnings()));
    if (save != null) {
      run.say("Saved " + set.spectra().size() + " spectra in " + save + ".");
      run.files.save(
          "save",
          save,
          save.toLowerCase(Locale.ROOT).matches(".*\\.tiff?")
              ? TiffFiles.bytes(toImage(set))
              : SpectraExport.bytes(save, set.spectra(), run.warnings()));
    }
    if (image) {
      run.showing.onSuccess(() -> toImage(set).show());
    }
    run.showing.inOwnWindow(false);
  }

  private static ImagePlus toImage(OpenSpectra set) {
    return SpectraImage.of(Names.ofFile(set.title()) + " image", set.spectra());
  }
}
