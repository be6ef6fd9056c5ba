package org.assayj.plugin.standin;

import org.scijava.Context;

/** Stands in for ImageJ2's class of this name. */
public final class DefaultDataset<T> extends ImgPlus<T> {
  public DefaultDataset(Context context, ImgPlus<T> image) {
    super(image.values, image.getName(), image.axes);
    getProperties().putAll(image.getProperties());
  }
}
