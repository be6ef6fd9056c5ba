package org.assayj.greenness;

import java.util.List;
import java.util.function.Supplier;
import org.assayj.Numbers;

/** GAPI and ComplexGAPI, with the totals of MoGAPI and ComplexMoGAPI (Mansour and others 2024). */
public final class Gapi extends Metric {
  public static final String E_FACTOR = "E-factor";

  private static final double GREEN = 3;
  private static final double YELLOW = 2;
  private static final double RED = 1;
  private static final double BLANK = Double.NaN;

  public Gapi() {
    super("GAPI");
  }

  @Override
  void assess(Interview ask) {
    sample(ask);
    reagents(ask);
    ask.score("12", "Energy", ask.energy(Questions.ENERGY, GREEN, YELLOW, RED));
    ask.score("13", "Occupational hazard", ask.points(Questions.VAPOURS, GREEN, RED));
    double waste = ask.number(Questions.WASTE);
    ask.score("14", "Waste", waste < 1 ? GREEN : waste <= 10 ? YELLOW : RED);
    ask.score("15", "Waste treatment", ask.points(Questions.DISPOSAL, GREEN, YELLOW, YELLOW, RED));
    ask.score(
        "Q",
        "Quantitative method",
        ask.is(Questions.PURPOSE, "screening")
            ? ask.points(Questions.QUANTIFIES, 1, 5)
            : ask.points(Questions.PURPOSE, 5, 5, 1, 1));
    double mogapi = percent(ask);
    boolean complex = ask.is(Questions.SYNTHESIS, "yes");
    ask.startAfresh();
    if (complex) {
      synthesis(ask);
    }
    double score = percent(ask);
    ask.figure("Points", ask.total());
    ask.figure("Out of", possible(ask));
    ask.figure("MoGAPI", mogapi);
    ask.figure(
        E_FACTOR, complex ? Numbers.parse(ask.optional(Questions.EFACTOR)).orElse(BLANK) : BLANK);
    ask.restsOn(
        "The fields follow the MoGAPI calculators; that they match the GAPI and ComplexGAPI papers"
            + " in every detail is assumed.");
    ask.restsOn("The three bands are called inadequate, acceptable and excellent.");
    ask.conclude(
        complex ? "ComplexMoGAPI" : "MoGAPI",
        score,
        score >= 75 ? "excellent" : score >= 50 ? "acceptable" : "inadequate");
  }

  /** Three for each field that applies, and two more because quantification earns five. */
  private static double possible(Interview ask) {
    return GREEN * (double) ask.criteria().stream().filter(Criterion::applies).count() + 2;
  }

  private static double percent(Interview ask) {
    return Math.floor(100 * ask.total() / possible(ask) + 0.5);
  }

  private static void sample(Interview ask) {
    ask.score("1", "Collection", ask.points(Questions.POSITION, GREEN, YELLOW, YELLOW, RED));
    ask.score("2", "Preservation", ask.points(Questions.PRESERVATION, GREEN, YELLOW, YELLOW, RED));
    ask.score("3", "Transport", ask.points(Questions.TRANSPORT, GREEN, YELLOW));
    ask.score("4", "Storage", ask.points(Questions.STORAGE, GREEN, YELLOW, RED));
    ask.score("5", "Type of method", ask.points(Questions.PREPARATION, GREEN, YELLOW, RED));
    boolean scaled =
        ask.is(Questions.PREPARATION, "extraction") || !ask.optional(Questions.SCALE).isEmpty();
    ask.score(
        "6",
        "Scale of extraction",
        scaled ? ask.points(Questions.SCALE, GREEN, YELLOW, RED, BLANK) : BLANK);
    ask.score(
        "7",
        "Solvents and reagents",
        ask.usesNoReagent() ? GREEN : ask.points(Questions.SOLVENTS, GREEN, YELLOW, RED));
    ask.score(
        "8",
        "Further treatment",
        ask.is(Questions.DERIVATISATION, "yes")
            ? RED
            : ask.points(Questions.FURTHER, GREEN, YELLOW, RED));
  }

  /** The worst reagent sets the colour of each hazard. */
  private static void reagents(Interview ask) {
    List<String> reagents = ask.reagents();
    double amount = ask.amountOf(reagents);
    ask.score("9", "Amount of reagents", amount < 10 ? GREEN : amount <= 100 ? YELLOW : RED);
    ask.score(
        "10",
        "Health hazard",
        reagents.stream()
            .mapToDouble(one -> health(ask.hazard(Questions.HEALTH, one, "0")))
            .min()
            .orElse(GREEN));
    ask.score(
        "11",
        "Safety hazard",
        reagents.stream()
            .mapToDouble(
                one ->
                    safety(
                        ask.hazard(Questions.FIRE, one, "0"),
                        () -> ask.hazard(Questions.SPECIAL, one, "no")))
            .min()
            .orElse(GREEN));
  }

  private static double health(String rating) {
    return Interview.pointsOf(Questions.HEALTH, rating, GREEN, GREEN, YELLOW, YELLOW, RED, RED);
  }

  /** A special hazard matters only where the rating alone would be green. */
  private static double safety(String rating, Supplier<String> special) {
    double points = Interview.pointsOf(Questions.FIRE, rating, GREEN, GREEN, YELLOW, YELLOW, RED);
    return !rating.isEmpty() && points == GREEN && special.get().equals("yes") ? YELLOW : points;
  }

  private static void synthesis(Interview ask) {
    ask.score("I", "Yield", percentage(ask, Questions.YIELD, 70, 89));
    ask.score(
        "II",
        "Temperature and time",
        ask.points(Questions.CONDITIONS, GREEN, YELLOW, YELLOW, YELLOW, RED, RED, BLANK));
    double rules = ask.number(Questions.ECONOMY);
    if (rules == 0) {
      ask.restsOn("Meeting no green-economy rule counts as meeting one or two.");
    }
    ask.score("III", "Green economy", rules >= 5 ? GREEN : rules >= 3 ? YELLOW : RED);
    ask.score("IVa", "Health hazard", health(ask.word(Questions.SYNTHESIS_HEALTH)));
    ask.score(
        "IVb",
        "Safety hazard",
        safety(ask.word(Questions.SYNTHESIS_FIRE), () -> ask.word(Questions.SYNTHESIS_SPECIAL)));
    ask.score("Va", "Equipment", ask.points(Questions.EQUIPMENT, GREEN, YELLOW, RED));
    ask.score("Vb", "Energy", ask.energy(Questions.SYNTHESIS_ENERGY, GREEN, YELLOW, RED));
    ask.score("Vc", "Occupational hazard", ask.points(Questions.SYNTHESIS_VAPOURS, GREEN, RED));
    ask.score("VIa", "Work-up", ask.points(Questions.WORKUP, GREEN, YELLOW, RED, BLANK));
    ask.score("VIb", "Purity", percentage(ask, Questions.PURITY, 97, 98));
  }

  private static double percentage(
      Interview ask, Question question, double yellowFrom, double yellowTo) {
    double value = ask.number(question);
    return ask.is(question, "n/a")
        ? BLANK
        : value > yellowTo ? GREEN : value >= yellowFrom ? YELLOW : RED;
  }
}
