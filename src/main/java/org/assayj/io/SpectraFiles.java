package org.assayj.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Progress;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.content.InputFiles;
import org.assayj.io.scan.Scan;
import org.assayj.io.table.TableLayout;
import org.assayj.spectrum.Spectrum;

/** Reads spectra from instrument files, text tables and workbooks, by content. */
public final class SpectraFiles {
  private SpectraFiles() {}

  /**
   * Reads the spectra of a file, or of all the files of a folder. Each keeps its unit, so %T is not
   * yet turned into absorbance; mAU are divided by 1000. Equal names are kept apart as "name (2)",
   * except in a single plain table, where they are left equal.
   *
   * @param fileOrFolder a file, or a folder whose subfolders are not entered
   * @param warnings hears what was assumed or left out, and of each file of a folder that was
   *     skipped
   * @return at least one spectrum, in the order of the files' names and then as stored
   * @throws InputException if the file is missing, damaged, too large or holds no spectra, or if no
   *     file of the folder holds any
   */
  public static List<Spectrum> read(Path fileOrFolder, Warnings warnings) {
    return read(fileOrFolder, warnings, Progress.NONE);
  }

  /**
   * Reads spectra as {@link #read(Path, Warnings)} does, and reports its progress.
   *
   * @param fileOrFolder a file, or a folder whose subfolders are not entered
   * @param warnings hears what was assumed or left out, and of each file of a folder that was
   *     skipped
   * @param progress hears of each file of a folder, and may cancel
   * @return at least one spectrum
   * @throws InputException if the file is missing, damaged, too large or holds no spectra, or if no
   *     file of the folder holds any
   */
  public static List<Spectrum> read(Path fileOrFolder, Warnings warnings, Progress progress) {
    return read(fileOrFolder, TableLayout.AUTOMATIC, false, warnings, progress);
  }

  /**
   * The same with the analyst's word on the layout of tables, and perhaps with all subfolders.
   *
   * @hidden
   */
  @Internal
  public static List<Spectrum> read(
      Path fileOrFolder,
      TableLayout layout,
      boolean subfolders,
      Warnings warnings,
      Progress progress) {
    return Files.isDirectory(fileOrFolder)
        ? apart(
            FolderReader.read(fileOrFolder, layout, subfolders, warnings, progress),
            InputFiles.name(fileOrFolder),
            warnings)
        : named(
            FileSpectra.read(fileOrFolder, InputFiles.name(fileOrFolder), layout, warnings),
            warnings);
  }

  /**
   * The spectra in a table.
   *
   * @hidden
   */
  @Internal
  public static List<Spectrum> fromGrid(CellGrid grid, Warnings warnings) {
    return named(FileSpectra.of(grid, warnings), warnings);
  }

  /**
   * The number of points in a spectrum's file, counting each repeat of a wavelength.
   *
   * @hidden
   */
  @Internal
  public static int storedPoints(Spectrum spectrum) {
    String stored = spectrum.detail(Scan.STORED_POINTS);
    return stored.isEmpty() || !spectrum.detail(Spectrum.PROCESSING).isEmpty()
        ? spectrum.axis().size()
        : Integer.parseInt(stored);
  }

  private static List<Spectrum> named(FileSpectra file, Warnings warnings) {
    if (!file.plainTable) {
      return apart(file.spectra, file.source, warnings);
    }
    List<List<Spectrum>> equal =
        Lists.filter(
            Lists.groups(file.spectra, one -> Names.key(one.name())), alike -> alike.size() > 1);
    if (!equal.isEmpty()) {
      warnings
          .on(file.source)
          .doubt(
              " has several spectra named "
                  + Names.list(equal, alike -> alike.get(0).name())
                  + ". Rename them, or a sample sheet cannot tell them apart.");
    }
    return file.spectra;
  }

  private static List<Spectrum> apart(List<Spectrum> spectra, String source, Warnings warnings) {
    List<String> names = numbered(Lists.map(spectra, Spectrum::name));
    // Sample sheets written for 1.0.0 know equal scans only by their numbers.
    List<String> formerNames = numbered(Lists.map(spectra, Spectrum::formerName));
    List<Spectrum> named = new ArrayList<>();
    List<String> renamed = new ArrayList<>();
    for (int i = 0; i < spectra.size(); i++) {
      Spectrum spectrum = spectra.get(i);
      String name = names.get(i);
      if (!name.equals(spectrum.name())) {
        String file = spectrum.detail(Spectrum.FILE);
        renamed.add(file.equals(source) ? name : name + " from " + file);
      }
      Spectrum one = spectrum.withName(name);
      String former = formerNames.get(i);
      named.add(
          former.equals(one.formerName()) ? one : one.withDetail(Spectrum.FORMER_NAME, former));
    }
    if (!renamed.isEmpty()) {
      warnings
          .on(source)
          .adjusted(
              " has spectra of equal names. They were kept apart: " + Names.list(renamed) + ".");
    }
    return named;
  }

  /** The names, with each repeat numbered as "name (2)". */
  private static List<String> numbered(List<String> names) {
    Set<String> taken = names.stream().map(Names::key).collect(Collectors.toSet());
    Map<String, Integer> copies = new HashMap<>();
    List<String> numbered = new ArrayList<>();
    for (String name : names) {
      String key = Names.key(name);
      String distinct = name;
      if (copies.putIfAbsent(key, 1) != null) {
        do {
          distinct = name + " (" + copies.merge(key, 1, Integer::sum) + ")";
        } while (!taken.add(Names.key(distinct)));
      }
      numbered.add(distinct);
    }
    return numbered;
  }
}
