package org.assayj.greenness;

import static org.assayj.greenness.Question.choice;
import static org.assayj.greenness.Question.typed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;

/** Every question. Keys and words stand in users' files; metrics score words by their order. */
public final class Questions {
  private static final List<Question> ALL = new ArrayList<>();
  private static final String NO_ANSWER = "n/a: not applicable";

  public static final Question NAME =
      typed(
          "name",
          "Name of the procedure",
          new AnswerForm("any text", (key, text) -> Optional.of(text)));
  public static final Question EXAMPLE =
      yesOrNo("example", "Still an example, with invented answers");

  static final Question TECHNIQUE =
      add(
          choice(
              "technique",
              "Most demanding technique",
              "uv-vis",
              "fluorimetry",
              "ftir",
              "titration",
              "immunoassay",
              "smartphone",
              "tlc",
              "hptlc",
              "uplc",
              "hplc: with a UV detector",
              "gc: with a flame detector",
              "sfc",
              "aas",
              "icp-ms",
              "lc-ms",
              "gc-ms",
              "lc-ms/ms",
              "gc-ms/ms",
              "nmr",
              "xrd",
              "other"));
  static final Question PURPOSE =
      add(
          choice(
              "purpose",
              "Kind of analysis",
              "confirmatory: quantitative and confirmatory",
              "quantitative",
              "screening",
              "qualitative"));
  static final Question QUANTIFIES = yesOrNo("quantifies", "The screening gives amounts");
  static final Question ANALYTES =
      add(typed("analytes", "Analytes per run", AnswerForm.whole(1, Integer.MAX_VALUE)));
  static final Question CLASSES =
      add(choice("classes", "Chemical classes among the analytes", "one", "several"));
  static final Question THROUGHPUT =
      add(
          typed(
              "throughput",
              "Samples per hour, preparation included",
              AnswerForm.number("a number above 0", value -> value > 0)));
  static final Question SAMPLE =
      add(typed("sample", "Sample amount, mL or g", AnswerForm.amount(true)));
  static final Question MATRIX =
      add(choice("matrix", "Kind of sample", "biological", "other: medicine, food, water"));
  static final Question SAMPLING =
      add(
          choice(
              "sampling",
              "Sampling and treatment",
              "remote: remote sensing, no damage",
              "remote-damaging: remote sensing, slight damage",
              "non-invasive",
              "field-direct: in-field sampling, direct analysis",
              "field-on-line: in-field sampling, on-line analysis",
              "on-line",
              "at-line",
              "off-line",
              "batch-few: external pretreatment, few steps",
              "batch-many: external pretreatment, many steps"));
  static final Question POSITION =
      add(
          choice(
              "position",
              "Where it is collected and measured",
              "in-line",
              "on-line",
              "at-line",
              "off-line"));
  static final Question PRESERVATION =
      add(
          choice(
              "preservation",
              "Preservation of the sample",
              "none",
              "chemical",
              "physical",
              "both"));
  static final Question TRANSPORT =
      add(choice("transport", "Transport of the sample", "none", "needed"));
  static final Question STORAGE =
      add(choice("storage", "Storage conditions", "none: not stored", "ordinary", "special"));
  static final Question PREPARATION =
      add(
          choice(
              "preparation",
              "Sample preparation",
              "none",
              "simple: filtering, decanting",
              "extraction"));
  static final Question SCALE =
      add(choice("scale", "Scale of extraction", "nano", "micro", "macro", NO_ANSWER));
  static final Question EFFORT =
      add(
          choice(
              "effort",
              "Preparation, as BAGI classes it",
              "none: none, or on site",
              "simple: simple and cheap",
              "miniaturised: miniaturised extraction",
              "multi-step: LLE, SPE, derivatisation"));
  static final Question STEPS =
      add(typed("steps", "Steps of preparation", AnswerForm.whole(0, Integer.MAX_VALUE)));
  static final Question BATCH =
      add(typed("batch", "Samples prepared at once", AnswerForm.whole(1, Integer.MAX_VALUE)));
  static final Question PRECONCENTRATION =
      add(choice("preconcentration", "Preconcentration", "none", "one-step", "several-steps"));
  static final Question DERIVATISATION = yesOrNo("derivatisation", "Derivatisation");
  static final Question AGENTS =
      add(
          typed(
              "agents",
              "Derivatising agents",
              AnswerForm.list(
                  "for each agent, separated by semicolons, its score from 0 to 1 or one of "
                      + Agents.names(),
                  items -> items.stream().allMatch(item -> Agents.score(item).isPresent()))));
  static final Question FURTHER =
      add(
          choice(
              "further",
              "Further treatment",
              "none",
              "simple: clean-up, solvent removal",
              "advanced: mineralisation"));
  static final Question AUTOMATION =
      add(
          choice(
              "automation",
              "Automation",
              "automatic",
              "semi-automatic: with common devices",
              "semi-automatic-special: with unusual devices",
              "manual"));
  static final Question MINIATURISED =
      yesOrNo("miniaturised", "Preparation is miniaturised, or there is none");
  static final Question INSTRUMENT =
      add(
          choice(
              "instrument",
              "Instrument, as BAGI classes it",
              "portable: simple and portable",
              "common: in most laboratories",
              "sophisticated: such as LC-MS, or home-built",
              "rare: tandem MS, SFC, 2D separations"));
  static final Question ENERGY =
      add(
          typed(
              "energy",
              "Energy per sample",
              AnswerForm.number("the measured kWh", value -> value >= 0, "kwh 0", "wh -3"),
              "low: up to 0.1 kWh",
              "medium: up to 1.5 kWh",
              "high: over 1.5 kWh"));
  static final Question VAPOURS =
      add(
          choice(
              "vapours",
              "Vapours and gases",
              "sealed: the process is sealed",
              "escape: they reach the air"));
  static final Question WASTE =
      add(typed("waste", "Waste per sample, mL or g", AnswerForm.amount(true)));
  static final Question DISPOSAL =
      add(
          choice(
              "disposal",
              "Treatment of the waste",
              "recycling",
              "degradation",
              "passivation",
              "none"));
  static final Question SOLVENTS =
      add(choice("solvents", "Kind of solvents in the preparation", "none", "green", "non-green"));
  static final Question BIOBASED =
      add(choice("biobased", "Reagents from renewable sources", "all", "some", "none"));
  static final Question MATERIALS =
      add(
          choice(
              "materials",
              "Reagents and materials",
              "common: common and bought",
              "unusual: bought but unusual",
              "made-simply: made in house, simply",
              "made-specially: made in house, with special means"));
  static final Question THREATS =
      add(
          typed(
              "threats",
              "Hazards to the operator, out of seven",
              AnswerForm.number(
                  "0 to 7, counting aquatic toxicity, bioaccumulation, persistence, high"
                      + " flammability, strong oxidiser, explosive, corrosive",
                  value -> value >= 0 && value <= 7 && value == Math.rint(value))));
  public static final Question REAGENTS =
      add(
          typed(
              "reagents",
              "Names of all solvents and reagents",
              AnswerForm.list(
                  "names separated by semicolons, each once, and free of =, @ and commas between"
                      + " words",
                  Questions::areNames),
              "none"));

  static final Question AMOUNT = typed("amount", "mL or g per sample", AnswerForm.amount(false));
  static final Question TOXIC = choice("toxic", "toxic", "no", "yes");
  static final Question HEALTH =
      choice(
          "health",
          "NFPA health rating",
          "0",
          "1",
          "2",
          "3",
          "4",
          "carcinogen: known or suspected, in animals");
  static final Question FIRE =
      choice("fire", "top NFPA fire or instability rating", "0", "1", "2", "3", "4");
  static final Question SPECIAL = choice("special", "NFPA special hazard", "no", "yes");
  static final Question PICTOGRAMS =
      typed("pictograms", "number of GHS pictograms", AnswerForm.whole(0, 9));
  static final Question SIGNAL = choice("signal", "GHS signal word", "warning", "danger");
  static final Question GSCORES =
      typed(
          "gscores",
          "your own scores for G",
          AnswerForm.scores(
              "ten sub-scores, or the four of health, safety, environment and waste, from 1 to 10"
                  + " and separated by semicolons",
              1,
              10,
              4,
              10),
          "none: leave it out");
  private static final List<Question> OF_REAGENT =
      Arrays.asList(AMOUNT, TOXIC, HEALTH, FIRE, SPECIAL, PICTOGRAMS, SIGNAL, GSCORES);

  static final Question SYNTHESIS =
      yesOrNo("synthesis", "A sorbent or reagent is made first (ComplexGAPI)");
  static final Question YIELD =
      add(typed("yield", "yield", AnswerForm.percent(100), NO_ANSWER).inSynthesis());
  static final Question CONDITIONS =
      add(
          choice(
                  "conditions",
                  "temperature and time",
                  "ambient-short: under 1 h",
                  "ambient-long: over 1 h",
                  "heated-short: under 1 h",
                  "cooled: to 0 °C",
                  "heated-long: over 1 h",
                  "frozen: below 0 °C",
                  NO_ANSWER)
              .inSynthesis());
  static final Question ECONOMY =
      add(typed("economy", "green-economy rules met", AnswerForm.whole(0, 6)).inSynthesis());
  static final Question SYNTHESIS_HEALTH = add(HEALTH.inSynthesis());
  static final Question SYNTHESIS_FIRE = add(FIRE.inSynthesis());
  static final Question SYNTHESIS_SPECIAL = add(SPECIAL.inSynthesis());
  static final Question EQUIPMENT =
      add(
          choice(
                  "equipment",
                  "equipment",
                  "ordinary",
                  "extra: additional or semi-advanced",
                  "advanced: pressure over 1 atm, glove box")
              .inSynthesis());
  static final Question SYNTHESIS_ENERGY = add(ENERGY.inSynthesis());
  static final Question SYNTHESIS_VAPOURS = add(VAPOURS.inSynthesis());
  static final Question WORKUP =
      add(
          choice(
                  "workup",
                  "work-up",
                  "simple: none or simple",
                  "standard: standard purification",
                  "advanced: advanced purification",
                  NO_ANSWER)
              .inSynthesis());
  static final Question PURITY =
      add(typed("purity", "purity", AnswerForm.percent(100), NO_ANSWER).inSynthesis());
  static final Question EFACTOR =
      add(
          typed("efactor", "E-factor", AnswerForm.number("0 or more", value -> value >= 0))
              .inSynthesis());

  static final List<Question> PRINCIPLES =
      Arrays.asList(
          principle("R1 Scope of application", 1), principle("R2 LOD and LOQ", 1),
          principle("R3 Precision", 1), principle("R4 Accuracy", 1),
          principle("G1 Toxicity of reagents", 1), principle("G2 Amount of reagents and waste", 1),
          principle("G3 Energy and other media", 1), principle("G4 Direct impacts", 1),
          principle("B1 Cost-efficiency", 1), principle("B2 Time-efficiency", 1),
          principle("B3 Requirements", 2), principle("B4 Operational simplicity", 3));
  static final List<Question> COLOURS =
      Arrays.asList(colour("red", "R"), colour("green", "G"), colour("blue", "B"));

  private Questions() {}

  private static Question add(Question question) {
    ALL.add(question);
    return question;
  }

  private static Question yesOrNo(String key, String label) {
    return add(choice(key, label, "no", "yes"));
  }

  private static Question principle(String label, int parts) {
    String description =
        "0 (worst) to 100 (fully fit), or up to 120 if outstanding"
            + (parts == 1 ? "" : ", as one score or " + parts + " separated by semicolons");
    return add(
        typed(
            Names.key(label.substring(0, 2)),
            label,
            AnswerForm.scores(description, 0, 120, 1, parts)));
  }

  private static Question colour(String key, String letter) {
    return add(
        typed(key, "Or the mean of " + letter + "1 to " + letter + "4", AnswerForm.percent(120)));
  }

  /** A comma after a word would hide two reagents in one name; 1,4-dioxane passes. */
  private static boolean areNames(List<String> names) {
    return names.stream()
            .noneMatch(
                name -> name.matches("(?s).*([=@]|, |\\p{L}{2},).*") || Names.same(name, "none"))
        && names.stream().map(Solvents::identity).distinct().count() == names.size();
  }

  /** All the questions about a procedure with these reagents, in the order of its file. */
  public static List<Question> all(Collection<String> reagents) {
    List<Question> all = new ArrayList<>();
    for (Question question : ALL) {
      all.add(question);
      if (question.key().equals(REAGENTS.key())) {
        reagents.forEach(reagent -> OF_REAGENT.forEach(one -> all.add(one.about(reagent))));
      }
    }
    return all;
  }

  /** The question of a key such as waste or methanol.amount. */
  public static Optional<Question> find(String key) {
    int dot = key.lastIndexOf('.');
    String last = Question.spelling(key.substring(dot + 1));
    return (dot > 0 ? OF_REAGENT.stream() : Stream.concat(Stream.of(NAME), ALL.stream()))
        .filter(question -> Question.spelling(question.key()).equals(last))
        .findFirst()
        .map(question -> dot > 0 ? question.about(key.substring(0, dot).trim()) : question);
  }

  /** The same, or an error that lists the keys. */
  public static Question require(String key) {
    return find(key)
        .orElseThrow(
            () ->
                new InputException(
                    "There is no question \""
                        + key
                        + "\". The questions are name, "
                        + Lists.join(all(Collections.singleton("REAGENT")), Question::key, ", ")
                        + "."));
  }
}
