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

  /**
   * An image of these values, which it does not copy.
   *
   * @param name the spectrum's name, or the map's title
   * @param values the values
   * @param axes one for each dimension of the values
   * @param properties what else is known of it
   * @hidden
   */
  @Internal
  public CalibratedImage(
      String name, Img<T> values, List<ImageAxis> axes, Map<String, String> properties) {
    super(values);
    this.name = name;
    this.axes = Lists.copy(axes);
    this.properties = new LinkedHashMap<>(properties);
  }

  /** {@return the name of the spectrum, or the title of the map} */
  @Override
  public String getName() {
    return name;
  }

  /**
   * Renames this image. The next command that takes it as a spectrum finds its row of the sample
   * sheet by the new name.
   *
   * @param newName the new name
   */
  @Override
  public void setName(String newName) {
    name = newName;
  }

  /**
   * {@return where the points of one dimension lie}
   *
   * @param dimension 0 for the wavelengths of a spectrum; 0 for the x and 1 for the y of a map
   * @throws IndexOutOfBoundsException if the image has no such dimension
   */
  public ImageAxis axis(int dimension) {
    return axes.get(dimension);
  }

  /**
   * {@return what else is known of the image, such as the {@code unit} of its values} This is the
   * image's own map and no copy, so a script may change it.
   */
  public Map<String, String> getProperties() {
    return properties;
  }

  /**
   * {@return the values without their name and axes} They are no copy, so a change to them changes
   * this image.
   */
  public Img<T> getImg() {
    return sourceInterval;
  }

  /**
   * {@return an instance of the values' type} That is {@code DoubleType} for a spectrum, and {@code
   * FloatType} for a map.
   */
  @Override
  public T getType() {
    return sourceInterval.getType();
  }

  /** {@return an access to the values by their indices, which count from 0} */
  @Override
  public RandomAccess<T> randomAccess() {
    return sourceInterval.randomAccess();
  }

  /**
   * {@return an access to the values within a part of the image}
   *
   * @param interval the indices that will be visited
   */
  @Override
  public RandomAccess<T> randomAccess(Interval interval) {
    return sourceInterval.randomAccess(interval);
  }
}
