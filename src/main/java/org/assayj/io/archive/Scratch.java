package org.assayj.io.archive;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.assayj.InputException;
import org.assayj.io.content.InputFiles;
import org.jspecify.annotations.Nullable;

/**
 * A private temporary folder. It is made when first needed, and goes at the latest when Java ends.
 */
public final class Scratch implements AutoCloseable {
  private static final Set<Path> MADE = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> MADE.forEach(Scratch::delete), "AssayJ scratch"));
  }

  private @Nullable Path folder;
  private int count;
  private long reserved;

  /** One part may be listed under many names, so the limit holds for the copies too. */
  synchronized void reserve(long bytes) {
    if (reserved + bytes > Parts.MOST_BYTES) {
      throw new InputException("The study's files would unpack to more than the limit of 4 GB.");
    }
    reserved += bytes;
  }

  /** Where a repeat looks for a file that its run did not read. Nothing lies there. */
  public Path nowhere() {
    try {
      return fresh();
    } catch (IOException e) {
      throw full(e);
    }
  }

  /** A place in it where nothing lies yet. */
  synchronized Path fresh() throws IOException {
    if (folder == null) {
      folder = Files.createTempDirectory("assayj-").toAbsolutePath();
      MADE.add(folder);
    }
    return folder.resolve(Integer.toString(++count));
  }

  /** The file of this name in a folder. A name from a study must not lead anywhere else. */
  static Path within(Path folder, String name) {
    try {
      Path file = folder.resolve(name).normalize();
      if (folder.normalize().equals(file.getParent()) && InputFiles.name(file).equals(name)) {
        return file;
      }
    } catch (InvalidPathException e) {
      throw unusable(name).because(e);
    }
    throw unusable(name);
  }

  private static InputException unusable(String name) {
    return new InputException(
        InputFiles.quote(name) + " cannot be the name of a file on this computer.");
  }

  static InputException full(IOException cause) {
    return new InputException(
        "Cannot unpack the study's files into "
            + System.getProperty("java.io.tmpdir")
            + " ("
            + cause.getMessage()
            + "). Check that the disk has room.",
        cause);
  }

  /** Deletes what can be deleted, and follows no link. */
  static void delete(Path place) {
    File[] inside =
        Files.isDirectory(place, LinkOption.NOFOLLOW_LINKS) ? place.toFile().listFiles() : null;
    if (inside != null) {
      Arrays.stream(inside).forEach(file -> delete(file.toPath()));
    }
    place.toFile().delete();
  }

  @Override
  public synchronized void close() {
    if (folder != null) {
      delete(folder);
      MADE.remove(folder);
      folder = null;
    }
  }
}
