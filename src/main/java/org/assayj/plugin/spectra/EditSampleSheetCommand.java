package org.assayj.plugin.spectra;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.io.SheetFiles;
import org.assayj.io.cells.CellGrid;
import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.command.Inputs;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.Styles;
import org.assayj.study.Matching;
import org.assayj.study.SampleSheet;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Gives spectra their sample sheet, and shows both for editing. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>UV Spectra>Edit Sample Sheet",
    description =
        "Shows the sample sheet beside the spectra, to mark the standards and type or paste their"
            + " concentrations.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class EditSampleSheetCommand extends AssayCommand {
  private static final String NONE = "none";

  @Parameter(
      label = Labels.SPECTRA,
      description =
          "The spectra that the sheet describes, or none for a plate's sheet. Default: the current"
              + " spectra.",
      style = Styles.SPECTRA + "," + Styles.HIDDEN,
      required = false,
      persist = false)
  @Nullable String spectra;

  @Parameter(
      label = Labels.SHEET,
      description = "A file or an open table to take the sheet from.",
      style = Styles.SHEET + "," + Styles.HIDDEN,
      required = false,
      persist = false)
  @Nullable String samples;

  @Parameter(
      label = "Rows",
      description =
          "The sheet itself as CSV text, as the Recorder writes it after editing by hand.",
      style = Styles.HIDDEN,
      required = false,
      persist = false)
  @Nullable String rows;

  @Parameter(
      label = "Fill from names",
      description = "Reads the sheet from names such as \"PAR 10 + CAF 4\".",
      style = Styles.HIDDEN,
      required = false,
      persist = false)
  boolean names;

  @Parameter(
      label = Labels.SAVE,
      description = "The CSV file to save the sheet in.",
      style = Styles.HIDDEN,
      required = false,
      persist = false)
  @Nullable String save;

  @Override
  protected void execute(Run run) {
    if ((samples == null ? 0 : 1) + (rows == null ? 0 : 1) + (names ? 1 : 0) > 1) {
      throw new InputException("Give one of samples, rows and names: each is a whole sheet.");
    }
    boolean alone =
        NONE.equals(spectra)
            || (spectra == null
                && Session.current().sets().stream().allMatch(open -> open.spectra().isEmpty()));
    OpenSpectra set =
        alone
            ? Session.current()
                .find("Sample Sheet")
                .orElseGet(
                    () ->
                        new OpenSpectra(
                            "Sample Sheet", Collections.emptyList(), Collections.emptyList()))
            : Inputs.spectra(run, "spectra", spectra);
    Optional<SampleSheet> given = givenSheet(run, set);
    if (!given.isPresent()) {
      run.uses(set);
    }
    if (given.isPresent() && !alone) {
      Matching.rowsFor(set.spectra(), given.get());
    }
    given.ifPresent(sheet -> run.changes(() -> set.setSheet(sheet)));
    // Half-typed cells must not keep their own editor from opening.
    List<List<String>> cells = given.map(set::rowsOf).orElseGet(set::rows);
    run.add(given.isPresent() ? SheetFiles.toTable(given.get()) : SheetFiles.asTyped(cells));
    if (save != null) {
      run.files.save(
          "save", save, SheetFiles.bytes(given.orElseGet(() -> set.sheet(run.warnings()))));
    }
    SpectraWindow.openAfter(run, set);
  }

  private Optional<SampleSheet> givenSheet(Run run, OpenSpectra set) {
    if (rows != null) {
      return Optional.of(SheetFiles.fromGrid(CellGrid.parse("rows", rows), run.warnings()));
    }
    if (names) {
      return Optional.of(SheetModel.fromNames(set));
    }
    return samples == null ? Optional.empty() : Optional.of(Inputs.sheet(run, samples));
  }
}
