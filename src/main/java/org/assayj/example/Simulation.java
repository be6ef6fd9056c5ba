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

/** Simulated spectra with their sample sheet: Beer's law plus noise, the same on every run. */
public final class Simulation {
  /** In absorbance, at each point. */
  private static final double NOISE = 0.0005;

  private final Axis axis;
  private final List<Component> components = new ArrayList<>();
  private final double[][] units;
  private final Random random = new Random(1);
  private final List<Spectrum> spectra = new ArrayList<>();
  private final List<Sample> samples = new ArrayList<>();

  Simulation(Range scan, double step, List<Substance> substances) {
    axis = Axis.even(scan, step);
    substances.forEach(substance -> components.add(new Component(substance.name, "µg/mL")));
    units = substances.stream().map(substance -> substance.on(axis)).toArray(double[][]::new);
  }

  public List<Spectrum> spectra() {
    return Collections.unmodifiableList(spectra);
  }

  public SampleSheet sheet() {
    return new SampleSheet(components, samples);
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
    Map<Component, Double> known = new LinkedHashMap<>();
    IntStream.range(0, units.length).forEach(k -> known.put(components.get(k), concentrations[k]));
    measure(
        new Sample(name, role, known, Collections.emptyMap()),
        Vectors.combine(Vectors.times(concentrations, strength), units));
  }

  /** A sample whose content the sheet does not state, perhaps with some of an impurity. */
  void unknown(
      String name,
      Map<String, String> details,
      double[] concentrations,
      Substance impurity,
      double amount) {
    measure(
        new Sample(name, Role.UNKNOWN, Collections.emptyMap(), details),
        Vectors.plus(Vectors.combine(concentrations, units), amount, impurity.on(axis)));
  }

  private void measure(Sample sample, double[] clean) {
    samples.add(sample);
    spectra.add(
        Spectrum.of(
                sample.name(),
                axis,
                Vectors.of(
                    clean.length,
                    i -> Math.rint(1e6 * (clean[i] + NOISE * random.nextGaussian())) / 1e6),
                Unit.ABSORBANCE)
            .withDetail(Spectrum.INSTRUMENT, "Simulated"));
  }
}
