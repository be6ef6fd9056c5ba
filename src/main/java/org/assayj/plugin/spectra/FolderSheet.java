package org.assayj.plugin.spectra;

import static java.util.stream.Collectors.toSet;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.Warnings;
import org.assayj.io.SheetFiles;
import org.assayj.spectrum.Spectrum;
import org.assayj.study.Matching;
import org.assayj.study.Role;
import org.assayj.study.SampleSheet;

/** The sample sheet that lies among a folder's scans. */
final class FolderSheet {
  /** A file of more bytes is no sample sheet, and reading it would hold up the import. */
  private static final long LARGEST = 4 << 20;

  private FolderSheet() {}

  /**
   * The folder's one sheet that has standards or known samples, and whose rows all fit the spectra.
   */
  static Optional<Path> find(Path folder, List<Spectrum> spectra) {
    Set<File> scans =
        Spectrum.origins(spectra).stream().map(one -> one.path.toFile()).collect(toSet());
    File[] tables =
        folder
            .toFile()
            .listFiles(
                file ->
                    file.getName().matches("(?is).*\\.(csv|tsv|txt|xlsx?)")
                        && file.length() <= LARGEST
                        && !scans.contains(file));
    List<Path> sheets =
        (tables == null ? Stream.<File>empty() : Arrays.stream(tables))
            .map(File::toPath)
            .filter(file -> describes(file, spectra))
            .collect(Collectors.toList());
    return sheets.size() == 1 ? Optional.of(sheets.get(0)) : Optional.empty();
  }

  private static boolean describes(Path file, List<Spectrum> spectra) {
    try {
      SampleSheet sheet = SheetFiles.read(file, new Warnings());
      return Matching.rowsFor(spectra, sheet).stream().anyMatch(row -> row.role() != Role.UNKNOWN);
    } catch (InputException e) {
      return false;
    }
  }
}
