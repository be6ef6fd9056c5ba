package org.assayj.io.archive;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.content.InputFiles;
import org.assayj.io.output.FileChange;

/**
 * Unsaved work on disk: a file for each part, named by its checksum, and the list of those that
 * count. The list is replaced last and whole, so the folder is sound whenever Java is killed. Its
 * owner holds a lock, which the system takes back when the owner dies.
 */
public final class RecoveryFolder implements AutoCloseable {
  private static final String LOCK = "lock";
  private static final String START = "work-";

  /**
   * A Java that merely opens and closes its own lock file loses the lock, so it must know its own.
   */
  private static final String OWN =
      START + ManagementFactory.getRuntimeMXBean().getStartTime() + "-";

  /**
   * A batch of hundreds of photos must not fill the user's disk. They still lie where they were.
   */
  private static final long MOST_OF_ORIGINALS = 2L << 30;

  /** A younger folder without work may be one whose owner is about to lock it. */
  private static final long SETTLED = TimeUnit.HOURS.toMillis(1);

  public final Path folder;

  private final FileChannel lock;
  private final Set<String> written = new HashSet<>();
  private final Set<String> inUse = new HashSet<>();
  private long ofOriginals;

  private RecoveryFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** A new folder that only this user may read. */
  public static RecoveryFolder in(Path root) throws IOException {
    Path folder = Files.createTempDirectory(Files.createDirectories(root), OWN);
    FileChannel lock =
        FileChannel.open(
            folder.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    RecoveryFolder own = new RecoveryFolder(folder, lock);
    if (!own.tryLock()) {
      own.delete();
      throw new IOException(root + " is on a drive without locks");
    }
    return own;
  }

  private boolean tryLock() {
    try {
      return lock.tryLock() != null;
    } catch (IOException unsupported) {
      return false;
    }
  }

  /** The work whose owners are dead, the latest first. Each is locked until it is closed. */
  public static List<RecoveryFolder> abandonedIn(Path root) {
    File[] folders =
        root.toFile().listFiles((parent, name) -> name.startsWith(START) && !name.startsWith(OWN));
    List<RecoveryFolder> found = new ArrayList<>();
    for (File folder : folders == null ? new File[0] : folders) {
      claim(folder.toPath()).ifPresent(found::add);
    }
    found.sort(Comparator.comparing(RecoveryFolder::time).reversed());
    return found;
  }

  private static Optional<RecoveryFolder> claim(Path folder) {
    RecoveryFolder left;
    try {
      left =
          new RecoveryFolder(
              folder, FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE));
    } catch (IOException notOurs) {
      return Optional.empty();
    }
    if (left.tryLock()) {
      if (Files.exists(folder.resolve(Checksums.FILE))) {
        return Optional.of(left);
      }
      if (System.currentTimeMillis() - folder.toFile().lastModified() > SETTLED) {
        left.delete();
      }
    }
    left.close();
    return Optional.empty();
  }

  /** When the work was last written. */
  public Instant time() {
    return Instant.ofEpochMilli(folder.resolve(Checksums.FILE).toFile().lastModified());
  }

  /** Adds what is new. The raw files and pictures are taken from here from now on. */
  public void write(StudyContent study, List<SavedSet> sets) throws IOException {
    StudyWriter writer = new StudyWriter(study, true);
    Map<String, Part> parts = writer.layOut(sets);
    for (Part part : parts.values()) {
      if (!written.contains(part.checksum)
          && (!part.isBorrowed()
              || (ofOriginals + part.size <= MOST_OF_ORIGINALS && part.isThere()))) {
        ofOriginals += part.isBorrowed() ? part.size : 0;
        Path file = folder.resolve(part.checksum);
        try (OutputStream out = Files.newOutputStream(file)) {
          part.writeTo(out);
        }
        written.add(part.checksum);
        if (writer.raw.contains(part) && (part.isBorrowed() || part.size > Parts.SMALL)) {
          part.movedTo(file);
          inUse.add(part.checksum);
        }
      }
    }
    parts.values().removeIf(part -> !written.contains(part.checksum));
    FileChange.write(
        folder.resolve(Checksums.FILE), Checksums.bytes(parts), Collections.emptyList());
    Set<String> listed =
        parts.values().stream().map(part -> part.checksum).collect(Collectors.toSet());
    written.removeIf(
        checksum ->
            !listed.contains(checksum)
                && !inUse.contains(checksum)
                && folder.resolve(checksum).toFile().delete());
  }

  /** The work is saved, and need not be offered. The copies stay, since they are in use. */
  public void settle() throws IOException {
    Files.deleteIfExists(folder.resolve(Checksums.FILE));
  }

  /** Checks and takes in every part, and gives the index. */
  static Part unpack(Path folder, Parts into) throws IOException {
    String source = InputFiles.name(folder);
    if (!Files.isRegularFile(folder.resolve(Checksums.FILE))
        || !Files.exists(folder.resolve(LOCK))) {
      throw StudyFile.foreign(source);
    }
    Map<String, String> sums =
        Checksums.read(InputFiles.parse(folder.resolve(Checksums.FILE), BinaryFile::bytes), source);
    for (String checksum : new HashSet<>(sums.values())) {
      Path file = folder.resolve(checksum);
      try (InputStream in = Files.newInputStream(file)) {
        if (!into.unpack(in, Files.size(file))
            .filter(part -> part.checksum.equals(checksum))
            .isPresent()) {
          throw StudyFile.changed(source, "a file does not match its checksum");
        }
      }
    }
    return into.find(sums.getOrDefault(StudyFile.INDEX, ""))
        .orElseThrow(() -> StudyFile.foreign(source));
  }

  /** The list goes while the lock is held, so that no other ImageJ offers what is half gone. */
  public void delete() {
    folder.resolve(Checksums.FILE).toFile().delete();
    close();
    Scratch.delete(folder);
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
