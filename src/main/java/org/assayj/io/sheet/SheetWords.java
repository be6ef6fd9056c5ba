package org.assayj.io.sheet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assayj.Names;
import org.assayj.study.Component;
import org.assayj.study.Role;

/** The headers and roles of a sample sheet, in the words that analysts use for them. */
public final class SheetWords {
  public static final String SAMPLE = "sample";
  public static final String ROLE = "role";
  static final String LANE = "lane";

  /** A column of running numbers, which says nothing about the sample. */
  static final String COUNTER = "#";

  /** The headers that can name the samples, the likeliest first. */
  public static final List<String> SAMPLE_HEADERS =
      Arrays.asList(
          "sample",
          "sample name",
          "samplename",
          "samples",
          "spectrum",
          "spectrum name",
          "spectra",
          "file",
          "file name",
          "filename",
          "name",
          "sample id",
          "sampleid",
          "id",
          "label",
          "solution",
          "probe",
          "muestra",
          "amostra",
          "échantillon",
          "العينة");

  private static final Pattern BRACKETED =
      Pattern.compile("(?s)(.*\\S)\\s*(?:\\(([^()]*)\\)|\\[([^\\[\\]]*)\\])");
  private static final String UNIT =
      "(?:[µμumnp]|mc)?(?:g|mol) ?(?:/|per) ?(?:\\d+"
          + " ?)?(?:[µμumd]?[lL]|k?g|band|spot)|(?:[µμumn]|mc)g(?:"
          + " ?m?[lL][-−⁻][1¹])?|pp[mb]|[µμumn]M|%(?: ?[wv]/[wv])?";
  private static final Pattern LONE_UNIT = Pattern.compile("(?i)" + UNIT + "|[gm]|ml");
  private static final Pattern BARE_UNIT =
      Pattern.compile("(.*?[^ ,/_])(?: in |[ ,/_]+)(" + UNIT + ")");
  private static final Pattern CONCENTRATION =
      Pattern.compile("((known|nominal) )?(conc|concn|concentrations?|amounts?)");
  private static final Pattern RUNNING_NUMBER = Pattern.compile("[ -]?\\d{1,3}$");
  private static final int LONGEST = 300;
  private static final Pattern OXIDATION_STATE = Pattern.compile("I{1,3}|IV|VI{0,3}");
  private static final Map<String, String> HEADERS = new HashMap<>();
  private static final Map<String, Role> ROLES = new HashMap<>();

  static {
    header(ROLE, "roles", "type", "sample type", "kind", "rolle", "typ", "rôle", "tipo");
    header(LANE, "track", "lane no", "lane number", "track no", "track number");
    header(COUNTER, "no", "nr", "s no", "sr no", "index", "row");
    header("dilution", "dilution factor", "df", "dil", "dil factor", "dilution fold");
    header("analyst", "operator");
    header("batch", "lot", "batch no", "batch number", "lot no", "lot number");
    header("replicate", "rep");
    header("weight", "sample weight", "weight taken");
    header("average weight", "avg weight", "mean weight");
    header("notes", "remarks");
    header("note", "remark", "description");
    for (String plain : Arrays.asList("day", "date", "instrument", "comment", "comments")) {
      header(plain);
    }
    role(Role.STANDARD, "std", "calibration", "calibration standard", "calibrator", "calibrant");
    role(Role.STANDARD, "cal", "calib", "reference standard", "training");
    role(Role.VALIDATION, "val", "valid", "qc", "quality control", "control", "check");
    role(Role.UNKNOWN, "unk", "sample", "assay", "test", "test sample", "unknown sample");
    role(Role.BLANK, "blk", "solvent", "solvent blank", "reagent blank");
  }

  private SheetWords() {}

  private static void header(String header, String... synonyms) {
    HEADERS.put(header, header);
    Arrays.stream(synonyms).forEach(word -> HEADERS.put(word, header));
  }

  private static void role(Role role, String... synonyms) {
    ROLES.put(role.toString(), role);
    ROLES.put(role + "s", role);
    Arrays.stream(synonyms).forEach(word -> ROLES.put(word, role));
  }

  public static String plain(String cell) {
    return Names.key(cell.replace('_', ' ').replace('.', ' '));
  }

  /**
   * A dash or "n/a", typed for an empty cell. "NaN" and "#N/A" are failed sums, and do not count.
   */
  static boolean isNone(String cell) {
    return cell.matches("(?i)[-–—]+|n/?a|n\\.a\\.?|none");
  }

  public static Optional<Role> role(String cell) {
    return Optional.ofNullable(ROLES.get(RUNNING_NUMBER.matcher(plain(cell)).replaceFirst("")));
  }

  /** The lower-case header of a documented column; empty for a component. */
  static Optional<String> documented(String header) {
    String key = Names.key(plainBrackets(header).replace('_', ' '));
    if (key.startsWith("label claim") || key.startsWith("added")) {
      return Optional.of(key);
    }
    Component parts = component(header.replace('_', ' '));
    // "NO" may be nitric oxide, and "DF" diclofenac: a unit tells.
    boolean abbreviated =
        parts.name().length() <= 3 && !Names.same(parts.name(), "day") && !parts.unit().isEmpty();
    return abbreviated ? Optional.empty() : Optional.ofNullable(HEADERS.get(plain(parts.name())));
  }

  /** Splits off the unit. The "(III)" of "Fe(III)" is part of the name. */
  static Component component(String header) {
    if (header.length() > LONGEST) {
      return new Component(header, "");
    }
    Matcher parts = BRACKETED.matcher(plainBrackets(header));
    if (!parts.matches()) {
      Matcher bare = BARE_UNIT.matcher(header);
      return bare.matches()
          ? new Component(bare.group(1), bare.group(2))
          : new Component(header, "");
    }
    String unit = (parts.group(2) == null ? parts.group(3) : parts.group(2)).trim();
    return OXIDATION_STATE.matcher(unit).matches()
        ? new Component(header, "")
        : new Component(parts.group(1), unit);
  }

  /** Whether a documented column holds amounts, which are kept with a decimal point. */
  public static boolean holdsNumbers(String key) {
    return Arrays.asList(SheetWords.LANE, "dilution", "weight", "average weight").contains(key)
        || key.startsWith("label claim")
        || key.startsWith("added");
  }

  /** Short headers of documented columns that are also the abbreviations of drugs. */
  static boolean mayBeADrug(String header) {
    return header.matches("DF|DIL|REP|LOT");
  }

  /** A header such as "Concentration (µg/mL)", which may stand over several components. */
  static boolean isConcentration(String header) {
    return CONCENTRATION.matcher(plain(component(header).name())).matches();
  }

  static boolean isUnit(String cell) {
    return LONE_UNIT.matcher(withoutBrackets(cell)).matches();
  }

  static String withoutBrackets(String cell) {
    return plainBrackets(cell).replaceAll("^[(\\[]|[)\\]]$", "").trim();
  }

  /** East Asian keyboards type brackets of their own. */
  private static String plainBrackets(String text) {
    return text.replaceAll("[（【［〔]", "(").replaceAll("[）】］〕]", ")");
  }

  /** Whether a column of a table of curves says whose each row is. */
  public static boolean namesRows(String header) {
    return SAMPLE_HEADERS.contains(plain(header)) || LANE.equals(HEADERS.get(plain(header)));
  }
}
