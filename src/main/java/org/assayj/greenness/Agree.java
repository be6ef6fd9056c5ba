package org.assayj.greenness;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Numbers;

/**
 * AGREE: the weighted mean of twelve principles (Pena-Pereira, Wojnowski and Tobiszewski 2020). The
 * points and the coefficients of the curves are those of the authors' calculator; docs/greenness.md
 * names the sources.
 */
public final class Agree extends Metric {
  private static final int PRINCIPLES = 12;
  private static final List<String> FRUGAL =
      Arrays.asList("uv-vis", "fluorimetry", "ftir", "titration", "immunoassay", "uplc");
  private static final List<String> MODERATE = Arrays.asList("hplc", "gc", "aas", "icp-ms");
  private static final List<String> DEMANDING =
      Arrays.asList("lc-ms", "gc-ms", "lc-ms/ms", "gc-ms/ms", "nmr", "xrd");

  private final int[] weights;

  /** With the default weight of 2 on every principle. */
  public Agree() {
    this(DoubleStream.generate(() -> 2).limit(PRINCIPLES).toArray());
  }

  public Agree(double[] weights) {
    super("AGREE");
    if (weights.length != PRINCIPLES
        || Arrays.stream(weights).anyMatch(w -> w < 1 || w > 4 || w != Math.rint(w))) {
      throw InputException.at(
          "weights", "give twelve whole numbers from 1 to 4, such as 2,2,2,2,2,2,4,2,2,2,4,2.");
    }
    this.weights = Arrays.stream(weights).mapToInt(w -> (int) w).toArray();
  }

  @Override
  void assess(Interview ask) {
    score(
        ask,
        "Avoid sample treatment",
        ask.points(Questions.SAMPLING, 1, 0.95, 0.9, 0.85, 0.78, 0.7, 0.6, 0.48, 0.3, 0));
    double sample = ask.number(Questions.SAMPLE);
    score(
        ask, "Small sample", sample < 0.1 ? 1 : sample > 100 ? 0 : 0.65 - 0.142 * Math.log(sample));
    score(ask, "Measure in situ", ask.points(Questions.POSITION, 1, 0.66, 0.33, 0));
    score(ask, "Few preparation steps", fifthsOff(ask.number(Questions.STEPS) - 3));
    score(
        ask,
        "Automate, miniaturise",
        ask.points(Questions.AUTOMATION, 0.5, 0.25, 0.25, 0)
            + ask.points(Questions.MINIATURISED, 0, 0.5));
    score(ask, "Avoid derivatisation", derivatisation(ask));
    double waste = ask.number(Questions.WASTE);
    score(
        ask, "Little waste", waste < 0.1 ? 1 : waste > 150 ? 0 : 0.6946 - 0.134 * Math.log(waste));
    double perHour = ask.number(Questions.ANALYTES) * ask.number(Questions.THROUGHPUT);
    score(
        ask,
        "Many analytes, fast",
        perHour < 1 ? 0 : perHour > 70 ? 1 : 0.2429 * Math.log(perHour) - 0.0517);
    score(ask, "Little energy", energy(ask));
    score(
        ask,
        "Renewable reagents",
        ask.usesNoReagent() ? 1 : ask.points(Questions.BIOBASED, 1, 0.5, 0));
    score(ask, "No toxic reagents", toxicity(ask));
    score(ask, "Operator safety", fifthsOff(ask.number(Questions.THREATS)));
    double overall =
        ask.criteria().stream().mapToDouble(one -> one.weight() * one.points()).sum()
            / Arrays.stream(weights).sum();
    String cut = Assessment.rounded(overall, 2, RoundingMode.DOWN);
    if (!cut.equals(Assessment.shown(overall, 2))) {
      ask.restsOn(
          "The pictogram rounds the score; an early version of the authors' calculator would cut it"
              + " to "
              + cut
              + ".");
    }
    ask.conclude(name(), overall, "");
  }

  /** The calculator drops a curve's sign. Its waste curve starts at 1.003, which is held to 1. */
  private void score(Interview ask, String principle, double curve) {
    int index = ask.criteria().size();
    ask.score(Integer.toString(index + 1), principle, Math.min(1, Math.abs(curve)), weights[index]);
  }

  private static double fifthsOff(double count) {
    return (5 - Math.max(0, Math.min(5, count))) / 5;
  }

  private static double derivatisation(Interview ask) {
    if (!ask.is(Questions.DERIVATISATION, "yes")) {
      return 1;
    }
    List<String> agents = AnswerForm.items(ask.word(Questions.AGENTS));
    if (agents.size() > 1) {
      ask.restsOn("The scores of several derivatising agents are multiplied.");
    }
    double product =
        agents.stream()
            .mapToDouble(agent -> Agents.score(agent).getAsDouble())
            .reduce(1, (a, b) -> a * b);
    return Math.max(0, product - 0.2);
  }

  private static double energy(Interview ask) {
    OptionalDouble measured = Numbers.parse(ask.optional(Questions.ENERGY));
    if (measured.isPresent()) {
      double kwh = measured.getAsDouble();
      return kwh < 0.1 ? 1 : kwh > 1.5 ? 0 : 1.0714 - 0.7143 * kwh;
    }
    ask.startAfresh();
    String technique = ask.word(Questions.TECHNIQUE);
    if (technique.isEmpty() || FRUGAL.contains(technique)) {
      return 1;
    }
    return MODERATE.contains(technique)
        ? 0.5
        : DEMANDING.contains(technique) ? 0 : ask.points(Questions.ENERGY, 1, 0.5, 0);
  }

  private static double toxicity(Interview ask) {
    List<String> toxic =
        Lists.filter(
            ask.reagents(), reagent -> ask.hazard(Questions.TOXIC, reagent, "no").equals("yes"));
    if (toxic.isEmpty()) {
      return 1;
    }
    double amount = ask.amountOf(toxic);
    return amount < 0.1 ? 0.8 : amount > 50 ? 0 : 0.5012 - 0.129 * Math.log(amount);
  }
}
