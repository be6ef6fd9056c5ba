package org.assayj.plugin.plates;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import java.awt.image.ColorModel;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.plate.PlateImage;

/** ImageJ's pixels as an ImgLib2 picture, as bright or dark as the analyst sees them. */
final class ImagePixels {
  private ImagePixels() {}

  static PlateImage wrap(ImagePlus image, Warnings warnings) {
    return MapImages.recall(image, scaled(pixels(image, warnings), image.getCalibration()));
  }

  static PlateImage scaled(PlateImage picture, Calibration scale) {
    double across = millimetres(scale.getUnit()) * scale.pixelWidth;
    double down = millimetres(scale.getYUnit()) * scale.pixelHeight;
    return across > 0 ? picture.withScale(1 / across, 1 / (down > 0 ? down : across)) : picture;
  }

  private static double millimetres(String unit) {
    if (unit.matches("[uµμ]m|microns?")) {
      return 0.001;
    }
    // Not inches: they come from a file's dpi, which a camera writes whatever it was pointed at.
    return unit.equals("mm") ? 1 : unit.equals("cm") ? 10 : 0;
  }

  private static PlateImage pixels(ImagePlus image, Warnings warnings) {
    String name = image.getTitle();
    int width = image.getWidth();
    int height = image.getHeight();
    boolean colour =
        image.isComposite()
            && image.getBitDepth() <= 16
            && (image.getNChannels() == 3 || image.getNChannels() == 4);
    if (image.getStackSize() > (colour ? image.getNChannels() : 1)) {
      warnings
          .on(name)
          .leftOut(" is a stack. Only slice " + image.getCurrentSlice() + " was analysed.");
    }
    ImageProcessor current = image.getProcessor();
    if (!colour
        && (image.getType() == ImagePlus.COLOR_RGB || image.getType() == ImagePlus.COLOR_256)) {
      return PlateImage.ofRgb(
          name, ArrayImgs.argbs((int[]) current.convertToRGB().getPixels(), width, height));
    }
    if (!image.isComposite() && image.getBitDepth() == 8 && hasPalette(current)) {
      warnings
          .on(name)
          .doubt(
              " is shown through a palette or lookup table. Its values were measured, not its"
                  + " colours. If the colours are the plate's own, choose Image > Type > RGB Color"
                  + " first.");
    }
    List<ImageProcessor> channels =
        IntStream.rangeClosed(1, colour ? 3 : 1)
            .mapToObj(
                c ->
                    colour
                        ? image
                            .getStack()
                            .getProcessor(image.getStackIndex(c, image.getZ(), image.getT()))
                        : asSeen(current))
            .collect(Collectors.toList());
    if (image.getBitDepth() == 8) {
      return of(name, channels, ImagePixels::bytes);
    }
    return image.getBitDepth() == 16
        ? of(name, channels, ImagePixels::shorts)
        : of(name, channels, ImagePixels::floats);
  }

  /** ImageJ opens a picture with a palette as grey, and its values are then places in that list. */
  private static boolean hasPalette(ImageProcessor slice) {
    ColorModel lut = slice.getColorModel();
    int flip = slice.isInvertedLut() ? 0xff : 0;
    return IntStream.rangeClosed(0, 0xff)
        .anyMatch(level -> (lut.getRGB(level) & 0xffffff) != (level ^ flip) * 0x010101);
  }

  static RandomAccessibleInterval<UnsignedByteType> bytes(ImageProcessor slice) {
    return ArrayImgs.unsignedBytes((byte[]) slice.getPixels(), slice.getWidth(), slice.getHeight());
  }

  static RandomAccessibleInterval<UnsignedShortType> shorts(ImageProcessor slice) {
    return ArrayImgs.unsignedShorts(
        (short[]) slice.getPixels(), slice.getWidth(), slice.getHeight());
  }

  static RandomAccessibleInterval<FloatType> floats(ImageProcessor slice) {
    return ArrayImgs.floats((float[]) slice.getPixels(), slice.getWidth(), slice.getHeight());
  }

  private static <T extends RealType<T>> PlateImage of(
      String name,
      List<ImageProcessor> channels,
      Function<ImageProcessor, RandomAccessibleInterval<T>> wrap) {
    return PlateImage.ofChannels(name, Lists.map(channels, wrap));
  }

  /**
   * Under an inverted lookup table zero is white. Real numbers are amounts, and stay as they are.
   */
  private static ImageProcessor asSeen(ImageProcessor stored) {
    if (!stored.isInvertedLut() || stored.getBitDepth() == 32) {
      return stored;
    }
    ImageProcessor light = stored.duplicate();
    int white = stored.getBitDepth() == 8 ? 255 : 65535;
    for (int i = 0; i < light.getPixelCount(); i++) {
      light.set(i, white - light.get(i));
    }
    return light;
  }
}
