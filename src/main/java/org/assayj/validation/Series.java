package org.assayj.validation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.stats.Summary;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;
import org.assayj.study.Flag;
import org.assayj.study.Result;

/** The values of one component by one method, or only their published mean, SD and n. */
public final class Series {
  public static final String CLAIM = "% of label claim";

  /** What the values are. */
  public enum Quantity {
    RECOVERY("Recovery %"),
    OF_CLAIM(CLAIM),
    FOUND("Found"),
    /** Those of a plain table that does not say. */
    VALUE("Value");

    private final String label;

    Quantity(String label) {
      this.label = label;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  /** What the header of a plain column says of its values. */
  public enum Stated {
    NOTHING,
    /** Recoveries, or percentages of the label claim. */
    PERCENT_OF_NOMINAL,
    WEIGHTS
  }

  public final String component;
  public final String name;
  public final Quantity quantity;
  public final String unit;
  public final Summary summary;
  public final Set<Flag> flags;

  /** The results behind it, of which some may have no value. */
  public final List<Result> rows;

  private final double[] values;

  /** The sample behind each value; empty text where it has no name. */
  private final List<String> samples;

  private Stated stated = Stated.NOTHING;
  private final Set<String> doubts = new LinkedHashSet<>();

  private Series(
      Component of,
      String name,
      Quantity quantity,
      Summary summary,
      List<Result> rows,
      double[] values,
      List<String> samples) {
    component = of.name();
    unit = quantity == Quantity.RECOVERY || quantity == Quantity.OF_CLAIM ? "%" : of.unit();
    flags = Samples.flags(rows);
    this.name = name;
    this.quantity = quantity;
    this.summary = summary;
    this.rows = rows;
    this.values = values;
    this.samples = samples;
  }

  /** One component's results, each as a value; one that has none leaves only its flags. */
  public static Series of(
      Component of,
      String name,
      Quantity quantity,
      List<Result> rows,
      ToDoubleFunction<Result> value) {
    List<Result> present = Lists.filter(rows, one -> Double.isFinite(value.applyAsDouble(one)));
    double[] values = present.stream().mapToDouble(value).toArray();
    return new Series(
        of,
        name,
        quantity,
        Summary.of(values),
        rows,
        values,
        Lists.map(present, one -> one.sample().name()));
  }

  /** A published summary, with the row that it stands in. */
  public static Series of(String name, Result row, Summary summary) {
    return new Series(
        row.component(),
        name,
        Quantity.VALUE,
        summary,
        Collections.singletonList(row),
        new double[0],
        Collections.emptyList());
  }

  /** None for a published summary. */
  public double[] values() {
    return values.clone();
  }

  /** The mean of each named sample's replicates. */
  Map<String, Double> bySample() {
    Map<String, Double> means = new LinkedHashMap<>();
    for (List<Integer> same :
        Lists.groups(Lists.places(samples.size()), i -> Names.key(samples.get(i)))) {
      means.put(
          samples.get(same.get(0)),
          same.stream().collect(Collectors.averagingDouble(i -> values[i])));
    }
    means.remove("");
    return means;
  }

  /** The same in percent of the label claim, by this factor. */
  public Series times(double factor) {
    return ofClaim(
        new Summary(factor * summary.mean, factor * summary.sd, summary.n),
        Vectors.times(values, factor));
  }

  /** The same rows, standing for other values in percent of the label claim. */
  public Series withUnits(double[] percents) {
    return ofClaim(Summary.of(percents), percents.clone());
  }

  private Series ofClaim(Summary scaled, double[] percents) {
    Series other =
        new Series(
            new Component(component, "%"),
            name,
            Quantity.OF_CLAIM,
            scaled,
            rows,
            percents,
            Collections.emptyList());
    other.doubts.addAll(doubts);
    return other;
  }

  /** Notes, as a whole sentence, why these dosage units can be given no pass. */
  public void doubt(String why) {
    doubts.add(why);
  }

  /** Those sentences; empty text if there are none. */
  String doubts() {
    return String.join(" ", doubts);
  }

  public Series stating(Stated what) {
    stated = what;
    return this;
  }

  public boolean areWeights() {
    return stated == Stated.WEIGHTS;
  }

  /** Whether 100 is what a value should be, as for a recovery but not for a content in % w/w. */
  boolean isPercentOfNominal() {
    return quantity == Quantity.RECOVERY
        || quantity == Quantity.OF_CLAIM
        || stated == Stated.PERCENT_OF_NOMINAL;
  }

  /** The component and the name, as far as there are any. */
  public String title() {
    return component.isEmpty() || name.isEmpty() ? component + name : component + ", " + name;
  }
}
