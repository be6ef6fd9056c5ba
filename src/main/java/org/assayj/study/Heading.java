package org.assayj.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Names;

/** What a column of a sheet, of results or of a plain table holds, and the words that head it. */
@Internal
public enum Heading {
  SAMPLE(
      "sample, sample name, samplename, samples, spectrum, spectrum name, spectra, file, file name,"
          + " filename, name, sample id, sampleid, id, label, solution, probe, muestra, amostra,"
          + " échantillon, العينة"),
  ROLE("role, roles, type, sample type, kind, rolle, typ, rôle, tipo"),
  ROW_NUMBER("#, no, nr, s no, sr no, index, row"),
  LANE("lane, track, lane no, lane number, track no, track number"),
  DILUTION("dilution, dilution factor, df, dil, dil factor, dilution fold"),
  WEIGHT("weight, sample weight, weight taken"),
  AVERAGE_WEIGHT("average weight, avg weight, mean weight"),

  CLAIM("label claim"),
  ADDED("added"),
  PURITY("purity, potency, standard purity, standard potency"),
  SALT_FACTOR("salt factor, salt correction factor, salt conversion factor"),
  /** This and the next say what the numbers beside them have been corrected by already. */
  APPLIED_PURITY("applied purity"),
  APPLIED_SALT_FACTOR("applied salt factor"),
  SPECIFICATION("specification, specifications, specification limits, assay limits, limits"),
  BATCH("batch, lot, batch no, batch number, lot no, lot number"),
  LEVEL("level, spike level"),
  GROUP("group"),
  DAY("day"),
  DATE("date"),
  ANALYST("analyst, operator"),
  INSTRUMENT("instrument"),
  /** A setting that was changed on purpose, to show robustness. */
  CONDITION("condition, conditions, changed condition"),
  REPLICATE("replicate, rep"),
  REASON("reason, reasons, exclusion reason, reason for exclusion"),
  NOTE("notes, note, remarks, remark, description, comment, comments"),

  // In a sample sheet, a column under any of the words from here on is a component.
  COMPONENT("component, analyte, drug, compound, substance"),
  METHOD("method"),
  UNIT("unit"),
  FLAGS("flags, flag"),
  IMAGE("image"),
  FOUND("found"),
  UNCERTAINTY("uncertainty"),
  KNOWN("known, taken"),
  VALUE("value"),
  RECOVERY("recovery"),
  CONTENT("result, content, dose, assay, of label claim"),
  AMOUNT("amount, amounts, known amount, nominal amount"),
  X("x"),
  CONCENTRATION(
      "concentration, conc, concn, concentrations, known concentration, known conc, nominal"
          + " concentration, nominal conc"),
  SIGNAL("y, response, signal, area, peak area, absorbance, height"),
  MEAN("mean"),
  SD("sd, s"),
  RSD("rsd, cv"),
  N("n"),
  PIECE("number, tablet, capsule, container, run, injection, determination, trial"),
  /** Which of several runs a result is from. No table has this column. */
  RUN("run"),
  OTHER("");

  /** The columns whose numbers go into the amount per dosage unit. */
  public static final Set<Heading> DOSAGE =
      Collections.unmodifiableSet(EnumSet.range(DILUTION, APPLIED_SALT_FACTOR));

  private static final Map<String, Heading> BY_WORD = new HashMap<>();

  /** Finds a heading's word before or behind the name of a component. */
  private static final Map<Heading, Pattern> BESIDE_NAME = new EnumMap<>(Heading.class);

  static {
    EnumSet.range(CLAIM, SPECIFICATION).forEach(one -> BESIDE_NAME.put(one, one.besideName()));
    for (Heading heading : values()) {
      heading.words().forEach(word -> BY_WORD.putIfAbsent(word, heading));
    }
  }

  private final String words;

  Heading(String words) {
    this.words = words;
  }

  /** The likeliest first. */
  public List<String> words() {
    return Arrays.asList(words.split(", ", -1));
  }

  /** The form in which the words are compared. */
  static String plain(String cell) {
    return Names.key(cell.replace('_', ' ').replace('.', ' ').replace('%', ' '));
  }

  static Heading of(String word) {
    if (word.startsWith(CLAIM.words) || word.startsWith(ADDED.words)) {
      return word.startsWith(CLAIM.words) ? CLAIM : ADDED;
    }
    if (BY_WORD.containsKey(word) || word.endsWith("peak purity")) {
      return BY_WORD.getOrDefault(word, OTHER);
    }
    return Lists.first(BESIDE_NAME.entrySet(), one -> one.getValue().matcher(word).find())
        .map(Map.Entry::getKey)
        .orElse(OTHER);
  }

  /** Whether each component may have such a column of its own, with its name in the header. */
  public boolean isPerComponent() {
    return BESIDE_NAME.containsKey(this);
  }

  /** A header without this heading's word, which leaves the name of a component or nothing. */
  String without(String header) {
    Pattern word = BESIDE_NAME.get(this);
    return word == null ? header : word.matcher(header).replaceFirst("");
  }

  private Pattern besideName() {
    String any =
        words().stream()
            .sorted(Comparator.comparingInt(word -> -word.length()))
            .collect(Collectors.joining("|", "(?:", ")"))
            .replace(" ", "\\W+");
    return Pattern.compile(
        this == CLAIM || this == ADDED
            ? "^" + any + "[\\s:,-]*(of |for )?"
            : "^(% ?)?" + any + "\\b[\\s:,-]*(of |for )?|[\\s:,-]+" + any + "$");
  }

  /** Whether it describes a sample, and so is no component in a sample sheet. */
  public boolean describesSample() {
    return compareTo(NOTE) <= 0;
  }

  public boolean holdsNumbers() {
    return this == LANE || DOSAGE.contains(this);
  }

  /** Whether it only counts or names the rows. */
  public boolean counts() {
    return EnumSet.of(SAMPLE, ROW_NUMBER, LANE, REPLICATE, UNIT, N, PIECE).contains(this);
  }

  /** The word that AssayJ itself writes. */
  @Override
  public String toString() {
    return words().get(0);
  }
}
