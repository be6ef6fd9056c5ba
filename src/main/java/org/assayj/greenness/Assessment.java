package org.assayj.greenness;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assayj.Lists;

/** A score with all that it was made from. */
public final class Assessment {
  private final Procedure procedure;
  private final String subject;
  private final double score;
  private final String verdict;
  private final List<Criterion> criteria;
  private final Map<String, Double> figures;
  private final List<String> unconfirmed;

  Assessment(
      Procedure procedure,
      String subject,
      double score,
      String verdict,
      List<Criterion> criteria,
      Map<String, Double> figures,
      Set<String> unconfirmed) {
    this.procedure = procedure;
    this.subject = subject;
    this.score = score;
    this.verdict = verdict;
    this.criteria = Lists.copy(criteria);
    this.figures = Collections.unmodifiableMap(new LinkedHashMap<>(figures));
    this.unconfirmed = Lists.copy(unconfirmed);
  }

  public Procedure procedure() {
    return procedure;
  }

  /** The metric's name, or for the G score the solvent's. */
  public String subject() {
    return subject;
  }

  /** NaN only for a reagent that the user left out of the G score. */
  public double score() {
    return score;
  }

  /** Empty where the metric has no classes. */
  public String verdict() {
    return verdict;
  }

  public List<Criterion> criteria() {
    return criteria;
  }

  /** Subtotals by their column names; NaN where one does not apply. */
  public Map<String, Double> figures() {
    return figures;
  }

  public double figure(String name) {
    return requireNonNull(figures.get(name), name);
  }

  /** The rules behind this result that no public source confirms. */
  public List<String> unconfirmed() {
    return unconfirmed;
  }

  /** A number as published: rounded half up, whatever the binary digits far behind it. */
  public static String shown(double value, int decimals) {
    return rounded(value, decimals, RoundingMode.HALF_UP);
  }

  static String rounded(double value, int decimals, RoundingMode mode) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(12))
        .setScale(decimals, mode)
        .toPlainString();
  }
}
