package org.assayj.greenness;

import java.util.Arrays;
import java.util.List;

/**
 * The blue applicability grade index (Manousi and others 2023): how practical a method is. The
 * limits of the classes are the metric's own; docs/greenness.md names their source.
 */
public final class Bagi extends Metric {
  private static final double[] GRADES = {10, 7.5, 5, 2.5};
  private static final List<String> COMMON = Arrays.asList("uv-vis", "hplc", "uplc", "aas", "gc");
  private static final List<String> SOPHISTICATED = Arrays.asList("lc-ms", "gc-ms", "icp-ms");
  private static final List<String> RARE = Arrays.asList("lc-ms/ms", "gc-ms/ms", "sfc");

  public Bagi() {
    super("BAGI");
  }

  @Override
  void assess(Interview ask) {
    ask.score("1", "Kind of analysis", ask.points(Questions.PURPOSE, GRADES));
    ask.score("2", "Analytes", analytes(ask));
    ask.score("3", "Instrument", instrument(ask));
    double batch = ask.number(Questions.BATCH);
    ask.score(
        "4",
        "Samples prepared at once",
        batch > 95 ? 10 : batch >= 13 ? 7.5 : batch >= 2 ? 5 : 2.5);
    ask.score("5", "Preparation", preparation(ask));
    double perHour = ask.number(Questions.THROUGHPUT);
    if ((perHour > 1 && perHour < 2) || (perHour > 4 && perHour < 5)) {
      ask.restsOn("A throughput between two of BAGI's classes earns the lower one.");
    }
    ask.score(
        "6", "Samples per hour", perHour > 10 ? 10 : perHour >= 5 ? 7.5 : perHour >= 2 ? 5 : 2.5);
    ask.score("7", "Reagents and materials", ask.points(Questions.MATERIALS, GRADES));
    ask.score("8", "Preconcentration", ask.points(Questions.PRECONCENTRATION, 10, 7.5, 2.5));
    ask.score("9", "Automation", ask.points(Questions.AUTOMATION, GRADES));
    double sample = ask.number(Questions.SAMPLE);
    double[] limits =
        ask.is(Questions.MATRIX, "biological")
            ? new double[] {0.1, 0.5, 1}
            : new double[] {10, 50, 100};
    ask.score(
        "10",
        "Sample amount",
        GRADES[(int) Arrays.stream(limits).filter(limit -> sample > limit).count()]);
    ask.restsOn(
        "The pictogram's layout: attributes 1 to 5 inside and 6 to 10 in the points, clockwise from"
            + " the top. The score does not depend on it.");
    ask.conclude(name(), ask.total(), ask.total() >= 60 ? "practical" : "not practical");
  }

  private static double analytes(Interview ask) {
    double count = ask.number(Questions.ANALYTES);
    return count > 15
        ? 10
        : count >= 6 ? 7.5 : count >= 2 ? ask.points(Questions.CLASSES, 5, 7.5) : 2.5;
  }

  private static double instrument(Interview ask) {
    if (ask.optional(Questions.INSTRUMENT).isEmpty()) {
      String technique = ask.word(Questions.TECHNIQUE);
      if (technique.isEmpty() || technique.equals("smartphone")) {
        return 10;
      } else if (COMMON.contains(technique)) {
        return 7.5;
      } else if (SOPHISTICATED.contains(technique)) {
        return 5;
      } else if (RARE.contains(technique)) {
        return 2.5;
      }
    }
    return ask.points(Questions.INSTRUMENT, GRADES);
  }

  private static double preparation(Interview ask) {
    if (ask.optional(Questions.EFFORT).isEmpty()) {
      if (ask.is(Questions.DERIVATISATION, "yes")) {
        return 2.5;
      } else if (!ask.is(Questions.PREPARATION, "extraction")) {
        return ask.is(Questions.PREPARATION, "none") ? 10 : 7.5;
      } else if (!ask.is(Questions.SCALE, "n/a")) {
        return ask.is(Questions.SCALE, "macro") ? 2.5 : 5;
      }
    }
    return ask.points(Questions.EFFORT, GRADES);
  }
}
