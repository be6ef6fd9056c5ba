package org.assayj.plugin.standin;

import java.util.HashMap;
import java.util.Map;
import net.imglib2.img.Img;
import net.imglib2.view.IntervalView;
import org.assayj.plugin.standin.axis.CalibratedAxis;

/** Stands in for ImageJ2's class of this name. */
public class ImgPlus<T> extends IntervalView<T> {
  final Img<T> values;
  final CalibratedAxis[] axes;
  private final String name;
  private final Map<String, Object> properties = new HashMap<>();

  public ImgPlus(Img<T> values, String name, CalibratedAxis... axes) {
    super(values, values);
    this.values = values;
    this.name = name;
    this.axes = axes;
  }

  public String getName() {
    return name;
  }

  public CalibratedAxis axis(int dimension) {
    return axes[dimension];
  }

  public Map<String, Object> getProperties() {
    return properties;
  }
}
