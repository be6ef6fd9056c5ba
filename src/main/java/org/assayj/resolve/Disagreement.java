package org.assayj.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.resolve.model.Bands;
import org.assayj.resolve.model.Interval;
import org.assayj.resolve.noise.Known;
import org.assayj.stats.Matrices;
import org.assayj.stats.Quantiles;
import org.assayj.stats.Vectors;

/**
 * Standards that disagree with the rest by Beer's law, whatever the method. Each explanation is
 * tried on the others alone, so a bad standard cannot bend the fit that judges it.
 */
final class Disagreement {
  /** A standard closer than this to the others is not worth naming, however precise they are. */
  static final double TOLERATED = 0.03;

  /** A few standards can agree better by chance than glassware allows. */
  private static final double GLASSWARE = 0.003;

  /** The chance of blaming a standard where all are good. */
  private static final double RISK = 0.01;

  /**
   * Another explanation is as good if it leaves less than so many times the squares of the best.
   */
  private static final double AS_GOOD = 3;

  /** Pure standards that scatter by this share cannot all be right. */
  private static final double GROSS = 0.1;

  /** A weak standard has a share of the error of an average one, from baseline and noise. */
  private static final double BASELINE_ERROR = 0.5;

  /** A spectrum that is nearly a straight line still counts with this share of its squares. */
  private static final double LEAST_SHAPE = 0.1;

  /** Swaps are tried among so many of the standards that fit worst. */
  private static final int MOST_SWAPPED = 8;

  /** A standard whose leverage is this near to 1 is one that the others cannot stand in for. */
  private static final double INDISPENSABLE = 1e-9;

  /** The standards to name; none where they agree, or it cannot be told which is wrong. */
  final List<Integer> named = new ArrayList<>();

  /** What the analyst is told; empty where the standards agree. */
  final Optional<String> finding;

  private final Survey survey;
  private final boolean showMixtures;
  private final double[] weights;
  private final double[][] spectra;
  private final double[][] concentrations;

  /** One way in which the standards may have gone wrong, with the squares that it leaves. */
  private static final class Explanation {
    final List<Integer> rows;
    final double squares;
    final int freedom;

    Explanation(List<Integer> rows, double squares, int freedom) {
      this.rows = rows;
      this.squares = squares;
      this.freedom = freedom;
    }

    double variance() {
      return Math.max(GLASSWARE * GLASSWARE, squares / Math.max(1, freedom));
    }
  }

  Disagreement(Survey survey, boolean showMixtures) {
    this.survey = survey;
    this.showMixtures = showMixtures;
    Bands bands = survey.noise.bands();
    double[][] baseline = {
      Vectors.of(bands.count(), band -> 1), bands.means(survey.study.axis().toArray())
    };
    double[][] toBaseline = Matrices.fit(baseline, baseline);
    double[][] level =
        Arrays.stream(survey.known.spectra())
            .map(bands::means)
            .map(
                means ->
                    means.length <= 2 * baseline.length
                        ? means
                        : Vectors.residual(means, Matrices.times(toBaseline, means), baseline))
            .toArray(double[][]::new);
    double[] squares =
        Vectors.of(
            level.length,
            i ->
                StatUtils.sumSq(level[i])
                    + LEAST_SHAPE * StatUtils.sumSq(bands.means(survey.known.spectra()[i])));
    double floor = BASELINE_ERROR * BASELINE_ERROR * StatUtils.mean(squares);
    weights = Vectors.of(level.length, i -> 1 / Math.sqrt(squares[i] + floor));
    spectra = weighted(level);
    concentrations = survey.known.concentrations();
    finding = find();
  }

  /**
   * Mixtures that disagree with no one to blame may only break Beer's law, which an inverse method
   * can learn.
   */
  boolean biasesResults() {
    return !named.isEmpty() || (finding.isPresent() && !showMixtures);
  }

  private double[][] weighted(double[][] rows) {
    return IntStream.range(0, rows.length)
        .mapToObj(i -> Vectors.times(rows[i], weights[i]))
        .toArray(double[][]::new);
  }

  private double[] squares(Known fit) {
    double[][] residuals = fit.residuals();
    return Vectors.of(residuals.length, i -> Vectors.dot(residuals[i], residuals[i]));
  }

  private Optional<String> find() {
    Known all = new Known(weighted(concentrations), spectra);
    int freedom = spectra.length - survey.components.size();
    double total = StatUtils.sum(squares(all));
    List<Explanation> explanations = explanations(all, freedom);
    if (freedom < 1 || explanations.isEmpty()) {
      return Optional.empty();
    }
    Explanation best = explanations.get(0);
    double gain = total - best.squares;
    boolean plain =
        gain > TOLERATED * TOLERATED / 2
            && best.freedom > 0
            && gain
                > Math.pow(Quantiles.t(RISK / 2 / spectra.length, best.freedom), 2)
                    * best.variance();
    double rival = AS_GOOD * best.variance() * Math.max(1, best.freedom);
    if (plain
        && !hasBackground(rival)
        && explanations.stream()
            .allMatch(
                other -> other.squares > rival || !Collections.disjoint(other.rows, best.rows))) {
      named.addAll(best.rows);
      return Optional.of(
          best.rows.size() == 1
              ? alone(all, best.rows.get(0))
              : "The standards "
                  + quoted(best.rows.get(0))
                  + " and "
                  + quoted(best.rows.get(1))
                  + " seem to be swapped: each spectrum fits the other's concentrations.");
    }
    return plain || (!showMixtures && total > GROSS * GROSS * freedom)
        ? Optional.of(
            "The standards disagree with each other by about "
                + Numbers.rounded(100 * Math.sqrt(total / freedom), 2)
                + " %, and it cannot be told which is wrong. Check their concentrations, and that"
                + " the blank was subtracted."
                + (showMixtures
                    ? " Mixed standards may also hold something that the sheet does not name. No"
                        + " result is flagged for this: go by the Uncertainty and by validation"
                        + " samples."
                    : ""))
        : Optional.empty();
  }

  /** Each standard as the wrong one, and pairs as swapped; the best first. */
  private List<Explanation> explanations(Known all, int freedom) {
    double[] squares = squares(all);
    double total = StatUtils.sum(squares);
    List<Explanation> alone = new ArrayList<>();
    for (int i = 0; i < squares.length; i++) {
      double[] row = all.concentrations()[i];
      double free = 1 - Vectors.dot(row, Matrices.times(all.leverage(), row));
      // A standard that the others cannot stand in for always fits.
      if (free > INDISPENSABLE) {
        alone.add(
            new Explanation(Collections.singletonList(i), total - squares[i] / free, freedom - 1));
      }
    }
    alone.sort(Comparator.comparingDouble(one -> one.squares));
    List<Explanation> explanations = new ArrayList<>(alone);
    for (int a = 0; a < Math.min(MOST_SWAPPED, alone.size()); a++) {
      for (int b = 0; b < a; b++) {
        int one = Math.min(alone.get(a).rows.get(0), alone.get(b).rows.get(0));
        int other = Math.max(alone.get(a).rows.get(0), alone.get(b).rows.get(0));
        double[][] swapped = concentrations.clone();
        Collections.swap(Arrays.asList(swapped), one, other);
        explanations.add(
            new Explanation(
                Arrays.asList(one, other),
                StatUtils.sum(squares(new Known(weighted(swapped), spectra))),
                freedom));
      }
    }
    explanations.sort(Comparator.comparingDouble(one -> one.squares));
    return explanations;
  }

  /** Whether a blank that was left in all the standards explains them about as well. */
  private boolean hasBackground(double rival) {
    double[][] terms = Arrays.stream(concentrations).map(Interval::terms).toArray(double[][]::new);
    return terms.length > terms[0].length + 1
        && Known.separates(terms)
        && StatUtils.sum(squares(new Known(weighted(terms), spectra))) < rival;
  }

  private String alone(Known all, int row) {
    double[][] units = all.without(row).orElse(all).units();
    double[] held =
        Vectors.times(Matrices.times(Matrices.fit(units, units), spectra[row]), 1 / weights[row]);
    List<Integer> off =
        Lists.filter(
            Lists.places(held.length),
            k ->
                Math.abs(held[k] - concentrations[row][k])
                    > TOLERATED * Math.max(concentrations[row][k], survey.typical[k]));
    return off.isEmpty()
        ? shape(survey, row)
        : "The standard "
            + quoted(row)
            + " disagrees with the others: by them "
            + Lists.join(off, k -> held(survey, k, Math.max(0, held[k]), row), ", and ")
            + ".";
  }

  static String held(Survey survey, int component, double held, int row) {
    return "its "
        + survey.components.get(component)
        + " is "
        + Numbers.rounded(held, 3)
        + ", not "
        + Numbers.rounded(survey.known.concentrations()[row][component], 4);
  }

  static String shape(Survey survey, int row) {
    return "The spectrum of the standard \""
        + survey.standard(row).name()
        + "\" has a shape that the other standards do not explain.";
  }

  private String quoted(int row) {
    return "\"" + survey.standard(row).name() + "\"";
  }
}
