package org.assayj.io.output;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.assayj.InputException;
import org.assayj.InputFile;

/**
 * Files that are written together or not at all. Each is drafted first, and only then are all moved
 * into place. No input and no write-protected file is ever replaced.
 */
public final class FileChange implements AutoCloseable {
  /** Content that is too large to be held in memory. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final int BUFFER = 1 << 16;

  private final Set<Path> inputs = new HashSet<>();
  private final Map<Path, Path> leaving = new LinkedHashMap<>();
  private final Map<Path, Path> arriving = new LinkedHashMap<>();

  /** Drafts, spare copies and new folders, the latest first. */
  private final Deque<Path> scratch = new ArrayDeque<>();

  public FileChange(Collection<InputFile> inputs) {
    inputs.forEach(input -> this.inputs.add(input.mayBeLookedUp ? real(input.path) : input.path));
  }

  /** Writes one file that the user has named. */
  public static void write(Path target, byte[] content, Collection<InputFile> inputs) {
    try (FileChange change = new FileChange(inputs)) {
      change.put(target, content);
      change.commit();
    }
  }

  /** Through any link, so that the link itself stays. */
  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      return path.toAbsolutePath().normalize();
    }
  }

  boolean isInput(Path file) {
    return inputs.contains(real(file));
  }

  /** The system lets an administrator write anything, so the file's own permissions count too. */
  private static boolean isProtected(Path file) {
    try {
      PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      return !Files.isWritable(file)
          || (posix != null
              && !posix.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE));
    } catch (IOException e) {
      return true;
    }
  }

  static InputException refusal(Path file, String why) {
    return new InputException(
        "Nothing was written: " + file + " " + why + ". Choose another place.");
  }

  void requireReplaceable(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(
          file
              + (Files.isDirectory(file) ? " is a folder" : " is no ordinary file")
              + ". Give the name of a file to write.");
    }
    if (Files.exists(file) && (isInput(file) || isProtected(file))) {
      throw refusal(
          file,
          (isInput(file) ? "is among the inputs" : "is write-protected")
              + ", and would be replaced");
    }
  }

  public void put(Path target, byte[] content) {
    Path file = real(target);
    put(file, content, hiddenBeside(file));
  }

  /**
   * The draft is on the disk itself before it takes the old file's place, in case the power fails.
   */
  public void put(Path target, Content content) {
    Path file = real(target);
    draft(
        file,
        hiddenBeside(file),
        draft -> {
          try (FileChannel channel =
              FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER);
            content.writeTo(out);
            out.flush();
            channel.force(true);
          }
        });
  }

  void put(Path target, byte[] content, Path draft) {
    draft(target, draft, place -> Files.write(place, content));
  }

  private interface Drafter {
    void write(Path draft) throws IOException;
  }

  private void draft(Path target, Path draft, Drafter drafter) {
    requireReplaceable(target);
    try {
      makeFolder(requireNonNull(draft.getParent()));
      scratch.push(draft);
      drafter.write(draft);
    } catch (IOException e) {
      throw unwritable(target, e);
    }
    arriving.put(draft, target);
  }

  private static Path hiddenBeside(Path target) {
    return target.resolveSibling("." + UUID.randomUUID() + ".part");
  }

  /** The folder goes again if it ends up empty. */
  void makeFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      if (folder.getParent() != null) {
        makeFolder(folder.getParent());
      }
      scratch.push(Files.createDirectory(folder));
    }
  }

  /** Takes a file away. All leave before any arrives, so that old and new never lie together. */
  void remove(Path file, Path aside) {
    requireReplaceable(file);
    leaving.put(file, aside);
  }

  /** Moves everything, in the order given. If one move fails, the others are undone. */
  public void commit() {
    Deque<Path[]> undo = new ArrayDeque<>();
    Path current = null;
    try {
      for (Map.Entry<Path, Path> file : leaving.entrySet()) {
        current = file.getKey();
        makeFolder(requireNonNull(file.getValue().getParent()));
        move(current, file.getValue());
        undo.push(new Path[] {file.getValue(), current});
      }
      int left = arriving.size();
      for (Map.Entry<Path, Path> file : arriving.entrySet()) {
        current = file.getValue();
        Path spare = hiddenBeside(file.getKey());
        boolean replaces = Files.exists(current);
        // Nothing can fail after the last move, so that one needs no spare copy.
        if (--left > 0 && replaces) {
          scratch.push(spare);
          Files.copy(current, spare, StandardCopyOption.COPY_ATTRIBUTES);
        }
        move(file.getKey(), current);
        undo.push(replaces ? new Path[] {spare, current} : new Path[] {current, file.getKey()});
      }
      leaving.values().forEach(scratch::push);
    } catch (IOException e) {
      try {
        for (Path[] back : undo) {
          move(back[0], back[1]);
        }
      } catch (IOException too) {
        // The copies are all that is left of some files, and a later run puts them back.
        scratch.clear();
        e.addSuppressed(too);
      }
      throw unwritable(requireNonNull(current), e);
    }
  }

  static void move(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  static InputException unwritable(Path target, IOException cause) {
    return new InputException(
        "Cannot write "
            + target
            + ". Check that its folder is one that you may write in, that the disk has room, and"
            + " that no other program has the file open.",
        cause);
  }

  /** Deleting leaves a folder alone that is not empty. */
  @Override
  public void close() {
    scratch.forEach(path -> path.toFile().delete());
  }
}
