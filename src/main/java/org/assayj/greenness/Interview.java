package org.assayj.greenness;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.assayj.InputException;
import org.assayj.Numbers;

/**
 * One metric's pass over a procedure. A missing answer is noted and a stand-in returned, so that
 * one pass finds all that are missing; no score is given out while any is.
 */
public final class Interview {
  private final Procedure procedure;
  private final Map<String, Question> asked = new LinkedHashMap<>();
  private final Map<String, Question> missing = new LinkedHashMap<>();
  private final Set<String> heard = new LinkedHashSet<>();
  private final List<Assessment> assessments = new ArrayList<>();
  private final List<String> objections = new ArrayList<>();
  private final List<Criterion> criteria = new ArrayList<>();
  private final Set<String> unconfirmed = new LinkedHashSet<>();
  private final Map<String, Double> figures = new LinkedHashMap<>();
  private boolean doubted;

  Interview(Procedure procedure) {
    this.procedure = procedure;
  }

  /** Every question that bears on the score, given the answers so far. */
  public List<Question> asked() {
    return new ArrayList<>(asked.values());
  }

  public List<Question> missing() {
    return new ArrayList<>(missing.values());
  }

  /** The reasons other than missing answers why there is no score. */
  public List<String> objections() {
    return Collections.unmodifiableList(objections);
  }

  /** What stands in the way of a score: each missing answer with its allowed values. */
  public List<String> obstacles() {
    List<String> lines = new ArrayList<>(objections);
    missing
        .values()
        .forEach(one -> lines.add(one.key() + " [" + one.label() + "]: " + one.allowed()));
    return lines;
  }

  /** One assessment, or for the G score one for each solvent. */
  public List<Assessment> assessments() {
    if (!obstacles().isEmpty()) {
      throw new InputException(
          procedure.name() + " cannot be scored yet:\n  " + String.join("\n  ", obstacles()));
    }
    return Collections.unmodifiableList(assessments);
  }

  /** An answer that the metric can do without; empty text if there is none. */
  String optional(Question question) {
    asked.put(question.key(), question);
    String answer = procedure.answer(question);
    if (!answer.isEmpty()) {
      heard.add(question.key() + " = " + answer);
    }
    return answer;
  }

  String word(Question question) {
    String answer = optional(question);
    if (answer.isEmpty()) {
      missing.put(question.key(), question);
    }
    return answer;
  }

  boolean is(Question question, String word) {
    return word(question).equals(word);
  }

  double number(Question question) {
    return Numbers.parse(word(question)).orElse(1);
  }

  /** The points of the chosen word, given in the order of the question's words. */
  double points(Question question, double... points) {
    return pointsOf(question, word(question), points);
  }

  static double pointsOf(Question question, String word, double... points) {
    List<String> words = new ArrayList<>(question.words().keySet());
    if (words.size() != points.length) {
      throw new IllegalArgumentException(question.key() + " needs points for each of " + words);
    }
    return points[Math.max(0, words.indexOf(word))];
  }

  /** The points for up to 0.1 kWh, up to 1.5 kWh and more, from a class or a measured value. */
  double energy(Question question, double... points) {
    OptionalDouble kwh = Numbers.parse(word(question));
    return kwh.isPresent()
        ? points[kwh.getAsDouble() <= 0.1 ? 0 : kwh.getAsDouble() <= 1.5 ? 1 : 2]
        : points(question, points);
  }

  List<String> reagents() {
    word(Questions.REAGENTS);
    return procedure.reagents();
  }

  boolean usesNoReagent() {
    return is(Questions.REAGENTS, "none");
  }

  /** A hazard of a reagent. Water has none, so it is not asked about. */
  String hazard(Question question, String reagent, String harmless) {
    Question about = question.about(reagent);
    return Solvents.identity(reagent).equals("water") && procedure.answer(about).isEmpty()
        ? harmless
        : word(about);
  }

  /** Summed as decimals, so that 0.1 + 8.2 + 1.7 is not just under a limit of 10. */
  double amountOf(List<String> reagents) {
    return reagents.stream()
        .map(reagent -> BigDecimal.valueOf(number(Questions.AMOUNT.about(reagent))))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }

  /** A reason other than a missing answer why there can be no score. */
  void object(String reason) {
    objections.add(reason);
  }

  /** The next criterion, or else the whole assessment, rests on this unconfirmed rule. */
  void restsOn(String rule) {
    unconfirmed.add(rule);
    doubted = true;
  }

  /** Scores a criterion on the answers heard since the last one. NaN means not applicable. */
  void score(String number, String name, double points) {
    score(number, name, points, 1);
  }

  void score(String number, String name, double points, int weight) {
    criteria.add(new Criterion(number, name, String.join("; ", heard), points, weight, doubted));
    startAfresh();
  }

  /** What was heard so far is no ground for the next criterion. */
  void startAfresh() {
    heard.clear();
    doubted = false;
  }

  List<Criterion> criteria() {
    return Collections.unmodifiableList(criteria);
  }

  /** The points so far of the criteria that apply. */
  double total() {
    return criteria.stream().filter(Criterion::applies).mapToDouble(Criterion::points).sum();
  }

  /** A figure to stand beside the score; NaN leaves its cell empty. */
  void figure(String name, double value) {
    figures.put(name, value);
  }

  void conclude(String subject, double score, String verdict) {
    assessments.add(
        new Assessment(procedure, subject, score, verdict, criteria, figures, unconfirmed));
    criteria.clear();
    figures.clear();
    unconfirmed.clear();
    startAfresh();
  }
}
