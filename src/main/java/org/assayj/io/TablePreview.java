package org.assayj.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Problem;
import org.assayj.Warnings;
import org.assayj.io.content.InputFiles;
import org.assayj.io.table.CellMarks;
import org.assayj.io.table.TableLayout;
import org.assayj.spectrum.Spectrum;

/** How a text table or a workbook is read under some layout, for the analyst to check. */
@Internal
public final class TablePreview {
  /** A larger file would make the window wait at each correction. */
  private static final long LARGEST = 8 << 20;

  public final Path file;
  public final TableLayout layout;

  /** What the cells of each sheet were taken for. */
  public final List<CellMarks> sheets;

  /** None if the file is refused. */
  public final List<Spectrum> spectra;

  /** The refusal, or else the warnings. */
  public final List<Problem> problems;

  /** Whether no header vouches for the wavelengths, or something else was inferred. */
  public final boolean guessed;

  private TablePreview(Path file, TableLayout layout) {
    this.file = file;
    this.layout = layout;
    Warnings warnings = new Warnings();
    FileSpectra read = new FileSpectra(InputFiles.name(file), layout, warnings);
    List<Problem> found;
    try {
      found =
          InputFiles.parse(
              file,
              content -> {
                read.take(content);
                return warnings.problems();
              });
    } catch (InputException refusal) {
      read.spectra.clear();
      found = Collections.singletonList(refusal.problem());
    }
    problems = found;
    sheets = read.marks;
    spectra = read.spectra;
    guessed =
        read.guessed || problems.stream().anyMatch(problem -> problem.code == Problem.Code.ASSUMED);
  }

  /** Empty for a file that is no table, or is very large. */
  public static Optional<TablePreview> of(Path file, TableLayout layout) {
    return Files.isRegularFile(file) && file.toFile().length() <= LARGEST
        ? Optional.of(new TablePreview(file, layout)).filter(preview -> !preview.sheets.isEmpty())
        : Optional.empty();
  }

  /** The same file under another layout. */
  public TablePreview with(TableLayout other) {
    return new TablePreview(file, other);
  }
}
