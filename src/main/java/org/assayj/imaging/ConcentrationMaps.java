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
 * A method applied to every pixel, on all cores. A pixel is NaN where a slice that the map reads is
 * saturated or has no value.
 */
public final class ConcentrationMaps {
  private final PixelMethod method;
  private final float[][] maps;
  private final float[] residual;
  private final int width;
  private final int height;

  @Internal
  public ConcentrationMaps(PixelMethod method, SpectralImage image, Progress progress) {
    this.method = method;
    width = image.width;
    height = image.height;
    Sweep sweep = new Sweep(image, method, progress);
    maps = sweep.maps;
    residual = sweep.residual;
  }

  /** From absorbances along x, y and wavelength, with each slice's wavelength in nm. */
  public static <T extends RealType<T>> ConcentrationMaps of(
      CalibratedMethod method,
      RandomAccessibleInterval<T> absorbances,
      double[] wavelengths,
      Warnings warnings) {
    return of(method, SpectralImage.of("The stack", absorbances, wavelengths), warnings);
  }

  /** From an image of absorbances, or one of intensities that was set against its reference. */
  public static ConcentrationMaps of(
      CalibratedMethod method, SpectralImage absorbances, Warnings warnings) {
    return new ConcentrationMaps(
        PixelMethod.of(method, absorbances, warnings), absorbances, Progress.NONE);
  }

  /** One for each map, with the map's unit. */
  public List<Component> components() {
    return Lists.map(method.readings, one -> one.component);
  }

  /** The name of the method behind a map. */
  public String method(int component) {
    return method.readings.get(component).method;
  }

  public ArrayImg<FloatType, FloatArray> map(int component) {
    return ArrayImgs.floats(maps[component], width, height);
  }

  /**
   * The root mean square of what the standards' spectra leave unexplained in each pixel. There is
   * none unless the wavelengths outnumber the standards.
   */
  public Optional<ArrayImg<FloatType, FloatArray>> residual() {
    return residual.length == 0
        ? Optional.empty()
        : Optional.of(ArrayImgs.floats(residual, width, height));
  }

  /** The share of the plate, or else of the picture, at which some map has no value. */
  @Internal
  public double withoutValue(Optional<Outline> plate) {
    double[] corners = plate.map(Outline::corners).orElse(new double[0]);
    Polygon inside = new Polygon();
    for (int i = 0; i < corners.length; i += 2) {
      inside.addPoint((int) Math.round(corners[i]), (int) Math.round(corners[i + 1]));
    }
    double rim = 2 + 0.01 * Math.max(width, height);
    int missing = 0;
    for (int i = 0; i < width * height; i++) {
      float sum = 0;
      for (float[] map : maps) {
        sum += map[i];
      }
      int y = i / width;
      // The plate's rim has no value by design.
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
    int step = residual.length / 100_000 | 1;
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

  /** What to hold the residual against: the signal where the maps are strongest. */
  @Internal
  public double strongSignal() {
    int[] pixels = sample();
    return pixels.length == 0 ? 0 : Vectors.quantile(signal(pixels), 0.995);
  }

  /** The residual beyond the noise, as a share of the signal, where the maps are strongest. */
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
            Vectors.of(pixels.length, i -> signal[i] < 0.1 * strong ? residual[pixels[i]] : 0));
    return whole > 0
        ? OptionalDouble.of(Math.sqrt(Math.max(0, left - top.length * noise * noise) / whole))
        : OptionalDouble.empty();
  }
}
