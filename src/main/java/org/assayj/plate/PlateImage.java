package org.assayj.plate;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.RealType;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.Internal;
import org.assayj.plate.grid.Plane;

/**
 * The picture of a plate, with the origin at the bottom. It is read in place and never changed.
 * Places are in pixels from its top left corner.
 */
public final class PlateImage {

  private static final int SMALLEST = 16;

  private final String name;
  final Pixels pixels;
  private final OptionalDouble pixelsPerMm;

  /** The height of a pixel on the plate over its width. */
  final double pixelShape;

  final Optional<MapNotes> map;

  private PlateImage(String name, Pixels pixels) {
    this(name, pixels, OptionalDouble.empty(), 1, Optional.empty());
  }

  private PlateImage(
      String name,
      Pixels pixels,
      OptionalDouble pixelsPerMm,
      double pixelShape,
      Optional<MapNotes> map) {
    this.pixelShape = pixelShape;
    this.map = map;
    this.name = name;
    this.pixels = pixels;
    this.pixelsPerMm = pixelsPerMm;
  }

  /**
   * Takes a colour picture of 8 bits a channel. Alpha is ignored.
   *
   * @param name what messages and tables call the picture
   * @param image the pixels, in two dimensions
   * @return the picture, without a scale
   * @throws InputException if the picture is not flat, has under 16 pixels either way, or has more
   *     than 200 megapixels
   */
  public static PlateImage ofRgb(String name, RandomAccessibleInterval<ARGBType> image) {
    requireSize(name, image.dimensionsAsLongArray());
    return new PlateImage(name, new PackedPixels(image));
  }

  /**
   * Copies a picture of the Java platform, as sRGB of 8 bits a channel. Alpha is ignored.
   *
   * @param name what messages and tables call the picture
   * @param image the picture
   * @return the copy, without a scale
   * @throws InputException if the picture has under 16 pixels either way, or more than 200
   *     megapixels
   */
  public static PlateImage ofRgb(String name, BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    requireSize(name, new long[] {width, height});
    return ofRgb(
        name, ArrayImgs.argbs(image.getRGB(0, 0, width, height, null, 0, width), width, height));
  }

  /**
   * Takes a grey picture of any depth, or a map of concentrations.
   *
   * @param <T> the type of the pixels
   * @param name what messages and tables call the picture
   * @param image the pixels, in two dimensions; a higher value is more light or more substance
   * @return the picture, without a scale
   * @throws InputException if the picture is not flat, has under 16 pixels either way, or has more
   *     than 200 megapixels
   */
  public static <T extends RealType<T>> PlateImage ofGrey(
      String name, RandomAccessibleInterval<T> image) {
    List<RandomAccessibleInterval<T>> channels = new ArrayList<>();
    channels.add(image);
    return ofChannels(name, channels);
  }

  /**
   * Takes a picture of any depth by its channels.
   *
   * @param <T> the type of the pixels
   * @param name what messages and tables call the picture
   * @param channels one grey channel, or red, green and blue of one size
   * @return the picture, without a scale
   * @throws InputException if the channels are not one or three of one size, are not flat, have
   *     under 16 pixels either way, or have more than 200 megapixels
   */
  public static <T extends RealType<T>> PlateImage ofChannels(
      String name, List<RandomAccessibleInterval<T>> channels) {
    long[] size = channels.get(0).dimensionsAsLongArray();
    if ((channels.size() != 1 && channels.size() != 3)
        || channels.stream().anyMatch(c -> !Arrays.equals(size, c.dimensionsAsLongArray()))) {
      throw new InputException(name + ": a plate needs one channel, or three of the same size.");
    }
    requireSize(name, size);
    return new PlateImage(name, new RealPixels<>(channels));
  }

  private static void requireSize(String name, long[] size) {
    if (size.length != 2 || size[0] < SMALLEST || size[1] < SMALLEST) {
      throw new InputException(
          name + " is no picture of a plate: it must be flat, and at least 16 pixels each way.");
    }
    if (size[0] * size[1] > InputFile.MOST_PIXELS) {
      throw new InputException(name + " has more than 200 megapixels. Scale it down or crop it.");
    }
  }

  /**
   * Gives the picture a scale, so that places can be given in mm. A plate's width or height in the
   * settings overrules it.
   *
   * @param pixelsInOneMm the number of pixels in one mm on the plate, both across and down
   * @return a picture with the same pixels and that scale
   */
  public PlateImage withScale(double pixelsInOneMm) {
    return withScale(pixelsInOneMm, pixelsInOneMm);
  }

  /**
   * The same for a scanner whose steps differ, in pixels per mm across and down.
   *
   * @hidden
   */
  @Internal
  public PlateImage withScale(double across, double down) {
    return new PlateImage(
        name, pixels, OptionalDouble.of(across), across > 0 && down > 0 ? across / down : 1, map);
  }

  /**
   * The same picture as the map of one substance.
   *
   * @hidden
   */
  @Internal
  public PlateImage asMap(MapNotes notes) {
    return new PlateImage(name, pixels, pixelsPerMm, pixelShape, Optional.of(notes));
  }

  /**
   * Whether this is a map from which a substance was taken out.
   *
   * @hidden
   */
  @Internal
  public boolean isWithout(String substance) {
    return map.isPresent() && map.get().isWithout(substance);
  }

  FoundPlate find() {
    return map.map(
            notes ->
                new FoundPlate(
                    notes.outline().orElseGet(() -> Outline.whole(width(), height())), false))
        .orElseGet(() -> FoundPlate.in(pixels));
  }

  /** {@return what messages and tables call the picture} */
  public String name() {
    return name;
  }

  /** {@return the width in pixels} */
  public int width() {
    return pixels.width;
  }

  /** {@return the height in pixels} */
  public int height() {
    return pixels.height;
  }

  /**
   * A part of the picture to look at, reduced by a whole factor. Grey levels are stretched.
   *
   * @hidden
   */
  @Internal
  public BufferedImage view(Rectangle area, int reduction) {
    Plane[] planes = pixels.binned(area, reduction, reduction);
    boolean stretch = !(pixels instanceof PackedPixels);
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    Arrays.stream(planes).forEach(plane -> Arrays.stream(plane.sample()).forEach(range));
    double black = stretch ? Math.min(0, range.getMin()) : 0;
    double white = stretch ? range.getMax() : 255;
    int width = planes[0].width;
    BufferedImage view = new BufferedImage(width, planes[0].height, BufferedImage.TYPE_INT_RGB);
    int[] colours = new int[planes[0].values.length];
    for (int c = 0; c < 3; c++) {
      float[] values = planes[c % planes.length].values;
      for (int i = 0; i < colours.length; i++) {
        long level = Math.round(255 * (values[i] - black) / (white - black));
        colours[i] = colours[i] << 8 | (int) Math.max(0, Math.min(255, level));
      }
    }
    view.setRGB(0, 0, width, planes[0].height, colours, 0, width);
    return view;
  }

  OptionalDouble pixelsPerMm() {
    return pixelsPerMm;
  }
}
