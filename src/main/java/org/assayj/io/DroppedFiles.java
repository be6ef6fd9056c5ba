package org.assayj.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Warnings;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.content.InputFiles;
import org.assayj.io.content.TextFile;
import org.assayj.io.instrument.InstrumentFormats;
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
      Pattern.compile("(?is).*\\.(tiff?|png|jpe?g|bmp|gif|dcm|czi|lif|nd2|lsm|fits)");
  private static final int START = 4096;
  private static final int TRIED = 5;
  private static final long LARGEST_TRIED = 8 << 20;

  private DroppedFiles() {}

  /** True for an instrument's own file, and for a folder that is mostly scans, tables included. */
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
    long images = files.stream().filter(file -> matches(IMAGE, file)).count();
    long others =
        files.stream().filter(file -> hasSpectralName(file) || matches(TABLE, file)).count();
    return others > images
        && (files.stream()
                .filter(DroppedFiles::hasSpectralName)
                .limit(TRIED)
                .anyMatch(DroppedFiles::isSpectral)
            || files.stream()
                .filter(file -> matches(TABLE, file))
                .limit(TRIED)
                .anyMatch(DroppedFiles::holdsScans));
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
      return Files.size(file) <= LARGEST_TRIED
          && FileSpectra.read(file, new Warnings()).spectra.stream()
              .anyMatch(spectrum -> spectrum.unit().kind() != Unit.Kind.OTHER);
    } catch (IOException | InputException e) {
      return false;
    }
  }
}
