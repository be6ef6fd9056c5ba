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
import org.assayj.stats.Vectors;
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
      case "bench":
        return bench();
      case "chlorphenoxamine tablets":
        return chlorphenoxamineTablets();
      case "chlorpheniramine":
        return new Simulation(
                SCAN, FINE, Arrays.asList(Absorber.CHLORPHENIRAMINE, Absorber.LEVOCLOPERASTINE))
            .standards(0, "CPM", 3, 6, 12, 18, 24, 30)
            .standards(1, "LCF", 3, 6, 12, 18, 24, 30)
            .mixtures(5, 25, 6, 18, 10, 20, 15, 15, 20, 10, 18, 6, 25, 5);
      case "ipratropium":
        return new Simulation(SCAN, FINE, Arrays.asList(Absorber.IPRATROPIUM, Absorber.FENOTEROL))
            .standards(0, "IPR", 5, 10, 20, 30, 40)
            .standards(1, "FEN", 2, 10, 20, 30, 40)
            .mixtures(8, 20, 10, 25, 15, 15, 20, 10, 30, 15, 12, 30, 25, 5);
      case "chlorphenoxamine":
        return withRatioStandards(chlorphenoxamineAndCaffeine())
            .mixtures(12, 8, 6, 4, 8, 8, 16, 8, 18, 6, 6, 12, 20, 4);
      case "stability":
        return stability(
                Absorber.ACECLOFENAC, Absorber.PARACETAMOL_IN_METHANOL, Absorber.AMINOPHENOL)
            .mixtures(10, 10, 1, 6, 12, 2, 15, 8, 4, 20, 4, 6, 12, 6, 8, 8, 2, 10, 5, 1, 11);
      case "diclofenac":
        return stability(
                Absorber.ACECLOFENAC,
                Absorber.PARACETAMOL_IN_METHANOL,
                Absorber.AMINOPHENOL,
                Absorber.DICLOFENAC)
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

  private static Simulation paracetamolAndCaffeine() {
    return new Simulation(
        new Range(200, 350), 0.5, Arrays.asList(Absorber.PARACETAMOL, Absorber.CAFFEINE));
  }

  private static Simulation tablets() {
    return withTablets(
        withStandards(paracetamolAndCaffeine())
            .mixtures(8, 2, 8, 4, 8, 8, 12, 2, 12, 4, 12, 8, 16, 2, 16, 4, 16, 6),
        Collections.emptyMap(),
        0.994,
        1.006,
        0.989);
  }

  /** The same product as a laboratory would measure it, with enough to validate and to judge it. */
  private static Simulation bench() {
    return withTablets(
        withStandards(paracetamolAndCaffeine().atTheBench()).replicates(8, 2, 12, 4, 16, 8),
        Collections.singletonMap("specification", "95.0-105.0"),
        0.994,
        1.006,
        0.989,
        1.011,
        0.997,
        1.002);
  }

  private static Simulation withStandards(Simulation empty) {
    return empty.standards(0, "PAR", 4, 8, 12, 16, 20).standards(1, "CAF", 1, 3, 6, 9, 12);
  }

  /** The contents are shares of the claim. */
  private static Simulation withTablets(
      Simulation simulation, Map<String, String> more, double... contents) {
    Map<String, String> details = new LinkedHashMap<>();
    details.put("dilution", "40000");
    details.put("label claim paracetamol (mg)", "500");
    details.put("label claim caffeine (mg)", "65");
    details.putAll(more);
    addTablets(simulation, details, new double[] {12.5, 1.625}, contents);
    // Two percent of its paracetamol has turned into 4-aminophenol.
    simulation.unknown(
        "aged tablet", details, new double[] {12.25, 1.625}, Absorber.AMINOPHENOL, 0.25);
    return simulation;
  }

  private static void addTablets(
      Simulation simulation, Map<String, String> details, double[] solution, double... contents) {
    for (int n = 0; n < contents.length; n++) {
      simulation.unknown(
          "tablet " + (n + 1),
          details,
          Vectors.times(solution, contents[n]),
          Absorber.AMINOPHENOL,
          0);
    }
  }

  private static Simulation chlorphenoxamineAndCaffeine() {
    return new Simulation(SCAN, FINE, Arrays.asList(Absorber.CHLORPHENOXAMINE, Absorber.CAFFEINE));
  }

  private static Simulation withRatioStandards(Simulation empty) {
    return empty.standards(0, "CPX", 4, 8, 12, 16, 20, 24).standards(1, "CAF", 2, 4, 8, 12, 16, 20);
  }

  /** All that a paper on them measures: mixtures on two days, tablets, and standard additions. */
  private static Simulation chlorphenoxamineTablets() {
    Simulation simulation =
        withRatioStandards(chlorphenoxamineAndCaffeine().atTheBench())
            .replicates(6, 12, 12, 12, 18, 6);
    Map<String, String> details = new LinkedHashMap<>();
    details.put("dilution", "2500");
    details.put("label claim chlorphenoxamine (mg)", "20");
    details.put("label claim caffeine (mg)", "20");
    double[] solution = {8, 8};
    addTablets(simulation, details, solution, 0.994, 1.006, 0.989, 1.011, 0.997);
    return simulation.additions("extract", solution, new double[] {2, 1}, 0, 1, 2, 3);
  }

  private static Simulation stability(Absorber... absorbers) {
    return new Simulation(SCAN, FINE, Arrays.asList(absorbers))
        .standards(0, "ACE", 3, 9, 15, 21, 25)
        .standards(1, "PAR", 1, 4, 8, 11, 14)
        .standards(2, "4-AP", 2, 4, 8, 12, 16);
  }

  /** Five components, mixed as a sheet with the columns PA, PS, MP, PP and CH says. */
  public static Simulation syrup(SampleSheet design) {
    Simulation syrup = new Simulation(new Range(220, 280), FINE, Absorber.SYRUP);
    for (Sample sample : design.samples()) {
      syrup.add(
          sample.name(),
          sample.role(),
          Absorber.SYRUP.stream()
              .mapToDouble(
                  absorber -> sample.known(design.component("samples", absorber.name)).orElse(0))
              .toArray());
    }
    return syrup;
  }

  /** An orthogonal array of five levels over the paper's ranges; every third is for validation. */
  private static SampleSheet syrupDesign() {
    double[] highest = {25, 10, 4, 5, 5};
    List<Component> components =
        Lists.map(Absorber.SYRUP, absorber -> new Component(absorber.name, ""));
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
