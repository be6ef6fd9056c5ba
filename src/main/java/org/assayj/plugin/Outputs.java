package org.assayj.plugin;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Names;
import org.assayj.io.Csv;
import org.assayj.report.Drawing;
import org.assayj.report.PixelSurface;
import org.assayj.report.SvgSurface;
import org.assayj.report.Table;
import org.jspecify.annotations.Nullable;

/** Writes a run's files: each whole or not at all, and never over an input. */
@Internal
public final class Outputs {
  private Outputs() {}

  static void write(Run run, @Nullable String folder, String figureFormat) {
    Map<Path, byte[]> files = new LinkedHashMap<>(run.saved);
    if (folder != null && !folder.trim().isEmpty()) {
      Path into = Run.path("output", folder);
      for (Table table : run.tables()) {
        put(
            files,
            into,
            table.title() + ".csv",
            Csv.format(table).getBytes(StandardCharsets.UTF_8));
      }
      for (Drawing drawing : run.drawings()) {
        put(files, into, drawing.title() + "." + figureFormat, bytes(drawing, figureFormat));
      }
      run.attachments.forEach((name, content) -> put(files, into, name, content.get()));
      List<String> notes = new ArrayList<>(run.summary());
      run.warnings().list().forEach(warning -> notes.add("Warning: " + warning));
      notes.addAll(run.macro());
      put(
          files,
          into,
          "notes.txt",
          (String.join("\n", notes) + "\n").getBytes(StandardCharsets.UTF_8));
    }
    files.keySet().forEach(target -> refuseInput(target, run.inputs()));
    files.forEach(Outputs::write);
  }

  /** A further file of a run that has ended. */
  static void write(Run run, Path target, byte[] content) {
    refuseInput(target, run.inputs());
    write(target, content);
  }

  static byte[] bytes(Drawing drawing, String format) {
    return format.equals("png")
        ? PixelSurface.png(drawing)
        : SvgSurface.of(drawing).getBytes(StandardCharsets.UTF_8);
  }

  private static void put(Map<Path, byte[]> files, Path folder, String name, byte[] content) {
    int dot = name.lastIndexOf('.');
    String stem = safeName(name.substring(0, dot));
    Path target = Run.path("output", folder + File.separator + stem + name.substring(dot));
    for (int copy = 2; files.containsKey(target); copy++) {
      target = folder.resolve(stem + "-" + copy + name.substring(dot));
    }
    files.put(target, content);
  }

  /** A file name from a title: lower-case letters, digits and hyphens, so that it holds no path. */
  static String safeName(String title) {
    String name = Names.key(title).replaceAll("[^\\p{L}\\p{N}]+", "-");
    try {
      return Paths.get(
              name.substring(0, Math.min(80, name.length()))
                  .replaceAll("^-|-$", "")
                  .replaceAll("^$", "figure"))
          .toString();
    } catch (InvalidPathException e) {
      // The system's locale cannot spell the name.
      return safeName(name.replaceAll("[^a-z0-9]+", "-"));
    }
  }

  public static void refuseInput(Path target, List<Path> inputs) {
    if (Files.isDirectory(target)) {
      throw new InputException(target + " is a folder. Give the name of a file to write.");
    }
    try {
      for (Path input : inputs) {
        Path rival = Files.isDirectory(input) ? target.getParent() : target;
        if (Files.exists(target) && Files.exists(input) && Files.isSameFile(input, rival)) {
          throw new InputException(
              "Nothing was written: "
                  + target
                  + " is among the inputs, and would be replaced. Choose another place.");
        }
      }
    } catch (IOException e) {
      throw new InputException("Cannot check " + target + ": " + e.getMessage(), e);
    }
  }

  /** Writes beside the target and then moves into place, so that a failure leaves the old file. */
  public static void write(Path target, byte[] content) {
    Path draft = target.resolveSibling("." + java.util.UUID.randomUUID() + ".part");
    try {
      Path folder = requireNonNull(draft.getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try {
        Files.write(draft, content);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new InputException(
          "Cannot write "
              + target
              + ". Check that its folder is one that you may write in, and that no other program"
              + " has the file open.",
          e);
    }
  }
}
