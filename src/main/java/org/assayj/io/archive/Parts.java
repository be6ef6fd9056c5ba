package org.assayj.io.archive;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.io.content.InputFiles;
import org.assayj.runs.Taken;

/**
 * The raw files and pictures that runs have read, by their checksums. Small files are kept in
 * memory at once, since a sheet may be saved over long before the study is saved. Nothing is
 * written to disk unless a study is opened.
 */
public final class Parts implements AutoCloseable {
  /** All that a study may hold, unpacked. */
  static final long MOST_BYTES = 4L << 30;

  /** Scans and sheets are smaller; a larger file is a photo, which seldom changes. */
  static final long SMALL = 2 << 20;

  /** The small files together take no more memory than this. */
  private static final long MOST_OF_SMALL =
      Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 16);

  /** Pictures without a file must leave the memory to the analysis. */
  private static final long MOST_OF_PICTURES =
      Math.min(InputFiles.MOST_BYTES, Runtime.getRuntime().maxMemory() / 8);

  private final Map<String, Part> all = new HashMap<>();
  private final List<Part> pictures = new ArrayList<>();
  private long ofSmall;

  private final Scratch scratch = new Scratch();

  synchronized Optional<Part> find(String checksum) {
    return Optional.ofNullable(all.get(checksum));
  }

  /** Keeps the content that a run has just read, or else notes where it lies. */
  public synchronized void keep(InputFile input) {
    Part known = all.get(input.checksum);
    if (!input.mayBeLookedUp || (known != null && !known.isBorrowed())) {
      return;
    }
    long size = input.path.toFile().length();
    if (!Files.isRegularFile(input.path) || size > InputFiles.MOST_BYTES) {
      return;
    }
    try {
      Part part =
          hasRoomForSmall(size)
              ? Part.of(Files.readAllBytes(input.path))
              : Part.borrowed(input, size);
      if (part.checksum.equals(input.checksum)) {
        add(part);
      }
    } catch (IOException unreadable) {
      // The run itself is sound. Save Study tries again, and names the file if it fails.
      add(Part.borrowed(input, size));
    }
  }

  private boolean hasRoomForSmall(long size) {
    return size <= SMALL && ofSmall + size <= MOST_OF_SMALL;
  }

  private void add(Part part) {
    all.put(part.checksum, part);
    ofSmall += part.inMemory();
  }

  /** Keeps a picture of about this size, and gives its checksum; empty text if there is no room. */
  public synchronized String keep(long size, Supplier<byte[]> picture) {
    if (size > MOST_OF_PICTURES) {
      return "";
    }
    Part part = Part.of(picture.get());
    if (!all.containsKey(part.checksum)) {
      if (pictures.stream().mapToLong(Part::inMemory).sum() + size > MOST_OF_PICTURES) {
        return "";
      }
      all.put(part.checksum, part);
      pictures.add(part);
    }
    return part.checksum;
  }

  /** Takes in a part of a study that is being opened; empty if it is not of the stated size. */
  synchronized Optional<Part> unpack(InputStream in, long size) throws IOException {
    Part part;
    if (hasRoomForSmall(size)) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream((int) size);
      if (Part.copy(in, bytes, size).isEmpty()) {
        return Optional.empty();
      }
      part = Part.of(bytes.toByteArray());
    } else {
      Path file = scratch.fresh();
      try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
        part = Part.inCopy(file, Part.copy(in, out, size), size);
      }
      if (part.checksum.isEmpty()) {
        return Optional.empty();
      }
    }
    add(part);
    return Optional.of(part);
  }

  /** A copy of a file or folder as it was read, which lasts as long as the study is open. */
  public Path copyOf(Taken.Place place) {
    return copyOf(place, scratch);
  }

  /** The same under its own name in a scratch folder. */
  public Path copyOf(Taken.Place place, Scratch into) {
    Map<String, Part> files = new LinkedHashMap<>();
    place.files.forEach(
        (name, checksum) ->
            files.put(
                name,
                find(checksum)
                    .filter(Part::isThere)
                    .orElseThrow(
                        () ->
                            new InputException(
                                "The study lacks the file " + InputFiles.quote(name) + "."))));
    try {
      into.reserve(files.values().stream().mapToLong(part -> part.size).sum());
      Path parent = Files.createDirectory(into.fresh());
      Path copy = Scratch.within(parent, place.name);
      Path folder = place.isFolder ? Files.createDirectory(copy) : parent;
      for (Map.Entry<String, Part> file : files.entrySet()) {
        try (OutputStream out =
            Files.newOutputStream(
                Scratch.within(folder, file.getKey()), StandardOpenOption.CREATE_NEW)) {
          file.getValue().writeTo(out);
        }
      }
      return copy;
    } catch (IOException e) {
      throw Scratch.full(e);
    }
  }

  @Override
  public void close() {
    scratch.close();
  }
}
