package org.assayj.io.scan;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assayj.spectrum.Unit;

/**
 * The header of an exported wavelength column. It carries the unit of the columns to its right, so
 * that their own headers are the samples' names and nothing else.
 */
public final class ExportHeader {
  public static final String PLAIN = "Wavelength (nm)";

  private static final Pattern HEADER =
      Pattern.compile("(?is)(?:Wavelength \\(nm\\)|X) \\[values: (.*)\\]");

  private ExportHeader() {}

  public static String of(Unit unit) {
    return (unit.label().contains(" against ") ? "X" : PLAIN) + " [values: " + words(unit) + "]";
  }

  public static Optional<Unit> unit(String header) {
    Matcher parts = HEADER.matcher(header);
    return parts.matches() ? Optional.of(parse(parts.group(1))) : Optional.empty();
  }

  /** A unit in words from which {@link #parse} gets its kind and label back. */
  public static String words(Unit unit) {
    if (Arrays.asList(Unit.ABSORBANCE, Unit.PERCENT_TRANSMITTANCE).contains(unit)) {
      return unit.label();
    }
    return (word(unit.kind()) + " " + unit.label()).trim();
  }

  public static Unit parse(String words) {
    for (Unit.Kind kind : Unit.Kind.values()) {
      if ((words + " ").startsWith(word(kind) + " ")) {
        return new Unit(kind, words.substring(word(kind).length()).trim());
      }
    }
    return ScanWords.statedUnit(words);
  }

  private static String word(Unit.Kind kind) {
    return kind == Unit.Kind.TRANSMITTANCE ? "fractional" : kind.name().toLowerCase(Locale.ROOT);
  }
}
