package org.assayj.io.output;

import static java.util.stream.Collectors.toSet;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.runs.RunLog;
import org.assayj.runs.RunRecord;

/**
 * Replaces the record in an output folder, whole or not at all. The new files are drafted in a
 * hidden folder, and the old ones go there before any new one arrives. The manifest arrives last,
 * so until then the folder's record is the old one, and the next run undoes what a killed one
 * began.
 */
public final class OutputFolder {
  static final String WORK = ".assayj-writing";
  static final String OLD = WORK + "/old";
  static final String NEW = WORK + "/new";

  private final Path folder;
  private final FileChange change;
  private final Set<String> removed = new LinkedHashSet<>();

  private OutputFolder(Path folder, FileChange change) {
    this.folder = folder;
    this.change = change;
  }

  /**
   * Writes a run's folder, together with the files that its options name.
   *
   * @param further other files for the folder, by name
   * @param log the runs of this ImageJ or macro, whose files may stay beside the record
   * @return the other commands whose files were removed
   */
  public static synchronized Set<String> write(
      Path folder,
      RunRecord run,
      String figureFormat,
      Map<String, byte[]> further,
      Map<Path, byte[]> named,
      RunLog log) {
    FolderFiles files =
        new FolderFiles(
            run, figureFormat, further, name -> named.containsKey(folder.resolve(name)));
    Set<String> removed = new LinkedHashSet<>();
    Path lock = folder.resolve(WORK).resolve("lock");
    try (FileChange change = new FileChange(run.inputs)) {
      change.makeFolder(folder.resolve(WORK));
      try (FileChannel channel =
          FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        if (isTaken(channel)) {
          throw FileChange.refusal(folder, "is being written by another run");
        }
        OutputFolder output = new OutputFolder(folder, change);
        try {
          output.undoUnfinished();
          named.forEach(change::put);
          output.draft(run, files, log);
          change.commit();
          removed.addAll(output.removed);
        } finally {
          output.undoUnfinished();
          Files.deleteIfExists(lock);
        }
      }
      folder.resolve(WORK).toFile().delete();
    } catch (IOException e) {
      throw FileChange.unwritable(folder, e);
    }
    removed.remove(run.label);
    return removed;
  }

  private static boolean isTaken(FileChannel lock) {
    try {
      return lock.tryLock() == null;
    } catch (IOException unsupported) {
      // Some network drives have no locks, and must not be refused for that.
      return false;
    }
  }

  private void draft(RunRecord run, FolderFiles files, RunLog log) {
    Optional<Manifest> manifest = Manifest.in(folder);
    List<Manifest.Listing> before =
        manifest
            .map(one -> one.listings)
            .orElseGet(
                () ->
                    Collections.singletonList(
                        FirstFolders.listing(folder, files.contents.keySet())));
    // A file that was changed since AssayJ wrote it has become the user's.
    before.forEach(
        listing ->
            listing
                .files
                .entrySet()
                .removeIf(file -> !holds(folder, file.getKey(), file.getValue())));
    Set<String> ours =
        before.stream().flatMap(listing -> listing.files.keySet().stream()).collect(toSet());
    String notes =
        FolderFiles.numbered(
            FolderFiles.NOTES,
            name ->
                ours.contains(name)
                    || !Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS));
    Map<String, String> sums = new LinkedHashMap<>();
    files.contents.forEach((name, content) -> sums.put(name, InputFile.checksum(content)));
    List<Manifest.Listing> after = retire(before, run.label, sums, log);
    byte[] text = FolderFiles.notes(run);
    files.contents.put(notes, text);
    sums.put(notes, InputFile.checksum(text));
    for (Map.Entry<String, byte[]> file : files.contents.entrySet()) {
      Path target = folder.resolve(file.getKey());
      change.requireReplaceable(target);
      if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
        if (!ours.contains(file.getKey())
            && !holds(folder, file.getKey(), InputFile.checksum(file.getValue()))) {
          throw FileChange.refusal(
              target,
              "would be replaced, but AssayJ did not make it, or it has been changed since");
        }
        change.remove(target, folder.resolve(OLD).resolve(file.getKey()));
      }
      change.put(target, file.getValue(), folder.resolve(NEW).resolve(file.getKey()));
    }
    after.forEach(listing -> listing.files.keySet().removeAll(sums.keySet()));
    after.removeIf(listing -> listing.files.isEmpty());
    after.add(new Manifest.Listing(run.stamp.id, run.label, sums));
    change.put(
        folder.resolve(Manifest.FILE),
        Manifest.bytes(run, files.figures, after),
        folder.resolve(NEW).resolve(Manifest.FILE));
  }

  /**
   * Removes the files of earlier runs, and lists those that stay. This run's inputs stay. So do the
   * files of the other commands of one macro, until one of them is replaced: then all later ones
   * may rest on it.
   */
  private List<Manifest.Listing> retire(
      List<Manifest.Listing> before, String command, Map<String, String> sums, RunLog log) {
    Set<String> session = log.all().stream().map(one -> one.stamp.id).collect(toSet());
    List<Manifest.Listing> after = new ArrayList<>();
    boolean replaced = false;
    for (Manifest.Listing listing : before) {
      replaced |=
          session.contains(listing.id)
              && (listing.command.equals(command)
                  || listing.files.entrySet().stream()
                      .anyMatch(
                          file ->
                              !sums.getOrDefault(file.getKey(), file.getValue())
                                  .equals(file.getValue())));
      Map<String, String> staying = new LinkedHashMap<>();
      for (Map.Entry<String, String> file : listing.files.entrySet()) {
        Path path = folder.resolve(file.getKey());
        if ((session.contains(listing.id) && !replaced) || change.isInput(path)) {
          staying.put(file.getKey(), file.getValue());
        } else {
          removed.add(listing.command);
          change.remove(path, folder.resolve(OLD).resolve(file.getKey()));
        }
      }
      after.add(new Manifest.Listing(listing.id, listing.command, staying));
    }
    return after;
  }

  static boolean holds(Path folder, String name, String checksum) {
    return new InputFile(folder.resolve(name), checksum).isUnchanged();
  }

  /** Whether a run has moved files, and has not come as far as its manifest. */
  static boolean isUnfinished(Path folder) {
    try {
      return Manifest.in(folder.resolve(NEW)).isPresent();
    } catch (InputException cutShort) {
      // Nothing is moved before the draft of the manifest is whole.
      return false;
    }
  }

  /** Puts back what an unfinished run has moved, and clears the hidden folder. */
  private void undoUnfinished() throws IOException {
    if (isUnfinished(folder)) {
      for (Map.Entry<String, String> file :
          Manifest.in(folder.resolve(NEW)).get().own().files.entrySet()) {
        Path draft = folder.resolve(NEW).resolve(file.getKey());
        if (!Files.exists(draft) && holds(folder, file.getKey(), file.getValue())) {
          FileChange.move(folder.resolve(file.getKey()), draft);
        }
      }
      for (File old : filesIn(OLD)) {
        Files.move(old.toPath(), folder.resolve(old.getName()));
      }
    }
    Files.deleteIfExists(folder.resolve(NEW).resolve(Manifest.FILE));
    for (String part : Arrays.asList(NEW, OLD)) {
      filesIn(part).forEach(File::delete);
      Files.deleteIfExists(folder.resolve(part));
    }
  }

  private List<File> filesIn(String part) throws IOException {
    File[] files = folder.resolve(part).toFile().listFiles();
    // Clearing must not follow a link out of the folder.
    if (Files.isSymbolicLink(folder.resolve(WORK)) || Files.isSymbolicLink(folder.resolve(part))) {
      throw new IOException(folder.resolve(part) + " is a link");
    }
    return files == null ? Collections.emptyList() : Arrays.asList(files);
  }
}
