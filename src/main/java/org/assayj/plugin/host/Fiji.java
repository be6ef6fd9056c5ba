package org.assayj.plugin.host;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import java.lang.reflect.Array;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import org.assayj.plugin.images.CalibratedImage;
import org.assayj.plugin.images.ImageAxis;
import org.jspecify.annotations.Nullable;
import org.scijava.Context;
import org.scijava.Named;
import org.scijava.object.ObjectService;
import org.scijava.service.Service;

/** ImageJ2's Datasets, where Fiji is present. Plain ImageJ has none. */
public final class Fiji {
  private static final String IMAGEJ2 = "net.imagej";

  private final Context context;
  private final String root;

  /** ImageJ2's classes are looked for under this root package. */
  public Fiji(Context context, String root) {
    this.context = context;
    this.root = root;
  }

  /** Empty if the context has no ImageJ2 beside it. */
  public static Optional<Fiji> of(@Nullable Context context) {
    return context != null && has("DefaultDataset")
        ? Optional.of(new Fiji(context, IMAGEJ2))
        : Optional.empty();
  }

  /** The Fiji that this ImageJ runs in. */
  public static Optional<Fiji> around() {
    if (!has("legacy/LegacyService")) {
      return Optional.empty();
    }
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(Fiji.class.getClassLoader());
    try {
      return of((Context) IJ.runPlugIn(Context.class.getName(), ""));
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private static boolean has(String name) {
    return Fiji.class
            .getClassLoader()
            .getResource(IMAGEJ2.replace('.', '/') + "/" + name + ".class")
        != null;
  }

  /** The one-dimensional datasets that are open, by name. They have no window. */
  Map<String, DatasetView> spectra() {
    Map<String, DatasetView> datasets = new LinkedHashMap<>();
    ObjectService objects = context.getService(ObjectService.class);
    for (Named named :
        objects == null ? Collections.<Named>emptyList() : objects.getObjects(Named.class)) {
      if (named instanceof RandomAccessibleInterval
          && ((RandomAccessibleInterval<?>) named).numDimensions() == 1) {
        datasets.put(named.getName(), new DatasetView((RandomAccessibleInterval<?>) named));
      }
    }
    return datasets;
  }

  /**
   * The Dataset from which Fiji made this image, garbling its axes. Fiji also mirrors images as
   * Datasets, and then garbles those; but only on an image that it made does it leave debugInfo.
   */
  public Optional<DatasetView> behind(ImagePlus image) {
    FileInfo origin = image.getOriginalFileInfo();
    if (origin == null || origin.debugInfo == null || origin.fileFormat != FileInfo.UNKNOWN) {
      return Optional.empty();
    }
    Service legacy = context.getService(root + ".legacy.LegacyService");
    return new Duck(legacy)
        .call("getImageMap")
        .call("lookupDisplay", image)
        .call("getActiveView")
        .call("getData")
        .as(RandomAccessibleInterval.class)
        .map(DatasetView::new);
  }

  /** A Dataset with the same values, name, axes and properties. */
  public RandomAccessibleInterval<?> dataset(CalibratedImage<?> image) {
    try {
      Object axes = Array.newInstance(type("axis.CalibratedAxis"), image.numDimensions());
      for (int d = 0; d < image.numDimensions(); d++) {
        Array.set(axes, d, axis(image.axis(d)));
      }
      Class<?> imgPlus = type("ImgPlus");
      Object calibrated =
          imgPlus
              .getConstructor(Img.class, String.class, axes.getClass())
              .newInstance(image.getImg(), image.getName(), axes);
      new Duck(calibrated)
          .call("getProperties")
          .as(Map.class)
          .ifPresent(own -> putAll(own, image.getProperties()));
      return (RandomAccessibleInterval<?>)
          type("DefaultDataset")
              .getConstructor(Context.class, imgPlus)
              .newInstance(context, calibrated);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "This Fiji makes its Datasets in a way that AssayJ does not know", e);
    }
  }

  @SuppressWarnings("unchecked") // A Dataset's properties have text keys and any values.
  private static void putAll(Map<?, ?> own, Map<String, String> properties) {
    ((Map<String, ? super String>) own).putAll(properties);
  }

  private Object axis(ImageAxis axis) throws ReflectiveOperationException {
    Class<?> axisType = type("axis.AxisType");
    Object label = type("axis.Axes").getMethod("get", String.class).invoke(null, axis.label());
    OptionalDouble step = axis.step();
    return step.isPresent()
        ? type("axis.DefaultLinearAxis")
            .getConstructor(axisType, String.class, double.class, double.class)
            .newInstance(label, axis.unit(), step.getAsDouble(), axis.calibratedValue(0))
        : type("axis.EnumeratedAxis")
            .getConstructor(axisType, String.class, double[].class)
            .newInstance(label, axis.unit(), axis.positions());
  }

  private Class<?> type(String name) throws ClassNotFoundException {
    return Class.forName(root + "." + name);
  }
}
