package org.assayj.imaging;

import java.awt.Polygon;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Progress;
import org.assayj.Warnings;
import org.assayj.plate.Outline;
import org.assayj.resolve.model.CalibratedMethod;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;

/**
 * A calibrated method applied to every pixel of a spectral image: a map of each component's
 * concentration. A pixel is NaN where a slice that the map reads is saturated or has no value. The
 * work is shared among all cores.
 */
public final class ConcentrationMaps {

  /** About so many pixels stand for the picture where the residual is judged. */
  private static final int SAMPLED = 100_000;

  /** The maps are strongest above this quantile of their signal. */
  private static final double STRONGEST = 0.995;

  /** Below this share of the strong signal, the residual of a pixel is taken for noise. */
  private static final double BARE = 0.1;

  private final PixelMethod method;
  private final float[][] maps;
  private final float[] residual;
  private final int width;
  private final int height;

  /**
   * Applies a method that has been carried over to the wavelengths of the image.
   *
   * @hidden
   */
  @Internal
  public ConcentrationMaps(PixelMethod method, SpectralImage image, Progress progress) {
    this.method = method;
    width = image.width;
    height = image.height;
    Sweep sweep = new Sweep(image, method, progress);
    maps = sweep.maps;
    residual = sweep.residual;
  }

  /**
   * Applies a method to a stack of absorbances. The method is interpolated between the slices.
   *
   * @param <T> the type of the pixels
   * @param method a method that was calibrated on spectra as they were measured
   * @param absorbances the stack, along x, y and wavelength; it is not changed
   * @param wavelengths the wavelength of each slice in nm, in any order
   * @param warnings takes the doubts, such as that the slices are coarse for the method
   * @return a map of each component that the method gives
   * @throws org.assayj.InputException if {@link SpectralImage#of} refuses the stack; if the slices
   *     do not cover what the method reads, or lie so far apart that a component is read more than
   *     5 % wrong; or if the method was calibrated on processed spectra
   */
  public static <T extends RealType<T>> ConcentrationMaps of(
      CalibratedMethod method,
      RandomAccessibleInterval<T> absorbances,
      double[] wavelengths,
      Warnings warnings) {
    return of(method, SpectralImage.of("The stack", absorbances, wavelengths), warnings);
  }

  /**
   * Applies a method to a spectral image. The method is interpolated between the slices.
   *
   * @param method a method that was calibrated on spectra as they were measured
   * @param absorbances an image of absorbances; for intensities, see {@link SpectralImage#against}
   * @param warnings takes the doubts, such as that the slices are coarse for the method
   * @return a map of each component that the method gives
   * @throws org.assayj.InputException if the slices do not cover what the method reads, or lie so
   *     far apart that a component is read more than 5 % wrong; or if the method was calibrated on
   *     processed spectra
   */
  public static ConcentrationMaps of(
      CalibratedMethod method, SpectralImage absorbances, Warnings warnings) {
    return new ConcentrationMaps(
        PixelMethod.of(method, absorbances, warnings), absorbances, Progress.NONE);
  }

  /** {@return the component of each map, with the map's unit} */
  public List<Component> components() {
    return Lists.map(method.readings, one -> one.component);
  }

  /**
   * Names the method behind a map.
   *
   * @param component the place of the component in {@link #components}, from 0
   * @return the method's name, such as "Ratio Difference"
   */
  public String method(int component) {
    return method.readings.get(component).method;
  }

  /**
   * Gives the concentration of one component at each pixel.
   *
   * @param component the place of the component in {@link #components}, from 0
   * @return an image as wide and high as the stack, in the component's unit. It is no copy: a
   *     change to it shows in later calls
   */
  public ArrayImg<FloatType, FloatArray> map(int component) {
    return ArrayImgs.floats(maps[component], width, height);
  }

  /**
   * Gives what the standards' spectra leave unexplained at each pixel. A band in it is a substance
   * without a standard, and the maps are wrong there.
   *
   * @return the root mean square over the wavelengths, in absorbance; empty unless there are more
   *     wavelengths than components in the standards
   */
  public Optional<ArrayImg<FloatType, FloatArray>> residual() {
    return residual.length == 0
        ? Optional.empty()
        : Optional.of(ArrayImgs.floats(residual, width, height));
  }

  /**
   * The share of the picture's pixels at which some map has no value. With a plate, only those on
   * it count as lacking one.
   *
   * @hidden
   */
  @Internal
  public double withoutValue(Optional<Outline> plate) {
    double[] corners = plate.map(Outline::corners).orElse(new double[0]);
    Polygon inside = new Polygon();
    for (int i = 0; i < corners.length; i += 2) {
      inside.addPoint((int) Math.round(corners[i]), (int) Math.round(corners[i + 1]));
    }
    // The rim of the plate has no value by design, so a strip along it is not counted.
    double rim = 2 + 0.01 * Math.max(width, height);
    int missing = 0;
    for (int i = 0; i < width * height; i++) {
      float sum = 0;
      for (float[] map : maps) {
        sum += map[i];
      }
      int y = i / width;

      missing +=
          Float.isNaN(sum)
                  && (!plate.isPresent()
                      || inside.contains(i % width - rim, y - rim, 2 * rim, 2 * rim))
              ? 1
              : 0;
    }
    return (double) missing / width / height;
  }

  /** Pixels with a residual, from all over the picture. */
  private int[] sample() {
    // An odd step is less apt to keep to a few columns of the picture.
    int step = residual.length / SAMPLED | 1;
    return IntStream.range(0, residual.length / step)
        .map(i -> i * step)
        .filter(i -> !Float.isNaN(residual[i]))
        .toArray();
  }

  /** The root mean square of the spectrum that the maps stand for at each of these pixels. */
  private double[] signal(int[] pixels) {
    double[] signal = new double[pixels.length];
    for (int k = 0; k < maps.length; k++) {
      double[] unit = method.units[method.standards.indexOf(components().get(k))];
      double size = Math.sqrt(Vectors.dot(unit, unit) / method.known.length);
      for (int i = 0; i < pixels.length; i++) {
        signal[i] += size * Math.abs(maps[k][pixels[i]]);
      }
    }
    return signal;
  }

  /**
   * What to hold the residual against: the signal where the maps are strongest.
   *
   * @hidden
   */
  @Internal
  public double strongSignal() {
    int[] pixels = sample();
    return pixels.length == 0 ? 0 : Vectors.quantile(signal(pixels), STRONGEST);
  }

  /**
   * The residual beyond the noise, as a share of the signal, where the maps are strongest.
   *
   * @hidden
   */
  @Internal
  public OptionalDouble unexplained() {
    int[] pixels = sample();
    if (pixels.length == 0) {
      return OptionalDouble.empty();
    }
    double[] signal = signal(pixels);
    double strong = strongSignal();
    int[] top = IntStream.range(0, pixels.length).filter(i -> signal[i] >= strong).toArray();
    double left = Arrays.stream(top).mapToDouble(i -> Math.pow(residual[pixels[i]], 2)).sum();
    double whole = left + Arrays.stream(top).mapToDouble(i -> signal[i] * signal[i]).sum();
    double noise =
        Vectors.median(
            Vectors.of(pixels.length, i -> signal[i] < BARE * strong ? residual[pixels[i]] : 0));
    return whole > 0
        ? OptionalDouble.of(Math.sqrt(Math.max(0, left - top.length * noise * noise) / whole))
        : OptionalDouble.empty();
  }
}
