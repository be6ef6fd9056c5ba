package org.assayj;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file that was read, with the SHA-256 that its content had then. */
@Internal
public final class InputFile {
  /** A larger picture is neither read nor written. */
  public static final long MOST_PIXELS = 200_000_000;

  public final Path path;
  public final String checksum;

  /** False where a stored file names another computer, to which a look-up would connect. */
  public final boolean mayBeLookedUp;

  public InputFile(Path path, String checksum) {
    this(path, checksum, true);
  }

  /** A file that a study or an output folder names, and that may come from someone else. */
  public static InputFile stored(Path path, String checksum) {
    return new InputFile(path, checksum, isLocal(path.toString()));
  }

  private InputFile(Path path, String checksum, boolean mayBeLookedUp) {
    this.mayBeLookedUp = mayBeLookedUp;
    this.path = path;
    this.checksum = checksum;
  }

  public static InputFile of(Path path, byte[] content) {
    return new InputFile(path.toAbsolutePath().normalize(), checksum(content));
  }

  /** For a file that is about to be read by something that wants its path. */
  public static InputFile of(Path path) {
    MessageDigest sum = sha256();
    byte[] piece = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(path)) {
      for (int size = in.read(piece); size >= 0; size = in.read(piece)) {
        sum.update(piece, 0, size);
      }
    } catch (IOException e) {
      throw unreadable(path, e);
    }
    return new InputFile(path.toAbsolutePath().normalize(), hex(sum.digest()));
  }

  public static InputException unreadable(Path path, IOException cause) {
    return InputException.in(
            path.toString(),
            " cannot be read. Close it in other programs, and check your permissions.")
        .because(cause);
  }

  public static String checksum(byte[] content) {
    return hex(sha256().digest(content));
  }

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }

  public static String hex(byte[] sum) {
    StringBuilder hex = new StringBuilder();
    for (byte one : sum) {
      hex.append(Character.forDigit((one >> 4) & 0xF, 16))
          .append(Character.forDigit(one & 0xF, 16));
    }
    return hex.toString();
  }

  /** Whether the file is still there, with the same content. */
  public boolean isUnchanged() {
    return mayBeLookedUp
        && Files.isRegularFile(path)
        && Files.isReadable(path)
        && of(path).checksum.equals(checksum);
  }

  /** Whether a file of other content lies in its place. */
  public boolean isReplaced() {
    return mayBeLookedUp && Files.isRegularFile(path) && !isUnchanged();
  }

  /** Whether a path names no other computer, as Windows writes those. */
  public static boolean isLocal(String path) {
    return !path.matches("(?s)[\\\\/]{2}.*");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InputFile
        && path.equals(((InputFile) other).path)
        && checksum.equals(((InputFile) other).checksum);
  }

  @Override
  public int hashCode() {
    return Objects.hash(path, checksum);
  }
}
