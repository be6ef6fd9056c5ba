package org.assayj.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;
import org.assayj.study.Role;
import org.assayj.study.Sample;

/** Groups samples for a legend: a pure standard under its component, any other under its role. */
final class SampleKinds {
  /** A longer legend entry would take a whole column of a journal. */
  private static final int LONGEST_DESCRIPTION = 50;

  /** Small, so that a mixture whose amounts standards have comes before one in mid-range. */
  private static final double PULL_TO_MIDDLE = 0.1;

  /** More curves than this hide each other; then a few go in their place. */
  private static final int MOST_TOGETHER = 60;

  private static final int FEW = 5;

  private SampleKinds() {}

  static String name(List<Component> components, Sample sample) {
    if (sample.isExcluded()) {
      return "excluded";
    }
    if (sample.role() != Role.STANDARD) {
      return sample.role().toString();
    }
    List<Component> held = held(components, sample);
    return held.size() == 1 ? held.get(0).name() : held.isEmpty() ? "standard" : "mixed standards";
  }

  /** Components come in the sheet's order, so that each keeps its colour from plot to plot. */
  static int order(List<Component> components, Sample sample) {
    if (sample.isExcluded()) {
      return components.size() + 3;
    }
    List<Component> held = held(components, sample);
    return sample.role() == Role.STANDARD && held.size() == 1
        ? components.indexOf(held.get(0))
        : components.size()
            + (sample.role() == Role.STANDARD ? 0 : sample.role() == Role.UNKNOWN ? 1 : 2);
  }

  private static List<Component> held(List<Component> components, Sample sample) {
    return Lists.filter(components, c -> sample.known(c).orElse(0) > 0);
  }

  /** What a sample is known to hold, as "CPX 12 + CAF 8 µg/mL"; its name where that says more. */
  static String description(List<Component> components, Sample sample) {
    List<Component> held = held(components, sample);
    boolean oneUnit = Lists.distinct(held, Component::unit).size() == 1;
    String amounts =
        Lists.join(
                held,
                c ->
                    (c.name()
                            + " "
                            + Numbers.rounded(sample.known(c).orElse(0), 4)
                            + (oneUnit ? "" : " " + c.unit()))
                        .trim(),
                " + ")
            + (oneUnit ? " " + held.get(0).unit() : "");
    boolean whole = components.stream().allMatch(c -> sample.known(c).isPresent());
    return (held.isEmpty()
                || !whole
                || sample.role() == Role.UNKNOWN
                || amounts.length() > LONGEST_DESCRIPTION
            ? sample.name()
            : amounts.trim())
        + (sample.isExcluded() ? " (excluded)" : "");
  }

  /**
   * The samples that a paper would show: one mixture, and for each component the pure standard
   * nearest to its amount in that mixture. Without pure standards the list is empty, which means
   * all samples; or, where they are very many, it holds a few.
   */
  static List<Sample> leads(List<Component> components, List<Sample> samples) {
    List<Sample> usable =
        Lists.filter(samples, sample -> !sample.isExcluded() && sample.role() != Role.BLANK);
    Map<Component, List<Sample>> pure = new LinkedHashMap<>();
    components.forEach(
        c ->
            pure.put(
                c,
                Lists.filter(
                    usable, sample -> isPure(components, sample) && amount(sample, c) > 0)));
    pure.values().removeIf(List::isEmpty);
    if (pure.isEmpty()) {
      return usable.size() <= MOST_TOGETHER
          ? Collections.emptyList()
          : Lists.of(FEW, i -> usable.get(i * usable.size() / FEW));
    }
    Optional<Sample> mixture =
        usable.stream()
            .filter(sample -> sample.role() == Role.UNKNOWN || held(components, sample).size() > 1)
            .min(
                Comparator.comparingInt(
                        (Sample sample) ->
                            sample.role() == Role.UNKNOWN ? 0 : -held(components, sample).size())
                    .thenComparingDouble(
                        sample ->
                            pure.entrySet().stream()
                                .mapToDouble(one -> mismatch(sample, one.getKey(), one.getValue()))
                                .sum()));
    List<Sample> leads = new ArrayList<>();
    pure.forEach(
        (component, standards) -> {
          double known = mixture.map(sample -> amount(sample, component)).orElse(0.0);
          leads.add(
              nearest(standards, component, known > 0 ? known : middle(standards, component)));
        });
    mixture.ifPresent(leads::add);
    return leads;
  }

  /** How far a mixture's amount is from that of a standard, and less so from the middle of them. */
  private static double mismatch(Sample mixture, Component component, List<Sample> standards) {
    double amount = amount(mixture, component);
    double middle = middle(standards, component);
    return (Math.abs(amount - amount(nearest(standards, component, amount), component))
            + PULL_TO_MIDDLE * Math.abs(amount - middle))
        / middle;
  }

  private static double middle(List<Sample> standards, Component component) {
    return Vectors.median(standards.stream().mapToDouble(one -> amount(one, component)).toArray());
  }

  private static Sample nearest(List<Sample> standards, Component component, double amount) {
    return Collections.min(
        standards, Comparator.comparingDouble(one -> Math.abs(amount(one, component) - amount)));
  }

  private static double amount(Sample sample, Component component) {
    return sample.known(component).orElse(0);
  }

  private static boolean isPure(List<Component> components, Sample sample) {
    return sample.role() == Role.STANDARD && held(components, sample).size() == 1;
  }

  /**
   * Adds the curves of these rows by kind. Of the leads, those that pass the test are shown at
   * first.
   */
  static void plot(
      Figure.Builder figure,
      List<Component> components,
      List<Sample> samples,
      Predicate<Sample> atFirst,
      IntFunction<double[]> x,
      IntFunction<double[]> y) {
    List<Sample> leads = leads(components, samples);
    leads.stream()
        .filter(lead -> !isPure(components, lead))
        .findFirst()
        .ifPresent(mixture -> figure.inBlack(name(components, mixture)));
    IntStream.range(0, samples.size())
        .boxed()
        .sorted(Comparator.comparingInt(row -> order(components, samples.get(row))))
        .forEachOrdered(
            row -> {
              Sample sample = samples.get(row);
              figure.addSample(
                  name(components, sample),
                  sample.role() == Role.BLANK || sample.isExcluded()
                      ? Figure.Style.FAINT
                      : Figure.Style.LINE,
                  sample.name(),
                  description(components, sample),
                  x.apply(row),
                  () -> y.apply(row));
            });
    // A resolved mixture runs along a standard, which shows through its dashes.
    leads.stream()
        .filter(atFirst)
        .forEach(
            lead ->
                figure.lead(
                    lead.name(),
                    isPure(components, lead) ? Figure.Style.LINE : Figure.Style.DASHED));
  }
}
