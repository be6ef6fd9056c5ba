package org.assayj.greenness;

import java.util.List;
import org.assayj.Numbers;

/** The analytical Eco-Scale (Gałuszka and others 2012): 100 less the penalty points. */
public final class EcoScale extends Metric {
  public EcoScale() {
    super("Eco-Scale");
  }

  @Override
  void assess(Interview ask) {
    List<String> reagents = ask.reagents();
    ask.startAfresh();
    reagents.forEach(reagent -> penalise(ask, reagent, penalty(ask, reagent)));
    penalise(ask, "Energy", ask.energy(Questions.ENERGY, 0, 1, 2));
    ask.restsOn(
        "Occupational hazard costs 0 points if the process is sealed, and 3 if vapours escape.");
    penalise(ask, "Occupational hazard", ask.points(Questions.VAPOURS, 0, 3));
    double waste = ask.number(Questions.WASTE);
    ask.restsOn("Waste costs 0 points for none, 1 under 1 mL, 3 up to 10 mL, and 5 above.");
    penalise(ask, "Waste", waste == 0 ? 0 : waste < 1 ? 1 : waste <= 10 ? 3 : 5);
    ask.restsOn(
        "Waste treatment costs 0 points for recycling, 1 for degradation, 2 for passivation, and 3"
            + " for none.");
    penalise(ask, "Waste treatment", ask.points(Questions.DISPOSAL, 0, 1, 2, 3));
    double score = 100 - ask.total();
    ask.figure("Penalty points", ask.total());
    ask.conclude(
        name(), score, score > 75 ? "excellent" : score > 50 ? "acceptable" : "inadequate");
  }

  private static void penalise(Interview ask, String item, double points) {
    ask.score(Integer.toString(ask.criteria().size() + 1), item, points);
  }

  private static double penalty(Interview ask, String reagent) {
    double pictograms = Numbers.parse(ask.hazard(Questions.PICTOGRAMS, reagent, "0")).orElse(1);
    if (pictograms == 0) {
      return 0;
    }
    double amount = ask.number(Questions.AMOUNT.about(reagent));
    return (amount < 10 ? 1 : amount <= 100 ? 2 : 3)
        * pictograms
        * ask.points(Questions.SIGNAL.about(reagent), 1, 2);
  }
}
