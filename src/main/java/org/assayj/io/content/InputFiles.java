package org.assayj.io.content;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.spectrum.Spectrum;

/** Opens input files, holds the limits on their size, and words the refusals that readers share. */
public final class InputFiles {
  public static final long MOST_BYTES = 512L << 20;

  /** The file by which an output folder is known. */
  public static final String MANIFEST = "assayj-run.json";

  private static final int LONGEST_QUOTE = 60;

  /** What operating systems and Excel leave lying about. */
  private static final Pattern LITTER =
      Pattern.compile("(?is)(\\.|~\\$).*|thumbs\\.db|desktop\\.ini");

  private InputFiles() {}

  public static String name(Path file) {
    Path name = file.getFileName();
    return (name == null ? file : name).toString();
  }

  /** What a file's spectra are named after: its name without its subfolder and its ending. */
  public static String stem(String source) {
    return Names.ofFile(source.substring(source.lastIndexOf('/') + 1));
  }

  /** In lower case; empty text if the name has none. */
  public static String extension(String name) {
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }

  /** Hands the content of a file to a parser. */
  public static <T> T parse(Path file, Function<BinaryFile, T> parser) {
    return parse(file, name(file), parser);
  }

  /** The same for a file that messages call by another name, such as one with its subfolder. */
  public static <T> T parse(Path file, String name, Function<BinaryFile, T> parser) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file
              + (Files.exists(file)
                  ? " is not a file. Choose a file."
                  : " does not exist. Check its name and folder."));
    }
    try {
      long size = Files.size(file);
      if (size == 0) {
        throw InputException.in(name, " is empty. Save or copy it again.");
      }
      requireSize(name, size);
      return parser.apply(new BinaryFile(name, Files.readAllBytes(file)));
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    } catch (OutOfMemoryError e) {
      throw InputException.in(
              name,
              " is too large for the memory that Java was given. Split it, or allow more under"
                  + " Edit > Options > Memory & Threads.")
          .because(e);
    }
  }

  public static void requireSize(String source, long bytes) {
    if (bytes > MOST_BYTES) {
      throw InputException.in(
          source, " holds more than the limit of 512 MB. Split it into smaller files.");
    }
  }

  /** The number of points that a file states or holds, if it is within the limit. */
  public static int requirePoints(String source, double count) {
    if (count > Spectrum.MOST_POINTS) {
      throw InputException.in(
          source,
          " has a spectrum of more than the limit of 1,000,000 points. If the file is not"
              + " damaged, export it with a wider step.");
    }
    if (!(count >= 1) || count != Math.rint(count)) {
      throw damaged(source, "it states no usable number of points");
    }
    return (int) count;
  }

  public static InputException damaged(String source, String cause) {
    return InputException.in(
        source, " is cut short or damaged: " + cause + ". Copy or export it again.");
  }

  /** Text from a file, for a message. */
  public static String quote(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text)
        + '"';
  }

  /** A file that holds another number of points than it states. */
  public static InputException miscounted(String source, double stated, int found) {
    return damaged(
        source, "its header states " + Numbers.exact(stated) + " points, but it holds " + found);
  }

  /** What a folder holds, in natural order and without litter. */
  public static List<Path> list(Path folder) {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths
          .filter(path -> !LITTER.matcher(name(path)).matches())
          .map(path -> new SimpleImmutableEntry<>(NaturalOrder.key(Names.ofFile(name(path))), path))
          .sorted(
              Map.Entry.<String, Path>comparingByKey().thenComparing(Map.Entry.comparingByValue()))
          .map(Map.Entry::getValue)
          .collect(Collectors.toList());
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(folder + " cannot be listed. Check your permissions.", e);
    }
  }

  /** Refuses a saved file whose format is newer than this release knows. */
  public static void requireVersion(String source, int stated, int known) {
    if (stated > known) {
      throw InputException.in(
          source,
          " is of version "
              + stated
              + ", saved by a newer AssayJ; this one reads up to "
              + known
              + ". Update AssayJ.");
    }
  }
}
