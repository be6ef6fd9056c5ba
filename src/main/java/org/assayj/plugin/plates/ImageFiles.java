package org.assayj.plugin.plates;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.Opener;
import ij.io.TiffDecoder;
import ij.plugin.FileInfoVirtualStack;
import ij.process.ImageProcessor;
import java.awt.image.Raster;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.Warnings;

/** Opens pictures. One that ImageJ reads right gives the same numbers as when opened by hand. */
final class ImageFiles {
  private static final long MOST_BYTES = 512L << 20;

  private ImageFiles() {}

  /** Turned upright as the camera noted. */
  static ImagePlus open(Path file, Warnings warnings) {
    Warnings about = warnings.on(title(file));
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      if (in.length() > MOST_BYTES) {
        throw new InputException(file + " is larger than 512 MB. Crop it or scale it down.");
      }
      return decode(file, in, about);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** A large TIFF is opened as a virtual stack, which has no limit but that for one slice. */
  static ImagePlus openStack(Path file, Warnings warnings) {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      long room = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 4);
      if (!canStayOnDisk(file, in) || Math.max(in.length(), requireWholeStack(file)) <= room) {
        return open(file, warnings);
      }
      ImagePlus stack = FileInfoVirtualStack.openVirtual(file.toString());
      if (stack == null) {
        throw cutShort(file);
      }
      return stack;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static boolean canStayOnDisk(Path file, ImageInputStream in) {
    if (type(file) != Opener.TIFF) {
      return false;
    }
    try {
      TiffFile tiff = new TiffFile(in);
      return tiff.suitsImageJ() && tiff.orientation().isUpright();
    } catch (IOException | RuntimeException e) {
      throw damaged(file, e);
    }
  }

  private static int type(Path file) {
    return new Opener().getFileType(file.toString());
  }

  private static String title(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static InputException unreadable(Path file, IOException cause) {
    return new InputException("Cannot read the picture " + file + ": " + cause.getMessage(), cause);
  }

  private static InputException cutShort(Path file) {
    return new InputException(file + " is damaged or cut short. Copy or save it again.");
  }

  private static InputException damaged(Path file, Exception cause) {
    return new InputException(
        file
            + " is damaged or cut short, or of a rare kind"
            + (cause instanceof IOException && cause.getMessage() != null
                ? " (" + cause.getMessage() + ")"
                : "")
            + ". Copy it again, or save it as a TIFF or PNG of 8 or 16 bits.",
        cause);
  }

  private static ImagePlus decode(Path file, ImageInputStream in, Warnings warnings) {
    try {
      int type = type(file);
      if (type == Opener.PGM) {
        return byImageJ(file);
      }
      ImagePlus stored =
          TiffFile.recognises(in)
              ? tiff(file, new TiffFile(in), warnings)
              : other(file, in, type, warnings);
      Orientation orientation = orientation(file);
      if (orientation.isUpright()) {
        return stored;
      }
      warnings.adjusted(
          " was turned upright as its camera noted. X and Y are in the turned picture.");
      return orientation.upright(stored);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // Decoders meet damage with exceptions of every kind.
      throw damaged(file, e);
    }
  }

  private static Orientation orientation(Path file) throws IOException {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      if (type(file) == Opener.JPEG) {
        return new JpegHeader(in).orientation();
      }
      return TiffFile.recognises(in) ? new TiffFile(in).orientation() : Orientation.TOP_LEFT;
    }
  }

  private static ImagePlus tiff(Path file, TiffFile tiff, Warnings warnings) throws IOException {
    if (type(file) == Opener.TIFF && tiff.suitsImageJ()) {
      requireWholeStack(file);
      return byImageJ(file);
    }
    requirePixels(file, tiff.pixels() * tiff.fullPages().size());
    if (tiff.isCutShort()) {
      throw cutShort(file);
    }
    return from(file, tiff.read(title(file), warnings));
  }

  private static ImagePlus other(Path file, ImageInputStream in, int type, Warnings warnings)
      throws IOException {
    Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
    if (!readers.hasNext()) {
      throw new InputException(
          file
              + " is no JPEG, PNG, TIFF or BMP picture. Open it in ImageJ first, or save it as"
              + " one.");
    }
    ImageReader reader = readers.next();
    try {
      reader.setInput(in, false, true);
      requirePixels(file, (long) reader.getWidth(0) * reader.getHeight(0));
      if (type == Opener.GIF && reader.getNumImages(true) > 1) {
        return byImageJ(file);
      }
      List<ImageProcessor> slices =
          type == Opener.JPEG ? jpeg(file, reader, warnings) : Rasters.slices(reader.read(0), true);
      return from(file, Rasters.image(title(file), Collections.singletonList(slices)));
    } finally {
      reader.dispose();
    }
  }

  private static List<ImageProcessor> jpeg(Path file, ImageReader reader, Warnings warnings)
      throws IOException {
    JpegHeader header;
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      header = new JpegHeader(in);
      if (!JpegHeader.reachesEnd(in)) {
        throw cutShort(file);
      }
    }
    if (!header.holdsInks()) {
      return Rasters.slices(JpegPixels.read(file, reader.getWidth(0), reader.getHeight(0)));
    }
    Raster inks = JpegPixels.inks(reader, header.isYcck());
    return Rasters.slices(Inks.toLight(inks, header.profile(), warnings), 3, false);
  }

  /** Notes the file in the image, as ImageJ does in one that it opens. */
  private static ImagePlus from(Path file, ImagePlus image) {
    FileInfo info = new FileInfo();
    info.fileName = title(file);
    info.directory = file.toAbsolutePath().getParent() + File.separator;
    image.setFileInfo(info);
    return image;
  }

  private static ImagePlus byImageJ(Path file) {
    ImagePlus image;
    boolean redirected = IJ.redirectingErrorMessages();
    IJ.redirectErrorMessages(true);
    try {
      image = new Opener().openImage(file.toString());
    } finally {
      IJ.redirectErrorMessages(redirected);
    }
    if (image == null || image.getWidth() == 0) {
      throw cutShort(file);
    }
    return image;
  }

  /**
   * Gives the bytes that a TIFF's pixels take once they are unpacked. It asks ImageJ, whose own
   * stacks may have tags for their first slice alone.
   */
  private static long requireWholeStack(Path file) throws IOException {
    FileInfo[] pages =
        new TiffDecoder(file.getParent() + File.separator, title(file)).getTiffInfo();
    if (pages == null || pages.length == 0) {
      throw cutShort(file);
    }
    long unpacked = 0;
    for (FileInfo page : pages) {
      long pixels = (long) page.width * page.height;
      requirePixels(file, pixels);
      // ImageJ counts no slices in a page that has the orientation tag.
      long bytes = pixels * page.getBytesPerPixel() * Math.max(1, page.nImages);
      unpacked += bytes;
      long end = page.getOffset();
      if (page.compression <= FileInfo.COMPRESSION_NONE
          && page.fileType != FileInfo.GRAY12_UNSIGNED
          && page.fileType != FileInfo.GRAY10_UNSIGNED) {
        end += bytes;
      } else if (page.stripOffsets != null && page.stripLengths != null) {
        int last = Math.min(page.stripOffsets.length, page.stripLengths.length) - 1;
        end = (long) page.stripOffsets[last] + page.stripLengths[last];
      }
      if (end > Files.size(file)) {
        throw cutShort(file);
      }
    }
    return unpacked;
  }

  private static void requirePixels(Path file, long pixels) {
    if (pixels > InputFile.MOST_PIXELS) {
      throw new InputException(file + " has more than 200 megapixels. Crop it or scale it down.");
    }
  }

  /** The file that an open image came from, if it is still there. */
  static Optional<Path> fileOf(ImagePlus image) {
    FileInfo info = image.getOriginalFileInfo();
    File file =
        info == null || info.fileName == null ? null : new File(info.directory, info.fileName);
    return file != null && file.isFile() ? Optional.of(file.toPath()) : Optional.empty();
  }

  /** Whether ImageJ, which turns no photo, shows the file as {@link #open} does. */
  static boolean isUpright(Path file) {
    try {
      return orientation(file).isUpright();
    } catch (IOException | RuntimeException unknown) {
      return false;
    }
  }

  /** ImageJ itself opens a photo as it is stored, which may be on its side. */
  static void warnIfTurned(ImagePlus image, Warnings warnings) {
    Optional<Path> file = fileOf(image);
    try {
      if (!image.changes
          && !ShownPlate.file(image).isPresent()
          && file.isPresent()
          && !orientation(file.get()).isUpright()) {
        warnings
            .on(image.getTitle())
            .doubt(
                " was taken with the camera turned. If the origin is not at the bottom, turn it"
                    + " with Image > Transform, or give the file as the image.");
      }
    } catch (IOException | RuntimeException e) {
      warnings.doubt("Cannot tell from its file whether " + image.getTitle() + " is upright.");
    }
  }
}
