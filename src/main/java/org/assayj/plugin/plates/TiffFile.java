package org.assayj.plugin.plates;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.BigTIFFImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.stats.Vectors;

/**
 * The tags of a TIFF file, and its pixels where ImageJ would refuse or misread them. The library's
 * reader is made here and never registered, so that other plugins keep the readers they have.
 */
final class TiffFile {
  // The values of tags, as TIFF 6.0 numbers them.
  private static final int UNCOMPRESSED = 1;
  private static final int NO_PREDICTOR = 1;
  private static final int DIFFERENCES = 2;
  private static final int BLACK_IS_ZERO = 1;
  private static final int RGB = 2;
  private static final int PALETTE = 3;
  private static final int CENTIMETRE = 3;

  /** None, LZW, Deflate under its two numbers, and PackBits. */
  private static final List<Integer> IMAGEJ_COMPRESSIONS = Arrays.asList(1, 5, 8, 32946, 32773);

  private final ImageInputStream in;
  private final List<Directory> pages;
  private final Directory first;

  TiffFile(ImageInputStream in) throws IOException {
    this.in = in;
    in.seek(0);
    CompoundDirectory all = (CompoundDirectory) new TIFFReader().read(in);
    pages = Lists.of(all.directoryCount(), all::getDirectory);
    if (pages.isEmpty()) {
      throw new IOException("It holds no picture");
    }
    first = pages.get(0);
  }

  static boolean recognises(ImageInputStream in) throws IOException {
    return new TIFFImageReaderSpi().canDecodeInput(in)
        || new BigTIFFImageReaderSpi().canDecodeInput(in);
  }

  Orientation orientation() {
    return Orientation.of(first);
  }

  /** Of one page. */
  long pixels() {
    return (long) number(TIFF.TAG_IMAGE_WIDTH, 0) * number(TIFF.TAG_IMAGE_HEIGHT, 0);
  }

  /** Whether a strip or tile reaches beyond the end of the file. */
  boolean isCutShort() throws IOException {
    for (Directory page : pages) {
      boolean tiled = page.getEntryById(TIFF.TAG_TILE_OFFSETS) != null;
      double[] starts = numbers(page, tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
      double[] sizes =
          numbers(page, tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
      for (int i = 0; i < Math.min(starts.length, sizes.length); i++) {
        if (starts[i] + sizes[i] > in.length()) {
          return true;
        }
      }
    }
    return false;
  }

  /** ImageJ is given the kinds that it reads right, since it alone knows its stacks and labels. */
  boolean suitsImageJ() {
    int compression = number(TIFF.TAG_COMPRESSION, UNCOMPRESSED);
    int meaning = number(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, BLACK_IS_ZERO);
    int samples = number(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    int bits = number(TIFF.TAG_BITS_PER_SAMPLE, 1);
    int predictor = number(TIFF.TAG_PREDICTOR, NO_PREDICTOR);
    if (first.getEntryById(TIFF.TAG_TILE_WIDTH) != null
        || !IMAGEJ_COMPRESSIONS.contains(compression)) {
      return false;
    }
    if (samples > 1) {
      return meaning == RGB && samples == 3 && bits <= 16 && compression == UNCOMPRESSED;
    }
    // A palette of ImageJ's own only tints values that are measurements.
    return (meaning != PALETTE || isByImageJ())
        && bits >= 8
        && (bits % 8 == 0 || compression == UNCOMPRESSED)
        && (predictor == NO_PREDICTOR || (predictor == DIFFERENCES && bits <= 16));
  }

  private boolean isByImageJ() {
    Entry description = first.getEntryById(TIFF.TAG_IMAGE_DESCRIPTION);
    return description != null && description.getValueAsString().startsWith("ImageJ");
  }

  /** The pages that are like the first, and so without thumbnails. */
  List<Integer> fullPages() {
    return Lists.filter(
        Lists.places(pages.size()),
        page ->
            IntStream.of(
                    TIFF.TAG_IMAGE_WIDTH,
                    TIFF.TAG_IMAGE_HEIGHT,
                    TIFF.TAG_BITS_PER_SAMPLE,
                    TIFF.TAG_PHOTOMETRIC_INTERPRETATION)
                .allMatch(
                    tag -> Arrays.equals(numbers(first, tag), numbers(pages.get(page), tag))));
  }

  ImagePlus read(String title, Warnings warnings) throws IOException {
    ImageReader reader = new TIFFImageReaderSpi().createReaderInstance(null);
    List<List<ImageProcessor>> slices = new ArrayList<>();
    try {
      in.seek(0);
      reader.setInput(in);
      for (int page : fullPages()) {
        slices.add(slices(reader.read(page), warnings));
      }
    } finally {
      reader.dispose();
    }
    ImagePlus image = Rasters.image(title, slices);
    double[] across = numbers(first, TIFF.TAG_X_RESOLUTION);
    double[] down = numbers(first, TIFF.TAG_Y_RESOLUTION);
    if (number(TIFF.TAG_RESOLUTION_UNIT, 0) == CENTIMETRE
        && across.length * down.length > 0
        && across[0] * down[0] > 0) {
      image.getCalibration().setUnit("cm");
      image.getCalibration().pixelWidth = 1 / across[0];
      image.getCalibration().pixelHeight = 1 / down[0];
    }
    return image;
  }

  private List<ImageProcessor> slices(BufferedImage page, Warnings warnings) throws IOException {
    if (page.getColorModel().getColorSpace().getType() != ColorSpace.TYPE_CMYK) {
      // A scanner may keep its infrared channel where alpha would be.
      return Rasters.slices(page, false);
    }
    Entry tag = first.getEntryById(TIFF.TAG_ICC_PROFILE);
    byte[] profile = tag == null ? new byte[0] : (byte[]) tag.getValue();
    return Rasters.slices(Inks.toLight(page.getRaster(), profile, warnings), 3, false);
  }

  private int number(int tag, int otherwise) {
    double[] values = numbers(first, tag);
    return values.length == 0 ? otherwise : (int) values[0];
  }

  private static double[] numbers(Directory page, int tag) {
    Entry entry = page.getEntryById(tag);
    Object value = entry == null ? null : entry.getValue();
    if (value instanceof Number) {
      return new double[] {((Number) value).doubleValue()};
    }
    return value == null || !value.getClass().isArray()
        ? new double[0]
        : Vectors.of(Array.getLength(value), i -> ((Number) Array.get(value, i)).doubleValue());
  }
}
