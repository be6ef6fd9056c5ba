package org.assayj.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;
import org.assayj.study.Study;

/**
 * Spectra that a method has recovered from a mixture: one component's, or the remainder without
 * one. They remember how they were made, so a method that is run on them is again one linear model
 * of the measured spectra.
 */
@Internal
public final class Recovered {
  final Study study;
  final Curve curve;
  final List<Component> components;
  final String steps;
  private final String name;
  private final Unit unit;
  private final double[] pure;

  Recovered(
      String name,
      Standards standards,
      Curve curve,
      List<Component> components,
      String steps,
      Unit unit,
      double[] pure) {
    this.name = name;
    this.study = standards.study();
    this.curve = curve;
    this.components = components;
    this.steps = steps;
    this.unit = unit;
    this.pure = pure;
  }

  /** "Remainder", or "Recovered" and the component's name. */
  public String name() {
    return name;
  }

  /** Whether another method can be run on them as part of a chain; a derivative cannot. */
  boolean canBeResolved() {
    return unit.kind() != Unit.Kind.DERIVED;
  }

  /** One per sample, under the sample's name. */
  public List<Spectrum> spectra() {
    return Lists.map(
        study.spectra(),
        s ->
            s.withValues(curve.of(s.values()))
                .withUnit(unit)
                .withDetail(Spectrum.PROCESSING, steps));
  }

  /** The sample sheet of the components that are left. */
  public SampleSheet sheet() {
    List<Sample> samples = new ArrayList<>();
    for (Sample sample : study.samples()) {
      Map<Component, Double> known = new LinkedHashMap<>();
      components.forEach(
          component -> sample.known(component).ifPresent(value -> known.put(component, value)));
      boolean emptied =
          sample.role() == Role.STANDARD && known.values().stream().allMatch(value -> value == 0);
      samples.add(
          new Sample(
              sample.name(), emptied ? Role.VALIDATION : sample.role(), known, sample.cells()));
    }
    return new SampleSheet(components, samples);
  }

  /**
   * The spectral contrast angle in degrees between one of these spectra and the pure standard's: 0
   * for the same shape. Empty for a remainder of several components, or a spectrum of zeros.
   */
  public OptionalDouble contrastAngle(Spectrum recovered) {
    double[] values = recovered.values();
    int[] both =
        IntStream.range(0, pure.length).filter(i -> Double.isFinite(pure[i] + values[i])).toArray();
    double[] a = Vectors.of(both.length, n -> values[both[n]]);
    double[] b = Vectors.of(both.length, n -> pure[both[n]]);
    double cosine = Vectors.dot(a, b) / Math.sqrt(Vectors.dot(a, a) * Vectors.dot(b, b));
    return Double.isFinite(cosine)
        ? OptionalDouble.of(Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine)))))
        : OptionalDouble.empty();
  }
}
