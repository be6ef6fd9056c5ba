package org.assayj.io.instrument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.io.content.InputFiles;
import org.assayj.io.scan.Account;
import org.assayj.io.scan.ExportHeader;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.spectrum.Spectrum;
import org.assayj.stats.Vectors;

/** One table of data in a JCAMP-DX file, with the records that describe it. */
final class JcampTable {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
  private static final Pattern FORM =
      Pattern.compile("\\((\\w+)\\+\\+\\((\\w+)\\.\\.\\w+\\)\\)|\\((\\w)(\\w)\\.\\.\\3\\4\\)");

  /** So many "peaks" at even steps are a scan, since true peaks lie at uneven ones. */
  private static final int FEWEST_EVEN = 10;

  /** Writers differ by a point in the x that they put before a line. */
  private static final double STEPS_OFF = 2;

  final List<String> lines = new ArrayList<>();

  private final String source;
  private final String label;
  private final String form;
  private final Map<String, String> records;

  /** A table of a plain block shares its records, since some may follow the data. */
  JcampTable(String source, String label, String form, Map<String, String> records) {
    this.source = source;
    this.label = label;
    this.form = form.replace(" ", "").toUpperCase(Locale.ROOT);
    this.records = label.equals("DATATABLE") ? new HashMap<>(records) : records;
    if (label.equals("DATATABLE")) {
      describePage();
    }
  }

  /** In NTUPLES each record lists all variables, and the form of a page names its two. */
  private void describePage() {
    Matcher variables = FORM.matcher(form);
    if (!variables.lookingAt()) {
      return;
    }
    List<String> symbols = Lists.map(list("SYMBOL"), symbol -> symbol.toUpperCase(Locale.ROOT));
    int group = variables.group(1) == null ? 3 : 1;
    int x = symbols.indexOf(variables.group(group));
    int y = symbols.indexOf(variables.group(group + 1));
    if (x < 0 || y < 0) {
      throw InputFiles.damaged(source, "a page has variables that ##SYMBOL does not list");
    }
    records.put("XUNITS", item("UNITS", x));
    records.put("YUNITS", item("UNITS", y).isEmpty() ? item("VARNAME", y) : item("UNITS", y));
    records.put("VARNAME", item("VARNAME", y));
    records.put("FIRSTX", item("FIRST", x));
    records.put("LASTX", item("LAST", x));
    records.put("XFACTOR", item("FACTOR", x));
    records.put("YFACTOR", item("FACTOR", y));
    // Pages of pairs may each be shorter than the dimension.
    records.putIfAbsent("NPOINTS", group == 1 ? item("VARDIM", x) : "");
  }

  private List<String> list(String record) {
    return Lists.map(Arrays.asList(text(record).split(",", -1)), String::trim);
  }

  private String item(String record, int index) {
    List<String> items = list(record);
    return index < items.size() ? items.get(index) : "";
  }

  /** Empty for a table that is no curve, which is entered in the account. */
  Optional<Scan> scan(int block, Account account) {
    String title = text("TITLE");
    String place =
        "block "
            + block
            + (title.isEmpty() ? "" : " (" + InputFiles.quote(title) + ")")
            + (text("PAGE").isEmpty() ? "" : " page " + text("PAGE"));
    boolean peaks = label.equals("PEAKTABLE") || form.endsWith("PEAKS");
    boolean plain = label.startsWith("XY") && !form.matches("\\(XY[A-Z].*");
    if (!plain && !FORM.matcher(form).lookingAt()) {
      account.leaveOut("the table " + InputFiles.quote(form) + " of " + place, "as no curve");
      return Optional.empty();
    }
    Scan scan = points();
    if (peaks
        && scan.x.length < Scan.LONGEST_PEAK_LIST
        && !(scan.x.length >= FEWEST_EVEN && Scan.isEven(scan.x))) {
      account.leaveOut("the peak table of " + place, "as too short for a spectrum");
      return Optional.empty();
    }
    if (peaks && !Scan.isEven(scan.x)) {
      account.warnings.assumed(
          " has a long table of peaks, which was taken as a spectrum. Look at the curve.");
    }
    if (!fitsTheLimits(scan)) {
      account.warnings.doubt(
          " has points that do not run from ##FIRSTX to ##LASTX. Check that none are missing.");
    }
    String exported = text(JcampReader.key(JcampReader.EXPORTED_UNIT));
    scan.exported = !exported.isEmpty();
    scan.unit = scan.exported ? ExportHeader.parse(exported) : ScanWords.statedUnit(text("YUNITS"));
    scan.otherAxis = ScanWords.statedAxis(text("XUNITS"));
    scan.name = title;
    scan.instrument = text("SPECTROMETERDATASYSTEM");
    scan.place = place;
    Collections.addAll(
        scan.labels, text("YUNITS"), text("VARNAME"), title.substring(title.lastIndexOf(':') + 1));
    Collections.addAll(scan.qualifiers, text("PAGE"), text("VARNAME"));
    return Optional.of(scan);
  }

  /**
   * Against the standard, some programs write decimal commas. The header may show that; or else the
   * numbers make sense in only one way.
   */
  private Scan points() {
    if (lines.stream().noneMatch(line -> DECIMAL_COMMA.matcher(line).find())) {
      return decode(lines);
    }
    List<String> pointed = Lists.map(lines, line -> DECIMAL_COMMA.matcher(line).replaceAll("."));
    if (Stream.of("FIRSTX", "LASTX", "FIRSTY", "YFACTOR")
        .anyMatch(record -> text(record).contains(","))) {
      return decode(pointed);
    }
    if (lines.stream().anyMatch(line -> line.contains("."))) {
      return decode(lines);
    }
    Optional<Scan> parted = inOrder(lines);
    return parted.isPresent() ? parted.get() : inOrder(pointed).orElseGet(this::inAnyOrder);
  }

  private Optional<Scan> inOrder(List<String> data) {
    try {
      return Optional.of(decode(data)).filter(scan -> Scan.isOrdered(scan.x));
    } catch (InputException doesNotFit) {
      return Optional.empty();
    }
  }

  private Scan inAnyOrder() {
    Scan scan = decode(lines);
    if (text("NPOINTS").isEmpty()) {
      throw InputException.in(
          source,
          " is ambiguous: its commas may part numbers or mark decimals. Export it with decimal"
              + " points.");
    }
    return scan;
  }

  private Scan decode(List<String> data) {
    boolean counted = !text("NPOINTS").isEmpty();
    int points =
        counted ? InputFiles.requirePoints(source, number("NPOINTS")) : Spectrum.MOST_POINTS;
    Scan scan = form.contains("++") ? even(data, points, counted) : pairs(data, points);
    if (counted && scan.x.length != points) {
      throw InputFiles.miscounted(source, points, scan.x.length);
    }
    return scan;
  }

  private Scan even(List<String> data, int points, boolean counted) {
    JcampNumbers numbers = JcampNumbers.ordinates(source, data, points);
    double factor = factor("YFACTOR");
    Scan scan =
        Scan.spanning(
            number("FIRSTX"),
            number("LASTX"),
            Arrays.stream(numbers.values()).map(v -> v * factor).toArray());
    if (scan.x.length > 1 && (!counted || scan.x.length == points)) {
      requireLinesFit(scan.x, numbers.lineStarts.headMap(scan.x.length, false));
    }
    return scan;
  }

  /** The x of the lines may be on a scale that the header forgets, but must be on one. */
  private void requireLinesFit(double[] x, NavigableMap<Integer, Double> starts) {
    if (misfit(x, starts, factor("XFACTOR")) < 0) {
      return;
    }
    int largest =
        Collections.max(starts.keySet(), Comparator.comparingDouble(point -> Math.abs(x[point])));
    if (starts.size() < 2
        || misfit(x, starts, x[largest] / starts.getOrDefault(largest, Double.NaN)) >= 0) {
      throw InputException.in(
          source,
          " contradicts itself: the line with point "
              + (misfit(x, starts, factor("XFACTOR")) + 1)
              + " starts at another x than ##FIRSTX and ##LASTX give it. Export it again, or as a"
              + " table of text.");
    }
  }

  /** The first point whose line starts elsewhere than the header has it, or -1. */
  private static int misfit(double[] x, Map<Integer, Double> starts, double scale) {
    // The x of a line may be rounded to a whole number.
    double allowed = STEPS_OFF * Math.abs(x[1] - x[0]) + Math.abs(scale);
    return Lists.first(
            starts.entrySet(),
            start ->
                !Double.isFinite(scale)
                    || !(Math.abs(start.getValue() * scale - x[start.getKey()]) <= allowed))
        .map(Map.Entry::getKey)
        .orElse(-1);
  }

  private Scan pairs(List<String> data, int points) {
    double[] xy = JcampNumbers.pairs(source, data, points);
    if (xy.length % 2 != 0) {
      throw InputFiles.damaged(source, "a wavelength has no value");
    }
    double xFactor = factor("XFACTOR");
    double yFactor = factor("YFACTOR");
    return new Scan(
        Vectors.of(xy.length / 2, i -> xy[2 * i] * xFactor),
        Vectors.of(xy.length / 2, i -> xy[2 * i + 1] * yFactor));
  }

  private boolean fitsTheLimits(Scan scan) {
    DoubleSummaryStatistics x = Arrays.stream(scan.x).summaryStatistics();
    double allowed = STEPS_OFF * (x.getMax() - x.getMin()) / Math.max(1, scan.x.length - 1) + 0.5;
    return Stream.of("FIRSTX", "LASTX")
        .map(record -> Numbers.parse(text(record)).orElse(x.getMin()))
        .noneMatch(
            limit ->
                Math.min(Math.abs(limit - x.getMin()), Math.abs(limit - x.getMax())) > allowed);
  }

  private String text(String record) {
    return records.getOrDefault(record, "");
  }

  private double factor(String record) {
    return text(record).isEmpty() ? 1 : number(record);
  }

  private double number(String record) {
    return Numbers.parse(text(record))
        .orElseThrow(
            () ->
                InputException.in(source, " has no number in ##" + record + ". Export it again."));
  }
}
