package org.assayj.plugin.spectra;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import net.imglib2.RandomAccessibleInterval;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.NameIndex;
import org.assayj.Names;
import org.assayj.Problem;
import org.assayj.io.table.TableLayout;
import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.command.Inputs;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.RunFiles;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.command.UnitOption;
import org.assayj.plugin.host.DatasetSpectra;
import org.assayj.plugin.host.DatasetView;
import org.assayj.plugin.host.Wavelengths;
import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.OptionText;
import org.assayj.plugin.options.Styles;
import org.assayj.report.SpectraFigures;
import org.assayj.spectrum.Spectrum;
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
    menuPath = "Plugins>AssayJ>UV Spectra>Import Spectra",
    description =
        "Opens spectra from a file, a folder, or an open image, plot or table, and shows them"
            + " beside their sample sheet.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class ImportSpectraCommand extends AssayCommand {
  @Parameter(
      label = Labels.SPECTRA,
      description = "A folder of scans, one file, or the title of an open image, plot or table.",
      style = Styles.SPECTRA,
      required = false,
      persist = false)
  @Nullable String spectra;

  @Parameter(
      label = Labels.SHEET,
      description =
          "A file or an open table that names the standards and their concentrations. It can also"
              + " be typed in afterwards.",
      style = Styles.SHEET,
      required = false,
      persist = false)
  @Nullable String samples;

  @Parameter(
      label = UnitOption.LABEL,
      description = UnitOption.DESCRIPTION,
      choices = {
        UnitOption.AS_STATED,
        UnitOption.ABSORBANCE,
        UnitOption.PERCENT,
        UnitOption.FRACTION
      },
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String unit;

  @Parameter(
      label = Labels.READ,
      description = "Adds the column Value: each spectrum at this wavelength, as stored.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable Double read;

  @Parameter(
      label = "Image scan (nm)",
      description =
          "The wavelengths of the first and last column of an image without calibration, such as"
              + " 200-400 or 400-200.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String scan;

  @Parameter(
      label = Labels.TITLE,
      description =
          "The title by which later commands know these spectra. Default: the file's or folder's"
              + " name.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String title;

  @Parameter(
      label = "Add to open spectra",
      description =
          "Adds them to the spectra of that title, or else to the current ones. The sample sheet"
              + " stays.",
      style = Styles.RARE,
      required = false,
      persist = false)
  boolean add;

  @Parameter(
      label = "Include subfolders",
      description =
          "Reads the files of all folders within the folder too. Equal names get their subfolder in"
              + " front.",
      style = Styles.RARE,
      required = false,
      persist = false)
  boolean subfolders;

  @Parameter(
      label = "Header line",
      description =
          "The number of the line that heads a table's columns, or 0 if none does. Default: found"
              + " by itself.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable Integer header;

  @Parameter(
      label = "Wavelengths in",
      description =
          "The number of the column of wavelengths, or the word header if they run along that line."
              + " Default: found by itself.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String axis;

  @Parameter(
      label = "Columns of values",
      description = "The columns to read, such as 2-5,7. Default: all that hold spectra.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String columns;

  @Parameter(
      label = "Lines of values",
      description =
          "The lines to read, such as 12-412, or 12- to the end. Default: found by itself.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String lines;

  @Parameter(
      label = "Workbook sheet",
      description = "The name of the one sheet of a workbook to read. Default: all.",
      style = Styles.RARE,
      required = false,
      persist = false)
  @Nullable String tab;

  @Parameter(
      description = "For scripts: another name for spectra.",
      attrs = @Attr(name = "stands-for", value = "spectra"),
      autoFill = false,
      required = false,
      persist = false)
  @Nullable RandomAccessibleInterval<?> dataset;

  private TableLayout layout = TableLayout.AUTOMATIC;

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
    OpenSpectra source = sourceOrAsk(run, scan == null ? null : Wavelengths.parse("scan", scan));
    OpenSpectra fresh =
        new OpenSpectra(
            title == null ? source.title() : title,
            UnitOption.apply(unit, source.spectra()),
            source.files());
    OpenSpectra set = add ? addedTo(run, fresh) : fresh;
    Optional<String> sheetSource = samples == null ? sheetInFolder(run, set) : Optional.of(samples);
    if (sheetSource.isPresent()) {
      SampleSheet sheet = Inputs.sheet(run, sheetSource.get());
      Matching.rowsFor(set.spectra(), sheet);
      set.setSheet(sheet);
    }
    run.add(SpectraTables.listing(set.spectra(), read, run.warnings()));
    run.addFigures(
        () -> Collections.singletonList(SpectraFigures.overlay("Spectra", set.spectra()).build()));
    SpectraWindow.openAfter(run, set);
    if (!add && spectra != null) {
      Corrections.offer(run, set, source.files(), layout);
    }
  }

  /** Where no spectra are found in a table, a user at the screen may point them out. */
  private OpenSpectra sourceOrAsk(Run run, @Nullable Wavelengths range) {
    layout = new TableLayout(given());
    try {
      return source(run, range);
    } catch (InputException refusal) {
      if (!run.showing.isInteractive()
          || spectra == null
          || !layout.isAutomatic()
          || refusal.problem().code != Problem.Code.NO_SPECTRA) {
        throw refusal;
      }
      layout =
          Corrections.askFor(OptionText.path("spectra", spectra), run).orElseThrow(() -> refusal);
      return source(run, range);
    }
  }

  private OpenSpectra addedTo(Run run, OpenSpectra more) {
    OpenSpectra open =
        Inputs.openSpectra(title)
            .filter(set -> !set.isRecovered())
            .orElseThrow(
                () ->
                    InputException.at(
                        "add",
                        "no imported spectra "
                            + (title == null ? "" : "titled \"" + title + "\" ")
                            + "are open to add to."));
    NameIndex<Spectrum> names = new NameIndex<>(open.spectra(), Spectrum::name);
    List<Spectrum> twice = Lists.filter(more.spectra(), one -> !names.all(one.name()).isEmpty());
    if (!twice.isEmpty()) {
      throw InputException.at(
          "add",
          "\""
              + open.title()
              + "\" has "
              + Names.list(twice, Spectrum::name)
              + " already. Rename the new spectra, or import them by themselves.");
    }
    run.uses(open);
    run.record("title", open.title());
    run.say(
        more.spectra().size()
            + " added to the "
            + open.spectra().size()
            + " of \""
            + open.title()
            + "\".");
    return open.and(more);
  }

  /** Importing a file again reads it again, although a set of its name is open. */
  private OpenSpectra source(Run run, @Nullable Wavelengths range) {
    if (subfolders || !layout.isAutomatic()) {
      if (dataset != null
          || spectra == null
          || (Inputs.spectraTitles().contains(spectra)
              && !Files.exists(OptionText.path("spectra", spectra)))) {
        throw InputException.at(
            subfolders ? "subfolders" : layout.options().keySet().iterator().next(),
            "this is for files. Give a file or folder as the spectra, or leave it out.");
      }
      return Inputs.read(
          run, "spectra", RunFiles.existing("spectra", spectra), range, layout, subfolders);
    }
    if (dataset != null) {
      DatasetView view = new DatasetView(dataset);
      return new OpenSpectra(
          view.name(),
          DatasetSpectra.read(view, view.name(), range, run.warnings()),
          Collections.emptyList());
    }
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
    if (!run.showing.isInteractive()
        || set.hasSheet()
        || spectra == null
        || set.files().isEmpty()) {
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
