package org.assayj.plugin.plates;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.assayj.Lists;

/**
 * Makes ImageJ's slices of decoded pictures, with the values and the depth that the file has. To
 * draw a picture, as ImageJ does, would bend its greys and cut 16 bits to 8.
 */
final class Rasters {
  static final int OPAQUE = 0xff000000;

  private static final String[] COLOURS = {"Red", "Green", "Blue"};

  private Rasters() {}

  /** One slice, or three for colour of 16 bits. Alpha is ignored, unless it lets white through. */
  static List<ImageProcessor> slices(BufferedImage picture, boolean onWhite) throws IOException {
    ColorModel model = picture.getColorModel();
    boolean blend = onWhite && model.hasAlpha();
    if (model instanceof ComponentColorModel) {
      return slices(picture.getRaster(), model.getNumColorComponents(), blend);
    }
    // The values are places in a palette, or colours packed in a way of their own.
    int width = picture.getWidth();
    BufferedImage plain =
        new BufferedImage(width, picture.getHeight(), BufferedImage.TYPE_INT_ARGB);
    int[] row = new int[width];
    for (int y = 0; y < picture.getHeight(); y++) {
      picture.getRGB(0, y, width, 1, row, 0, width);
      plain.getRaster().setDataElements(0, y, width, 1, row);
    }
    return slices(colour(plain.getRaster(), blend));
  }

  /** The first one or three bands. To blend is to take the band behind them as alpha. */
  static List<ImageProcessor> slices(Raster raster, int channels, boolean blend)
      throws IOException {
    int type = raster.getTransferType();
    if (type == DataBuffer.TYPE_BYTE && channels == COLOURS.length) {
      return Collections.singletonList(colour(raster, blend));
    }
    if (type == DataBuffer.TYPE_BYTE || type == DataBuffer.TYPE_USHORT) {
      return Lists.of(channels, band -> channel(raster, band, blend));
    }
    if (channels > 1 || type == DataBuffer.TYPE_INT) {
      throw new IOException("Its channels have neither 8 nor 16 bits");
    }
    int width = raster.getWidth();
    int height = raster.getHeight();
    float[] values = raster.getSamples(0, 0, width, height, 0, new float[width * height]);
    return Collections.singletonList(new FloatProcessor(width, height, values));
  }

  /** A picture without any colour becomes a grey one, as in ImageJ. */
  static List<ImageProcessor> slices(ColorProcessor picture) {
    return Collections.singletonList(picture.isGrayscale() ? picture.getChannel(1, null) : picture);
  }

  private static ColorProcessor colour(Raster raster, boolean blend) {
    ColorProcessor colour = new ColorProcessor(raster.getWidth(), raster.getHeight());
    Arrays.fill((int[]) colour.getPixels(), OPAQUE);
    for (int band = 0; band < COLOURS.length; band++) {
      colour.setChannel(band + 1, (ByteProcessor) channel(raster, band, blend));
    }
    return colour;
  }

  private static ImageProcessor channel(Raster raster, int band, boolean blend) {
    int width = raster.getWidth();
    int height = raster.getHeight();
    boolean deep = raster.getTransferType() == DataBuffer.TYPE_USHORT;
    ImageProcessor slice =
        deep ? new ShortProcessor(width, height) : new ByteProcessor(width, height);
    double white = deep ? 0xffff : 0xff;
    int[] row = new int[width];
    int[] alpha = new int[width];
    for (int y = 0; y < height; y++) {
      raster.getSamples(0, y, width, 1, band, row);
      if (blend) {
        raster.getSamples(0, y, width, 1, raster.getNumBands() - 1, alpha);
        for (int x = 0; x < width; x++) {
          row[x] = (int) Math.round(white - (white - row[x]) * alpha[x] / white);
        }
      }
      for (int x = 0; x < width; x++) {
        slice.set(y * width + x, row[x]);
      }
    }
    slice.resetMinAndMax();
    return slice;
  }

  /** The slices of one or more pages, which are all of one size and kind. */
  static ImagePlus image(String title, List<List<ImageProcessor>> pages) {
    int channels = pages.get(0).size();
    ImageStack stack = new ImageStack();
    for (List<ImageProcessor> page : pages) {
      for (int c = 0; c < channels; c++) {
        stack.addSlice(channels > 1 ? COLOURS[c] : null, page.get(c));
      }
    }
    ImagePlus image = new ImagePlus(title, stack);
    image.setDimensions(channels, pages.size(), 1);
    return channels > 1 ? new CompositeImage(image, IJ.COMPOSITE) : image;
  }
}
