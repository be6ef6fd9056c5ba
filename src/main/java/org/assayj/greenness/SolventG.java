package org.assayj.greenness;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.Numbers;

/** The G score of each solvent (Larsen and others 2021): a geometric mean of geometric means. */
public final class SolventG extends Metric {
  /** The names of the four categories among an assessment's figures. */
  public static final List<String> CATEGORIES =
      Collections.unmodifiableList(Arrays.asList("Health", "Safety", "Environment", "Waste"));

  private static final int[] STARTS = {0, 2, 4, 6, 10};
  private static final String[] PARTS = {
    "Health hazard",
    "Exposure potential",
    "Flammability and explosion",
    "Reactivity and stability",
    "Aquatic impact",
    "Air impact",
    "Incineration",
    "Recycling",
    "Biotreatment",
    "VOC emissions"
  };

  public SolventG() {
    super("Solvent G");
  }

  @Override
  void assess(Interview ask) {
    if (ask.usesNoReagent()) {
      ask.object("reagents is none, so there is no solvent to score.");
    }
    double weighted = 0;
    double total = 0;
    int scored = 0;
    for (String solvent : ask.reagents()) {
      double amount =
          Numbers.parse(ask.optional(Questions.AMOUNT.about(solvent))).orElse(Double.NaN);
      double g = solvent(ask, solvent, amount);
      if (!Double.isNaN(g)) {
        weighted += g * amount;
        total += amount;
        scored++;
      }
    }
    if (scored > 1 && !Double.isNaN(total)) {
      CATEGORIES.forEach(category -> ask.figure(category, Double.NaN));
      ask.figure("Amount", total);
      ask.restsOn(
          "G is defined for single solvents. The mean of the scored ones, weighted by amount, is an"
              + " extension.");
      ask.conclude("Mean by amount", weighted / total, "");
    }
  }

  private static double solvent(Interview ask, String solvent, double amount) {
    ask.startAfresh();
    Question own = Questions.GSCORES.about(solvent);
    String typed = ask.optional(own);
    double[] scores = Solvents.subScores(solvent);
    if (!typed.isEmpty()) {
      scores =
          typed.equals("none")
              ? new double[0]
              : AnswerForm.items(typed).stream().mapToDouble(Double::parseDouble).toArray();
    } else if (scores.length == 0) {
      ask.object(
          "\""
              + solvent
              + "\" is not a known solvent. Correct its name; or give your own scores, or none to"
              + " leave it out ("
              + own.key()
              + "). The known ones are "
              + Solvents.names()
              + ".");
      ask.word(own);
    }
    double[] categories = new double[CATEGORIES.size()];
    for (int c = 0; c < categories.length; c++) {
      String category = CATEGORIES.get(c);
      if (scores.length == PARTS.length) {
        for (int part = STARTS[c]; part < STARTS[c + 1]; part++) {
          ask.score(category.substring(0, 1) + (part - STARTS[c] + 1), PARTS[part], scores[part]);
        }
        categories[c] = StatUtils.geometricMean(scores, STARTS[c], STARTS[c + 1] - STARTS[c]);
      } else {
        categories[c] = scores.length == 0 ? Double.NaN : scores[c];
        ask.score(category.substring(0, 1), category, categories[c]);
      }
      ask.figure(category, categories[c]);
    }
    ask.figure("Amount", amount);
    double g = StatUtils.geometricMean(categories);
    ask.conclude(solvent, g, typed.isEmpty() ? "" : scores.length == 0 ? "left out" : "own scores");
    return g;
  }
}
