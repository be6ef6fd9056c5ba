package org.assayj.greenness;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** White analytical chemistry by RGB 12 (Nowak and others 2021): the mean of three colours. */
public final class Whiteness extends Metric {
  /** The names of the three means among an assessment's figures. */
  public static final List<String> COLOURS =
      Collections.unmodifiableList(Arrays.asList("Red", "Green", "Blue"));

  public Whiteness() {
    super("Whiteness");
  }

  @Override
  void assess(Interview ask) {
    double sum = 0;
    for (int c = 0; c < COLOURS.size(); c++) {
      double mean =
          colour(ask, Questions.COLOURS.get(c), Questions.PRINCIPLES.subList(4 * c, 4 * c + 4));
      ask.figure(COLOURS.get(c), mean);
      sum += mean;
    }
    ask.conclude(name(), sum / COLOURS.size(), "");
  }

  /** A paper often gives only a colour's mean, which then stands for its four principles. */
  private static double colour(Interview ask, Question colour, List<Question> principles) {
    boolean detailed = false;
    for (Question principle : principles) {
      detailed |= !ask.optional(principle).isEmpty();
    }
    ask.startAfresh();
    if (!ask.optional(colour).isEmpty()) {
      if (detailed) {
        ask.object(
            colour.key() + " is given both as a mean and by its principles. Keep one of the two.");
      }
      double mean = ask.number(colour);
      ask.score(principles.get(0).label().substring(0, 1), "Mean of " + colour.key(), mean);
      return mean;
    }
    double sum = 0;
    for (Question principle : principles) {
      double points =
          AnswerForm.items(ask.word(principle)).stream()
              .mapToDouble(Double::parseDouble)
              .average()
              .orElse(0);
      ask.restsOn(
          "The twelve principles, their scale of 0 to 120, and each colour as the plain mean of its"
              + " four.");
      ask.score(principle.label().substring(0, 2), principle.label().substring(3), points);
      sum += points;
    }
    return sum / principles.size();
  }
}
