package org.assayj.io.archive;

import com.google.gson.JsonObject;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Progress;
import org.assayj.io.content.InputFiles;
import org.assayj.runs.Repeater;
import org.assayj.runs.journal.Journal;

/**
 * A study as one zip file. The names in it are for people: a part is found by its checksum, and
 * unpacked under a number, so no name can lead out of the scratch folder.
 */
public final class StudyFile {
  public static final String ENDING = ".assayj";

  static final String FORMAT = "AssayJ study";
  static final int VERSION = 1;
  static final String INDEX = "study.json";

  private static final int MOST_PARTS = 100_000;

  /** Photos hardly shrink, and packing ten of them would take longer than all the rest. */
  private static final Pattern PICTURE =
      Pattern.compile("(?is).*\\.(jpe?g|png|tiff?|bmp|gif|p[gp]m)");

  private final Map<String, Part> parts;

  /** The raw files and pictures that could not be put in. */
  public final List<String> lacking;

  /** The raw files that are in it, and whose places hold nothing else. */
  public final List<InputFile> kept;

  /** Lays the study out as it stands now, and refuses one that could not be opened again. */
  public StudyFile(StudyContent study, List<SavedSet> sets) {
    StudyWriter writer = new StudyWriter(study, false);
    parts = writer.layOut(sets);
    parts.put(Checksums.FILE, Part.of(Checksums.bytes(parts)));
    lacking = Lists.copy(writer.lacking);
    kept = Lists.copy(writer.kept);
    requireLimits("The study", Lists.map(parts.values(), part -> part.size));
  }

  private static void requireLimits(String source, List<Long> sizes) {
    if (sizes.size() > MOST_PARTS
        || sizes.stream().anyMatch(size -> size < 0 || size > InputFiles.MOST_BYTES)
        || sizes.stream().mapToLong(size -> size).sum() > Parts.MOST_BYTES) {
      throw InputException.in(
          source,
          " is past the limits of a study: 100,000 files, 512 MB in one, and 4 GB in all, unpacked."
              + " Keep larger work in several studies.");
    }
  }

  private static boolean hasEnding(Path file) {
    return InputFiles.name(file).toLowerCase(Locale.ROOT).endsWith(ENDING);
  }

  /** Whether a dropped file is ours. A damaged one is too, so that the analyst learns its fault. */
  public static boolean isStudy(Path file) {
    return hasEnding(file) && Files.isRegularFile(file);
  }

  /** With the ending, no name that is mistyped can make a study replace another kind of file. */
  public static Path withEnding(Path file) {
    return hasEnding(file) ? file : file.resolveSibling(InputFiles.name(file) + ENDING);
  }

  /** Writes the zip, and leaves the stream open. */
  public void writeTo(OutputStream out) throws IOException {
    try (ZipOutputStream zip = new Zip(out)) {
      for (Map.Entry<String, Part> part : parts.entrySet()) {
        zip.setLevel(
            PICTURE.matcher(part.getKey()).matches()
                ? Deflater.NO_COMPRESSION
                : Deflater.BEST_SPEED);
        zip.putNextEntry(new ZipEntry(part.getKey()));
        part.getValue().writeTo(zip);
        zip.closeEntry();
      }
    }
  }

  /** It leaves its stream open, and takes larger bites than Java's 512 bytes. */
  private static final class Zip extends ZipOutputStream {
    Zip(OutputStream out) {
      super(out, StandardCharsets.UTF_8);
      buf = new byte[1 << 16];
    }

    @Override
    public void close() throws IOException {
      try {
        finish();
      } finally {
        def.end();
      }
    }
  }

  /**
   * Whether the file is an earlier state of the study with this journal, and holds no other work.
   */
  public static boolean isEarlierStateOf(Path file, Journal journal) {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.UTF_8);
        Parts aside = new Parts()) {
      return journal.continues(
          TakenJson.text(index(zip, aside, InputFiles.name(file)), "last entry"));
    } catch (IOException | RuntimeException unreadable) {
      return false;
    }
  }

  /**
   * Checks a study's file, or the folder that a crash has left, and reads it into an empty study.
   *
   * @return its spectra and sheets, the current ones first
   */
  public static List<SavedSet> read(
      Path path, StudyContent into, Repeater repeater, Progress progress) {
    String source = InputFiles.name(path);
    boolean done = false;
    try {
      JsonObject index =
          Files.isDirectory(path)
              ? requireFormat(RecoveryFolder.unpack(path, into.parts), source)
              : unpack(path, into.parts, progress);
      List<SavedSet> sets = new StudyReader(source, into, repeater).read(index);
      done = true;
      return sets;
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (ZipException | EOFException e) {
      throw InputException.in(
              source,
              " is cut short or damaged, or no study of AssayJ ("
                  + e.getMessage()
                  + "). Copy it again, or use a backup.")
          .because(e);
    } catch (IOException e) {
      throw InputException.in(
              source,
              " cannot be read or unpacked ("
                  + e.getMessage()
                  + "). Check your permissions, and that the disk has room.")
          .because(e);
    } catch (RuntimeException | StackOverflowError e) {
      throw changed(source, "a part of it does not have the form of a study").because(e);
    } finally {
      if (!done) {
        into.parts.close();
      }
    }
  }

  private static JsonObject unpack(Path file, Parts into, Progress progress) throws IOException {
    String source = InputFiles.name(file);
    if (!Files.isRegularFile(file)) {
      throw InputException.in(source, " is no ordinary file. Choose the study's file.");
    }
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.UTF_8)) {
      List<ZipEntry> entries =
          zip.stream()
              .filter(entry -> !entry.isDirectory())
              .limit(MOST_PARTS + 1)
              .collect(Collectors.toList());
      requireLimits(source, Lists.map(entries, ZipEntry::getSize));
      JsonObject index = index(zip, into, source);
      Map<String, String> sums =
          Checksums.read(unpack(zip, Checksums.FILE, into, source).bytes(), source);
      int done = 0;
      for (ZipEntry entry : Lists.filter(entries, one -> !one.getName().equals(Checksums.FILE))) {
        progress.reached((double) done++ / entries.size());
        String listed = sums.remove(entry.getName());
        if (listed == null) {
          throw changed(source, InputFiles.quote(entry.getName()) + " has been added");
        }
        if (!unpack(zip, entry.getName(), into, source).checksum.equals(listed)) {
          throw changed(source, entry.getName() + " does not match its checksum");
        }
      }
      if (!sums.isEmpty()) {
        throw changed(source, Names.list(sums.keySet()) + " is missing");
      }
      return index;
    }
  }

  private static Part unpack(ZipFile zip, String name, Parts into, String source)
      throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw changed(source, name + " is missing");
    }
    requireLimits(source, Collections.singletonList(entry.getSize()));
    try (InputStream in = zip.getInputStream(entry)) {
      return into.unpack(in, entry.getSize())
          .orElseThrow(() -> changed(source, name + " is not of the size that it states"));
    }
  }

  /** The version is looked at first, since a newer study may differ in everything else. */
  private static JsonObject index(ZipFile zip, Parts into, String source) throws IOException {
    if (zip.getEntry(INDEX) == null) {
      throw foreign(source);
    }
    return requireFormat(unpack(zip, INDEX, into, source), source);
  }

  private static JsonObject requireFormat(Part part, String source) {
    JsonObject index = StudyReader.parse(part);
    if (!index.has("format") || !TakenJson.text(index, "format").equals(FORMAT)) {
      throw foreign(source);
    }
    InputFiles.requireVersion(source, index.get("version").getAsInt(), VERSION);
    return index;
  }

  static InputException foreign(String source) {
    return InputException.in(
        source, " is no study of AssayJ. Choose a file that Save Study has written.");
  }

  static InputException changed(String source, String cause) {
    return InputException.in(
        source,
        " has been changed or damaged since it was saved: "
            + cause
            + ". Use the original, or a backup.");
  }
}
