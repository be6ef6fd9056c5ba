package org.assayj.io;

import static java.util.stream.Collectors.toList;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Problem;
import org.assayj.Progress;
import org.assayj.Warnings;
import org.assayj.io.content.InputFiles;
import org.assayj.io.table.TableLayout;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Spectrum;

/** Reads every file of a folder, and tells what it skipped and why. */
final class FolderReader {

  /** The refusal of a folder gives so many reasons, and stays short. */
  private static final int REASONS_TOLD = 5;

  private FolderReader() {}

  static List<Spectrum> read(
      Path folder, TableLayout layout, boolean subfolders, Warnings warnings, Progress progress) {
    List<Path> paths = list(folder, subfolders);
    List<Warnings> notes = Lists.map(paths, path -> new Warnings());
    Map<Axis, Axis> axes = new ConcurrentHashMap<>();
    AtomicInteger done = new AtomicInteger();
    List<FileSpectra> files =
        IntStream.range(0, paths.size())
            .parallel()
            .mapToObj(
                i -> {
                  Optional<FileSpectra> file =
                      readOrSkip(
                          paths.get(i),
                          nameWithin(folder, paths.get(i)),
                          layout,
                          notes.get(i),
                          axes);
                  progress.reached(done.incrementAndGet() / (double) paths.size());
                  return file;
                })
            .filter(Optional::isPresent)
            .map(Optional::get)
            .collect(Collectors.toList());
    List<Problem> problems = gather(notes);
    if (files.isEmpty()) {
      throw new InputException(
          folder
              + " holds no spectra. Choose the folder that the scans are in. "
              + problems.stream()
                  .limit(REASONS_TOLD)
                  .map(Problem::message)
                  .collect(Collectors.joining(" ")));
    }
    problems.forEach(warnings::add);
    ExportedCopies.drop(files, warnings);
    nameAfterFilesWhereEqual(files);
    return files.stream().flatMap(file -> file.spectra.stream()).collect(Collectors.toList());
  }

  /** Links are not followed, since one may lead back or out of the folder. */
  private static List<Path> list(Path folder, boolean subfolders) {
    List<Path> paths = new ArrayList<>();
    for (Path path : InputFiles.list(folder)) {
      boolean entered =
          subfolders
              && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
              && Files.isReadable(path)
              && !isOutput(path);
      paths.addAll(entered ? list(path, true) : Collections.singletonList(path));
    }
    return paths;
  }

  /** The spectra that a run has written are no scans. */
  private static boolean isOutput(Path folder) {
    return Files.exists(folder.resolve(InputFiles.MANIFEST));
  }

  private static String nameWithin(Path folder, Path file) {
    return folder.relativize(file).toString().replace(File.separatorChar, '/');
  }

  private static Optional<FileSpectra> readOrSkip(
      Path path, String name, TableLayout layout, Warnings notes, Map<Axis, Axis> axes) {
    try {
      if (Files.isDirectory(path)) {
        throw InputException.in(
            name,
            isOutput(path)
                ? " is a folder of results."
                : Files.isSymbolicLink(path) || !Files.isReadable(path)
                    ? " is a folder that was not entered. Import it by itself."
                    : " is a folder. Import it by itself, or include subfolders.");
      }
      Warnings own = new Warnings();
      FileSpectra file = FileSpectra.read(path, name, layout, own);
      own.problems().forEach(notes::add);
      // Scans that share one axis take half the memory.
      file.spectra.replaceAll(s -> s.resample(axes.computeIfAbsent(s.axis(), axis -> axis)));
      return Optional.of(file);
    } catch (InputException e) {
      Problem why = e.problem();
      notes.add(
          why.after(
              "Skipped: ",
              why.code == Problem.Code.SAMPLE_SHEET ? why.code : Problem.Code.LEFT_OUT));
      return Optional.empty();
    }
  }

  /** Says once what holds for many files. Every file that was left out is named. */
  private static List<Problem> gather(List<Warnings> notes) {
    List<Problem> all = notes.stream().flatMap(own -> own.problems().stream()).collect(toList());
    List<Problem> gathered = new ArrayList<>();
    // A sheet stays apart, since its warning is withdrawn once it is read as the samples.
    for (List<Problem> alike :
        Lists.groups(
            all, one -> one.code == Problem.Code.SAMPLE_SHEET ? one.subject : one.predicate)) {
      List<String> others =
          alike.stream()
              .skip(1)
              .map(one -> one.subject)
              .filter(name -> !name.isEmpty())
              .collect(toList());
      String also =
          alike.get(0).code == Problem.Code.LEFT_OUT
              ? String.join(", ", others)
              : Names.list(others);
      gathered.add(alike.get(0).and(others.isEmpty() ? "" : " The same holds for " + also + "."));
    }
    return gathered;
  }

  /**
   * A name that several files share was left over in the software; the file's own is the real one.
   * Names that are still equal get their subfolder in front.
   */
  private static void nameAfterFilesWhereEqual(List<FileSpectra> files) {
    Set<String> leftOver = shared(files);
    for (FileSpectra file : files) {
      if (file.spectra.size() == 1 && leftOver.contains(Names.key(file.spectra.get(0).name()))) {
        file.spectra.set(
            0,
            file.spectra
                .get(0)
                .withName(Names.withoutExtension(file.source.substring(subfolder(file).length()))));
      }
    }
    Set<String> equal = shared(files);
    for (FileSpectra file : files) {
      file.spectra.replaceAll(
          one ->
              equal.contains(Names.key(one.name()))
                  ? one.withName(subfolder(file) + one.name())
                  : one);
    }
  }

  /** With its closing slash; empty text for a file of the folder itself. */
  private static String subfolder(FileSpectra file) {
    return file.source.substring(0, file.source.lastIndexOf('/') + 1);
  }

  private static Set<String> shared(List<FileSpectra> files) {
    Set<String> seen = new HashSet<>();
    return files.stream()
        .flatMap(file -> file.spectra.stream())
        .map(one -> Names.key(one.name()))
        .filter(key -> !seen.add(key))
        .collect(Collectors.toSet());
  }
}
