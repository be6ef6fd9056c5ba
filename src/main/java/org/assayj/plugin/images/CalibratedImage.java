package org.assayj.plugin.images;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.imglib2.AbstractWrappedInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.RealType;
import org.assayj.Internal;
import org.assayj.Lists;
import org.scijava.Named;

/**
 * A spectrum or a map as an ImgLib2 image with a name and axes. Its methods have the names of an
 * ImageJ2 Dataset's, so that one script works with and without Fiji.
 *
 * @param <T> the type of its values
 */
public final class CalibratedImage<T extends RealType<T>> extends AbstractWrappedInterval<Img<T>>
    implements RandomAccessibleInterval<T>, Named {
  private final List<ImageAxis> axes;
  private final Map<String, String> properties;
  private String name;

  /** There is an axis for each dimension of the values. */
  @Internal
  public CalibratedImage(
      String name, Img<T> values, List<ImageAxis> axes, Map<String, String> properties) {
    super(values);
    this.name = name;
    this.axes = Lists.copy(axes);
    this.properties = new LinkedHashMap<>(properties);
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public void setName(String newName) {
    name = newName;
  }

  public ImageAxis axis(int dimension) {
    return axes.get(dimension);
  }

  /** What else is known of it, such as the {@code unit} of its values. */
  public Map<String, String> getProperties() {
    return properties;
  }

  public Img<T> getImg() {
    return sourceInterval;
  }

  @Override
  public T getType() {
    return sourceInterval.getType();
  }

  @Override
  public RandomAccess<T> randomAccess() {
    return sourceInterval.randomAccess();
  }

  @Override
  public RandomAccess<T> randomAccess(Interval interval) {
    return sourceInterval.randomAccess(interval);
  }
}
