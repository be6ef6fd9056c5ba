package org.assayj.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.content.InputFiles;
import org.assayj.io.content.TextFile;
import org.assayj.io.instrument.InstrumentFormats;
import org.assayj.io.table.TableLayout;
import org.assayj.spectrum.Unit;

/**
 * Tells whether a file or folder that was dropped on Fiji is ours. Fiji asks this of everything it
 * opens, so the answer must be quick, and must leave images and tables to their own readers.
 */
@Internal
public final class DroppedFiles {
  /** Text tables that, unlike .csv and .txt, only instruments write. */
  private static final Pattern EXPORT = Pattern.compile("(?is).*\\.(asc|ttt)");

  private static final Pattern TABLE = Pattern.compile("(?is).*\\.(csv|tsv|txt|xlsx?)");
  private static final Pattern IMAGE =
      Pattern.compile(
          "(?is).*\\.(tiff?|btf|tf8|png|jpe?g|jp2|bmp|gif|p[bgp]m|webp|hei[cf]|avi|mov|mp4|dcm|ima|fits?|fts"
              + "|czi|zvi|lsm|lif|lei|nd2|oi[bfr]|vsi|ims|stk|ics|ids|dv|r3d|svs|ndpi|sdt|ptu|dm[34]|mrc"
              + "|nrrd|nii(\\.gz)?|mh[ad]|img|h5|hdf5?|zarr|n5)");

  /** The bytes that are read to tell a format by its signature. */
  private static final int START = 4096;

  /** So many files of a folder are looked into, which keeps the answer quick. */
  private static final int TRIED = 5;

  /** A larger table, in bytes, would take too long to read on trial. */
  private static final long LARGEST_TRIED = 8 << 20;

  /** A folder of scans is small and flat. A larger tree is not searched, but left to ImageJ. */
  private static final int MOST_BELOW = 2000;

  private static final int DEEPEST = 8;

  private DroppedFiles() {}

  /**
   * True for an instrument's own file, and for a folder without images that holds such files, or
   * tables that name their wavelengths.
   */
  public static boolean areSpectra(Path fileOrFolder) {
    try {
      return Files.isDirectory(fileOrFolder)
          ? isFolderOfScans(fileOrFolder)
          : isSpectral(fileOrFolder);
    } catch (InputException e) {
      return false;
    }
  }

  private static boolean isFolderOfScans(Path folder) {
    List<Path> files = InputFiles.list(folder);
    List<Path> spectral = Lists.filter(files, DroppedFiles::hasSpectralName);
    List<Path> tables = Lists.filter(files, file -> matches(TABLE, file));
    // Files of unknown kinds may be images of a format that is not listed here.
    long unknown =
        files.stream().filter(Files::isRegularFile).count() - spectral.size() - tables.size();
    return spectral.size() + tables.size() >= unknown
        && files.stream().noneMatch(DroppedFiles::isImage)
        && (spectral.stream().limit(TRIED).anyMatch(DroppedFiles::isSpectral)
            || tables.stream().limit(TRIED).anyMatch(DroppedFiles::holdsScans))
        && files.stream().filter(Files::isDirectory).noneMatch(DroppedFiles::mayHoldImages);
  }

  private static boolean mayHoldImages(Path folder) {
    try (Stream<Path> tree = Files.walk(folder, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> below = tree.limit(MOST_BELOW).collect(Collectors.toList());
      return below.size() == MOST_BELOW || below.stream().anyMatch(DroppedFiles::isImage);
    } catch (IOException | UncheckedIOException e) {
      return true;
    }
  }

  private static boolean isImage(Path file) {
    return matches(IMAGE, file);
  }

  private static boolean hasSpectralName(Path file) {
    return InstrumentFormats.hasExtension(InputFiles.extension(InputFiles.name(file)))
        || matches(EXPORT, file);
  }

  private static boolean matches(Pattern names, Path file) {
    return names.matcher(InputFiles.name(file)).matches();
  }

  /** A damaged file is ours too, so that the analyst learns what is wrong with it. */
  private static boolean isSpectral(Path file) {
    if (!hasSpectralName(file) || !Files.isRegularFile(file)) {
      return false;
    }
    byte[] start = new byte[START];
    try (InputStream in = Files.newInputStream(file)) {
      start = Arrays.copyOf(start, Math.max(0, in.read(start)));
    } catch (IOException e) {
      return false;
    }
    BinaryFile content = new BinaryFile("", start);
    if (content.isCompound() || (!content.isZip() && InstrumentFormats.BINARY.recognise(content))) {
      return true;
    }
    return content.isText()
        && (InstrumentFormats.TEXT.recognise(TextFile.decode(content, new Warnings()))
            || holdsScans(file));
  }

  private static boolean holdsScans(Path file) {
    try {
      if (Files.size(file) > LARGEST_TRIED) {
        return false;
      }
      FileSpectra read =
          FileSpectra.read(file, InputFiles.name(file), TableLayout.AUTOMATIC, new Warnings());
      return !read.guessed
          && read.spectra.stream().anyMatch(spectrum -> spectrum.unit().kind() != Unit.Kind.OTHER);
    } catch (IOException | InputException e) {
      return false;
    }
  }
}
