package org.assayj.validation;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.Internal;
import org.assayj.Names;
import org.assayj.stats.Summary;
import org.assayj.stats.Vectors;
import org.assayj.study.Flag;
import org.assayj.study.Result;

/** The values of one component by one method, or only their published mean, SD and n. */
@Internal
public final class Series {
  public static final String CLAIM = "% of label claim";
  public static final String RECOVERY = "Recovery %";

  /** The quantity of a plain table that does not say what it holds. */
  public static final String VALUE = "Value";

  public final String component;
  public final String name;
  public final String quantity;
  public final String unit;
  public final Summary summary;
  public final Set<Flag> flags;
  private final double[] values;

  /** The sample behind each value; none where the values have no names. */
  private final List<String> samples;

  public Series(
      String component,
      String name,
      String quantity,
      String unit,
      double[] values,
      List<String> samples,
      Set<Flag> flags) {
    this(component, name, quantity, unit, Summary.of(values), values, samples, flags);
  }

  public Series(String component, String name, String unit, Summary summary) {
    this(
        component,
        name,
        VALUE,
        unit,
        summary,
        new double[0],
        Collections.emptyList(),
        Collections.emptySet());
  }

  private Series(
      String component,
      String name,
      String quantity,
      String unit,
      Summary summary,
      double[] values,
      List<String> samples,
      Set<Flag> flags) {
    this.component = component;
    this.name = name;
    this.quantity = quantity;
    this.unit = unit;
    this.summary = summary;
    this.values = values.clone();
    this.samples = samples;
    this.flags = flags;
  }

  /** One component's results, each as a value; one that has none leaves only its flags. */
  public static Series of(
      String name,
      String quantity,
      String unit,
      List<Result> results,
      ToDoubleFunction<Result> value) {
    List<Result> present =
        results.stream().filter(one -> Double.isFinite(value.applyAsDouble(one))).collect(toList());
    return new Series(
        results.get(0).component().name(),
        name,
        quantity,
        unit,
        present.stream().mapToDouble(value).toArray(),
        present.stream().map(one -> one.sample().name()).collect(toList()),
        Samples.flags(results));
  }

  /** None for a published summary. */
  public double[] values() {
    return values.clone();
  }

  /** The mean of each sample's replicates, by its name in the form that is compared. */
  Map<String, Double> bySample() {
    return IntStream.range(0, samples.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                i -> Names.key(samples.get(i)),
                LinkedHashMap::new,
                Collectors.averagingDouble(i -> values[i])));
  }

  /** The same in percent of the label claim, by this factor. */
  public Series times(double factor) {
    return new Series(
        component,
        name,
        CLAIM,
        "%",
        new Summary(factor * summary.mean, factor * summary.sd, summary.n),
        Vectors.times(values, factor),
        samples,
        flags);
  }

  /** The first values alone. */
  Series first(int count) {
    return new Series(
        component,
        name,
        quantity,
        unit,
        Arrays.copyOf(values, count),
        Collections.emptyList(),
        flags);
  }

  boolean isPercent() {
    return unit.equals("%");
  }

  /** The component and the name, as far as there are any. */
  public String title() {
    return component.isEmpty() || name.isEmpty() ? component + name : component + ", " + name;
  }
}
