package org.assayj.io.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.io.content.InputFiles;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.assayj.stats.Vectors;

/** One curve as a reader finds it. The reader fills in what the file tells, and leaves the rest. */
public final class Scan {
  /** The detail that counts the points in the file, where repeated wavelengths were averaged. */
  public static final String STORED_POINTS = "Points in file";

  /**
   * Some programs put a whole spectrum under the title of a list of peaks, but none lists so many.
   */
  public static final int LONGEST_PEAK_LIST = 100;

  /** No transmittance as a fraction comes near this, and hardly any in percent stays below it. */
  private static final double MOST_FRACTION = 2;

  /**
   * One point in so many may be wild, as at the end of a lamp's range, and not make a fraction a
   * percentage.
   */
  private static final int WILD_ONE_IN = 20;

  /** Instruments write the largest float or double where they have no reading. */
  private static final double NO_READING = 1e37;

  /** No cuvette instrument measures a higher absorbance over a good part of a scan. */
  private static final double MOST_ABSORBANCE = 6;

  /** A microvolume instrument reports absorbances of up to 550, scaled to a path of 10 mm. */
  private static final double MOST_SCALED_ABSORBANCE = 600;

  /** A poor blank gives somewhat more than 100 %T, but not this over half of a scan. */
  private static final double MOST_PERCENT = 200;

  /** The steps of an array detector differ from their mean by less than this share. */
  private static final double UNEVEN = 0.4;

  private static final Pattern NINES = Pattern.compile("-?9{3,}\\.(0|9+)");

  /** The smallest row of nines that stands for a missing reading. */
  private static final double LEAST_NINES = 999;

  /** The scans of one table may share this array, so it is never changed. */
  public final double[] x;

  public final double[] y;
  public String name = "";
  public String instrument = "";
  public Unit unit = Unit.UNSTATED;

  /** What x is, if it is not wavelength in nm. */
  public String otherAxis = "";

  /** Name and unit are beyond doubt, because AssayJ wrote them. */
  public boolean exported;

  /** Where the file has it, such as "column 3", for a message. */
  public String place = "";

  /** The words that head it, which may show that it is no spectrum. */
  public final List<String> labels = new ArrayList<>();

  /** What may tell it from another of its name, the nearest first: a data set, a title, a sheet. */
  public final List<String> qualifiers = new ArrayList<>();

  /** Whether another transmittance of its table is in percent. */
  private boolean besidePercent;

  public Scan(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  /** Values at even steps. */
  public static Scan stepped(double first, double step, double[] y) {
    // Rounding takes out the binary error of steps such as 0.1, so that equal grids are equal.
    return new Scan(Vectors.of(y.length, i -> Math.rint((first + i * step) * 1e9) / 1e9), y);
  }

  /** Values spread evenly from one limit to the other. */
  public static Scan spanning(double first, double last, double[] y) {
    return stepped(first, (last - first) / Math.max(1, y.length - 1), y);
  }

  /** Checks the points, and settles the unit. */
  public Spectrum toSpectrum(String source, String finalName, Warnings warnings) {
    InputFiles.requirePoints(source, x.length);
    if (!exported && otherAxis.isEmpty() && largest() >= LEAST_NINES) {
      dropNines();
    }
    int gaps = markGaps(source);
    if (!exported && gaps == y.length) {
      throw InputException.in(
          source,
          ": " + InputFiles.quote(finalName) + " has no value. Remove it, or export it again.");
    }
    if (!exported && unit.equals(ScanWords.MILLI_ABSORBANCE)) {
      Arrays.setAll(y, i -> y[i] / 1000);
      unit = Unit.ABSORBANCE;
      warnings
          .on(source)
          .adjusted(" gives absorbance in thousandths (mAU). The values were divided by 1000.");
    } else if (!exported && otherAxis.isEmpty() && contradictsTheUnit()) {
      warnings
          .on(source)
          .doubt(
              " states "
                  + unit
                  + ", but has values far too large for that, as counts are. If the unit is right,"
                  + " give it as unit=.");
      unit = ScanWords.UNKNOWN_SIGNAL;
    }
    Unit settled = settledUnit(source, warnings);
    Spectrum spectrum =
        isOrdered(x)
            ? Spectrum.of(finalName, new Axis(ascending(x)), ascending(y), settled)
            : Spectrum.of(finalName, x, y, settled);
    if (spectrum.axis().size() == 1 && x.length > 1) {
      throw InputFiles.damaged(source, "all its points have the same wavelength");
    }
    if (spectrum.axis().size() < x.length) {
      warnings.on(source).adjusted(" repeats some wavelengths. The values at each were averaged.");
      spectrum = spectrum.withDetail(STORED_POINTS, Integer.toString(x.length));
    }
    if (!exported && gaps > 0) {
      warnings.on(source).doubt(" has points without a valid reading. They were kept as gaps.");
    }
    return instrument.isEmpty() ? spectrum : spectrum.withDetail(Spectrum.INSTRUMENT, instrument);
  }

  /** The largest size of any value. */
  private double largest() {
    double largest = 0;
    for (double value : y) {
      if (Math.abs(value) > largest) {
        largest = Math.abs(value);
      }
    }
    return largest;
  }

  /** Makes a gap of each value that is no reading, and counts the gaps. */
  private int markGaps(String source) {
    double limit = exported ? Double.POSITIVE_INFINITY : NO_READING;
    int gaps = 0;
    for (int i = 0; i < x.length; i++) {
      if (!Double.isFinite(x[i])) {
        throw InputFiles.damaged(source, "a wavelength is not a number");
      }
      if (!(Math.abs(y[i]) < limit)) {
        y[i] = Double.NaN;
        gaps++;
      }
    }
    return gaps;
  }

  private boolean contradictsTheUnit() {
    boolean absorbance = unit.equals(Unit.ABSORBANCE);
    double most = absorbance ? MOST_SCALED_ABSORBANCE : MOST_PERCENT;
    return (absorbance || ScanWords.isTransmittance(unit)) && 2 * countAbove(most) > y.length;
  }

  /** How many of the values exceed a limit. */
  int countAbove(double limit) {
    int count = 0;
    for (double value : y) {
      count += value > limit ? 1 : 0;
    }
    return count;
  }

  private double[] ascending(double[] values) {
    if (x[0] <= x[x.length - 1]) {
      return values;
    }
    double[] reversed = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      reversed[i] = values[values.length - 1 - i];
    }
    return reversed;
  }

  private Unit settledUnit(String source, Warnings warnings) {
    if (exported) {
      return unit;
    }
    Unit settled = unit;
    if (unit.equals(Unit.UNSTATED) && !instrument.isEmpty() && otherAxis.isEmpty()) {
      // Some instruments write counts, reflectance and absorbance in the same form.
      boolean large = countAbove(MOST_ABSORBANCE) > y.length / 4;
      settled = large ? ScanWords.UNKNOWN_SIGNAL : unit;
      warnings
          .on(source)
          .assumed(
              " states no unit. Its values "
                  + (large
                      ? "are too large for absorbance. If they are %T, give unit=%T."
                      : "were taken as absorbance."));
    }
    if (unit.equals(Unit.TRANSMITTANCE)) {
      boolean percent = besidePercent || isInPercent();
      settled = percent ? Unit.PERCENT_TRANSMITTANCE : unit;
      if (otherAxis.isEmpty()) {
        warnings
            .on(source)
            .assumed(
                " does not state the scale of its transmittance. From the values it was taken as "
                    + (percent ? "percent." : "a fraction of 1."));
      }
    }
    return otherAxis.isEmpty() ? settled : ScanWords.against(settled, otherAxis);
  }

  private boolean isInPercent() {
    return countAbove(MOST_FRACTION) > y.length / WILD_ONE_IN;
  }

  /**
   * Gives the transmittances of one table one scale. By itself, a strong standard that stays below
   * 2 %T would pass for a fraction.
   */
  public static void shareScale(List<Scan> table) {
    List<Scan> unscaled =
        Lists.filter(table, scan -> !scan.exported && scan.unit.equals(Unit.TRANSMITTANCE));
    boolean percent = Lists.first(unscaled, Scan::isInPercent).isPresent();
    unscaled.forEach(scan -> scan.besidePercent = percent);
  }

  /** Whether values only rise or only fall. */
  public static boolean isOrdered(double[] x) {
    for (int i = 1; i < x.length; i++) {
      if (!((x[i] - x[i - 1]) * (x[1] - x[0]) > 0)) {
        return false;
      }
    }
    return true;
  }

  /** Whether values rise or fall in steps as alike as those of a detector's pixels. */
  public static boolean isEven(double[] x) {
    if (x.length < 2 || !isOrdered(x)) {
      return false;
    }
    double mean = (x[x.length - 1] - x[0]) / (x.length - 1);
    return IntStream.range(1, x.length)
        .allMatch(i -> Math.abs((x[i] - x[i - 1]) / mean - 1) < UNEVEN);
  }

  /** Among absorbances, 999 or -9999.99 is an instrument's way to say that it has no reading. */
  private void dropNines() {
    IntPredicate nines =
        i -> Math.abs(y[i]) >= LEAST_NINES && NINES.matcher(Double.toString(y[i])).matches();
    if ((unit.equals(Unit.ABSORBANCE)
            || unit.equals(Unit.UNSTATED)
            || ScanWords.isTransmittance(unit))
        && IntStream.range(0, y.length)
            .noneMatch(i -> Math.abs(y[i]) > MOST_PERCENT && !nines.test(i))) {
      Arrays.setAll(y, i -> nines.test(i) ? Double.NaN : y[i]);
    }
  }
}
