package org.assayj.plugin.plates;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.ColorConvertOp;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import org.assayj.Warnings;

/**
 * Turns cyan, magenta, yellow and black into red, green and blue. The library would take a printer
 * profile from the computer for that, and one file would give different areas on two computers.
 */
final class Inks {
  static final int COUNT = 4;
  static final int BLACK = 3;

  private Inks() {}

  /** By the file's own colour profile; if that is empty, each ink takes its share of the light. */
  static Raster toLight(Raster inks, byte[] profile, Warnings warnings) {
    warnings.adjusted(
        " holds printing inks (CMYK), which were turned into RGB. For amounts, use the camera's"
            + " own picture if you have it.");
    int width = inks.getWidth();
    int height = inks.getHeight();
    WritableRaster light =
        Raster.createInterleavedRaster(inks.getTransferType(), width, height, 3, null);
    if (profile.length > 0) {
      return new ColorConvertOp(
              new ICC_ColorSpace(ICC_Profile.getInstance(profile)),
              ColorSpace.getInstance(ColorSpace.CS_sRGB),
              null)
          .filter(inks.createChild(0, 0, width, height, 0, 0, new int[] {0, 1, 2, BLACK}), light);
    }
    double full = (1 << inks.getSampleModel().getSampleSize(0)) - 1;
    int[] black = new int[width];
    int[] row = new int[width];
    for (int y = 0; y < height; y++) {
      inks.getSamples(0, y, width, 1, BLACK, black);
      for (int ink = 0; ink < BLACK; ink++) {
        inks.getSamples(0, y, width, 1, ink, row);
        for (int x = 0; x < width; x++) {
          row[x] = (int) Math.round((full - row[x]) * (full - black[x]) / full);
        }
        light.setSamples(0, y, width, 1, ink, row);
      }
    }
    return light;
  }
}
