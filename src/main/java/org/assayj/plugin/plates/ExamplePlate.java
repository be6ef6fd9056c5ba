package org.assayj.plugin.plates;

import ij.ImagePlus;
import org.assayj.example.SimulatedPlate;

/** A simulated plate on which to try the commands: five standards, and a syrup three times. */
final class ExamplePlate {
  static final String TITLE = "Simulated example plate";
  private static final double PIXELS_PER_MM = 6;

  private ExamplePlate() {}

  static ImagePlus image() {
    ImagePlus image =
        new ImagePlus(
            TITLE,
            SimulatedPlate.ofCoughSyrup(
                    new double[] {0.5, 1, 2, 3, 4, 1.6, 1.6, 1.6},
                    new double[] {2, 4, 6, 8, 10, 7, 7, 7})
                .pixelsPerMm(PIXELS_PER_MM)
                .bandLength(5)
                .noise(1, 1)
                .picture());
    image.getCalibration().setUnit("mm");
    image.getCalibration().pixelWidth = 1 / PIXELS_PER_MM;
    image.getCalibration().pixelHeight = 1 / PIXELS_PER_MM;
    return image;
  }
}
