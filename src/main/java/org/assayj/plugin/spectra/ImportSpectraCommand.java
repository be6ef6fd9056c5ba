package org.assayj.plugin.spectra;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import net.imglib2.RandomAccessibleInterval;
import org.assayj.InputException;
import org.assayj.Problem;
import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.command.Inputs;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.host.DatasetSpectra;
import org.assayj.plugin.options.OptionText;
import org.assayj.plugin.options.Styles;
import org.assayj.report.SpectraFigures;
import org.assayj.spectrum.Range;
import org.assayj.study.Matching;
import org.assayj.study.SampleSheet;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Opens spectra and makes them the current ones. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Spectra>Import Spectra",
    description =
        "Opens spectra from a file, a folder, or an open image, plot or table, and shows them"
            + " beside their sample sheet.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class ImportSpectraCommand extends AssayCommand {
  @Parameter(
      label = "Spectra",
      description = "A folder of scans, one file, or the title of an open image, plot or table.",
      style = Styles.SPECTRA,
      required = false,
      persist = false)
  @Nullable String spectra;

  @Parameter(
      label = "Sample sheet",
      description =
          "A file or an open table that names the standards and their concentrations. It can also"
              + " be typed in afterwards.",
      style = Styles.SHEET,
      required = false,
      persist = false)
  @Nullable String samples;

  @Parameter(
      label = "Values are",
      description =
          "What the values are, where the source does not say or is wrong. Transmittance is a"
              + " fraction of one.",
      choices = {"as stated", "absorbance", "%T", "transmittance"},
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String unit;

  @Parameter(
      label = "Read at (nm)",
      description = "Adds the column Value: each spectrum at this wavelength, as stored.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable Double read;

  @Parameter(
      label = "Image scan (nm)",
      description =
          "The wavelengths of the first and last column of an image without calibration, such as"
              + " 200-400.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String scan;

  @Parameter(
      label = "Title",
      description =
          "The title by which later commands know these spectra. Default: the file's or folder's"
              + " name.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String title;

  @Parameter(
      description = "For scripts: an ImageJ2 Dataset, in place of spectra.",
      autoFill = false,
      required = false,
      persist = false)
  @Nullable RandomAccessibleInterval<?> dataset;

  @Override
  public List<String> choices(String key, Run run) {
    if (key.equals("samples")) {
      List<String> sheets = Inputs.sheetTitles();
      sheets.set(0, "(none yet)");
      return sheets;
    }
    List<String> titles = new ArrayList<>(Collections.singletonList(""));
    Inputs.spectraTitles().stream()
        .filter(open -> !Session.current().find(open).isPresent())
        .forEach(titles::add);
    return titles;
  }

  @Override
  protected void execute(Run run) {
    Range range = scan == null ? null : Range.parse("scan", scan);
    OpenSpectra source =
        dataset == null
            ? source(run, range)
            : new OpenSpectra(
                DatasetSpectra.name(dataset),
                DatasetSpectra.read(dataset, range),
                Collections.emptyList());
    OpenSpectra set =
        new OpenSpectra(
            title == null ? source.title() : title,
            Inputs.inUnit(source.spectra(), unit),
            source.files());
    Optional<String> sheetSource = samples == null ? sheetInFolder(run, set) : Optional.of(samples);
    if (sheetSource.isPresent()) {
      SampleSheet sheet = Inputs.sheet(run, sheetSource.get());
      Matching.rowsFor(set.spectra(), sheet);
      set.setSheet(sheet);
      String file = new File(sheetSource.get()).getName();
      run.warnings()
          .withdraw(one -> one.code == Problem.Code.SAMPLE_SHEET && one.subject.equals(file));
    }
    run.add(SpectraTables.listing(set.spectra(), read, run.warnings()));
    run.addFigures(
        () -> Collections.singletonList(SpectraFigures.overlay("Spectra", set.spectra()).build()));
    SpectraWindow.openAfter(run, set);
  }

  /** Importing a file again reads it again, although a set of its name is open. */
  private OpenSpectra source(Run run, @Nullable Range range) {
    if (spectra == null) {
      throw InputException.at(
          "spectra", "give the folder of scans, the file or the open window to import.");
    }
    boolean again =
        Session.current().find(spectra).isPresent()
            && Files.exists(OptionText.path("spectra", spectra));
    return Inputs.spectra(
        run, "spectra", again ? OptionText.path("spectra", spectra).toString() : spectra, range);
  }

  /**
   * Only for a user who sees it in the window. A macro names its sheet, as the Recorder then does.
   */
  private Optional<String> sheetInFolder(Run run, OpenSpectra set) {
    if (!run.showing.isInteractive() || spectra == null || set.files().isEmpty()) {
      return Optional.empty();
    }
    Optional<Path> sheet = FolderSheet.find(OptionText.path("spectra", spectra), set.spectra());
    sheet.ifPresent(
        file -> {
          run.record("samples", file.toString());
          run.say("The sample sheet is " + file.getFileName() + ", from the same folder.");
        });
    return sheet.map(Path::toString);
  }
}
