package org.assayj.report;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.imageio.ImageIO;
import org.assayj.Warnings;
import org.assayj.example.Examples;
import org.assayj.example.Simulation;
import org.assayj.resolve.Assay;
import org.assayj.resolve.Method;
import org.assayj.resolve.Mixtures;
import org.assayj.resolve.methods.Methods;
import org.assayj.study.Study;

/** Draws the manual's picture of each method, from the simulated examples, into docs/images. */
public final class ManualPictures {
  private static final Map<String, String> OTHERWISE =
      Map.of(
          "Concentration Value",
          "stability analyte=4-aminophenol order=0",
          "Unlimited Derivative Ratio",
          "stability analyte=aceclofenac divisor=4-aminophenol order=1",
          "Double Divisor",
          "stability analyte=paracetamol order=1",
          "Partial Least Squares",
          "syrup analyte=CH",
          "Ridge Regression",
          "syrup analyte=CH",
          "Principal Component Regression",
          "syrup analyte=CH",
          "Mean Centering of Ratio Spectra",
          "tablets analyte=paracetamol range=210-290",
          "Direct Absorbance",
          "chlorphenoxamine analyte=caffeine",
          "Ratio Subtraction",
          "chlorphenoxamine plateau=280-290",
          "Extended Ratio Subtraction",
          "chlorphenoxamine analyte=caffeine plateau=280-290");

  private ManualPictures() {}

  /** Run from the project's folder. */
  public static void main(String[] arguments) throws IOException {
    for (Method method : Methods.all()) {
      boolean extended =
          method.name().matches("Induced Conc.*|Derivative Sub.*|Absorbance Sub.*|Amplitude.*");
      String[] recipe =
          OTHERWISE
              .getOrDefault(
                  method.name(),
                  extended ? "chlorphenoxamine extended=caffeine" : "tablets analyte=paracetamol")
              .split(" ", 2);
      Simulation example = Examples.named(recipe[0]);
      Assay assay =
          Assay.calibrate(
              method,
              Study.join(example.spectra(), example.sheet(), new Warnings()),
              Mixtures.settings(recipe[1]),
              new Warnings());
      List<Figure> telling =
          StepFigures.of(assay).stream()
              .filter(
                  figure ->
                      figure.title().startsWith(assay.calibrations().get(0).analyte().name())
                          && (!figure.marks().isEmpty() || figure.title().contains("unity")))
              .toList();
      Figure figure =
          telling.get(method.name().matches("Unity.*") ? telling.size() - 2 : telling.size() - 1);
      Path file =
          Paths.get(
              "docs", "images", method.name().toLowerCase(Locale.ROOT).replace(' ', '-') + ".png");
      ImageIO.write(PixelSurface.image(new Chart(figure), 1), "png", file.toFile());
    }
  }
}
