package org.assayj.plugin.host;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import ij.process.ShortProcessor;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.imglib2.RandomAccess;
import net.imglib2.display.ColorTable;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.IntegerType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.plugin.images.CalibratedImage;
import org.assayj.plugin.images.ImageAxis;
import org.assayj.stats.Vectors;

/**
 * Between ImageJ's images and ImgLib2 images or ImageJ2 Datasets, for plates and maps. Fiji's own
 * conversion would corrupt the axes.
 */
public final class DatasetPictures {

  private static final int LEVELS = 256;

  private DatasetPictures() {}

  /** A 32-bit image with its scale and what it remembers; the two share their pixels. */
  public static CalibratedImage<FloatType> of(ImagePlus map) {
    Map<String, String> properties = new LinkedHashMap<>();
    Calibration scale = map.getCalibration();
    properties.put(DatasetSpectra.UNIT, scale.getValueUnit());
    String[] own = map.getPropertiesAsArray();
    for (int i = 0; own != null && i < own.length; i += 2) {
      properties.put(own[i], own[i + 1]);
    }
    return new CalibratedImage<>(
        map.getTitle(),
        ArrayImgs.floats((float[]) map.getProcessor().getPixels(), map.getWidth(), map.getHeight()),
        Arrays.asList(
            new ImageAxis(
                "X", scale.getXUnit(), Vectors.of(map.getWidth(), x -> x * scale.pixelWidth)),
            new ImageAxis(
                "Y", scale.getYUnit(), Vectors.of(map.getHeight(), y -> y * scale.pixelHeight))),
        properties);
  }

  /** The wavelengths of a stack's planes, if one of its axes beyond x and y is in nm. */
  public static Optional<double[]> wavelengths(DatasetView dataset) {
    return Lists.first(beyondPlane(dataset), dataset::isInNanometres)
        .flatMap(dataset::positions)
        .flatMap(all -> Wavelengths.inNanometres(all, "nm"));
  }

  private static int dimension(DatasetView dataset, String label, int usual) {
    return Lists.first(
            Lists.places(dataset.image.numDimensions()), d -> dataset.label(d).equals(label))
        .orElse(usual);
  }

  private static List<Integer> beyondPlane(DatasetView dataset) {
    return Lists.filter(
        dataset.extents(), d -> d != dimension(dataset, "X", 0) && d != dimension(dataset, "Y", 1));
  }

  /** A copy: a grey picture, a colour picture of three channels, or a stack of wavelengths. */
  static ImagePlus toImageJ(String key, DatasetView dataset) {
    int x = dimension(dataset, "X", 0);
    int y = dimension(dataset, "Y", 1);
    List<Integer> beyond = beyondPlane(dataset);
    RandomAccess<?> access = dataset.start();
    if (dataset.image.numDimensions() < 2
        || x == y
        || beyond.size() > 1
        || !(access.get() instanceof RealType || access.get() instanceof ARGBType)) {
      throw InputException.at(
          key,
          "\""
              + dataset.name()
              + "\" is no picture: it must have x, y and at most one more dimension, of colours or"
              + " wavelengths.");
    }
    if ((double) dataset.image.dimension(x) * dataset.image.dimension(y) > InputFile.MOST_PIXELS) {
      throw InputException.at(
          key, "\"" + dataset.name() + "\" has more than 200 megapixels, which is AssayJ's limit.");
    }
    int planes = beyond.isEmpty() ? 1 : Math.toIntExact(dataset.image.dimension(beyond.get(0)));
    Optional<double[]> wavelengths = wavelengths(dataset);
    ImageStack stack =
        new ImageStack((int) dataset.image.dimension(x), (int) dataset.image.dimension(y));
    for (int plane : Lists.places(planes)) {
      stack.addSlice(
          wavelengths.map(nm -> Numbers.exact(nm[plane]) + " nm").orElse(null),
          plane(dataset, access, x, y));
      beyond.forEach(access::fwd);
    }
    boolean colour =
        (planes == 3 || planes == 4)
            && !wavelengths.isPresent()
            && dataset.label(beyond.get(0)).equals("Channel");
    ImagePlus image =
        colour ? inColour(dataset.name(), stack) : new ImagePlus(dataset.name(), stack);
    if (planes == 1 && image.getBitDepth() != 24) {
      dataset.colours().ifPresent(table -> image.getProcessor().setLut(lut(table)));
    }
    describe(image, dataset, x, y);
    return image;
  }

  private static ImageProcessor plane(DatasetView dataset, RandomAccess<?> access, int x, int y) {
    ImageProcessor plane =
        blank(access, (int) dataset.image.dimension(x), (int) dataset.image.dimension(y));
    for (int row = 0; row < plane.getHeight(); row++) {
      access.setPosition(dataset.image.min(y) + row, y);
      access.setPosition(dataset.image.min(x), x);
      for (int column = 0; column < plane.getWidth(); column++, access.fwd(x)) {
        if (plane instanceof ColorProcessor) {
          plane.set(column, row, ((ARGBType) access.get()).get());
        } else {
          plane.setf(column, row, ((RealType<?>) access.get()).getRealFloat());
        }
      }
    }
    return plane;
  }

  /** Whole numbers keep their depth, by which a saturated pixel is known. */
  private static ImageProcessor blank(RandomAccess<?> access, int width, int height) {
    if (access.get() instanceof ARGBType) {
      return new ColorProcessor(width, height);
    }
    RealType<?> type = (RealType<?>) access.get();
    if (!(type instanceof IntegerType)
        || type.getMinValue() < 0
        || type.getBitsPerPixel() > Short.SIZE) {
      return new FloatProcessor(width, height);
    }
    return type.getBitsPerPixel() > Byte.SIZE
        ? new ShortProcessor(width, height)
        : new ByteProcessor(width, height);
  }

  /** A fourth channel is the transparency. */
  private static ImagePlus inColour(String name, ImageStack channels) {
    if (channels.getSize() > 3) {
      channels.deleteLastSlice();
    }
    if (channels.getBitDepth() == Byte.SIZE) {
      ColorProcessor photo = new ColorProcessor(channels.getWidth(), channels.getHeight());
      photo.setRGB(
          (byte[]) channels.getPixels(1),
          (byte[]) channels.getPixels(2),
          (byte[]) channels.getPixels(3));
      return new ImagePlus(name, photo);
    }
    List<String> colours = Arrays.asList("Red", "Green", "Blue");
    Lists.places(3).forEach(c -> channels.setSliceLabel(colours.get(c), c + 1));
    ImagePlus image = new ImagePlus(name, channels);
    image.setDimensions(3, 1, 1);
    return new CompositeImage(image, CompositeImage.COMPOSITE);
  }

  private static LUT lut(ColorTable table) {
    byte[][] levels = new byte[3][LEVELS];
    for (int colour = 0; colour < levels.length; colour++) {
      for (int level = 0; level < LEVELS; level++) {
        levels[colour][level] = (byte) table.getResampled(colour, LEVELS, level);
      }
    }
    return new LUT(levels[0], levels[1], levels[2]);
  }

  private static void describe(ImagePlus image, DatasetView dataset, int x, int y) {
    Calibration scale = image.getCalibration();
    if (!dataset.unit(x).isEmpty()) {
      scale.setUnit(dataset.unit(x));
      scale.pixelWidth = step(dataset, x);
      scale.pixelHeight = step(dataset, y);
    }
    if (!dataset.property(DatasetSpectra.UNIT).isEmpty()) {
      scale.setValueUnit(dataset.property(DatasetSpectra.UNIT));
    }
    dataset
        .properties()
        .forEach(
            (key, value) -> {
              if (String.valueOf(key).startsWith(DatasetSpectra.OWN)) {
                image.setProp(String.valueOf(key), String.valueOf(value));
              }
            });
  }

  private static double step(DatasetView dataset, int dimension) {
    return dataset
        .positions(dimension)
        .filter(all -> all.length > 1)
        .map(all -> Math.abs(all[1] - all[0]))
        .orElse(1.0);
  }
}
