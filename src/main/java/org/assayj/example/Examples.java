package org.assayj.example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.spectrum.Range;
import org.assayj.study.Component;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;

/** The simulated examples: tablets to start with, and mixtures like those of five papers. */
public final class Examples {
  private static final Range SCAN = new Range(200, 400);
  private static final double FINE = 0.1;

  private Examples() {}

  public static Simulation named(String name) {
    switch (name) {
      case "tablets":
        return tablets();
      case "chlorpheniramine":
        return new Simulation(
                SCAN, FINE, Arrays.asList(Substance.CHLORPHENIRAMINE, Substance.LEVOCLOPERASTINE))
            .standards(0, "CPM", 3, 6, 12, 18, 24, 30)
            .standards(1, "LCF", 3, 6, 12, 18, 24, 30)
            .mixtures(5, 25, 6, 18, 10, 20, 15, 15, 20, 10, 18, 6, 25, 5);
      case "ipratropium":
        return new Simulation(SCAN, FINE, Arrays.asList(Substance.IPRATROPIUM, Substance.FENOTEROL))
            .standards(0, "IPR", 5, 10, 20, 30, 40)
            .standards(1, "FEN", 2, 10, 20, 30, 40)
            .mixtures(8, 20, 10, 25, 15, 15, 20, 10, 30, 15, 12, 30, 25, 5);
      case "chlorphenoxamine":
        return new Simulation(
                SCAN, FINE, Arrays.asList(Substance.CHLORPHENOXAMINE, Substance.CAFFEINE))
            .standards(0, "CPX", 4, 8, 12, 16, 20, 24)
            .standards(1, "CAF", 2, 4, 8, 12, 16, 20)
            .mixtures(12, 8, 6, 4, 8, 8, 16, 8, 18, 6, 6, 12, 20, 4);
      case "stability":
        return stability(
                Substance.ACECLOFENAC, Substance.PARACETAMOL_IN_METHANOL, Substance.AMINOPHENOL)
            .mixtures(10, 10, 1, 6, 12, 2, 15, 8, 4, 20, 4, 6, 12, 6, 8, 8, 2, 10, 5, 1, 11);
      case "diclofenac":
        return stability(
                Substance.ACECLOFENAC,
                Substance.PARACETAMOL_IN_METHANOL,
                Substance.AMINOPHENOL,
                Substance.DICLOFENAC)
            .standards(3, "DIC", 3, 6, 9, 12, 15)
            .mixtures(
                15, 8, 1, 1, 12, 6, 2, 2, 10, 10, 2, 3, 14, 4, 4, 4, 12, 4, 6, 4, 9, 2, 8, 3, 9, 1,
                11, 2);
      case "syrup":
        return syrup(syrupDesign());
      default:
        throw InputException.at("example", "there is none named \"" + name + "\".");
    }
  }

  private static Simulation tablets() {
    Simulation tablets =
        new Simulation(
                new Range(200, 350), 0.5, Arrays.asList(Substance.PARACETAMOL, Substance.CAFFEINE))
            .standards(0, "PAR", 4, 8, 12, 16, 20)
            .standards(1, "CAF", 1, 3, 6, 9, 12)
            .mixtures(8, 2, 8, 4, 8, 8, 12, 2, 12, 4, 12, 8, 16, 2, 16, 4, 16, 6);
    Map<String, String> details = new LinkedHashMap<>();
    details.put("dilution", "40000");
    details.put("label claim paracetamol (mg)", "500");
    details.put("label claim caffeine (mg)", "65");
    double[] contents = {0.994, 1.006, 0.989};
    for (int n = 0; n < contents.length; n++) {
      tablets.unknown(
          "tablet " + (n + 1),
          details,
          new double[] {12.5 * contents[n], 1.625 * contents[n]},
          Substance.AMINOPHENOL,
          0);
    }
    // Two percent of its paracetamol has turned into 4-aminophenol.
    tablets.unknown(
        "aged tablet", details, new double[] {12.25, 1.625}, Substance.AMINOPHENOL, 0.25);
    return tablets;
  }

  private static Simulation stability(Substance... substances) {
    return new Simulation(SCAN, FINE, Arrays.asList(substances))
        .standards(0, "ACE", 3, 9, 15, 21, 25)
        .standards(1, "PAR", 1, 4, 8, 11, 14)
        .standards(2, "4-AP", 2, 4, 8, 12, 16);
  }

  /** Five components, mixed as a sheet with the columns PA, PS, MP, PP and CH says. */
  public static Simulation syrup(SampleSheet design) {
    Simulation syrup = new Simulation(new Range(220, 280), FINE, Substance.SYRUP);
    for (Sample sample : design.samples()) {
      syrup.add(
          sample.name(),
          sample.role(),
          Substance.SYRUP.stream()
              .mapToDouble(
                  substance -> sample.known(design.component("samples", substance.name)).orElse(0))
              .toArray());
    }
    return syrup;
  }

  /** An orthogonal array of five levels over the paper's ranges; every third is for validation. */
  private static SampleSheet syrupDesign() {
    double[] highest = {25, 10, 4, 5, 5};
    List<Component> components =
        Lists.map(Substance.SYRUP, substance -> new Component(substance.name, ""));
    List<Sample> samples = new ArrayList<>();
    for (int n = 0; n < 25; n++) {
      Map<Component, Double> known = new HashMap<>();
      for (int k = 0; k < highest.length; k++) {
        known.put(components.get(k), highest[k] * (1 + (n / 5 + k * n) % 5) / 5);
      }
      samples.add(
          new Sample(
              "mixture " + (n + 1),
              n % 3 == 1 ? Role.VALIDATION : Role.STANDARD,
              known,
              Collections.emptyMap()));
    }
    return new SampleSheet(components, samples);
  }
}
