package org.assayj.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.InvalidPathException;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.io.Csv;
import org.assayj.io.SheetFiles;
import org.assayj.report.Drawing;
import org.assayj.report.Print;
import org.assayj.report.ResultTables;
import org.assayj.report.SvgSurface;
import org.assayj.runs.Findings;
import org.assayj.runs.Picture;
import org.assayj.runs.RunRecord;
import org.assayj.study.Result;
import org.assayj.study.SampleSheet;

/** The files of a run's output folder, by name. */
public final class FolderFiles {
  static final String NOTES = "notes.txt";
  static final String SHEET = "results-sheet.csv";
  static final String WARNING = "Warning: ";

  /** File systems limit the length of a name, so a longer title is cut. */
  private static final int LONGEST_NAME = 80;

  public final Map<String, byte[]> contents = new LinkedHashMap<>();

  /** The files that hold figures, and how a report shows each. */
  public final Map<String, Picture.Kind> figures = new LinkedHashMap<>();

  private final Predicate<String> reserved;

  /**
   * Makes a file of each table and figure.
   *
   * @param further other files of the run, by the names that they would like
   * @param reserved the names that the run saves something else under
   */
  FolderFiles(
      RunRecord run, String figureFormat, Map<String, byte[]> further, Predicate<String> reserved) {
    this.reserved = reserved;
    run.tables.forEach(table -> put(table.title() + ".csv", Csv.bytes(table)));
    for (Drawing drawing : run.drawings()) {
      figures.put(
          put(drawing.title() + "." + figureFormat, bytes(drawing, figureFormat)),
          drawing.isWorking() ? Picture.Kind.WORKING : Picture.Kind.PLOT);
    }
    run.pictures.forEach(
        picture -> figures.put(put(picture.fileName, picture.content.get()), picture.kind));
    further.forEach(this::put);
    if (!run.findings.isEmpty()) {
      Findings first = run.findings.get(0);
      put("results-inputs.csv", Csv.bytes(ResultTables.inputs(run.inputs)));
      put(
          SHEET,
          SheetFiles.bytes(
              new SampleSheet(first.components, Lists.distinct(first.results, Result::sample))));
    }
  }

  /** A run's tables and figures, as a study keeps them to be read without AssayJ. */
  public static FolderFiles of(RunRecord run) {
    FolderFiles files = new FolderFiles(run, "svg", Collections.emptyMap(), NOTES::equals);
    files.contents.put(NOTES, notes(run));
    return files;
  }

  static byte[] notes(RunRecord run) {
    List<String> lines = new ArrayList<>(run.summary);
    run.problems.forEach(problem -> lines.add(WARNING + problem));
    lines.addAll(run.macro);
    return (String.join("\n", lines) + "\n").getBytes(UTF_8);
  }

  private static byte[] bytes(Drawing drawing, String format) {
    return format.equals("png")
        ? Print.natural(drawing).bytes(Print.Format.PNG, Print.USUAL_DPI)
        : SvgSurface.of(drawing).getBytes(UTF_8);
  }

  private String put(String wanted, byte[] content) {
    int dot = wanted.lastIndexOf('.');
    String name =
        numbered(
            safeName(wanted.substring(0, dot)) + wanted.substring(dot),
            one -> !contents.containsKey(one) && !reserved.test(one));
    contents.put(name, content);
    return name;
  }

  /** The first of name.ext, name-2.ext and so on that is free. */
  public static String numbered(String name, Predicate<String> free) {
    int dot = name.lastIndexOf('.');
    String tried = name;
    for (int copy = 2; !free.test(tried); copy++) {
      tried = name.substring(0, dot) + "-" + copy + name.substring(dot);
    }
    return tried;
  }

  /** A file name from a title: lower-case letters, digits and hyphens, so that it holds no path. */
  public static String safeName(String title) {
    String name = Names.key(title).replaceAll("[^\\p{L}\\p{N}]+", "-");
    try {
      return Paths.get(
              name.substring(0, Math.min(LONGEST_NAME, name.length()))
                  .replaceAll("^-|-$", "")
                  .replaceAll("^$", "figure"))
          .toString();
    } catch (InvalidPathException e) {
      // The system's locale cannot spell the name.
      return safeName(name.replaceAll("[^a-z0-9]+", "-"));
    }
  }
}
