package org.assayj.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.assess.MethodColumn;
import org.assayj.report.Cell;
import org.assayj.report.Digits;
import org.assayj.stats.Summary;
import org.assayj.stats.Vectors;
import org.assayj.study.AmountUnit;
import org.assayj.study.Component;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.validation.Samples;

/** The recovery of each laboratory mixture by each method, with the mixture's ratio. */
final class Mixtures {
  /** A ratio is given in whole numbers if its smallest is no larger than this. */
  private static final int LARGEST_WHOLE = 9;

  /** Parts this near to whole numbers were meant as such. */
  private static final double NEARLY = 0.01;

  private Mixtures() {}

  static MethodTable of(List<MethodColumn> columns) {
    List<String> drugs = drugs(columns);
    MethodTable table =
        new MethodTable(
            "Laboratory mixtures", "Ratio " + String.join(" : ", drugs), "Taken", "Figure");
    for (MethodColumn column : columns) {
      MethodTable.Filler cells = table.column(column.component.name(), column.name).atEnd();
      for (List<Result> same : Lists.groups(mixtures(column), one -> taken(one.sample(), drugs))) {
        Sample first = same.get(0).sample();
        cells.put(
            Arrays.asList(ratio(amounts(first, drugs)), taken(first, drugs), "Recovery %"),
            recovery(same));
      }
      cells.restsOn(mixtures(column));
    }
    for (MethodColumn column : columns) {
      Summary all = Summary.of(Samples.values(mixtures(column), Result::recovery));
      MethodTable.Filler cells = table.column(column.component.name(), column.name).atEnd();
      cells.put(
          Arrays.asList("All", "", "Mean ± SD"), MethodTable.meanAndSd(all, Digits.TWO_DECIMALS));
      cells.put(Arrays.asList("All", "", "RSD %"), Cell.of(all.rsd(), Digits.TWO_DECIMALS));
      cells.put(
          Arrays.asList("All", "", "n"), Cell.of(all.n == 0 ? Double.NaN : all.n, Digits.AS_IT_IS));
    }
    return table;
  }

  /** Replicates are given as their mean ± SD. */
  private static Cell recovery(List<Result> replicates) {
    Summary recoveries = Summary.of(Samples.values(replicates, Result::recovery));
    return recoveries.n == 0
        ? Cell.of("not found")
        : MethodTable.meanAndSd(recoveries, Digits.TWO_DECIMALS);
  }

  private static List<Result> mixtures(MethodColumn column) {
    return Lists.filter(
        column.results, one -> one.sample().role() == Role.VALIDATION && one.known().orElse(0) > 0);
  }

  /** All that the mixtures are known to hold, whether it is determined or not. */
  private static List<String> drugs(List<MethodColumn> columns) {
    List<String> names = new ArrayList<>();
    for (MethodColumn column : columns) {
      mixtures(column)
          .forEach(
              one ->
                  Lists.filter(column.components, held -> one.sample().known(held).orElse(0) > 0)
                      .forEach(held -> names.add(held.name())));
    }
    return Lists.map(Lists.groups(names, Names::key), same -> same.get(0));
  }

  private static Optional<Component> among(Sample sample, String drug) {
    return Lists.first(sample.stated().keySet(), one -> Names.same(one.name(), drug));
  }

  /** In the unit of the first, where the others can be turned into that; NaN where they cannot. */
  private static double[] amounts(Sample sample, List<String> drugs) {
    List<Optional<Component>> held = Lists.map(drugs, drug -> among(sample, drug));
    String unit =
        held.stream()
            .filter(Optional::isPresent)
            .map(one -> one.get().unit())
            .findFirst()
            .orElse("");
    return held.stream()
        .mapToDouble(
            one ->
                one.map(
                        drug ->
                            sample.known(drug).orElse(0)
                                * (drug.unit().equals(unit)
                                    ? 1
                                    : new AmountUnit(drug.unit())
                                        .factorTo(new AmountUnit(unit))
                                        .orElse(Double.NaN)))
                    .orElse(0.0))
        .toArray();
  }

  private static String taken(Sample sample, List<String> drugs) {
    List<Optional<Component>> held = Lists.map(drugs, drug -> among(sample, drug));
    List<String> units =
        Lists.distinct(Lists.filter(held, Optional::isPresent), one -> one.get().unit());
    return (Lists.join(
                held,
                one ->
                    one.map(
                            drug ->
                                (Numbers.rounded(sample.known(drug).orElse(0), 4)
                                        + (units.size() > 1 ? " " + drug.unit() : ""))
                                    .trim())
                        .orElse("0"),
                " + ")
            + (units.size() == 1 ? " " + units.get(0) : ""))
        .trim();
  }

  /** As "3 : 2" where small whole numbers serve, and else as "1 : 2.37". */
  static String ratio(double[] amounts) {
    if (amounts.length < 2 || Arrays.stream(amounts).anyMatch(Double::isNaN)) {
      return "";
    }
    double least = Arrays.stream(amounts).filter(amount -> amount > 0).min().orElse(1);
    for (int smallest = 1; smallest <= LARGEST_WHOLE; smallest++) {
      double[] parts = Vectors.times(amounts, smallest / least);
      if (Arrays.stream(parts).allMatch(part -> Math.abs(part - Math.rint(part)) <= NEARLY)) {
        return Arrays.stream(parts)
            .mapToObj(part -> Numbers.fixed(part, 0))
            .collect(Collectors.joining(" : "));
      }
    }
    return Arrays.stream(amounts)
        .mapToObj(amount -> Numbers.rounded(amount / least, 3))
        .collect(Collectors.joining(" : "));
  }
}
