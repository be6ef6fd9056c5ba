package org.assayj.plugin.plates;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.Opener;
import ij.io.TiffDecoder;
import ij.plugin.FileInfoVirtualStack;
import ij.process.ImageProcessor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.assayj.InputException;
import org.assayj.Warnings;

/**
 * Opens pictures with ImageJ, so that a file gives the same numbers as the image opened by hand.
 */
final class ImageFiles {
  private static final long MOST_BYTES = 512L << 20;
  private static final long MOST_PIXELS = 200_000_000;

  private ImageFiles() {}

  /** Turned upright as the camera noted. */
  static ImagePlus open(Path file, Warnings warnings) {
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw new InputException(file + " is larger than 512 MB. Crop it or scale it down.");
      }
      JpegHeader jpeg = new JpegHeader(file);
      if (jpeg.cutShort) {
        throw cutShort(file);
      }
      ImagePlus image = decode(file);
      if (jpeg.orientation != 1) {
        image.setProcessor(upright(image.getProcessor(), jpeg.orientation));
        warnings
            .on(image.getTitle())
            .adjusted(
                " was turned upright as its camera noted. X and Y are in the turned picture.");
      }
      return image;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** A large TIFF is opened as a virtual stack, which has no limit but that for one slice. */
  static ImagePlus openStack(Path file, Warnings warnings) {
    try {
      if (new Opener().getFileType(file.toString()) != Opener.TIFF) {
        return open(file, warnings);
      }
      long room = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 4);
      if (Math.max(Files.size(file), requireWholeTiff(file)) <= room) {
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

  private static InputException unreadable(Path file, IOException cause) {
    return new InputException("Cannot read the picture " + file + ": " + cause.getMessage(), cause);
  }

  private static InputException cutShort(Path file) {
    return new InputException(file + " is damaged or cut short. Copy or save it again.");
  }

  private static ImagePlus decode(Path file) throws IOException {
    Opener opener = new Opener();
    int type = opener.getFileType(file.toString());
    ImagePlus image;
    if (type == Opener.TIFF) {
      requireWholeTiff(file);
    } else if (type != Opener.PGM) {
      Optional<ImagePlus> direct = check(file, type);
      if (direct.isPresent()) {
        return direct.get();
      }
    }
    boolean redirected = IJ.redirectingErrorMessages();
    IJ.redirectErrorMessages(true);
    try {
      image = opener.openImage(file.toString());
    } finally {
      IJ.redirectErrorMessages(redirected);
    }
    if (image == null || image.getWidth() == 0) {
      throw cutShort(file);
    }
    return image;
  }

  /**
   * Checks the size in the header. A picture that ImageJ would not know by its name is read here.
   */
  private static Optional<ImagePlus> check(Path file, int type) throws IOException {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new InputException(
            file
                + " is no JPEG, PNG, TIFF or BMP picture. Open it in ImageJ first, or save it as"
                + " one.");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in);
        requirePixels(file, (long) reader.getWidth(0) * reader.getHeight(0));
        boolean known = type == Opener.JPEG || type == Opener.PNG || type == Opener.GIF;
        return known
            ? Optional.empty()
            : Optional.of(new ImagePlus(String.valueOf(file.getFileName()), reader.read(0)));
      } finally {
        reader.dispose();
      }
    }
  }

  /** Gives the bytes that its pixels take once they are unpacked. */
  private static long requireWholeTiff(Path file) throws IOException {
    FileInfo[] pages =
        new TiffDecoder(file.getParent() + File.separator, String.valueOf(file.getFileName()))
            .getTiffInfo();
    if (pages == null || pages.length == 0) {
      throw cutShort(file);
    }
    long unpacked = 0;
    for (FileInfo page : pages) {
      long pixels = (long) page.width * page.height;
      requirePixels(file, pixels);
      unpacked += pixels * page.getBytesPerPixel() * page.nImages;
      long end = page.getOffset();
      if (page.compression <= FileInfo.COMPRESSION_NONE
          && page.fileType != FileInfo.GRAY12_UNSIGNED) {
        end += pixels * page.getBytesPerPixel() * page.nImages;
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
    if (pixels > MOST_PIXELS) {
      throw new InputException(file + " has more than 200 megapixels. Crop it or scale it down.");
    }
  }

  private static ImageProcessor upright(ImageProcessor stored, int orientation) {
    ImageProcessor turned =
        orientation >= 7 ? stored.rotateLeft() : orientation >= 5 ? stored.rotateRight() : stored;
    if (orientation == 3 || orientation == 4) {
      turned.flipVertical();
    }
    if (orientation == 2 || orientation == 3 || orientation == 5 || orientation == 7) {
      turned.flipHorizontal();
    }
    return turned;
  }

  /** The file that an open image came from, if it is still there. */
  static Optional<Path> fileOf(ImagePlus image) {
    FileInfo info = image.getOriginalFileInfo();
    File file =
        info == null || info.fileName == null ? null : new File(info.directory, info.fileName);
    return file != null && file.isFile() ? Optional.of(file.toPath()) : Optional.empty();
  }

  /** ImageJ itself opens a photo as it is stored, which may be on its side. */
  static void warnIfTurned(ImagePlus image, Warnings warnings) {
    Optional<Path> file = fileOf(image);
    try {
      if (!image.changes
          && !ShownPlate.file(image).isPresent()
          && file.isPresent()
          && new JpegHeader(file.get()).orientation != 1) {
        warnings
            .on(image.getTitle())
            .doubt(
                " was taken with the camera turned. If the origin is not at the bottom, turn it"
                    + " with Image > Transform, or give the file as the image.");
      }
    } catch (IOException e) {
      warnings.doubt("Cannot tell from its file whether " + image.getTitle() + " is upright.");
    }
  }
}
