package org.assayj.example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.assayj.Numbers;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Range;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;
import org.jspecify.annotations.Nullable;

/** Simulated spectra with their sample sheet: Beer's law plus noise, the same on every run. */
public final class Simulation {
  /** In absorbance, at each point. */
  private static final double NOISE = 0.0005;

  /** The relative SD of making up a solution, or of applying a band. */
  static final double PIPETTING = 0.005;

  /** The SD of the baseline from one filling of the cell to the next, in absorbance. */
  private static final double REFILLING = 0.0005;

  private final Axis axis;
  private final List<Component> components = new ArrayList<>();
  private final double[][] units;
  private final Random random = new Random(1);
  private @Nullable Random bench;
  private final List<Spectrum> spectra = new ArrayList<>();
  private final List<Sample> samples = new ArrayList<>();

  Simulation(Range scan, double step, List<Absorber> absorbers) {
    axis = Axis.even(scan, step);
    absorbers.forEach(absorber -> components.add(new Component(absorber.name, "µg/mL")));
    units = absorbers.stream().map(absorber -> absorber.on(axis)).toArray(double[][]::new);
  }

  /** What is wrong with its spectra, for a sentence. */
  public String errors() {
    return "a noise of "
        + Numbers.exact(NOISE)
        + " absorbance"
        + (bench == null
            ? ""
            : ", a baseline that moves as much, and pipetting errors of "
                + Numbers.exact(100 * PIPETTING)
                + " %");
  }

  public List<Spectrum> spectra() {
    return Collections.unmodifiableList(spectra);
  }

  public SampleSheet sheet() {
    return new SampleSheet(components, samples);
  }

  /** From here on, solutions are made up and scanned with the errors of a real bench. */
  Simulation atTheBench() {
    bench = new Random(2);
    return this;
  }

  /** The validation mixtures three times on each of two days. The numbers are as for mixtures. */
  Simulation replicates(double... concentrations) {
    for (int day = 1; day <= 2; day++) {
      for (int from = 0; from < concentrations.length; from += units.length) {
        for (char replicate = 'a'; replicate <= 'c'; replicate++) {
          add(
              "mixture " + (from / units.length + 1) + replicate + ", day " + day,
              Role.VALIDATION,
              Arrays.copyOfRange(concentrations, from, from + units.length),
              1,
              Collections.singletonMap("day", Integer.toString(day)));
        }
      }
    }
    return this;
  }

  /** A sample's solution, alone and with each of these multiples of an addition. */
  Simulation additions(String name, double[] solution, double[] addition, double... multiples) {
    for (double multiple : multiples) {
      measure(
          new Sample(
              nameOfAddition(name, addition, multiple),
              Role.UNKNOWN,
              Collections.emptyMap(),
              added(components, Vectors.times(addition, multiple))),
          Vectors.combine(Vectors.plus(solution, multiple, madeUp(addition)), units));
    }
    return this;
  }

  static String nameOfAddition(String name, double[] addition, double multiple) {
    return name + " + " + Numbers.exact(multiple * addition[0]);
  }

  /** The cells of a sheet that say how much of each drug was added. */
  static Map<String, String> added(List<Component> drugs, double[] amounts) {
    Map<String, String> details = new LinkedHashMap<>();
    for (int k = 0; k < amounts.length; k++) {
      details.put("added " + drugs.get(k).header(), Numbers.rounded(amounts[k], 9));
    }
    return details;
  }

  /** Each drug is pipetted from a stock of its own. */
  private double[] madeUp(double[] meant) {
    return Vectors.of(meant.length, k -> meant[k] * (1 + error(PIPETTING)));
  }

  private double error(double sd) {
    return bench == null ? 0 : sd * bench.nextGaussian();
  }

  /** Pure standards of a component, named by its abbreviation and their concentration. */
  Simulation standards(int component, String abbreviation, double... levels) {
    for (double level : levels) {
      add(
          abbreviation + " " + Numbers.exact(level),
          Role.STANDARD,
          Vectors.of(units.length, k -> k == component ? level : 0));
    }
    return this;
  }

  /** Validation mixtures; the numbers are each one's concentrations in turn. */
  Simulation mixtures(double... concentrations) {
    for (int from = 0; from < concentrations.length; from += units.length) {
      add(
          "mixture " + (from / units.length + 1),
          Role.VALIDATION,
          Arrays.copyOfRange(concentrations, from, from + units.length));
    }
    return this;
  }

  void add(String name, Role role, double[] concentrations) {
    add(name, role, concentrations, 1);
  }

  /** A solution that came out so many times as strong as the sheet says. */
  void add(String name, Role role, double[] concentrations, double strength) {
    add(name, role, concentrations, strength, Collections.emptyMap());
  }

  private void add(
      String name,
      Role role,
      double[] concentrations,
      double strength,
      Map<String, String> details) {
    Map<Component, Double> known = new LinkedHashMap<>();
    IntStream.range(0, units.length).forEach(k -> known.put(components.get(k), concentrations[k]));
    measure(
        new Sample(name, role, known, details),
        Vectors.combine(Vectors.times(madeUp(concentrations), strength), units));
  }

  /** A sample whose content the sheet does not state, perhaps with some of an impurity. */
  void unknown(
      String name,
      Map<String, String> details,
      double[] concentrations,
      Absorber impurity,
      double amount) {
    measure(
        new Sample(name, Role.UNKNOWN, Collections.emptyMap(), details),
        Vectors.times(
            Vectors.plus(Vectors.combine(concentrations, units), amount, impurity.on(axis)),
            1 + error(PIPETTING)));
  }

  private void measure(Sample sample, double[] clean) {
    samples.add(sample);
    double baseline = error(REFILLING);
    spectra.add(
        Spectrum.of(
                sample.name(),
                axis,
                Vectors.of(
                    clean.length,
                    i ->
                        Math.rint(1e6 * (clean[i] + baseline + NOISE * random.nextGaussian()))
                            / 1e6),
                Unit.ABSORBANCE)
            .withDetail(Spectrum.INSTRUMENT, "Simulated"));
  }
}
