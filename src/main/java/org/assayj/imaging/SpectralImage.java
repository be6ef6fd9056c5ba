package org.assayj.imaging;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.imglib2.Dimensions;
import net.imglib2.FinalDimensions;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.Internal;
import org.assayj.Numbers;
import org.assayj.plate.BareLayer;
import org.assayj.plate.Outline;
import org.assayj.plate.Signal;
import org.assayj.spectrum.Axis;

/** Pictures of one scene at several wavelengths. They are read in place and never changed. */
public final class SpectralImage {

  /** Absorption bands are broad, so this many slices show every band of a plate. */
  private static final int OVERVIEW_SLICES = 16;

  /** In nm: a blank's slice this near to the image's is at the same wavelength. */
  private static final double SAME_WAVELENGTH = 0.01;

  private final String name;
  private final Axis axis;
  private final IntFunction<Slice> slices;
  final int width;
  final int height;

  /** Whether all slices may be held at once. */
  final boolean inMemory;

  private SpectralImage(
      String name, Axis axis, int width, int height, boolean inMemory, IntFunction<Slice> slices) {
    this.name = name;
    this.axis = axis;
    this.width = width;
    this.height = height;
    this.inMemory = inMemory;
    this.slices = slices;
  }

  /**
   * Takes a stack as a spectral image, without copying it. A whole-number pixel at the top of its
   * range counts as clipped, and has no value.
   *
   * @param <T> the type of the pixels
   * @param name what messages call the image
   * @param stack absorbances or intensities, along x, y and wavelength
   * @param wavelengths the wavelength of each slice in nm, in any order
   * @return the image, with its slices in ascending order of wavelength
   * @throws InputException if the stack has not one slice for each wavelength, if a wavelength is
   *     repeated or not above zero, or if a slice has more than 200 megapixels
   */
  public static <T extends RealType<T>> SpectralImage of(
      String name, RandomAccessibleInterval<T> stack, double[] wavelengths) {
    if (stack.numDimensions() != 3 || stack.dimension(2) != wavelengths.length) {
      throw new InputException(
          name
              + " must be a stack with a slice for each of its "
              + wavelengths.length
              + " wavelengths.");
    }
    return sorted(name, stack, wavelengths, true, i -> Slice.of(stack, i));
  }

  /**
   * The same from slices that are fetched when they are needed.
   *
   * @param inMemory false for a stack on disk, of which one slice at a time is then held
   * @hidden
   */
  @Internal
  public static <T extends RealType<T>> SpectralImage ofSlices(
      String name,
      IntFunction<RandomAccessibleInterval<T>> slices,
      double[] wavelengths,
      boolean inMemory) {
    long[] size = slices.apply(0).dimensionsAsLongArray();
    return sorted(
        name,
        new FinalDimensions(size),
        wavelengths,
        inMemory,
        i -> {
          RandomAccessibleInterval<T> slice = slices.apply(i);
          if (size.length != 2 || !Arrays.equals(size, slice.dimensionsAsLongArray())) {
            throw new InputException(
                name
                    + ": the pictures must be flat and of one size, and number "
                    + (i + 1)
                    + " is not.");
          }
          return Slice.of(slice, 0);
        });
  }

  private static SpectralImage sorted(
      String name,
      Dimensions size,
      double[] wavelengths,
      boolean inMemory,
      IntFunction<Slice> slices) {
    if (size.dimension(0) * size.dimension(1) > InputFile.MOST_PIXELS) {
      throw new InputException(name + " has more than 200 megapixels. Scale it down or crop it.");
    }
    int[] order =
        IntStream.range(0, wavelengths.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> wavelengths[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] ascending = Arrays.stream(order).mapToDouble(i -> wavelengths[i]).toArray();
    for (int i = 0; i < ascending.length; i++) {
      if (!Double.isFinite(ascending[i]) || ascending[i] <= (i == 0 ? 0 : ascending[i - 1])) {
        throw new InputException(
            name
                + ": slice "
                + (order[i] + 1)
                + " is at "
                + Numbers.nm(ascending[i])
                + ". Give each slice a wavelength of its own, above zero.");
      }
    }
    return new SpectralImage(
        name,
        new Axis(ascending),
        (int) size.dimension(0),
        (int) size.dimension(1),
        inMemory,
        i -> slices.apply(order[i]));
  }

  /** {@return what messages call the image} */
  public String name() {
    return name;
  }

  /** {@return the wavelengths of the slices in nm, in ascending order} */
  public Axis axis() {
    return axis;
  }

  Slice slice(int index) {
    return slices.apply(index);
  }

  /**
   * Turns these intensities into a signal, pixel by pixel, against those of a blank.
   *
   * @param blank the same scan of an empty plate
   * @param signal how a pixel and its blank become a signal, such as absorbance
   * @return a view of the signal. Absorbance and Kubelka-Munk are NaN where a pixel is black
   * @throws InputException if the blank differs in its size or its wavelengths
   */
  public SpectralImage against(SpectralImage blank, Signal signal) {
    if (blank.width != width
        || blank.height != height
        || blank.axis.size() != axis.size()
        || IntStream.range(0, axis.size())
            .anyMatch(i -> Math.abs(blank.axis.get(i) - axis.get(i)) > SAME_WAVELENGTH)) {
      throw InputException.at(
          "blank", blank.name + " must have the size and the wavelengths of " + name + ".");
    }
    return new SpectralImage(
        name,
        axis,
        width,
        height,
        inMemory && blank.inMemory,
        i -> converted(slice(i), blank.slice(i), signal));
  }

  /**
   * Turns these intensities into a signal against the plate's own bare layer, which is fitted
   * between the bands at each wavelength.
   *
   * @param plate the corners of the plate, in pixels of the image
   * @param signal how a pixel and the bare layer become a signal, such as absorbance
   * @return a view of the signal, which is NaN beside the plate
   */
  public SpectralImage againstLayer(Outline plate, Signal signal) {
    Map<Integer, BareLayer> layers = new ConcurrentHashMap<>();
    return new SpectralImage(
        name,
        axis,
        width,
        height,
        inMemory,
        i -> {
          Slice light = slice(i);
          return converted(
              light, layers.computeIfAbsent(i, same -> layer(light, plate))::read, signal);
        });
  }

  private BareLayer layer(Slice light, Outline plate) {
    float[] pixel = new float[1];
    return new BareLayer(
        (x, y) -> {
          light.read((int) x, (int) y, 1, pixel);
          return pixel[0];
        },
        width,
        height,
        plate);
  }

  private static Slice converted(Slice light, Slice reference, Signal signal) {

    return (x, y, count, into) -> {
      float[] layer = new float[count];
      light.read(x, y, count, into);
      reference.read(x, y, count, layer);
      for (int i = 0; i < count; i++) {
        into[i] = (float) signal.ofPixel(into[i], layer[i]);
      }
    };
  }

  /**
   * The mean of slices from all over the range: one picture in which to find lanes and bands.
   *
   * @hidden
   */
  @Internal
  public ArrayImg<FloatType, FloatArray> overview() {
    int count = Math.min(OVERVIEW_SLICES, axis.size());
    float[] mean = new float[width * height];
    for (int n = 0; n < count; n++) {
      Slice slice = slice((int) ((n + 0.5) * axis.size() / count));
      Rows.inParallel(
          height,
          () -> {
            float[] row = new float[width];
            return y -> {
              slice.read(0, y, width, row);
              Rows.add(mean, y * width, 1f / count, row, width);
            };
          });
    }
    return ArrayImgs.floats(mean, width, height);
  }
}
