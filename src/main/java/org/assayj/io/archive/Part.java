package org.assayj.io.archive;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Objects;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.jspecify.annotations.Nullable;

/** Some content of a study, known by its checksum. It lies in memory or in a file. */
public final class Part {
  private static final int BUFFER = 1 << 16;

  public final String checksum;
  public final long size;

  private byte @Nullable [] bytes;
  private @Nullable Path file;

  /** Whether the file is the user's own, which may have changed since it was read. */
  private boolean borrowed;

  private Part(
      String checksum, long size, byte @Nullable [] bytes, @Nullable Path file, boolean borrowed) {
    this.checksum = checksum;
    this.size = size;
    this.bytes = bytes;
    this.file = file;
    this.borrowed = borrowed;
  }

  static Part of(byte[] bytes) {
    return new Part(InputFile.checksum(bytes), bytes.length, bytes, null, false);
  }

  static Part inCopy(Path file, String checksum, long size) {
    return new Part(checksum, size, null, file, false);
  }

  static Part borrowed(InputFile input, long size) {
    return new Part(input.checksum, size, null, input.path, true);
  }

  /** Whether the content can still be had. */
  synchronized boolean isThere() {
    return file == null
        || (borrowed
            ? new InputFile(file, checksum).isUnchanged()
            : file.toFile().length() == size);
  }

  synchronized boolean isIn(Path place) {
    return place.equals(file);
  }

  synchronized boolean isBorrowed() {
    return borrowed;
  }

  synchronized long inMemory() {
    return bytes == null ? 0 : size;
  }

  /** From now on the content is taken from this copy. */
  synchronized void movedTo(Path copy) {
    file = copy;
    bytes = null;
    borrowed = false;
  }

  synchronized InputStream open() throws IOException {
    return bytes != null
        ? new ByteArrayInputStream(bytes)
        : Files.newInputStream(Objects.requireNonNull(file));
  }

  /** Fails if what was written is not the content, as when a borrowed file has just changed. */
  void writeTo(OutputStream out) throws IOException {
    try (InputStream in = open()) {
      if (!copy(in, out, size).equals(checksum)) {
        throw new IOException("a file has changed since it was read");
      }
    }
  }

  byte[] bytes() {
    ByteArrayOutputStream all = new ByteArrayOutputStream((int) size);
    try {
      writeTo(all);
    } catch (IOException e) {
      throw new InputException(
          "An unpacked part of the study is gone or changed. Open the study again.", e);
    }
    return all.toByteArray();
  }

  /** Copies no more than the stated size, and gives the checksum; empty text for another size. */
  static String copy(InputStream in, OutputStream out, long size) throws IOException {
    MessageDigest sum = InputFile.sha256();
    byte[] piece = new byte[(int) Math.min(BUFFER, size + 1)];
    long left = size;
    for (int read = in.read(piece); read >= 0; read = in.read(piece)) {
      left -= read;
      if (left < 0) {
        return "";
      }
      sum.update(piece, 0, read);
      out.write(piece, 0, read);
    }
    return left == 0 ? InputFile.hex(sum.digest()) : "";
  }
}
