package org.assayj.plugin.plates;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ImageProcessor;

/** Where the first row and the first column of a stored picture belong, in the order of TIFF. */
enum Orientation {
  TOP_LEFT(false, false, false),
  TOP_RIGHT(false, true, false),
  BOTTOM_RIGHT(false, true, true),
  BOTTOM_LEFT(false, false, true),
  LEFT_TOP(true, true, false),
  RIGHT_TOP(true, false, false),
  RIGHT_BOTTOM(true, false, true),
  LEFT_BOTTOM(true, true, true);

  // The steps that set it upright, in this order.
  private final boolean turnRight;
  private final boolean flipAcross;
  private final boolean flipDown;

  Orientation(boolean turnRight, boolean flipAcross, boolean flipDown) {
    this.turnRight = turnRight;
    this.flipAcross = flipAcross;
    this.flipDown = flipDown;
  }

  /** From the tags of a TIFF file, or the EXIF tags of a JPEG file. */
  static Orientation of(Directory tags) {
    Entry tag = tags.getEntryById(TIFF.TAG_ORIENTATION);
    int code =
        tag != null && tag.getValue() instanceof Number ? ((Number) tag.getValue()).intValue() : 0;
    return code >= 1 && code <= values().length ? values()[code - 1] : TOP_LEFT;
  }

  boolean isUpright() {
    return this == TOP_LEFT;
  }

  /** Every slice and channel is turned. The stored image is used up. */
  ImagePlus upright(ImagePlus stored) {
    ImageStack slices = new ImageStack();
    for (int i = 1; i <= stored.getStackSize(); i++) {
      slices.addSlice(
          stored.getStack().getSliceLabel(i), upright(stored.getStack().getProcessor(i)));
    }
    ImagePlus turned = stored.createImagePlus();
    turned.setStack(stored.getTitle(), slices);
    turned.setDimensions(stored.getNChannels(), stored.getNSlices(), stored.getNFrames());
    if (turnRight) {
      turned.getCalibration().pixelWidth = stored.getCalibration().pixelHeight;
      turned.getCalibration().pixelHeight = stored.getCalibration().pixelWidth;
    }
    if (stored.isComposite()) {
      turned = new CompositeImage(turned, stored.getCompositeMode());
    }
    turned.setFileInfo(stored.getOriginalFileInfo());
    return turned;
  }

  private ImageProcessor upright(ImageProcessor stored) {
    ImageProcessor turned = turnRight ? stored.rotateRight() : stored;
    if (flipAcross) {
      turned.flipHorizontal();
    }
    if (flipDown) {
      turned.flipVertical();
    }
    return turned;
  }
}
