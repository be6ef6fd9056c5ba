package org.assayj.io.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.Lists;
import org.assayj.spectrum.Unit;

/**
 * Tells the spectra of one table or file from the curves that only go with them. A word alone is
 * seldom enough: "Reference" is also a standard, "Dark" a control and "SD" a solid dispersion, so
 * the values must agree.
 */
public final class SideCurves {

  /** A standard deviation is so many times smaller than its curve, at the least. */
  private static final int SPREAD_BELOW = 3;

  /** An export may round %T to this. */
  private static final double ROUNDED_PERCENT = 0.1;

  /** An absorbance that is rounded to 0.01 gives a transmittance within this share. */
  private static final double ROUNDED_SHARE = 0.015;

  private static final String READING =
      "( (spectrum|counts?|signal|intensity|scan|data|current|raw))*";
  private static final Pattern DARK = Pattern.compile("(dark|dunkel|background|bkg)" + READING);
  private static final Pattern REFERENCE =
      Pattern.compile("(reference|referenz|ref|white|white reference|lamp|i0)" + READING);
  private static final Pattern RAW = Pattern.compile("(raw|sample|scope)" + READING);
  private static final Pattern CONDITION =
      Pattern.compile(
          "((sample|cell|block|actual) )?(temperatur[ea]?|temp)( ?[^a-z0-9 ]{0,2} ?[ck]| deg ?c|"
              + " celsius)?|t ?[°º] ?(c|\\d+)?|(elapsed )?time( (s|sec|ms|min|h))?|cycle("
              + " n[ro])?|pixel( n[ro]| number)?|(path ?length|slit( width)?|bandwidth|integration"
              + " time|gain)( [cmn]m| ms)?");
  private static final Pattern SHORT_SPREAD =
      Pattern.compile(
          "(?<!\\S)(s ?d|sem|se|% ?rsd|rsd|% ?cv|cv|err|error|sigma|σ|±|uncertainty)( %)?(?!\\S)");
  private static final Pattern MEAN = Pattern.compile("(?<!\\S)(mean|average|avg)(?!\\S)");

  /** No absorbance, transmittance or reflectance stays above this for long. */
  private static final double LEAST_COUNTS = 150;

  private SideCurves() {}

  /** The spectra among the curves. The others are entered in the account. */
  public static List<Scan> spectraAmong(List<Scan> curves, Account account) {
    List<Scan> spectra = new ArrayList<>(curves);
    if (curves.stream().anyMatch(curve -> curve.exported)) {
      return spectra;
    }
    drop(spectra, spreads(curves), "as the scatter of other values", account);
    drop(spectra, labelled(spectra, CONDITION), "as a condition of the measurement", account);
    dropRawReadings(spectra, account);
    drop(spectra, repeats(spectra), "as the same scan in %T", account);
    return spectra;
  }

  /** Whether a label may stand for the scatter of another curve. */
  public static boolean maySpread(String label) {
    return SHORT_SPREAD.matcher(ScanWords.plain(label)).matches();
  }

  private static void drop(List<Scan> spectra, List<Scan> others, String reason, Account account) {
    others.forEach(other -> account.leaveOut(other.place, reason));
    spectra.removeAll(new HashSet<>(others));
  }

  private static List<Scan> labelled(List<Scan> curves, Pattern words) {
    return Lists.filter(
        curves,
        curve ->
            curve.labels.stream()
                .anyMatch(label -> words.matcher(ScanWords.plain(label)).matches()));
  }

  private static List<Scan> spreads(List<Scan> curves) {
    List<Scan> spreads = new ArrayList<>();
    for (Scan curve : curves) {
      if (curve.labels.stream()
          .anyMatch(label -> ScanWords.isSpread(label) || isShortSpread(label, curve, curves))) {
        spreads.add(curve);
      }
    }
    return spreads;
  }

  /** An abbreviation stands alone or beside another curve's name, over values that fit it. */
  private static boolean isShortSpread(String label, Scan curve, List<Scan> curves) {
    Matcher word = SHORT_SPREAD.matcher(ScanWords.plain(label));
    if (!word.find() || Arrays.stream(curve.y).anyMatch(value -> value < 0)) {
      return false;
    }
    boolean relative = word.group().contains("rsd") || word.group().contains("cv");
    String owner = word.replaceFirst("").trim();
    return curves.stream()
        .filter(other -> !other.equals(curve))
        .filter(
            other ->
                owner.isEmpty()
                    || ScanWords.unit(owner).isPresent()
                    || owner.equals(withoutMean(other.name)))
        .anyMatch(other -> relative || size(curve) < size(other) / SPREAD_BELOW);
  }

  private static String withoutMean(String name) {
    return MEAN.matcher(ScanWords.plain(name)).replaceFirst("").trim();
  }

  private static double size(Scan curve) {
    return Arrays.stream(curve.y).filter(Double::isFinite).map(Math::abs).average().orElse(0);
  }

  private static boolean holdsCounts(Scan curve) {
    return curve.unit.equals(ScanWords.COUNTS)
        || (!curve.unit.equals(ScanWords.MILLI_ABSORBANCE)
            && 4 * curve.countAbove(LEAST_COUNTS) > curve.y.length);
  }

  private static void dropRawReadings(List<Scan> spectra, Account account) {
    String reason = "as dark, reference or raw readings of the detector";
    List<Scan> dark = labelled(spectra, DARK);
    List<Scan> reference = labelled(spectra, REFERENCE);
    List<Scan> both = new ArrayList<>(dark);
    both.addAll(reference);
    // Among curves that are all large, a reference without a dark is a sample like the others.
    boolean raw =
        both.stream().anyMatch(SideCurves::holdsCounts)
            && both.size() < spectra.size()
            && (!dark.isEmpty() || !spectra.stream().allMatch(SideCurves::holdsCounts));
    if (raw) {
      spectra.removeAll(both);
      if (dark.size() == 1
          && reference.size() == 1
          && spectra.size() == 1
          && workOut(spectra.get(0), dark.get(0), reference.get(0), account)) {
        return;
      }
      both.forEach(curve -> account.leaveOut(curve.place, reason));
    }
    Set<Scan> named = new HashSet<>(labelled(spectra, RAW));
    boolean ratio = !named.isEmpty() && !spectra.stream().allMatch(SideCurves::holdsCounts);
    List<Scan> counts =
        Lists.filter(
            spectra,
            curve ->
                curve.unit.equals(ScanWords.COUNTS)
                    || (named.contains(curve) && (raw || (ratio && holdsCounts(curve))))
                    || (raw && curve.unit.equals(Unit.UNSTATED) && holdsCounts(curve)));
    if (counts.size() < spectra.size()) {
      drop(spectra, counts, reason, account);
    } else if (raw) {
      counts.forEach(curve -> curve.unit = ScanWords.COUNTS);
    }
  }

  /** Some programs save the three readings under the unit of the result that they show. */
  private static boolean workOut(Scan sample, Scan dark, Scan reference, Account account) {
    boolean absorbance = sample.unit.equals(Unit.ABSORBANCE);
    boolean reflectance = ScanWords.isReflectance(sample.unit);
    if (!(absorbance || reflectance || ScanWords.isTransmittance(sample.unit))
        || !holdsCounts(sample)
        || !Arrays.equals(sample.x, dark.x)
        || !Arrays.equals(sample.x, reference.x)) {
      return false;
    }
    for (int i = 0; i < sample.y.length; i++) {
      double fraction = (sample.y[i] - dark.y[i]) / (reference.y[i] - dark.y[i]);
      double value = absorbance ? -Math.log10(fraction) : 100 * fraction;
      sample.y[i] = Double.isFinite(value) ? value : Double.NaN;
    }
    sample.unit =
        absorbance
            ? Unit.ABSORBANCE
            : reflectance ? ScanWords.REFLECTANCE : Unit.PERCENT_TRANSMITTANCE;
    sample.name = "";
    account.warnings.adjusted(
        " holds the detector's counts. "
            + sample.unit
            + " was worked out from (sample - dark) / (reference - dark).");
    return true;
  }

  private static List<Scan> repeats(List<Scan> spectra) {
    List<Scan> repeats = new ArrayList<>();
    for (int i = 1; i < spectra.size(); i++) {
      if (isSameScan(spectra.get(i - 1), spectra.get(i))) {
        repeats.add(spectra.get(i++));
      } else if (isSameScan(spectra.get(i), spectra.get(i - 1))) {
        repeats.add(spectra.get(i++ - 1));
      }
    }
    return repeats;
  }

  private static boolean isSameScan(Scan absorbance, Scan percent) {
    return absorbance.unit.equals(Unit.ABSORBANCE)
        && ScanWords.isTransmittance(percent.unit)
        && !percent.labels.isEmpty()
        && absorbance.name.equals(percent.name)
        && Arrays.equals(absorbance.x, percent.x)
        && IntStream.range(0, percent.y.length)
            .noneMatch(
                i ->
                    Math.abs(100 * Math.pow(10, -absorbance.y[i]) - percent.y[i])
                        > ROUNDED_PERCENT + ROUNDED_SHARE * percent.y[i]);
  }

  /** Whether a curve under this label might be left out, depending on its values. */
  public static boolean mayBeNoSpectrum(String label) {
    String plain = ScanWords.plain(label);
    return SHORT_SPREAD.matcher(plain).find()
        || Stream.of(DARK, REFERENCE, RAW, CONDITION)
            .anyMatch(words -> words.matcher(plain).matches());
  }
}
