package org.assayj.example;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.assayj.Numbers;
import org.assayj.spectrum.Range;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;

/** One simulated cough syrup, with the same mixtures and bottles as UV spectra and on a plate. */
public final class SimulatedSyrup {
  /** Chlorpheniramine and levocloperastine, in mg per 5 mL. */
  private static final double[] CLAIMS = {4, 20};

  /** The bottles' contents as shares of the claim. */
  private static final double[] BOTTLES = {0.996, 1.008, 0.991, 1.003, 1.011, 0.994};

  /** The laboratory mixtures in µg/mL; a lane holds 0.2 mL's worth. */
  private static final double[][] MIXTURES = {{5, 25}, {10, 20}, {15, 15}};

  private static final double[] LEVELS = {3, 6, 12, 18, 24, 30};
  private static final String[] SHORT_NAMES = {"CPM", "LCF"};
  private static final int DAYS = 2;
  private static final int PER_DAY = 2 * MIXTURES.length;

  private static final int PLATE_STANDARDS = 6;
  private static final int FIRST_UNKNOWN = PLATE_STANDARDS + DAYS * PER_DAY;
  private static final double ML_PER_LANE = 0.2;
  private static final int DILUTION = 160;
  private static final double DOSE_ML = 5;
  private static final Absorber[] DRUGS = {Absorber.CHLORPHENIRAMINE, Absorber.LEVOCLOPERASTINE};

  /** The syrup for standard addition in µg/mL, diluted further to leave room in the range. */
  private static final double[] EXTRACT = {3.6, 18};

  private static final double[] ADDITION = {2, 3};
  private static final double[] MULTIPLES = {0, 1, 2, 3};

  private SimulatedSyrup() {}

  private static Map<String, String> bottle(double dilution) {
    Map<String, String> details = new LinkedHashMap<>();
    details.put("dilution", Numbers.exact(dilution));
    for (int k = 0; k < DRUGS.length; k++) {
      details.put("label claim " + DRUGS[k].name + " (mg/5 ml)", Numbers.exact(CLAIMS[k]));
    }
    return details;
  }

  private static double pipetted(Random random) {
    return 1 + Simulation.PIPETTING * random.nextGaussian();
  }

  /** In the measured solution, in µg/mL. */
  private static double[] solution(int bottle) {
    return Vectors.times(CLAIMS, BOTTLES[bottle] * 1000 / DOSE_ML / DILUTION);
  }

  /**
   * Standards, two of each mixture on each of two days, six bottles, and if spiked a standard
   * addition.
   */
  public static Simulation spectra(boolean spiked) {
    Random random = new Random(1);
    Simulation simulation = new Simulation(new Range(200, 400), 0.2, Arrays.asList(DRUGS));
    // The standards are made up no better than the samples: that is how the intervals learn of it.
    for (int k = 0; k < DRUGS.length; k++) {
      for (double level : LEVELS) {
        double[] meant = new double[DRUGS.length];
        meant[k] = level;
        simulation.add(
            SHORT_NAMES[k] + " " + Numbers.exact(level), Role.STANDARD, meant, pipetted(random));
      }
    }
    for (int n = 0; n < DAYS * PER_DAY; n++) {
      simulation.add(
          "mixture " + (n + 1), Role.VALIDATION, MIXTURES[n % MIXTURES.length], pipetted(random));
    }
    for (int n = 0; n < BOTTLES.length; n++) {
      simulation.unknown(
          "bottle " + (n + 1),
          bottle(DILUTION),
          Vectors.times(solution(n), pipetted(random)),
          DRUGS[0],
          0);
    }
    return spiked ? simulation.additions("syrup", EXTRACT, ADDITION, MULTIPLES) : simulation;
  }

  /** The sheet of {@link #spectra}, with each mixture's day. */
  public static SampleSheet spectraSheet(boolean spiked) {
    SampleSheet sheet = spectra(spiked).sheet();
    List<Sample> rows = new ArrayList<>();

    for (Sample row : sheet.samples()) {
      int n = (int) rows.stream().filter(earlier -> earlier.role() == Role.VALIDATION).count();
      rows.add(
          row.role() != Role.VALIDATION
              ? row
              : sample(
                  row.name(),
                  row.role(),
                  sheet.components(),
                  MIXTURES[n % MIXTURES.length],
                  Collections.singletonMap("day", Integer.toString(1 + n / PER_DAY))));
    }
    return new SampleSheet(sheet.components(), rows);
  }

  private static Sample sample(
      String name,
      Role role,
      List<Component> components,
      double[] amounts,
      Map<String, String> details) {
    Map<Component, Double> known = new LinkedHashMap<>();
    IntStream.range(0, amounts.length)
        .forEach(k -> known.put(components.get(k), Numbers.significant(amounts[k], 9)));
    return new Sample(name, role, known, details);
  }

  /** Six standards, the mixtures, and the bottles, in µg per band. */
  public static SampleSheet plateSheet(boolean spiked) {
    List<Component> components =
        Arrays.stream(DRUGS).map(drug -> new Component(drug.name, "µg/band")).collect(toList());
    List<Sample> rows = new ArrayList<>();
    for (int n = 0; n < PLATE_STANDARDS; n++) {
      rows.add(
          sample(
              "standard " + (n + 1),
              Role.STANDARD,
              components,
              new double[] {0.7 + 0.6 * n, 2 + n},
              lane(rows, new LinkedHashMap<>())));
    }
    for (int n = 0; n < DAYS * PER_DAY; n++) {
      rows.add(
          sample(
              "mixture " + (n + 1),
              Role.VALIDATION,
              components,
              Vectors.times(MIXTURES[n % MIXTURES.length], ML_PER_LANE),
              lane(rows, new LinkedHashMap<>())));
    }
    for (int n = 0; n < BOTTLES.length; n++) {
      rows.add(
          sample(
              "bottle " + (n + 1),
              Role.UNKNOWN,
              components,
              new double[0],
              lane(rows, bottle(DOSE_ML * DILUTION / ML_PER_LANE))));
    }
    for (double multiple : spiked ? MULTIPLES : new double[0]) {
      rows.add(
          sample(
              Simulation.nameOfAddition("syrup", ADDITION, multiple),
              Role.UNKNOWN,
              components,
              new double[0],
              lane(
                  rows,
                  Simulation.added(components, Vectors.times(ADDITION, multiple * ML_PER_LANE)))));
    }
    return new SampleSheet(components, rows);
  }

  private static Map<String, String> lane(List<Sample> before, Map<String, String> details) {
    details.put("lane", Integer.toString(before.size() + 1));
    return details;
  }

  /** What an unknown holds, in µg/mL: first the bottles, and then the additions. */
  private static double[] unknown(int n) {
    return n < BOTTLES.length
        ? solution(n)
        : Vectors.plus(EXTRACT, MULTIPLES[n - BOTTLES.length], ADDITION);
  }

  /** The plate of {@link #plateSheet}. */
  public static SimulatedPlate plate(boolean spiked) {
    SampleSheet sheet = plateSheet(spiked);
    int lanes = sheet.samples().size();
    Random random = new Random(2);
    double[] applied = Vectors.of(lanes, lane -> pipetted(random));
    double[][] amounts = new double[DRUGS.length][];
    Arrays.setAll(
        amounts,
        k ->
            Vectors.of(
                lanes,
                lane ->
                    applied[lane]
                        * sheet
                            .samples()
                            .get(lane)
                            .known(sheet.components().get(k))
                            .orElseGet(() -> ML_PER_LANE * unknown(lane - FIRST_UNKNOWN)[k])));
    return SimulatedPlate.ofCoughSyrup(amounts[0], amounts[1])
        .pixelsPerMm(5)
        .bandLength(6)
        .noise(1, 1);
  }
}
