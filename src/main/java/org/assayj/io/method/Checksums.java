package org.assayj.io.method;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.io.content.InputFiles;

/** SHA-256 sums, by which a result can be traced to its files. */
@Internal
public final class Checksums {
  private Checksums() {}

  static String of(byte[] bytes) {
    try {
      return String.format(
          "%064x", new BigInteger(1, MessageDigest.getInstance("SHA-256").digest(bytes)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }

  /** Of each file, and of each file directly in a folder. */
  public static Map<Path, String> ofFiles(List<Path> paths) {
    Map<Path, String> sums = new LinkedHashMap<>();
    for (Path path : paths) {
      try (Stream<Path> files = Files.isDirectory(path) ? Files.list(path) : Stream.of(path)) {
        for (Path file : files.filter(Files::isRegularFile).sorted().collect(Collectors.toList())) {
          sums.put(
              file,
              Files.size(file) > InputFiles.MOST_BYTES
                  ? "too large to be read"
                  : of(Files.readAllBytes(file)));
        }
      } catch (IOException e) {
        throw new InputException(
            "Cannot read " + path + " to record its checksum: " + e.getMessage(), e);
      }
    }
    return sums;
  }
}
