package org.assayj.plugin.standin.legacy;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.measure.Calibration;
import java.util.HashMap;
import java.util.Map;
import org.assayj.plugin.standin.ImgPlus;
import org.scijava.service.AbstractService;

/** Stands in for the service that knows which Dataset goes with which of ImageJ's images. */
public final class LegacyService extends AbstractService {
  private final Map<ImagePlus, Display> displays = new HashMap<>();

  /** A display, which is its own view. */
  public record Display(ImgPlus<?> getData) {
    public Display getActiveView() {
      return this;
    }
  }

  /**
   * Calibrates the window as Fiji does: it takes an axis's first value for the origin in pixels.
   */
  public ImagePlus show(ImgPlus<?> dataset, ImagePlus window) {
    Calibration scale = window.getCalibration();
    scale.setUnit("nm");
    scale.xOrigin = dataset.axis(0).calibratedValue(0);
    scale.pixelWidth = dataset.axis(0).calibratedValue(1) - scale.xOrigin;
    if (dataset.numDimensions() > 2) {
      scale.zOrigin = dataset.axis(2).calibratedValue(0);
      scale.pixelDepth = dataset.axis(2).calibratedValue(1) - scale.zOrigin;
    }
    FileInfo origin = new FileInfo();
    origin.debugInfo = dataset.getName();
    window.setFileInfo(origin);
    mirror(window, dataset);
    return window;
  }

  public void mirror(ImagePlus window, ImgPlus<?> dataset) {
    displays.put(window, new Display(dataset));
  }

  public LegacyService getImageMap() {
    return this;
  }

  public Display lookupDisplay(ImagePlus window) {
    return displays.get(window);
  }
}
