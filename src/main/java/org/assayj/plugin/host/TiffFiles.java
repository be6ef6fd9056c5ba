package org.assayj.plugin.host;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.io.TiffDecoder;
import ij.io.TiffEncoder;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/** TIFF files of spectra images, with the properties that hold their exact values. */
public final class TiffFiles {

  private TiffFiles() {}

  /** ImageJ's own serialize() leaves the properties out. */
  public static byte[] bytes(ImagePlus image) {
    FileInfo info = image.getFileInfo();
    info.description = new FileSaver(image).getDescriptionString();
    info.properties = image.getPropertiesAsArray();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      new TiffEncoder(info).write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static boolean isTiff(Path path) {
    byte[] start = new byte[4];
    try (InputStream in = Files.newInputStream(path)) {
      return in.read(start) == start.length
          && Arrays.asList("II*\0", "MM\0*")
              .contains(new String(start, StandardCharsets.ISO_8859_1));
    } catch (IOException e) {
      // A folder, or a file whose reader will name the trouble.
      return false;
    }
  }

  public static List<Spectrum> read(Path path, @Nullable Wavelengths scan, Warnings warnings) {
    InputFile origin = InputFile.of(path);
    return Lists.map(SpectraImage.read(open(path), scan, warnings), one -> one.from(origin));
  }

  /** The header is checked first: ImageJ fills in what is missing from a file with zeros. */
  static ImagePlus open(Path path) {
    String folder = path.getParent() + File.separator;
    String name = String.valueOf(path.getFileName());
    String broken = path + " is a TIFF file that is damaged or cut short. Export it again.";
    try {
      FileInfo info = new TiffDecoder(folder, name).getTiffInfo()[0];
      long pixels = (long) info.width * info.height;
      if (pixels * Math.max(1, info.nImages) > InputFile.MOST_PIXELS) {
        throw new InputException(path + " has more than 200 megapixels, which is AssayJ's limit.");
      }
      boolean whole =
          info.compression > FileInfo.COMPRESSION_NONE
              || info.getOffset() + pixels * info.getBytesPerPixel() <= Files.size(path);
      ImagePlus image = whole ? new Opener().openTiff(folder, name) : null;
      if (image == null) {
        throw new InputException(broken);
      }
      return image;
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(broken, e);
    }
  }
}
