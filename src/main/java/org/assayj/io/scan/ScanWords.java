package org.assayj.io.scan;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assayj.Names;
import org.assayj.spectrum.Unit;

/** What the headers of a table of spectra mean, in the words of instruments and analysts. */
public final class ScanWords {
  public static final String WAVENUMBER = "wavenumber (1/cm)";
  public static final Unit REFLECTANCE = other("Reflectance (%)");
  public static final Unit UNSCALED_REFLECTANCE = other("Reflectance");
  public static final Unit COUNTS = other("Counts");
  public static final Unit FLUORESCENCE = other("Fluorescence");
  public static final Unit UNKNOWN_SIGNAL = other("Signal of unstated kind");

  /** Only a scan has this unit: its spectrum is in absorbance. */
  public static final Unit MILLI_ABSORBANCE = other("mAU");

  /** The far end of the widest UV-Vis-NIR instruments, with a margin. */
  public static final double MOST_NM = 3400;

  /** Smaller numbers in an unlabelled column are not wavelengths. */
  public static final double LEAST_NM = 100;

  /** A longer cell is prose, and names no axis or unit. */
  private static final int LONGEST = 200;

  private static final String WAVELENGTH_WORDS =
      "((emission|excitation|em|ex) )?(wave ?lengths?|wavel)|wavelenght|wavelen|w"
          + " ?length|wave|wv?l|w(?= nm)|lambda|λ|nanomet(er|re)s?|wellenl(ä|ae|a)nge|longueur"
          + " d.onde|longitud de onda|comprimento de onda|lunghezza d.onda|dalga boyu|длина"
          + " волны|波長|波长|파장|الطول الموجي";
  private static final Pattern WAVELENGTH =
      Pattern.compile(
          "("
              + WAVELENGTH_WORDS
              + ")( ?\\d\\d?(?!\\d))?( in)?( ?nm| [μu]m)?( ?\\d\\d?(?!\\d))?|(x |e[mx] |emission"
              + " |excitation )?nm( \\d+)?");
  private static final Pattern WAVENUMBERS =
      Pattern.compile("wave ?numbers?.*|(x )?(1 cm|cm 1|cm−1)");
  private static final Pattern POSITION =
      Pattern.compile(
          "((migration|scan|run|running|[xy]) )?(distance|position|dist|pos|md)( from \\w+)?( in)?("
              + " ([mcμu]m|px|pixels?))?|h?r ?f( values?| x ?100)?|([xy] )?[mc]m");
  private static final Pattern OTHER_AXIS =
      Pattern.compile(
          "(time|zeit|temperature|energy|raman shift|pixels?|distance|position)( \\S{1,7})?"
              + "|seconds|minutes|sec|min|ev|rf|micromet(er|re)s|[μu]m");
  private static final Pattern OTHER_LENGTH =
      Pattern.compile(".* ([μu]m|å|angstroms?|microns?|micromet(er|re)s?)");
  private static final Pattern ABSORBANCE =
      Pattern.compile(
          "(\\d+ ?mm )?(abs|absorban(ce|cia|za|z)|absorb[âa]ncia|absorption|extin[ck]tion|a|au|a"
              + " u|od|optical density|吸光度|흡광도|الامتصاصية|оптическая плотность)( (au|a"
              + " u|a|abs|od|units?))?");
  private static final Pattern TRANSMITTANCE =
      Pattern.compile(
          "(% ?)?(t|trans|transmittance|transmission|transmitancia|透過率|透过率)( ?%( ?t\\w*)?| t)?");
  private static final Pattern REFLECTED =
      Pattern.compile("% ?r|r ?%|(% ?)?reflect(ance|ion)( ?%( ?r)?)?");

  private static final Pattern MILLI =
      Pattern.compile(
          "((abs|absorbance|intensity|signal|od|value|dad) )?(mau|mod|mabs|milli"
              + " ?(au|od|absorbance))");
  private static final Pattern OTHER_VALUES =
      Pattern.compile(
          "(counts?|intensity|int|energy|irradiance|(fluor|lumin)escence("
              + " intensity)?|emission|scope|single ?beam)( (a ?u|arb("
              + " u|units?)?|counts?|cps|mv|r[fl]u|%))?|r[fl]u|cps|mdeg|log(arithm)?"
              + " ?(epsilon|ε)|epsilon|ε|k m|kubelka munk|cd( mdeg)?|ht v|f r");

  private static final Pattern WITHIN =
      Pattern.compile(
          "(?<!\\S)(% ?[tr]|[tr] ?%|(% ?)?(transmi(ttance|ssion)|reflect(ance|ion))("
              + " ?%)?|mau|mabs)(?!\\S)");
  private static final Pattern EMITTED =
      Pattern.compile("(?<!\\S)(fluorescence|emission|excitation|rfu)(?!\\S)");
  private static final Pattern DETECTED =
      Pattern.compile("(?<!\\S)(luminescence|irradiance|intensity|counts|cps|rlu)(?!\\S)");
  private static final Pattern SIGNAL =
      Pattern.compile(
          "(?<!\\S)((fluor|lumin)escence|emission spectr\\w+|r[fl]u|counts|cps)(?!\\S)");
  private static final Pattern ABSORBED =
      Pattern.compile("(?<!\\S)(absorbance|absorption|abs|od|optical density)(?!\\S)");
  private static final Pattern FILLER =
      Pattern.compile(
          "(?<!\\S)(spectr(um|a|al)|scans?|data|values?|mode|measurements?|results?|raw|corrected|normali[sz]ed|uv|vis|total|diffuse|top|bottom|reading|in|a"
              + " ?u|units?|y|vs|wavelength|nm|%)(?!\\S)");

  private static final Pattern SPREAD =
      Pattern.compile(
          "(?<!\\S)(st(d|andard|and)? ?dev(iations?)?|st(d|andard)"
              + " ?err(or)?|variance|standardabweichung)(?!\\S)");
  private static final Pattern GENERIC =
      Pattern.compile("y|y ?values?|values?|data|raw ?data|signal|arbitrary( units)?");
  private static final Pattern NOTHING =
      Pattern.compile("(?i)[-–—?]+|#?n/?a|error|invalid|masked|range\\?|n\\.a\\.?|nan|null|none");
  private static final Pattern OFF_SCALE =
      Pattern.compile(
          "(?i)[-+]?(inf(inity)?|∞|over\\w*|ovrflw|sat\\w*|[*#x.]+)|[<>]"
              + " ?[-\\d.,]+|#[a-z/0]+[!?]|#(sat|low)|-?1[.,]79\\d*e\\+?308");

  private ScanWords() {}

  public static Unit other(String label) {
    return new Unit(Unit.Kind.OTHER, label);
  }

  /** The unit of values whose axis is not wavelength in nm. */
  public static Unit against(Unit unit, String axis) {
    return other((unit.label().isEmpty() ? "Values" : unit.label()) + " against " + axis);
  }

  /** Lower-case words without punctuation. */
  public static String plain(String cell) {
    if (cell.length() > LONGEST) {
      return "…";
    }
    String key = Names.key(cell);
    StringBuilder words = new StringBuilder();
    boolean parted = true;
    for (int i = 0; i < key.length(); i++) {
      char c = key.charAt(i);
      boolean kept = c > 127 || c == '%' || Character.isLetterOrDigit(c);
      if (kept || !parted) {
        words.append(kept ? c : ' ');
      }
      parted = !kept;
    }
    return words.toString().trim();
  }

  public static boolean isWavelength(String cell) {
    return WAVELENGTH.matcher(plain(cell)).matches() || ExportHeader.unit(cell).isPresent();
  }

  /** What an axis is, if its header says that it is not wavelength in nm. */
  public static Optional<String> otherAxis(String cell) {
    String plain = plain(cell);
    if (WAVENUMBERS.matcher(plain).matches()) {
      return Optional.of(WAVENUMBER);
    }
    return OTHER_AXIS.matcher(plain).matches()
            || isPosition(cell)
            || OTHER_LENGTH.matcher(plain).matches()
        ? Optional.of(cell)
        : Optional.empty();
  }

  /** The axis in a field that is known to hold one; empty text for wavelength in nm. */
  public static String statedAxis(String text) {
    return isWavelength(text) ? "" : otherAxis(text).orElse(text);
  }

  public static boolean isAxis(String cell) {
    String plain = plain(cell);
    return isWavelength(cell)
        || WAVENUMBERS.matcher(plain).matches()
        || OTHER_AXIS.matcher(plain).matches()
        || POSITION.matcher(plain).matches();
  }

  /** The axis of a densitogram. */
  public static boolean isPosition(String cell) {
    return POSITION.matcher(plain(cell)).matches();
  }

  /** Wavenumber or photon energy, which some tables list beside the wavelength. */
  public static boolean isConvertedAxis(String cell) {
    return WAVENUMBERS.matcher(plain(cell)).matches() || (" " + plain(cell)).endsWith(" ev");
  }

  /** Transmittance, reflectance or mAU named within a longer text, such as "tablet 1 %T". */
  public static Optional<Unit> unitWithin(String text) {
    Matcher word = WITHIN.matcher(plain(text));
    return word.find() ? unit(word.group()) : Optional.empty();
  }

  /** The unit, if the text is one and no more. Transmittance without "%" may yet be in percent. */
  public static Optional<Unit> unit(String text) {
    String plain = plain(text).replace("percent", "%");
    // "Mod" and "mod" are more often a sample than thousandths of an optical density.
    if (MILLI.matcher(plain).matches() && (!plain.equals("mod") || text.contains("mOD"))) {
      return Optional.of(MILLI_ABSORBANCE);
    }
    if (ABSORBANCE.matcher(plain).matches()) {
      return Optional.of(Unit.ABSORBANCE);
    }
    if (TRANSMITTANCE.matcher(plain).matches()) {
      return Optional.of(plain.contains("%") ? Unit.PERCENT_TRANSMITTANCE : Unit.TRANSMITTANCE);
    }
    if (REFLECTED.matcher(plain).matches()) {
      return Optional.of(plain.contains("%") ? REFLECTANCE : UNSCALED_REFLECTANCE);
    }
    if (OTHER_VALUES.matcher(plain).matches()) {
      return Optional.of(plain.startsWith("count") ? COUNTS : other(text.trim()));
    }
    return Optional.empty();
  }

  /** What a text such as "Fluorescence Intensity Scan" says was measured, if it names one thing. */
  public static Optional<Unit> measured(String text) {
    String plain = plain(text);
    Optional<Unit> within = unitWithin(text);
    Matcher detected = DETECTED.matcher(plain);
    boolean absorbed = ABSORBED.matcher(plain).find();
    if (within.isPresent()) {
      return within.filter(unit -> !absorbed || unit.equals(MILLI_ABSORBANCE));
    }
    if (EMITTED.matcher(plain).find()) {
      return absorbed ? Optional.empty() : Optional.of(FLUORESCENCE);
    }
    if (absorbed) {
      return Optional.of(Unit.ABSORBANCE);
    }
    return detected.find()
        ? unit(
            detected.group().substring(0, 1).toUpperCase(Locale.ROOT)
                + detected.group().substring(1))
        : Optional.empty();
  }

  /** The unit of a line that says nothing else, such as "Absorbance spectrum". */
  public static Optional<Unit> unitOfLine(String line) {
    String rest = plain(line);
    if (!measured(line).isPresent()) {
      return Optional.empty();
    }
    for (Pattern words : Arrays.asList(WITHIN, EMITTED, DETECTED, ABSORBED, FILLER)) {
      rest = words.matcher(rest).replaceAll("");
    }
    return rest.trim().isEmpty() ? measured(line) : Optional.empty();
  }

  /** In percent, or on a scale that is not yet known. */
  public static boolean isTransmittance(Unit unit) {
    return unit.equals(Unit.PERCENT_TRANSMITTANCE) || unit.equals(Unit.TRANSMITTANCE);
  }

  static boolean isReflectance(Unit unit) {
    return unit.equals(REFLECTANCE) || unit.equals(UNSCALED_REFLECTANCE);
  }

  /** The unit in a field that is known to hold one. */
  public static Unit statedUnit(String text) {
    return unit(text)
        .orElse(plain(text).isEmpty() || isGeneric(text) ? Unit.UNSTATED : other(text.trim()));
  }

  /** A column that tells the scatter of another. */
  public static boolean isSpread(String cell) {
    return SPREAD.matcher(plain(cell)).find();
  }

  /** A header that names neither a sample nor a unit. */
  public static boolean isGeneric(String cell) {
    return GENERIC.matcher(plain(cell)).matches();
  }

  /** What instruments and spreadsheets write in place of a value. */
  public static boolean isGap(String cell) {
    return NOTHING.matcher(cell).matches() || OFF_SCALE.matcher(cell).matches();
  }

  /**
   * Fluorescence or counts named within a label. "Intensity" is also said of a lamp, so it must
   * stand alone.
   */
  public static Optional<Unit> signalWithin(String text) {
    return (SIGNAL.matcher(plain(text)).find()
            ? measured(text)
            : unitOfLine(text.replaceAll("\\d", "")))
        .filter(unit -> unit.kind() == Unit.Kind.OTHER);
  }
}
