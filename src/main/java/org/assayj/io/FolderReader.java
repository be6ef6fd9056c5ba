package org.assayj.io;

import static java.util.stream.Collectors.toList;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Spectrum;

/** Reads every file of a folder, and tells what it skipped and why. */
final class FolderReader {

  private FolderReader() {}

  static List<Spectrum> read(Path folder, Warnings warnings, Progress progress) {
    List<Path> paths = InputFiles.list(folder);
    List<Warnings> notes = Lists.map(paths, path -> new Warnings());
    Map<Axis, Axis> axes = new ConcurrentHashMap<>();
    AtomicInteger done = new AtomicInteger();
    List<FileSpectra> files =
        IntStream.range(0, paths.size())
            .parallel()
            .mapToObj(
                i -> {
                  Optional<FileSpectra> file = readOrSkip(paths.get(i), notes.get(i), axes);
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
              + problems.stream().limit(5).map(Problem::message).collect(Collectors.joining(" ")));
    }
    problems.forEach(warnings::add);
    ExportedCopies.drop(files, warnings);
    nameAfterFilesWhereEqual(files);
    return files.stream().flatMap(file -> file.spectra.stream()).collect(Collectors.toList());
  }

  private static Optional<FileSpectra> readOrSkip(Path path, Warnings notes, Map<Axis, Axis> axes) {
    try {
      if (Files.isDirectory(path)) {
        throw InputException.in(InputFiles.name(path), " is a folder. Import it by itself.");
      }
      Warnings own = new Warnings();
      FileSpectra file = FileSpectra.read(path, own);
      own.problems().forEach(notes::add);
      // Scans that share one axis take half the memory.
      file.spectra.replaceAll(s -> s.resample(axes.computeIfAbsent(s.axis(), axis -> axis)));
      return Optional.of(file);
    } catch (InputException e) {
      Problem why = e.problem();
      notes.add(
          why.after(
              "Skipped: ", why.code == Problem.Code.REFUSED ? Problem.Code.LEFT_OUT : why.code));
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
   */
  private static void nameAfterFilesWhereEqual(List<FileSpectra> files) {
    Map<String, Long> counts =
        files.stream()
            .flatMap(file -> file.spectra.stream())
            .collect(Collectors.groupingBy(s -> Names.key(s.name()), Collectors.counting()));
    for (FileSpectra file : files) {
      if (file.spectra.size() == 1
          && counts.getOrDefault(Names.key(file.spectra.get(0).name()), 0L) > 1) {
        file.spectra.set(0, file.spectra.get(0).withName(Names.withoutExtension(file.source)));
      }
    }
  }
}
