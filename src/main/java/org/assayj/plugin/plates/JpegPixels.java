package org.assayj.plugin.plates;

import com.twelvemonkeys.imageio.color.YCbCrConverter;
import ij.process.ColorProcessor;
import java.awt.Toolkit;
import java.awt.image.ColorModel;
import java.awt.image.ImageConsumer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Hashtable;
import java.util.concurrent.CompletableFuture;
import javax.imageio.ImageReader;

/**
 * Takes the rows of a JPEG file straight from the decoder that ImageJ uses. That gives ImageJ's
 * values in less than half its time. ImageIO would apply the colour profile, and change them.
 */
final class JpegPixels implements ImageConsumer {
  private final int width;
  private final int[] packed;
  private final CompletableFuture<Integer> outcome = new CompletableFuture<>();

  private JpegPixels(int width, int height) {
    this.width = width;
    packed = new int[width * height];
  }

  /** A picture in colour or grey, of the size that its header states. */
  static ColorProcessor read(Path file, int width, int height) throws IOException {
    JpegPixels rows = new JpegPixels(width, height);
    Toolkit.getDefaultToolkit().createImage(file.toString()).getSource().startProduction(rows);
    if (rows.outcome.join() != STATICIMAGEDONE) {
      throw new IOException("Its pixels cannot be decoded");
    }
    return new ColorProcessor(width, height, rows.packed);
  }

  /** The four inks of a CMYK picture, which ImageJ's decoder refuses. */
  static Raster inks(ImageReader reader, boolean ycck) throws IOException {
    Raster stored = reader.readRaster(0, null);
    WritableRaster inks = stored.createCompatibleWritableRaster();
    byte[] row = new byte[Inks.COUNT * stored.getWidth()];
    for (int y = 0; y < stored.getHeight(); y++) {
      stored.getDataElements(0, y, stored.getWidth(), 1, row);
      for (int at = 0; at < row.length; at += Inks.COUNT) {
        if (ycck) {
          YCbCrConverter.convertJPEGYCbCr2RGB(row, row, at);
        }
        // An ink that is stored as it is counts down from 255.
        for (int ink = ycck ? Inks.BLACK : 0; ink < Inks.COUNT; ink++) {
          row[at + ink] = (byte) ~row[at + ink];
        }
      }
      inks.setDataElements(0, y, stored.getWidth(), 1, row);
    }
    return inks;
  }

  @Override
  public void setPixels(
      int x, int y, int columns, int rows, ColorModel model, int[] pixels, int start, int stride) {
    for (int row = 0; row < rows; row++) {
      // Copying first and then setting the alpha in place is quicker than one loop for both.
      int to = (y + row) * width + x;
      System.arraycopy(pixels, start + row * stride, packed, to, columns);
      for (int i = to; i < to + columns; i++) {
        packed[i] |= Rasters.OPAQUE;
      }
    }
  }

  @Override
  public void setPixels(
      int x, int y, int columns, int rows, ColorModel model, byte[] greys, int start, int stride) {
    int[] colours = new int[greys.length];
    for (int i = 0; i < greys.length; i++) {
      colours[i] = model.getRGB(greys[i] & 0xff);
    }
    setPixels(x, y, columns, rows, model, colours, start, stride);
  }

  @Override
  public void imageComplete(int status) {
    outcome.complete(status);
  }

  @Override
  public void setDimensions(int columns, int rows) {}

  @Override
  public void setProperties(Hashtable<?, ?> properties) {}

  @Override
  public void setColorModel(ColorModel model) {}

  @Override
  public void setHints(int hints) {}
}
