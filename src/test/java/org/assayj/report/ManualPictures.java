package org.assayj.report;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.imageio.ImageIO;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.example.Examples;
import org.assayj.example.Simulation;
import org.assayj.resolve.Assay;
import org.assayj.resolve.Method;
import org.assayj.resolve.Mixtures;
import org.assayj.resolve.methods.Methods;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;
import org.assayj.study.Study;

/** Draws the manual's picture of each method, from the simulated examples, into docs/images. */
public final class ManualPictures {
  private static final Map<String, String> OTHERWISE =
      Map.ofEntries(
          Map.entry("Concentration Value", "stability analyte=4-aminophenol order=0"),
          Map.entry(
              "Unlimited Derivative Ratio",
              "stability analyte=aceclofenac divisor=4-aminophenol order=1"),
          Map.entry("Double Divisor", "stability analyte=paracetamol order=1"),
          Map.entry("Partial Least Squares", "syrup analyte=CH"),
          Map.entry("Ridge Regression", "syrup analyte=CH"),
          Map.entry("Principal Component Regression", "syrup analyte=CH"),
          Map.entry("Mean Centering of Ratio Spectra", "tablets analyte=paracetamol range=210-290"),
          Map.entry("Direct Absorbance", "chlorphenoxamine analyte=caffeine"),
          Map.entry("Ratio Subtraction", "chlorphenoxamine plateau=280-290"),
          Map.entry(
              "Extended Ratio Subtraction", "chlorphenoxamine analyte=caffeine plateau=280-290"),
          Map.entry("Successive Derivative Ratio", "stability analyte=aceclofenac"),
          Map.entry("Interval Partial Least Squares", "syrup analyte=CH"),
          Map.entry("H-Point Standard Addition", "spiked analyte=x"));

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
      Assay assay =
          Assay.calibrate(method, study(recipe[0]), Mixtures.settings(recipe[1]), new Warnings());
      List<Figure> telling =
          StepFigures.of(assay).stream()
              .filter(
                  figure ->
                      figure.title().startsWith(assay.calibrations().get(0).analyte().name())
                          && (!figure.marks().isEmpty() || figure.title().contains("unity")))
              .toList();
      Figure figure =
          Lists.first(
                  StepFigures.of(assay),
                  one -> one.title().matches(".*(H-point|intervals|foreign spectra)"))
              .orElse(
                  telling.get(
                      method.name().matches("Unity.*") ? telling.size() - 2 : telling.size() - 1));
      Path file =
          Paths.get(
              "docs", "images", method.name().toLowerCase(Locale.ROOT).replace(' ', '-') + ".png");
      ImageIO.write(PixelSurface.image(new Chart(figure), 1), "png", file.toFile());
    }
  }

  private static Study study(String name) {
    if (!name.equals("spiked")) {
      Simulation example = Examples.named(name);
      return Study.join(example.spectra(), example.sheet(), new Warnings());
    }
    Mixtures mixtures = Mixtures.binary(1, 1).errors(0.0005, 0, 0).standards(4, 8, 16);
    List<Sample> rows = new ArrayList<>(mixtures.sheet().samples());
    for (int added = 0; added <= 8; added += 2) {
      mixtures.add("plus " + added, Role.UNKNOWN, 5 + added, 9);
      rows.add(new Sample("plus " + added, Role.UNKNOWN, Map.of(), Map.of("added x", "" + added)));
    }
    return Study.join(
        mixtures.spectra(), new SampleSheet(mixtures.sheet().components(), rows), new Warnings());
  }
}
