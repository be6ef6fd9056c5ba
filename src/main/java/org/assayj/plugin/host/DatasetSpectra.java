package org.assayj.plugin.host;

import ij.IJ;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import org.assayj.InputException;
import org.assayj.spectrum.Range;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.jspecify.annotations.Nullable;
import org.scijava.Context;
import org.scijava.Named;
import org.scijava.object.ObjectService;

/**
 * Spectra from an ImageJ2 Dataset, in double precision. The class is not available to the build, so
 * its axis is read by reflection. Fiji's own conversion to an ImagePlus would corrupt that axis.
 */
public final class DatasetSpectra {
  private DatasetSpectra() {}

  /** The one-dimensional datasets that Fiji has open, by name. Plain ImageJ has none. */
  static Map<String, RandomAccessibleInterval<?>> open() {
    Map<String, RandomAccessibleInterval<?>> datasets = new LinkedHashMap<>();
    ClassLoader loader = DatasetSpectra.class.getClassLoader();
    if (loader.getResource("net/imagej/legacy/LegacyService.class") == null) {
      return datasets;
    }
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    try {
      Context context = (Context) IJ.runPlugIn(Context.class.getName(), "");
      ObjectService objects = context == null ? null : context.getService(ObjectService.class);
      for (Named named :
          objects == null ? Collections.<Named>emptyList() : objects.getObjects(Named.class)) {
        if (named instanceof RandomAccessibleInterval
            && ((RandomAccessibleInterval<?>) named).numDimensions() == 1) {
          datasets.put(named.getName(), (RandomAccessibleInterval<?>) named);
        }
      }
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
    return datasets;
  }

  public static String name(RandomAccessibleInterval<?> dataset) {
    return dataset instanceof Named
        ? Objects.toString(((Named) dataset).getName(), "Dataset")
        : "Dataset";
  }

  /** The first dimension is the wavelength; a second one counts the spectra. */
  public static List<Spectrum> read(RandomAccessibleInterval<?> dataset, @Nullable Range scan) {
    String name = name(dataset);
    RandomAccess<?> access = dataset.randomAccess();
    dataset.min(access);
    if (dataset.numDimensions() > 2
        || dataset.dimension(0) > Spectrum.MOST_POINTS
        || !(access.get() instanceof RealType)) {
      throw new InputException(
          "\""
              + name
              + "\" is no spectrum: it must have one or two dimensions of plain numbers, and at"
              + " most 1,000,000 points in the first.");
    }
    int points = (int) dataset.dimension(0);
    double[] wavelengths =
        scan == null ? wavelengths(dataset, points) : SpectraImage.spread(scan, points);
    long rows = dataset.numDimensions() == 1 ? 1 : dataset.dimension(1);
    List<Spectrum> spectra = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      double[] values = new double[points];
      for (int i = 0; i < points; i++) {
        access.setPosition(dataset.min(0) + i, 0);
        values[i] = ((RealType<?>) access.get()).getRealDouble();
      }
      spectra.add(
          Spectrum.of(
              rows == 1 ? name : name + " " + (row + 1), wavelengths, values, Unit.UNSTATED));
      if (rows > 1) {
        access.fwd(1);
      }
    }
    return spectra;
  }

  private static double[] wavelengths(RandomAccessibleInterval<?> dataset, int points) {
    double[] positions = new double[points];
    try {
      java.lang.reflect.Method axis = dataset.getClass().getMethod("axis", int.class);
      Class<?> type = axis.invoke(dataset, 0).getClass();
      java.lang.reflect.Method calibrated = type.getMethod("calibratedValue", double.class);
      for (int i = 0; i < points; i++) {
        positions[i] = (Double) calibrated.invoke(axis.invoke(dataset, 0), (double) i);
      }
      return SpectraImage.inNanometres(
          name(dataset),
          positions,
          Objects.toString(type.getMethod("unit").invoke(axis.invoke(dataset, 0)), ""));
    } catch (ReflectiveOperationException e) {
      throw new InputException(
          "\""
              + name(dataset)
              + "\" has no wavelength axis. Give its first and last wavelength, as in"
              + " scan=200-400.",
          e);
    }
  }
}
