package org.assayj.plugin.host;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.display.ColorTable;
import org.assayj.Lists;

/**
 * An ImgLib2 image with what it tells of itself. An ImageJ2 Dataset, an ImgPlus and AssayJ's own
 * images have a name, axes and properties; a bare image has none.
 */
public final class DatasetView {
  public final RandomAccessibleInterval<?> image;

  public DatasetView(RandomAccessibleInterval<?> image) {
    this.image = image;
  }

  public String name() {
    String name = new Duck(image).call("getName").text();
    return name.isEmpty() ? "Dataset" : name;
  }

  /** The dimensions that have more than one point. */
  public List<Integer> extents() {
    return Lists.filter(Lists.places(image.numDimensions()), d -> image.dimension(d) > 1);
  }

  /** Such as X, Y or Channel; empty text if it does not say. */
  public String label(int dimension) {
    return axis(dimension).call("type").call("getLabel").text();
  }

  public String unit(int dimension) {
    return axis(dimension).call("unit").text();
  }

  /** Where each point lies, in the axis's unit. An axis that only counts the points is none. */
  public Optional<double[]> positions(int dimension) {
    long first = image.min(dimension);
    return axis(dimension)
        .tabulate("calibratedValue", first, Math.toIntExact(image.dimension(dimension)))
        .filter(
            all ->
                IntStream.range(0, all.length).anyMatch(i -> all[i] != first + i)
                    || (first > 0 && isInNanometres(dimension)));
  }

  public boolean isInNanometres(int dimension) {
    return Wavelengths.isNanometre(unit(dimension));
  }

  public Map<?, ?> properties() {
    Optional<? extends Map<?, ?>> own =
        new Duck(image).call("getProperties").as(Map.class).map(map -> (Map<?, ?>) map);
    return own.isPresent() ? own.get() : Collections.emptyMap();
  }

  /** Empty text if it has no such property. */
  public String property(String key) {
    return Objects.toString(properties().get(key), "");
  }

  /** The colours in which a single channel is shown. */
  Optional<ColorTable> colours() {
    Duck dataset = new Duck(image);
    return dataset.call("getColorTableCount").as(Integer.class).orElse(0) == 0
        ? Optional.empty()
        : dataset.call("getColorTable", 0).as(ColorTable.class);
  }

  /** An access at the first point. */
  RandomAccess<?> start() {
    RandomAccess<?> access = image.randomAccess();
    image.min(access);
    return access;
  }

  private Duck axis(int dimension) {
    return new Duck(image).call("axis", dimension);
  }
}
