package org.assayj.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.spectrum.Alignment;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;

/** Makes spectra fit for analysis: absorbance, on one axis, without gaps. */
final class Absorbances {
  /** A hole of more points than this is not bridged by interpolation. */
  private static final int WIDEST_HOLE = 3;

  /** Noise or a poor blank takes a transmittance up to so many times the full light. */
  private static final double ABOVE_FULL = 1.1;

  /** Over a quarter of a usual scan lets more than this share of the light through. */
  private static final double MOSTLY_CLEAR = 0.4;

  private Absorbances() {}

  /** An excluded scan may be cut short or mislabelled, so it has no say in the axis. */
  static List<Spectrum> of(List<Spectrum> spectra, IntPredicate excluded, Warnings warnings) {
    List<Integer> rows = Lists.filter(Lists.places(spectra.size()), row -> !excluded.test(row));
    if (rows.isEmpty()) {
      return of(spectra, warnings);
    }
    List<Spectrum> counted = of(Lists.map(rows, spectra::get), warnings);
    Iterator<Spectrum> next = counted.iterator();
    List<Spectrum> all = new ArrayList<>();
    for (int row = 0; row < spectra.size(); row++) {
      all.add(excluded.test(row) ? like(counted.get(0), spectra.get(row)) : next.next());
    }
    return all;
  }

  /** An excluded spectrum on the others' axis; without values if it cannot be read as they are. */
  private static Spectrum like(Spectrum model, Spectrum excluded) {
    double[] values = new double[model.axis().size()];
    try {
      Spectrum own = of(Arrays.asList(model, excluded), new Warnings()).get(1);
      if (own.axis().range().contains(model.axis().range().from())
          && own.axis().range().contains(model.axis().range().to())) {
        values = own.resample(model.axis()).values();
      } else {
        Arrays.fill(values, Double.NaN);
      }
    } catch (InputException unfit) {
      Arrays.fill(values, Double.NaN);
    }
    // A study's unit and treatment are read from its first spectrum, which this may be.
    return excluded
        .withValues(model.axis(), values)
        .withUnit(model.unit())
        .withDetail(Spectrum.PROCESSING, model.detail(Spectrum.PROCESSING));
  }

  private static List<Spectrum> of(List<Spectrum> spectra, Warnings warnings) {
    Spectrum first = spectra.get(0);
    for (Spectrum spectrum : spectra) {
      if (spectrum.unit().kind() == Unit.Kind.OTHER) {
        throw new InputException(
            "\""
                + spectrum.name()
                + "\" holds "
                + spectrum.unit()
                + ", not absorbance or transmittance against wavelength, so Beer's law does not"
                + " apply. Leave it out, or give unit= if the file is mislabelled.");
      }
      if (!spectrum.unit().equals(first.unit()) && (isDerived(spectrum) || isDerived(first))) {
        throw new InputException(
            "\""
                + first.name()
                + "\" and \""
                + spectrum.name()
                + "\" have been processed differently. Process all spectra alike.");
      }
      if (spectrum.unit().kind() == Unit.Kind.UNSTATED && looksLikeTransmittance(spectrum, 100)) {
        throw new InputException(
            "\""
                + spectrum.name()
                + "\" states no unit, and its values look like % transmittance. Give unit=%T, or"
                + " unit=absorbance if they are absorbances.");
      }
    }
    List<Spectrum> absorbances = Lists.map(spectra, Spectrum::toAbsorbance);
    long converted =
        IntStream.range(0, spectra.size())
            .filter(i -> !spectra.get(i).unit().equals(absorbances.get(i).unit()))
            .count();
    if (converted > 0) {
      warnings.adjusted(
          "Transmittance was turned into absorbance in "
              + converted
              + " of "
              + spectra.size()
              + " spectra.");
    }
    return withoutGaps(Alignment.align(absorbances, warnings), warnings);
  }

  private static boolean isDerived(Spectrum spectrum) {
    return spectrum.unit().kind() == Unit.Kind.DERIVED;
  }

  /** Nothing much above full transmission, and a good part of the scan not far below it. */
  static boolean looksLikeTransmittance(Spectrum spectrum, double full) {
    double[] values = spectrum.values();
    return staysWithin(spectrum, full)
        && Arrays.stream(values).filter(value -> value > MOSTLY_CLEAR * full).count()
            > values.length / 4;
  }

  /** Whether no value lies much above full transmission. */
  static boolean staysWithin(Spectrum spectrum, double full) {
    return StatUtils.max(spectrum.values()) <= ABOVE_FULL * full;
  }

  private static List<Spectrum> withoutGaps(List<Spectrum> spectra, Warnings warnings) {
    Axis axis = spectra.get(0).axis();
    BitSet missing = new BitSet();
    Set<String> names = new LinkedHashSet<>();
    for (Spectrum spectrum : spectra) {
      double[] values = spectrum.values();
      for (int i = 0; i < values.length; i++) {
        if (!Double.isFinite(values[i])) {
          missing.set(i);
          names.add(spectrum.name());
        }
      }
    }
    if (missing.isEmpty()) {
      return spectra;
    }
    List<Integer> longest = new ArrayList<>();
    List<Integer> stretch = new ArrayList<>();
    for (int i = missing.nextClearBit(0); i < axis.size(); i = missing.nextClearBit(i + 1)) {
      if (!stretch.isEmpty() && i - stretch.get(stretch.size() - 1) > WIDEST_HOLE + 1) {
        stretch = new ArrayList<>();
      }
      stretch.add(i);
      longest = stretch.size() > longest.size() ? stretch : longest;
    }
    if (longest.isEmpty()) {
      throw new InputException(
          "There is no wavelength at which every spectrum has a value. Check "
              + Names.list(names)
              + ".");
    }
    Axis whole = new Axis(longest.stream().mapToDouble(axis::get).toArray());
    warnings.leftOut(
        "Values are missing in "
            + Names.list(names)
            + ". Only the "
            + whole.size()
            + " points of "
            + whole.range()
            + " nm that all spectra have are used.");
    return Lists.map(spectra, spectrum -> spectrum.resample(whole));
  }
}
