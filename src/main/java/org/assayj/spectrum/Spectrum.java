package org.assayj.spectrum;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.converter.Converters;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.DoubleType;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.Internal;
import org.jspecify.annotations.Nullable;

/**
 * An immutable spectrum: a 1-D ImgLib2 image of doubles with its wavelength axis, name and unit.
 * NaN marks a gap, as in a ratio spectrum where the divisor is lost in noise.
 */
public final class Spectrum {
  /**
   * The limit on the points of one spectrum.
   *
   * @hidden
   */
  @Internal public static final int MOST_POINTS = 1_000_000;

  /** The detail that names the instrument. */
  public static final String INSTRUMENT = "Instrument";

  /** The detail that names the file which the spectrum was read from. */
  public static final String FILE = "File";

  /** The detail that lists what has been done to the spectrum since it was measured. */
  public static final String PROCESSING = "Processing";

  /**
   * The detail that holds the name under which release 1.0.0 read it, where that was another.
   *
   * @hidden
   */
  @Internal public static final String FORMER_NAME = "Former name";

  /** The absorbance of a point that let no light through, as instruments write it. */
  static final double OPAQUE = 10;

  private final String name;
  private final Axis axis;
  private final double[] values;
  private final Unit unit;
  private final Map<String, String> details;
  private final @Nullable InputFile origin;

  private Spectrum(
      String name,
      Axis axis,
      double[] values,
      Unit unit,
      Map<String, String> details,
      @Nullable InputFile origin) {
    if (values.length != axis.size()) {
      throw new IllegalArgumentException(
          values.length + " values for " + axis.size() + " wavelengths");
    }
    this.name = name;
    this.axis = axis;
    this.values = values;
    this.unit = unit;
    this.details = details;
    this.origin = origin;
  }

  /**
   * Makes a spectrum on an axis, from a copy of the values.
   *
   * @param name the name by which a sample sheet finds it
   * @param axis the wavelengths
   * @param values a value for each wavelength; NaN for a gap
   * @param unit what the values are
   * @return the spectrum
   * @throws IllegalArgumentException if the values are not as many as the wavelengths
   */
  public static Spectrum of(String name, Axis axis, double[] values, Unit unit) {
    return new Spectrum(name, axis, values.clone(), unit, Collections.emptyMap(), null);
  }

  /**
   * Makes a spectrum from points in any order. The values of a repeated wavelength are averaged.
   *
   * @param name the name by which a sample sheet finds it
   * @param wavelengths the wavelengths in nm
   * @param values a value for each wavelength; NaN for a gap
   * @param unit what the values are
   * @return the spectrum, on ascending wavelengths
   * @throws InputException if a wavelength is not finite, the arrays differ in length, or they hold
   *     no point or over 1,000,000
   */
  public static Spectrum of(String name, double[] wavelengths, double[] values, Unit unit) {
    int count = wavelengths.length;
    if (count == 0 || count > MOST_POINTS || count != values.length) {
      throw new InputException(
          "Spectrum \""
              + name
              + "\" has "
              + count
              + " wavelengths and "
              + values.length
              + " values. It needs as many of each, from 1 to 1,000,000.");
    }
    if (!Arrays.stream(wavelengths).allMatch(Double::isFinite)) {
      throw new InputException("Spectrum \"" + name + "\" has a wavelength that is not a number.");
    }
    double[] x = new double[count];
    double[] y = new double[count];
    int size = 0;
    int repeats = 0;
    for (int i : ascendingOrder(wavelengths)) {
      if (size > 0 && wavelengths[i] == x[size - 1]) {
        y[size - 1] += (values[i] - y[size - 1]) / ++repeats;
      } else {
        x[size] = wavelengths[i];
        y[size++] = values[i];
        repeats = 1;
      }
    }
    return of(name, new Axis(Arrays.copyOf(x, size)), Arrays.copyOf(y, size), unit);
  }

  private static int[] ascendingOrder(double[] x) {
    boolean ascends = true;
    boolean descends = true;
    for (int i = 1; i < x.length; i++) {
      ascends &= x[i] >= x[i - 1];
      descends &= x[i] <= x[i - 1];
    }
    IntStream indices = IntStream.range(0, x.length);
    if (ascends || descends) {
      return (ascends ? indices : indices.map(i -> x.length - 1 - i)).toArray();
    }
    return indices.boxed().sorted(Comparator.comparingDouble(i -> x[i])).mapToInt(i -> i).toArray();
  }

  /** {@return the name by which a sample sheet finds it} */
  public String name() {
    return name;
  }

  /** {@return the wavelengths} */
  public Axis axis() {
    return axis;
  }

  /** {@return what the values are} */
  public Unit unit() {
    return unit;
  }

  /** {@return a copy of the values, one for each point of the axis} */
  public double[] values() {
    return values.clone();
  }

  /**
   * {@return the values as a read-only ImgLib2 view} Position i belongs to {@code axis().get(i)}.
   */
  public RandomAccessibleInterval<DoubleType> image() {
    RandomAccessibleInterval<DoubleType> stored = ArrayImgs.doubles(values, values.length);
    return Converters.convert(stored, (in, out) -> out.set(in), new DoubleType());
  }

  /**
   * Reads the spectrum at a wavelength, by linear interpolation between its points.
   *
   * @param wavelength the wavelength in nm
   * @return the value in the spectrum's unit; NaN in a gap
   * @throws InputException if the wavelength lies outside the scan
   */
  public double at(double wavelength) {
    return axis.read(values, wavelength);
  }

  /**
   * Gives a fact about the spectrum.
   *
   * @param key {@link #INSTRUMENT}, {@link #FILE} or {@link #PROCESSING}
   * @return the fact; empty text if it is not known
   */
  public String detail(String key) {
    return details.getOrDefault(key, "");
  }

  /**
   * The name that a sample sheet of release 1.0.0 has for it.
   *
   * @hidden
   */
  @Internal
  public String formerName() {
    return details.getOrDefault(FORMER_NAME, name);
  }

  /**
   * Every fact about the spectrum, by its key.
   *
   * @hidden
   */
  @Internal
  public Map<String, String> details() {
    return Collections.unmodifiableMap(details);
  }

  /**
   * Renames the spectrum.
   *
   * @param newName the new name
   * @return a copy under that name
   */
  public Spectrum withName(String newName) {
    return new Spectrum(newName, axis, values, unit, details, origin);
  }

  /**
   * Labels the values with another unit, and does not convert them.
   *
   * @param newUnit what the values are
   * @return a copy with that unit
   */
  public Spectrum withUnit(Unit newUnit) {
    return new Spectrum(name, axis, values, newUnit, details, origin);
  }

  /**
   * Replaces the values, and keeps all else.
   *
   * @param newValues a value for each point of the axis
   * @return a spectrum with a copy of those values
   * @throws IllegalArgumentException if the values are not as many as the wavelengths
   */
  public Spectrum withValues(double[] newValues) {
    return new Spectrum(name, axis, newValues.clone(), unit, details, origin);
  }

  /**
   * The same with one more fact.
   *
   * @hidden
   */
  @Internal
  public Spectrum withDetail(String key, String text) {
    Map<String, String> more = new LinkedHashMap<>(details);
    more.put(key, text);
    return new Spectrum(name, axis, values, unit, more, origin);
  }

  /**
   * The same, noting the file that it was read from.
   *
   * @hidden
   */
  @Internal
  public Spectrum from(InputFile file) {
    return new Spectrum(name, axis, values, unit, details, file);
  }

  /**
   * The files that these spectra were read from, as they were then.
   *
   * @hidden
   */
  @Internal
  public static List<InputFile> origins(List<Spectrum> spectra) {
    return spectra.stream()
        .map(one -> one.origin)
        .filter(Objects::nonNull)
        .distinct()
        .collect(toList());
  }

  /**
   * Reads the spectrum at other wavelengths, by linear interpolation.
   *
   * @param other the new wavelengths
   * @return a copy on that axis
   * @throws InputException if one of them lies outside the scan
   */
  public Spectrum resample(Axis other) {
    return new Spectrum(
        name,
        other,
        axis.equals(other) ? values : axis.resample(values, other),
        unit,
        details,
        origin);
  }

  /**
   * The same scan, with other values on other wavelengths.
   *
   * @hidden
   */
  @Internal
  public Spectrum withValues(Axis other, double[] changed) {
    return new Spectrum(name, other, changed.clone(), unit, details, origin);
  }

  /**
   * Turns transmittance into absorbance. A point that let no light through gets an absorbance of
   * 10.
   *
   * @return the spectrum in absorbance; this spectrum if its unit is no transmittance
   */
  public Spectrum toAbsorbance() {
    boolean percent = unit.kind() == Unit.Kind.PERCENT_TRANSMITTANCE;
    if (!percent && unit.kind() != Unit.Kind.TRANSMITTANCE) {
      return this;
    }
    double full = percent ? 100 : 1;
    double[] absorbance =
        Arrays.stream(values)
            .map(t -> t <= 0 ? OPAQUE : Math.min(OPAQUE, Math.log10(full / t)))
            .toArray();
    return new Spectrum(name, axis, absorbance, Unit.ABSORBANCE, details, origin);
  }
}
